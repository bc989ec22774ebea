"""The shipped frames and strokes models list words of five languages. Keep to those of one."""

from dataclasses import replace
from functools import cache

from hwr_studio.engines.interface import Engine, ListEngine, ReadingOptions
from hwr_studio.engines.loading import shipped_model
from hwr_studio.language.lexicon import Lexicon
from hwr_studio.language.names import LANGUAGES
from hwr_studio.language.words import shipped_words

_FOREIGN = 30  # a word that is this many times commoner in another language is only quoted in this


def in_its_language(options: ReadingOptions, engine: Engine, name: str) -> ReadingOptions:
    """With a lexicon, if the language is known and the engine is the shipped one of that name."""
    if options.lexicon or options.grammar or options.language not in LANGUAGES or not name:
        return options
    if isinstance(engine, ListEngine) and engine is shipped_model(name).engine:
        return replace(options, lexicon=_words_of(name, options.language))
    return options


@cache
def _words_of(name: str, language: str) -> Lexicon:
    """Figures, which no language's table has, are kept."""
    engine = shipped_model(name).engine
    assert isinstance(engine, ListEngine)

    def belongs(word: str) -> bool:
        shares = {code: shipped_words(code).probability("", word.lower()) for code in LANGUAGES}
        return _FOREIGN * shares[language] >= max(shares.values())

    return Lexicon(filter(belongs, engine.words))

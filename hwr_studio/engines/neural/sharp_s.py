"""German in Latin letters writes ß as a long s beside a round one. Elsewhere that is ss."""

from dataclasses import replace

from hwr_studio.arrays import Floats, Ink
from hwr_studio.engines.interface import MOST_READINGS
from hwr_studio.engines.neural.alphabet import Alphabet
from hwr_studio.engines.neural.decoding import DecodedWord
from hwr_studio.engines.neural.normalise import NormalLine
from hwr_studio.engines.neural.placing import word_marks
from hwr_studio.language.mixture import LanguageModel

_LONG_S_ROWS, _LONG_S_INK = 11, 4.0  # it has this much ink in the top rows, and in the bottom ones
_REACH = 9  # columns beside the marks of the two letters
_HEAD_START = 2.0  # log P, since the language model has read modern spellings too


def has_long_s(letters: Ink) -> bool:
    """In a piece of a normalised line that holds two s."""
    return bool(min(letters[:_LONG_S_ROWS].sum(), letters[-_LONG_S_ROWS:].sum()) > _LONG_S_INK)


def with_sharp_s(
    word: DecodedWord, frames: Floats, line: NormalLine, alphabet: Alphabet, german: LanguageModel
) -> DecodedWord:
    """With an ß where it has one in the ink and may in German. The ss stays as a rival."""
    best = word.readings[0]
    if (at := best.text.find("ss")) < 1 or not alphabet.covers("ß"):
        return word
    first, second = word_marks(word, frames, line)[at : at + 2]
    if not has_long_s(line.image[:, max(0, round(first) - _REACH) : round(second) + _REACH]):
        return word
    sharp = best.text.replace("ss", "ß", 1)
    with_it, without = (german.score(german.start, f"{text} ")[0] for text in (sharp, best.text))
    if with_it + _HEAD_START < without:
        return word
    rivals = (r for r in word.readings[1:] if r.text != sharp)
    readings = best._replace(text=sharp), best._replace(confidence=0.0), *rivals
    return replace(word, readings=readings[:MOST_READINGS], label=alphabet.encode(sharp))

"""Have an engine that finds the words itself read a page's lines, each after the one before."""

from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import replace

from hwr_studio.document.page import Page, Word
from hwr_studio.engines.interface import LineEngine, LineLook, ReadingOptions
from hwr_studio.jobs.pipeline.columns import expected_at
from hwr_studio.jobs.progress import Job, each_in_parallel, in_parallel, share_of
from hwr_studio.language.identify import resolved
from hwr_studio.layout.straightening import Strip

Words = Sequence[Word]

#: In a careful reading, a word that was read with this confidence is favoured where it comes again.
_SURE, _SHORTEST = 0.9, 4
_TELLING = 80  # characters, from which a first guess at the language is worth making


def read_by_lines(
    strips: Sequence[Strip], engine: LineEngine, options: ReadingOptions, page: Page | None
) -> Job[tuple[list[Words], str]]:
    """The words of each strip, and their language."""
    once = 0.25 if options.careful else 1.0  # of the time
    turns = _Turns(strips, page)
    options = yield from share_of(_as_they_come(strips, engine, options, turns), 0, once)
    if options.careful:
        job = in_parallel(lambda look: look.closer(), turns.looks)
        closer = yield from share_of(job, once, 0.7)
        looks = engine.reconsidered(closer, turns.lines)
        options, turns = _with_own_words(options, turns.lines), _Turns(strips, page, looks)
        for _ in turns.read_on(options):
            yield 0.7 + 0.3 * len(turns.lines) / len(strips)
    return turns.lines, "" if options.lexicon else options.language


class _Turns:
    """Each line goes on from the text of the one before, if that is in its region or cell."""

    def __init__(
        self, strips: Sequence[Strip], page: Page | None, looks: Sequence[LineLook] = ()
    ) -> None:
        self._strips, self._page = strips, page
        self.looks, self.lines = list(looks), list[Words]()
        self._known: dict[tuple[int, str, str, bool], Words] = {}

    def read_on(self, options: ReadingOptions) -> Iterator[Words]:
        """Read the looks that have no line yet.

        Each waits for the next, into which it may run; all but the first, which is shown at once.
        """
        ready = len(self.looks) - (1 < len(self.looks) < len(self._strips))
        for i in range(len(self.lines), ready):
            home = self._strips[i].home
            runs_on = i + 1 < len(self.looks) and home == self._strips[i + 1].home
            before = _text(self.lines[-1]) if i and home == self._strips[i - 1].home else ""
            if (key := (i, options.language, before, runs_on)) not in self._known:
                own = replace(options, column=expected_at(self._page, home, options))
                after = self.looks[i + 1] if runs_on else None
                self._known[key] = self.looks[i].words(own, before, after)
            self.lines.append(self._known[key])
            yield self.lines[-1]


def _as_they_come(
    strips: Sequence[Strip], engine: LineEngine, options: ReadingOptions, turns: _Turns
) -> Job[ReadingOptions]:
    """Lines are read in the language of the text so far, while later ones are still looked at.

    The whole page has the last word, and those read in another language are then read again.
    """
    rough, guessed_at, guess = "", _TELLING // 2, None
    with closing(each_in_parallel(engine.look, [strip.image for strip in strips])) as looks:
        for look in looks:
            turns.looks.append(look)
            rough += f" {look.text}"
            if len(rough) >= 2 * guessed_at:
                language = resolved(options.language, rough, engine.language)
                guessed_at, guess = len(rough), replace(options, language=language)
            for words in turns.read_on(guess) if guess else ():
                if options.preview and words:
                    options.preview(_text(words))
            yield len(turns.looks) / len(strips)
    options = replace(options, language=resolved(options.language, rough, engine.language))
    turns.lines.clear()
    for _ in turns.read_on(options):
        yield 1.0
    return options


def _text(words: Words) -> str:
    return " ".join(word.text for word in words)


def _with_own_words(options: ReadingOptions, lines: Sequence[Words]) -> ReadingOptions:
    best = (word.readings[0] for words in lines for word in words)
    sure = (text for text, confidence in best if confidence > _SURE and len(text) >= _SHORTEST)
    return replace(options, familiar="\n".join([options.familiar, *sure]))

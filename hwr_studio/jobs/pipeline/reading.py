"""Hand straightened lines to an engine, and put its words on the page."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from hwr_studio.arrays import Grey
from hwr_studio.document.levelling import word_on_page
from hwr_studio.document.page import Line, Page, Reading, Word
from hwr_studio.engines.common_words import in_its_language
from hwr_studio.engines.interface import REJECTED, LineEngine, ListEngine, ReadingOptions
from hwr_studio.engines.loading import Model
from hwr_studio.engines.parting import read_line
from hwr_studio.jobs.pipeline.amounts import read_amounts
from hwr_studio.jobs.pipeline.columns import misfits_flagged
from hwr_studio.jobs.pipeline.line_by_line import Words, read_by_lines
from hwr_studio.jobs.progress import Job, in_parallel
from hwr_studio.language.pairs import Pairs
from hwr_studio.layout.straightening import FoundLine, Strip


@dataclass(frozen=True)
class Read:
    found: Sequence[FoundLine]
    lines: tuple[Line, ...]  # one for each that was found; it may have no words
    language: str = ""  # that they were read in, if any
    given: tuple[Line, ...] = ()  # that no engine read, such as tick boxes
    read_by: str = ""  # the name of the shipped model, if it was one


def read(
    found: Sequence[FoundLine],
    grey: Grey,
    model: Model,
    options: ReadingOptions,
    page: Page | None = None,
) -> Job[Read]:
    """The ``page`` says what the lines' cells and fields may hold."""
    strips, engine, language = [strip for line in found for strip in line.strips], model.engine, ""
    if options.grammar:
        words = yield from in_parallel(partial(read_amounts, engine, options), strips)
    elif isinstance(engine, LineEngine) and not any(strip.word for strip in strips):
        model = model.suited_to([strip.image for strip in strips], options.language)
        assert isinstance(model.engine, LineEngine)
        words, language = yield from read_by_lines(strips, model.engine, options, page)
    else:
        options = in_its_language(options, engine, model.name)
        pairs = None if all(strip.word for strip in strips) else model.pairs_for(options)
        words = yield from in_parallel(partial(_by_words, model, options, pairs), strips)
    placed = iter(
        [word_on_page(_weighed(w, model, options), strip.axes, *grey.shape[::-1]) for w in own]
        for strip, own in zip(strips, words, strict=True)
    )
    lines = (
        Line(
            tuple(w for _ in li.strips for w in next(placed)),
            li.base_line,
            outline=li.outline,
            home=li.strips[0].home,
        )
        for li in found
    )
    if page and language:
        return Read(found, misfits_flagged(tuple(lines), page, options), language, (), model.name)
    return Read(found, tuple(lines), language, read_by=model.name)


def _by_words(model: Model, options: ReadingOptions, pairs: Pairs | None, strip: Strip) -> Words:
    engine = model.engine
    if asked := strip.word:
        word = engine.read_word(strip.image, options, asked.tuning)
        return [(word or Word(asked.box)).with_box(asked.box)]
    if isinstance(engine, ListEngine) and pairs:
        return read_line(strip.image, engine, options.lexicon, pairs)
    assert isinstance(engine, LineEngine)
    return engine.look(strip.image).words(options)


def _weighed(word: Word, model: Model, options: ReadingOptions) -> Word:
    if not options.grammar:
        word = model.calibration.applied_to(word)
    if word.proposed not in ("", REJECTED) and word.confidence < options.reject_below:
        return replace(word, readings=(Reading(REJECTED, word.confidence), *word.readings), cuts=())
    return word

"""Measure an engine against known text."""

from dataclasses import replace

from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Line
from hwr_studio.jobs.measuring.measures import Tally
from hwr_studio.jobs.progress import Job
from hwr_studio.jobs.reading.recognise import Recogniser
from hwr_studio.jobs.sources.truth import Truth
from hwr_studio.language.amounts import GRAMMARS


def evaluate(truth: Truth, recogniser: Recogniser, unit: str = "page") -> Job[Tally]:
    """Read a whole ``page`` with automatic layout, or each true ``line`` or ``word`` box."""
    grammar = GRAMMARS.get(recogniser.options.grammar or "")
    unit = "word" if grammar and truth.listed else truth.unit if unit == "page" else unit
    page, tally, grey = truth.page, Tally(), truth.load_grey()
    if unit == "page":
        read = yield from recogniser.read_picture(grey, replace(page, regions=()))
        tally.add_line(page.text, [word for _, word in read.words()])
        tally.add_boxes("line_f1", *([_around(line) for line in p.lines] for p in (page, read)))
        if truth.has_word_boxes:
            tally.add_boxes("word_f1", *([w.box for _, w in p.words()] for p in (page, read)))
        return tally
    known = [line for line in page.lines if line.text]
    lines = yield from recogniser.for_page(page).read_boxes(grey, known, unit, page)
    for true_line, line in zip(known, lines, strict=True):
        tally.lines.append((page, true_line, line.text))
        if unit == "line":
            tally.add_line(true_line.text, line.words)
            continue
        for true_word, word in zip(true_line.words, line.words, strict=True):
            tally.add_word(true_word.text, word, recogniser.options.reject_below > 0, grammar)
    return tally


def _around(line: Line) -> Box:
    return Box.through(line.outline) if line.outline else line.box

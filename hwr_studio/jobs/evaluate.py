"""Measure an engine against known text."""

from hwr_studio.document.page import Page
from hwr_studio.imaging.scans import load_grey
from hwr_studio.jobs.measures import Tally
from hwr_studio.jobs.progress import Job
from hwr_studio.jobs.recognise import Recogniser
from hwr_studio.jobs.truth import Truth


def evaluate(truth: Truth, recogniser: Recogniser, unit: str = "page") -> Job[Tally]:
    """Read a whole ``page`` with automatic layout, or each true ``line`` or ``word`` box."""
    unit = truth.unit if unit == "page" else unit
    page, tally = truth.page, Tally()
    grey = load_grey(page.source, page.turns)
    if unit == "page":
        read = yield from recogniser.read_picture(grey, page)
        tally.add_text(page.text, read.text)
        tally.add_boxes("line_f1", *([line.box for line in p.lines] for p in (page, read)))
        if _has_word_boxes(page):
            tally.add_boxes("word_f1", *([w.box for _, w in p.words()] for p in (page, read)))
        return tally
    known = [line for line in page.lines if line.text]
    lines = yield from recogniser.read_boxes(grey, known, unit)
    for true_line, line in zip(known, lines, strict=True):
        if unit == "line":
            tally.add_text(true_line.text, line.text)
        else:
            for true_word, word in zip(true_line.words, line.words, strict=True):
                tally.add_word(true_word.text, word.text, recogniser.options.reject_below > 0)
    return tally


def _has_word_boxes(page: Page) -> bool:
    return not any(len(line.words) == 1 and " " in line.text for line in page.lines)

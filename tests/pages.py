"""Pages for tests: the samples with their truth, and made-up ones."""

from pathlib import Path

from hwr_studio.bundled import SAMPLE_PAGES
from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Line, Page, Reading, Source, Word
from hwr_studio.imaging.scans import load_picture
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.sources.truth import read_truth

LETTER = SAMPLE_PAGES / "synthetic-letter.jpg"
RULED = SAMPLE_PAGES / "synthetic-ruled.jpg"
SPREAD = SAMPLE_PAGES / "synthetic-spread.jpg"
LEXICON = SAMPLE_PAGES / "number-words.txt"
FIXTURES = Path(__file__).parent / "fixtures"
#: Format 1: the paper preset, trained on the first three sample sheets.
FRAMES_MODEL = FIXTURES / "frames-format-1.hwrm"
#: Format 1: the default preset with few copies, trained on the same sheets.
STROKES_MODEL = FIXTURES / "strokes-format-1.hwrm"
#: Format 1: fine-tuned on the ruled sample for a few seconds, with coarse weights to keep it small.
NEURAL_MODEL = FIXTURES / "neural-format-1.hwrm"
AMOUNTS = {
    name: SAMPLE_PAGES / f"synthetic-worded-{name}s.tif" for name in ("en-amount", "it-amount")
}


def sheet(number):
    return SAMPLE_PAGES / f"synthetic-sheet-{number:02}.tif"


SHEET = sheet(1)


def truth_of(scan):
    return read_truth(scan.with_suffix(".xml"))[0].page


def read_scan(recogniser, source):
    return finish(recogniser.read_picture(load_picture(source), Page(source)))


def proposed_page(*rows, source=None):
    """Letters are 20 pixels wide and lines 100 apart. "a|b" is a word with two readings."""
    lines = []
    for row, text in enumerate(rows):
        words, x = [], 20
        for token in text.split():
            texts = token.split("|")
            cuts = tuple(range(x, x + 20 * len(texts[0]) + 1, 20))
            readings = tuple(Reading(t, 0.9 / len(texts) / (n + 1)) for n, t in enumerate(texts))
            words.append(Word(Box(x, 100 * row + 20, cuts[-1], 100 * row + 80), readings, cuts))
            x = cuts[-1] + 20
        lines.append(Line(tuple(words)))
    return Page(source or Source(Path("page.png")), 1000, 800, tuple(lines), recognised=True)


def texts(page):
    return [[word.text for word in line.words] for line in page.lines]

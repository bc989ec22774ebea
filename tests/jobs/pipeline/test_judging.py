from pathlib import Path

from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Line, Page, Reading, Source, Word
from hwr_studio.jobs.pipeline.judging import without_scraps
from hwr_studio.jobs.pipeline.reading import Read
from hwr_studio.layout.straightening import FoundLine, Strip


def kept(*words):
    lines = tuple(
        Line((Word(Box(0, 0, width, height), (Reading(text, confidence),)),))
        for text, confidence, width, height in words
    )
    reading = Read([FoundLine((Strip(None),), ())] * len(lines), lines)
    return [line.text for line in without_scraps(reading, Page(Source(Path("letter.png"))))]


def test_a_doubted_monogram_stays_and_a_blot_or_a_smear_does_not():
    monogram, blot, smear = ("We", 0.1, 130, 55), ("o", 0.1, 40, 45), ("mm", 0.1, 200, 12)
    assert kept(("Yours", 0.9, 120, 40), monogram, blot, smear) == ["Yours", "We"]
    assert kept(monogram, blot) == []

"""Floors for accuracy on real pages. docs/benchmarks.md has the figures themselves."""

from dataclasses import replace

import pytest

from hwr_studio.engines.interface import ReadingOptions
from hwr_studio.jobs.evaluate import evaluate
from hwr_studio.jobs.measures import Tally
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.truth import read_truth, truth_files
from tests.benchmarks.alignment import landed


@pytest.mark.parametrize(
    ("name", "language", "cer", "line_f1", "word_f1"),
    [("iam", "en", 15, 95, 80), ("washington", "en", 25, 90, 70), ("ruled", "fr", 15, 85, 0)],
)
def test_whole_pages(data, recogniser, name, language, cer, line_f1, word_f1):
    recogniser, tally = replace(recogniser, options=ReadingOptions(language)), Tally()
    for path in truth_files(data / "pages" / name):
        tally.include(finish(evaluate(read_truth(path)[0], recogniser)))
    figures = tally.percentages()
    assert figures["cer"] <= cer
    assert figures["line_f1"] >= line_f1
    assert figures.get("word_f1", 0) >= word_f1


def test_the_words_of_a_transcript_land_on_their_boxes(data, recogniser):
    pages = [read_truth(path)[0].page for path in truth_files(data / "pages" / "washington")]
    right = sum(landed(page, recogniser)[0] for page in pages)
    assert right >= 0.95 * sum(len(list(page.words())) for page in pages)

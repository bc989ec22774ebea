"""Floors for accuracy on real pages. docs/benchmarks.md has the figures themselves."""

import pytest

from hwr_studio.jobs.measuring.evaluate import evaluate
from hwr_studio.jobs.measuring.measures import Tally
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.reading.reader import Reader
from hwr_studio.jobs.sources.truth import read_truth, truth_files
from tests.benchmarks.alignment import landed


@pytest.mark.parametrize(
    ("name", "step", "limits"),
    [
        ("iam", 2, {"cer": 6, "line_f1": 98, "word_f1": 92, "surer_half": 98}),
        ("washington", 1, {"cer": 9, "line_f1": 95, "word_f1": 92}),
        ("ruled", 3, {"cer": 9, "line_f1": 95}),
        ("margins", 3, {"cer": 24, "line_f1": 93}),
        ("sideways", 3, {"cer": 24, "line_f1": 80}),
    ],
)
def test_whole_pages_with_no_flags(data, name, step, limits):
    recogniser, tally = Reader().load(), Tally()
    for path in truth_files(data / "pages" / name)[::step]:
        tally.include(finish(evaluate(read_truth(path)[0], recogniser)))
    figures = tally.percentages()
    assert figures["cer"] <= limits["cer"]
    assert all(figures[measure] >= least for measure, least in limits.items() if measure != "cer")


def test_the_words_of_a_transcript_land_on_their_boxes(data, recogniser):
    pages = [read_truth(path)[0].page for path in truth_files(data / "pages" / "washington")]
    right = sum(landed(page, recogniser)[0] for page in pages)
    assert right >= 0.95 * sum(len(list(page.words())) for page in pages)

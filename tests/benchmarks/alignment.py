"""How many words of each page's true text land on their own box, with automatic layout.

python -m tests.benchmarks.alignment FOLDER_OF_PAGE_FILES
"""

import sys
from pathlib import Path

from hwr_studio.document.page import Page
from hwr_studio.jobs.measuring.measures import paired
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.reading.align import align_transcript
from hwr_studio.jobs.reading.reader import Reader
from hwr_studio.jobs.sources.truth import read_truth, truth_files


def landed(truth, recogniser, line_breaks=True):
    """How many true words have their text on a box that overlaps theirs by half, and the page."""
    page, text = Page(truth.source), truth.text if line_breaks else " ".join(truth.text.split())
    page = finish(align_transcript(page, text, recogniser)).applied_to(page)
    true, found = ([word for _, word in p.words()] for p in (truth, page))
    pairs = paired([word.box for word in true], [word.box for word in found])
    return sum(true[i].text == found[j].typed for i, j in pairs.items()), page


if __name__ == "__main__":
    recogniser = Reader(None, "en", None).load()
    pages = [read_truth(path)[0].page for path in truth_files(Path(sys.argv[1]))]
    words = sum(len(list(page.words())) for page in pages)
    for line_breaks in (True, False):
        right = sum(landed(page, recogniser, line_breaks)[0] for page in pages)
        print(f"line breaks {line_breaks}: {right} of {words} words, {right / words:.1%}")

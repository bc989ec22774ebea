"""For each set: the errors, the model that is chosen, and how near the estimate of errors comes.

python -m tests.benchmarks.hands DATA_FOLDER [lines] [careful] [western] [SET ...]
"""

import sys
import time
from collections import Counter
from pathlib import Path

from hwr_studio.document.page import Page
from hwr_studio.jobs.measuring.measures import Tally
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.reading.reader import Reader
from tests.benchmarks.frames import truths

SETS = "iam washington letters ruled wills notes german italian margins registers minutes tables"


def measure(name, pages, recogniser, true_lines):
    whole, models, pairs, began = Tally(), Counter(), [], time.process_time()
    for truth in pages:
        grey, tally = truth.load_grey(), Tally()
        if true_lines:
            read = finish(recogniser.read_lines(grey, truth.page))
        else:
            read = finish(recogniser.read_picture(grey, Page(truth.page.source)))
        tally.add_text(truth.page.text, read.text)
        whole.include(tally)
        models[read.read_by] += 1
        pairs.append((read.estimated_error or 0, tally.percentages()["cer"]))
    near = sum(abs(estimate - true) <= 5 for estimate, true in pairs)
    seconds = (time.process_time() - began) / len(pages)
    figures = "{cer:4.1f} /{wer:5.1f}".format(**whole.percentages())
    print(f"{name:11}{figures} {seconds:4.1f} s, {near} of {len(pages)} near", dict(models), pairs)


if __name__ == "__main__":
    data, words = Path(sys.argv[1]), sys.argv[2:]
    reader = Reader(Path("western") if "western" in words else None, careful="careful" in words)
    for name in [name for name in SETS.split() if name in words] or SETS.split():
        measure(name, truths(data / "pages" / name), reader.load(), "lines" in words)

"""Split the error on whole pages into layout, line reading and language.

python -m tests.benchmarks.errors DATA_FOLDER [MODEL]
"""

import sys
from pathlib import Path

import numpy as np

from hwr_studio.jobs.measuring.evaluate import evaluate
from hwr_studio.jobs.measuring.measures import Tally
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.reading.reader import Reader
from tests.benchmarks.frames import truths

SETS = {"iam": "en", "washington": "en", "letters": "en", "ruled": "fr", "wills": "fr"}


def tallied(pages, reader, unit):
    tally = Tally()
    for page in pages:
        tally.include(finish(evaluate(page, reader.load(), unit)))
    return tally


def measured(pages, reader, unit):
    return "{cer:5.1f} /{wer:5.1f}".format(**tallied(pages, reader, unit).percentages())


if __name__ == "__main__":
    data, model = Path(sys.argv[1]), next(map(Path, sys.argv[2:]), None)
    print(f"{'CER / WER':12}{'true lines':>14}{'no language':>14}{'found lines':>14}")
    found = {}
    for name, language in SETS.items():
        pages = truths(data / "pages" / name)
        cells = (measured(pages, Reader(model, code), "line") for code in (language, "none"))
        found[name] = tallied(pages, Reader(model), "page")
        print(f"{name:12}" + "".join(f"{cell:>14}" for cell in cells), found[name].percentages())
    print("\nConfidence from 0, 0.2, 0.4, 0.6, 0.8, 0.9 up: its mean, and the share that is right")
    for name, tally in found.items():
        words = np.array(tally.judged)
        bins = np.digitize(words[:, 0], [0.2, 0.4, 0.6, 0.8, 0.9])
        means = (words[bins == number].mean(0) for number in range(6))
        print(f"{name:12}" + "".join(f"{said:7.0%}{found:5.0%}" for said, found in means))

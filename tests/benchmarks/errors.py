"""Split the error on whole pages into layout, line reading and language.

python -m tests.benchmarks.errors DATA_FOLDER [MODEL]
"""

import sys
from pathlib import Path

from hwr_studio.jobs.evaluate import evaluate
from hwr_studio.jobs.measures import Tally
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.reader import Reader
from tests.benchmarks.frames import truths

SETS = {"iam": "en", "washington": "en", "letters": "en", "ruled": "fr", "wills": "fr"}


def measured(pages, reader, unit):
    tally = Tally()
    for page in pages:
        tally.include(finish(evaluate(page, reader.load(), unit)))
    return "{cer:5.1f} /{wer:5.1f}".format(**tally.percentages())


if __name__ == "__main__":
    data, model = Path(sys.argv[1]), next(map(Path, sys.argv[2:]), None)
    print(f"{'CER / WER':12}{'true lines':>14}{'no language':>14}{'found lines':>14}")
    for name, language in SETS.items():
        pages = truths(data / "pages" / name)
        ways = (language, "line"), ("none", "line"), ("auto", "page")
        cells = (measured(pages, Reader(model, code), unit) for code, unit in ways)
        print(f"{name:12}" + "".join(f"{cell:>14}" for cell in cells), flush=True)

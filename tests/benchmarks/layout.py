"""What the layout costs on hard pages, in errors and in time.

python -m tests.benchmarks.layout DATA_FOLDER errors|time    (Linux and macOS)
"""

import sys
import tempfile
import time
from pathlib import Path

import cv2
import numpy as np

from hwr_studio.jobs.reading.reader import Reader
from hwr_studio.layout.analysis import find_layout
from hwr_studio.layout.maps import mapped, shipped_network
from hwr_studio.layout.straightening import straighten
from tests.benchmarks.errors import measured, tallied
from tests.benchmarks.frames import truths
from tests.benchmarks.reading import measure
from tests.pages import SPREAD

SETS = "spreads", "margins", "drafts", "sideways", "registers", "tables"


def errors(data):
    for name in SETS:
        pages = truths(data / "pages" / name)
        found = tallied(pages, Reader(), "page").percentages()
        print(f"{name:12}true lines {measured(pages, Reader(), 'line')}   whole page {found}")


def times(data):
    grey = cv2.imread(str(SPREAD), cv2.IMREAD_GRAYSCALE)
    registers = [cv2.imread(str(p)) for p in sorted((data / "pages" / "registers").glob("*.jpg"))]
    spread = cv2.imread(str(min((data / "pages" / "spreads").glob("*.jpg"))))
    pages = {
        "a spread, 3,000 pixels wide": cv2.resize(
            spread, None, None, *[3000 / spread.shape[1]] * 2
        ),
        "two registers, one over the other": cv2.vconcat(
            [cv2.resize(each, registers[0].shape[1::-1]) for each in (registers[0], registers[3])]
        ),
    }
    with tempfile.TemporaryDirectory() as folder:
        for title, picture in pages.items():
            cv2.imwrite(scan := f"{folder}/page.jpg", picture)
            measure(title, ["-m", "hwr_studio", "recognise", scan])
    leaf = cv2.resize(grey[300:2250, 550:2300], None, fx=0.3, fy=0.3, interpolation=cv2.INTER_AREA)
    for across, down in ((1, 1), (1, 1), (2, 5)):  # the first run loads the network
        page, start = np.tile(leaf, (down, across)), time.perf_counter()
        lines = straighten(find_layout(page, mapped(page, shipped_network())), page)
        print(f"the layout of {len(lines):4} lines{time.perf_counter() - start:15.2f} s")


if __name__ == "__main__":
    {"errors": errors, "time": times}[sys.argv[2]](Path(sys.argv[1]))

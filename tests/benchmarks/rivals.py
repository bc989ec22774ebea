"""Errors, time and memory beside RapidOCR's. Each program reads each set in one process.

python -m tests.benchmarks.rivals DATA_FOLDER [PYTHON]    (Linux and macOS)

PYTHON is one that has RapidOCR. Give it an environment of its own, since it brings the GUI build of
OpenCV. Without one, ours are measured alone.
"""

import sys
import tempfile
from collections import Counter
from pathlib import Path

from hwr_studio.jobs.measuring.measures import Tally
from tests.benchmarks.frames import truths
from tests.benchmarks.reading import timed

SETS = "iam", "washington", "letters", "ruled", "notes", "wills"
#: It may give a line in pieces, so its boxes are put in rows, each from the left.
RAPID = """
import pathlib, sys, rapidocr
engine = rapidocr.RapidOCR()
for scan in map(pathlib.Path, sys.argv[3:]):
    found, rows = engine(str(scan)), []
    pieces = zip(found.boxes, found.txts) if found.txts else ()
    for box, text in sorted(pieces, key=lambda piece: piece[0][:, 1].mean()):
        (left, top), (_, bottom) = box.min(0), box.max(0)
        if not rows or (top + bottom) / 2 - level > (bottom - top) / 2:
            rows.append([])
            level = (top + bottom) / 2
        rows[-1].append((left, text))
    lines = (" ".join(text for _, text in sorted(row)) for row in rows)
    pathlib.Path(sys.argv[2], scan.stem + ".txt").write_text("\\n".join(lines), "utf-8")
"""


def measured(command, pages):
    tally, scans = Tally(), [truth.page.source.path for truth in pages]
    with tempfile.TemporaryDirectory() as out:
        seconds, memory, _ = timed([*command, "--out", out, *scans])
        for truth, scan in zip(pages, scans, strict=True):
            tally.add_text(truth.page.text, Path(out, f"{scan.stem}.txt").read_text("utf-8"))
    return tally.percentages(), seconds, memory


if __name__ == "__main__":
    commands = {"ours": [sys.executable, "-m", "hwr_studio", "recognise"]}
    if sys.argv[2:]:
        commands["RapidOCR"] = [sys.argv[2], "-c", RAPID]
    heads = (f"{name + ' CER':>14}{'WER':>6}{'s/page':>8}{'MB':>6}" for name in commands)
    print(f"{'':12}", *heads)
    spent, count = Counter(), 0
    for name in SETS:
        pages, cells = truths(Path(sys.argv[1], "pages", name)), []
        for key, command in commands.items():  # in turn, so that both meet the same machine
            errors, seconds, memory = measured(command, pages)
            cells.append("{cer:14.1f}{wer:6.1f}".format(**errors))
            cells[-1] += f"{seconds / len(pages):8.2f}{memory:6.0f}"
            spent[key] += seconds
        count += len(pages)
        print(f"{name:12}", *cells, flush=True)
    print("Pages a second:", ", ".join(f"{key} {count / s:.2f}" for key, s in spent.items()))

"""Errors, time and memory beside RapidOCR's, each page in a process of its own.

python -m tests.benchmarks.rivals DATA_FOLDER [PYTHON]    (Linux and macOS)

PYTHON is one that has RapidOCR. Give it an environment of its own, since it brings the GUI build of
OpenCV. Without one, ours are measured alone.
"""

import importlib.util
import statistics
import sys
from pathlib import Path

from hwr_studio.jobs.measuring.measures import Tally
from tests.benchmarks.errors import SETS
from tests.benchmarks.frames import truths
from tests.benchmarks.reading import timed

#: It may give a line in pieces, so its boxes are put in rows, each from the left.
RAPID = """
import sys, rapidocr
found, rows = rapidocr.RapidOCR()(sys.argv[1]), []
pieces = zip(found.boxes, found.txts) if found.txts else ()
for box, text in sorted(pieces, key=lambda piece: piece[0][:, 1].mean()):
    (left, top), (_, bottom) = box.min(0), box.max(0)
    if not rows or (top + bottom) / 2 - level > (bottom - top) / 2:
        rows.append([])
        level = (top + bottom) / 2
    rows[-1].append((left, text))
for row in rows:
    print(*(text for _, text in sorted(row)))
"""

if __name__ == "__main__":
    commands = {"ours": [sys.executable, "-m", "hwr_studio", "recognise"]}
    if pythons := sys.argv[2:] or [sys.executable] * bool(importlib.util.find_spec("rapidocr")):
        commands["RapidOCR"] = [pythons[0], "-c", RAPID]
    print(
        f"{'':12}" + "".join(f"{name + ' CER':>14}{'WER':>6}{'s':>6}{'MB':>6}" for name in commands)
    )
    for name in SETS:
        tallies, runs = {key: Tally() for key in commands}, {key: [] for key in commands}
        for truth in truths(Path(sys.argv[1], "pages", name)):
            for key, command in commands.items():  # in turn, so that both meet the same machine
                *costs, text = timed([*command, truth.page.source.path])
                tallies[key].add_text(truth.page.text, text)
                runs[key].append(costs)
        row = f"{name:12}"
        for key, tally in tallies.items():
            seconds, memory = zip(*runs[key], strict=True)
            row += "{cer:14.1f}{wer:6.1f}".format(**tally.percentages())
            row += f"{statistics.median(seconds):6.2f}{max(memory):6.0f}"
        print(row, flush=True)

"""Time and memory of whole batches, and one page saved in many ways.

python -m tests.benchmarks.batches DATA_FOLDER [batches] [variants]    (Linux and macOS)
"""

import itertools
import sys
import tempfile
from pathlib import Path

from PIL import Image
from rapidfuzz.distance import Levenshtein

from hwr_studio import api
from hwr_studio.jobs.measuring.measures import scored_text
from tests.benchmarks.reading import timed
from tests.scan_variants import VARIANTS, save_variant


def batches(data, folder):
    scans = itertools.cycle(sorted((data / "pages/iam").glob("*.jpg"))[:6])
    pages = [folder / f"{number}.jpg" for number in range(300)]
    for page in pages:
        page.symlink_to(next(scans))
    for count, jobs in ((30, 1), (30, 2), (300, 2)):
        flags = "--jobs", str(jobs), "--out", folder / "text"
        seconds, memory, _ = timed(
            [sys.executable, "-m", "hwr_studio", "recognise", *pages[:count], *flags]
        )
        print(f"{count} pages, {jobs} jobs: {seconds:.1f} s, {memory:.0f} MB a process", flush=True)


def variants(data, folder):
    def read(path):
        return scored_text(api.recognise(*api.load(path)).text)

    scan = data / "pages/washington/278.jpg"
    image, clean = Image.open(scan).convert("L"), read(scan)
    for name in VARIANTS:
        edits = Levenshtein.distance(read(save_variant(image, folder, name)), clean)
        print(f"{name:20}{100 * edits / len(clean):5.1f}%", flush=True)


if __name__ == "__main__":
    for part in sys.argv[2:] or ["batches", "variants"]:
        with tempfile.TemporaryDirectory() as folder:
            {"batches": batches, "variants": variants}[part](
                Path(sys.argv[1]).resolve(), Path(folder)
            )

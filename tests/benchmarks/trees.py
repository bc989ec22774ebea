"""How long a tree of 10,000 scans, and a zip of it, take to list.

python -m tests.benchmarks.trees
"""

import tempfile
import time
from pathlib import Path

from hwr_studio.formats.trees import list_tree
from hwr_studio.jobs.sources.inputs import sources_of
from tests.archives import png, tree, zipped


def main():
    scan = png()
    files = {f"fonds {n // 1000}/box {n // 100}/{n % 100}.png": scan for n in range(10_000)}
    with tempfile.TemporaryDirectory() as folder:
        for root in (tree(Path(folder, "tree"), files), zipped(Path(folder, "tree.zip"), files)):
            start, busy = time.perf_counter(), time.process_time()
            items = list_tree(root).items
            listed = time.perf_counter() - start
            pages = sum(len(sources_of(item)) for item in items)
            print(
                f"{root.name}: listed in {listed:.2f} s; with the headers of its {pages:,} pages, "
                f"{time.perf_counter() - start:.2f} s ({time.process_time() - busy:.2f} s busy)"
            )


if __name__ == "__main__":
    main()

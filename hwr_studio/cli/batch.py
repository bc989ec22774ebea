"""Work through many inputs: one that fails is reported, and the rest go on."""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO, TypeVar

from hwr_studio.errors import StudioError
from hwr_studio.formats.listing import Item, Listing
from hwr_studio.jobs.progress import Job, finish
from hwr_studio.jobs.sources.inputs import left_out_notice
from hwr_studio.jobs.sources.truth import Truth, read_truth, truth_files

Whole = TypeVar("Whole")
Part = TypeVar("Part")


class Batch:
    def __init__(self) -> None:
        self.status = 0

    def report(self, error: StudioError) -> None:
        say(f"hwr-studio: {error}", sys.stderr)
        self.status = 1

    @contextmanager
    def attempt(self) -> Iterator[None]:
        try:
            yield
        except StudioError as error:
            self.report(error)

    def expand(self, items: Iterable[Whole], parts_of: Callable[[Whole], list[Part]]) -> list[Part]:
        parts = []
        for item in items:
            with self.attempt():
                parts += parts_of(item)
        return parts

    def items(
        self, paths: Iterable[Whole], list_one: Callable[[Whole], Listing], hint: str
    ) -> list[Item]:
        """``hint`` says how to include the subfolders that were left out."""

        def listed(path: Whole) -> list[Item]:
            listing = list_one(path)
            for fault in listing.faults:
                self.report(fault)
            if listing.left_out:
                say(f"hwr-studio: {path}: {left_out_notice(listing.left_out)}; {hint}", sys.stderr)
            return listing.items

        return self.expand(paths, listed)

    def truths(self, paths: Iterable[Path]) -> list[Truth]:
        return self.expand(self.expand(paths, truth_files), read_truth)


def with_progress(items: list[Whole], unit: str) -> Iterable[Whole]:
    """Show a bar on standard error, if that is a terminal."""
    if len(items) < 2 or not sys.stderr.isatty():
        return items
    from tqdm import tqdm

    return tqdm(items, unit=unit, leave=False)


def say(text: str, file: TextIO, end: str = "\n") -> None:
    """Print without breaking into a bar."""
    if bars := sys.modules.get("tqdm"):
        bars.tqdm.write(text, file, end)
    else:
        print(text, file=file, end=end, flush=True)


def run_with_bar(job: Job[Part]) -> Part:
    from tqdm import tqdm

    shape = "{percentage:3.0f}%|{bar}| {elapsed}<{remaining}"
    with tqdm(total=1.0, bar_format=shape, disable=None, leave=False) as bar:
        return finish(job, lambda share: bar.update(share - bar.n))

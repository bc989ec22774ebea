"""Read again the regions and cells that an edit changed."""

from collections.abc import Hashable, Mapping, Sequence

from hwr_studio.document.page import Home, Line, Page, Region
from hwr_studio.document.proposals import accept_regions
from hwr_studio.document.table_edits import unchanged_homes, with_table
from hwr_studio.document.tables import Table
from hwr_studio.gui.reading.commands import ReadingCommands
from hwr_studio.gui.state.worker import Task, Worker
from hwr_studio.imaging.colour import to_grey
from hwr_studio.imaging.scans import load_page
from hwr_studio.jobs.pipeline.drawn_tables import find_grid
from hwr_studio.jobs.progress import Job
from hwr_studio.jobs.reading.recognise import Recogniser

Read = tuple[Page, list[Home], list[Line]]


class Rereading:
    def __init__(self, reading: ReadingCommands, worker: Worker) -> None:
        self._reading, self._worker = reading, worker

    def read(
        self, asked: Mapping[int, tuple[Page, Sequence[Home]]], label: str, group: Hashable
    ) -> None:
        """Some cells of some pages, as those were when this was asked."""
        tasks = [
            self._task(page_id, page, homes, label, group)
            for page_id, (page, homes) in asked.items()
            if homes
        ]
        self._worker.submit(tasks, first=len(tasks) == 1)

    def fill_table(self, page_id: int, region: Region, label: str, group: Hashable) -> None:
        """Find the grid of a table that was just drawn, and read its cells; unless it changes."""

        def read(page: Page, recogniser: Recogniser) -> Job[tuple[Table, Read] | None]:
            if page.region(region.id) != region:
                return None
            yield 0.0
            picture = load_page(page)
            table = find_grid(to_grey(picture), region.outline, recogniser.model)
            page = with_table(page, region.id, table)
            homes = [Home(region.id, cell.address) for cell in table.cells]
            return table, (page, homes, (yield from recogniser.read_regions(picture, page, homes)))

        def accept(page: Page, result: tuple[Table, Read] | None) -> Page:
            if not result or page.region(region.id) != region:
                return page
            return accept_regions(with_table(page, region.id, result[0]), *result[1])

        self._worker.submit([self._reading.task(page_id, label, read, accept, group)], first=True)

    def _task(
        self, page_id: int, then: Page, homes: Sequence[Home], label: str, group: Hashable
    ) -> Task:
        def read(page: Page, recogniser: Recogniser) -> Job[Read]:
            # A cell that has changed again since is left to the task of that later edit.
            same = unchanged_homes(then, page)
            if not (still := [same[home] for home in homes if home in same]):
                return page, [], []
            return page, still, (yield from recogniser.read_regions(load_page(page), page, still))

        def accept(page: Page, result: Read) -> Page:
            asked, read_homes, lines = result
            same = unchanged_homes(asked, page)
            still = [home for home in read_homes if home in same]
            return accept_regions(page, asked, still, lines) if still else page

        return self._reading.task(page_id, label, read, accept, group)

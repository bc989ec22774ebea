"""What a page has to show as grids: each table, and its form's fields as one record."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from hwr_studio.document.geometry import Box, Outline
from hwr_studio.document.homes import home_at, home_in
from hwr_studio.document.page import Home, Page, Place, Region
from hwr_studio.document.table_rules import block, meet, places
from hwr_studio.document.tables import Address, Cell, Table


@dataclass(frozen=True)
class Grid:
    """A form is shown as one column, with a row for each field."""

    title: str
    regions: tuple[Region, ...]  # one table, or the fields

    @property
    def table(self) -> Table | None:
        return self.regions[0].table

    @property
    def shape(self) -> tuple[int, int]:
        return self.table.shape if self.table else (len(self.regions), 1)

    @property
    def header_rows(self) -> int:
        return self.table.header_rows if self.table else 0

    @cached_property
    def cells(self) -> dict[Home, Cell]:
        """In reading order."""
        if self.table:
            return {Home(self.regions[0].id, cell.address): cell for cell in self.table.cells}
        return {Home(region.id): Cell(row, 0) for row, region in enumerate(self.regions)}

    @cached_property
    def homes(self) -> dict[Address, Home]:
        """Of every place, those inside joined cells too."""
        return {at: home for home, cell in self.cells.items() for at in places(cell)}

    def body(self) -> list[Home]:
        """The cells under the header, or all if there is nothing but a header."""
        under = [home for home, cell in self.cells.items() if cell.row >= self.header_rows]
        return under or list(self.cells)

    def block(self, one: Home, other: Home) -> Cell:
        first, last = sorted(self.cells[home].address for home in (one, other))
        if self.table:
            return block(self.table, (first, last))
        return Cell(first.row, 0, last.row - first.row + 1)

    def homes_in(self, whole: Cell) -> list[Home]:
        return [home for home, cell in self.cells.items() if meet(cell, whole)]


def grids_of(page: Page | None) -> list[Grid]:
    regions = [region for region in page.regions if not region.left_out] if page else []
    tables = [region for region in regions if region.table]
    fields = tuple(region for region in regions if region.field and not region.table)
    titles = [f"Table {n + 1}" for n in range(len(tables))] if tables[1:] else ["Table"]
    grids = [Grid(title, (region,)) for title, region in zip(titles, tables, strict=False)]
    return grids + ([Grid("Form", fields)] if fields else [])


def outline_at(page: Page, home: Home) -> Outline:
    region = page.region(home.region)
    assert region
    return region.outline_of(home.cell)


def cell_under(page: Page, x: float, y: float) -> Home | None:
    return home_at([region for grid in grids_of(page) for region in grid.regions], x, y)


def successor(before: Page, after: Page, home: Home) -> Home | None:
    """The cell or field that is, after an edit, where one was."""
    old, new = before.region(home.region), after.region(home.region)
    if not old or not new or new.left_out or not (new.table or new.field):
        return None
    if old.table and new.table and old.table.cells == new.table.cells:
        return home
    if old.table and new.table and len(old.table.cells) == 1:  # a drawn table got its grid
        return Home(new.id, Address(0, 0))
    # By its top left, so that of a cell that is parted, the first part stays current.
    box = Box.through(old.outline_of(home.cell))
    return home_in(new, box.left + box.width / 4, box.top + box.height / 4)


def word_to_check(page: Page, home: Home) -> Place | None:
    """A cell's first doubtful word, or else its first."""

    def words() -> Iterator[tuple[bool, Place]]:
        for i, line in enumerate(page.lines):
            if line.home == home:
                yield from ((not word.doubtful, Place(i, j)) for j, word in enumerate(line.words))

    return min(words(), default=(False, None))[1]


def first_to_check(page: Page, grids: list[Grid]) -> Home:
    """The first cell with a word that is not confirmed; the very first, if none is, or all are."""
    open_ = {line.home for line in page.lines if not all(word.confirmed for word in line.words)}
    homes = [home for grid in grids for home in grid.body()]
    begun = any(word.confirmed for _, word in page.words())
    return next((home for home in homes if begun and home in open_), homes[0])

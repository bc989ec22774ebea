"""Move from cell to cell, and on through the tables of other pages."""

from collections.abc import Iterator

from hwr_studio.document.page import Home
from hwr_studio.document.tables import Address
from hwr_studio.gui.state.grids import Grid, grids_of
from hwr_studio.gui.state.session import Session


class Moves:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._lane = Address(0, 0)  # the row and column to keep to, through joined cells

    def step(self, rows: int, columns: int, extend: bool = False) -> bool:
        """Go so many cells on, as far as the grid's edge. Returns whether that was anywhere."""
        grid, home = self._here()
        cell, (height, width) = grid.cells[home], grid.shape
        row, column = self._lane if cell.covers(self._lane) else cell.address
        if rows:
            row = cell.row + rows + (cell.rows - 1) * (rows > 0)
        if columns:
            column = cell.column + columns + (cell.columns - 1) * (columns > 0)
        self._lane = Address(min(max(row, 0), height - 1), min(max(column, 0), width - 1))
        if moved := grid.homes[self._lane] != home:
            anchor = self._session.anchor if extend else None
            self._session.select_cell(grid.homes[self._lane], anchor)
        return moved

    def to_corner(self, last: bool) -> None:
        homes = list(self._here()[0].cells)
        self._session.select_cell(homes[-last])

    def select_all(self) -> None:
        grid, _ = self._here()
        self._session.select_cell(grid.homes[Address(0, 0)], grid.homes[max(grid.homes)])

    def along(self, direction: int) -> None:
        """In reading order: on through the next rows, and then the next grid."""
        grid, home = self._here()
        homes = list(grid.cells)
        if 0 <= (index := homes.index(home) + direction) < len(homes):
            self._session.select_cell(homes[index])
        elif found := next(self._onward(direction), None):
            self._go(found[0], found[1].body()[0 if direction > 0 else -1])
        elif direction > 0:
            self._session.told.emit("This is the last cell. F8 goes to those that are doubtful.")

    def down(self, direction: int) -> None:
        """Keep to the column, through the next tables; after the last, start on the next column."""
        grid, _ = self._here()
        if not grid.table:
            self.along(direction)
        elif not self.step(direction, 0) and not self._enter(self._onward(direction), direction):
            if direction < 0:
                return
            self._lane = Address(0, self._lane.column + 1)
            if self._lane.column < grid.shape[1] and self._enter(self._all(), direction):
                self._session.told.emit("End of the column. On to the top of the next.")
            else:
                self._session.told.emit(
                    "This is the last cell. F8 goes to those that are doubtful."
                )

    def to_doubtful(self, direction: int) -> bool:
        """To the next or previous doubtful cell, round the whole project, if there is one."""
        session, (here, home) = self._session, self._here()
        assert session.page_id is not None
        homes = list(here.cells)[::direction]
        at = homes.index(home)

        def candidates() -> Iterator[tuple[int, list[Home]]]:
            assert session.page_id is not None
            yield session.page_id, homes[at + 1 :]
            for page_id, grid in self._onward(direction, around=True):
                yield page_id, list(grid.cells)[::direction]
            yield session.page_id, homes[: at + 1]

        for page_id, some in candidates():
            lines = session.project.page(page_id).lines
            doubtful = {line.home for line in lines if any(word.doubtful for word in line.words)}
            if found := next((home for home in some if home in doubtful), None):
                self._go(page_id, found)
                return True
        return False

    def _here(self) -> tuple[Grid, Home]:
        grid, home = self._session.grid, self._session.cell
        assert grid and home
        return grid, home

    def _go(self, page_id: int, home: Home) -> None:
        self._session.show_page(page_id)
        self._session.select_cell(home)

    def _enter(self, grids: Iterator[tuple[int, Grid]], direction: int) -> bool:
        """Go to the near end of the lane's column, in the first of these tables that has it."""
        for page_id, grid in grids:
            if grid.table and self._lane.column < grid.shape[1]:
                row = grid.cells[grid.body()[0]].row if direction > 0 else grid.shape[0] - 1
                self._lane = self._lane._replace(row=row)
                self._go(page_id, grid.homes[self._lane])
                return True
        return False

    def _all(self) -> Iterator[tuple[int, Grid]]:
        return self._on_pages(self._session.project.order, 1)

    def _onward(self, direction: int, around: bool = False) -> Iterator[tuple[int, Grid]]:
        """The grids after the current one, or before it; ``around`` the project, all others."""
        session, here = self._session, self._here()[0]
        assert session.page_id is not None
        order, grids = session.project.order[::direction], session.grids[::direction]
        turn, at = order.index(session.page_id), grids.index(here)
        yield from ((session.page_id, grid) for grid in grids[at + 1 :])
        yield from self._on_pages(order[turn + 1 :] + (order[:turn] if around else ()), direction)
        yield from ((session.page_id, grid) for grid in grids[:at] if around)

    def _on_pages(self, page_ids: tuple[int, ...], direction: int) -> Iterator[tuple[int, Grid]]:
        for page_id in page_ids:
            for grid in grids_of(self._session.project.page(page_id))[::direction]:
                yield page_id, grid

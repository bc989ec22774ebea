"""A grid's texts and headings, in the form that Qt's table view asks for."""

from collections import defaultdict
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt

from hwr_studio.document.entries import column_names, entries_of
from hwr_studio.document.page import Home, Line, Page, Status
from hwr_studio.document.tables import Address, Column
from hwr_studio.gui.grid.column_editor import TYPES
from hwr_studio.gui.state.grids import Grid
from hwr_studio.gui.widgets.labels import tooltip
from hwr_studio.gui.widgets.picture_rows import Index

Role = Qt.ItemDataRole
_NO_PARENT = QModelIndex()


class Shown(NamedTuple):
    text: str = ""
    status: Status = Status.PROPOSED
    doubtful: bool = False


def shown(lines: list[Line]) -> Shown:
    """A cell is confirmed once all its words are, and typed or corrected if any of them is."""
    words = [word for line in lines for word in line.words]
    states = {word.status for word in words}
    order = Status.TYPED, Status.PROPOSED, Status.CORRECTED, Status.CONFIRMED
    return Shown(
        " ".join(line.text for line in lines if line.text),
        next((status for status in order if status in states), Status.PROPOSED),
        any(word.doubtful for word in words),
    )


def type_label(column: Column) -> str:
    return f"{TYPES[column.holds][0].lower()} ▾"


def headings(page: Page, grid: Grid) -> list[tuple[str, Column]]:
    """What each column, or each of a form's fields, is called, and what it holds."""
    if grid.table:
        names = column_names(grid.regions[0], entries_of(page))
        return list(zip(names, grid.table.columns, strict=True))
    fields = [region.field or Column() for region in grid.regions]
    return [(field.name or f"Field {n + 1}", field) for n, field in enumerate(fields)]


class GridModel(QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.grid: Grid | None = None
        self.headings: list[tuple[str, Column]] = []
        self._lines: dict[Home, list[Line]] = {}
        self._shown: dict[Home, Shown] = {}

    def show_grid(self, page: Page, grid: Grid) -> None:
        """Only what changed is worked out and drawn again."""
        lines = defaultdict(list)
        for line in page.lines:
            lines[line.home].append(line)
        changed = [home for home in grid.cells if lines.get(home) != self._lines.get(home)]
        self._lines = lines
        if grid != self.grid:
            self.beginResetModel()
            self.grid, self._shown, self.headings = grid, {}, headings(page, grid)
            self.endResetModel()
            return
        for home in changed:
            self._shown.pop(home, None)
            index = self.index(*grid.cells[home].address)
            self.dataChanged.emit(index, index)
        if any(grid.cells[home].row < grid.header_rows for home in changed):
            self.headings = headings(page, grid)
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, grid.shape[1] - 1)

    def at(self, row: int, column: int) -> Shown:
        assert self.grid
        home = self.grid.homes[Address(row, column)]
        if home not in self._shown:
            self._shown[home] = shown(self._lines.get(home, []))
        return self._shown[home]

    def rowCount(self, parent: Index = _NO_PARENT) -> int:
        return self.grid.shape[0] if self.grid and not parent.isValid() else 0

    def columnCount(self, parent: Index = _NO_PARENT) -> int:
        return self.grid.shape[1] if self.grid and not parent.isValid() else 0

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        return self.at(index.row(), index.column()).text if role == Role.DisplayRole else None

    def headerData(self, section: int, side: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if not self.grid or role not in (Role.DisplayRole, Role.ToolTipRole):
            return None
        if (side == Qt.Orientation.Horizontal) != bool(self.grid.table):
            number = section + 1 - self.grid.header_rows
            return (str(number) if number > 0 else "head") if role == Role.DisplayRole else None
        name, column = self.headings[section]
        if role == Role.ToolTipRole:
            return tooltip(f"{name}\nClick to set its name and type")
        name = str(section + 1) if name == f"Column {section + 1}" else name
        return f"{name}\n{type_label(column)}"

"""What a spreadsheet's keys do to the text of cells: confirm, clear, fill, copy and paste."""

import csv
import io
from collections.abc import Callable

from PySide6.QtGui import QGuiApplication

from hwr_studio.document import edits
from hwr_studio.document.entry_edits import (
    clear_entries,
    confirm_entries,
    places_at,
    retype_entry,
    text_at,
)
from hwr_studio.document.page import Home, Page, clean_text
from hwr_studio.document.table_rules import places
from hwr_studio.document.tables import Address, Cell
from hwr_studio.gui.grid.cell_panel import CellPanel
from hwr_studio.gui.grid.moves import Moves
from hwr_studio.gui.state.grids import Grid
from hwr_studio.gui.state.session import Session
from hwr_studio.wording import counted


def _rows_of(text: str) -> list[list[str]]:
    """As spreadsheets copy them. A quote that opens a cell and is not closed is a ditto mark."""
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), "excel-tab", strict=True))
    except csv.Error:
        rows = [line.split("\t") for line in text.splitlines()]
    return [row or [""] for row in rows]


class CellCommands:
    def __init__(
        self,
        session: Session,
        panel: CellPanel,
        elsewhere: Callable[[], bool],
        seek_word: Callable[[int], object],
    ) -> None:
        """After a cell is confirmed, ``elsewhere`` may choose the next, and say that it has."""
        self._session, self._panel, self._editor = session, panel, panel.editor
        self._elsewhere, self.moves = elsewhere, Moves(session)
        self._seek_word, self._going_down = seek_word, True
        #: Confirms and goes on after a choice, while the user is going from word to word.
        self.word_by_word: Callable[[], object] | None = None

    def confirm(self, down: bool) -> None:
        """Confirm the selected cells, and go on down the column or along the row."""
        self._going_down, self.word_by_word = down, None
        if self._confirm("Confirm cell", self._chosen()[1]) and not self._elsewhere():
            self._session.attempt(lambda: (self.moves.down if down else self.moves.along)(1))

    def confirm_row(self) -> None:
        """Or all of a form."""
        session, (grid, whole) = self._session, self._block()
        row = (
            Cell(whole.row, 0, whole.rows, grid.shape[1]) if grid.table else Cell(0, 0, *grid.shape)
        )
        homes = [home for home in grid.homes_in(row) if row.covers(grid.cells[home].address)]
        if self._confirm("Confirm row", homes) and not self._elsewhere():
            session.select_cell(homes[-1])
            session.attempt(lambda: self.moves.along(1))

    def back(self, up: bool) -> None:
        self._session.attempt(lambda: (self.moves.down if up else self.moves.along)(-1))

    def seek_doubtful(self, direction: int) -> None:
        """An open cell's own doubtful words come first; those in no cell, last."""
        page, editor = self._session.page, self._editor
        assert page
        if editor.editing and (word := editor.doubtful_word(direction)):
            editor.edit(word)
        else:
            self._session.attempt(
                lambda: self.moves.to_doubtful(direction) or self._seek_word(direction)
            )

    def take_choice(self, rank: int) -> None:
        """Put it in the place of one word of several; or of the whole cell, and go on."""
        panel, editor = self._panel, self._editor
        if rank >= len(panel.choices):
            return
        text, by_word = panel.choices[rank], panel.by_word
        if by_word:
            editor.edit(editor.word_at_cursor() if editor.editing else self._session.place)
        else:
            editor.selectAll()
        editor.insert(text)
        if self.word_by_word:
            self.word_by_word()
        elif not by_word:
            self.confirm(self._going_down)

    def clear(self) -> None:
        self._edit("Clear cells", clear_entries(*self._chosen()))

    def release(self) -> None:
        page, homes = self._chosen()
        self._edit("Unconfirm", edits.release(page, places_at(page, homes)))

    def fill_down(self) -> None:
        """From the first row of a block, or else from the nearest cell above that has a text."""
        (grid, whole), (page, homes) = self._block(), self._chosen()
        from_first = len({grid.cells[home].row for home in homes}) > 1
        filled = []
        for home in homes:
            cell = grid.cells[home]
            if from_first and cell.row == whole.row:
                continue
            rows = [whole.row] if from_first else range(cell.row - 1, grid.header_rows - 1, -1)
            above = (text_at(page, grid.homes[Address(row, cell.column)]) for row in rows)
            if text := next(filter(None, above), ""):
                page = retype_entry(page, home, clean_text(text))
                filled.append(home)
        if not filled:
            self._session.told.emit("There is no text above to fill from.")
        self._edit("Fill from above", confirm_entries(page, filled))

    def copy(self) -> None:
        (grid, whole), (page, homes) = self._block(), self._chosen()
        texts = {grid.cells[home].address: clean_text(text_at(page, home)) for home in homes}
        rows = [[""] * whole.columns for _ in range(whole.rows)]
        for (row, column), text in texts.items():
            rows[row - whole.row][column - whole.column] = text
        copied = io.StringIO()
        csv.writer(copied, "excel-tab", lineterminator="\n").writerows(rows)
        alone = len(homes) == 1
        QGuiApplication.clipboard().setText(rows[0][0] if alone else copied.getvalue())

    def cut(self) -> None:
        self.copy()
        self.clear()

    def paste(self) -> None:
        """A block goes in from the selection's corner; one text goes into every selected cell."""
        (grid, whole), (page, homes) = self._block(), self._chosen()
        if not (rows := _rows_of(QGuiApplication.clipboard().text())):
            return
        if len(rows) == len(rows[0]) == 1:
            texts = dict.fromkeys((grid.cells[home].address for home in homes), rows[0][0])
        else:
            corner = whole._replace(rows=len(rows), columns=max(map(len, rows)))
            cells = (row + [""] * (corner.columns - len(row)) for row in rows)
            texts = dict(zip(places(corner), (text for row in cells for text in row), strict=True))
        starts = {cell.address: home for home, cell in grid.cells.items()}
        for address, text in texts.items():
            if home := starts.get(address):
                page = (
                    retype_entry(page, home, text)
                    if clean_text(text)
                    else clear_entries(page, [home])
                )
        self._edit("Paste", page)
        if left := sum(bool(text) for address, text in texts.items() if address not in starts):
            self._session.told.emit(f"There was no room for {counted(left, 'cell')} of the paste.")

    def _block(self) -> tuple[Grid, Cell]:
        session, grid = self._session, self._session.grid
        assert grid and session.cell and session.anchor
        return grid, grid.block(session.cell, session.anchor)

    def _chosen(self) -> tuple[Page, list[Home]]:
        grid, whole = self._block()
        assert self._session.page
        return self._session.page, grid.homes_in(whole)

    def _edit(self, label: str, page: Page) -> None:
        if self._session.edit(label, page):
            self._editor.close_cell()

    def _confirm(self, label: str, homes: list[Home]) -> bool:
        session, visit = self._session, self._editor.visit
        session.finish_composing()
        if not self._editor.store() or not session.page:
            return False
        if not session.edit(label, confirm_entries(session.page, homes), visit):
            return False
        session.project.end_group(visit)
        self._editor.close_cell()
        return True

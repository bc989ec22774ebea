"""Under the scan and the grid: the current cell's image, its text, and other texts to choose."""

from functools import partial

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QHBoxLayout, QToolButton, QVBoxLayout, QWidget

from hwr_studio.document.entry_edits import places_at
from hwr_studio.document.page import Home, Page, Status
from hwr_studio.document.search import folded
from hwr_studio.document.tables import TICKED, UNTICKED, Column, Holds
from hwr_studio.gui.correction.amount_bar import AmountBar
from hwr_studio.gui.correction.characters import CharacterPalette
from hwr_studio.gui.correction.completion import READINGS_SHOWN, Completion
from hwr_studio.gui.grid.cell_editor import CellEditor
from hwr_studio.gui.grid.cell_image import CellImage
from hwr_studio.gui.grid.model import shown
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.widgets.buttons import row
from hwr_studio.gui.widgets.labels import Aside, button_text, plain_label

_LONGEST_BUTTON = 150  # pixels
_HINTS = {
    False: "Enter ↓ or Tab → confirms  ·  Space up to the next doubt  ·  F2 edits",
    True: "Enter ↓ or Tab → confirms the cell  ·  Esc cancels",
}


def _column(page: Page, home: Home) -> Column:
    region = page.region(home.region)
    return (region.column_of(home.cell) if region else None) or Column()


def _state(page: Page, home: Home) -> str:
    text, status, doubtful = shown([line for line in page.lines if line.home == home])
    if not text:
        return "empty"
    if status is Status.TYPED:
        return "typed, not confirmed"
    return "doubtful" if doubtful else status.value


class CellPanel(QWidget):
    choice_made = Signal(int)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.image, self.editor = CellImage(session), CellEditor(session)
        self.amount, self.characters = AmountBar(session), CharacterPalette(self)
        self._completion = Completion(session)
        self.state, self._hint = plain_label(), Aside()
        self.state.setMinimumWidth(1)
        #: Texts for the whole cell or, if it has several words, for the current one.
        self.choices: list[str] = []
        self._buttons = [QToolButton() for _ in range(READINGS_SHOWN)]
        more = QToolButton()
        more.setText("Ω")
        more.setToolTip("Special characters (F3)")
        more.clicked.connect(self.show_characters)
        for button in (*self._buttons, more):
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            button.setMinimumWidth(30)
        for rank, button in enumerate(self._buttons):
            key = QKeySequence(f"Ctrl+{rank + 1}").toString(QKeySequence.SequenceFormat.NativeText)
            button.setToolTip(f"Take this ({key})")
            button.clicked.connect(partial(self._choose, rank))
        self.editor.setMinimumHeight(44)
        sides, under = QHBoxLayout(), row(self.state, *self._buttons)
        sides.addWidget(self.image, 1)
        sides.addWidget(self.editor, 1)
        under.addWidget(self._hint, 1)
        under.addWidget(more)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 2, 8, 0)
        layout.setSpacing(4)
        layout.addLayout(sides, 1)
        layout.addWidget(self.amount)
        layout.addLayout(under)
        self.characters.chosen.connect(self._insert)
        self.amount.finished.connect(self.editor.setFocus)
        self.image.word_clicked.connect(self.editor.edit)
        for signal in (
            session.selection_changed,
            self.editor.mode_changed,
            self.editor.stored,
            self.editor.cursorPositionChanged,
        ):
            signal.connect(self._follow)

    @property
    def by_word(self) -> bool:
        """Whether the choices are for one word of several."""
        page, home = self._session.page, self._session.cell
        assert page and home
        listed = _column(page, home).holds in (Holds.LIST, Holds.TICK)
        return not listed and len(places_at(page, [home])) > 1

    def show_characters(self) -> None:
        size = self.characters.sizeHint()
        corner = self.editor.mapToGlobal(self.editor.rect().topRight())
        self.characters.move(corner - QPoint(size.width(), size.height()))
        self.characters.show()

    def _choose(self, rank: int) -> None:
        self.choice_made.emit(rank)

    def _insert(self, character: str) -> None:
        self.editor.insert(character)
        self.editor.setFocus()

    def _follow(self) -> None:
        session, editor = self._session, self.editor
        page, home, grid = session.page, session.cell, session.grid
        if not page or not home or not grid:
            return
        place = editor.word_at_cursor() if editor.editing else session.place
        self.image.mark(place if self.by_word else None)
        column, self.choices = _column(page, home), []
        if column.holds is Holds.TICK:
            self.choices = [TICKED, UNTICKED]
        elif column.holds is Holds.LIST and editor.document().isModified():
            self.choices = _completions(editor.text, column.values)
        elif place and (self.by_word or len(places_at(page, [home])) == 1):
            self.choices = self._completion.offers(page.word(place), editor.document().isModified())
        for rank, button in enumerate(self._buttons):
            if rank < len(self.choices):
                text = self.fontMetrics().elidedText(
                    self.choices[rank], Qt.TextElideMode.ElideMiddle, _LONGEST_BUTTON
                )
                button.setText(f"{rank + 1}  {button_text(text)}")
            button.setVisible(rank < len(self.choices))
        self.state.setText(_state(page, home).capitalize() + "  ")
        self._hint.setText(_HINTS[editor.editing])


def _completions(typed: str, values: tuple[str, ...]) -> list[str]:
    start = folded(typed.strip())
    return [value for value in values if folded(value).startswith(start)][:READINGS_SHOWN]

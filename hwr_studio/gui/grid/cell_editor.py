"""The field in which a cell is typed. Each keystroke is stored as it is typed.

As in a spreadsheet, typing replaces the cell until it is opened for editing.
"""

from collections.abc import Callable, Mapping

from PySide6.QtCore import QEvent, QMimeData, Qt, Signal
from PySide6.QtGui import QInputMethodEvent, QKeyEvent, QKeySequence, QMouseEvent, QTextCursor
from PySide6.QtWidgets import QPlainTextEdit, QTextEdit

from hwr_studio.document.entry_edits import places_at, retype_entry, text_at
from hwr_studio.document.page import Home, Page, Place, clean_text
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.widgets.actions import key_name
from hwr_studio.gui.widgets.theme import text_format

Keys = Mapping[str, Callable[[], object]]


def _units(text: str) -> int:
    """Qt counts in UTF-16."""
    return len(text.encode("utf-16-le")) // 2


class CellEditor(QPlainTextEdit):
    mode_changed = Signal()
    stored = Signal()  # what was typed
    spaced = Signal()  # Space, where it would only replace the cell or a word

    def __init__(self, session: Session) -> None:
        #: The keys that do something else than edit just now, ahead of the window's actions.
        self.keys: Callable[[], Keys] = dict
        #: Keys that the window's actions have, which the field's own editing must not take.
        self.reserved: list[QKeySequence] = []
        self.editing = self._composing = self._busy = False
        super().__init__(undoRedoEnabled=False)
        self._session = session
        #: Typing and the key that confirms it are one step to undo.
        self.visit = object()
        self._target: tuple[int | None, Home | None] = None, None
        self._as_found: Page | None = None  # typing starts from it, so slips leave no trace
        self._stored: Page | None = None  # as the last keystroke left it
        self._typed_over = ""  # the cell's text when this visit began
        self.setAccessibleName("Text of the cell")
        self.setAcceptDrops(False)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.setCursorWidth(0)
        self.textChanged.connect(self._store_typing)
        session.selection_changed.connect(self._follow)

    @property
    def text(self) -> str:
        return self.toPlainText()

    def edit(self, place: Place | None = None) -> None:
        """Open the cell, with one of its words selected or else with the cursor at its end."""
        self._set_editing(True)
        cursor = dict(self._word_cursors()).get(place) if place else None
        if cursor:
            self.setTextCursor(cursor)
        else:
            self.moveCursor(QTextCursor.MoveOperation.End)
        self.setFocus()

    def insert(self, text: str) -> None:
        self._start_typing()
        self.insertPlainText(text)

    def break_line(self) -> None:
        if not self.editing:
            self.edit()
        self.insertPlainText("\n")

    def word_at_cursor(self) -> Place | None:
        at = self.textCursor().selectionStart()
        return next((p for p, word in self._word_cursors() if at <= word.selectionEnd()), None)

    def words_up_to_cursor(self) -> list[Place]:
        at = self.textCursor().selectionStart()
        return [place for place, word in self._word_cursors() if word.selectionStart() <= at]

    def doubtful_word(self, direction: int) -> Place | None:
        """The next after the cursor, or before it."""
        page, at = self._session.page, self.textCursor()
        assert page
        onward = (
            place
            for place, word in self._word_cursors()[::direction]
            if (
                word.selectionStart() >= at.selectionEnd()
                if direction > 0
                else word.selectionEnd() < at.selectionStart()
            )
        )
        return next((place for place in onward if page.word(place).doubtful), None)

    def at_edge(self, direction: int) -> bool:
        """Whether the cursor is on the last line, or on the first."""
        moves = QTextCursor.MoveOperation
        return not self.textCursor().movePosition(moves.Down if direction > 0 else moves.Up)

    def store(self) -> bool:
        """Put the field's text in the project; returns whether it is there now."""
        session = self._session
        if not session.page or not session.cell or not self._as_found:
            return False
        if self._stands(session.page, session.cell):
            return True
        page = retype_entry(self._as_found, session.cell, self.text)
        self._busy = True
        try:
            return session.edit("Typing", page, self.visit)
        finally:
            self._busy, self._stored = False, session.page
            self._mark_words()
            self.stored.emit()

    def cancel(self) -> None:
        """Put back what the cell held when it was reached."""
        session = self._session
        if session.cell and self._as_found:
            page = self._as_found
            if text_at(page, session.cell) != self._typed_over and self.document().isModified():
                page = retype_entry(page, session.cell, self._typed_over)
            session.edit("Typing", page, self.visit)
            self.close_cell()

    def close_cell(self) -> None:
        self._target = None, None
        self._follow()

    def event(self, event: QEvent) -> bool:
        kinds = QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress
        if not isinstance(event, QKeyEvent) or event.type() not in kinds:
            return super().event(event)
        pressed, run = event.type() == QEvent.Type.KeyPress, self.keys().get(key_name(event))
        if run or (self._composing and not pressed):
            event.accept()
            if (
                pressed and run and not self._composing
            ):  # Enter and the arrows belong to the input method
                run()
            return True
        if not pressed and QKeySequence(event.keyCombination()) in self.reserved:
            event.ignore()
            return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.text() == " " and (not self.editing or self._word_is_selected()):
            if not event.isAutoRepeat():
                self.spaced.emit()
            return
        typing = event.text() and event.text().isprintable() and not _is_command(event)
        if typing or event.key() == Qt.Key.Key_Backspace:
            self._start_typing()
        elif not self.editing:
            event.ignore()
            return
        super().keyPressEvent(event)

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        if event.preeditString() or event.commitString():
            self._start_typing()
        self._composing = bool(event.preeditString())
        super().inputMethodEvent(event)

    def insertFromMimeData(self, source: QMimeData) -> None:
        self.insert(source.text())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._set_editing(True)
        super().mousePressEvent(event)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.isVisible():
            self._mark_words()

    def _word_is_selected(self) -> bool:
        at = self.textCursor()
        span = at.selectionStart(), at.selectionEnd()
        return any((w.selectionStart(), w.selectionEnd()) == span for _, w in self._word_cursors())

    def _start_typing(self) -> None:
        if not self.editing:
            self._set_editing(True)
            self.selectAll()

    def _set_editing(self, editing: bool) -> None:
        self.editing = editing
        self.setCursorWidth(2 if editing else 0)
        self.mode_changed.emit()

    def _store_typing(self) -> None:
        if not self._busy and self.editing:
            self.store()

    def _stands(self, page: Page, home: Home) -> bool:
        return clean_text(text_at(page, home)) == clean_text(self.text)

    def _follow(self) -> None:
        """Show the current cell, unless that would disturb what is being typed."""
        session, page = self._session, self._session.page
        if self._busy:
            return
        target = session.page_id, session.cell
        if not page or not session.cell:
            self._target, self._as_found = target, None
            return
        if page is not self._stored:
            self._as_found = page
        if (
            target == self._target
            and self.editing
            and (session.by_engine or self._stands(page, session.cell))
        ):
            self._mark_words()  # what is in the field will be stored over a new reading
            return
        self._target, self.visit, self._composing = target, object(), False
        self._as_found, self._typed_over = page, text_at(page, session.cell)
        self._set_editing(False)
        self._fit_font()
        self.setPlainText(self._typed_over)
        self._mark_words()

    def _fit_font(self) -> None:
        """A word or two is shown large, and a long entry small enough to be seen whole."""
        font, parent = self.font(), self.parentWidget()
        lines = self._typed_over.splitlines()
        scale = (
            1.6 if len(self._typed_over) < 40 and len(lines) < 3 else 1.2 if len(lines) < 5 else 1.0
        )
        font.setPointSizeF(scale * (parent or self).font().pointSizeF())
        if parent and font != self.font():
            self.setFont(font)

    def _word_cursors(self) -> list[tuple[Place, QTextCursor]]:
        """Where each of the cell's words stands in the field."""
        page, home, text = self._session.page, self._session.cell, self.text
        found, start = [], 0
        for place in places_at(page, [home]) if page and home else []:
            assert page
            word = page.word(place).text
            if word and (at := text.find(word, start)) >= 0:
                start, cursor = at + len(word), QTextCursor(self.document())
                cursor.setPosition(_units(text[:at]))
                cursor.setPosition(_units(text[:start]), QTextCursor.MoveMode.KeepAnchor)
                found.append((place, cursor))
        return found

    def _mark_words(self) -> None:
        page, marks = self._session.page, []
        for place, cursor in self._word_cursors():
            assert page
            word, mark = page.word(place), QTextEdit.ExtraSelection()
            mark.cursor, mark.format = cursor, text_format(word.status, word.doubtful)
            marks.append(mark)
        self.setExtraSelections(marks)


def _is_command(event: QKeyEvent) -> bool:
    """AltGr is Ctrl with Alt on Windows, and types characters."""
    held = event.modifiers() & ~Qt.KeyboardModifier.ShiftModifier
    return held == Qt.KeyboardModifier.ControlModifier

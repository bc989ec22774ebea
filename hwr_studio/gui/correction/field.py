"""The field that corrects a word, or a whole line. Each keystroke is stored as it is typed."""

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import (
    QFocusEvent,
    QGuiApplication,
    QInputMethodEvent,
    QKeyEvent,
    QKeySequence,
    QPalette,
)
from PySide6.QtWidgets import QLineEdit

from hwr_studio.document import edits
from hwr_studio.document.page import Page, Place, clean_text
from hwr_studio.document.running_text import retype_line
from hwr_studio.gui.correction.completion import Completion
from hwr_studio.gui.state.session import Session


class CorrectionField(QLineEdit):
    mode_changed = Signal(bool)
    spaced = Signal()  # Space, where it would only replace the word

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.whole_line = False
        self.completion = Completion(session)
        #: Keys that the window's actions have, which the field's own editing must not take.
        self.reserved: list[QKeySequence] = []
        #: Typing and the Enter that ends it are one step to undo; each visit to a word is another.
        self.visit = object()
        self._target: object = None
        self._as_found: Page | None = None
        self._typing = self._composing = False
        self.setAccessibleName("Correction")
        self.setAcceptDrops(False)
        self.setTextMargins(6, 3, 6, 3)
        font = self.font()
        font.setPointSizeF(1.6 * font.pointSizeF())
        self.setFont(font)
        self.textEdited.connect(self.store)
        session.selection_changed.connect(self._follow)

    def edit_whole_line(self, whole_line: bool) -> None:
        if whole_line != self.whole_line:
            self._session.finish_composing()
            self.whole_line = whole_line
            self._follow()
            self.mode_changed.emit(whole_line)
        self.setFocus()

    def offers(self) -> list[str]:
        """The texts that one key would take for the current word."""
        word = None if self.whole_line else self._session.word
        return self.completion.offers(word, self.isModified()) if word else []

    def characters_before_cursor(self) -> int:
        """Qt counts the cursor's place in UTF-16 units."""
        return len(self.text().encode("utf-16-le")[: 2 * self.cursorPosition()].decode("utf-16-le"))

    def store(self) -> bool:
        """Put the field's text in the project; returns whether it is there now."""
        session = self._session
        if not session.page or not session.place or not self._as_found:
            return False
        if clean_text(self.text()) == self._stored_text():
            return True
        line = session.place.line
        if self.whole_line:  # always from the line as it was found, so slips leave no trace
            page = retype_line(self._as_found, line, self.text())
        else:
            page = edits.type_text(session.page, session.place, self.text())
        self._typing = True
        try:
            stored = session.edit("Typing", page, self.visit)
            if stored and session.place.line != line:
                session.select(Place(line, 0))
        finally:
            self._typing = False
        return stored

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            if self._composing:  # Enter and the arrows belong to the input method
                event.accept()
                return True
            if QKeySequence(event.keyCombination()) in self.reserved:
                event.ignore()
                return False
        return super().event(event)

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        self._composing = bool(event.preeditString())
        super().inputMethodEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        """Keep the selection, so that typing still replaces the word when the focus is back."""
        start, length = self.selectionStart(), self.selectionLength()
        super().focusOutEvent(event)
        if length:
            self.setSelection(start, length)
        muted = QPalette()
        muted.setColor(QPalette.ColorRole.Highlight, self.palette().mid().color())
        muted.setColor(QPalette.ColorRole.HighlightedText, self.palette().text().color())
        self.setPalette(muted)

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self.setPalette(QPalette())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.whole_line and not self._composing:
            self.edit_whole_line(False)
        elif event.text() == " " and self.selectedText() == self.text() and not self.whole_line:
            if not event.isAutoRepeat():
                self.spaced.emit()
        elif (
            event.matches(QKeySequence.StandardKey.Paste) and not QGuiApplication.clipboard().text()
        ):
            event.ignore()  # it may be a picture, which the window takes
        else:
            super().keyPressEvent(event)

    def _stored_text(self) -> str:
        page, place = self._session.page, self._session.place
        if not page or not place:
            return ""
        return page.lines[place.line].text if self.whole_line else page.word(place).text

    def _follow(self) -> None:
        """Show the current word, unless that would disturb what is being typed."""
        if self._typing:
            return
        session, word, place = self._session, self._session.word, self._session.place
        self._as_found = session.page
        self.setReadOnly(word is None)
        self.setPlaceholderText("" if word else "The selected word is corrected here")
        target = (
            session.page_id,
            self.whole_line,
            place and (place.line if self.whole_line else word and word.box),
        )
        text = self._stored_text()
        if session.by_engine and self.whole_line and self.isModified():
            self._target = target  # what is in the field will be stored over the new reading
            return
        if target == self._target and (self._composing or clean_text(self.text()) == text):
            return
        self._target, self.visit = target, object()
        self.setText(text)
        if self.whole_line and session.page and place:
            before = session.page.lines[place.line].words[: place.word]
            self.setCursorPosition(
                sum(len(w.text.encode("utf-16-le")) // 2 + 1 for w in before if w.text)
            )
        else:
            self.selectAll()

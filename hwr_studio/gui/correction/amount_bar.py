"""Under a worded amount: its number, its figures, and whether the two agree."""

from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QLineEdit, QWidget

from hwr_studio.document import edits
from hwr_studio.document.page import clean_text
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.widgets.buttons import row
from hwr_studio.gui.widgets.labels import plain_label
from hwr_studio.gui.widgets.theme import colour
from hwr_studio.language.amount_checks import AGREE, DIFFER, Check, check_amounts


def _verdict(check: Check) -> str:
    if check.number is None:
        return "Refused: not read surely as an amount"
    known = {"": "", AGREE: "✓ They agree", DIFFER: "✗ They differ"}
    return known.get(check.verdict, "Refused: the figures are not clear")


class AmountBar(QWidget):
    finished = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._visit = session, object()
        self.number, self.verdict, self.figures = plain_label(), plain_label(), QLineEdit()
        self.figures.setAccessibleName("The amount in figures")
        self.figures.setToolTip("Type the figures, or draw a word box around them on the scan")
        self.figures.setFixedWidth(16 * self.fontMetrics().horizontalAdvance("0"))
        layout = row(self.number, plain_label("  In figures:"), self.figures, self.verdict, None)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)
        self.hide()
        self.figures.textEdited.connect(self._store)
        self.figures.returnPressed.connect(self.finished)
        session.selection_changed.connect(self._follow)

    def _store(self, text: str) -> None:
        page, place = self._session.page, self._session.place
        if page and place:
            page = edits.change_words(page, [place], lambda w: replace(w, figures=clean_text(text)))
            self._session.edit("Type figures", page, (self._visit, self._session.page_id, place))

    def _follow(self) -> None:
        page, place, word = self._session.page, self._session.place, self._session.word
        check = check_amounts(page).get(place) if page and place and word and word.grammar else None
        self.setVisible(check is not None)
        if not check or not word:
            return
        self.number.setText("In words: " + ("–" if check.number is None else str(check.number)))
        if clean_text(self.figures.text()) != word.figures:
            self.figures.setText(word.figures)
        boxed = check.figures is not None and not word.figures
        self.figures.setPlaceholderText(
            f"{check.figures:.2f}".removesuffix(".00") + " (box)" if boxed else ""
        )
        self.verdict.setText(_verdict(check))
        palette = QPalette()
        shade = colour("done" if check.verdict == AGREE else "wrong")
        palette.setColor(QPalette.ColorRole.WindowText, shade)
        self.verdict.setPalette(palette)

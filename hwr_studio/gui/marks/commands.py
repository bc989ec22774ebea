"""Mark the selected words, or the letters that are selected in the correction field."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QDialogButtonBox, QInputDialog, QLineEdit

from hwr_studio.document import marking
from hwr_studio.document.marking import Tag
from hwr_studio.gui.marks.index import IndexDialog
from hwr_studio.gui.state.services import Services
from hwr_studio.gui.widgets.actions import Action, Menu, Needs, Scope
from hwr_studio.gui.widgets.dialogs import show_dialog

#: The letter after the ampersand is also the key that follows Ctrl+M.
_TITLES = {
    Tag.STRUCK: "&Struck Out",
    Tag.INSERTED: "&Inserted",
    Tag.UNDERLINED: "&Underlined",
    Tag.SUPERSCRIPT: "Supe&rscript",
    Tag.UNCLEAR: "Un&clear",
    Tag.ILLEGIBLE: "Ille&gible",
    Tag.ABBREVIATION: "&Abbreviation…",
    Tag.PERSON: "&Person…",
    Tag.PLACE: "P&lace…",
    Tag.DATE: "&Date…",
    Tag.NOTE: "&Note…",
}
_QUESTIONS = {
    Tag.ABBREVIATION: "What it stands for, written out:",
    Tag.PERSON: "The name in the index, if not as it is written:",
    Tag.PLACE: "The name in the index, if not as it is written:",
    Tag.DATE: "The date in the index, such as 1848-03-18, if not as it is written:",
    Tag.NOTE: "Your note:",
}


class Marks:
    def __init__(
        self, services: Services, field: QLineEdit, extend: Callable[[int], object]
    ) -> None:
        """``extend`` selects the next word too, or the one before."""
        self._window, self._session = services.window, services.session
        self._field, self._extend = field, extend

    def menu(self) -> Menu:
        word, extend = Needs.WORD, self._extend
        marks = [
            Action(
                f"mark_{kind}",
                title,
                partial(self.toggle, kind),
                f"Ctrl+M,{title.partition('&')[2][0].upper()}",
                word,
            )
            for kind, title in _TITLES.items()
        ]
        return Menu("&Mark", [
            *marks[:6], None, *marks[6:], None,
            Action("unmark", "R&emove Marks", self.remove, "Ctrl+M,E", word),
            Action("mark_next", "Select the Next &Word Too", partial(extend, 1), "Shift+Down",
                   word, Scope.EDITOR),
            Action("mark_previous", "Select the Pre&vious Word Too", partial(extend, -1),
                   "Shift+Up", word, Scope.EDITOR),
            None,
            Action("index", "Inde&x of Names…", self.show_index, "Ctrl+M,X", Needs.PAGE),
        ])  # fmt: skip

    def toggle(self, kind: Tag) -> None:
        session, letters = self._session, self._letters()
        if not session.page:
            return
        there = marking.mark_on(session.page, session.selection, kind, letters)
        if kind in _QUESTIONS:
            self._ask(kind, there.value if there else None, letters)
        else:
            self._put(kind, None if there else "", letters)

    def remove(self) -> None:
        if page := self._session.page:
            self._session.edit("Remove marks", marking.unmark(page, self._session.selection))

    def show_index(self) -> None:
        self._session.attempt(lambda: show_dialog(IndexDialog(self._window, self._session), True))

    def _ask(self, kind: Tag, value: str | None, letters: tuple[int, int] | None) -> None:
        dialog = QInputDialog(self._window)
        dialog.setWindowTitle(kind.capitalize())
        dialog.setLabelText(_QUESTIONS[kind])
        dialog.setTextValue(value or "")
        dialog.setOkButtonText("Mark")  # which also makes the buttons
        dialog.resize(440, dialog.sizeHint().height())
        if value is not None and (buttons := dialog.findChild(QDialogButtonBox)):
            remove = buttons.addButton("&Remove Mark", QDialogButtonBox.ButtonRole.ActionRole)
            remove.clicked.connect(dialog.reject)
            remove.clicked.connect(lambda: self._put(kind, None, letters))

        def put(text: str) -> None:
            self._put(kind, None if kind is Tag.NOTE and not text.strip() else text, letters)

        dialog.textValueSelected.connect(put)
        show_dialog(dialog)

    def _put(self, kind: Tag, value: str | None, letters: tuple[int, int] | None) -> None:
        """With no value, take the mark off."""
        session = self._session
        if (page := session.page) and value is None:
            session.edit("Remove mark", marking.unmark(page, session.selection, [kind], letters))
        elif page and value is not None:
            session.edit(
                f"Mark {kind}", marking.mark(page, session.selection, kind, value, letters)
            )

    def _letters(self) -> tuple[int, int] | None:
        """Those that are selected in the field, if they are only a part of the one word."""
        session, field = self._session, self._field
        session.finish_composing()
        word, chosen = session.word, field.selectedText()
        if not word or len(session.selection) > 1 or session.cell or field.text() != word.text:
            return None
        before = field.text().encode("utf-16-le")[: 2 * field.selectionStart()]
        if not 0 < len(chosen) < len(word.text):
            return None
        return (start := len(before.decode("utf-16-le"))), start + len(chosen)

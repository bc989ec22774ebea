"""The keys, the manual and the About box."""

from functools import partial

from PySide6.QtWidgets import QMessageBox, QWidget

from hwr_studio import __version__
from hwr_studio.gui.help.keys import KeysDialog
from hwr_studio.gui.help.manual import ManualDialog
from hwr_studio.gui.widgets.actions import Action, Actions, Menu
from hwr_studio.gui.widgets.dialogs import show_dialog

_ABOUT = (
    f"HWR Studio {__version__}\nScanned handwriting to text, offline.\n\n"
    "The program is under the MIT licence. Its trained models are under CC BY-SA 4.0; "
    "the manual's model card credits the people who made their training data."
)


class HelpCommands:
    def __init__(self, window: QWidget, actions: Actions) -> None:
        self._window, self._actions = window, actions

    def menu(self) -> Menu:
        return Menu("&Help", [
            Action("keys", "All &Keys", self.show_keys, "F1"),
            Action("manual", "&Manual", partial(self.show_manual, "walk-letter.md"), "Shift+F1"),
            Action("glossary", "&Glossary", partial(self.show_manual, "glossary.md")),
            Action("about", "&About HWR Studio", self.show_about),
        ])  # fmt: skip

    def show_keys(self) -> None:
        show_dialog(KeysDialog(self._window, self._actions))

    def show_manual(self, page: str) -> None:
        show_dialog(ManualDialog(self._window, page), beside=True)

    def show_about(self) -> None:
        QMessageBox.about(self._window, "About HWR Studio", _ABOUT)

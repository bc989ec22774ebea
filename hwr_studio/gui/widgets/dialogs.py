"""Show a dialog without stopping the window's own events."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog


def show_dialog(dialog: QDialog, beside: bool = False) -> None:
    """With ``beside``, the window can be worked in meanwhile. The dialog goes when it closes."""
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    if beside:
        dialog.show()
    else:
        dialog.open()

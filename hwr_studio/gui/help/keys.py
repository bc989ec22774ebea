"""The sheet of all keys, made from the menus."""

import html

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QTextBrowser, QVBoxLayout, QWidget

from hwr_studio.gui.widgets.actions import Actions, Scope
from hwr_studio.gui.widgets.theme import colour

_WHERE = {Scope.SCAN: " (on the scan)", Scope.PAGES: " (in the page list)"}
_TITLES = {"Table": "Table (in a cell)", "Regions": "Regions (while they are edited)"}
_COLUMNS = (
    ("Correct", "Table"),
    ("Boxes", "Regions", "Mark"),
    ("File", "Edit", "Page", "Recognise", "Train", "View", "Help"),
)


def _legend() -> str:
    done, changed, doubt = (colour(name).name() for name in ("done", "changed", "doubt"))
    return (
        "<p><i>Proposed</i>: dashed box. &nbsp; "
        f"<i style='background:{doubt}'><u>Doubtful</u></i>: tinted box. &nbsp; "
        f"<b style='color:{changed}'><i>Typed</i></b>: dotted box. &nbsp; "
        f"<span style='color:{done}'>Confirmed</span>: ticked box. &nbsp; "
        f"<b style='color:{changed}'>Corrected</b>: heavy box with a corner.</p>"
    )


def _section(actions: Actions, menu: str) -> str:
    rows = dict.fromkeys(
        f"<tr><td style='white-space:nowrap'><b>{html.escape(keys)}</b>&nbsp;&nbsp;</td>"
        f"<td>{html.escape(title)}{_WHERE.get(scope, '')}</td></tr>"
        for title, keys, scope in actions.keys_in(menu)
    )
    return f"<tr><td colspan=2><h3><br>{_TITLES.get(menu, menu)}</h3></td></tr>{''.join(rows)}"


class KeysDialog(QDialog):
    def __init__(self, parent: QWidget, actions: Actions) -> None:
        super().__init__(parent)
        self.setWindowTitle("Keys")
        wanted = QSize(
            165 * self.fontMetrics().averageCharWidth() + 120, 44 * self.fontMetrics().height()
        )
        self.resize(wanted.boundedTo(parent.size()))
        columns = "".join(
            f"<td><table>{''.join(_section(actions, menu) for menu in menus)}</table></td>"
            for menus in _COLUMNS
        )
        self.sheet = QTextBrowser()
        self.sheet.setHtml(
            f"{_legend()}<table width='100%' cellspacing=6><tr>{columns}</tr></table>"
        )
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(self.sheet)
        layout.addWidget(buttons)

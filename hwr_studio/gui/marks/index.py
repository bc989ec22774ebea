"""The index of names, each with its pages."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QDialog, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from hwr_studio.document.names import HEADINGS, Name
from hwr_studio.document.page import Place
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.widgets.buttons import button, row
from hwr_studio.gui.widgets.labels import plain_label
from hwr_studio.project.search import names_in

_TARGET = Qt.ItemDataRole.UserRole
_NONE_YET = "No names are marked yet. Select one, and choose Person, Place or Date from Mark."


class IndexDialog(QDialog):
    def __init__(self, parent: QWidget, session: Session) -> None:
        names = names_in(session.project)
        super().__init__(parent)
        self._session = session
        self.setWindowTitle("Index of Names")
        self.resize(520, 460)
        self.tree = QTreeWidget()
        self.tree.setAccessibleName("Names")
        self.tree.setHeaderLabels(["Name", "Pages"])
        self.tree.setColumnWidth(0, 240)
        self._rows: list[str] = []
        for kind, heading in HEADINGS.items():
            if own := [name for name in names if name.kind == kind]:
                group = QTreeWidgetItem(self.tree, [heading])
                for name in own:
                    self._add(group, name)
                group.setExpanded(True)
        self.tree.currentItemChanged.connect(self._go_to)
        session.project_opened.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(self.tree)
        hint = "Choose a name, or one of its pages, to go there." if names else _NONE_YET
        layout.addWidget(plain_label(hint, muted=True, wrap=True))
        layout.addLayout(row(button("&Copy", self._copy), None, button("Close", self.reject)))

    def _add(self, group: QTreeWidgetItem, name: Name) -> None:
        sources = {i: self._session.project.store.summaries[i].bare.source for i in name.pages}
        captions = ["/".join(filter(None, (s.folder, s.caption))) for s in sources.values()]
        item = QTreeWidgetItem(group, [name.text, ", ".join(captions)])
        targets = [[page_id, *place] for page_id, place in name.pages.items()]
        item.setData(0, _TARGET, targets[0])
        for caption, target in zip(captions, targets, strict=True) if len(targets) > 1 else ():
            QTreeWidgetItem(item, ["", caption]).setData(0, _TARGET, target)
        self._rows.append(f"{name.kind}\t{name.text}\t{item.text(1)}\n")

    def _go_to(self, item: QTreeWidgetItem | None) -> None:
        session = self._session
        if (target := item and item.data(0, _TARGET)) and target[0] in session.project.order:
            session.show_page(target[0])
            if session.page and (place := Place(*target[1:])) in dict(session.page.words()):
                session.select(place)

    def _copy(self) -> None:
        QGuiApplication.clipboard().setText("".join(self._rows))

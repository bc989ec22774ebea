"""A list of words from any pages of the project, each beside its picture."""

from typing import NamedTuple

from PySide6.QtCore import QAbstractListModel, QModelIndex, QSize, Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QListView

from hwr_studio.document.geometry import Angled, Box
from hwr_studio.gui.state.pictures import Pictures
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.widgets.picture_rows import ROW_ROLE, Index, PictureRows, Row

_ROOT = QModelIndex()


class WordRow(NamedTuple):
    page: int
    area: Box | Angled
    text: str
    detail: str  # the page's title follows it


class _Rows(QAbstractListModel):
    def __init__(self, session: Session, pictures: Pictures) -> None:
        super().__init__()
        self._session, self._pictures = session, pictures
        self.rows: list[WordRow] = []

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        row = self.rows[index.row()]
        if role != ROW_ROLE:
            return row.text if role == Qt.ItemDataRole.DisplayRole else None
        summary = self._session.project.store.summaries.get(row.page)
        if summary is None:  # removed a moment ago
            return Row(None, "", "")
        image = self._pictures.word_image(summary.bare, row.area)
        detail = f"{row.detail}, {summary.bare.source.title}"
        return Row(image if isinstance(image, QImage) else None, row.text, detail)


class WordList(QListView):
    def __init__(self, name: str, session: Session, pictures: Pictures) -> None:
        super().__init__(uniformItemSizes=True)
        self._rows = _Rows(session, pictures)
        self.setAccessibleName(name)
        self.setModel(self._rows)
        self.setItemDelegate(PictureRows(QSize(110, 38), Qt.TextElideMode.ElideRight, self))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        pictures.small_loaded.connect(self.viewport().update)

    def show_rows(self, rows: list[WordRow]) -> None:
        if rows != self._rows.rows:
            self._rows.beginResetModel()
            self._rows.rows = rows
            self._rows.endResetModel()

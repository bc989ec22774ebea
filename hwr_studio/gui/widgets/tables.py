"""A plain table of text, chosen by rows."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import QSize
from PySide6.QtWidgets import (
    QHeaderView,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTreeWidget,
    QTreeWidgetItem,
)

from hwr_studio.gui.widgets.picture_rows import Index


class _Roomy(QStyledItemDelegate):
    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return super().sizeHint(option, index) + QSize(14, 4)


class Table(QTreeWidget):
    def __init__(self, name: str, headings: Sequence[str], wide: int = 0) -> None:
        """The ``wide`` column takes whatever room the others leave."""
        super().__init__()
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAlternatingRowColors(True)
        self.setItemDelegate(_Roomy(self))
        self._wide = wide
        self.setAccessibleName(name)
        self.header().setStretchLastSection(False)
        self.set_headings(headings)

    def set_headings(self, headings: Sequence[str]) -> None:
        self.setColumnCount(len(headings))
        self.setHeaderLabels(list(headings))
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(self._wide, QHeaderView.ResizeMode.Stretch)

    def fill(self, rows: Iterable[Sequence[str]]) -> list[QTreeWidgetItem]:
        self.clear()
        items = [QTreeWidgetItem(list(row)) for row in rows]
        self.addTopLevelItems(items)
        return items

    def choose(self, row: int) -> None:
        if item := self.topLevelItem(row):
            self.setCurrentItem(item)

    def chosen(self) -> list[int]:
        return sorted(self.indexOfTopLevelItem(item) for item in self.selectedItems())

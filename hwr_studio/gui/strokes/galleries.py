"""The tree of groups and classes, and the gallery of their strokes, with dragging between them."""

from collections.abc import Collection

from PySide6.QtCore import QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import QDragEnterEvent, QDragMoveEvent, QDropEvent
from PySide6.QtWidgets import (
    QHeaderView,
    QListWidget,
    QListWidgetItem,
    QTreeWidget,
    QTreeWidgetItem,
)

from hwr_studio.engines.strokes.cutting import POSITIONS
from hwr_studio.engines.strokes.model import StrokesModel
from hwr_studio.gui.strokes.pictures import class_icon, group_icons, stroke_icon
from hwr_studio.gui.widgets.labels import tooltip

#: A class, by its number, or a group, by its name.
Node = int | str
_DATA = Qt.ItemDataRole.UserRole
_MOST_SHOWN = 400  # of several classes together; one class is shown whole


class ClassTree(QTreeWidget):
    dropped = Signal(
        bool, object
    )  # whether it was classes and not strokes, and the Node under them

    def __init__(self) -> None:
        super().__init__()
        self.setUniformRowHeights(True)
        self.setIconSize(QSize(26, 26))
        self.items: dict[Node, QTreeWidgetItem] = {}
        self.setAccessibleName("Groups and classes")
        self.setHeaderLabels(["Group or class", "Strokes", "Position"])
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        self.setDragDropMode(QTreeWidget.DragDropMode.DragDrop)

    def display(self, model: StrokesModel, chosen: Collection[Node]) -> None:
        opened = {node for node, item in self.items.items() if item.isExpanded()}
        scrolled, shares = self.verticalScrollBar().value(), model.classifier.position_shares
        with QSignalBlocker(self):
            self.clear()
            self.items = {}
            for group, icon in sorted(group_icons(model).items(), key=lambda g: _natural(g[0])):
                self.items[group] = item = QTreeWidgetItem(self, [group, "0"])
                item.setIcon(0, icon)
            for number, known in enumerate(model.classes):
                parent, count = self.items[known.group], len(model.members(number))
                row = [known.name, str(count), POSITIONS[shares[number].argmax()]]
                self.items[number] = item = QTreeWidgetItem(parent, row)
                item.setIcon(0, class_icon(model, number))
                parent.setText(2, row[2] if count > int(parent.text(1)) else parent.text(2))
                parent.setText(1, str(int(parent.text(1)) + count))
                parent.setExpanded(known.group in opened or number in chosen or parent.isExpanded())
            for node, item in self.items.items():
                item.setData(0, _DATA, node)
            self.doItemsLayout()
            self.verticalScrollBar().setValue(scrolled)
            present = [self.items[node] for node in chosen if node in self.items]
            self.setCurrentItem((present or list(self.items.values()))[0])
            for item in present:
                item.setSelected(True)
        self.itemSelectionChanged.emit()

    def chosen(self) -> list[Node]:
        return [item.data(0, _DATA) for item in self.selectedItems()]

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if isinstance(event.source(), ClassTree | Gallery):
            super().dragEnterEvent(event)

    def dragMoveEvent(self, event: QDragMoveEvent) -> None:
        super().dragMoveEvent(event)  # scrolls at the edges
        event.setAccepted(self.itemAt(event.position().toPoint()) is not None)

    def dropEvent(self, event: QDropEvent) -> None:
        event.setDropAction(
            Qt.DropAction.IgnoreAction
        )  # the model moves them, and the view follows
        self.stopAutoScroll()
        self.setState(QTreeWidget.State.NoState)
        if item := self.itemAt(event.position().toPoint()):
            self.dropped.emit(event.source() is self, item.data(0, _DATA))


class Gallery(QListWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setViewMode(QListWidget.ViewMode.IconMode)
        self.setMovement(QListWidget.Movement.Static)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setIconSize(QSize(49, 49))
        self.setGridSize(QSize(60, 76))
        self.setAccessibleName("Strokes")
        self.setSelectionMode(QListWidget.SelectionMode.ExtendedSelection)
        self.setDragDropMode(QListWidget.DragDropMode.DragOnly)

    def display(self, model: StrokesModel, classes: list[int]) -> None:
        """Each stroke over the letter that it was part of, the most typical first."""
        self.clear()
        samples = model.samples
        for number in classes:
            members = model.members(number)
            most = max(_MOST_SHOWN // len(classes), 40) if len(classes) > 1 else None
            for stroke in members[:most].tolist():
                letter = samples.letters[samples.shown[stroke]]
                text = model.alphabet[letter] if letter >= 0 else "–"
                item = QListWidgetItem(stroke_icon(model, stroke), text, self)
                item.setData(_DATA, stroke)
                item.setToolTip(tooltip(model.classes[number].name))

    def chosen(self) -> list[int]:
        return [item.data(_DATA) for item in self.selectedItems()]


def _natural(name: str) -> tuple[str, int]:
    stem = name.rstrip("0123456789")
    return stem.casefold(), int(name[len(stem) :] or 0)

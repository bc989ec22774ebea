"""Sort strokes into classes, and classes into groups."""

from collections.abc import Callable

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QInputDialog, QSplitter, QVBoxLayout, QWidget

from hwr_studio.engines.strokes import editing
from hwr_studio.engines.strokes.advice import ClassAdvice, classes_worth_a_look
from hwr_studio.engines.strokes.model import StrokesModel
from hwr_studio.gui.strokes.galleries import ClassTree, Gallery, Node
from hwr_studio.gui.widgets.buttons import button, row
from hwr_studio.gui.widgets.labels import plain_label
from hwr_studio.gui.widgets.tables import Table

Edit = Callable[[str, Callable[[StrokesModel], StrokesModel]], object]

_MOST_ADVICE = 100
_HINT = "Drag strokes onto a class, and classes onto a group. Under each stroke is its letter."


class ClassesTab(QWidget):
    def __init__(self, model: StrokesModel, edit: Edit) -> None:
        super().__init__()
        self._model, self._edit = model, edit
        self.tree, self.gallery = ClassTree(), Gallery()
        self.rename = button("&Name…", self._rename, "Name a class or a group: hump, cusp, loop")
        self.merge = button("&Merge", self._merge, "Join the selected classes, or groups")
        self.split = button("&Split", self._split, "Part a class or a group where it differs most")
        self.regroup = button("To &Group…", self._regroup, "Move classes to a group, old or new")
        self.reclass = button("To &Class…", self._reclass, "Move the selected strokes to a class")
        self.found = button("Ne&w Class", self._found, "Make a class of the selected strokes")
        sides = QSplitter(childrenCollapsible=False)
        sides.addWidget(self.tree)
        self.advice: list[ClassAdvice] = []
        self.worth_a_look = Table("Classes worth a look", ["Class", "Why it is worth a look"], 1)
        self.take = button("&Take This Advice", lambda: self._take(self._advised()))
        self.take_all = button("Take &All", lambda: self._take(self.advice))
        advice = QWidget()
        column = QVBoxLayout(advice)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.worth_a_look)
        column.addLayout(row(None, self.take, self.take_all))
        right = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        right.addWidget(self.gallery)
        right.addWidget(advice)
        right.setSizes([290, 190])
        sides.addWidget(right)
        sides.setSizes([380, 520])
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(_HINT, muted=True))
        layout.addWidget(sides, 1)
        left = self.rename, self.merge, self.split, self.regroup
        layout.addLayout(row(*left, None, self.reclass, self.found))
        self.worth_a_look.itemSelectionChanged.connect(self._show_advised)
        self.tree.itemSelectionChanged.connect(self._show_strokes)
        self.gallery.itemSelectionChanged.connect(self._enable)
        # Not from inside the drop, since the items that Qt is dragging are made anew.
        self.tree.dropped.connect(
            lambda *drop: QTimer.singleShot(0, self, lambda: self.drop(*drop))
        )

    def display(self, model: StrokesModel) -> None:
        """The selection stays with its classes, or their groups if those have been renamed."""
        old, chosen = self._model, list[Node]()
        for node in self.tree.chosen():
            first = old.classes[self._classes([node])[0]]
            if (number := model.class_called(first.name)) is not None:
                gone = node not in model.classifier.groups
                group = model.classes[number].group if gone else node
                chosen.append(number if isinstance(node, int) else group)
        self._model = model
        self.tree.display(model, chosen)
        self.advice = classes_worth_a_look(model, _MOST_ADVICE)
        rows = [(model.classes[each.number].name, each.reason) for each in self.advice]
        self.worth_a_look.fill(rows or [("", "None: every class is in the group that suits it.")])
        self._enable()

    def drop(self, classes: bool, onto: Node) -> None:
        target = self._classes([onto])[0]
        if classes:
            self._move_classes(self._model.classes[target].group)
        elif strokes := self.gallery.chosen():
            self._edit("Move strokes", lambda model: editing.move_strokes(model, strokes, target))

    def _classes(self, nodes: list[Node]) -> list[int]:
        """Those chosen, and those of the chosen groups; the largest first."""
        own = [i for i, c in enumerate(self._model.classes) if i in nodes or c.group in nodes]
        return sorted(own, key=lambda number: -self._model.classifier.sizes[number])

    def _show_strokes(self) -> None:
        self.gallery.display(self._model, self._classes(self.tree.chosen()))
        self._enable()

    def _advised(self) -> list[ClassAdvice]:
        return [self.advice[row] for row in self.worth_a_look.chosen() if row < len(self.advice)]

    def _show_advised(self) -> None:
        for advice in self._advised():
            self.tree.clearSelection()
            self.tree.setCurrentItem(self.tree.items[advice.number])
        self._enable()

    def _take(self, advice: list[ClassAdvice]) -> None:
        def move(model: StrokesModel) -> StrokesModel:
            for group in dict.fromkeys(each.group for each in advice):
                moved = [each.number for each in advice if each.group == group]
                model = editing.move_classes(model, moved, group)
            return model

        self._edit("Move classes", move)

    def _enable(self) -> None:
        self.take.setEnabled(bool(self._advised()))
        self.take_all.setEnabled(bool(self.advice))
        chosen = self.tree.chosen()
        for single in (self.rename, self.split):
            single.setEnabled(len(chosen) == 1)
        self.merge.setEnabled(len(chosen) > 1 and len(set(map(type, chosen))) == 1)
        self.regroup.setEnabled(bool(chosen))
        for needing in (self.reclass, self.found):
            needing.setEnabled(bool(self.gallery.chosen()))

    def _rename(self) -> None:
        (node,) = self.tree.chosen()
        old = node if isinstance(node, str) else self._model.classes[node].name
        name, accepted = QInputDialog.getText(self, "Name", "Name:", text=old)
        if accepted and name != old and isinstance(node, str):
            self._edit("Name group", lambda model: editing.rename_group(model, old, name))
        elif accepted and name != old and isinstance(node, int):
            self._edit("Name class", lambda model: editing.rename_class(model, node, name))

    def _merge(self) -> None:
        chosen = self.tree.chosen()
        if groups := [node for node in chosen if isinstance(node, str)]:
            self._edit("Merge groups", lambda model: editing.merge_groups(model, groups, groups[0]))
        else:
            self._edit("Merge classes", lambda m: editing.merge_classes(m, self._classes(chosen)))

    def _split(self) -> None:
        (node,) = self.tree.chosen()
        if isinstance(node, str):
            self._edit("Split group", lambda model: editing.split_group(model, node))
        else:
            self._edit("Split class", lambda model: editing.split_class(model, node))

    def _regroup(self) -> None:
        groups = sorted(self._model.classifier.groups)
        name, accepted = QInputDialog.getItem(self, "To Group", "A group, or a new name:", groups)
        if accepted:
            self._move_classes(name)

    def _move_classes(self, group: str) -> None:
        moved = self._classes(self.tree.chosen())
        if any(self._model.classes[number].group != group for number in moved):
            self._edit("Move classes", lambda model: editing.move_classes(model, moved, group))

    def _reclass(self) -> None:
        names = [f"{known.name}  ({known.group})" for known in self._model.classes]
        name, accepted = QInputDialog.getItem(self, "To Class", "Class:", names, editable=False)
        if accepted:
            self.drop(False, names.index(name))

    def _found(self) -> None:
        strokes = self.gallery.chosen()
        self._edit("New class", lambda model: editing.new_class(model, strokes))

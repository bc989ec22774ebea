"""The toolbar and the context menus, filled from lists of action ids."""

from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtWidgets import QComboBox, QMenu, QToolBar, QToolButton, QWidget

from hwr_studio.gui.actions import Actions
from hwr_studio.gui.choices import Choices
from hwr_studio.gui.labels import tooltip
from hwr_studio.language.names import LANGUAGES, NO_LANGUAGE


def _fill(target: QMenu | QToolBar, actions: Actions, ids: str) -> None:
    for name in ids.split():
        if name == "|":
            target.addSeparator()
        else:
            target.addAction(actions[name])


def attach_context_menu(widget: QWidget, actions: Actions, ids: str) -> None:
    menu = QMenu(widget)
    _fill(menu, actions, ids)

    def show(point: QPoint) -> None:
        menu.popup(widget.mapToGlobal(point))

    widget.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
    widget.customContextMenuRequested.connect(show)


class ToolBar(QToolBar):
    def __init__(
        self, actions: Actions, ids: str, titled: tuple[str, ...], choices: Choices
    ) -> None:
        super().__init__("Tools", movable=False, iconSize=QSize(20, 20))
        self.setObjectName("tools")
        self.toggleViewAction().setVisible(False)
        _fill(self, actions, ids)
        for name in titled:
            button = self.widgetForAction(actions[name])
            assert isinstance(button, QToolButton)
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.language = QComboBox()
        self.language.setAccessibleName("Language")
        self.language.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        for code, name in (LANGUAGES | {NO_LANGUAGE: "No language"}).items():
            self.language.addItem(name, code)
        self.language.activated.connect(lambda: choices.set_language(self.language.currentData()))
        self.insertWidget(
            self.actions()[self.actions().index(actions["recognise_all"]) + 1], self.language
        )
        self._choices = choices

    def show_options(self) -> None:
        """Where a lexicon or another model is in use, the box says so instead."""
        model, lexicon = self._choices.file("model"), self._choices.file("lexicon")
        names = [path.name for path in (model, lexicon) if path]
        self.language.setPlaceholderText("Own model" if model else "Lexicon")
        self.language.setCurrentIndex(
            -1 if names else self.language.findData(self._choices.language)
        )
        self.language.setEnabled(not names)
        using = f"Reading with {' and '.join(names)}; see the Recognise menu"
        self.language.setToolTip(tooltip(using if names else "The language of the writing"))

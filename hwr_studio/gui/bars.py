"""The toolbar and the context menus, filled from lists of action ids."""

from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtWidgets import QComboBox, QMenu, QToolBar, QToolButton, QWidget

from hwr_studio.gui.actions import Actions
from hwr_studio.gui.commands.reading import ReadingCommands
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
        self, actions: Actions, ids: str, titled: tuple[str, ...], reading: ReadingCommands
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
        self.language.activated.connect(lambda: reading.set_language(self.language.currentData()))
        self.insertWidget(
            self.actions()[self.actions().index(actions["recognise_all"]) + 1], self.language
        )
        self._reading = reading

    def show_options(self) -> None:
        """A lexicon takes the language's place."""
        limited = self._reading.lexicon is not None
        self.language.setPlaceholderText("Lexicon")
        self.language.setCurrentIndex(
            -1 if limited else self.language.findData(self._reading.language)
        )
        self.language.setEnabled(not limited)
        self.language.setToolTip(
            "Recognise › No Lexicon allows any word again"
            if limited
            else "The language of the writing"
        )

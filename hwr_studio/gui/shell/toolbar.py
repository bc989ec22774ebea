"""The toolbar."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QComboBox, QToolBar, QToolButton

from hwr_studio.gui.state.choices import Choices
from hwr_studio.gui.widgets.actions import Actions
from hwr_studio.language.names import AUTO, GRAMMAR_TITLES, LANGUAGE_TITLES, LANGUAGES

_TOOLS = """open | recognise recognise_all | undo redo
    | tool_select tool_word tool_line tool_angled tool_cut tool_order tool_regions
    | zoom_out zoom_in fit_page | search review inspector train | export"""
_TITLED = ("open", "recognise", "recognise_all", "review", "inspector", "train", "export")


class ToolBar(QToolBar):
    def __init__(self, actions: Actions, choices: Choices) -> None:
        super().__init__("Tools", movable=False, iconSize=QSize(20, 20))
        self.setObjectName("tools")
        self.toggleViewAction().setVisible(False)
        actions.add_to(self, _TOOLS)
        for name in _TITLED:
            button = self.widgetForAction(actions[name])
            assert isinstance(button, QToolButton)
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.language = QComboBox()
        self.language.setAccessibleName("Language")
        self.language.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        for code, name in (LANGUAGE_TITLES | GRAMMAR_TITLES).items():
            self.language.addItem(name, code)
        self.language.insertSeparator(len(LANGUAGE_TITLES))
        self.language.setMaxVisibleItems(self.language.count())
        self.language.setMinimumWidth(self.fontMetrics().horizontalAdvance("Auto: Spanish") + 44)
        self.language.setToolTip("The language of the writing, or the kind of amounts that it is")
        self.language.activated.connect(lambda: choices.set_writing(self.language.currentData()))
        self.insertWidget(
            self.actions()[self.actions().index(actions["recognise_all"]) + 1], self.language
        )
        self._choices = choices

    def show_language(self, found: str) -> None:
        """``found`` is what the page on show was read as, if anything."""
        title = f"Auto: {LANGUAGES[found]}" if found in LANGUAGES else LANGUAGE_TITLES[AUTO]
        self.language.setItemText(self.language.findData(AUTO), title)
        self.language.setCurrentIndex(self.language.findData(self._choices.writing))

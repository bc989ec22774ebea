"""The inspector's dock and actions. pyqtgraph is slow to load, so it is filled when first shown."""

from collections.abc import Callable
from functools import cached_property, partial
from typing import TYPE_CHECKING

from hwr_studio.gui.correction.commands import WordCommands
from hwr_studio.gui.reading.commands import ReadingCommands
from hwr_studio.gui.state.services import Services
from hwr_studio.gui.widgets.actions import Action, Entries, Needs
from hwr_studio.gui.widgets.dock import Dock

if TYPE_CHECKING:
    from hwr_studio.gui.inspector.panel import InspectorPanel

#: The keys of these actions work in the letter and stroke editors too.
_MOVING = ("next_word", "back", "line_up", "line_down", "confirm_line")


class Inspector:
    def __init__(
        self,
        services: Services,
        dock: Dock,
        reading: ReadingCommands,
        words: WordCommands,
        leave: Callable[[], object],
    ) -> None:
        """``leave`` takes the focus from an editor."""
        self._services, self._dock = services, dock
        self._reading, self._words, self._leave = reading, words, leave
        dock.visibilityChanged.connect(lambda shown: shown and self.panel)

    def actions(self) -> Entries:
        return [
            Action("inspector", "I&nspect", self._dock.toggle, "Ctrl+I", Needs.PAGE,
                   icon="inspect", checked=self._dock.isVisible),
            Action("letters", "Edit &Letter Cuts", partial(self.edit, False), "Ctrl+E", Needs.WORD),
            Action("strokes", "Edit &Strokes", partial(self.edit, True), "Ctrl+Shift+E",
                   Needs.WORD),
        ]  # fmt: skip

    def edit(self, strokes: bool) -> None:
        """Edit the selected word's strokes, or else its letters."""
        self._dock.open()
        self.panel.start_editing(strokes)

    @cached_property
    def panel(self) -> "InspectorPanel":
        from hwr_studio.gui.inspector.panel import InspectorPanel

        session, choices = self._services.session, self._services.choices
        actions = self._services.actions
        panel = InspectorPanel(session, choices, self._reading, actions["classes"].trigger)
        for editor in (panel.letters.editor, panel.strokes.view):
            editor.addActions([actions[name] for name in _MOVING])
            editor.left.connect(self._leave)
            editor.entered.connect(self._words.confirm_word)
        self._dock.setWidget(panel)
        return panel

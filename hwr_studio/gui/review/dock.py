"""The review queue's dock, and the actions that open it."""

from hwr_studio.gui.review.panel import ReviewPanel
from hwr_studio.gui.widgets.actions import Action, Needs
from hwr_studio.gui.widgets.dock import Dock


class Review:
    def __init__(self, dock: Dock, panel: ReviewPanel) -> None:
        self._dock, self._panel = dock, panel
        self.doubts_action = Action(
            "review", "Re&view Doubtful Words", self._toggle, "F7", Needs.PAGE,
            icon="review", short="Review", checked=dock.isVisible,
        )  # fmt: skip
        self.lessons_action = Action(
            "lessons", "Correct the &Lines That Teach Most", self.show_lessons, "Shift+F7",
            Needs.PAGE,
        )  # fmt: skip

    def show(self) -> None:
        self._dock.open()
        self._panel.go_to_first()

    def show_lessons(self) -> None:
        self._dock.open()
        self._panel.show_lessons()

    def _toggle(self) -> None:
        self._dock.toggle()
        self._panel.go_to_first()

"""The training's dock and action. pyqtgraph is slow to load, so it is filled when first shown."""

from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING

from hwr_studio.gui.reading.commands import ReadingCommands
from hwr_studio.gui.state.services import Services
from hwr_studio.gui.training.run import Training
from hwr_studio.gui.widgets.actions import Action, Needs
from hwr_studio.gui.widgets.dock import Dock

if TYPE_CHECKING:
    from hwr_studio.gui.training.panel import TrainingPanel


class Trainer:
    def __init__(
        self,
        services: Services,
        dock: Dock,
        training: Training,
        reading: ReadingCommands,
        show_lessons: Callable[[], object],
    ) -> None:
        self._services, self._dock, self._training = services, dock, training
        self._read_again, self._show_lessons = reading.read_unconfirmed, show_lessons
        self.action = Action(
            "train", "&Train", dock.toggle, "F9", Needs.PAGE, icon="train", checked=dock.isVisible
        )
        dock.visibilityChanged.connect(lambda shown: shown and self.panel)
        training.finished.connect(self._report)

    @cached_property
    def panel(self) -> "TrainingPanel":
        from hwr_studio.gui.training.panel import TrainingPanel

        session, choices = self._services.session, self._services.choices
        panel = TrainingPanel(
            session, choices, self._training, self._read_again, self._show_lessons
        )
        self._dock.setWidget(panel)
        return panel

    def _report(self) -> None:
        """In the banner, if the dock is not there to tell."""
        services, outcome = self._services, self._training.outcome
        if not outcome or self._dock.in_sight:
            return
        if self._training.model == services.choices.model:
            message = f"{outcome.summary} The new model is in use."
            services.banner.offer(message, "Read Unconfirmed Words Again", self._read_again)
        else:
            message = f"{outcome.summary} The new model is not in use."
            services.banner.offer(message, "Models…", services.actions["models"].trigger)

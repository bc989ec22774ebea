"""The choices within the method, and the two presets."""

from dataclasses import dataclass, replace

from hwr_studio.engines.frames.coding import ALIGNED


@dataclass(frozen=True)
class Settings:
    """The defaults here are the paper's."""

    inputs: int = 161  # or 64, without the feature points
    graded: bool = False  # a bin holds the length of stroke near it, and is not just full or empty
    aligned: float = ALIGNED  # how near to a bin's angle a segment must be to fill that bin alone
    pitched: bool = False  # frames are wider in a word whose strokes stand further apart
    context: int = 0  # frames on each side that the network is shown too
    feedback: int = 40
    rectified: bool = False  # feedback units that are zero or linear, and not sigmoid
    delay: int = 2  # frames
    networks: int = 1  # every second one reads from right to left
    squared_error: bool = True  # or else cross-entropy
    priors: str = "weight"  # weigh the error of rare letters up, or "divide" the outputs by them
    labels: str = "auto"  # retrain on the network's own alignment, or keep them "equal"
    states: int = 4  # in each letter's duration model
    letter_durations: bool = False  # a duration model for each letter, and not one for all
    learning: str = "delta-bar-delta"  # on the whole set at once, or "adam" on distorted batches

    def can_go_on_from(self, other: "Settings") -> bool:
        """Whether networks that were trained with the ``other`` settings suit these."""
        free = {name: getattr(self, name) for name in ("labels", "priors", "states", "aligned")}
        return self.learning == "adam" and replace(other, **free) == self


PRESETS = {
    "default": Settings(
        graded=True,
        pitched=True,
        context=1,
        feedback=224,
        rectified=True,
        delay=3,
        networks=2,
        squared_error=False,
        priors="divide",
        letter_durations=True,
        learning="adam",
    ),
    "paper": Settings(),
}

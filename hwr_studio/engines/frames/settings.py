"""The choices within the method, and the two presets."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Settings:
    """The defaults here are the paper's."""

    inputs: int = 161  # or 64, without the feature points
    graded: bool = False  # a bin holds the length of stroke near it, and is not just full or empty
    context: int = 0  # frames on each side that the network is shown too
    feedback: int = 40
    delay: int = 2  # frames
    networks: int = 1  # every second one reads from right to left
    squared_error: bool = True  # or else cross-entropy
    priors: str = "weight"  # weigh the error of rare letters up, or "divide" the outputs by them
    labels: str = "auto"  # retrain on the network's own alignment, or keep them "equal"
    states: int = 4  # in each letter's duration model
    letter_durations: bool = False  # a duration model for each letter, and not one for all
    learning: str = "delta-bar-delta"  # on the whole set at once, or "adam" on distorted batches


PRESETS = {
    "default": Settings(
        graded=True,
        context=2,
        feedback=96,
        delay=3,
        networks=4,
        squared_error=False,
        priors="divide",
        letter_durations=True,
        learning="adam",
    ),
    "paper": Settings(),
}

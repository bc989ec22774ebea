"""The choices within the method, and the two presets."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Settings:
    """The defaults here are the paper's, or where it gives none, what suited its method best."""

    deslant: bool = False
    dots_apart: bool = True  # or a dot, accent or bar is part of the stroke under it
    #: Measure the distance along learnt axes, of size and place as well as of slopes.
    learnt_distance: bool = False
    #: A stroke costs its group's improbability, and not its rank; penalties are learnt, and flat.
    likelihoods: bool = False
    copies: int = 0  # distorted words to learn from, at most, besides the real ones
    classes: int = 240  # at most
    groups: int = 36
    #: With ranks, a letter keeps the sequences that tell of it this well (see ``letters``). With
    #: 0, as in models of format 1, it keeps its commonest nine tenths.
    least_telling: float = 0.2
    list_length: int = 0  # of a stroke's ranked groups, or 0 for the full list
    binding_penalty: float = 4.0
    letter_penalty: float = 5.0
    position_penalty: float = 3.0  # for each step from the position that a sequence asks for


def cuts_alike(one: Settings, other: Settings) -> bool:
    """Whether a word has the same strokes under both."""
    return (one.deslant, one.dots_apart) == (other.deslant, other.dots_apart)


PRESETS = {
    "default": Settings(
        deslant=True,
        dots_apart=False,
        learnt_distance=True,
        likelihoods=True,
        copies=3000,
        groups=60,
        position_penalty=0.1,
    ),
    "paper": Settings(),
}

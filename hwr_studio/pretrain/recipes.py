"""What each shipped reader is trained on."""

from collections.abc import Mapping
from dataclasses import dataclass

KURRENT_SETS = ("senate", "lucerne", "leopold")


@dataclass(frozen=True)
class Recipe:
    name: str
    title: str
    #: How much more often a set's real lines are drawn than their writers' number would have it.
    boosts: Mapping[str, float]
    other_boost: float
    #: Of the text of synthetic lines, and how much of that is a register's entries.
    languages: Mapping[str, float]
    entry_share: float
    #: Shares of the lines: real, excerpts of those, and by archive those drawn in fonts.
    #: The rest are spliced.
    real_share: float
    excerpt_share: float
    fonts: Mapping[str, float]
    #: The sets that are cut into letters, if not all; and how many characters of each writer.
    spliced_sets: tuple[str, ...]
    cut_characters: int
    wobble: float  # how much real hands are warped
    wear: float  # how often lines are blotted, ruled, blurred and so on
    batch_columns: int  # a line has about 440
    dropout: float

    def boost(self, collection: str) -> float:
        return self.boosts.get(collection, self.other_boost)

    def splices(self, collection: str) -> bool:
        if self.spliced_sets:
            return collection in self.spliced_sets
        return self.boost(collection) > 0


WESTERN_RECIPE = Recipe(
    "western",
    "Western handwriting",
    # English and the older hands are scarce. The terms of `senate` keep it out of this model.
    boosts={"hooker": 1.8, "stanford1905": 3.0, "breta": 1.2, "congress": 1.7, "digits": 0.25}
    | {"romance": 2.2, "cremma17": 2.2, "cremma18": 1.3, "bronod": 1.8, "htrogene": 2.4}
    | {"dhsd": 0.65}
    | dict.fromkeys(KURRENT_SETS, 0.0),
    other_boost=1.0,
    languages={"en": 0.64, "de": 0.08, "es": 0.06, "it": 0.13, "fr": 0.09},
    entry_share=0.18,
    real_share=0.43,
    excerpt_share=0.2,
    fonts={"fonts": 0.11, "fonts-print": 0.02},
    spliced_sets=(),
    cut_characters=15000,
    # It reads its training lines hardly better than others, so more distortion only slows it.
    wobble=0.7,
    wear=0.5,
    batch_columns=14000,
    dropout=0.04,
)

KURRENT_RECIPE = Recipe(
    "kurrent",
    "German Kurrent",
    # Names, Latin words and figures are in Latin letters even on a Kurrent page.
    boosts={"senate": 1.0, "lucerne": 0.7, "leopold": 0.35}
    | {"tables1902": 0.06, "dhsd": 0.015, "lectaurep_rep": 0.012},
    other_boost=0.008,
    languages={"de": 1.0},
    entry_share=0.45,
    real_share=0.5,
    excerpt_share=0.0,
    fonts={"fonts-kurrent": 0.1, "fonts": 0.06, "fonts-print": 0.01, "fonts-fraktur": 0.04},
    spliced_sets=("senate", "lucerne"),
    cut_characters=30000,
    wobble=1.35,  # its few hands must stand for many
    wear=1.0,
    batch_columns=7000,
    dropout=0.1,
)

RECIPES = {recipe.name: recipe for recipe in (WESTERN_RECIPE, KURRENT_RECIPE)}

"""A trained strokes model, and its file."""

import io
import unicodedata
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from functools import cached_property

import numpy as np

from hwr_studio.arrays import Floats, Ints, Mask
from hwr_studio.engines.model_file import ModelFile
from hwr_studio.engines.strokes import letters
from hwr_studio.engines.strokes.classes import Classifier, Samples, StrokeClass
from hwr_studio.engines.strokes.features import SIDE, SLOPE_FEATURES
from hwr_studio.engines.strokes.letters import Descriptions, LetterEdits, Sequence
from hwr_studio.engines.strokes.settings import Settings

_ARRAYS = "arrays.npz"
_FORMAT_1 = {"least_telling": 0.0}  # the settings that its files lack


def evened(features: Floats) -> Floats:
    """The roots of the counts, whose spread then does not grow with their size."""
    features = features.astype(np.float32)
    return np.hstack([np.sqrt(features[:, :SLOPE_FEATURES]), features[:, SLOPE_FEATURES:]])


def letter_of(character: str) -> str:
    """A capital is one more way to write its letter."""
    return character.lower()[0]


@dataclass(frozen=True, eq=False)
class StrokesModel:
    settings: Settings
    alphabet: str
    words: tuple[str, ...]  # the lexicon to use when none is given
    axes: Floats  # [features, axes] of the learnt distance
    classes: tuple[StrokeClass, ...]
    samples: Samples
    missed: Floats  # the share of each letter's examples that had no stroke of their own
    letter_edits: Mapping[str, LetterEdits] = field(default_factory=dict)
    edited: bool = False  # the operator has changed something, which retraining must keep
    stocked: bool = False  # it is the shipped model, or was begun from it

    def points(self, features: Floats) -> Floats:
        if self.settings.learnt_distance:
            return evened(features) @ self.axes
        return features[:, :SLOPE_FEATURES].astype(np.float32)

    @cached_property
    def classifier(self) -> Classifier:
        return Classifier(self.settings, self.classes, self.samples)

    @cached_property
    def letters(self) -> dict[str, list[Sequence]]:
        proposed = letters.propose(self.alphabet, self.samples, self.classifier, self.settings)
        return letters.edited(proposed, self.letter_edits, self.classifier.groups)

    @cached_property
    def descriptions(self) -> Descriptions:
        return Descriptions(self.letters, self.classifier.groups, self.settings)

    def spell(self, text: str) -> list[int]:
        """Each character's place in ``letters``. After those come an unknown letter and a space."""
        known, spelling = self._letter_numbers, []
        for letter in map(letter_of, text):
            bare = unicodedata.normalize("NFKD", letter)[0]
            unknown = len(known) + (not letter.isalnum())
            spelling.append(known.get(letter, known.get(bare, unknown)))
        return spelling

    def class_called(self, name: str) -> int | None:
        named = [i for i, known in enumerate(self.classes) if known.name == name]
        return next(
            iter(named or [i for i, c in enumerate(self.classes) if name in c.former]), None
        )

    def members(self, number: int) -> Ints:
        """The shown strokes of a class, the most typical first."""
        shown = self.samples.shown
        own = np.flatnonzero(self.samples.classes[shown] == number)
        apart = self.samples.points[shown[own]] - self.classifier.means[number]
        return own[np.abs(apart / self.classifier.deviations[number]).sum(1).argsort()]

    def image(self, stroke: int) -> Mask:
        return np.unpackbits(self.samples.images[stroke], count=SIDE**2).reshape(SIDE, SIDE) > 0

    @cached_property
    def _letter_numbers(self) -> dict[str, int]:
        return {letter: number for number, letter in enumerate(self.letters)}

    def to_file(self) -> ModelFile:
        buffer = io.BytesIO()
        arrays = vars(self.samples) | {"axes": self.axes, "missed": self.missed}
        arrays["points"] = self.samples.points.astype(np.float16)
        np.savez(buffer, allow_pickle=False, **arrays)
        details = {
            "settings": asdict(self.settings),
            "alphabet": self.alphabet,
            "words": self.words,
            "classes": [asdict(known) for known in self.classes],
            "letter_edits": dict(self.letter_edits),
            "edited": self.edited,
            "stocked": self.stocked,
        }
        return ModelFile("strokes", details, {_ARRAYS: buffer.getvalue()})

    @classmethod
    def from_file(cls, file: ModelFile) -> "StrokesModel":
        """Raises ValueError if the file does not hold a whole model."""
        details = file.details
        try:
            arrays = file.arrays(_ARRAYS)
            axes, missed = arrays.pop("axes"), arrays.pop("missed")
            model = cls(
                Settings(**_FORMAT_1 | details["settings"]),
                str(details["alphabet"]),
                tuple(map(str, details["words"])),
                axes,
                tuple(
                    StrokeClass(str(c["name"]), str(c["group"]), tuple(c["former"]), c["by_hand"])
                    for c in details["classes"]
                ),
                Samples(**arrays | {"points": arrays["points"].astype(np.float32)}),
                missed,
                {letter: _edits(*both) for letter, both in details["letter_edits"].items()},
                bool(details["edited"]),
                bool(details.get("stocked")),
            )
            model._try_out()
        except Exception as error:  # a zip, its arrays and their shapes each fail in their own way
            raise ValueError("its classes and letters do not fit together") from error
        return model

    def _try_out(self) -> None:
        samples = self.samples
        positions = samples.positions[samples.shown[-1:]]
        ranking = self.classifier.rank(
            self.points(samples.features[-1:]), positions, np.array([-1])
        )
        self.descriptions.spans(ranking.group_scores, positions)
        self.image(len(samples.shown) - 1)
        whole = len(self.missed) == len(self.alphabet) and len(samples.pinned) == len(samples.shown)
        if not (whole and self.words and np.isfinite(ranking.distances).all()):
            raise ValueError


def _edits(added: list[list[list[str]]], removed: list[list[str]]) -> LetterEdits:
    sequences = (Sequence(tuple(row[0]), tuple(map(int, row[1]))) for row in added)
    return LetterEdits(tuple(sequences), tuple(map(tuple, removed)))

"""What is asked of a training run, what it reports as it goes, and how it came out."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from hwr_studio.engines.model_file import ModelFile
from hwr_studio.language.names import AUTO

PRESET_NAMES = ("default", "paper")


@dataclass(frozen=True)
class Plan:
    engine: str = "neural"
    #: The model in use, or None for the shipped one. The new one is compared with it. If the engine
    #: is the same, a neural or frames model goes on from it and a strokes model keeps its edits.
    model: Path | None = None
    lexicon: tuple[str, ...] = ()
    language: str = AUTO
    minutes: float | None = None
    seed: int = 0
    preset: str = "default"
    changes: Mapping[str, Any] = field(default_factory=dict)  # to the preset
    name: str = ""
    afresh: bool = False  # compare with ``model``, but take nothing from it
    unconfirmed: bool = False  # in a project, learn from the sure words of unconfirmed lines too
    grammar: str | None = None  # under which the errors on worded amounts are measured
    hold_out: bool = True  # without validation text, set some of the truth aside


class Point(NamedTuple):
    curve: str  # "loss", or "error" in percent
    seconds: float
    value: float


@dataclass(frozen=True)
class Outcome:
    file: ModelFile
    learnt: str  # from how much, in words
    held_out: str  # and measured on how much; empty if on nothing
    measure: str  # "character errors" or "word errors"
    before: float | None  # percent
    after: float | None
    telling: bool = True  # whether enough was held out for those two to mean anything
    on_other_writing: tuple[float, float] | None = None  # character errors, before and after
    layout: str = ""  # what became of the layout; with nothing else ``learnt``, it is better

    @property
    def no_worse(self) -> bool:
        """Whether it is known to be."""
        if self.before is None or self.after is None:
            return not self.learnt
        return self.telling and self.after <= self.before

    @property
    def summary(self) -> str:
        if not self.learnt:
            return self.layout
        parts = [f"Learnt from {self.learnt}."]
        if self.after is None:
            parts.append("None was held out, so its errors are unknown.")
        else:
            before = "" if self.before is None else f"{self.before:.1f}% before, "
            measured = f"{self.measure.capitalize()} on {self.held_out} held out"
            parts.append(f"{measured}: {before}{self.after:.1f}% after.")
            if not self.telling:
                parts.append(
                    "Those are too few different and new words to tell whether it is better."
                )
        if self.on_other_writing:
            was, now = self.on_other_writing
            parts.append(
                f"On a distorted sample in another hand: {was:.1f}% before, {now:.1f}% after."
            )
        return " ".join([*parts, self.layout]).strip()

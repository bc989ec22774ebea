"""A word: what an engine proposed for a box, and what a person made of it."""

import re
import unicodedata
from dataclasses import dataclass, replace
from enum import Enum
from typing import NamedTuple

from hwr_studio.document.carried import Carried
from hwr_studio.document.geometry import Angled, Axes, Box, Outline

#: A proposed word with less confidence than this is shown as doubtful.
DOUBTFUL_BELOW = 0.6
#: The text of a word that is marked as illegible.
GAP = "[…]"
_CONTROLS = re.compile("[\0-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\ud800-\udfff]")  # but for spaces


def clean_text(text: str) -> str:
    """Text as the document holds it: NFC, with single spaces and no control characters."""
    return " ".join(unicodedata.normalize("NFC", _CONTROLS.sub("", text)).split())


class Reading(NamedTuple):
    text: str
    confidence: float


class Status(Enum):
    PROPOSED = "proposed"  # as an engine read it
    TYPED = "typed"  # entered by a person, or taken from a transcript, and not yet confirmed
    CONFIRMED = "confirmed"  # the engine was right
    CORRECTED = "corrected"  # confirmed with another text


class StrokeCut(NamedTuple):
    """A line between two strokes: a point on it, and its lean to the right in pixels a row."""

    x: float
    y: float
    slant: float


#: In place of a letter, says that a stroke only joins letters.
BINDING_LABEL = "~"


class StrokeLabel(NamedTuple):
    """What a person said of the stroke at a point."""

    x: float
    y: float
    stroke_class: str = ""
    letter: str = ""


class Tuning(NamedTuple):
    """What a person set in the inspector, in place of what would be measured."""

    lines: tuple[float, float] | None = None  # the page's rows of the half line and the base line
    slant: float | None = None
    threshold: float | None = None
    stroke_cuts: tuple[StrokeCut, ...] | None = None
    stroke_labels: tuple[StrokeLabel, ...] = ()


UNTUNED = Tuning()


class Letters(NamedTuple):
    """Letter cuts that a person made, in the form of ``Word.cuts`` and ``Word.slant``."""

    cuts: tuple[int, ...]
    slant: float


class Mark(NamedTuple):
    """A tag on some of a word's letters, or on all of them if ``end`` is None.

    A mark over a run of words stands on each of them, and all but the first are ``continued``.
    """

    kind: str
    start: int = 0
    end: int | None = None
    continued: bool = False
    attributes: tuple[tuple[str, str], ...] = ()

    @property
    def value(self) -> str:
        """An expansion, the form of a name for the index, or a note."""
        return dict(self.attributes).get("value", "")

    def end_in(self, text: str) -> int:
        return len(text) if self.end is None else min(self.end, len(text))


@dataclass(frozen=True, slots=True)
class Word:
    """What an engine proposed for a box, and apart from that, what a person made of it.

    ``cuts`` are the x positions, at the box's middle height, of the edges of the letters of the
    best reading: one more than it has letters. They lean right by ``slant`` pixels a row.

    A word of a line at an angle is ``angled``. Its cuts and tuning are then along that line's
    axes, and ``box`` is the upright box around it. ``levelling`` takes it there and back.
    """

    box: Box
    readings: tuple[Reading, ...] = ()
    cuts: tuple[int, ...] = ()
    slant: float = 0.0
    typed: str | None = None
    confirmed: bool = False
    drawn: bool = False  # a person placed the box
    flagged: bool = False  # its transcript fits the ink poorly, or its figures differ
    tuning: Tuning = UNTUNED
    letters: Letters | None = None
    grammar: str = ""  # of worded amounts, if it was read as one
    figures: str = ""  # the same amount in figures, as a person gave it
    angled: Angled | None = None
    marks: tuple[Mark, ...] = ()
    carried: Carried | None = None

    @property
    def outline(self) -> Outline:
        return self.angled.outline if self.angled else self.box.corner_pixels

    @property
    def axes(self) -> Axes | None:
        return self.angled.axes if self.angled else None

    @property
    def level_box(self) -> Box:
        """The box that its cuts and tuning go by."""
        return self.angled.box if self.angled else self.box

    @property
    def proposed(self) -> str:
        return self.readings[0].text if self.readings else ""

    @property
    def text(self) -> str:
        return self.proposed if self.typed is None else self.typed

    @property
    def confidence(self) -> float:
        if self.confirmed:
            return 1.0
        return next((r.confidence for r in self.readings if r.text == self.text), 0.0)

    @property
    def sureness(self) -> float:
        """For putting words in the order in which they need checking."""
        return 0.0 if self.flagged else 0.9 if self.status is Status.TYPED else self.confidence

    @property
    def rivals(self) -> list[str]:
        """The other readings that have any chance, while the word is not confirmed."""
        others = () if self.confirmed else self.readings
        return [r.text for r in others if r.confidence > 0 and r.text != self.text]

    @property
    def status(self) -> Status:
        if self.confirmed:
            return Status.CONFIRMED if self.text == self.proposed else Status.CORRECTED
        return Status.PROPOSED if self.typed is None else Status.TYPED

    @property
    def doubtful(self) -> bool:
        if self.status is Status.PROPOSED:
            return self.flagged or self.confidence < DOUBTFUL_BELOW
        return self.flagged and not self.confirmed

    @property
    def touched(self) -> bool:
        """Whether a person has worked on this word, which puts it out of any engine's reach."""
        written = self.typed is not None or self.confirmed or self.figures != ""
        return written or self.placed_by_hand or bool(self.marks)

    @property
    def teaches(self) -> bool:
        """Whether a model may take its text for the truth."""
        unsure = self.text == GAP or any(m.kind in ("illegible", "unclear") for m in self.marks)
        return self.confirmed and not unsure

    @property
    def placed_by_hand(self) -> bool:
        """Whether it must be read in its own box, and not as part of its line."""
        return self.drawn or self.tuning != UNTUNED

    @property
    def hand_letters(self) -> Letters | None:
        """A person's cuts, as long as the text has one character between each two."""
        fits = self.letters and len(self.letters.cuts) == len(self.text) + 1
        return self.letters if fits else None

    def x_after(self, letters: int) -> int:
        """The column where so many characters of the text end: a cut, or else a fair share."""
        if by_hand := self.hand_letters:
            return by_hand.cuts[letters]
        if len(self.cuts) == len(self.text) + 1:
            return self.cuts[letters]
        box = self.level_box
        return box.left + round(box.width * letters / max(len(self.text), 1))

    def with_box(self, box: Box) -> "Word":
        """The word in another box. The letters stay on their ink, and still tile the box."""
        if box == self.box:
            return self

        def tiling(cuts: tuple[int, ...], slant: float) -> tuple[int, ...]:
            shift = round(slant * (self.box.centre[1] - box.centre[1]))
            inner = (min(max(cut + shift, box.left), box.right) for cut in cuts[1:-1])
            return (box.left, *inner, box.right) if cuts else ()

        letters = self.letters and Letters(tiling(*self.letters), self.letters.slant)
        # Lines that were set for other ink would put the word out of the engine's sight.
        held = not self.tuning.lines or box.top <= sum(self.tuning.lines) / 2 <= box.bottom
        labels = tuple(mark for mark in self.tuning.stroke_labels if box.contains(mark.x, mark.y))
        tuning = self.tuning._replace(
            lines=self.tuning.lines if held else None,
            stroke_cuts=self.tuning.stroke_cuts if box.coincides(self.box) else None,
            stroke_labels=labels,
        )
        return replace(
            self, box=box, cuts=tiling(self.cuts, self.slant), letters=letters, tuning=tuning
        )

"""Page → Region → Line → Word: plain, immutable data.

A page holds its lines in one run, in reading order, and each names the region that it is in. So a
word's place is two numbers, whatever the layout; ``Page.lines_in`` gives the lines of a region.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from hwr_studio.document.carried import Carried
from hwr_studio.document.geometry import Box, Corners, Outline, Point
from hwr_studio.document.source import Source
from hwr_studio.document.tables import Address, Column, Table
from hwr_studio.document.word import (
    BINDING_LABEL,
    DOUBTFUL_BELOW,
    GAP,
    UNTUNED,
    Letters,
    Mark,
    Reading,
    Status,
    StrokeCut,
    StrokeLabel,
    Tuning,
    Word,
    clean_text,
)

#: With those of a word, so that the document's types are all imported from one place.
__all__ = [
    "BINDING_LABEL",
    "DOUBTFUL_BELOW",
    "GAP",
    "UNTUNED",
    "Fit",
    "Home",
    "Kind",
    "Letters",
    "Line",
    "Mark",
    "Page",
    "Place",
    "Reading",
    "Region",
    "Source",
    "Status",
    "StrokeCut",
    "StrokeLabel",
    "Tuning",
    "Word",
    "clean_text",
]  # fmt: skip


class Home(NamedTuple):
    """The region that a line is in, by its id, and if that is a table, the cell."""

    region: str = ""
    cell: Address | None = None


@dataclass(frozen=True, slots=True)
class Line:
    """One or more words in reading order. A line whose words are not known has a single box.

    The base line runs in the direction of the writing.
    """

    words: tuple[Word, ...]
    base_line: tuple[Point, ...] = ()
    drawn: bool = False  # a person chose which words make this line
    outline: tuple[Point, ...] = ()  # that the layout, or a PAGE or ALTO file, gave it
    home: Home = Home()  # noqa: RUF009
    carried: Carried | None = None

    @property
    def box(self) -> Box:
        return Box.around(word.box for word in self.words)

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words if word.text)

    @property
    def touched(self) -> bool:
        return self.drawn or any(word.touched for word in self.words)

    def spans(self) -> dict[int, tuple[int, int]]:
        """Where each word that has any text lies in the line's text."""
        spans, start = {}, 0
        for j, word in enumerate(self.words):
            if word.text:
                spans[j] = start, start + len(word.text)
                start += len(word.text) + 1
        return spans


class Kind(Enum):
    BODY = "body"
    MARGIN_NOTE = "margin note"
    HEADING = "heading"
    PAGE_NUMBER = "page number"
    SIGNATURE = "signature"
    STAMP = "stamp"
    PICTURE = "picture"
    TABLE = "table"
    OTHER = "other"  # one of another program's kinds, which is carried with it


@dataclass(frozen=True, slots=True)
class Region:
    """A part of a page that is read by itself. A form's field is a region with a ``field``."""

    id: str
    outline: Outline
    kind: Kind = Kind.BODY
    drawn: bool = False  # a person, a template or a file gave it; recognition leaves it as it is
    left_out: bool = False  # nothing in it is read or written out
    set_aside: tuple[Line, ...] = ()  # the lines that it had when it was left out
    table: Table | None = None
    field: Column | None = None
    carried: Carried | None = None

    @property
    def box(self) -> Box:
        return Box.through(self.outline)

    @property
    def fixed(self) -> bool:
        """Whether it holds anything of a person's, which puts it out of any engine's reach."""
        named = self.table is not None and any(column != Column() for column in self.table.columns)
        return self.drawn or self.left_out or self.field is not None or named

    def outline_of(self, cell: Address | None) -> Outline:
        return self.table.outline_of(self.table.cell(cell)) if self.table and cell else self.outline

    def column_of(self, cell: Address | None) -> Column | None:
        """What may be written there, if anything is known of it. Nothing is of a header."""
        if self.table and cell:
            return self.table.columns[cell.column] if cell.row >= self.table.header_rows else None
        return self.field


class Fit(NamedTuple):
    """How a page lies under the template that was applied to it, or why it does not."""

    template: str  # its name
    problem: str = ""  # if there is one, the page took nothing from the template
    printed: str = ""  # the blank form, as a PNG file in base 64
    lattice: tuple[Outline, ...] = ()  # where evenly spaced rows of its points lie on the page
    headings: tuple[tuple[Home, str], ...] = ()  # what is printed in header cells


class Place(NamedTuple):
    """Where a word stands on its page."""

    line: int
    word: int


@dataclass(frozen=True, slots=True)
class Page:
    """``width`` and ``height`` are those of the upright page, or 0 until its scan is read."""

    source: Source
    width: int = 0
    height: int = 0
    lines: tuple[Line, ...] = ()
    turns: int = 0  # clockwise quarter turns that set the scan upright
    recognised: bool = False
    ordered_by_hand: bool = False
    erased: tuple[Box, ...] = ()  # boxes that a person deleted; recognition leaves them empty
    language: str = ""  # that it was last read in
    corners: Corners | None = None  # by which it is cut out of its scan, before it is turned
    framed_by_hand: bool = False  # a person set its turns or corners
    regions: tuple[Region, ...] = ()  # in reading order
    estimated_error: float | None = None  # of its last reading, in percent of the characters
    read_by: str = ""  # the name of the shipped model that was chosen for it, if one was
    carried: Carried | None = None
    fit: Fit | None = None
    layout_right: bool | None = None  # what a person said of its regions and lines, if anything

    @property
    def framing(self) -> tuple[Corners | None, int]:
        return self.corners, self.turns

    @property
    def misfit(self) -> str:
        """What to tell of a page that does not fit the template that was applied to it."""
        fit = self.fit
        return f"does not fit “{fit.template}”: {fit.problem}" if fit and fit.problem else ""

    @property
    def unframed(self) -> bool:
        """Whether recognition may still cut it out and turn it."""
        return not (self.framed_by_hand or self.lines or self.erased or self.regions)

    @property
    def layout_put_right(self) -> bool:
        """Whether the layout may learn from it: a person said so, or mended or checked it."""
        if self.layout_right is not None or not self.lines:
            return bool(self.layout_right)
        mended = any(line.drawn for line in self.lines) or any(r.drawn for r in self.regions)
        return (mended and not self.fit) or all(word.confirmed for _, word in self.words())

    @property
    def text(self) -> str:
        return "".join(f"{text}\n" for line in self.lines if (text := line.text))

    def region(self, region_id: str) -> Region | None:
        return next((region for region in self.regions if region.id == region_id), None)

    def lines_in(self, region: Region) -> tuple[Line, ...]:
        return tuple(line for line in self.lines if line.home.region == region.id)

    def word(self, place: Place) -> Word:
        return self.lines[place.line].words[place.word]

    def words(self) -> Iterator[tuple[Place, Word]]:
        for i, line in enumerate(self.lines):
            for j, word in enumerate(line.words):
                yield Place(i, j), word

"""What the window and the command line know of an engine."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol, runtime_checkable

from hwr_studio.arrays import Floats
from hwr_studio.document.page import Reading, Tuning, Word
from hwr_studio.document.tables import Column
from hwr_studio.language.lexicon import Lexicon
from hwr_studio.language.names import AUTO
from hwr_studio.layout.line_image import LineImage

MOST_READINGS = 5
REJECTED = "[?]"


@dataclass(frozen=True)
class ReadingOptions:
    language: str = AUTO
    lexicon: Lexicon | None = None
    reject_below: float = 0.0  # a word with less confidence than this is read as REJECTED
    grammar: str | None = None  # each image is one worded amount; the lexicon is not used
    familiar: str = ""  # lines of the user's own confirmed text, which the language model favours
    careful: bool = False  # several views vote, and the page is read twice
    #: The values that were confirmed in each column of a project's tables, by the column's key.
    confirmed: Mapping[str, tuple[str, ...]] = field(default_factory=dict, hash=False)
    column: Column | None = None  # that the line at hand is in
    #: Is told the text of each line as it is first read, on the thread that reads.
    preview: Callable[[str], object] | None = field(default=None, compare=False)


class Engine(Protocol):
    """Words come back in the pixels of the page. Every method may be called from any thread."""

    def read_word(self, word: LineImage, options: ReadingOptions, tuning: Tuning) -> Word | None:
        """Read an image as one word, or one amount, or return None if it can be no word."""

    def align(self, line: LineImage, texts: list[str]) -> tuple[Word, ...]:
        """Place known words on a line; each one's confidence says how well it fits the ink.

        Returns nothing if the line is too short to hold them.
        """


class Weighed(NamedTuple):
    """An image, weighed against a list of words.

    Scores are log likelihood ratios that add along a line, so that the ways to part it compare.
    """

    texts: list[str]  # the best few, in order
    scores: Floats  # of those
    unlisted: float  # what a word that is not in the list is given: less than any right word's
    belief: float  # that the ink is a listed word at all, by how well the best one fits
    placed: Callable[[tuple[Reading, ...]], Word | None]  # gives it its box and letter cuts


@runtime_checkable
class ListEngine(Engine, Protocol):
    """An engine that picks words from a list. ``parting`` finds the words of a line for it."""

    @property
    def words(self) -> Sequence[str]:
        """The list that it uses when no lexicon is given."""

    def weigh_words(
        self, images: Sequence[tuple[LineImage, Tuning]], lexicon: Lexicon | None, most: int
    ) -> list[Weighed | None]:
        """None for an image that can be no word."""


class LineLook(Protocol):
    """A line that has been looked at, so that the language can be chosen before it is read."""

    @property
    def text(self) -> str:
        """A rough reading that owes nothing to any language."""

    def words(
        self, options: ReadingOptions, before: str = "", after: "LineLook | None" = None
    ) -> tuple[Word, ...]:
        """``before`` is the text of the line that it follows, and ``after`` is the next line."""

    def closer(self) -> "LineLook":
        """A slower look, for a careful reading."""


@runtime_checkable
class LineEngine(Engine, Protocol):
    """An engine that finds the words of a line itself."""

    language: str  # that it expects, where a text does not show plainly that it is another

    def get_ready(self, options: ReadingOptions) -> None:
        """Load what the first page would otherwise wait for."""

    def suited_to(self, lines: Sequence[LineImage]) -> "LineEngine":
        """The engine, or a copy of it that is set for the hand of these lines."""

    def look(self, line: LineImage) -> LineLook: ...

    def reconsidered(
        self, looks: Sequence[LineLook], first: Sequence[Sequence[Word]]
    ) -> Sequence[LineLook]:
        """Its looks at a page's lines, in the light of their ``first`` reading."""

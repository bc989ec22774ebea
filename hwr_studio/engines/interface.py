"""What the window and the command line know of an engine."""

from dataclasses import dataclass
from typing import Protocol, runtime_checkable

from hwr_studio.document.page import Tuning, Word
from hwr_studio.language.lexicon import Lexicon
from hwr_studio.layout.line_image import LineImage

MOST_READINGS = 5
REJECTED = "[?]"


@dataclass(frozen=True)
class ReadingOptions:
    language: str = "en"
    lexicon: Lexicon | None = None
    reject_below: float = 0.0  # a word with less confidence than this is read as REJECTED


class Engine(Protocol):
    """Words come back in the pixels of the page. Every method may be called from any thread."""

    def read_word(self, word: LineImage, options: ReadingOptions, tuning: Tuning) -> Word | None:
        """Read an image as one word, or return None if it can be no word."""

    def align(self, line: LineImage, texts: list[str]) -> tuple[Word, ...]:
        """Place known words on a line; each one's confidence says how well it fits the ink.

        Returns nothing if the line is too short to hold them.
        """


@runtime_checkable
class LineEngine(Engine, Protocol):
    """An engine that finds the words of a line itself. For the others, the layout does."""

    def read_line(self, line: LineImage, options: ReadingOptions) -> tuple[Word, ...]: ...

"""What the window and the command line know of an engine."""

from dataclasses import dataclass
from typing import Protocol

from hwr_studio.document.page import Word
from hwr_studio.language.lexicon import Lexicon
from hwr_studio.layout.line_image import LineImage


@dataclass(frozen=True)
class ReadingOptions:
    language: str = "en"
    lexicon: Lexicon | None = None


class Engine(Protocol):
    """Words come back in the pixels of the page. Every method may be called from any thread."""

    def read_line(self, line: LineImage, options: ReadingOptions) -> tuple[Word, ...]:
        """Find and read the words of a line."""

    def read_word(self, word: LineImage, options: ReadingOptions) -> Word | None:
        """Read an image as one word, or return None if it shows no writing."""

    def align(self, line: LineImage, texts: list[str]) -> tuple[Word, ...]:
        """Place known words on a line; each one's confidence says how well it fits the ink.

        Returns nothing if the line is too short to hold them.
        """

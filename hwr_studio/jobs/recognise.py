"""Read a page, or given boxes on it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from hwr_studio.arrays import Grey
from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Line, Page, Source, Word
from hwr_studio.engines.interface import Engine, ReadingOptions
from hwr_studio.engines.loading import load_engine
from hwr_studio.imaging.scans import load_grey
from hwr_studio.jobs.progress import Job, in_parallel
from hwr_studio.language.lexicon import read_lexicon
from hwr_studio.layout.analysis import FoundLine, analyse_page
from hwr_studio.layout.line_image import cut_out

#: A line of a character or two that the engine hardly believes is a blot or the sheet's edge.
_SCRAP_LENGTH, _SCRAP_CONFIDENCE = 2, 0.3


@dataclass(frozen=True)
class Recogniser:
    engine: Engine
    options: ReadingOptions

    @classmethod
    def load(cls, model: Path | None, language: str, lexicon: Path | None) -> "Recogniser":
        options = ReadingOptions(language, read_lexicon(lexicon) if lexicon else None)
        return cls(load_engine(model), options)

    def read_scan(self, source: Source, unit: str = "page") -> Job[Page]:
        return (yield from self.read_picture(load_grey(source), Page(source), unit))

    def read_picture(self, grey: Grey, page: Page, unit: str = "page") -> Job[Page]:
        """Read afresh the picture of ``page``, which shows a whole page, one line or one word."""
        height, width = grey.shape
        yield 0.0
        if unit == "page":
            found = yield from in_parallel(self._read_found, analyse_page(grey).lines)
            lines = [_on_page(line, grey) for line in found if not _is_scrap(line)]
        else:
            whole = Line((Word(Box(0, 0, width, height)),))
            lines = [
                line for line in (yield from self.read_boxes(grey, [whole], unit)) if line.text
            ]
        return Page(page.source, width, height, tuple(lines), page.turns, recognised=True)

    def read_boxes(self, grey: Grey, lines: Sequence[Line], unit: str) -> Job[list[Line]]:
        """Read given lines afresh: by ``line``, finding their words, or ``word`` by word."""
        read = self._read_line if unit == "line" else self._read_words
        return in_parallel(partial(read, grey), lines)

    def _read_found(self, found: FoundLine) -> Line:
        if not found.words:
            return Line(self.engine.read_line(found.image, self.options), found.base_line)
        words = (self.engine.read_word(image, self.options) for image in found.words)
        return Line(tuple(word for word in words if word), found.base_line)

    def _read_line(self, grey: Grey, line: Line) -> Line:
        image = cut_out(grey, [word.box for word in line.words], line.base_line)
        words = self.engine.read_line(image, self.options) or (Word(line.box),)
        return _on_page(replace(line, words=words), grey)

    def _read_words(self, grey: Grey, line: Line) -> Line:
        words = []
        for box in (word.box for word in line.words):
            word = self.engine.read_word(cut_out(grey, [box]), self.options) or Word(box)
            words.append(word.with_box(box))
        return replace(line, words=tuple(words))


def _is_scrap(line: Line) -> bool:
    if not any(character.isalnum() for character in line.text):
        return True
    believed = max(word.confidence for word in line.words) >= _SCRAP_CONFIDENCE
    return len(line.text) <= _SCRAP_LENGTH and not believed


def _on_page(line: Line, grey: Grey) -> Line:
    height, width = grey.shape
    return replace(line, words=tuple(w.with_box(w.box.within(width, height)) for w in line.words))

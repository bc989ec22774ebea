"""Read a page, or given boxes on it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from hwr_studio.arrays import Grey
from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Line, Page, Reading, Source, Word
from hwr_studio.engines.interface import REJECTED, Engine, LineEngine, ReadingOptions
from hwr_studio.engines.loading import load_engine, shipped_engine
from hwr_studio.imaging.scans import load_grey
from hwr_studio.jobs.progress import Job, in_parallel
from hwr_studio.language.lexicon import read_lexicon
from hwr_studio.layout.analysis import FoundLine, analyse_page
from hwr_studio.layout.line_image import LineImage, cut_out
from hwr_studio.preprocess.stages import line_slope, word_images
from hwr_studio.preprocess.word_gaps import find_words

#: A line of a character or two that the engine hardly believes is a blot or the sheet's edge.
_SCRAP_LENGTH, _SCRAP_CONFIDENCE = 2, 0.3


@dataclass(frozen=True)
class Recogniser:
    engine: Engine
    options: ReadingOptions

    @classmethod
    def load(
        cls, model: Path | None, language: str, lexicon: Path | None, reject_below: float = 0.0
    ) -> "Recogniser":
        options = ReadingOptions(language, read_lexicon(lexicon) if lexicon else None, reject_below)
        return cls(load_engine(model) if model else shipped_engine(), options)

    def read_scan(self, source: Source, unit: str = "page") -> Job[Page]:
        return (yield from self.read_picture(load_grey(source), Page(source), unit))

    def read_picture(self, grey: Grey, page: Page, unit: str = "page") -> Job[Page]:
        """Read afresh the picture of ``page``, which shows a whole page, one line or one word."""
        height, width = grey.shape
        yield 0.0
        if unit == "page":
            lines = yield from self._read_page(grey)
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

    def read_words(self, grey: Grey, page: Page, wanted: Callable[[Word], bool]) -> Job[list[Word]]:
        """Read some of a page's words afresh, each in its own box and with its own tuning."""
        parts = [
            Line(words, line_slope(grey, line))
            for line in page.lines
            if (words := tuple(filter(wanted, line.words)))
        ]
        lines = yield from self.read_boxes(grey, parts, "word")
        return [word for line in lines for word in line.words]

    def _read_page(self, grey: Grey) -> Job[list[Line]]:
        layout = analyse_page(grey)
        if sheet := layout.sheet:
            lines = yield from in_parallel(
                partial(self._read_row, grey, sheet.single_words), sheet.rows
            )
        else:
            lines = yield from in_parallel(partial(self._read_found, grey), layout.lines)
        if sheet and sheet.single_words:
            return [line for line in lines if line.text]
        return [line for line in lines if not _is_scrap(line)]

    def _read_found(self, grey: Grey, found: FoundLine) -> Line:
        return self._read_image(grey, found.image, Line((), found.base_line))

    def _read_row(self, grey: Grey, single_words: bool, boxes: Sequence[Box]) -> Line:
        """The words of a sheet's row owe nothing to each other, not even a base line."""
        read = self._read_words if single_words else self._read_line
        alone = (Line((Word(box.within(*grey.shape[::-1])),)) for box in boxes)
        return Line(tuple(word for line in alone for word in read(grey, line).words))

    def _read_line(self, grey: Grey, line: Line) -> Line:
        image = cut_out(grey, [word.box for word in line.words], line.base_line)
        read = self._read_image(grey, image, line)
        return read if read.words else replace(line, words=(Word(line.box),))

    def _read_image(self, grey: Grey, image: LineImage, line: Line) -> Line:
        """``line`` with the words that its image shows."""
        if not isinstance(self.engine, LineEngine):
            boxes = (box.within(*grey.shape[::-1]) for box in find_words(image))
            return self._read_words(grey, replace(line, words=tuple(map(Word, boxes))))
        words = self.engine.read_line(image, self.options)
        return replace(
            line,
            words=tuple(self._judged(w.with_box(w.box.within(*grey.shape[::-1]))) for w in words),
        )

    def _read_words(self, grey: Grey, line: Line) -> Line:
        words = []
        for asked, image in zip(line.words, word_images(grey, line), strict=True):
            word = self.engine.read_word(image, self.options, asked.tuning) or Word(asked.box)
            words.append(self._judged(word.with_box(asked.box)))
        return replace(line, words=tuple(words))

    def _judged(self, word: Word) -> Word:
        if word.readings and word.confidence < self.options.reject_below:
            return replace(
                word, readings=(Reading(REJECTED, word.confidence), *word.readings), cuts=()
            )
        return word


def _is_scrap(line: Line) -> bool:
    text = " ".join(
        word.readings[word.proposed == REJECTED].text for word in line.words if word.readings
    )
    if not any(character.isalnum() for character in text):
        return True
    believed = max(word.confidence for word in line.words) >= _SCRAP_CONFIDENCE
    return len(text) <= _SCRAP_LENGTH and not believed

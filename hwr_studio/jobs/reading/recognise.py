"""A model with its options: reads a page, or given regions, lines and words on it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from hwr_studio.arrays import Grey, Picture
from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Home, Line, Page, Word
from hwr_studio.engines.interface import Engine, LineEngine, ReadingOptions
from hwr_studio.engines.loading import Model
from hwr_studio.imaging.colour import to_grey
from hwr_studio.jobs.pipeline.given_lines import as_line, as_words
from hwr_studio.jobs.pipeline.judging import estimated, finished
from hwr_studio.jobs.pipeline.page import read_page, read_regions
from hwr_studio.jobs.pipeline.reading import Read, read
from hwr_studio.jobs.progress import Job
from hwr_studio.language.names import AUTO


@dataclass(frozen=True)
class Recogniser:
    model: Model
    options: ReadingOptions

    @property
    def engine(self) -> Engine:
        return self.model.engine

    def get_ready(self) -> None:
        """Load what the first page would otherwise wait for."""
        self.model.layout  # noqa: B018
        if isinstance(self.engine, LineEngine):
            self.engine.get_ready(self.options)

    def for_page(self, page: Page) -> "Recogniser":
        """One that reads parts of a page with the model and language that were found for it."""
        options = self.options
        if options.language == AUTO and page.language:
            options = replace(options, language=page.language)
        return Recogniser(self.model.as_for(page), options)

    def read_picture(self, picture: Picture, page: Page, unit: str = "page") -> Job[Page]:
        """Read afresh the picture of ``page``, which shows a whole page, one line or one word.

        A whole page that nothing has framed yet is first cut out and set upright.
        """
        yield 0.0
        if unit == "page":
            return (yield from read_page(picture, page, self.model, self.options))
        height, width = picture.shape[:2]
        whole = Line((Word(Box(0, 0, width, height)),))
        lines = yield from self.read_boxes(to_grey(picture), [whole], unit)
        written = tuple(line for line in lines if line.text)
        return finished(Page(page.source, width, height, written, page.turns, corners=page.corners))

    def read_regions(self, picture: Picture, page: Page, homes: Sequence[Home]) -> Job[list[Line]]:
        """Find and read afresh the lines of some of a page's regions, or cells of its tables."""
        yield 0.0
        own = self.for_page(page)
        return (yield from read_regions(to_grey(picture), page, homes, own.model, own.options))

    def read_boxes(
        self, grey: Grey, lines: Sequence[Line], unit: str, page: Page | None = None
    ) -> Job[list[Line]]:
        """Read given lines afresh: by ``line``, finding their words, or ``word`` by word.

        If they are in the cells or fields of a ``page``, the types of those guide the reading.
        """
        found = [(as_words if unit == "word" else as_line)(grey, line) for line in lines]
        return _filled(lines, (yield from read(found, grey, self.model, self.options, page)))

    def read_lines(self, grey: Grey, page: Page) -> Job[Page]:
        """Read all the lines that a page has, and find their words afresh."""
        found = [as_line(grey, line) for line in page.lines]
        reading = yield from read(found, grey, self.model, self.options, page)
        return estimated(replace(page, lines=tuple(_filled(page.lines, reading))), reading)

    def read_words(self, grey: Grey, page: Page, wanted: Callable[[Word], bool]) -> Job[list[Word]]:
        """Read some of a page's words afresh, each in its own box and with its own tuning."""
        found = []
        for line in page.lines:
            if any(map(wanted, line.words)):
                whole = as_words(grey, line)
                strips = (
                    s for s, word in zip(whole.strips, line.words, strict=True) if wanted(word)
                )
                found.append(replace(whole, strips=tuple(strips)))
        own = self.for_page(page)
        reading = yield from read(found, grey, own.model, own.options)
        return [word for line in reading.lines for word in line.words]


def _filled(lines: Sequence[Line], reading: Read) -> list[Line]:
    return [
        replace(line, words=fresh.words or (Word(line.box),))
        for line, fresh in zip(lines, reading.lines, strict=True)
    ]

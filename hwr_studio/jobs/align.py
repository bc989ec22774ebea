"""Attach an existing transcript to the ink of a page."""

from dataclasses import dataclass, replace

from hwr_studio.document.page import Line, Page, Word
from hwr_studio.document.proposals import accept_page, accept_transcribed_line
from hwr_studio.document.transcript import share_out
from hwr_studio.imaging.scans import load_page, to_grey
from hwr_studio.jobs.progress import Job, in_parallel
from hwr_studio.jobs.recognise import Recogniser
from hwr_studio.layout.line_image import cut_out

#: A word whose letters fit the ink worse than this, in probability a letter, is flagged.
_POOR_FIT = 0.2


@dataclass(frozen=True)
class Alignment:
    recognised: Page | None  # if the page had to be read first
    lines: list[tuple[Line, tuple[Word, ...]]]  # each line as it was, and its transcribed words
    left_out: list[str]

    def applied_to(self, page: Page) -> Page:
        if self.recognised:
            page = accept_page(page, self.recognised)
        for asked, words in self.lines:
            page = accept_transcribed_line(page, asked, words)
        return page


def align_transcript(page: Page, transcript: str, recogniser: Recogniser) -> Job[Alignment]:
    grey = to_grey(load_page(page))
    recognised = None
    if not all(line.text for line in page.lines) or not page.lines:
        recognised = yield from recogniser.read_picture(grey, page)
        page = accept_page(page, recognised)
    shares = share_out(transcript, [line.text for line in page.lines])
    asked = [(line, texts) for line, texts in zip(page.lines, shares.by_line, strict=True) if texts]

    def place(item: tuple[Line, list[str]]) -> tuple[Word, ...]:
        line, texts = item
        image = cut_out(grey, [word.box for word in line.words], line.base_line)
        return tuple(
            replace(
                word.with_box(word.box.within(page.width, page.height)),
                typed=word.text,
                flagged=word.confidence < _POOR_FIT,
            )
            for word in recogniser.engine.align(image, texts)
        )

    placed = yield from in_parallel(place, asked)
    unplaced = [
        text for (_, texts), words in zip(asked, placed, strict=True) if not words for text in texts
    ]
    lines = [(line, words) for (line, _), words in zip(asked, placed, strict=True) if words]
    return Alignment(recognised, lines, shares.left_out + unplaced)

"""Attach an existing transcript to the ink of a page."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from hwr_studio.document.levelling import axes_of, level_line, word_on_page
from hwr_studio.document.page import Line, Page, Word
from hwr_studio.document.proposals import accept_page, accept_transcribed_line
from hwr_studio.document.transcript import share_out
from hwr_studio.imaging.colour import to_grey
from hwr_studio.imaging.scans import load_page
from hwr_studio.imaging.turning import level_picture
from hwr_studio.jobs.progress import Job, in_parallel
from hwr_studio.jobs.reading.recognise import Recogniser
from hwr_studio.layout.line_image import cut_out

#: A word whose letters fit the ink worse than this, in probability a letter, is flagged.
_POOR_FIT = 0.2


class Placed(NamedTuple):
    line: Line  # as it was
    words: tuple[Word, ...]
    uncovered: tuple[Word, ...]


@dataclass(frozen=True)
class Alignment:
    recognised: Page | None  # if the page had to be read first
    lines: list[Placed]
    left_out: list[str]

    def applied_to(self, page: Page) -> Page:
        if self.recognised:
            page = accept_page(page, self.recognised)
        for placed in self.lines:
            page = accept_transcribed_line(page, *placed)
        return page


def align_transcript(page: Page, transcript: str, recogniser: Recogniser) -> Job[Alignment]:
    recognised = None
    if not all(line.text for line in page.lines) or not page.lines:
        recognised = yield from recogniser.read_picture(load_page(page), page)
        page = accept_page(page, recognised)
    grey = to_grey(load_page(page))
    shares = share_out(transcript, [line.text for line in page.lines])

    def place(index: int) -> Placed:
        line = page.lines[index]
        start, stop = shares.starts.get(index, 0), shares.stops.get(index, len(line.text))
        outside = [j for j, (a, b) in line.spans().items() if b <= start or a >= stop]
        axes = axes_of(line)
        level = level_line(line, axes)
        covered = [word.box for j, word in enumerate(level.words) if j not in outside]
        picture = level_picture(grey, axes, level.box)
        words = recogniser.for_page(page).engine.align(
            cut_out(picture, covered or [level.box], level.base_line), shares.by_line[index]
        )
        typed = (
            replace(
                word_on_page(w, axes, page.width, page.height),
                typed=w.text,
                flagged=w.confidence < _POOR_FIT,
            )
            for w in words
        )
        return Placed(line, tuple(typed), tuple(line.words[j] for j in outside))

    indices = [index for index, texts in enumerate(shares.by_line) if texts]
    placed = yield from in_parallel(place, indices)
    failed = [i for i, found in zip(indices, placed, strict=True) if not found.words]
    left_out = shares.left_out + [text for index in failed for text in shares.by_line[index]]
    return Alignment(recognised, [found for found in placed if found.words], left_out)

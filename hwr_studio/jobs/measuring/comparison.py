"""Where a model goes wrong: by page, by character and by line."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

import cv2
from rapidfuzz.distance import Levenshtein

from hwr_studio.arrays import Picture
from hwr_studio.document.page import Line, Page, Source
from hwr_studio.engines.interface import LineEngine
from hwr_studio.errors import StudioError
from hwr_studio.imaging.scans import load_page
from hwr_studio.jobs.measuring.evaluate import evaluate
from hwr_studio.jobs.measuring.measures import Tally, scored_text
from hwr_studio.jobs.progress import Job, share_of
from hwr_studio.jobs.reading.reader import Reader
from hwr_studio.jobs.reading.recognise import Recogniser
from hwr_studio.jobs.sources.truth import Truth
from hwr_studio.jobs.training.material import in_lines

_WORST_LINES = 15
_PICTURE = (1400, 120)  # pixels, at most


@dataclass(frozen=True)
class WorstLine:
    title: str
    picture: Picture
    truth: str
    readings: tuple[str, ...]  # by each model


@dataclass
class Comparison:
    """Each list has an item for each model."""

    totals: list[Tally]
    by_page: dict[Source, list[Tally]] = field(default_factory=dict)
    worst: list[WorstLine] = field(default_factory=list)  # of the first model
    errors: list[StudioError] = field(default_factory=list)

    def confusions(self) -> list[Counter[tuple[str, str]]]:
        """How often each true character, or none, was read as another, or none."""
        return [
            Counter(pair for _, line, read in total.lines for pair in _confused(line.text, read))
            for total in self.totals
        ]


def compare(truths: Sequence[Truth], readers: Sequence[Reader]) -> Job[Comparison]:
    """Each known line is read in its own box, so that the layout has no part in the errors."""
    recognisers = [reader.load() for reader in readers]
    result = Comparison([Tally() for _ in readers])
    for done, truth in enumerate(in_lines(truths)):
        try:
            shares = done / len(truths), (done + 1) / len(truths)
            tallies = yield from share_of(_tallies(truth, recognisers), *shares)
        except StudioError as error:
            result.errors.append(error)
            continue
        of_page = result.by_page.setdefault(truth.page.source, [Tally() for _ in readers])
        for total, part, tally in zip(result.totals, of_page, tallies, strict=True):
            total.include(tally)
            part.include(tally)
    rows = list(zip(*(total.lines for total in result.totals), strict=True))
    for row in sorted(rows, key=lambda row: -_edits(*row[0][1:]))[:_WORST_LINES]:
        page, line, _ = row[0]
        if any(_edits(line, read) for _, _, read in row):
            readings = tuple(read for _, _, read in row)
            result.worst.append(
                WorstLine(page.source.title, _picture(page, line), line.text, readings)
            )
            yield 1.0
    return result


def _tallies(truth: Truth, recognisers: Sequence[Recogniser]) -> Job[list[Tally]]:
    tallies = []
    for done, recogniser in enumerate(recognisers):
        by_word = truth.has_word_boxes and not isinstance(recogniser.engine, LineEngine)
        job = evaluate(truth, recogniser, "word" if by_word else truth.unit)
        shares = done / len(recognisers), (done + 1) / len(recognisers)
        tallies.append((yield from share_of(job, *shares)))
    return tallies


def _edits(line: Line, read: str) -> int:
    return Levenshtein.distance(scored_text(line.text), scored_text(read))


def _confused(truth: str, read: str) -> list[tuple[str, str]]:
    truth, read = scored_text(truth), scored_text(read)
    return [
        (
            "" if edit.tag == "insert" else truth[edit.src_pos],
            "" if edit.tag == "delete" else read[edit.dest_pos],
        )
        for edit in Levenshtein.editops(truth, read)
    ]


def _picture(page: Page, line: Line) -> Picture:
    whole = load_page(page)
    left, top, right, bottom = line.box.grown(4, 4).within(whole.shape[1], whole.shape[0])
    zoom = min(1.0, _PICTURE[0] / (right - left), _PICTURE[1] / (bottom - top))
    size = max(1, round(zoom * (right - left))), max(1, round(zoom * (bottom - top)))
    return cv2.resize(whole[top:bottom, left:right], size, interpolation=cv2.INTER_AREA)

"""Find which way up a page is, and which side its lines are on, by how it reads best."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import cv2
import numpy as np

from hwr_studio.arrays import Grey, Ink, Picture
from hwr_studio.document.geometry import Box, Corners
from hwr_studio.document.page import Page
from hwr_studio.engines.loading import shipped_engine
from hwr_studio.imaging.colour import to_grey
from hwr_studio.imaging.sheet import cut_out_sheet, find_corners
from hwr_studio.layout.analysis import FoundLine, Layout, analyse_page
from hwr_studio.layout.finder import find_bands
from hwr_studio.layout.line_image import cut_out, longest_parts

_WORDS = 8  # of a sheet, that are tried
_LONG = 6  # times its height, for a line
#: Legibility is how sure the reader is of a letter, on average. Above this no other way is tried.
_PLAINLY_UPRIGHT = 0.8
_LEVEL = 0.55  # writing that runs up or down is never so legible, either way round
_HEAD_START = (0.06, -0.04, 0, -0.04)  # of the way that the page came, and of each turn from it
_ILLEGIBLE = 0.35  # a page is not turned to be read no better than this
_FEW_LETTERS = 4  # are taken to have been illegible as well, so that a scrap proves little
_FAINT = 0.6  # of the strength of the darker lines
_OUTSIDE = 0.08  # the most of the writing that cutting a sheet out may lose


@dataclass(frozen=True)
class Upright:
    page: Page  # with its corners, turns and size
    grey: Grey
    layout: Layout


def set_upright(picture: Picture, page: Page) -> Upright:
    """``picture`` shows ``page`` as it is now framed."""
    if page.corners is None and page.turns == 0:
        corners = find_corners(picture)
        if corners and _holds_the_writing(corners, to_grey(picture)):
            picture, page = cut_out_sheet(picture, corners), replace(page, corners=corners)
    grey = to_grey(picture)
    layouts, scores = {0: analyse_page(grey)}, {}
    for turns in (0, 1):
        if turns:
            layouts[1] = analyse_page(_turned(grey, 1))
        samples = _samples(layouts[turns], _turned(grey, turns))
        scores[turns] = _legibility(samples)
        if scores[turns] < _PLAINLY_UPRIGHT:
            scores[turns + 2] = _legibility([np.ascontiguousarray(s[::-1, ::-1]) for s in samples])
        if max(scores.values()) >= _LEVEL or _runs_across(layouts[0]):
            break
    turns = max(scores, key=lambda turns: scores[turns] + _HEAD_START[turns])
    turns *= scores[turns] > _ILLEGIBLE
    grey = _turned(grey, turns)
    page = replace(page, turns=(page.turns + turns) % 4, width=grey.shape[1], height=len(grey))
    return Upright(page, grey, layouts.get(turns) or analyse_page(grey))


def without_show_through(lines: Sequence[FoundLine]) -> list[FoundLine]:
    """Leave out faint lines that read better in a mirror: they are on the sheet's other side."""

    def shows_through(ink: Ink) -> bool:
        return _legibility([np.ascontiguousarray(ink[:, ::-1])]) > _legibility([ink])

    faint = _FAINT * np.percentile([line.strength for line in lines] or [0], 80)
    return [line for line in lines if line.strength > faint or not shows_through(line.image.ink)]


def _turned(grey: Grey, turns: int) -> Grey:
    return cv2.rotate(grey, turns - 1) if turns else grey


def _holds_the_writing(corners: Corners, grey: Grey) -> bool:
    """A label, or the lit part of a page, has edges too."""
    outline = np.array(corners.points, np.float32)
    inside = total = 0.0
    for band in find_bands(grey):
        middle = float(np.median(band.x)), band.level
        inside += band.length * (cv2.pointPolygonTest(outline, middle, False) > 0)
        total += band.length
    return inside >= (1 - _OUTSIDE) * total


def _runs_across(layout: Layout) -> bool:
    """Several long lines, each with no great gap, are not found across writing that runs down."""
    inked = sorted(line.image.strokes.any(0).sum() / len(line.image.ink) for line in layout.lines)
    return len(inked) >= 3 and np.median(inked) > _LONG


def _samples(layout: Layout, grey: Grey) -> list[Ink]:
    if layout.sheet:
        boxes: list[Box] = [box for row in layout.sheet.rows for box in row]
        return [cut_out(grey, [box]).ink for box in sorted(boxes, key=lambda b: -b.width)[:_WORDS]]
    return longest_parts([line.image for line in layout.lines])


def _legibility(samples: list[Ink]) -> float:
    sure, letters = shipped_engine().letters_seen(samples)
    return sure / (letters + _FEW_LETTERS)

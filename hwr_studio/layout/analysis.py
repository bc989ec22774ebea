"""From a page to the images of its lines, in reading order."""

import itertools
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial

import cv2
import numpy as np

from hwr_studio.arrays import Floats, Grey, Ink, Ints, Mask
from hwr_studio.cores import MOST_THREADS, cores
from hwr_studio.document.geometry import Point
from hwr_studio.imaging.ink import binarise, darkness, ink_strength, stands_out, stretch_contrast
from hwr_studio.imaging.rules import find_rules
from hwr_studio.layout.finder import BAND_SPREADS, Band, find_bands, usual_spread
from hwr_studio.layout.line_image import LineImage, lifted
from hwr_studio.layout.ownership import REACH, assign_strokes
from hwr_studio.layout.reading_order import lines_in_order
from hwr_studio.layout.sheets import Sheet, find_sheet

#: Pixels. Larger writing is reduced to this, which is all the detail that any engine uses.
_WORKING_SPREAD = 8.0
_WIDEST_STROKE = 3.5  # spreads
_LONGEST_SIDE = 30_000  # OpenCV's limit
_BEND = 8.0  # spreads over which a line's course is smoothed
_LEAST_HEIGHT = 1.2  # spreads
_RULE_KEPT = 1.5  # spreads
_LONG_LINE, _GRAIN_LENGTH = 70.0, 15.0  # spreads
_DARK_GROUND = 0.4  # of the brightness of the paper
_MARGIN = 6.0  # spreads of strip beyond each end of a band


@dataclass(frozen=True)
class FoundLine:
    image: LineImage
    base_line: tuple[Point, ...]
    strength: float  # how dark its strokes are, from 0 to 1


@dataclass(frozen=True)
class Layout:
    lines: tuple[FoundLine, ...] = ()
    sheet: Sheet | None = None  # in place of the lines
    skew: float = 0.0  # degrees; positive if the lines run downhill
    spread: float = 0.0  # pixels of the page


def analyse_page(grey: Grey) -> Layout:
    bands = _on_paper(find_bands(grey), grey)
    if not bands:
        return Layout()
    page_spread, skew = usual_spread(bands), _skew(bands)
    zoom = min(1.0, _WORKING_SPREAD / page_spread, _LONGEST_SIDE / sum(grey.shape))
    spread = page_spread * zoom
    dark, to_level = _level_darkness(grey, zoom, skew, spread)
    bands = [band.transformed(to_level) for band in bands]

    strokes = binarise(stretch_contrast(dark), sure=0.4, faint=0.25)
    if not stands_out(dark, strokes):
        return Layout()
    writing = strokes & ~find_rules(strokes, spread)
    to_page = cv2.invertAffineTransform(to_level)
    if not _has_long_lines(bands, spread) and (
        sheet := find_sheet(writing, bands, spread, to_page)
    ):
        return Layout((), sheet, skew, page_spread)
    lines = lines_in_order(bands, spread)
    owners = assign_strokes(writing, lines, spread)
    with ThreadPoolExecutor(min(cores(), MOST_THREADS)) as pool:
        strip = partial(_strip, dark, strokes, owners, spread, to_page)
        found = list(pool.map(strip, itertools.count(1), lines))
    # What is left of a rule, or a dash, is too flat to be writing.
    written = (line for line in found if line.image.strokes.any(1).sum() > _LEAST_HEIGHT * spread)
    return Layout(tuple(written), None, skew, page_spread)


def _on_paper(bands: list[Band], grey: Grey) -> list[Band]:
    """Without the short ones that lie on a dark border or binding, and are only its grain."""

    def paper(band: Band) -> float:
        rows = np.clip(band.y + band.spread * np.arange(-2, 3)[:, None], 0, len(grey) - 1)
        columns = np.clip(band.x, 0, grey.shape[1] - 1)
        return float(np.percentile(grey[rows.astype(int), columns.astype(int)], 60))

    least = _DARK_GROUND * paper(max(bands, key=lambda band: band.length)) if bands else 0
    return [b for b in bands if b.length > _GRAIN_LENGTH * b.spread or paper(b) >= least]


def _has_long_lines(bands: list[Band], spread: float) -> bool:
    """Then it is no sheet of words, and the search for one can be spared."""
    lengths = np.array([band.length for band in bands])
    return bool(lengths[lengths > _LONG_LINE * spread].sum() > lengths.sum() / 2)


def _skew(bands: list[Band]) -> float:
    """The median slope of the bands, in which long ones count for much more."""
    slopes = np.array([np.polyfit(band.x, band.y, 1)[0] for band in bands])
    order = slopes.argsort()
    weight = np.cumsum(np.array([band.length**2 for band in bands])[order])
    return float(np.degrees(np.arctan(slopes[order[np.searchsorted(weight, weight[-1] / 2)]])))


def _level_darkness(grey: Grey, zoom: float, skew: float, spread: float) -> tuple[Ink, Floats]:
    """The page reduced and turned level, and the affine map that takes it there."""
    size = np.maximum(1, np.round(np.array(grey.shape[::-1]) * zoom)).astype(int)
    small = cv2.resize(grey, size.tolist(), interpolation=cv2.INTER_AREA)
    dark = darkness(small, max(12, _WIDEST_STROKE * spread))
    turn = cv2.getRotationMatrix2D((0, 0), skew, 1)
    corners = turn[:, :2] @ (np.array([[0, 0], [1, 0], [0, 1], [1, 1]]) * size).T
    turn[:, 2] = -corners.min(1)
    level = cv2.warpAffine(dark, turn, np.ceil(np.ptp(corners, axis=1)).astype(int).tolist())
    zoom_x, zoom_y = size / grey.shape[::-1]
    return level, turn @ [[zoom_x, 0, zoom_x / 2 - 0.5], [0, zoom_y, zoom_y / 2 - 0.5], [0, 0, 1]]


def _strip(
    dark: Ink, strokes: Mask, owners: Ints, spread: float, to_page: Floats, number: int, line: Band
) -> FoundLine:
    left = int(np.clip(line.x[0] - _MARGIN * spread, 0, dark.shape[1] - 1))
    right = int(np.clip(line.x[-1] + _MARGIN * spread, left + 1, dark.shape[1]))
    course = line.at(np.arange(left, right))[None]
    course = cv2.GaussianBlur(course, (0, 1), _BEND * spread, borderType=cv2.BORDER_REPLICATE)[0]
    half = round(REACH * spread)
    lift = course - half
    owner = lifted(owners, left, lift, 2 * half, cv2.INTER_NEAREST)
    own = owner == number
    other = (lifted(strokes.view(np.uint8), left, lift, 2 * half, cv2.INTER_NEAREST) > 0) & ~own

    # Faded ink that the threshold missed is kept where it lies in the body of the line.
    halo = np.ones((3, 3), np.uint8)
    kept = np.zeros(own.shape, np.uint8)
    body, ends = round(2 * spread), np.array([line.x[0] - spread, line.x[-1] + spread]) - left
    kept[half - body : half + body, max(0, int(ends[0])) : max(0, int(ends[1]))] = 1
    kept &= 1 - cv2.dilate(other.view(np.uint8), halo)
    kept |= cv2.dilate(own.view(np.uint8), halo)
    # A rule is put back where it touches the writing, since letters may have lain along it.
    touched = cv2.dilate(own.view(np.uint8), np.ones((5, round(_RULE_KEPT * spread) | 1), np.uint8))
    kept |= touched & cv2.dilate((other & (owner == 0)).view(np.uint8), halo)
    strip = lifted(dark, left, lift, 2 * half, cv2.INTER_LINEAR)
    strength = ink_strength(strip * kept)
    ink = stretch_contrast(strip, strength) * kept

    inked = np.flatnonzero(kept.any(1))
    top, bottom = (inked[0], inked[-1] + 1) if inked.size else (0, 2 * half)
    placed = to_page @ [[1, 0, left], [0, 1, 0], [0, 0, 1]]
    image = LineImage(ink[top:bottom], own[top:bottom], lift + top, placed)
    x = np.linspace(line.x[0], line.x[-1], 2 + int(line.length / (3 * _BEND * spread))) - left
    base = image.page_points(x, np.full(len(x), half - top + BAND_SPREADS / 2 * line.spread))
    return FoundLine(image, tuple((round(x), round(y)) for x, y in base.T.tolist()), strength)

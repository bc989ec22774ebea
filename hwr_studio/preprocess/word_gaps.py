"""The places where a line may part into words, for engines that read one word at a time."""

import itertools
from dataclasses import dataclass

import cv2
import numpy as np

from hwr_studio.arrays import Floats, Ints
from hwr_studio.imaging.ink import pixels_of
from hwr_studio.layout.line_image import LineImage
from hwr_studio.layout.words import share_strokes
from hwr_studio.preprocess.slant import find_slant
from hwr_studio.preprocess.zones import Zones, find_zones

_FIELD_GAP = 5.0  # x-heights
_THIN = 0.6  # of the ink in a well-filled column; one with less may be a join between two words
#: The log odds that words part at a gap rise with the logarithms of its blank width and its thin
#: width, and fall with that of the line's wider gaps. Widths are in x-heights, with a little added.
_EVEN_ODDS, _BY_BLANK, _BY_THIN, _BY_OTHERS, _LITTLE = -1.0, 2.5, 3.0, -1.5, 0.15
_WIDEST_USUAL = 2.0  # x-heights; a wider gap parts words, however wide the others are
_LEAST_ODDS = -4.5
_MARK = 0.55  # x-heights; a piece that is no taller or wider is punctuation, and goes with its word
_MARGIN = 0.4  # x-heights of paper on each side of a word's image


@dataclass(frozen=True)
class Pieces:
    """A line's ink, parted at every likely gap. A word is a run of one or more pieces."""

    line: LineImage
    zones: Zones
    pixels: list[tuple[Ints, Ints]]  # x and y
    odds: Floats  # the log odds that words part after each piece but the last

    def image(self, first: int, end: int) -> LineImage:
        """The pieces from ``first`` to before ``end``, with the others wiped out."""
        x, y = np.concatenate(self.pixels[first:end], 1)
        margin = round(_MARGIN * self.zones.x_height) + 2
        left = max(int(x.min()) - margin, 0)
        part = self.line.between(left, int(x.max()) + margin + 1)
        own = np.zeros(part.ink.shape, np.uint8)
        own[y, x - left] = 1
        near = cv2.dilate(own, np.ones((margin | 1,) * 2, np.uint8))
        others = cv2.dilate(part.strokes.view(np.uint8) & ~own, np.ones((3, 3), np.uint8))
        return LineImage(part.ink * (own | near & ~others), own.view(bool), part.lift, part.to_page)


def find_fields(line: LineImage) -> list[LineImage]:
    """The stretches of a line that stand far apart, as an amount does from its figures."""
    inked = np.flatnonzero(line.strokes.any(0))
    if inked.size == 0:
        return []
    gaps = np.flatnonzero(np.diff(inked) > _FIELD_GAP * find_zones(line.strokes).x_height)
    edges = [0, *((inked[gaps] + inked[gaps + 1]) // 2).tolist(), line.ink.shape[1]]
    return [line.between(*pair) for pair in itertools.pairwise(edges)]


def find_pieces(line: LineImage) -> Pieces:
    """Gaps are measured along the slant, in the body of the line."""
    zones = find_zones(line.strokes)
    slant, unit = find_slant(line.ink, zones.x_height).slant, zones.x_height
    y, x = pixels_of(line.strokes)
    columns = np.round(x + slant * (y - zones.centre))[np.abs(y - zones.centre) <= unit / 2]
    if columns.size == 0:
        return Pieces(line, zones, [], np.zeros(0))
    places, odds = _gaps(np.bincount((columns - columns.min()).astype(int)), unit)
    edges = np.array([-np.inf, *(places + columns.min()), np.inf])
    shares = share_strokes(line, np.full(line.ink.shape[1], zones.centre), 0.4 * unit, slant, edges)
    pixels: list[tuple[Ints, Ints]] = []
    after: list[float] = []
    for (x, y), next_odds in zip(shares, [*odds, 0.0], strict=True):
        if x.size and (not pixels or max(np.ptp(x), np.ptp(y)) > _MARK * unit):
            pixels.append((x, y))
            after.append(next_odds)
        elif pixels:
            pixels[-1] = np.append(pixels[-1][0], x), np.append(pixels[-1][1], y)
            after[-1] = max(after[-1], next_odds)
    return Pieces(line, zones, pixels, np.array(after[:-1]))


def _gaps(ink: Ints, x_height: float) -> tuple[Floats, Floats]:
    """The columns and log odds of the likely gaps, given the amount of ink in each column."""
    thin = np.clip(1 - ink / (_THIN * np.percentile(ink[ink > 0], 75)), 0, 1)
    runs = np.flatnonzero(np.diff(thin > 0, prepend=False, append=False)).reshape(-1, 2)
    runs = runs[(runs[:, 0] > 0) & (runs[:, 1] < len(ink))]
    if len(runs) == 0:
        return np.zeros(0), np.zeros(0)
    values = np.stack([ink == 0, thin, thin**4, thin**4 * np.arange(len(ink))])
    totals = np.pad(values.cumsum(1), ((0, 0), (1, 0)))
    blank, width, weight, moment = totals[:, runs[:, 1]] - totals[:, runs[:, 0]]
    usual = min(np.sort(width)[-1 - len(width) // 8], _WIDEST_USUAL * x_height)
    blank, width, usual = (np.log(each / x_height + _LITTLE) for each in (blank, width, usual))
    odds = _EVEN_ODDS + _BY_BLANK * blank + _BY_THIN * width + _BY_OTHERS * usual
    likely = odds > _LEAST_ODDS
    return moment[likely] / weight[likely], odds[likely]

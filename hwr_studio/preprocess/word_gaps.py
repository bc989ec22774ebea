"""Part a line into words by its gaps alone, for engines that read one word at a time."""

import itertools

import numpy as np

from hwr_studio.arrays import Floats
from hwr_studio.document.geometry import Box
from hwr_studio.layout.line_image import LineImage
from hwr_studio.layout.words import share_strokes
from hwr_studio.preprocess.slant import find_slant
from hwr_studio.preprocess.zones import find_zones

# All in x-heights.
_NARROWEST, _WIDEST = 0.5, 1.6  # the limits of the gap that parts words
_FIELD_GAP = 5.0
_LEAST_WIDTH = 0.5  # anything narrower is punctuation, and goes with the word before it


def find_fields(line: LineImage) -> list[LineImage]:
    """The stretches of a line that stand far apart, as an amount does from its figures."""
    inked = np.flatnonzero(line.strokes.any(0))
    if inked.size == 0:
        return []
    gaps = np.flatnonzero(np.diff(inked) > _FIELD_GAP * find_zones(line.strokes).x_height)
    edges = [0, *((inked[gaps] + inked[gaps + 1]) // 2).tolist(), line.ink.shape[1]]
    return [line.between(*pair) for pair in itertools.pairwise(edges)]


def find_words(line: LineImage) -> list[Box]:
    """Gaps are measured along the slant, in the body of the line, and sorted into two kinds."""
    zones = find_zones(line.strokes)
    slant, unit = find_slant(line.ink, zones.x_height).slant, zones.x_height
    y, x = np.nonzero(line.strokes)
    upright = x + slant * (y - zones.centre)
    inked = np.unique(upright[np.abs(y - zones.centre) < 0.8 * unit].round())
    if inked.size == 0:
        return []
    gaps = np.diff(inked)
    least = np.clip(_parting(gaps[gaps > 0.1 * unit + 1] / unit), _NARROWEST, _WIDEST) * unit
    runs = np.split(inked, np.flatnonzero(gaps > least) + 1)
    edges = [
        (a[-1] + b[0]) / 2 for a, b in itertools.pairwise(runs) if np.ptp(b) > _LEAST_WIDTH * unit
    ]
    centre = np.full(line.ink.shape[1], zones.centre)
    shares = share_strokes(line, centre, 0.4 * unit, slant, np.array([-np.inf, *edges, np.inf]))
    return [line.page_box(*pixels) for pixels in shares if pixels[0].size]


def _parting(gaps: Floats) -> float:
    """Otsu's threshold between the gaps inside words and those between them."""
    gaps = np.sort(np.minimum(gaps, 1.5 * _WIDEST))
    if len(gaps) < 3:
        return 1.0
    apart = [
        k * (len(gaps) - k) * (gaps[k:].mean() - gaps[:k].mean()) ** 2 for k in range(1, len(gaps))
    ]
    best = int(np.argmax(apart))
    return float(gaps[best : best + 2].mean())

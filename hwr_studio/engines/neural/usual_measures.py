"""A page's usual size, slant and stretch, for a line whose own ink tells them badly.

A short line has too little ink to measure, and a flourish or a stray stroke makes any line seem
larger than it is. But a heading is truly larger, so the reader tries both and takes the surer.
"""

import math
from collections.abc import Sequence

import numpy as np

from hwr_studio.engines.neural.normalise import Measures, measure
from hwr_studio.engines.neural.samples import spread_out
from hwr_studio.layout.bands import weighted_median
from hwr_studio.layout.line_image import LineImage

_FEWEST_LINES, _ENOUGH_LINES = 3, 15
_ODD_SIZE, _ODD_SLANT = 0.15, 0.2  # the log of a ratio; columns a row
_SHORT = 60.0  # spreads: about a dozen letters
_OWN_SIZE = 0.25  # the share of its oddness that a line keeps


def usual_measures(lines: Sequence[LineImage]) -> Measures | None:
    """The medians by length of writing, in the page's pixels."""
    written = [lines[i] for i in spread_out(len(lines)) if lines[i].strokes.any()][:_ENOUGH_LINES]
    if len(written) < _FEWEST_LINES:
        return None
    each = np.array([measure(line.ink) for line in written])
    lengths = np.array([_length(line) for line in written]) / each[:, 0]
    each[:, 0] *= [_scale(line) for line in written]
    return Measures(*(weighted_median(values, lengths) for values in each.T))


def drawn_towards(usual: Measures, own: Measures, line: LineImage) -> Measures | None:
    """Other measures to try a line by, unless its own are to be trusted."""
    spread = usual.spread / _scale(line)
    odd = abs(math.log(own.spread / spread)) > _ODD_SIZE
    if odd or abs(own.slant - usual.slant) > _ODD_SLANT or _length(line) < _SHORT * spread:
        return usual._replace(spread=spread * (own.spread / spread) ** _OWN_SIZE)
    return None


def _length(line: LineImage) -> int:
    return int(np.count_nonzero(line.strokes.any(0)))


def _scale(line: LineImage) -> float:
    """Pixels of the page to a row of the strip."""
    return float(np.hypot(*line.to_page[:, 1]))

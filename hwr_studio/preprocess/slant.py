"""The slant of a word, from the edges of its near-vertical strokes.

The paper isolates tall strokes and compares the centroids of their halves, which fails when the
pen is thin. An edge has a direction whatever the width of the pen.
"""

from dataclasses import dataclass

import cv2
import numpy as np

from hwr_studio.arrays import Floats, Ink

#: Degrees from the upright, positive to the right. Flatter edges are joins and not strokes.
ANGLES = np.arange(-45, 66)
_PEAK_WIDTH = 7.0  # degrees


@dataclass(frozen=True)
class Slant:
    histogram: Floats  # the length of edge at each of ANGLES
    slant: float  # columns a row


def find_slant(ink: Ink, x_height: float) -> Slant:
    smooth = cv2.GaussianBlur(ink, (0, 0), max(0.8, x_height / 16))
    across, down = cv2.Scharr(smooth, -1, 1, 0), cv2.Scharr(smooth, -1, 0, 1)
    edge = np.abs(across) > 0.2 * np.abs(across).max()
    across, down = across[edge], down[edge]
    bins = np.round(np.degrees(np.arctan(down / across))).astype(int) + 90
    # Weighing by the rise of an edge, and not its length, favours tall strokes over joins.
    lengths = np.bincount(bins, np.abs(across), 181)[None].astype(np.float32)
    histogram = cv2.GaussianBlur(lengths, (0, 1), _PEAK_WIDTH)[0, ANGLES + 90]
    angle = ANGLES[histogram.argmax()] if histogram.any() else 0
    return Slant(histogram, float(np.tan(np.radians(angle))))

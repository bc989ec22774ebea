"""A page's ink, reduced and turned so that most of its lines are level."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import cv2
import numpy as np

from hwr_studio.arrays import Floats, Grey, Ink, Mask
from hwr_studio.document.geometry import Outline
from hwr_studio.imaging.ink import binarise, darkness, stands_out, stretch_contrast
from hwr_studio.imaging.resizing import resized
from hwr_studio.imaging.rules import find_rules
from hwr_studio.layout.bands import Band, usual_spread, weighted_median

#: Pixels. Larger writing is reduced to this, which is all the detail that any engine uses.
_WORKING_SPREAD = 8.0
_WIDEST_STROKE = 3.5  # spreads
_LONGEST_SIDE = 30_000  # OpenCV's limit
_STEEPEST_SKEW = 50.0  # degrees


@dataclass(frozen=True, eq=False)
class LevelPage:
    dark: Ink
    to_level: Floats  # the affine map from the page
    spread: float  # in its own pixels
    skew: float  # degrees; positive if the page's lines run downhill
    size: tuple[int, int]  # the page's width and height

    @cached_property
    def to_page(self) -> Floats:
        return cv2.invertAffineTransform(self.to_level)

    @cached_property
    def strokes(self) -> Mask:
        return binarise(stretch_contrast(self.dark), sure=0.4, faint=0.25)

    @cached_property
    def writing(self) -> Mask:
        """The strokes without the rules."""
        return self.strokes & ~find_rules(self.strokes, self.spread)

    @property
    def blank(self) -> bool:
        return not stands_out(self.dark, self.strokes)

    def on_page(self, points: Floats) -> Outline:
        mapped = np.clip(points @ self.to_page[:, :2].T + self.to_page[:, 2], 0, self.size)
        return tuple((x, y) for x, y in mapped.round().astype(int).tolist())

    def from_page(self, points: Outline | Floats) -> Floats:
        return np.asarray(points, float) @ self.to_level[:, :2].T + self.to_level[:, 2]


def level_page(grey: Grey, bands: Sequence[Band]) -> LevelPage:
    """``bands`` are in the page's pixels. With none, the writing is taken to be of a usual size."""
    page_spread = usual_spread(bands) if bands else max(2.0, max(grey.shape) / 300)
    zoom = min(1.0, _WORKING_SPREAD / page_spread, _LONGEST_SIDE / sum(grey.shape))
    spread, skew = page_spread * zoom, _skew(bands)
    size = np.maximum(1, np.round(np.array(grey.shape[::-1]) * zoom)).astype(int)
    small = resized(grey, tuple(size.tolist()), smooth=True)
    dark = darkness(small, max(12, _WIDEST_STROKE * spread))
    turn = cv2.getRotationMatrix2D((0, 0), skew, 1)
    corners = turn[:, :2] @ (np.array([[0, 0], [1, 0], [0, 1], [1, 1]]) * size).T
    turn[:, 2] = -corners.min(1)
    level = cv2.warpAffine(dark, turn, np.ceil(np.ptp(corners, axis=1)).astype(int).tolist())
    zoom_x, zoom_y = size / grey.shape[::-1]
    to_level = turn @ [[zoom_x, 0, zoom_x / 2 - 0.5], [0, zoom_y, zoom_y / 2 - 0.5], [0, 0, 1]]
    return LevelPage(level, to_level, spread, skew, (grey.shape[1], len(grey)))


def _skew(bands: Sequence[Band]) -> float:
    """The median slope of the bands that run across, in which long ones count for much more."""
    across = [band for band in bands if abs(band.angle) < _STEEPEST_SKEW and band.length > 0]
    if 3 * sum(band.length for band in across) <= sum(band.length for band in bands):
        return 0.0
    slopes = [np.polyfit(band.x - band.x[0], band.y, 1)[0] for band in across]
    return float(np.degrees(np.arctan(weighted_median(slopes, [b.length**2 for b in across]))))

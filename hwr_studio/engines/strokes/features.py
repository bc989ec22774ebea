"""Describe each stroke: its 45 × 45 image, the slopes of its contour, its size and its place."""

from dataclasses import dataclass
from functools import cache

import cv2
import numpy as np

from hwr_studio.arrays import Floats, Ints, Mask
from hwr_studio.engines.strokes.cutting import Cutting, inked_rows
from hwr_studio.preprocess.stages import BASE_LINE, HALF_LINE, X_HEIGHT

SIDE, ZONES, SLOPES = 45, 9, 8
SLOPE_FEATURES = ZONES * SLOPES
LOOP_FEATURE = SLOPE_FEATURES + 6  # the last of the sizes
#: The Freeman code of a step (down + 1, right + 1): 0 is to the right, and 2 is up.
_CODES = np.array([[3, 2, 1], [4, 0, 0], [5, 6, 7]])
_TILE = SIDE + 2
#: For each pixel of an image with a blank border, its zone's first feature.
_THIRDS = (np.arange(_TILE) - 1) // (SIDE // 3)
_FIRST_OF_ZONE = ((3 * _THIRDS[:, None] + _THIRDS) * SLOPES).ravel()
#: The codes again, by a step's length in the flattened image; a negative one counts from the end.
_STEP_CODES = np.zeros(3 * _TILE, int)
_STEP_CODES[_TILE * np.arange(-1, 2)[:, None] + np.arange(-1, 2)] = _CODES
#: The rows, in x-heights from the half line, and the columns from a stroke's centre, at which
#: the direction of the ink is sampled.
_ROWS = HALF_LINE + X_HEIGHT * np.array([-1.2, -0.5, 0.1, 0.5, 0.9, 1.5, 2.2])
_COLUMNS = X_HEIGHT * np.array([-0.75, -0.25, 0.25, 0.75])
_BLURRED = 6  # pixels beyond the ink, past which no edge is found


@dataclass(frozen=True)
class Features:
    images: Mask  # [strokes, 45, 45]
    #: [strokes, features]: the paper's 72 counts, zone by zone; then size, place and surroundings.
    values: Floats
    loops: Mask


def describe(cutting: Cutting) -> Features:
    scaled = np.empty((len(cutting), SIDE, SIDE), np.uint8)
    for number, (left, top, right, bottom) in enumerate(cutting.boxes.tolist()):
        own = cv2.inRange(cutting.labels[top:bottom, left:right], number + 1, number + 1)
        cv2.resize(own, (SIDE, SIDE), scaled[number])
    images = scaled > 110
    slopes, loops = slope_counts(images)
    parts = slopes, _sizes(cutting, loops), _surroundings(cutting)
    return Features(images, np.concatenate(parts, 1, dtype=np.float32), loops)


def slope_counts(images: Mask) -> tuple[Ints, Mask]:
    """For each image, the contour pixels of each slope in each zone; and whether it has a hole."""
    count = len(images)
    tiles = np.zeros((count, _TILE, _TILE), np.uint8)
    tiles[:, 1:-1, 1:-1] = images
    column = tiles.reshape(-1, _TILE)
    outlines, nesting = cv2.findContours(column, cv2.RETR_CCOMP, cv2.CHAIN_APPROX_NONE)
    if not outlines:
        return np.zeros((count, SLOPE_FEATURES), int), np.zeros(count, bool)
    points = np.concatenate(outlines)
    places = (points[:, 0, 1] * _TILE + points[:, 0, 0]).astype(int)
    lengths = np.array([len(outline) for outline in outlines])
    ends, following = lengths.cumsum(), np.empty_like(places)
    starts, following[:-1] = ends - lengths, places[1:]
    following[ends - 1] = places[starts]
    image = places // _TILE**2
    cells = _FIRST_OF_ZONE.take(places - image * _TILE**2) + _STEP_CODES.take(following - places)
    cells += image * SLOPE_FEATURES
    slopes = np.bincount(cells, minlength=count * SLOPE_FEATURES).reshape(count, -1)
    return slopes, np.bincount(image[starts], nesting[0, :, 3] >= 0, count) > 0


def _sizes(cutting: Cutting, loops: Mask) -> Floats:
    left, top, right, bottom = cutting.boxes.T / X_HEIGHT
    gaps = np.full(len(cutting) + 1, 0.5)
    gaps[1:-1] = (left[1:] - right[:-1]).clip(-0.5, 0.5)
    return np.array(
        [
            np.log(right - left),
            np.log(bottom - top),
            np.tanh(HALF_LINE / X_HEIGHT - top),
            np.tanh(bottom - BASE_LINE / X_HEIGHT),
            gaps[:-1],
            gaps[1:],
            loops,
        ]
    ).T


def _surroundings(cutting: Cutting) -> Floats:
    """How much edge runs in each of four directions, on a grid of the zones about each stroke."""
    inked, (height, width) = inked_rows(cutting.labels, _BLURRED), cutting.labels.shape
    ink = cv2.GaussianBlur((cutting.labels[inked] > 0).astype(np.float32), (0, 0), 1)
    across, down = cv2.Sobel(ink, -1, 1, 0), cv2.Sobel(ink, -1, 0, 1)
    upright, level, rising, falling = edges = np.empty((4, *ink.shape), np.float32)
    diagonal = np.minimum(np.abs(across, out=upright), np.abs(down, out=level), out=falling)
    edges[:2] -= diagonal
    np.multiply(diagonal, across * down > 0, out=rising)
    falling -= rising
    centres = (cutting.boxes[:, 0] + cutting.boxes[:, 2]) / 2
    columns = _bells((centres[:, None] + _COLUMNS).ravel(), width, 0.22 * X_HEIGHT)
    sampled = (_row_bells(height)[:, inked] @ edges).reshape(-1, width) @ columns.T
    sampled = sampled.reshape(4 * len(_ROWS), len(cutting), len(_COLUMNS))
    return np.sqrt(sampled.transpose(1, 0, 2).reshape(len(cutting), 4 * len(_ROWS) * len(_COLUMNS)))


@cache
def _row_bells(height: int) -> Floats:
    return _bells(_ROWS, height, 0.25 * X_HEIGHT)


def _bells(centres: Floats, length: int, width: float) -> Floats:
    apart = np.arange(length, dtype=np.float32) - centres.astype(np.float32)[:, None]
    return np.exp(np.maximum(apart * apart * np.float32(-0.5 / width**2), -32))

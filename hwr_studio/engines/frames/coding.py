"""Coarse-code a skeleton as frames.

A frame is 16 rows by 4 angles. The longer form adds 16 rows for each of end points, junctions and
four kinds of turning point, and one input for a dot: 161 in all.
"""

from dataclasses import dataclass

import numpy as np

from hwr_studio.arrays import Floats, Ints
from hwr_studio.preprocess.skeleton import Feature, Skeleton
from hwr_studio.preprocess.stages import HALF_LINE, X_HEIGHT

ROWS, ANGLES = 16, 4
#: The body of a word takes four rows, with six above and six below. In pixels of the upright word.
ROW_HEIGHT = X_HEIGHT / 4
TOP = HALF_LINE - 6 * ROW_HEIGHT
#: Where there is no model to say: a letter of common proportions is about three frames.
USUAL_FRAME_WIDTH = 1.5 * ROW_HEIGHT

_ALIGNED = 0.25  # a segment within this share of the way to the next angle fills one bin only
_ALL_INPUTS = ROWS * (ANGLES + 6) + 1


@dataclass(frozen=True)
class Frames:
    values: Floats  # [frames, inputs]; the first and last frame are the space around the word
    left: float  # the column where the first frame begins
    width: float

    def columns(self, frame: Floats) -> Floats:
        return self.left + self.width * frame


def code_frames(skeleton: Skeleton, width: float, inputs: int, graded: bool) -> Frames:
    x = np.concatenate([skeleton.segments[..., 0].ravel(), skeleton.points[:, 0]])
    if x.size == 0:
        return Frames(np.zeros((0, inputs), np.float32), 0.0, width)
    count = int(np.ptp(x) / width) + 3
    left = float(x.min() + x.max() - count * width) / 2
    along = skeleton.segments[:, 1] - skeleton.segments[:, 0]
    angle = np.arctan2(-along[:, 1], along[:, 0]) % np.pi * (ANGLES / np.pi)
    onward = angle % 1
    if graded:
        shares = np.stack([1 - onward, onward]) * np.hypot(*along.T) / ROW_HEIGHT
    else:
        shares = np.stack([onward < 1 - _ALIGNED, onward > _ALIGNED]).astype(np.float32)
    middles = skeleton.segments.mean(1)
    places = np.concatenate([middles, middles, skeleton.points])
    bins = np.concatenate(
        [angle.astype(int) % ANGLES, (angle.astype(int) + 1) % ANGLES, ANGLES + skeleton.features]
    )
    weights = np.concatenate([shares.ravel(), np.ones(len(skeleton.points))])

    frames, frame_shares = _cells((places[:, 0] - left) / width, count, graded)
    rows, row_shares = _cells((places[:, 1] - TOP) / ROW_HEIGHT, ROWS, graded)
    rows[:, bins == ANGLES + Feature.DOT] = 0
    index = frames[:, None] * _ALL_INPUTS + bins * ROWS + rows
    amounts = frame_shares[:, None] * row_shares * weights
    values = np.bincount(index.ravel(), amounts.ravel(), count * _ALL_INPUTS).reshape(count, -1)
    values = np.minimum(values[:, :inputs], 1.5 if graded else 1).astype(np.float32)
    return Frames(values, left, width)


def _cells(position: Floats, count: int, graded: bool) -> tuple[Ints, Floats]:
    """The cell that each position falls in or, if graded, the two nearest with their shares."""
    if not graded:
        return np.clip(position, 0, count - 1).astype(int)[None], np.ones((1, len(position)))
    position = np.clip(position - 0.5, 0, count - 1.001)
    return np.stack([position, position + 1]).astype(int), np.stack(
        [1 - position % 1, position % 1]
    )

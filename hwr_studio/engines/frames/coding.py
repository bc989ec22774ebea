"""Coarse-code a skeleton as frames.

A frame is 16 rows by 4 angles. The longer form adds 16 rows for each of end points, junctions and
four kinds of turning point, and one input for a dot: 161 in all.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from hwr_studio.arrays import Floats, Ints
from hwr_studio.preprocess.skeleton import Feature, Skeleton
from hwr_studio.preprocess.stages import BASE_LINE, HALF_LINE, X_HEIGHT

ROWS, ANGLES = 16, 4
#: The body of a word takes four rows, with six above and six below. In pixels of the upright word.
ROW_HEIGHT = X_HEIGHT / 4
TOP = HALF_LINE - 6 * ROW_HEIGHT
#: Where there is no model to say: a letter of common proportions is about three frames.
USUAL_FRAME_WIDTH = 1.5 * ROW_HEIGHT

#: A segment within this share of the way to the next angle fills one bin only.
ALIGNED = 0.02
_USUAL_PITCH = 0.6 * X_HEIGHT  # from one downstroke to the next
#: The share of a stroke that each kind of feature point stands for.
_STROKES_AT = np.array(
    [{Feature.END: 1, Feature.TOP: 2, Feature.BOTTOM: 2}.get(f, 0) / 8 for f in Feature]
)
_ALL_INPUTS = ROWS * (ANGLES + 6) + 1


@dataclass(frozen=True)
class Frames:
    values: Floats  # [frames, inputs]; the first and last frame are the space around the word
    left: float  # the column where the first frame begins
    width: float

    def columns(self, frame: Floats) -> Floats:
        return self.left + self.width * frame


def code_frames(skeleton: Skeleton, width: float, inputs: int, graded: bool) -> Frames:
    return code_words([skeleton], [width], inputs, graded)[0]


def code_words(
    skeletons: Sequence[Skeleton],
    widths: Sequence[float],
    inputs: int,
    graded: bool,
    aligned: float = ALIGNED,
) -> list[Frames]:
    """The words are laid end to end and coded at once, which is several times quicker."""
    counts, lefts = zip(*map(_extent, skeletons, widths), strict=True)
    starts = np.cumsum([0, *counts])
    segments = np.concatenate([skeleton.segments for skeleton in skeletons])
    features = np.concatenate([skeleton.features for skeleton in skeletons])
    along = segments[:, 1] - segments[:, 0]
    angle = np.arctan2(-along[:, 1], along[:, 0]) % np.pi * (ANGLES / np.pi)
    onward = angle % 1
    if graded:
        shares = np.stack([1 - onward, onward]) * np.hypot(*along.T) / ROW_HEIGHT
    else:
        shares = np.stack([onward < 1 - aligned, onward > aligned]).astype(np.float32)
    middles = (segments[:, 0] + segments[:, 1]) / 2
    places = np.concatenate([middles, middles, *(skeleton.points for skeleton in skeletons)])
    nearest = angle.astype(int)
    bins = np.concatenate([nearest % ANGLES, (nearest + 1) % ANGLES, ANGLES + features])
    weights = np.concatenate([shares.ravel(), np.ones(len(features))])

    sizes = [len(s.segments) for s in skeletons] * 2 + [len(s.points) for s in skeletons]
    left, width, start = np.repeat(np.tile([lefts, widths, starts[:-1]], 3), sizes, 1)
    total = max(int(starts[-1]), 2)
    frames, frame_shares = _cells((places[:, 0] - left) / width + start, total, graded)
    rows, row_shares = _cells((places[:, 1] - TOP) / ROW_HEIGHT, ROWS, graded)
    rows[:, bins == ANGLES + Feature.DOT] = 0
    index = frames[:, None] * _ALL_INPUTS + (bins * ROWS + rows)
    amounts = frame_shares[:, None] * (row_shares * weights)
    sums = np.bincount(index.ravel(), amounts.ravel(), total * _ALL_INPUTS).reshape(total, -1)
    values = np.minimum(sums[:, :inputs], 1.5 if graded else 1, dtype=np.float32)
    return [
        Frames(values[first : first + count], *place)
        for first, count, *place in zip(starts.tolist(), counts, lefts, widths, strict=False)
    ]


def pitch_of(skeleton: Skeleton) -> float:
    """The columns from one stroke through the body of a word to the next.

    A broad pen leaves flat waves of its minims, so turns and ends count as well as their rise.
    """
    if skeleton.segments.size == 0:
        return _USUAL_PITCH
    x, y = skeleton.segments.T
    top, bottom = np.minimum(np.maximum(y, HALF_LINE), BASE_LINE)
    in_body = np.abs(skeleton.points[:, 1] - (HALF_LINE + BASE_LINE) / 2) < 0.75 * X_HEIGHT
    strokes = np.abs(top - bottom).sum() / X_HEIGHT / 2 + _STROKES_AT[skeleton.features] @ in_body
    return float((x.max() - x.min() + _USUAL_PITCH) / (strokes + 1))


def _extent(skeleton: Skeleton, width: float) -> tuple[int, float]:
    """How many frames a word takes, and the column where the first begins."""
    x = np.concatenate([skeleton.segments[..., 0].ravel(), skeleton.points[:, 0]])
    if x.size == 0:
        return 0, 0.0
    first, last = float(x.min()), float(x.max())
    count = int((last - first) / width) + 3
    return count, (first + last - count * width) / 2


def _cells(position: Floats, count: int, graded: bool) -> tuple[Ints, Floats]:
    """The cell that each position falls in or, if graded, the two nearest with their shares."""
    if not graded:
        return np.clip(position, 0, count - 1).astype(int)[None], np.ones((1, len(position)))
    position = np.clip(position - 0.5, 0, count - 1.001)
    return np.stack([position, position + 1]).astype(int), np.stack(
        [1 - position % 1, position % 1]
    )

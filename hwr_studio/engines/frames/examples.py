"""Training words, and the labelling of their frames."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.random import Generator

from hwr_studio.arrays import Floats, Ints
from hwr_studio.document.page import Word
from hwr_studio.engines.frames.coding import Frames
from hwr_studio.engines.frames.viterbi import SPACE
from hwr_studio.layout.line_image import LineImage
from hwr_studio.preprocess.skeleton import Skeleton
from hwr_studio.preprocess.stages import BASE_LINE, HALF_LINE, X_HEIGHT, preprocess, skeleton_at

_CENTRE = (HALF_LINE + BASE_LINE) / 2
_OTHER_PENS = (0.45, 0.75, 1.25)  # thresholds, as shares of the word's own
#: In a short word such as "all", the half line is at times put on top of the ascenders.
_MISTAKEN_SHARE = 0.1


@dataclass(frozen=True)
class Example:
    """A word's skeleton, and the columns where its letters begin and the last one ends."""

    text: str
    skeleton: Skeleton
    edges: Floats
    cut_by_hand: bool = False
    others: tuple[Skeleton, ...] = ()  # as a heavier and a lighter pen would have left it

    @classmethod
    def of(cls, word: Word, image: LineImage) -> "Example | None":
        """With the operator's cuts if there are any, or else letters of equal length."""
        stages = preprocess(image, word.tuning)
        x = stages.skeleton.segments[..., 0]
        if x.size == 0:
            return None
        edges = np.linspace(x.min(), x.max() + 1, len(word.text) + 1)
        if letters := word.hand_letters:
            inner = stages.columns_of(letters.cuts[1:-1], letters.slant, word.box)
            edges[1:-1] = np.clip(inner, edges[0], edges[-1])
        others = (skeleton_at(stages.smoothed, share * stages.threshold) for share in _OTHER_PENS)
        inked = tuple(other for other in others if other.segments.size)
        return cls(word.text, stages.skeleton, edges, letters is not None, inked)

    def labels(self, frames: Frames, spelling: tuple[int, ...]) -> Ints:
        """The class of the letter that lies under the middle of each frame."""
        middles = frames.columns(np.arange(len(frames.values)) + 0.5)
        return np.array([SPACE, *spelling, SPACE])[np.searchsorted(self.edges, middles)]

    def distorted(self, rng: Generator) -> "Example":
        """As if written a little otherwise, and its lines and slant measured a little wrong."""
        size, width, slant, slope, lift = rng.normal(0, [0.16, 0.1, 0.13, 0.025, 0.14 * X_HEIGHT])
        waves = rng.uniform(0.3, 2.0, (3, 2, 1)) / X_HEIGHT, rng.uniform(0, 2 * np.pi, (3, 2, 1))
        depth = rng.normal(0, 0.06 * X_HEIGHT, (3, 2, 1))
        if rng.random() < _MISTAKEN_SHARE:
            shrink = rng.uniform(0.25, 0.7)
            size, lift = size - shrink, lift + (1 - np.exp(-shrink)) * X_HEIGHT / 2
        old = (self.skeleton, *self.others)[rng.integers(1 + len(self.others))]
        on_centre = np.stack([self.edges, np.full(len(self.edges), _CENTRE)], 1)
        x, y = np.concatenate([old.segments.reshape(-1, 2), old.points, on_centre]).T
        x, y = x - self.edges.mean(), y - _CENTRE
        wobble = (depth * np.sin(waves[0] * (x + y * [[[1]], [[0]], [[-1]]]) + waves[1])).sum(0)
        moved = np.stack(
            [
                np.exp(size + width) * (x + slant * y + wobble[0]),
                np.exp(size) * (y + slope * x + wobble[1]) + lift + _CENTRE,
            ],
            1,
        )
        segments, points, edges = np.split(
            moved, [2 * len(old.segments), len(moved) - len(self.edges)]
        )
        skeleton = Skeleton(old.pixels, segments.reshape(-1, 2, 2), points, old.features)
        return replace(self, skeleton=skeleton, edges=np.sort(edges[:, 0]))

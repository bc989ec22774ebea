"""Training words, and the labelling of their frames."""

from collections.abc import Sequence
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
#: Deviations of the logarithms of size and width, of slant and slope, and of the height in rows.
_DISTORTION = (0.16, 0.1, 0.13, 0.025, 0.14 * X_HEIGHT)


@dataclass(frozen=True)
class Example:
    """A word's skeleton, and the columns where its letters begin and the last one ends."""

    text: str
    skeleton: Skeleton
    edges: Floats
    cut_by_hand: bool = False
    others: tuple[Skeleton, ...] = ()  # as a heavier and a lighter pen would have left it

    @classmethod
    def of(
        cls, word: Word, image: LineImage, pens: Sequence[float] = _OTHER_PENS
    ) -> "Example | None":
        """With the operator's cuts if there are any, or else letters of equal length."""
        stages = preprocess(image, word.tuning)
        x = stages.skeleton.segments[..., 0]
        if x.size == 0:
            return None
        edges = np.linspace(x.min(), x.max() + 1, len(word.text) + 1)
        if letters := word.hand_letters:
            inner = stages.columns_of(letters.cuts[1:-1], letters.slant, word.box)
            edges[1:-1] = np.clip(inner, edges[0], edges[-1])
        others = (skeleton_at(stages.smoothed, share * stages.threshold) for share in pens)
        inked = tuple(_bare(other) for other in others if other.segments.size)
        return cls(word.text, _bare(stages.skeleton), edges, letters is not None, inked)

    def labels(self, frames: Frames, spelling: tuple[int, ...]) -> Ints:
        """The class of the letter that lies under the middle of each frame."""
        middles = frames.columns(np.arange(len(frames.values)) + 0.5)
        return np.array([SPACE, *spelling, SPACE])[np.searchsorted(self.edges, middles)]


def distorted(examples: Sequence[Example], rng: Generator, strength: float = 1.0) -> list[Example]:
    """As if written a little otherwise, and their lines and slant measured a little wrong."""
    count = len(examples)
    size, width, slant, slope, lift = strength * rng.normal(0, _DISTORTION, (count, 5)).T
    shrink = rng.uniform(0.25, 0.7, count) * (rng.random(count) < strength * _MISTAKEN_SHARE)
    size, lift = size - shrink, lift + (1 - np.exp(-shrink)) * X_HEIGHT / 2
    pens = rng.integers([1 + len(example.others) for example in examples])
    olds = [(e.skeleton, *e.others)[pen] for e, pen in zip(examples, pens, strict=True)]
    parts = []
    for example, old in zip(examples, olds, strict=True):
        on_centre = np.full((len(example.edges), 2), _CENTRE, np.float32)
        on_centre[:, 0] = example.edges
        parts += [old.segments.reshape(-1, 2), old.points, on_centre]
    sizes = np.array([len(part) for part in parts])

    def for_each_point(*values: Floats) -> Floats:
        return np.repeat(np.array(values, np.float32), sizes.reshape(-1, 3).sum(1), -1)

    middles = np.array([example.edges[0] + example.edges[-1] for example in examples]) / 2
    middle, wider, taller, slant, slope, lift = for_each_point(
        middles, np.exp(size + width), np.exp(size), slant, slope, lift
    )
    rate, phase, depth = for_each_point(
        rng.uniform(0.3, 2.0, (3, 2, count)) / X_HEIGHT,
        rng.uniform(0, 2 * np.pi, (3, 2, count)),
        rng.normal(0, 0.06 * X_HEIGHT, (3, 2, count)),
    )
    x, y = np.concatenate(parts).T
    x, y = x - middle, y - _CENTRE
    wobble = (depth * np.sin(rate * np.stack([x + y, x, x - y])[:, None] + phase)).sum(0)
    x, y = wider * (x + slant * y + wobble[0]), taller * (y + slope * x + wobble[1])
    moved = np.split(np.stack([x, y + lift + _CENTRE], 1), sizes.cumsum()[:-1])
    return [
        Example(
            e.text,
            Skeleton(old.pixels, ends.reshape(-1, 2, 2), points, old.features),
            np.sort(edges[:, 0]),
        )
        for e, old, ends, points, edges in zip(
            examples, olds, moved[::3], moved[1::3], moved[2::3], strict=True
        )
    ]


def _bare(skeleton: Skeleton) -> Skeleton:
    """Without its picture, which takes thirty times the room of the rest."""
    return replace(skeleton, pixels=np.zeros((0, 0), bool))

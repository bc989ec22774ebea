"""Propose the axes of the distance, the classes and the groups."""

import numpy as np
from numpy.random import Generator

from hwr_studio.arrays import Floats, Ints
from hwr_studio.engines.strokes.classes import sums_by

_AXES = 24
_SHRINKAGE = 0.1  # of the scatter within parts, towards that of independent features


def telling_axes(features: Floats, parts: Ints, shrinkage: float = _SHRINKAGE) -> Floats:
    """Fisher's discriminants: the directions in which parts of letters differ most."""
    _, parts, sizes = np.unique(parts, return_inverse=True, return_counts=True)
    centred = features - features.mean(0)
    sums = sums_by(parts, centred, len(sizes))
    between = (sums.T / sizes) @ sums / len(features)
    total = (centred.T @ centred).astype(float) / len(features)
    within = total - between + np.diag(shrinkage * total.diagonal() + 1e-4)
    whitening = np.linalg.inv(np.linalg.cholesky(within)).T
    directions = np.linalg.eigh(whitening.T @ between @ whitening)[1]
    return (whitening @ directions[:, : -_AXES - 1 : -1]).astype(np.float32)


def closeness(points: Floats, means: Floats) -> Floats:
    """Minus half the squared distance of each point from each mean, but for a constant a point."""
    means = means.astype(np.float32)
    return points @ means.T - 0.5 * np.square(means).sum(1)


def seeds(points: Floats, count: int, rng: Generator) -> Floats:
    return points[rng.permutation(len(points))[:count]]


def cluster(points: Floats, means: Floats, pinned: Ints, rounds: int) -> Ints:
    """k-means from given means. A point that is ``pinned`` to a class, and not -1, stays there."""
    for _ in range(rounds):
        classes = np.where(pinned >= 0, pinned, closeness(points, means).argmax(1))
        sizes = np.bincount(classes, minlength=len(means))[:, None]
        means = np.where(sizes, sums_by(classes, points, len(means)) / np.maximum(sizes, 1), means)
    return classes


def grouped(uses: Floats, count: int, fixed: Ints) -> Ints:
    """Join classes into ``count`` groups, each time the two whose ``uses`` are most alike.

    ``uses`` counts each class's strokes by part of letter. Classes with a ``fixed`` group, and not
    -1, start in it, and no two such groups are joined. Other groups are numbered after those.
    """
    kept = int(fixed.max()) + 1
    groups = np.where(fixed >= 0, fixed, kept + np.cumsum(fixed < 0) - 1)
    uses = sums_by(groups, uses[:, uses.any(0)], int(groups.max()) + 1) + 1e-9
    alive = np.ones(len(uses), bool)

    def losses(i: int) -> Floats:
        lost = disorder(uses[i] + uses) - disorder(uses[i]) - disorder(uses)
        lost[~alive], lost[i], lost[: kept * (i < kept)] = np.inf, np.inf, np.inf
        return lost

    table = np.stack([losses(i) for i in range(len(uses))])
    for _ in range(len(uses) - max(count, kept)):
        first, second = sorted(divmod(int(table.argmin()), len(table)))
        uses[first], alive[second], groups[groups == second] = uses[first] + uses[second], 0, first
        table[second] = table[:, second] = np.inf
        table[first] = table[:, first] = losses(first)
    return np.unique(groups, return_inverse=True)[1]


def disorder(counts: Floats) -> Floats:
    """Entropy times size: what it takes to say which part each stroke is."""
    total = counts.sum(-1)
    return total * np.log(total) - (counts * np.log(counts)).sum(-1)

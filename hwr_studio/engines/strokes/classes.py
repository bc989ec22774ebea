"""Classes of strokes, their groups, and the ranked lists that a stroke gets."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hwr_studio.arrays import Floats, Ints, Mask
from hwr_studio.engines.strokes.cutting import POSITIONS
from hwr_studio.engines.strokes.settings import Settings

BINDING = -1
#: A class's deviation counts so many strokes' worth of that of all classes, so that a class of
#: one stroke has one too.
_SHARED_DEVIATION = 12.0
_LEAST_DEVIATION = 0.3
_SOFTNESS = 2.5  # divides log likelihoods, since the features are not independent
_ANYTHING = 0.01  # however unlike a group a stroke is, it may be one, written badly
_UNUSUAL = 0.1  # a position that fewer of a class's strokes have is not the class's


@dataclass(frozen=True)
class StrokeClass:
    name: str
    group: str
    former: tuple[str, ...] = ()  # names that labels made before a renaming or merging may use
    by_hand: bool = False  # the operator decided what it holds


@dataclass(frozen=True, eq=False)
class Samples:
    """The strokes that were learnt from, in the order of their words, distorted copies included."""

    points: Floats  # where each lies, as the distance sees it
    positions: Ints
    classes: Ints
    letters: Ints  # the letter that each is part of, or BINDING
    opening: Mask  # it is its letter's first stroke
    shown: Ints  # the real ones that the galleries show; the next three fields are of these
    images: Ints  # packed bits
    features: Floats
    pinned: Mask  # the operator gave it its class

    @property
    def runs(self) -> tuple[Ints, Ints]:
        """The first stroke of each letter that was written, and how many strokes it has."""
        starts = np.flatnonzero(self.opening)
        ends = np.flatnonzero(np.append(self.opening | (self.letters < 0), True))
        return starts, ends[np.searchsorted(ends, starts, "right")] - starts


@dataclass(frozen=True)
class Ranking:
    """What the strokes of one word may be."""

    distances: Floats  # [strokes, classes]
    fits: Floats  # [strokes, classes]; higher is better
    group_ranks: Ints  # [strokes, groups]: each group's place in the stroke's list, from 1
    group_scores: Floats  # [strokes, groups]: what using it adds to a word; higher is better

    @cached_property
    def classes(self) -> Ints:
        """``[strokes, classes]``, the nearest first."""
        return np.argsort(-self.fits, 1, kind="stable")


class Classifier:
    def __init__(self, settings: Settings, classes: tuple[StrokeClass, ...], samples: Samples):
        self._settings, count = settings, len(classes)
        self.groups = tuple(dict.fromkeys(known.group for known in classes))
        self.group_of = np.array([self.groups.index(known.group) for known in classes])
        self.sizes = np.bincount(samples.classes, minlength=count)
        sizes = np.maximum(self.sizes, 1)[:, None]
        self.means = sums_by(samples.classes, samples.points, count) / sizes
        squares = sums_by(
            samples.classes, (samples.points - self.means[samples.classes]) ** 2, count
        )
        shared = squares.sum(0) / len(samples.points) + _LEAST_DEVIATION**2
        variances = (squares + _SHARED_DEVIATION * shared) / (sizes + _SHARED_DEVIATION)
        self.deviations = np.sqrt(variances)
        where = np.eye(len(POSITIONS))[samples.positions]
        self.position_shares = sums_by(samples.classes, where, count) / sizes

    def distances(self, points: Floats) -> Floats:
        """The paper's: how many deviations a feature lies from the class's mean, on average."""
        means, weights = self._single
        apart = points[:, None].astype(np.float32) - means
        return np.einsum("scf,cf->sc", np.abs(apart, out=apart), weights) / apart.shape[2]

    def rank(self, points: Floats, positions: Ints, given: Ints) -> Ranking:
        """A stroke that the operator has ``given`` a class, and not -1, has that class first."""
        labelled = np.flatnonzero(given >= 0)
        if self._settings.learnt_distance:
            distances = self._squared_distances(points)
            fit = self._peaks - distances * (points.shape[1] / 2 / _SOFTNESS)
        else:  # classes that are found in the stroke's position come first
            distances = self.distances(points)
            fit = -distances - 1000 * (self.position_shares[:, positions].T < _UNUSUAL)
        if labelled.size:
            fit[labelled, given[labelled]] = fit[labelled].max(1) + 20
        in_groups = fit.take(self._grouped, 1)
        by_group = np.maximum.reduceat(in_groups, self._group_starts, 1)
        ranks = (-by_group).argsort(1, kind="stable").argsort(1) + 1
        scores = self._likelihoods(in_groups) if self._settings.likelihoods else -1.0 * ranks
        if self._settings.list_length:
            scores[ranks > self._settings.list_length] = -np.inf
        return Ranking(distances, fit, ranks, scores)

    def _squared_distances(self, points: Floats) -> Floats:
        terms = np.hstack([points**2, points, np.ones((len(points), 1))])
        return terms @ self._quadratic

    def _likelihoods(self, in_groups: Floats) -> Floats:
        """log of how much likelier each group is for having seen the stroke."""
        shares = np.exp(np.maximum(in_groups - in_groups.max(1, keepdims=True), -60))
        groups = np.add.reduceat(shares, self._group_starts, 1)
        return np.log(groups / groups.sum(1, keepdims=True) / self._group_priors + _ANYTHING)

    @cached_property
    def _single(self) -> tuple[Floats, Floats]:
        return self.means.astype(np.float32), 1 / self.deviations.astype(np.float32)

    @cached_property
    def _quadratic(self) -> Floats:
        """The squared distance from each class, as weights of a point's squares, itself and 1."""
        weights = self.deviations**-2 / self.means.shape[1]
        constant = (self.means**2 * weights).sum(1)
        return np.vstack([weights.T, -2 * (self.means * weights).T, constant])

    @cached_property
    def _peaks(self) -> Floats:
        return np.log(self._priors) - np.log(self.deviations).sum(1) / _SOFTNESS

    @cached_property
    def _group_priors(self) -> Floats:
        return np.bincount(self.group_of, self._priors)

    @cached_property
    def _priors(self) -> Floats:
        return (self.sizes + 0.01) / self.sizes.sum()

    @cached_property
    def _grouped(self) -> Ints:
        return self.group_of.argsort(kind="stable")

    @cached_property
    def _group_starts(self) -> Ints:
        return np.searchsorted(self.group_of[self._grouped], np.arange(len(self.groups)))


def sums_by(labels: Ints, rows: Floats, count: int) -> Floats:
    """The sum of the rows that have each label."""
    return np.stack([np.bincount(labels, column, count) for column in rows.T], 1)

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


@dataclass(frozen=True)
class Ranking:
    """What the strokes of one word may be."""

    distances: Floats  # [strokes, classes]
    classes: Ints  # [strokes, classes], the nearest first
    group_ranks: Ints  # [strokes, groups]: each group's place in the stroke's list, from 1
    group_scores: Floats  # [strokes, groups]: what using it adds to a word; higher is better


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
        apart = np.abs(points[:, None].astype(np.float32) - self.means.astype(np.float32))
        return (
            np.einsum("scf,cf->sc", apart, 1 / self.deviations.astype(np.float32)) / apart.shape[2]
        )

    def rank(self, points: Floats, positions: Ints, given: Ints) -> Ranking:
        """A stroke that the operator has ``given`` a class, and not -1, has that class first."""
        labelled = np.flatnonzero(given >= 0)
        if self._settings.learnt_distance:
            distances = self._squared_distances(points)
            fit = np.log(self._priors) - np.log(self.deviations).sum(1) / _SOFTNESS
            fit = fit - distances * points.shape[1] / 2 / _SOFTNESS
        else:  # classes that are found in the stroke's position come first
            distances = self.distances(points)
            fit = -distances - 1000 * (self.position_shares[:, positions].T < _UNUSUAL)
        fit[labelled, given[labelled]] = fit[labelled].max(1) + 20
        classes = np.argsort(-fit, 1, kind="stable")
        by_group = np.maximum.reduceat(fit[:, self._grouped], self._group_starts, 1)
        ranks = np.argsort(np.argsort(-by_group, 1, kind="stable"), 1) + 1
        scores = self._likelihoods(fit) if self._settings.likelihoods else -ranks.astype(float)
        if self._settings.list_length:
            scores[ranks > self._settings.list_length] = -np.inf
        return Ranking(distances, classes, ranks, scores)

    def _squared_distances(self, points: Floats) -> Floats:
        weights = self.deviations**-2
        across = points**2 @ weights.T - 2 * points @ (self.means * weights).T
        return (across + (self.means**2 * weights).sum(1)) / points.shape[1]

    def _likelihoods(self, fit: Floats) -> Floats:
        """log of how much likelier each group is for having seen the stroke."""
        shares = np.exp(fit - fit.max(1, keepdims=True))[:, self._grouped]
        groups = np.add.reduceat(shares, self._group_starts, 1) / shares.sum(1, keepdims=True)
        return np.log(groups / np.bincount(self.group_of, self._priors) + _ANYTHING)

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

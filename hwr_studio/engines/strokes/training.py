"""Train a strokes model: cluster the strokes and align them to letters, by turns."""

import itertools
import math
from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.random import Generator

from hwr_studio.arrays import Floats, Ints, Mask
from hwr_studio.engines.model_file import ModelFile
from hwr_studio.engines.strokes import clustering
from hwr_studio.engines.strokes.alignment import PARTS, Alignment
from hwr_studio.engines.strokes.classes import BINDING, Samples, StrokeClass, sums_by
from hwr_studio.engines.strokes.cutting import POSITIONS
from hwr_studio.engines.strokes.examples import Example
from hwr_studio.engines.strokes.features import SIDE, SLOPE_FEATURES
from hwr_studio.engines.strokes.inheritance import Inheritance
from hwr_studio.engines.strokes.model import StrokesModel, evened
from hwr_studio.engines.strokes.settings import Settings
from hwr_studio.engines.strokes.stock import borrowed_letters
from hwr_studio.engines.training import TrainingRun

_ROUNDS = 7
_MOST_COPIES = 15  # of one word
_STROKES_A_CLASS = 6  # real ones, at least, on average
_MOST_SHOWN = 4000
_SOFTNESS = 2.5
_SLOPES_SHRINKAGE = 1.0  # the paper's distance takes the slopes to be independent
_SHARED_USES = 8.0  # each part is taken to have this many strokes of any class as well
_PLACING = 0.06  # how much a letter's expected place counts, once its shapes are known


class Training(TrainingRun):
    model: StrokesModel

    tries_itself = False

    def __init__(
        self,
        examples: Sequence[Example],
        words: Sequence[str],
        settings: Settings,
        seed: int,
        seconds: float = math.inf,
        earlier: StrokesModel | None = None,
        stock: StrokesModel | None = None,
    ) -> None:
        """What the operator changed in an ``earlier`` model stands. Letters that the examples
        seldom show are also learnt from the shipped model, if that is given as the ``stock``.
        """
        super().__init__(seconds)
        self._examples, self._lexicon, self._settings = examples, tuple(words), settings
        self._rng = np.random.default_rng(seed)
        self._words = [example.strokes for example in examples]
        self._words += filter(
            None, (e.cut_automatically(settings) for e in examples if e.cut_by_hand)
        )
        self._words += borrowed_letters(stock, self._words) if stock else []
        self._stocked = stock is not None
        self._alphabet = "".join(sorted({letter for word in self._words for letter in word.text}))
        self._inheritance = Inheritance(earlier, self._words)
        self._real = sum(len(word.positions) for word in self._words)

    def __iter__(self) -> Iterator[float]:
        settings = self._settings
        copies = min(settings.copies, _MOST_COPIES * len(self._examples))
        order = itertools.cycle(self._rng.permutation(len(self._examples)))
        for done in range(copies):
            if copy := self._examples[next(order)].distorted(self._rng, settings):
                self._words.append(copy)
            yield 0.6 * done / copies
            if self.time_used > 0.5:
                break
        words = self._words
        features = np.concatenate([word.features for word in words] + self._inheritance.features)
        even, alignment = evened(features), Alignment(words, self._alphabet)
        aligned = len(alignment.parts)
        for done in range(1, _ROUNDS + 1):
            last = done == _ROUNDS or self.time_used >= 1
            axes = clustering.telling_axes(even[:aligned], alignment.parts)
            points = even @ axes
            if last and not settings.learnt_distance:
                points = self._as_the_paper_sees(even, alignment.parts)
            yield 0.6 + 0.4 * (done - 0.7) / _ROUNDS
            classes = self._classes(points, 8 if last else 2, 1.0 if last else 0.5)
            yield 0.6 + 0.4 * (done - 0.4) / _ROUNDS
            scores = self._part_scores(points, classes, alignment.parts)
            if settings.learnt_distance or not last:  # slopes alone would align them worse
                alignment.align(scores, _PLACING)
            used = np.flatnonzero(alignment.parts >= 0)
            self.losses.append(math.exp(-scores[used, alignment.parts[used]].sum() / aligned))
            yield 0.6 + 0.4 * done / _ROUNDS
            if last:
                self.model = self._model(features, axes, points, classes, alignment)
                return

    def to_file(self) -> ModelFile:
        return self.model.to_file()

    def _as_the_paper_sees(self, even: Floats, parts: Ints) -> Floats:
        """Classes must differ in slopes or position, since the paper's ranking sees no more."""
        positions = np.concatenate([w.positions for w in self._words] + self._inheritance.positions)
        seen = np.hstack(
            [even[:, :SLOPE_FEATURES], np.eye(len(POSITIONS))[positions]], dtype=np.float32
        )
        return seen @ clustering.telling_axes(seen[: len(parts)], parts, _SLOPES_SHRINKAGE)

    def _classes(self, points: Floats, rounds: int, share: float) -> Ints:
        pinned = self._inheritance.pinned(len(points))
        known, open_to_new = self._inheritance.means(points, pinned)
        wanted = share * min(self._settings.classes, 1 + self._real // _STROKES_A_CLASS)
        new = clustering.seeds(
            points[open_to_new], max(0, math.ceil(wanted) - len(known)), self._rng
        )
        return clustering.cluster(points, np.concatenate([known, new]), pinned, rounds)

    def _part_scores(self, points: Floats, classes: Ints, parts: Ints) -> Floats:
        """log of how much likelier each stroke is as each part than as any stroke at all."""
        _, classes, sizes = np.unique(classes, return_inverse=True, return_counts=True)
        means = sums_by(classes, points, len(sizes)) / sizes[:, None]
        uses = self._uses(classes, parts) + _SHARED_USES * sizes[:, None] / sizes.sum()
        fit = clustering.closeness(points[: len(parts)], means) / _SOFTNESS
        shares = np.exp(np.maximum(fit - fit.max(1, keepdims=True), -30))
        priors = (sizes / sizes.sum()).astype(np.float32)
        return np.log(shares @ (uses / uses.sum(0)).astype(np.float32) / (shares @ priors)[:, None])

    def _uses(self, classes: Ints, parts: Ints) -> Floats:
        uses = np.zeros((classes.max() + 1, len(self._alphabet) * PARTS))
        np.add.at(uses, (classes[: len(parts)][parts >= 0], parts[parts >= 0]), 1)
        return uses

    def _model(
        self, features: Floats, axes: Floats, points: Floats, classes: Ints, alignment: Alignment
    ) -> StrokesModel:
        words, heritage, settings = self._words, self._inheritance, self._settings
        positions = np.concatenate([word.positions for word in words] + heritage.positions)
        images = np.concatenate([word.images for word in words] + heritage.images)
        pinned, aligned = heritage.pinned(len(points)) >= 0, len(alignment.parts)
        real = np.r_[: self._real, aligned : len(points)]
        spare = 0, len(points) - aligned
        letters = np.pad(alignment.parts // PARTS, spare, constant_values=BINDING).astype(np.int16)
        opening = np.pad(alignment.opening, spare)
        turns = _turns(letters[real], opening[real], self._rng)
        shown = np.sort(real[np.lexsort((turns, ~pinned[real]))][:_MOST_SHOWN])
        # Copies make no class of their own, since the operator could not see what it holds.
        kept = np.union1d(classes[shown], np.arange(len(heritage.classes)))
        sizes = np.maximum(np.bincount(classes, minlength=kept[-1] + 1), 1)
        means = (sums_by(classes, points, len(sizes)) / sizes[:, None])[kept]
        nearest = clustering.closeness(points, means).argmax(1)
        classes = np.where(np.isin(classes, kept), np.searchsorted(kept, classes), nearest)

        uses = self._uses(np.append(classes, len(kept) - 1), alignment.parts)
        count = min(settings.groups, math.ceil(len(kept) / 2))
        groups = clustering.grouped(uses, count, heritage.groups(len(kept)))
        loops = np.concatenate([word.loops for word in words])
        members = (np.flatnonzero(groups[classes[:aligned]] == g) for g in range(max(groups) + 1))
        shapes = [_shape(positions[own], loops[own], images[own]) for own in members]
        samples = Samples(
            points if settings.learnt_distance else features[:, :SLOPE_FEATURES].astype(np.float32),
            positions.astype(np.int8),
            classes.astype(np.int16),
            letters,
            opening,
            shown,
            images[shown],
            features[shown],
            pinned[shown],
        )
        return StrokesModel(
            settings,
            self._alphabet,
            self._lexicon,
            axes,
            _named(heritage.classes, groups, shapes),
            samples,
            alignment.missed,
            heritage.letter_edits,
            bool(heritage.classes),
            self._stocked,
        )


def _turns(letters: Ints, opening: Mask, rng: Generator) -> Ints:
    """An order in which to show strokes: whole letters by chance, one of each kind in turn."""
    begins = opening | (letters < 0)
    order = rng.permutation(np.count_nonzero(begins))
    order = order[letters[begins][order].argsort(kind="stable")]
    kinds, turns = letters[begins][order], np.empty_like(order)
    turns[order] = np.arange(len(order)) - kinds.searchsorted(kinds)
    return turns[begins.cumsum() - 1]


def _shape(positions: Ints, loops: Mask, images: Ints) -> str:
    """A first name for a group, from what most of its strokes are like."""
    if len(positions) == 0:
        return "group"
    if (position := np.bincount(positions).argmax()) != 2:
        return ("tail", "descender", "", "ascender", "dot")[position]
    tops = np.unpackbits(images[:200], 1, count=SIDE * SIDE // 4)
    return "loop" if loops.mean() > 0.5 else "hump" if tops.mean() > 0.42 else "cusp"


def _named(known: list[StrokeClass], groups: Ints, shapes: list[str]) -> tuple[StrokeClass, ...]:
    """The known classes come first, and keep their names and their groups'."""
    taken = {name for c in known for name in (c.name, c.group, *c.former)}
    counters: Counter[str] = Counter()

    def fresh(stem: str) -> str:
        while (name := f"{stem} {counters[stem] + 1}") in taken:
            counters[stem] += 1
        taken.add(name)
        return name

    names = {int(groups[i]): c.group for i, c in enumerate(known) if c.group}
    classes = []
    for number, group in enumerate(groups.tolist()):
        names[group] = names.get(group) or fresh(shapes[group])
        old = known[number] if number < len(known) else StrokeClass(fresh("class"), "")
        classes.append(StrokeClass(old.name, names[group], old.former, old.by_hand))
    return tuple(classes)

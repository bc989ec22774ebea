"""The classes and the cuts that are most worth the operator's look."""

from typing import NamedTuple

import numpy as np

from hwr_studio.arrays import Floats, Ints
from hwr_studio.engines.strokes.alignment import PARTS, parts_of
from hwr_studio.engines.strokes.classes import sums_by
from hwr_studio.engines.strokes.clustering import disorder
from hwr_studio.engines.strokes.engine import Evidence
from hwr_studio.engines.strokes.explanation import explain
from hwr_studio.engines.strokes.model import StrokesModel

#: With ranks, a stroke counts for so many of its nearest classes, each by the inverse of its rank:
#: a new stroke like it may well reach any of them.
_NEAREST = 8
_LEAST_GAIN = 0.3  # of a move, in nats
_BATCH = 250  # strokes
#: The weights of a letter with no stroke and of a stroke with no letter. To each is added the
#: misfit of the letters beside it, which alone counts from the third figure on.
_MISSING, _BOUND, _LEAST_MISFIT = 4.0, 1.0, 4.0
_RANKS_A_NAT = 2.0


class ClassAdvice(NamedTuple):
    number: int  # of the class
    group: str  # that it would fit better in
    reason: str


class CutAdvice(NamedTuple):
    strokes: range
    reason: str
    weight: float


def classes_worth_a_look(model: StrokesModel, most: int = 10) -> list[ClassAdvice]:
    """Classes that serve other letters than their groups do; the greatest gain first.

    Each piece of advice supposes that those before it are taken.
    """
    names, group_of = model.classifier.groups, model.classifier.group_of.copy()
    by_part = _uses(model)
    by_letter = by_part.reshape(len(by_part), -1, PARTS).sum(2)
    uses, advice = by_part[:, by_part.any(0)], list[ClassAdvice]()
    if not uses.size:
        return []
    in_groups = sums_by(group_of, uses, len(names)) + 1e-6

    def joining(group: int) -> Floats:
        return disorder(in_groups[group] + uses) - disorder(in_groups[group])

    def letters(classes: Ints) -> str:
        counts = by_letter[classes].sum(0)
        usual = [i for i in np.argsort(-counts)[:3] if counts[i] >= 0.4 * counts.max()]
        return ", ".join(model.alphabet[i] for i in usual)

    costs = np.stack([joining(group) for group in range(len(names))], 1)
    while len(advice) < most:
        own = in_groups[group_of]
        gains = (disorder(own) - disorder(np.maximum(own - uses, 1e-6)))[:, None] - costs
        gains[np.arange(len(uses)), group_of] = gains[[given.number for given in advice]] = 0
        gains[np.bincount(group_of)[group_of] == 1] = 0
        number, to = divmod(int(gains.argmax()), len(names))
        if gains[number, to] < _LEAST_GAIN:
            break
        left, served = group_of[number], letters(np.flatnonzero(group_of == to))
        reason = (
            f"It serves {letters(np.array([number]))}, and is more like “{names[to]}”, "
            f"which serves {served}."
        )
        advice.append(ClassAdvice(number, names[to], reason))
        group_of[number] = to
        in_groups[left] = np.maximum(in_groups[left] - uses[number], 1e-6)
        in_groups[to] += uses[number]
        costs[:, left], costs[:, to] = joining(left), joining(to)
    return advice


def cuts_worth_a_look(model: StrokesModel, evidence: Evidence, text: str) -> list[CutAdvice]:
    """Where the strokes do not make the letters of ``text``, the worst place first."""
    count = len(evidence.word.cutting)
    if not any(map(str.isalnum, text)):
        return []
    if not (why := explain(model, evidence, text)):
        return [CutAdvice(range(count), "There are too few strokes for its letters.", 2 * _MISSING)]
    unit, best = 1 if model.settings.likelihoods else _RANKS_A_NAT, evidence.lattice.spans.max(0)
    misfits, advice = np.zeros(count), []
    for use in why.letters:
        if use.groups:  # how far it trails the letter that these strokes make best
            misfit = (use.cost + float(best[len(use.strokes) - 1, use.strokes.start])) / unit
            misfits[use.strokes] = misfit
            if misfit >= _LEAST_MISFIT:
                reason = f"The strokes of “{use.letter}” fit it badly."
                advice.append(CutAdvice(use.strokes, reason, misfit / 2))
    for use in why.letters:
        if not use.strokes:
            beside = range(max(use.strokes.start - 1, 0), min(use.strokes.start + 1, count))
            reason = f"“{use.letter}” has no stroke of its own: a cut may be lacking."
            advice.append(CutAdvice(beside, reason, _MISSING + float(misfits[beside].max()) / 2))
    if text.isalnum():  # a sign is passed over as a binding, and rightly
        for stroke in why.bindings:
            misfit = float(misfits[max(stroke - 1, 0) : stroke + 2].max())
            reason = "A stroke is part of no letter: there may be a cut too many."
            advice.append(CutAdvice(range(stroke, stroke + 1), reason, _BOUND + misfit / 2))
    return sorted(advice, key=lambda given: -given.weight)


def _uses(model: StrokesModel) -> Floats:
    """``[classes, parts]``: how much each class serves each part of each letter."""
    samples, parts = model.samples, parts_of(model.samples)
    uses = np.zeros((len(model.classes), len(model.alphabet) * PARTS))
    if model.settings.likelihoods:
        np.add.at(uses, (samples.classes[parts >= 0], parts[parts >= 0]), 1)
        return uses
    strokes = samples.shown[parts[samples.shown] >= 0]
    for first in range(0, len(strokes), _BATCH):
        own = strokes[first : first + _BATCH]
        ranking = model.classifier.rank(
            samples.points[own], samples.positions[own], samples.classes[own]
        )
        nearest = ranking.classes[:, :_NEAREST]
        np.add.at(uses, (nearest, parts[own, None]), 1 / np.arange(1, nearest.shape[1] + 1))
    return uses

"""Why a word was read as it was: its strokes as letters, and the terms of its score."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hwr_studio.engines.strokes.engine import Evidence
from hwr_studio.engines.strokes.model import StrokesModel
from hwr_studio.engines.strokes.search import Span, growing


class LetterUse(NamedTuple):
    letter: str
    strokes: range  # empty if the letter is missing
    groups: tuple[str, ...]  # empty too if the letter has no description
    ranks: tuple[int, ...]  # of each group in its stroke's list
    cost: float


@dataclass(frozen=True)
class Explanation:
    """``index`` is the three costs over the number of strokes that they are shared among."""

    text: str
    letters: tuple[LetterUse, ...]
    bindings: tuple[int, ...]
    stroke_cost: float
    binding_cost: float
    missing_cost: float
    divisor: int

    @property
    def index(self) -> float:
        return (self.stroke_cost + self.binding_cost + self.missing_cost) / self.divisor

    @property
    def missing(self) -> str:
        return "".join(use.letter for use in self.letters if not use.strokes)


def explain(model: StrokesModel, evidence: Evidence, text: str) -> Explanation | None:
    """None if the strokes cannot make that text at all."""
    spelling, lattice, settings = model.spell(text), evidence.lattice, model.settings
    score, spans = evidence.fit.path(spelling)
    if score == -math.inf:
        return None
    uses = tuple(
        _use(model, evidence, *letter)
        for letter in zip(text, spelling, spans, strict=True)
        if letter[1] != lattice.silent
    )
    count, used = len(lattice.bindings), {stroke for use in uses for stroke in use.strokes}
    bindings = tuple(stroke for stroke in range(count) if stroke not in used)
    missing = [use.cost for use in uses if not use.strokes]
    if settings.likelihoods:
        costs = -lattice.bindings[list(bindings)].sum(), sum(missing)
    else:
        costs = (
            growing(settings.binding_penalty, len(bindings)),
            growing(settings.letter_penalty, len(missing)),
        )
    strokes, divisor = (
        sum(u.cost for u in uses if u.strokes),
        count if settings.likelihoods else len(used),
    )
    return Explanation(text, uses, bindings, strokes, float(costs[0]), float(costs[1]), divisor)


def _use(
    model: StrokesModel, evidence: Evidence, letter: str, number: int, span: Span
) -> LetterUse:
    strokes, ranking = range(span.first, span.first + span.length), evidence.ranking
    if not strokes:
        return LetterUse(letter, strokes, (), (), -float(evidence.lattice.missing[number]))
    cost = -float(evidence.lattice.spans[number, span.length - 1, span.first])
    if number >= len(model.letters):
        return LetterUse(letter, strokes, (), (), cost)
    own = np.array(strokes)
    positions = evidence.word.cutting.positions[own]
    groups = model.descriptions.best(number, ranking.group_scores[own], positions).groups
    ranks = ranking.group_ranks[own, [model.classifier.groups.index(name) for name in groups]]
    return LetterUse(letter, strokes, groups, tuple(ranks.tolist()), cost)

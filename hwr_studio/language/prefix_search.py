"""Find the texts of an automaton that fit the ink best, growing prefixes a letter at a time."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, Protocol

import numpy as np

from hwr_studio.arrays import Floats, Ints
from hwr_studio.language.automaton import Automaton

IMPOSSIBLE = -1e9
#: Prefixes kept at each length. The search is exact for lexicons up to this size.
BEAM = 300
_RIVALS = 3  # prefixes kept in one state of a grammar; they can only end alike


class Fit(Protocol):
    """How an engine scores prefixes against one image. Higher is better.

    A prefix's *reach* is its best score for each amount of the ink that it may have used up.
    """

    def start(self) -> Floats:
        """The reach of the empty prefix, as an array of one row."""

    def extend(self, reach: Floats, letters: Ints) -> Floats:
        """The reach of each prefix with one more letter, given as the engine's class."""

    def promise(self, reach: Floats) -> Floats:
        """The best that each prefix may yet come to."""

    def total(self, reach: Floats) -> Floats:
        """Each prefix's score as the whole text."""


@dataclass(frozen=True)
class Found:
    texts: list[str]  # the best few, in order
    scores: Floats  # of every text that can fit, in order

    def shares(self, temperature: float) -> Floats:
        """Each of the best texts' part in the likelihood of all."""
        scaled = self.scores.astype(float) / temperature
        return np.exp(scaled[: len(self.texts)] - np.logaddexp.reduce(scaled))


def search(automaton: Automaton, classes: Ints, fit: Fit, most: int, beam: int = BEAM) -> Found:
    """``classes`` gives the engine's class for each of the automaton's characters."""
    if small := _unfolded(automaton, beam):
        found = _all_of(*small, classes, fit, most)
        if len(found.scores) < 2 or found.scores[0] > found.scores[1]:
            return found  # a tie goes to the more promising beginning, which the beam knows
    states, reach, origins = np.zeros(1, int), fit.start(), np.zeros(1, int)
    steps: list[tuple[Ints, Ints]] = []  # each prefix's last letter, and its parent a step before
    ends, scores = [np.zeros((0, 2), int)], [np.zeros(0)]
    while (onward := _edges_from(automaton, states)) is not None:
        parents, edges = onward
        states, letters = automaton.targets[edges], automaton.letters[edges]
        reach = fit.extend(reach[parents], classes[letters])
        if (whole := np.flatnonzero(automaton.final[states])).size:
            ends.append(np.stack([np.full(len(whole), len(steps)), whole], 1))
            scores.append(fit.total(reach[whole]))
        steps.append((letters, origins[parents]))
        origins = _kept(states, fit.promise(reach), beam)
        states, reach = states[origins], reach[origins]
    totals = np.concatenate(scores)
    order = _possible(totals)
    best = np.concatenate(ends)[order[:most]].tolist()
    return Found([_spelt(automaton, steps, *end) for end in best], totals[order])


class _Level(NamedTuple):
    """All the prefixes of one length."""

    parents: Ints
    letters: Ints
    whole: Ints  # those that are texts


@lru_cache(8)
def _unfolded(automaton: Automaton, beam: int) -> tuple[list[_Level], list[str]] | None:
    """The prefixes and texts of an automaton so small that the beam would keep them all."""
    states, prefixes, levels, texts = np.zeros(1, int), [""], [], []
    while (onward := _edges_from(automaton, states)) is not None:
        parents, edges = onward
        if len(edges) > beam:
            return None
        states, letters = automaton.targets[edges], automaton.letters[edges]
        added = zip(parents.tolist(), letters.tolist(), strict=True)
        prefixes = [prefixes[parent] + automaton.characters[letter] for parent, letter in added]
        levels.append(_Level(parents, letters, np.flatnonzero(automaton.final[states])))
        texts += [prefixes[i] for i in levels[-1].whole]
    return (levels, texts) if texts else None


def _all_of(levels: list[_Level], texts: list[str], classes: Ints, fit: Fit, most: int) -> Found:
    reach, ended = fit.start(), []
    for parents, letters, whole in levels:
        reach = fit.extend(reach.take(parents, 0), classes.take(letters))
        ended.append(reach.take(whole, 0))
    totals = fit.total(np.concatenate(ended))
    order = _possible(totals)
    return Found([texts[i] for i in order[:most].tolist()], totals[order])


def _edges_from(automaton: Automaton, states: Ints) -> tuple[Ints, Ints] | None:
    """For each edge that leaves one of the states: which of them, and the edge's number."""
    if not (counts := automaton.first[states + 1] - automaton.first[states]).any():
        return None
    parents = np.repeat(np.arange(len(states)), counts)
    edges = (automaton.first[states] - counts.cumsum() + counts)[parents]
    return parents, edges + np.arange(len(parents))


def _possible(totals: Floats) -> Ints:
    return np.argsort(-totals, kind="stable")[: np.count_nonzero(totals > IMPOSSIBLE / 2)]


def _kept(states: Ints, promise: Floats, beam: int) -> Ints:
    order = np.lexsort((-promise, states))
    crowded = np.zeros(len(order), bool)
    crowded[_RIVALS:] = states[order[_RIVALS:]] == states[order[:-_RIVALS]]
    order = order[~crowded & (promise[order] > IMPOSSIBLE / 2)]
    return order[np.argsort(-promise[order], kind="stable")[:beam]]


def _spelt(automaton: Automaton, steps: list[tuple[Ints, Ints]], last: int, prefix: int) -> str:
    text = ""
    for letters, parents in steps[last::-1]:
        text, prefix = automaton.characters[letters[prefix]] + text, parents[prefix]
    return text

"""Each letter as a list of sequences of groups, and how well they fit a word's strokes."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from hwr_studio.arrays import Floats, Ints
from hwr_studio.engines.strokes.classes import Classifier, Samples, sums_by
from hwr_studio.engines.strokes.cutting import POSITIONS
from hwr_studio.engines.strokes.settings import Settings

LONGEST = 4  # strokes in a letter
_USUAL_SHARE = 0.9
_MOST_SEQUENCES = 400
_STEPS_APART = np.abs(np.arange(len(POSITIONS))[:, None] - np.arange(len(POSITIONS)))


class Sequence(NamedTuple):
    groups: tuple[str, ...]
    positions: tuple[int, ...]
    seen: int = 0  # times in training; 0 for one that the operator made


class LetterEdits(NamedTuple):
    added: tuple[Sequence, ...] = ()
    removed: tuple[tuple[str, ...], ...] = ()


def propose(
    alphabet: str, samples: Samples, classifier: Classifier, settings: Settings
) -> dict[str, list[Sequence]]:
    """The sequences that the letters of the training words had, the commonest first."""
    starts, lengths = samples.runs
    groups, found = classifier.group_of[samples.classes], {c: list[Sequence]() for c in alphabet}
    for length in range(1, LONGEST + 1):
        strokes = starts[lengths == length, None] + np.arange(length)
        keys = np.column_stack([samples.letters[strokes[:, 0]], groups[strokes]])
        kinds, kind, counts = np.unique(keys, axis=0, return_inverse=True, return_counts=True)
        votes = [np.eye(len(POSITIONS))[samples.positions[column]] for column in strokes.T]
        usual = np.stack([sums_by(kind, vote, len(kinds)).argmax(1) for vote in votes], 1)
        for (letter, *numbers), positions, count in zip(
            kinds.tolist(), usual.tolist(), counts.tolist(), strict=True
        ):
            names = tuple(classifier.groups[number] for number in numbers)
            found[alphabet[letter]].append(Sequence(names, tuple(positions), count))
    sizes = np.bincount(classifier.group_of, classifier.sizes) / classifier.sizes.sum()
    shares = dict(zip(classifier.groups, sizes.tolist(), strict=True))
    return {letter: _lawful(sequences, shares, settings) for letter, sequences in found.items()}


def _lawful(
    sequences: list[Sequence], shares: Mapping[str, float], settings: Settings
) -> list[Sequence]:
    """With likelihoods, rare sequences help, as they cost more. With ranks they cost no more than
    common ones, and a letter that kept them would come to fit any strokes at all. So a sequence's
    share of its letter is held against the chance of meeting its groups anywhere.
    """
    ranked = sorted(sequences, key=lambda sequence: (-sequence.seen, len(sequence.groups)))
    covered = np.cumsum([0, *(sequence.seen for sequence in ranked)])
    if settings.likelihoods:
        kept = ranked
    elif least := settings.least_telling * covered[-1]:
        kept = [
            s
            for s in ranked
            if s.seen >= least * math.prod(map(shares.__getitem__, s.groups)) ** 0.5
        ]
    else:
        kept = ranked[: np.searchsorted(covered, _USUAL_SHARE * covered[-1])]
    return kept[:_MOST_SEQUENCES] or ranked[:1]


def edited(
    proposed: Mapping[str, list[Sequence]],
    edits: Mapping[str, LetterEdits],
    groups: tuple[str, ...],
) -> dict[str, list[Sequence]]:
    letters = {}
    for letter in sorted({*proposed, *edits}):
        added, removed = edits.get(letter, LetterEdits())
        gone = {*removed, *(sequence.groups for sequence in added)}
        letters[letter] = [sequence for sequence in added if set(sequence.groups) <= set(groups)]
        letters[letter] += [s for s in proposed.get(letter, ()) if s.groups not in gone]
    return letters


@dataclass(frozen=True)
class _Table:
    """The sequences of one length, by letter."""

    letters: Ints
    sequences: list[Sequence]
    cells: Ints  # [length, sequences]: a group and a position as one number
    weights: Floats

    @cached_property
    def runs(self) -> tuple[Ints, Ints]:
        """The letters that have such sequences, and the first of each."""
        return np.unique(self.letters, return_index=True)


class Descriptions:
    """``letters`` in arrays. Letters are numbered in their order there."""

    def __init__(
        self, letters: Mapping[str, list[Sequence]], groups: tuple[str, ...], settings: Settings
    ) -> None:
        self._count, self._settings = len(letters), settings
        rows = [
            (number, sequence, _weight(sequence, sequences, total) if settings.likelihoods else 0)
            for number, sequences in enumerate(letters.values())
            for total in [sum(sequence.seen for sequence in sequences)]
            for sequence in sequences
        ]
        cell = {name: len(POSITIONS) * number for number, name in enumerate(groups)}
        self._tables = {}
        for length in {len(row[1].groups) for row in rows}:
            numbers, kept, weights = zip(
                *(r for r in rows if len(r[1].groups) == length), strict=True
            )
            cells = np.array([[cell[name] for name in s.groups] for s in kept])
            cells += np.array([sequence.positions for sequence in kept])
            self._tables[length] = _Table(
                np.array(numbers), list(kept), cells.T.copy(), np.array(weights, np.float32)
            )

    def spans(self, group_scores: Floats, positions: Ints) -> Floats:
        """``[letters, length - 1, first stroke]``: the score of each letter's best sequence."""
        cells = self._cells(group_scores, positions)
        spans = np.full((self._count, LONGEST, len(positions)), -np.inf, np.float32)
        for length, table in self._tables.items():
            if length <= len(positions):
                letters, starts = table.runs
                best = np.maximum.reduceat(_scores(table, cells), starts, 1)
                spans[letters, length - 1, : len(best)] = best.T
        return spans

    def best(self, letter: int, group_scores: Floats, positions: Ints) -> Sequence:
        """The sequence of a letter that fits just these strokes best."""
        table = self._tables[len(positions)]
        own = np.flatnonzero(table.letters == letter)
        return table.sequences[
            own[_scores(table, self._cells(group_scores, positions))[0, own].argmax()]
        ]

    def _cells(self, group_scores: Floats, positions: Ints) -> Floats:
        astray = self._settings.position_penalty * _STEPS_APART.take(positions, 0)
        cells = group_scores[..., None] - astray[:, None]
        return cells.reshape(len(positions), -1).astype(np.float32)


def _weight(sequence: Sequence, all_of_letter: list[Sequence], total: int) -> float:
    """log P(sequence | letter). The operator's own count as much as the commonest."""
    seen = sequence.seen or max(1, *(other.seen for other in all_of_letter))
    return math.log(seen / max(total, 1))


def _scores(table: _Table, cells: Floats) -> Floats:
    """``[first stroke, sequences]``."""
    starts, scores = len(cells) - len(table.cells) + 1, table.weights
    for offset, column in enumerate(table.cells):
        scores = scores + cells[offset : offset + starts].take(column, 1, mode="wrap")
    return scores

"""The texts that a reading may be, letter by letter: a lexicon's trie, or a grammar."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from hwr_studio.arrays import Ints, Mask

State = TypeVar("State", bound=Hashable)


@dataclass(frozen=True, eq=False)
class Automaton:
    """State 0 is the start, the edges of state ``s`` are ``first[s]:first[s + 1]``; no cycles."""

    characters: str
    first: Ints
    letters: Ints  # of each edge, as an index into ``characters``
    targets: Ints
    final: Mask

    def accepts(self, text: str) -> bool:
        state = 0
        for character in text:
            edges = range(self.first[state], self.first[state + 1])
            edge = next((e for e in edges if self.characters[self.letters[e]] == character), None)
            if edge is None:
                return False
            state = self.targets[edge]
        return bool(self.final[state])


def trie(words: Sequence[str]) -> Automaton:
    """Built a level at a time, in arrays, so that a large lexicon takes a moment only."""
    points = np.frombuffer("".join(words).encode("utf-32-le"), "<u4")
    alphabet, codes = np.unique(points, return_inverse=True)
    lengths = np.array([len(word) for word in words], int)
    alive, base = np.flatnonzero(lengths), max(len(alphabet), 1)
    starts, states = np.cumsum(lengths) - lengths, np.zeros(len(words), np.int64)
    levels, count = [np.zeros(0, np.int64)], 1
    while alive.size:
        wanted = states[alive] * base + codes[starts[alive] + len(levels) - 1]
        keys, new = np.unique(wanted, return_inverse=True)
        states[alive], count = count + new, count + len(keys)
        alive = alive[lengths[alive] > len(levels)]
        levels.append(keys)
    sources, letters = np.divmod(np.concatenate(levels), base)
    final = np.zeros(count, bool)
    final[states[lengths > 0]] = True
    first = np.searchsorted(sources, np.arange(count + 1))
    return Automaton("".join(map(chr, alphabet)), first, letters, np.arange(1, count), final)


def explored(
    start: State, following: Callable[[State], Mapping[str, State]], final: Callable[[State], bool]
) -> Automaton:
    """The automaton of all the states that can be reached from ``start``."""
    states, numbers = [start], {start: 0}
    first, written, targets = [0], "", []
    for state in states:
        for character, target in sorted(following(state).items()):
            if target not in numbers:
                numbers[target] = len(states)
                states.append(target)
            written += character
            targets.append(numbers[target])
        first.append(len(targets))
    characters = "".join(sorted(set(written)))
    letters = np.array([characters.index(character) for character in written])
    finals = np.array([final(state) for state in states])
    return Automaton(characters, np.array(first), letters, np.array(targets), finals)

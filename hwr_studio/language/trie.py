"""A lexicon as a trie in arrays, a level for each letter of its words."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from hwr_studio.arrays import Ints


@dataclass(frozen=True)
class Level:
    """The nodes at one depth. The children of node ``n`` above are ``first[n]:first[n + 1]``."""

    first: Ints
    letters: Ints
    ending: Ints  # the spelling that ends at each node, or -1


def build_trie(spellings: Sequence[tuple[int, ...]]) -> list[Level]:
    """The spellings must differ from each other, and none may be empty."""
    lengths = np.array([len(spelling) for spelling in spellings])
    letters = np.fromiter((letter for spelling in spellings for letter in spelling), np.int64)
    starts, base = np.cumsum(lengths) - lengths, int(letters.max()) + 1
    alive, node, above = np.arange(len(spellings)), np.zeros(len(spellings), np.int64), 1
    levels: list[Level] = []
    while alive.size:
        keys, node = np.unique(
            node * base + letters[starts[alive] + len(levels)], return_inverse=True
        )
        ends = lengths[alive] == len(levels) + 1
        ending = np.full(len(keys), -1)
        ending[node[ends]] = alive[ends]
        levels.append(
            Level(np.searchsorted(keys // base, np.arange(above + 1)), keys % base, ending)
        )
        alive, node, above = alive[~ends], node[~ends], len(keys)
    return levels

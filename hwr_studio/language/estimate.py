"""Estimate a character n-gram model from text: interpolated Kneser-Ney, pruned to a given size."""

from dataclasses import dataclass

import numpy as np

from hwr_studio.arrays import Floats, Ints
from hwr_studio.language.ngrams import COST_UNIT, NgramTrie

_BITS = np.uint64(8)  # an n-gram is packed into one integer, its first character highest
_DISCOUNTS = np.array([0, 0.75, 1.2, 1.6])  # for counts of 0, 1, 2 and more


@dataclass
class _Level:
    """All the n-grams of one length, sorted."""

    keys: Ints
    counts: Ints
    prefix: Ints  # index, one level down, of the n-gram less its last character
    suffix: Ints  # and less its first


def estimate(text: str, order: int, size: int) -> NgramTrie:
    """Keep about the ``size`` most telling n-grams of up to ``order`` (at most 8) characters."""
    points = np.frombuffer(text.encode("utf-16-le"), "<u2")
    alphabet = np.unique(points)
    if len(alphabet) > 255:
        raise ValueError("a character model holds at most 255 different characters")
    levels = _counted(np.searchsorted(alphabet, points).astype(np.uint8), order)
    probabilities, gains = _smoothed(levels, len(alphabet))
    kept = _pruned(levels, gains, size)

    symbols, costs = [np.zeros(1)], [np.zeros(1)]
    children, back_offs = [], []
    for n, level in enumerate(levels):
        symbols.append(alphabet[(level.keys[kept[n]] & np.uint64(255)).astype(int)])
        costs.append(_cost(probabilities[n][kept[n]]))
        contexts = kept[n - 1] if n else np.ones(1, bool)
        prefix = level.prefix[kept[n]]
        lower = probabilities[n - 1][level.suffix[kept[n]]] if n else np.zeros(len(prefix))
        left_here = 1 - np.bincount(prefix, probabilities[n][kept[n]], len(contexts))
        left_below = 1 - np.bincount(prefix, lower, len(contexts))
        children.append(np.bincount(prefix, minlength=len(contexts))[contexts])
        back_offs.append(_cost(left_here / np.maximum(left_below, 1e-9))[contexts])
    leaves = np.zeros(int(kept[-1].sum()))
    tables = ([*children, leaves], costs, [*back_offs, leaves])
    packed = (np.concatenate(table).astype(np.uint8) for table in tables)
    return NgramTrie(order, np.concatenate(symbols).astype(np.uint16), *packed)


def _counted(codes: Ints, order: int) -> list[_Level]:
    levels: list[_Level] = []
    grams = codes.astype(np.uint64)
    for n in range(order):
        if n:
            grams = (grams[:-1] << _BITS) | codes[n:]
        keys, counts = np.unique(grams, return_counts=True)
        prefix = suffix = np.zeros(len(keys), np.int64)
        if n:
            prefix = np.searchsorted(levels[-1].keys, keys >> _BITS)
            suffix = np.searchsorted(levels[-1].keys, keys & np.uint64(256**n - 1))
        levels.append(_Level(keys, counts, prefix, suffix))
    return levels


def _smoothed(levels: list[_Level], characters: int) -> tuple[list[Floats], list[Floats]]:
    """Each n-gram's probability, and how much the text's likelihood owes to its being there."""
    probabilities: list[Floats] = []
    gains: list[Floats] = []
    for n, level in enumerate(levels):
        counts = level.counts
        if n + 1 < len(levels):  # in how many contexts it was seen, and not how often
            counts = np.maximum(1, np.bincount(levels[n + 1].suffix, minlength=len(counts)))
        discount = _DISCOUNTS[np.minimum(counts, 3)]
        total = np.bincount(level.prefix, counts)[level.prefix]
        spared = np.bincount(level.prefix, discount)[level.prefix]
        lower = probabilities[-1][level.suffix] if n else 1 / characters
        probabilities.append((counts - discount + spared * lower) / total)
        gains.append((level.counts - 0.7) * np.abs(np.log(probabilities[-1] / lower)))
    return probabilities, gains


def _pruned(levels: list[_Level], gains: list[Floats], size: int) -> list[Ints]:
    """Which n-grams stay. Each needs its prefix and its suffix, so they inherit its gain."""
    for n in range(len(levels) - 1, 0, -1):
        np.maximum.at(gains[n - 1], levels[n].prefix, gains[n])
        np.maximum.at(gains[n - 1], levels[n].suffix, gains[n])
    gains[0][:] = np.inf
    ranked = np.sort(np.concatenate(gains))
    least = ranked[max(0, len(ranked) - size)]
    return [gain >= least for gain in gains]


def _cost(probability: Floats) -> Ints:
    return np.clip(np.round(-np.log(np.maximum(probability, 1e-13)) / COST_UNIT), 0, 255)

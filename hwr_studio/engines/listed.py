"""Read an image as a word of a lexicon or a worded amount, by any engine that scores prefixes.

Given the best text and its score, a ``Misfit`` says how much worse it fits than right ones usually
do. That lowers every confidence, since the ink may be none of the texts at all.
"""

import math
from collections.abc import Callable, Sequence

import numpy as np

from hwr_studio.arrays import Ints
from hwr_studio.document.page import Reading
from hwr_studio.engines.interface import MOST_READINGS
from hwr_studio.language.amounts import GRAMMARS
from hwr_studio.language.automaton import Automaton
from hwr_studio.language.prefix_search import Fit, Found, search

Misfit = Callable[[str, float], float]

#: Prefixes kept for each of the many stretches of a line that may be a word.
LINE_BEAM = 100
_BEAM = 200
_WORDINGS = 20  # the best wordings, among which those of one number pool their likelihood


def lexicon_readings(
    trie: Automaton,
    classes: Ints,
    fit: Fit,
    temperature: float,
    misfit: Misfit,
    most: int = MOST_READINGS,
) -> tuple[Reading, ...]:
    found = search(trie, classes, fit, most)
    shares = [round(share, 4) for share in _confidences(found, temperature, misfit)]
    return tuple(map(Reading, found.texts, shares))


def belief(misfit: float) -> float:
    return math.exp(-max(0.0, misfit))


def amount_readings(
    grammar_name: str,
    spell: Callable[[str], Sequence[int]],
    fit: Fit,
    temperature: float,
    misfit: Misfit,
) -> tuple[Reading, ...]:
    """The likeliest numbers, each in its best wording."""
    grammar = GRAMMARS[grammar_name]
    classes = np.array(spell(grammar.automaton.characters))
    found = search(grammar.automaton, classes, fit, _WORDINGS, _BEAM)
    numbers: dict[int | None, Reading] = {}
    for letters, share in zip(found.texts, _confidences(found, temperature, misfit), strict=True):
        text, pooled = numbers.get(value := grammar.value(letters), (grammar.written(letters), 0))
        numbers[value] = Reading(text, pooled + share)
    ranked = sorted(numbers.values(), key=lambda reading: -reading.confidence)
    return tuple(Reading(text, round(share, 3)) for text, share in ranked[:MOST_READINGS])


def _confidences(found: Found, temperature: float, misfit: Misfit) -> list[float]:
    if not found.texts:
        return []
    believed = belief(misfit(found.texts[0], float(found.scores[0])))
    return (believed * found.shares(temperature)).tolist()

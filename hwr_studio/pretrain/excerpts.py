"""A few words out of a real line, around a capital or a figure.

Those are misread far more often than small letters, and a whole line holds only one or two.
"""

import re
from collections import Counter

import numpy as np
from numpy.random import Generator

from hwr_studio.arrays import Ink
from hwr_studio.engines.neural.normalise import normalise
from hwr_studio.pretrain.real_lines import RealLines

_SCARCE = re.compile(r"[A-ZÀ-Ü0-9&£$]")
_WITH_BEFORE, _WITH_AFTER = 0.5, 0.3  # how often a neighbouring word comes too
_ALONE = 0.3  # how often it is measured by its own ink only, as an entry in a register is
_REACH, _MARGIN = 20, 8  # columns: of the gap beside it that are kept, and of paper added


class Excerpts:
    def __init__(self, real: RealLines) -> None:
        self._real, self._cuts = real, real.cuts()
        found = [
            (line, weight, number, scarce)
            for line, weight in zip(real.training, real.weights, strict=True)
            if self._cuts.get(str(line.start))
            for number, word in enumerate(line.text.split(" "))
            if (scarce := _SCARCE.findall(word))
        ]
        seen = Counter(character for *_, scarce in found for character in scarce)
        self._words = [(line, number) for line, _, number, _ in found]
        self._cumulative = np.cumsum(
            [weight / min(seen[c] for c in scarce) ** 0.4 for _, weight, _, scarce in found]
        )

    def __len__(self) -> int:
        return len(self._words)

    def draw(self, rng: Generator) -> tuple[Ink, str]:
        chosen = self._cumulative.searchsorted(rng.random() * self._cumulative[-1])
        line, number = self._words[chosen]
        words, edges = line.text.split(" "), self._cuts[str(line.start)]
        first = max(0, number - (rng.random() < _WITH_BEFORE))
        text = " ".join(words[first : number + 1 + (rng.random() < _WITH_AFTER)])
        start = sum(len(word) + 1 for word in words[:first])
        end = start + len(text)
        left, right = 0, line.width
        if start:
            left = max((edges[start - 1] + edges[start]) // 2, edges[start] - _REACH)
        if end < len(line.text):
            right = min((edges[end] + edges[end + 1]) // 2, edges[end] + _REACH)
        ink = self._real.columns(line.start + left, line.start + right)
        ink = np.pad(ink, ((0, 0), (_MARGIN * bool(left), _MARGIN * (right < line.width))))
        return normalise(ink).image if rng.random() < _ALONE else ink, text

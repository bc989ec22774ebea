"""Let recognition choose among the ways to part a line, for an engine that reads listed words.

Every run of pieces that the gaps allow is weighed as a word. The line is the chain of them that is
likeliest by the ink, the gaps and the pairs of words together. A run may also be a word that is
not in the list. A word's confidence is its share of the likelihood of all chains.
"""

import heapq
import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from hwr_studio.arrays import Floats
from hwr_studio.document.page import Reading, Tuning, Word
from hwr_studio.document.search import bare_words
from hwr_studio.engines.interface import MOST_READINGS, ListEngine, Weighed
from hwr_studio.language.lexicon import Lexicon
from hwr_studio.language.pairs import Pairs
from hwr_studio.layout.line_image import LineImage
from hwr_studio.preprocess.word_gaps import Pieces, find_pieces
from hwr_studio.preprocess.zones import lines_within

Run = tuple[int, int]  # of pieces, from the first to before the end

#: Log odds by which a run may go against what the gaps say: at first, and where a word is in doubt.
_FIRST_REGRET, _MOST_REGRET = 2.0, 6.0
_SURE = 0.8  # the confidence from which a word's pieces are not tried in more ways
_MOST_PIECES = 10
_RIVALS, _FURTHEST = 12, 7.0  # texts for each run, and how far they may trail its best
#: What the gaps and the pairs count for beside the ink, and the score for each word of a chain.
_BY_GAPS, _BY_PAIRS, _EACH_WORD = 0.8, 0.6, 2.0
_UNLISTED = -6.0  # stands for the pairs' score of a word that is not in the list
_CHAINS = 8  # that go on from each gap
_AT_ONCE = 64  # runs


@dataclass
class _Choice:
    run: Run
    text: str  # empty for a word that is not in the list
    score: float
    #: Over the chains from the line's start to here: the best, which came by ``previous``; and all.
    best: float = -math.inf
    previous: "_Choice | None" = None
    before: float = -math.inf
    after: float = -math.inf  # all the chains from here to the end, less its own score


def read_line(
    line: LineImage, engine: ListEngine, lexicon: Lexicon | None, pairs: Pairs
) -> list[Word]:
    pieces = find_pieces(line)
    if not pieces.pixels:
        return []
    weighed = dict(_weigh(pieces, list(likely_runs(pieces.odds, _FIRST_REGRET)), engine, lexicon))
    chain = best_chain(weighed, pieces.odds, pairs)
    unsure = {
        p for run, found in chain if not found or found[0].confidence < _SURE for p in range(*run)
    }
    others = [run for run in likely_runs(pieces.odds, _MOST_REGRET) if run not in weighed]
    if others := [run for run in others if not unsure.isdisjoint(range(*run))]:
        weighed.update(_weigh(pieces, others, engine, lexicon))
        chain = best_chain(weighed, pieces.odds, pairs)
    return [
        ((found := weighed[run]) and found.placed(readings))
        or Word(pieces.image(*run).stroke_box())
        for run, readings in chain
    ]


def _weigh(
    pieces: Pieces, runs: list[Run], engine: ListEngine, lexicon: Lexicon | None
) -> Iterator[tuple[Run, Weighed | None]]:
    body = pieces.zones.half, pieces.zones.base
    for start in range(0, len(runs), _AT_ONCE):
        some = runs[start : start + _AT_ONCE]
        images = (pieces.image(*run) for run in some)
        asked = [(image, Tuning(lines_within(image, *body))) for image in images]
        yield from zip(some, engine.weigh_words(asked, lexicon, _RIVALS), strict=True)


def likely_runs(odds: Floats, most_regret: float) -> Iterator[Run]:
    """``odds`` are the log odds that words part after each piece but the last."""
    to_part = [0.0, *np.maximum(-odds, 0).tolist(), 0.0]
    to_join = [0.0, *np.maximum(odds, 0).tolist(), 0.0]
    for first in range(len(odds) + 1):
        so_far = to_part[first]
        for end in range(first + 1, len(odds) + 2):
            regret = so_far + to_part[end]
            if regret == 0 or (regret <= most_regret and end - first <= _MOST_PIECES):
                yield first, end
            if (so_far := so_far + to_join[end]) > most_regret:
                break


def best_chain(
    weighed: Mapping[Run, Weighed | None], odds: Floats, pairs: Pairs
) -> list[tuple[Run, tuple[Reading, ...]]]:
    """The runs that are taken for words, with their readings."""
    parting, last = np.append(_BY_GAPS * odds + _EACH_WORD, 0), len(odds) + 1
    choices = {run: _choices(run, weighed[run], parting[run[1] - 1]) for run in sorted(weighed)}
    ending: dict[int, list[_Choice]] = defaultdict(list)
    ending[0].append(_Choice((0, 0), "", 0, best=0, before=0))
    links = []
    for (first, end), own in choices.items():
        leading = heapq.nlargest(_CHAINS, ending[first], key=lambda choice: choice.best)
        for choice, earlier in itertools.product(own, leading):
            link = choice.score + _follows(earlier.text, choice.text, pairs)
            links.append((earlier, choice, link))
            choice.before = _either(choice.before, earlier.before + link)
            if earlier.best + link > choice.best:
                choice.best, choice.previous = earlier.best + link, earlier
        ending[end] += own if leading else []
    if not ending[last]:
        return []
    for choice in ending[last]:
        choice.after = 0
    for earlier, choice, link in reversed(links):
        earlier.after = _either(earlier.after, link + choice.after)
    chain, chosen = [], max(ending[last], key=lambda choice: choice.best)
    while chosen.previous:
        found, whole = weighed[chosen.run], ending[0][0].after
        chain.append(
            (chosen.run, _readings(choices[chosen.run], whole, found.belief) if found else ())
        )
        chosen = chosen.previous
    return chain[::-1]


def _choices(run: Run, weighed: Weighed | None, by_gap: float) -> list[_Choice]:
    if weighed is None:
        return [_Choice(run, "", by_gap)]
    scored = zip([*weighed.texts, ""], [*weighed.scores.tolist(), weighed.unlisted], strict=True)
    least = weighed.scores[0] - _FURTHEST
    return [
        _Choice(run, text, score + by_gap) for text, score in scored if score > least or not text
    ]


def _follows(before: str, text: str, pairs: Pairs) -> float:
    return _BY_PAIRS * math.log(pairs.probability(before, text)) if text else _UNLISTED


def _readings(choices: list[_Choice], whole: float, belief: float) -> tuple[Reading, ...]:
    """Texts that differ only in case or punctuation pool their shares, under the likeliest.

    Where the word is most likely an unlisted one, these are the nearest, with little trust.
    """
    shares = sorted(((c.before + c.after - whole, c.text) for c in choices if c.text), reverse=True)
    pooled: dict[tuple[str, ...], tuple[str, float]] = {}
    for share, text in shares:
        first, so_far = pooled.get(bare := tuple(bare_words(text)), (text, 0.0))
        pooled[bare] = first, so_far + math.exp(share)
    ranked = sorted(pooled.values(), key=lambda each: -each[1])[:MOST_READINGS]
    return tuple(Reading(text, round(belief * share, 4)) for text, share in ranked)


def _either(a: float, b: float) -> float:
    """The logarithm of a sum, from those of its terms."""
    high, low = (a, b) if a > b else (b, a)
    return high if low == -math.inf else high + math.log1p(math.exp(low - high))

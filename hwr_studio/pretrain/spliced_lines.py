"""Synthetic lines in real hands: one writer's letters and runs of letters, spliced into new text.

Most real lines are French. Splicing shows the network the same hands writing other languages.
"""

from collections import defaultdict
from itertools import islice

import cv2
import numpy as np
from numpy.random import Generator

from hwr_studio.arrays import Ink
from hwr_studio.engines.neural.normalise import HEIGHT
from hwr_studio.engines.neural.sharp_s import has_long_s
from hwr_studio.pretrain.entries import RAISED, STACKED, STOP_BENEATH
from hwr_studio.pretrain.made_letters import made_letter
from hwr_studio.pretrain.real_lines import RealLines

_LONGEST_RUN = 5
_FEWEST_LETTERS = 120  # a writer with fewer would borrow most of the alphabet
_SEAM = 2  # columns over which neighbouring pieces are blended
_RUN_ON = 0.05  # how often a word follows the last with no gap
_MADE = 0.7  # how often a missing letter is made of the writer's own, if it can be
_ALIKE = 25  # a missing letter is borrowed from one of this many writers with the nearest pens
#: A writer's share of the lines grows as this power of the letters that were cut, up to so many.
_WRITER_EXPONENT, _AMPLE_LETTERS = 0.4, 2000

Span = tuple[int, int]


class Splicer:
    def __init__(self, real: RealLines) -> None:
        cuts = real.cuts()
        self._real = real
        by_writer: dict[str, dict[str, list[Span]]] = defaultdict(lambda: defaultdict(list))
        for line in real.training:
            edges = cuts.get(str(line.start), ())
            runs = by_writer[line.writer]
            for i in range(len(edges) - 1):
                for j in range(i + 1, min(i + _LONGEST_RUN + 1, len(edges))):
                    if len(runs[line.text[i:j]]) < 40:
                        runs[line.text[i:j]].append((line.start + edges[i], line.start + edges[j]))
        letters = {
            w: sum(len(s) for t, s in r.items() if len(t) == 1) for w, r in by_writer.items()
        }
        writers = [w for w in by_writer if letters[w] >= _FEWEST_LETTERS and "e" in by_writer[w]]
        self._hands = [dict(by_writer[writer]) for writer in writers]
        for hand in self._hands:
            if sharp := [span for span in hand.get("ss", ()) if has_long_s(real.columns(*span))]:
                hand.setdefault("ß", sharp)
        shares = [
            min(letters[w], _AMPLE_LETTERS) ** _WRITER_EXPONENT * real.recipe.boost(w.split("/")[0])
            for w in writers
        ]
        self._cumulative = np.cumsum(shares)
        styles = np.array([self._style(hand) for hand in self._hands])
        styles /= styles.std(0) + 1e-6
        self._neighbours = np.square(styles[:, None] - styles[None]).sum(2).argsort(1)

    def splice(self, text: str, rng: Generator) -> tuple[Ink, str] | None:
        """Write the words of ``text`` that can be written, in a hand chosen at random."""
        writer = int(self._cumulative.searchsorted(rng.random() * self._cumulative[-1]))
        gap = rng.uniform(5, 28)
        pieces: list[Ink] = []
        words: list[str] = []
        for word in text.split():
            if written := self._word(word, writer, rng):
                apart = _SEAM if rng.random() < _RUN_ON else int(gap * rng.uniform(0.8, 1.3))
                space = np.zeros((HEIGHT, apart), np.float32)
                pieces += [space, *written] if words else written
                words.append(word)
        return (_joined(pieces), " ".join(words)) if words else None

    def _word(self, word: str, writer: int, rng: Generator) -> list[Ink]:
        written, stacked = list[Ink](), False
        for number, part in enumerate(RAISED.split(word)):
            pieces = self._pieces(part, writer, rng)
            if part and not pieces:
                return []
            if number % 2 and word[0].isdigit() and rng.random() < STACKED:
                written = [_stacked(_joined(written, 0), _joined(pieces, 2), rng)]
                stacked = True
            elif number % 2:
                written.append(
                    _raised(_joined(pieces, 2), rng.uniform(0.6, 0.85), rng.uniform(9, 16))
                )
            elif number and part == "." and not stacked and rng.random() < STOP_BENEATH:
                written[-1] = _beneath(written[-1], pieces[0])
            else:
                written += pieces
        return written

    def _style(self, hand: dict[str, list[Span]]) -> list[float]:
        """Width, weight and height of the commonest small letters."""
        images = [self._real.columns(*s) for letter in "aenrsu" for s in hand.get(letter, [])[:8]]
        ink = np.hstack(images)
        rows = ink.sum(1) / (ink.sum() + 1e-6)
        height = float((rows * np.abs(np.arange(HEIGHT) - HEIGHT / 2)).sum())
        return [ink.shape[1] / len(images), float(ink.mean()), height]

    def _pieces(self, word: str, writer: int, rng: Generator) -> list[Ink]:
        hand, pieces = self._hands[writer], []

        def own(run: str) -> Ink | None:
            return self._one_of(hand[run], rng) if run in hand else None

        while word:
            longest = _LONGEST_RUN if rng.random() < 0.8 else 2
            run = next((word[:n] for n in range(longest, 0, -1) if word[:n] in hand), word[0])
            word = word[len(run) :]
            if run in hand:
                pieces.append(self._one_of(hand[run], rng))
            elif rng.random() < _MADE and (made := made_letter(run, own, rng)):
                pieces += made
            else:
                others = (self._hands[i] for i in self._neighbours[writer])
                lenders = list(islice((other for other in others if run in other), _ALIKE))
                if not lenders:
                    return []
                pieces.append(self._one_of(lenders[rng.integers(len(lenders))][run], rng))
        return pieces

    def _one_of(self, choices: list[Span], rng: Generator) -> Ink:
        """The middle width of three leaves out most of the pieces that were cut badly."""
        drawn = [choices[i] for i in rng.integers(len(choices), size=3)]
        start, end = sorted(drawn, key=lambda span: span[1] - span[0])[1]
        return self._real.columns(max(0, start - _SEAM // 2), end + _SEAM // 2)


def _joined(pieces: list[Ink], margin: int = 9) -> Ink:
    line = np.zeros((HEIGHT, 2 * margin + sum(piece.shape[1] for piece in pieces)), np.float32)
    x = margin
    for piece in pieces:
        window = line[:, x : x + piece.shape[1]]
        np.maximum(window, piece, out=window)
        x += piece.shape[1] - _SEAM
    return line[:, : x + _SEAM + margin]


def _raised(letters: Ink, zoom: float, rows: float) -> Ink:
    move = np.array([[zoom, 0, 0], [0, zoom, HEIGHT / 2 * (1 - zoom) - rows]])
    return cv2.warpAffine(letters, move, (int(zoom * letters.shape[1]) + _SEAM, HEIGHT))


def _stacked(below: Ink, letters: Ink, rng: Generator) -> Ink:
    above = _raised(letters, rng.uniform(0.45, 0.65), rng.uniform(17, 23))
    below = _raised(below, rng.uniform(0.7, 0.9), -rng.uniform(1, 3))
    shared = min(below.shape[1], round(above.shape[1] * rng.uniform(0.5, 1.0)))
    return np.maximum(
        np.pad(below, ((0, 0), (0, above.shape[1] - shared))),
        np.pad(above, ((0, 0), (below.shape[1] - shared, 0))),
    )


def _beneath(raised: Ink, stop: Ink) -> Ink:
    width = max(raised.shape[1], stop.shape[1])
    spares = (width - piece.shape[1] for piece in (raised, stop))
    above, below = (
        np.pad(piece, ((0, 0), (spare // 2, spare - spare // 2)))
        for piece, spare in zip((raised, stop), spares, strict=True)
    )
    return np.maximum(above, below)

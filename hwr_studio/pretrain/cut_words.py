"""Words of the real lines, with the word and letter cuts that the neural reader gave them.

The cuts are model-labelled. The papers' engines take them as they take an operator's.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import zip_longest
from typing import NamedTuple

import cv2
import numpy as np
from numpy.random import Generator

from hwr_studio.arrays import Ink
from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Letters, Word
from hwr_studio.engines.neural.normalise import HEIGHT, ROW_OFFSETS
from hwr_studio.imaging.ink import binarise
from hwr_studio.layout.line_image import LineImage
from hwr_studio.pretrain.real_lines import RealLine, RealLines

_MARGIN = 14  # columns beyond a word's outer cuts, where its loops and flourishes may lie
#: The rows of a normalised line at even steps. It has its ascenders and descenders squeezed.
_EVEN_ROWS = np.interp(
    np.arange(ROW_OFFSETS[0], ROW_OFFSETS[-1], np.diff(ROW_OFFSETS).min()),
    ROW_OFFSETS,
    np.arange(HEIGHT),
).astype(np.float32)
_WIDTH_DEVIATION = 0.25  # of the logarithm by which a word is widened
_BROAD_PENS = 0.3  # the share of words that are thickened


class CutWord(NamedTuple):
    word: Word  # confirmed, with its letters, in the pixels of the image
    image: LineImage
    line: RealLine


def cut_words(real: RealLines, seed: int = 0) -> Iterator[CutWord]:
    """A line from each writer in turn, so that the first few thousand words hold every hand."""
    cuts = real.cuts()
    by_writer = defaultdict(list)
    for i in np.random.default_rng(seed).permutation(len(real.training)):
        if cuts.get(str((line := real.training[i]).start)):
            by_writer[line.writer].append(line)
    for turn in zip_longest(*by_writer.values()):
        for line in filter(None, turn):
            for word, image in words_of(real.image(line), line.text, cuts[str(line.start)]):
                yield CutWord(word, image, line)


def varied(
    word: Word, image: LineImage, rng: Generator, widening: float, broadest_pen: int
) -> tuple[Word, LineImage]:
    """In a wider or narrower hand, and perhaps with a pen of up to so many pixels.

    ``widening`` is the logarithm by which it is widened, on average.
    """
    assert word.letters
    wider = float(np.exp(rng.normal(widening, _WIDTH_DEVIATION)))
    ink = cv2.resize(image.ink, None, fx=wider, fy=1)
    if rng.random() < _BROAD_PENS:
        pen = np.ones((2, rng.integers(2, broadest_pen + 1)))
        ink = cv2.GaussianBlur(cv2.dilate(ink, pen), (0, 0), 0.8)
    rows, columns = ink.shape
    letters = Letters(tuple(round(wider * cut) for cut in word.letters.cuts), 0.0)
    image = LineImage(ink, binarise(ink), np.zeros(columns), image.to_page)
    return replace(word, box=Box(0, 0, columns, rows), letters=letters), image


def words_of(line: Ink, text: str, edges: list[int]) -> Iterator[tuple[Word, LineImage]]:
    """``edges`` has the column before each character of a normalised line, and after the last."""
    places = np.meshgrid(np.arange(line.shape[1], dtype=np.float32), _EVEN_ROWS)
    even = cv2.remap(line, places[0], places[1], cv2.INTER_LINEAR)
    for found in re.finditer("[^ ]+", text):
        start, end = found.span()
        before = (edges[start - 1] + edges[start]) // 2 if start else 0
        after = (edges[end] + edges[end + 1]) // 2 if end < len(text) else line.shape[1]
        left, right = max(before, edges[start] - _MARGIN), min(after, edges[end] + _MARGIN)
        ink = np.pad(even[:, left:right], 3)
        if (strokes := binarise(ink)).any():
            rows, columns = ink.shape
            letters = Letters(tuple(edge - left + 3 for edge in edges[start : end + 1]), 0.0)
            word = Word(Box(0, 0, columns, rows), typed=found[0], confirmed=True, letters=letters)
            yield word, LineImage(ink, strokes, np.zeros(columns), np.eye(2, 3))

"""A simulated operator of the strokes engine, for experiments.

It knows each word's text, and takes from the shipped neural reader where the letters part. It is
less exact than a person, and judges no shape by eye.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from hwr_studio.arrays import Ints
from hwr_studio.document.page import Letters, StrokeCut, Word
from hwr_studio.engines.loading import shipped_engine
from hwr_studio.engines.strokes import editing
from hwr_studio.engines.strokes.advice import classes_worth_a_look
from hwr_studio.engines.strokes.classes import sums_by
from hwr_studio.engines.strokes.clustering import closeness
from hwr_studio.engines.strokes.examples import Strokes, ink_by_letter
from hwr_studio.engines.strokes.model import StrokesModel, evened
from hwr_studio.engines.strokes.word import StrokedWord
from hwr_studio.imaging.ink import pixels_of
from hwr_studio.layout.line_image import LineImage

_SHARED = 0.35  # a stroke that holds so much of each of two letters is cut between them
_SCRAP = 0.2  # one that holds less than this of its letter is joined to the rest of it
_BESIDE = 3  # columns from a cut, at which its two strokes are looked for
_MOST_MOVES = 80


def with_letter_cuts(word: Word, image: LineImage) -> Word:
    """A person's cuts stay."""
    if word.hand_letters or not (placed := shipped_engine().align(image, [word.text])):
        return word
    (read,) = placed
    shift = read.slant * (read.box.centre[1] - word.box.centre[1])
    return replace(word, letters=Letters(tuple(round(x + shift) for x in read.cuts), read.slant))


def with_stroke_cuts(word: Word, stroked: StrokedWord) -> Word:
    """Part the letters that share a stroke, and join the scraps that were cut off a letter."""
    if not word.hand_letters or word.tuning.stroke_cuts is not None or not len(stroked.cutting):
        return word
    cutting, (edges, slant), middle = stroked.cutting, word.hand_letters, word.box.centre[1]
    ink = ink_by_letter(word, stroked)
    shares, letter = ink / np.maximum(ink.sum(0), 1), ink.argmax(1)
    y, x = pixels_of(cutting.labels > 0)
    across, down = stroked.stages.on_page(x, y)
    added = []
    for edge, both in zip(edges[1:-1], np.minimum(shares[:, :-1], shares[:, 1:]).T, strict=True):
        on_edge = np.abs(across + slant * (down - middle) - edge) < 1.5
        rows = down[on_edge & (cutting.labels[y, x] == both.argmax() + 1)]
        if both.max() > _SHARED and rows.size:
            row = float(np.median(rows))
            added.append(StrokeCut(edge - slant * (row - middle), row, slant))

    def needless(x: float, y: float) -> bool:
        sides = [cutting.stroke_at(x + way * _BESIDE, y) or 0 for way in (-1, 1)]
        left, right = letter[sides]
        return bool(sides[0] != sides[1] and left == right and shares[sides, left].min() < _SCRAP)

    kept = cutting.cuts[[not needless(x, y) for x, y, _ in cutting.cuts.tolist()]]
    if not added and len(kept) == len(cutting.cuts):
        return word
    cuts = (*stroked.cuts_on_page(kept), *added)
    return replace(word, tuning=word.tuning._replace(stroke_cuts=cuts))


def regrouped(model: StrokesModel) -> StrokesModel:
    """Take the editor's advice on classes."""
    for advice in classes_worth_a_look(model, _MOST_MOVES):
        model = editing.move_classes(model, [advice.number], advice.group)
    return model


def true_classes(model: StrokesModel, words: Sequence[Strokes]) -> Ints:
    """Of the classes that serve a stroke's letter, the one that it is most like, by all features.

    A stroke whose letter is not plain, or is unknown to the model, has -1.
    """
    samples, count = model.samples, len(model.classes)
    classes = samples.classes[samples.shown]
    means = sums_by(classes, evened(samples.features) @ model.axes, count)
    means /= np.maximum(np.bincount(classes, minlength=count), 1)[:, None]
    serves = np.zeros((len(model.alphabet) + 1, count), bool)
    serves[samples.letters, samples.classes], serves[-1] = True, False
    allowed = serves[[model.alphabet.find(c or "\0") for w in words for c in w.given_letters]]
    points = evened(np.concatenate([word.features for word in words])) @ model.axes
    nearest = np.where(allowed, closeness(points, means), -np.inf).argmax(1)
    return np.where(allowed.any(1), nearest, -1)

"""Training words as strokes, and distorted copies of them."""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.random import Generator

from hwr_studio.arrays import Floats, Ints, Mask
from hwr_studio.document.page import Word
from hwr_studio.engines.neural.augment import smooth_noise
from hwr_studio.engines.strokes.cutting import Cutting, cut_word
from hwr_studio.engines.strokes.features import Features, describe
from hwr_studio.engines.strokes.model import letter_of
from hwr_studio.engines.strokes.settings import Settings
from hwr_studio.engines.strokes.word import StrokedWord
from hwr_studio.imaging.ink import pixels_of
from hwr_studio.layout.line_image import LineImage
from hwr_studio.preprocess.stages import BASE_LINE, HALF_LINE, X_HEIGHT, word_ink

_CENTRE = (HALF_LINE + BASE_LINE) / 2
_PLAINLY = 0.85  # of its ink; a stroke that a letter cut runs through is left to the alignment


@dataclass(frozen=True)
class Strokes:
    """What training needs of one word's strokes."""

    text: str  # its letters
    features: Floats
    positions: Ints
    centres: Floats  # from 0 at the word's left end to 1 at its right
    images: Ints  # packed bits
    loops: Mask
    given_classes: tuple[str, ...]  # by the operator; empty where there is none
    given_letters: tuple[str, ...]

    @classmethod
    def of(
        cls,
        text: str,
        cutting: Cutting,
        features: Features,
        classes: tuple[str, ...] = (),
        letters: tuple[str, ...] = (),
    ) -> "Strokes":
        left, right = cutting.boxes[:, 0], cutting.boxes[:, 2]
        centres = ((left + right) / 2 - left.min()) / (right.max() - left.min())
        images = np.packbits(features.images.reshape(len(cutting), -1), 1)
        none = ("",) * len(cutting)
        values = features.values.astype(np.float16)
        given = classes or none, letters or none
        return cls(text, values, cutting.positions, centres, images, features.loops, *given)


@dataclass(frozen=True)
class Example:
    word: str
    strokes: Strokes
    smoothed: Ints  # the upright word, in 256 shades
    threshold: float
    cut_by_hand: bool = False

    @classmethod
    def of(cls, word: Word, image: LineImage, settings: Settings) -> "Example | None":
        return cls.of_strokes(word, StrokedWord.of(image, word.tuning, settings))

    @classmethod
    def of_strokes(cls, word: Word, stroked: StrokedWord) -> "Example | None":
        text = "".join(letter_of(c) for c in word.text if c.isalnum())
        if not text or not len(stroked.cutting):
            return None
        labels = [stroked.labels.get(i) for i in range(len(stroked.cutting))]
        classes = tuple(label.stroke_class if label else "" for label in labels)
        letters = tuple(
            letter_of(label.letter) if label and label.letter else cut
            for label, cut in zip(labels, _letters_by_cuts(word, stroked), strict=True)
        )
        strokes = Strokes.of(text, stroked.cutting, stroked.features, classes, letters)
        smoothed = (255 * stroked.stages.smoothed).astype(np.uint8)
        by_hand = word.tuning.stroke_cuts is not None
        return cls(word.text, strokes, smoothed, stroked.stages.threshold, by_hand)

    def cut_automatically(self, settings: Settings) -> Strokes | None:
        """As the engine cuts it, and will cut the words like it that nobody corrects."""
        return self._strokes(word_ink(self.smoothed, 255 * self.threshold), settings)

    def distorted(self, rng: Generator, settings: Settings) -> Strokes | None:
        """As if written a little otherwise, with another pen, and measured a little wrong."""
        size, width, slant, slope, lift = rng.normal(0, [0.14, 0.12, 0.15, 0.02, 0.1 * X_HEIGHT])
        rows, columns = self.smoothed.shape
        shape = rows, int(columns * np.exp(size + width)) + X_HEIGHT
        y = (np.arange(rows, dtype=np.float32)[:, None] - _CENTRE) / np.exp(size)
        x = (np.arange(shape[1], dtype=np.float32) - shape[1] / 2) / np.exp(size + width)
        wobble = [0.07 * X_HEIGHT * smooth_noise(rng, shape, 16, 16) for _ in "xy"]
        map_x = (columns / 2 + x + slant * y + wobble[0]).astype(np.float32)
        map_y = (_CENTRE + lift + y + slope * x + wobble[1]).astype(np.float32)
        warped = cv2.remap(self.smoothed, map_x, map_y, cv2.INTER_LINEAR)
        return self._strokes(
            word_ink(warped, 255 * self.threshold * rng.uniform(0.4, 1.3)), settings
        )

    def _strokes(self, ink: Mask, settings: Settings) -> Strokes | None:
        cutting = cut_word(ink, settings.dots_apart)
        return Strokes.of(self.strokes.text, cutting, describe(cutting)) if len(cutting) else None


def _letters_by_cuts(word: Word, stroked: StrokedWord) -> list[str]:
    """Where the operator cut the word into letters, the letter that each stroke plainly lies in."""
    if not word.hand_letters:
        return [""] * len(stroked.cutting)
    ink = ink_by_letter(word, stroked)
    plain = ink.max(1) > _PLAINLY * ink.sum(1)
    under = (word.text[i] for i in ink.argmax(1))
    return [
        letter_of(c) if sure and c.isalnum() else "" for c, sure in zip(under, plain, strict=True)
    ]


def ink_by_letter(word: Word, stroked: StrokedWord) -> Floats:
    """``[strokes, letters]``: the ink between each two letter cuts, mostly of the middle zone."""
    assert word.hand_letters
    (cuts, slant), labels = word.hand_letters, stroked.cutting.labels
    y, x = pixels_of(labels > 0)
    across, down = stroked.stages.on_page(x, y)
    letters = np.searchsorted(cuts[1:-1], across + slant * (down - word.box.centre[1]))
    ink = np.zeros((len(stroked.cutting), len(word.text)))
    np.add.at(
        ink, (labels[y, x] - 1, letters), np.where(abs(y - _CENTRE) < 0.75 * X_HEIGHT, 1, 0.05)
    )
    return ink

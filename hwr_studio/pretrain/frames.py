"""The shipped frames model: many hands, from the words that the neural reader cut into letters."""

import logging
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path

import numpy as np
from numpy.random import Generator

from hwr_studio.document.page import Tuning, Word
from hwr_studio.engines.frames.examples import Example
from hwr_studio.engines.frames.model import FramesModel
from hwr_studio.engines.frames.settings import PRESETS
from hwr_studio.engines.frames.training import Pace, Training
from hwr_studio.engines.model_file import ModelFile, write_model
from hwr_studio.language.words import WORD
from hwr_studio.layout.line_image import LineImage
from hwr_studio.preprocess.zones import lines_within
from hwr_studio.pretrain.corpus import language_of, paragraphs
from hwr_studio.pretrain.cut_words import CutWord, cut_words, varied
from hwr_studio.pretrain.real_lines import RealLines

_WORDS, _HELD_OUT = 28_000, 200
_PACE = Pace(shown=280_000, rate=0.012, batch=64, distortion=0.6)
#: The words that it knows when it is given no lexicon.
_LISTED = {"en": 8000, "fr": 2000, "de": 1500, "es": 1000, "it": 1000}
_SIGNS = ".,;:'-"
_MOST_OF_A_WORD = 60  # or "de" and the passage that hundreds of writers copied would swamp the rest
#: The open lines were brought to one narrow pitch. A word is widened by about this logarithm.
_WIDER = 0.4
_THRESHOLDS = 0.35, 0.65
_BROADEST_PEN = 4  # pixels
#: A word is always taken if one of its letters is in less than this share of the words so far.
_RARE, _OTHERS_TAKEN = 0.05, 0.3
_LINE_KNOWN = 0.6  # the share of words that are held to their line's body, as on a page
_X_HEIGHT = 22  # rows of a normalised line


def make_frames_model(data: Path, work: Path, out: Path) -> None:
    """The reader's recipe must have cut the lines in ``work`` into letters."""
    words = cut_words(RealLines(data, work))
    examples = list(islice(examples_of(words, np.random.default_rng(0)), _WORDS))
    write_model(out, shipped_file(trained_on(examples), common_words(data), len(examples)))


def trained_on(examples: Sequence[Example], pace: Pace = _PACE) -> FramesModel:
    taught, held_out = examples[:-_HELD_OUT], examples[-_HELD_OUT:]
    listed = sorted({example.text for example in held_out})
    training = Training(taught, held_out, listed, PRESETS["default"], 0, pace=pace)
    for _ in training:
        while training.errors:
            logging.info("a network misreads %.1f%% of the words held out", training.errors.pop())
    return training.model


def shipped_file(model: FramesModel, words: Sequence[str], learnt: int) -> ModelFile:
    file = replace(model, words=tuple(words)).to_file()
    about = {"name": "Frames, many hands", "data": f"{learnt:,} words with model-labelled cuts"}
    return replace(file, details=file.details | about)


def common_words(data: Path) -> list[str]:
    """The commonest words of each language, each in its commonest case; and the small numbers."""
    words: list[str] = []
    for language, most in _LISTED.items():
        found = paragraphs(data, language)
        spellings = Counter(WORD.findall(" ".join(found)))
        commonest: dict[str, str] = {}
        for word, _ in spellings.most_common():
            if len(word) > 1 or word in "aIyàeo":
                commonest.setdefault(word.lower(), word)
        words += list(commonest.values())[:most]
    return list(dict.fromkeys([*words, *map(str, range(100))]))


def examples_of(words: Iterable[CutWord], rng: Generator) -> Iterator[Example]:
    """Accents are left off the labels: a lexicon's é is read as an e."""
    seen: Counter[str] = Counter()
    letters: Counter[str] = Counter()
    for word, image, line in words:
        text = "".join(unicodedata.normalize("NFD", c)[0] for c in word.text)
        bare = text.strip(_SIGNS)
        plain = text.isascii() and all(c.isalnum() or c in _SIGNS for c in text)
        if not bare or not plain or "xxx" in text or seen[bare] == _MOST_OF_A_WORD:
            continue
        rare = any(letters[c] < _RARE * letters[" "] for c in text if c.islower())
        if rare or language_of(line) == "en" or rng.random() < _OTHERS_TAKEN:
            seen[bare] += 1
            letters.update({" ", *text})
            if example := Example.of(*_varied(replace(word, typed=text), image, rng), pens=()):
                yield example


def _varied(word: Word, image: LineImage, rng: Generator) -> tuple[Word, LineImage]:
    """Also at another threshold, and perhaps held to its line's body."""
    word, image = varied(word, image, rng, _WIDER, _BROADEST_PEN)
    rows = len(image.ink)
    tuning = Tuning(threshold=rng.uniform(*_THRESHOLDS))
    if rng.random() < _LINE_KNOWN:
        tuning = tuning._replace(
            lines=lines_within(image, (rows - _X_HEIGHT) / 2, (rows + _X_HEIGHT) / 2)
        )
    return replace(word, tuning=tuning), image

"""The shipped strokes model: many hands, from words that the neural reader cut into letters."""

import datetime
import itertools
import logging
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import cv2
import numpy as np
from numpy.random import Generator

from hwr_studio.engines.model_file import ModelFile, write_model
from hwr_studio.engines.strokes.examples import Example
from hwr_studio.engines.strokes.settings import PRESETS
from hwr_studio.engines.strokes.training import Training
from hwr_studio.language.words import WORD
from hwr_studio.layout.line_image import LineImage
from hwr_studio.pretrain.corpus import language_of, paragraphs
from hwr_studio.pretrain.cut_words import CutWord, cut_words, varied
from hwr_studio.pretrain.real_lines import RealLines

_SETTINGS = replace(PRESETS["default"], copies=0)
_WORDS = 12_000
_LISTED = {"en": 4000, "fr": 2000, "de": 1000, "es": 1000, "it": 1000}  # the commonest words
_MOST_ALIKE = 12  # words of one spelling
_RULE = 0.6  # a level run of ink across this share of a word is a rule of the paper
#: A word with none of these letters is taken every other time, as most lines are French.
_SCARCE = frozenset("bfghjkwxyz")
#: The open lines were brought to one narrow pitch. A word is widened by about this logarithm.
_WIDER = 0.3
_BROADEST_PEN = 3  # pixels
_STEP = 0.25  # to which a stroke's point is rounded, in deviations: it halves the file


def make_strokes_model(data: Path, work: Path, out: Path) -> None:
    words = cut_words(RealLines(data, work))
    examples = list(itertools.islice(chosen_examples(words, np.random.default_rng(0)), _WORDS))
    logging.info("learning from %d words", len(examples))
    write_model(out, shippable(examples, _common_words(data)))


def chosen_examples(words: Iterable[CutWord], rng: Generator) -> Iterator[Example]:
    """Varied words that no rule runs through. A letter stands for its accented forms too."""
    seen: Counter[str] = Counter()
    for word, image, line in words:
        text = "".join(unicodedata.normalize("NFD", c)[0] for c in word.text)
        bare = text.lower().rstrip(".,")
        if not (bare.isascii() and bare.isalnum()) or seen[bare] >= _MOST_ALIKE:
            continue
        if _SCARCE.isdisjoint(bare) and language_of(line) != "en" and rng.random() < 0.5:
            continue
        if _is_ruled(image):
            continue
        shown = varied(replace(word, typed=text), image, rng, _WIDER, _BROADEST_PEN)
        if example := Example.of(*shown, _SETTINGS):
            seen[bare] += 1
            yield example


def shippable(examples: Sequence[Example], words: Sequence[str]) -> ModelFile:
    training = Training(examples, words, _SETTINGS, seed=0)
    for _ in training:
        pass
    samples = training.model.samples
    rounded = replace(samples, points=np.round(samples.points / _STEP) * _STEP)
    file = replace(training.model, samples=rounded, stocked=True).to_file()
    facts = {
        "name": "Strokes",
        "date": datetime.date.today().isoformat(),
        "data": "public sets; see the model card",
        "licence": "CC-BY-SA-4.0",
    }
    return replace(file, details=file.details | facts)


def _is_ruled(image: LineImage) -> bool:
    rows, columns = image.strokes.shape
    run = np.ones((1, max(round(_RULE * columns), rows // 2)), np.uint8)
    thick = cv2.dilate(image.strokes.view(np.uint8), np.ones((3, 1), np.uint8))
    return bool(cv2.erode(thick, run, borderValue=(0,)).any())


def _common_words(data: Path) -> list[str]:
    """Each in its commonest spelling, since the engine does not tell capitals apart."""
    spellings: dict[str, str] = {}
    for language, count in _LISTED.items():
        found = Counter(WORD.findall(" ".join(paragraphs(data, language)[:20_000])))
        for word, _ in found.most_common(count):
            spellings.setdefault(word.lower(), word)
    return sorted(spellings.values())

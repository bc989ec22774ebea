"""Gather examples from known text, and train a model on them."""

import math
from collections.abc import Sequence
from dataclasses import replace

from hwr_studio.arrays import Grey
from hwr_studio.document.letters import UNNAMED
from hwr_studio.document.page import Line
from hwr_studio.engines.frames.examples import Example
from hwr_studio.engines.frames.settings import Settings
from hwr_studio.engines.frames.training import Training
from hwr_studio.engines.loading import shipped_engine
from hwr_studio.imaging.scans import load_grey
from hwr_studio.jobs.progress import Job
from hwr_studio.jobs.truth import Truth
from hwr_studio.language.lexicon import Lexicon
from hwr_studio.layout.line_image import cut_out
from hwr_studio.preprocess.stages import word_images


def examples_in(truth: Truth) -> list[Example]:
    """The known words of a page that have any ink."""
    grey, examples = load_grey(truth.page.source, truth.page.turns), []
    for line in (_in_words(grey, line) for line in truth.page.lines):
        for word, image in zip(line.words, word_images(grey, line), strict=True):
            known = word.text and word.confirmed and UNNAMED not in word.text
            if known and (example := Example.of(word, image)):
                examples.append(example)
    return examples


def _in_words(grey: Grey, line: Line) -> Line:
    """A line that has a text but no word boxes gets them from the shipped neural model."""
    if len(line.words) > 1 or " " not in line.text:
        return line
    words = shipped_engine().align(cut_out(grey, [line.box], line.base_line), line.text.split())
    return replace(line, words=tuple(replace(word, confirmed=True) for word in words))


def train_frames(
    examples: Sequence[Example],
    validation: Sequence[Example],
    lexicon: Lexicon | None,
    settings: Settings,
    seed: int,
    minutes: float | None = None,
) -> Job[Training]:
    """The model keeps the lexicon or, without one, the words that it was shown."""
    words = lexicon.words if lexicon else sorted({e.text for e in (*examples, *validation)})
    training = Training(examples, validation, words, settings, seed, 60 * (minutes or math.inf))
    yield from training
    return training

"""Known words with their images, for the engines that read one word at a time."""

from collections.abc import Iterator
from dataclasses import replace

from hwr_studio.arrays import Grey
from hwr_studio.document.letters import UNNAMED
from hwr_studio.document.page import Line, Word
from hwr_studio.engines.loading import shipped_engine
from hwr_studio.jobs.sources.truth import Truth
from hwr_studio.layout.line_image import LineImage, cut_line
from hwr_studio.preprocess.stages import word_images


def known_words(truth: Truth) -> Iterator[tuple[Word, LineImage]]:
    grey = truth.load_grey()
    for line in truth.page.lines:
        line = line if truth.unit == "word" else in_words(grey, line)
        for word, image in zip(line.words, word_images(grey, line), strict=True):
            if word.text and word.confirmed and UNNAMED not in word.text:
                yield word, image


def in_words(grey: Grey, line: Line) -> Line:
    """A line that has a text but no word boxes gets them from the shipped neural model."""
    if len(line.words) > 1 or " " not in line.text:
        return line
    words = shipped_engine().align(cut_line(grey, line), line.text.split())
    return replace(line, words=tuple(replace(word, confirmed=True) for word in words))

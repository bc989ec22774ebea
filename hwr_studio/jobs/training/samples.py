"""The synthetic sample pages, as writing that fine-tuning must not forget."""

from collections.abc import Iterator

import numpy as np

from hwr_studio.arrays import Ink
from hwr_studio.bundled import SAMPLE_PAGES
from hwr_studio.engines.neural.augment import augment
from hwr_studio.engines.neural.normalise import normalise
from hwr_studio.jobs.sources.truth import read_truth
from hwr_studio.layout.line_image import cut_line

_REHEARSED = ("synthetic-ruled.xml", "register/synthetic-register-1.xml")
_CHECKED = "synthetic-letter.xml"
_WOBBLE = 1.5  # undistorted, a font is still read well by a network that has forgotten much


def rehearsed_lines() -> list[Ink]:
    """Running text, and a register's capitals and figures."""
    return [image for name in _REHEARSED for image, _ in _lines(name)]


def checked_lines() -> list[tuple[Ink, str]]:
    """Never rehearsed, and distorted alike in every run."""
    rng = np.random.default_rng(0)
    return [(augment(image, rng, _WOBBLE), text) for image, text in _lines(_CHECKED)]


def _lines(name: str) -> Iterator[tuple[Ink, str]]:
    for truth in read_truth(SAMPLE_PAGES / name):
        grey = truth.load_grey()
        for line in truth.page.lines:
            yield normalise(cut_line(grey, line).ink).image, line.text

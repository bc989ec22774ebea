from dataclasses import replace

import cv2
import numpy as np
import pytest
from rapidfuzz.distance import Levenshtein

from hwr_studio.document.page import Tuning
from hwr_studio.engines.neural.normalise import measure
from hwr_studio.engines.neural.usual_measures import usual_measures
from hwr_studio.imaging.scans import load_grey
from hwr_studio.layout.line_image import LineImage, cut_line
from tests.pages import LETTER, truth_of


@pytest.fixture(scope="module")
def lines():
    truth = truth_of(LETTER)
    grey = load_grey(truth.source)
    return [cut_line(grey, line) for line in truth.lines]


def as_line(ink, zoom=1.0):
    return LineImage(ink, ink > 0.5, np.zeros(ink.shape[1]), np.eye(2, 3) / zoom)


def scribbled_under(line):
    ink = np.pad(line.ink, ((0, 2 * len(line.ink)), (0, 0)))
    x = np.arange(0, ink.shape[1], 40)
    y = len(line.ink) * (1.4 + 1.5 * (np.arange(len(x)) % 2))
    return as_line(cv2.polylines(ink, [np.column_stack([x, y]).astype(np.int32)], False, 0.8, 2))


def test_a_line_whose_size_is_spoilt_by_stray_ink_is_read_at_the_pages(recogniser, lines):
    engine, spoilt = recogniser.engine.suited_to(lines), scribbled_under(lines[4])
    text = truth_of(LETTER).lines[4].text
    assert measure(spoilt.ink).spread > 1.5 * engine.usual.spread
    alone, on_page = recogniser.engine.look(spoilt), engine.look(spoilt)
    assert 3 * Levenshtein.distance(on_page.text, text) < Levenshtein.distance(alone.text, text)
    assert all(len(view) > 1.2 * len(alone.frames) for view in on_page.closer().other_views)
    assert engine.look(spoilt, Tuning(slant=0.3)).taken is None


def test_a_heading_that_is_truly_larger_keeps_its_own_size(recogniser, lines):
    heading = as_line(cv2.resize(lines[4].ink, None, fx=2.5, fy=2.5))
    assert recogniser.engine.suited_to(lines).look(heading).taken is None


def test_the_usual_size_is_in_the_pages_pixels_and_needs_a_few_lines(lines):
    halves = [
        cv2.resize(li.ink, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA) for li in lines
    ]
    reduced = usual_measures([as_line(ink, 0.5) for ink in halves])
    assert reduced.spread == pytest.approx(usual_measures(lines).spread, rel=0.1)
    blank = replace(lines[0], strokes=np.zeros_like(lines[0].strokes))
    assert usual_measures([*lines[:2], blank]) is None

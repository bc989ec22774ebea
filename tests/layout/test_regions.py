"""Regions, their kinds and their order, on the synthetic spread and pages made from it."""

from dataclasses import replace

import cv2
import numpy as np
import pytest
from rapidfuzz.distance import Levenshtein

from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Home, Kind, Page, Region
from hwr_studio.imaging.scans import load_grey
from hwr_studio.jobs.measuring.evaluate import evaluate
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.sources.truth import Truth
from tests.pages import SPREAD, truth_of

TRUTH = truth_of(SPREAD)
FULL = load_grey(TRUTH.source)
GREY = cv2.resize(FULL, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA)
PAPER = int(np.median(GREY))
TEXTS = ["".join(f"{line.text}\n" for line in TRUTH.lines_in(r)) for r in TRUTH.regions]
_, LEFT, NOTE, _, RIGHT, TURNED_NOTE = TEXTS


def read(recogniser, grey, *regions):
    page = Page(TRUTH.source, *grey.shape[::-1], regions=regions)
    return finish(recogniser.read_picture(np.ascontiguousarray(grey), page))


def assert_near(text, truth, share=0.06):
    assert len(text.splitlines()) == len(truth.splitlines()), text
    assert Levenshtein.distance(text, truth) <= share * len(truth), text


def drawn(name, *box, **more):
    return Region(name, Box(*box).corner_pixels, drawn=True, **more)


@pytest.mark.parametrize("turns", [0, 1, 2])
def test_a_spread_is_read_leaf_by_leaf_with_its_notes_apart(recogniser, turns):
    page = read(recogniser, np.rot90(GREY, turns))
    assert page.turns == turns
    assert [region.kind for region in page.regions] == [region.kind for region in TRUTH.regions]
    assert_near(page.text, TRUTH.text)


@pytest.mark.parametrize("angle", [-90, -40, 25, 180])
def test_a_note_is_read_at_any_angle_and_its_words_lie_along_it(recogniser, angle):
    note = np.full((700, 700), PAPER, np.uint8)
    note[290:410, 50:650] = np.rot90(GREY[290:890, 2255:2375])
    turn = cv2.getRotationMatrix2D((350, 350), -angle, 1)
    grey = np.vstack([GREY[100:1200, 290:1160], np.full((700, 870), PAPER, np.uint8)])
    grey[1100:, :700] = cv2.warpAffine(note, turn, (700, 700), borderValue=PAPER)
    page = read(recogniser, grey)
    assert_near(page.text, LEFT + TURNED_NOTE)
    first, *_, last = page.lines[-2].words
    across, down = np.subtract(last.box.centre, first.box.centre)
    for found in (first.angled.axes.angle, np.degrees(np.arctan2(down, across))):
        assert abs((found - angle + 180) % 360 - 180) < 5


def test_given_lines_at_an_angle_are_read_in_their_boxes(recogniser):
    lines = TRUTH.lines_in(TRUTH.regions[-1])
    for unit in ("line", "word"):
        again = finish(recogniser.read_boxes(FULL, lines, unit))
        assert_near("".join(f"{line.text}\n" for line in again), TURNED_NOTE, 0.15)
    assert [word.angled for word in again[0].words] == [word.angled for word in lines[0].words]


def test_a_strip_of_the_facing_page_is_left_out(recogniser):
    page = read(recogniser, GREY[:, :1400])
    assert_near(page.text, "".join(TEXTS[:3]))
    assert [region.box.left > 1225 for region in page.regions if region.left_out] == [True]


def test_a_leaf_that_only_shows_its_other_side_has_no_text(recogniser):
    ghost = cv2.GaussianBlur(GREY[:, 1150::-1], (0, 0), 1.5) / PAPER
    page = read(recogniser, (PAPER * np.minimum(0.78 + 0.22 * ghost, 1)).astype(np.uint8))
    assert (page.text, page.turns) == ("", 0)


def test_drawn_regions_keep_their_order_and_one_that_is_left_out_is_not_read(recogniser):
    given = (
        drawn("second", 1250, 150, 2150, 1000),
        drawn("aside", 20, 380, 280, 620, kind=Kind.HEADING),
        drawn("first", 290, 150, 1150, 1150, left_out=True),
    )
    page = read(recogniser, GREY, *given)
    assert tuple(region for region in page.regions if region.drawn) == given
    texts = ["".join(f"{line.text}\n" for line in page.lines_in(region)) for region in given]
    for text, truth in zip(texts, (RIGHT, NOTE, ""), strict=True):
        assert_near(text, truth, 0.1)


def test_a_line_stops_at_the_edge_of_the_region_that_is_read(recogniser):
    words = TRUTH.lines[1].words[:4]
    box = Box(*(side // 2 for side in Box.around(word.box for word in words))).grown(8, 8)
    page = Page(TRUTH.source, *GREY.shape[::-1], regions=(drawn("part", *box),))
    (line,) = finish(recogniser.read_regions(GREY, page, [Home("part")]))
    assert (line.text, line.home) == ("We left the harbour", Home("part"))


def test_a_page_is_evaluated_without_the_regions_of_its_truth(recogniser):
    backwards = replace(TRUTH, regions=TRUTH.regions[::-1], lines=TRUTH.lines[::-1])
    misleading = replace(TRUTH, regions=backwards.regions)
    assert finish(evaluate(Truth(misleading, "page"), recogniser)).percentages()["cer"] < 6

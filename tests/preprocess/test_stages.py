import cv2
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hwr_studio.document.geometry import Box
from hwr_studio.document.page import UNTUNED, Line, Tuning, Word
from hwr_studio.layout.line_image import cut_out
from hwr_studio.preprocess.skeleton import Feature, describe
from hwr_studio.preprocess.stages import BASE_LINE, HALF_LINE, preprocess, word_images
from hwr_studio.preprocess.thinning import thin

WHOLE = Box(0, 0, 900, 300)


def script(slope=0.0, slant=0.0, pen=4, letters="nnlnnpnnnlnn"):
    """Arches 40 pixels high on the row 180, with an ascender for each l and a descender for p."""
    page = np.full((300, 900), 240, np.uint8)
    for i, letter in enumerate(letters):
        top, bottom = {"l": (-90, 0), "p": (-40, 50)}.get(letter, (-40, 0))
        x, y = np.array(
            [(0, top), (0, bottom), (0, -30), (12, -40), (26, -34), (26, -4), (36, 0)], float
        ).T
        x += 120 + 55 * i - slant * y
        points = np.stack([x, 180 + y + slope * (x - 450)], 1)
        cv2.polylines(page, [(16 * points).astype(np.int32)], False, 20, pen, cv2.LINE_AA, 4)
    return page


def stages_of(page, tuning=UNTUNED):
    return preprocess(cut_out(page, [WHOLE]), tuning)


@pytest.mark.parametrize("slope", [-0.04, 0, 0.05])
def test_a_known_slope_is_recovered_and_the_lines_are_found(slope):
    stages = stages_of(script(slope))
    assert stages.base_line.slope == pytest.approx(slope, abs=0.015)
    assert stages.page_row(stages.zones.base) == pytest.approx(181, abs=6)
    assert stages.page_row(stages.zones.half) == pytest.approx(139, abs=6)


@pytest.mark.parametrize("pen", [1, 3, 9])
@pytest.mark.parametrize("slant", [-0.3, 0, 0.4, 0.9])
def test_a_known_slant_is_recovered_whatever_the_pen(slant, pen):
    assert stages_of(script(slant=slant, pen=pen)).slant.slant == pytest.approx(slant, abs=0.07)


def test_a_short_word_is_levelled_by_the_slope_of_its_line():
    boxes = [Box(110 + 110 * i, 40, 220 + 110 * i, 280) for i in range(6)]
    image = word_images(script(0.06), Line(tuple(map(Word, boxes))))[3]
    assert np.polyfit(np.arange(len(image.lift)), image.lift, 1)[0] == pytest.approx(
        0.06, abs=0.015
    )


def test_what_the_operator_sets_replaces_what_was_measured():
    stages = stages_of(script(), Tuning((100.0, 200.0), 0.5, 0.9))
    _, rows = stages.on_page(
        np.full(2, stages.upright.shape[1] / 2), np.array([HALF_LINE, BASE_LINE])
    )
    assert rows == pytest.approx([100, 200], abs=1.5)
    assert (stages.slant.slant, stages.threshold) == (0.5, 0.9)


def test_cuts_go_to_the_page_and_come_back_under_other_preprocessing():
    page = script(0.03, 0.4)
    stages, other = stages_of(page), stages_of(page, Tuning((130.0, 190.0), 0.2, None))
    cuts, slant = stages.cuts_on_page(np.array([60.0, 200.0]), WHOLE)
    assert stages.columns_of(cuts[1:-1], slant, WHOLE) == pytest.approx([60, 200], abs=0.5)
    centre = np.full(2, (HALF_LINE + BASE_LINE) / 2)
    there = other.on_page(other.columns_of(cuts[1:-1], slant, WHOLE), centre)
    assert there[0] == pytest.approx(stages.on_page(np.array([60, 200]), centre)[0], abs=2)


def topology(pixels):
    padded = np.pad(pixels, 1).view(np.uint8)
    return cv2.connectedComponents(padded, connectivity=8)[0], cv2.connectedComponents(
        1 - padded, connectivity=4
    )[0]


@given(st.integers(0, 2**32))
def test_thinning_keeps_pieces_and_holes_and_leaves_no_pixel_to_spare(seed):
    blobs = cv2.GaussianBlur(np.random.default_rng(seed).normal(size=(40, 60)), (0, 0), 2.5) > 0
    skeleton = thin(blobs)
    assert topology(skeleton) == topology(blobs)
    assert not (skeleton & ~blobs).any()
    for y, x in np.argwhere(skeleton):
        if np.pad(skeleton, 1)[y : y + 3, x : x + 3].sum() > 2:  # not the end of a line
            without = skeleton.copy()
            without[y, x] = False
            assert topology(without) != topology(skeleton)


def test_feature_points_are_spotted():
    pixels = np.zeros((100, 120), np.uint8)
    cv2.line(pixels, (10, 55), (40, 55), 1)  # a T
    cv2.line(pixels, (25, 55), (25, 80), 1)
    cv2.ellipse(pixels, (70, 55), (10, 20), 0, 0, 180, 1)  # a u
    pixels[30, 100:102] = 1
    kinds = describe(thin(pixels > 0), 50, 20).features
    expected = [Feature.END] * 5 + [Feature.JUNCTION, Feature.BOTTOM, Feature.DOT]
    assert sorted(kinds) == expected

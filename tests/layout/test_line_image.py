"""A line that is cut out by an outline from another tool."""

import cv2
import numpy as np
import pytest

from hwr_studio.document.geometry import Box
from hwr_studio.layout.line_image import cut_out


def page_with_a_tall_letter():
    page = np.full((260, 400), 255, np.uint8)
    for x in range(40, 360, 12):
        cv2.line(page, (x, 118), (x, 142), 0, 2)
    cv2.line(page, (100, 102), (100, 130), 0, 2)
    return page


def rows_of_ink(page, top, bottom):
    outline = (20, top), (380, top), (380, bottom), (20, bottom)
    image = cut_out(page, [Box.through(outline)], outline=outline)
    assert top <= image.stroke_box().top < image.stroke_box().bottom <= bottom + 1
    box = image.page_box(*np.nonzero(image.ink.T > 0.25))
    return box.top, box.bottom


def test_a_tall_letter_is_followed_out_of_a_tight_outline():
    assert rows_of_ink(page_with_a_tall_letter(), 114, 146) == (101, 144)


def test_a_stroke_of_the_next_line_is_not():
    page = page_with_a_tall_letter()
    cv2.line(page, (202, 144), (202, 190), 0, 2)
    assert rows_of_ink(page, 114, 146)[1] <= 148


def test_an_outline_with_room_for_tall_letters_is_kept_to():
    page = page_with_a_tall_letter()
    cv2.line(page, (100, 30), (100, 130), 0, 2)
    assert rows_of_ink(page, 85, 175)[0] == 85


@pytest.mark.parametrize("tilt", [0, 5])
def test_a_columns_rule_is_wiped_out_and_the_letters_are_not(tilt):
    page, box = page_with_a_tall_letter(), Box(20, 90, 380, 160)
    plain = cut_out(page, [box])
    cv2.line(page, (26, 0), (26 + tilt, 259), 0, 3)
    ruled = cut_out(page, [box])
    assert ruled.stroke_box() == plain.stroke_box()
    assert np.abs(ruled.ink - plain.ink).max() < 0.1


def test_a_figure_one_that_fills_its_picture_is_no_rule():
    picture = np.full((60, 40), 255, np.uint8)
    picture[:, 18:22] = 0
    assert cut_out(picture, [Box(0, 0, 40, 60)]).stroke_box().height == 60

"""Layout, judged by what is read from pages made harder in one way at a time."""

from dataclasses import replace

import cv2
import numpy as np
import pytest

from hwr_studio.bundled import SAMPLE_PAGES
from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Line, Word
from hwr_studio.imaging.scans import load_grey
from hwr_studio.jobs.measuring.measures import Tally, paired
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.sources.truth import read_truth
from hwr_studio.layout.analysis import find_layout
from hwr_studio.layout.maps import mapped, shipped_network
from tests.pages import LETTER, RULED, read_scan, truth_of

TRUTH = replace(truth_of(LETTER), regions=())
GREY = load_grey(TRUTH.source)
PAPER = int(np.median(GREY))


def assert_reads(recogniser, grey, text=TRUTH.text, most_errors=4):
    page, tally = finish(recogniser.read_picture(grey, TRUTH)), Tally()
    tally.add_text(text, page.text)
    assert len(page.lines) == text.count("\n"), page.text
    assert tally.percentages()["cer"] <= most_errors, page.text
    return page


def boxes(page):
    return [word.box for _, word in page.words()]


@pytest.mark.parametrize("dpi", [150, 300, 600])
def test_any_resolution_gives_the_same_words_and_boxes(recogniser, dpi):
    grey = cv2.resize(GREY, None, fx=dpi / 300, fy=dpi / 300, interpolation=cv2.INTER_AREA)
    expected = [Box(*(side * dpi // 300 for side in box)) for box in boxes(TRUTH)]
    assert len(paired(expected, boxes(assert_reads(recogniser, grey)))) >= len(expected) - 2


@pytest.mark.parametrize("degrees", [-8, 3])
def test_a_skewed_page_keeps_its_order(recogniser, degrees):
    turn = cv2.getRotationMatrix2D((1240, 1500), -degrees, 1)
    grey = cv2.warpAffine(GREY, turn, GREY.shape[::-1], borderValue=PAPER)
    layout = find_layout(grey, mapped(grey, shipped_network()))
    assert layout.page.skew == pytest.approx(degrees, abs=0.7)
    page = assert_reads(recogniser, grey)
    centre = turn @ [*TRUTH.lines[5].words[0].box.centre, 1]
    assert page.lines[5].words[0].box.contains(*centre)


def test_dark_borders_and_shadow_are_not_writing(recogniser):
    grey = (GREY * np.linspace(0.55, 1, GREY.shape[1])).astype(np.uint8)
    grey[:, :120] = grey[:90] = grey[-25:] = 15
    assert_reads(recogniser, grey)


def test_faded_ink_does_not_break_a_line(recogniser):
    grey = GREY.copy()
    grey[:, 800:1200] = PAPER - (PAPER - grey[:, 800:1200].astype(float)) * 0.3
    assert_reads(recogniser, grey, most_errors=6)


def test_rules_stay_out_of_the_words_and_their_boxes(recogniser):
    truth = truth_of(RULED)
    page = assert_reads(recogniser, load_grey(truth.source), truth.text)
    assert len(paired(boxes(truth), boxes(page))) >= len(boxes(truth)) - 2


def test_dotted_rules_are_not_read(recogniser):
    grey = GREY.copy()
    for y in range(642, 3400, 170):
        grey[y : y + 4, np.arange(grey.shape[1]) % 18 < 8] = 40
    assert_reads(recogniser, grey, most_errors=6)


def test_lines_whose_ascenders_and_descenders_touch_are_told_apart(recogniser):
    grey = np.full((1400, 2480), PAPER, np.uint8)
    for row in range(2, 13):
        base = 470 + 170 * row
        window = grey[92 * row : 92 * row + 170]
        np.minimum(window, GREY[base - 95 : base + 75], out=window)
    assert_reads(recogniser, grey, "".join(f"{line.text}\n" for line in TRUTH.lines[2:13]), 8)


def test_two_columns_are_read_one_after_the_other_under_their_heading(recogniser):
    grey = np.full((1500, 3900), PAPER, np.uint8)
    grey[50:250, 1200:2500] = GREY[260:460, 900:2200]
    grey[300:1150, :1950] = GREY[885:1735, 150:2100]
    grey[300:1150, 1950:] = GREY[1735:2585, 150:2100]
    lines = TRUTH.lines[:1] + TRUTH.lines[3:13]
    assert_reads(recogniser, grey, replace(TRUTH, lines=lines).text)


@pytest.mark.parametrize(
    "sheet", sorted(SAMPLE_PAGES.glob("*sheet*.tif")), ids=lambda path: path.stem
)
def test_a_sheet_of_words_comes_out_exactly(recogniser, sheet):
    truth = truth_of(sheet)
    page = read_scan(recogniser, truth.source)
    assert [len(line.words) for line in page.lines] == [len(line.words) for line in truth.lines]
    assert np.abs(np.array(boxes(page)) - boxes(truth)).max() <= 4


@pytest.mark.parametrize(
    "grey",
    [
        np.full((1200, 900), 255, np.uint8),
        np.zeros((1200, 900), np.uint8),
        np.random.default_rng(0).normal(225, 4, (1200, 900)).astype(np.uint8),
        np.where(np.arange(1200)[:, None] % 60 < 2, 120, np.full(900, 250)).astype(np.uint8),
        np.full((1, 1), 90, np.uint8),
        np.full((2, 40_000), 200, np.uint8),
    ],
    ids=["blank", "black", "grainy", "ruled", "pixel", "ribbon"],
)
@pytest.mark.parametrize("unit", ["page", "word"])
def test_no_writing_gives_no_text_and_no_error(recogniser, grey, unit):
    assert finish(recogniser.read_picture(grey, TRUTH, unit)).text == ""


@pytest.mark.parametrize("unit", ["line", "word"])
@pytest.mark.parametrize(
    "box", [Box(5, 5, 6, 6), Box(10, 10, 200, 90), Box(9000, 9000, 9100, 9100)]
)
def test_a_box_with_no_ink_is_read_as_nothing(recogniser, box, unit):
    (line,) = finish(recogniser.read_boxes(GREY, [Line((Word(box),))], unit))
    assert line.text == ""


@pytest.mark.parametrize("columns", [1, 4])
def test_a_sheet_of_real_short_words_comes_out_exactly(data, recogniser, columns):
    grey, pasted = np.full((3508, 2480), 255, np.uint8), []
    for k, truth in enumerate(
        read_truth(data / "words" / "one-writer" / "valid.tsv")[::2][: 10 * columns]
    ):
        word = load_grey(truth.page.source)
        box = Box(0, 0, *word.shape[::-1]).moved(
            200 + 550 * (k % columns), 200 + 300 * (k // columns)
        )
        grey[box.top : box.bottom, box.left : box.right] = (
            np.minimum(word / np.median(word), 1) * 255
        )
        pasted.append(box)
    page = finish(recogniser.read_picture(grey, TRUTH))
    assert [len(line.words) for line in page.lines] == [columns] * 10
    assert all(a.contains(*b.centre) for a, b in zip(pasted, boxes(page), strict=True))


def test_short_phrases_set_apart_as_in_a_table_keep_their_spaces(recogniser):
    grey, rows = np.full((1500, 2480), PAPER, np.uint8), []
    for row, line in enumerate(TRUTH.lines[3:8]):
        for column in range(2):
            left, top, right, bottom = Box.around(w.box for w in line.words[3 * column :][:2])
            grey[100 + 250 * row :, 200 + 1100 * column :][: bottom - top, : right - left] = GREY[
                top:bottom, left:right
            ]
        rows.append(" ".join(line.words[j].text for j in (0, 1, 3, 4)) + "\n")
    page = assert_reads(recogniser, grey, "".join(rows), most_errors=10)
    assert [len(line.words) for line in page.lines] == [4] * 5

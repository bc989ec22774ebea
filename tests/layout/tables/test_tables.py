"""Tables on synthetic pages, made of the sample letter's words."""

import itertools

import cv2
import numpy as np
import pytest

from hwr_studio.document.geometry import Box
from hwr_studio.imaging.scans import load_grey
from hwr_studio.layout.analysis import find_layout
from hwr_studio.layout.maps import mapped, shipped_network
from tests.pages import LETTER, truth_of

TRUTH = truth_of(LETTER)
GREY = cv2.resize(load_grey(TRUTH.source), None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA)
PAPER = int(np.median(GREY))
EDGES = [60, 220, 700, 920, 1140]
TOP, ENTRIES = 100, 6


def write(page, words, x, y):
    left, top, right, bottom = (side // 2 for side in Box.around(word.box for word in words))
    window = page[y - (bottom - top) // 2 :, x:][: bottom - top, : right - left]
    np.minimum(window, GREY[top:bottom, left:right], out=window)


def register(lines_an_entry=1, upright=60, level=60):
    """The rules have these shades."""
    step = 20 + 60 * lines_an_entry
    page = np.full((2 * TOP + ENTRIES * step, 1200), PAPER, np.uint8)
    short = itertools.cycle(w for _, w in TRUTH.words() if 110 < w.box.width < 220)
    lines = itertools.cycle(TRUTH.lines[2:13])
    for row in range(ENTRIES):
        y = TOP + row * step + 40
        for column in (0, 2, 3):
            write(page, [next(short)], EDGES[column] + 20, y)
        for more in range(lines_an_entry):
            write(page, next(lines).words[:4], EDGES[1] + 15, y + 60 * more)
    bottom = TOP + ENTRIES * step
    for x in EDGES if upright else ():
        cv2.line(page, (x, TOP), (x, bottom), upright, 2)
    for y in range(TOP, bottom + 1, step) if level else ():
        cv2.line(page, (EDGES[0], y), (EDGES[-1], y), level, 2)
    return page


def bowed_and_skewed(page):
    y, x = np.indices(page.shape, np.float32)
    sag = 40 * (x / page.shape[1] - 0.5) ** 2 + 0.03 * (x - 600)
    return cv2.remap(page, x - 0.03 * (y - 300), y + sag, cv2.INTER_LINEAR, borderValue=PAPER)


def tables_in(grey):
    layout = find_layout(grey, mapped(grey, shipped_network()))
    return [block for block in layout.blocks if block.table]


@pytest.mark.parametrize(
    ("page", "lines"),
    [
        (register(), 1),
        (register(upright=PAPER - 25, level=PAPER - 25), 1),
        (bowed_and_skewed(register()), 1),
        (register(3, level=0), 3),
        (register(upright=0, level=0), 1),
    ],
    ids=["ruled", "faint", "bowed", "columns alone", "no rules"],
)
def test_each_line_lands_in_its_cell(page, lines):
    (found,) = tables_in(page)
    assert found.table.shape == (ENTRIES, 4)
    expected = [(r, c) for r in range(ENTRIES) for c in (0, *[1] * lines, 2, 3)]
    assert found.cells == expected


@pytest.mark.parametrize("across", [0, 28, 85], ids=["ruled", "squared", "large squares"])
def test_prose_on_ruled_or_squared_paper_is_no_table(across):
    page = GREY.copy()
    page[:: across or 85] = np.minimum(page[:: across or 85], 150)
    page[:, 100 :: across or 10**4] = np.minimum(page[:, 100 :: across or 10**4], 150)
    assert tables_in(page) == []

"""Synthetic pages, put together from the samples, with what makes real ones hard."""

import cv2
import numpy as np
import pytest
from rapidfuzz.distance import Levenshtein

from hwr_studio.document.page import Page
from hwr_studio.imaging.scans import load_grey
from hwr_studio.jobs.progress import finish
from tests.pages import LETTER, truth_of

TRUTH = truth_of(LETTER)
GREY = cv2.resize(load_grey(TRUTH.source), None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA)
PAPER = int(np.median(GREY))
NOTE = [line.words[:2] for line in TRUTH.lines[2:6]]


def write(page, words, x, y, size):
    left, top = words[0].box.left // 2, min(word.box.top for word in words) // 2
    ink = GREY[top : max(word.box.bottom for word in words) // 2, left : words[-1].box.right // 2]
    ink = cv2.resize(ink, None, fx=size, fy=size, interpolation=cv2.INTER_AREA)
    window = page[y : y + len(ink), x : x + ink.shape[1]]
    np.minimum(window, ink, out=window)
    return " ".join(word.text for word in words) + "\n"


def marginal_note():
    page = np.pad(GREY, ((0, 0), (160, 0)), constant_values=PAPER)
    return page, TRUTH.text + "".join(
        write(page, w, 20, 520 + 52 * i, 0.8) for i, w in enumerate(NOTE)
    )


def insertion():
    page, lines = GREY.copy(), TRUTH.text.splitlines(keepends=True)
    lines.insert(5, write(page, NOTE[0], 420, TRUTH.lines[5].box.top // 2 - 24, 0.65))
    return page, "".join(lines)


def facing_pages():
    page = np.hstack([GREY, GREY]).astype(float)
    gutter = 1 - 0.8 * np.exp(-np.abs(np.arange(page.shape[1]) - GREY.shape[1]) / 25)
    return (page * gutter).astype(np.uint8), TRUTH.text * 2


def curved():
    y, x = np.indices(GREY.shape, np.float32)
    sag = 90 * (x / GREY.shape[1] - 0.35) ** 2 * (2 - y / len(GREY))
    return cv2.remap(GREY, x, y - sag, cv2.INTER_LINEAR, borderValue=PAPER), TRUTH.text


def crowded():
    page = np.full_like(GREY, PAPER)
    return page, "".join(
        write(page, li.words, 100, 100 + 44 * i, 1) for i, li in enumerate(TRUTH.lines)
    )


def show_through():
    ghost = cv2.GaussianBlur(np.roll(GREY[:, ::-1], 40, 0), (0, 0), 1.5) / PAPER
    return (GREY * np.minimum(0.6 + 0.4 * ghost, 1)).astype(np.uint8), TRUTH.text


def stamp_and_binding():
    page = GREY.copy()
    for radius in (70, 95):
        cv2.circle(page, (1000, 800), radius, 110, 3)
    page[:, :50] = (
        np.random.default_rng(0)
        .integers(0, 70, (len(page) // 6 + 1, 10))
        .repeat(6, 0)
        .repeat(5, 1)[: len(page)]
    )
    return page, TRUTH.text


@pytest.mark.parametrize(
    "make",
    [marginal_note, insertion, facing_pages, curved, crowded, show_through, stamp_and_binding],
)
def test_lines_come_out_whole_and_in_order(recogniser, make):
    grey, text = make()
    read = finish(recogniser.read_picture(grey, Page(TRUTH.source))).text
    assert len(read.splitlines()) == len(text.splitlines()), read
    assert Levenshtein.distance(read, text) < 0.05 * len(text), read

"""Move a page's boxes with its picture: when it is scaled, turned, or cut out by its corners."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from hwr_studio.arrays import Floats
from hwr_studio.document.geometry import Box, Corners, Point
from hwr_studio.document.page import UNTUNED, Page, Word


def turned(page: Page, turns: int) -> Page:
    """Turn clockwise."""
    for _ in range(turns % 4):
        quarter = np.array([[0, -1, page.height], [1, 0, 0], [0, 0, 1]])
        page = replace(_mapped(page, quarter, page.height, page.width), turns=(page.turns + 1) % 4)
    return page


def scaled(page: Page, width: int, height: int) -> Page:
    return _mapped(page, np.diag([width / page.width, height / page.height, 1]), width, height)


def on_scan(page: Page) -> Page:
    """The page in the pixels of its scan, neither turned nor cut out."""
    page = turned(page, -page.turns)
    if page.corners:
        page = _mapped(page, to_scan(page.corners), *page.corners.scan_size)
    return replace(page, corners=None)


def with_corners(page: Page, corners: Corners | None) -> Page:
    turns, page = page.turns, turned(page, -page.turns)
    old, new = (to_scan(each) if each else np.eye(3) for each in (page.corners, corners))
    size = corners.size if corners else page.corners.scan_size if page.corners else None
    if size:
        page = _mapped(page, np.linalg.inv(new) @ old, *size, enclosing=False)
    return turned(replace(page, corners=corners), turns)


def lost_work(before: Page, after: Page) -> int:
    """How many words lose their cuts or tuning, or were worked on and are now off the page."""
    return sum(
        bool(old.letters)
        or old.tuning != UNTUNED
        or (old.touched and min(new.box.width, new.box.height) == 1)
        for (_, old), (_, new) in zip(before.words(), after.words(), strict=True)
    )


def to_scan(corners: Corners) -> Floats:
    """The perspective map from the sheet, once it is cut out, to the scan."""
    width, height = corners.size
    rows, square = [], ((0, 0), (width, 0), (width, height), (0, height))
    for (x, y), (u, v) in zip(square, corners.points, strict=True):
        rows += [[x, y, 1, 0, 0, 0, -u * x, -u * y], [0, 0, 0, x, y, 1, -v * x, -v * y]]
    return np.append(np.linalg.solve(rows, np.ravel(corners.points)), 1).reshape(3, 3)


def _mapped(page: Page, matrix: Floats, width: int, height: int, enclosing: bool = True) -> Page:
    """Letter cuts and tuning go by the page's rows, so they do not survive.

    A box goes around its mapped corners; or else through the middles of its sides, so that it does
    not grow with every change.
    """

    def at(points: Floats) -> Floats:
        x, y, depth = matrix @ np.column_stack([points, np.ones(len(points))]).T
        return np.clip(np.column_stack([x, y]) / np.maximum(depth, 1e-6)[:, None], -1e6, 1e6)

    def box(old: Box) -> Box:
        middle_x, middle_y = old.centre
        middles = [(x, middle_y) for x in old[::2]] + [(middle_x, y) for y in old[1::2]]
        corners = [(x, y) for x in old[::2] for y in old[1::2]]
        new = at(np.array(corners if enclosing else middles)).round().astype(int)
        return Box(*new.min(0).tolist(), *new.max(0).tolist()).within(width, height)

    def pixels(old: tuple[Point, ...]) -> tuple[Point, ...]:
        new = np.floor(at(np.reshape(old, (-1, 2)) + 0.5)).astype(int)
        return tuple((x, y) for x, y in new.tolist())

    lines = tuple(
        replace(
            line,
            words=tuple(_moved(word, box) for word in line.words),
            base_line=pixels(line.base_line),
            outline=pixels(line.outline),
        )
        for line in page.lines
    )
    return replace(
        page, width=width, height=height, lines=lines, erased=tuple(map(box, page.erased))
    )


def _moved(word: Word, box: Callable[[Box], Box]) -> Word:
    return replace(word, box=box(word.box), cuts=(), slant=0.0, letters=None, tuning=UNTUNED)

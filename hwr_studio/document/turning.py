"""Turn a page by quarter turns, with everything on it."""

from dataclasses import replace

from hwr_studio.document.geometry import Box
from hwr_studio.document.page import UNTUNED, Page


def turned(page: Page, turns: int) -> Page:
    """Turn clockwise. Letter cuts and tuning go by the page's rows, so they do not survive."""
    for _ in range(turns % 4):
        page = _quarter_turned(page)
    return page


def _quarter_turned(page: Page) -> Page:
    def turn(box: Box) -> Box:
        return Box(page.height - box.bottom, box.left, page.height - box.top, box.right)

    lines = tuple(
        replace(
            line,
            words=tuple(
                replace(w, box=turn(w.box), cuts=(), slant=0.0, letters=None, tuning=UNTUNED)
                for w in line.words
            ),
            base_line=tuple((page.height - 1 - y, x) for x, y in line.base_line),
        )
        for line in page.lines
    )
    return replace(
        page,
        width=page.height,
        height=page.width,
        turns=(page.turns + 1) % 4,
        lines=lines,
        erased=tuple(map(turn, page.erased)),
    )

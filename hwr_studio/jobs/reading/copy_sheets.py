"""Label the writing on a scanned copy sheet from its prompts."""

import itertools
from collections.abc import Iterable
from dataclasses import replace

import cv2
import numpy as np

from hwr_studio.arrays import Floats, Grey
from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Line, Page, Word
from hwr_studio.engines.loading import shipped_engine
from hwr_studio.errors import FileError
from hwr_studio.imaging.ink import darkness
from hwr_studio.language.prompts import PROMPTS
from hwr_studio.layout.copy_sheets import HEIGHT, WIDTH, Cell, CopySheet, find_marks, sheets_of
from hwr_studio.layout.line_image import box_around, cut_out

_SCALE = 6  # pixels a millimetre at which the cells are looked into
_BORDER = 0.9  # millimetres of each cell that are left out, for its printed outline
_INK = 0.22  # darkness
_SPECK, _LEAST_WRITING = 0.15, 2.0  # square millimetres
#: A word that fits its prompt worse than this, in probability a letter, is left to be checked.
_POOR_FIT = 0.02
_UNKNOWN = (
    "a copy sheet whose prompts are not known here; save the same sheet again to make them so"
)


def label_sheet(grey: Grey, page: Page, own: Iterable[CopySheet] = ()) -> Page | None:
    """The page with its words labelled and set upright, or None if it is no copy sheet."""
    if (found := find_marks(grey)) is None:
        return None
    known = itertools.chain(own, *map(sheets_of, PROMPTS.values()))
    if (sheet := next((sheet for sheet in known if sheet.code == found[0]), None)) is None:
        raise FileError(page.source.path, _UNKNOWN)
    across, down = np.diff(_mapped(np.array([(0, 0), (WIDTH, 0)]), found[1]), axis=0)[0]
    if page.unframed and (turns := round(-np.arctan2(down, across) / (np.pi / 2)) % 4):
        upright = np.ascontiguousarray(np.rot90(grey, -turns))
        return label_sheet(upright, replace(page, turns=(page.turns + turns) % 4), [sheet])
    to_picture = found[1] @ np.diag([1 / _SCALE, 1 / _SCALE, 1])
    flags = cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP
    flat = cv2.warpPerspective(grey, to_picture, (_SCALE * WIDTH, _SCALE * HEIGHT), flags=flags)
    ink, rows = darkness(flat, 3 * _SCALE) > _INK, dict[float, list[Word]]()
    for prompt, cell in zip(sheet.prompts, sheet.cells(), strict=True):
        if len(pixels := _writing(ink, cell)):
            box = box_around(_mapped(pixels, to_picture).T).grown(2, 2).within(*grey.shape[::-1])
            rows.setdefault(cell[1], []).extend(_labelled(grey, box, prompt))
    lines = tuple(Line(tuple(words), drawn=True) for words in rows.values())
    return replace(page, width=grey.shape[1], height=grey.shape[0], lines=lines, recognised=True)


def _mapped(points: Floats, matrix: Floats) -> Floats:
    return cv2.perspectiveTransform(points[None].astype(float), matrix)[0]


def _writing(ink: Grey, cell: Cell) -> Floats:
    """The pixels, as x and y, of what is written in a cell."""
    inner = np.add(cell, [_BORDER, _BORDER, -_BORDER, -_BORDER])
    left, top, right, bottom = (_SCALE * inner).round().astype(int)
    _, labels, sizes, _ = cv2.connectedComponentsWithStats(
        ink[top:bottom, left:right].astype(np.uint8)
    )
    pixels = np.argwhere((labels > 0) & (sizes[labels, cv2.CC_STAT_AREA] > _SPECK * _SCALE**2))
    written = len(pixels) >= _LEAST_WRITING * _SCALE**2
    return pixels[:, ::-1] + (left, top) if written else pixels[:0]


def _labelled(grey: Grey, box: Box, prompt: str) -> list[Word]:
    texts = prompt.split()
    placed = shipped_engine().align(cut_out(grey, [box]), texts)
    if not placed:
        return [Word(box, typed=prompt, drawn=True, flagged=True)]
    return [
        Word(
            word.box.within(*grey.shape[::-1]) if len(texts) > 1 else box,
            word.readings,
            typed=word.text,
            confirmed=word.confidence >= _POOR_FIT,
            drawn=True,
            flagged=word.confidence < _POOR_FIT,
        )
        for word in placed
    ]

"""Copy sheets: a grid of prompts, with marks in the corners that say where it is and which it is.

Lengths are millimetres from the top left of the printed area, which fits A4 and US Letter.
"""

import zlib
from dataclasses import dataclass

import cv2
import numpy as np

from hwr_studio.arrays import Floats, Grey

WIDTH, HEIGHT = 180, 250
MARK = 11  # the side of a corner mark
PROMPT = 5  # the height of the strip, over each cell, that holds its prompt
MARK_CORNERS = ((0, 0), (WIDTH - MARK, 0), (WIDTH - MARK, HEIGHT - MARK), (0, HEIGHT - MARK))

_GRID_TOP, _ROWS = 14, 11
_LONGEST_WORD = 14  # characters that a third of the width has room for
_VALUES = 250  # that each mark may have, besides saying which corner it is in
_SEARCH_SIDE = 1400  # pixels
Cell = tuple[float, float, float, float]


@dataclass(frozen=True)
class CopySheet:
    prompts: tuple[str, ...]

    @property
    def code(self) -> int:
        return zlib.crc32("\n".join(self.prompts).encode()) % _VALUES**4

    def cells(self) -> list[Cell]:
        """Left, top, right and bottom of each prompt's room for writing."""
        columns = _columns(self.prompts)
        width, height = WIDTH / columns, (HEIGHT - 2 * _GRID_TOP) / _ROWS
        corners = (
            (i % columns * width, _GRID_TOP + i // columns * height)
            for i in range(len(self.prompts))
        )
        return [(x + 1, y + PROMPT, x + width - 1, y + height) for x, y in corners]

    def marks(self) -> list[Grey]:
        """The picture of the mark for each of MARK_CORNERS, a pixel for each of its squares."""
        values = (self.code // _VALUES**corner % _VALUES for corner in range(4))
        ids = (4 * value + corner for corner, value in enumerate(values))
        return [cv2.aruco.generateImageMarker(_dictionary(), number, 7) for number in ids]


def sheets_of(prompts: list[str]) -> list[CopySheet]:
    room = _ROWS * _columns(tuple(prompts))
    return [CopySheet(tuple(prompts[i : i + room])) for i in range(0, len(prompts), room)]


def find_marks(grey: Grey) -> tuple[int, Floats] | None:
    """A sheet's code, and the map from its millimetres to the picture; None if it is no sheet."""
    zoom = min(1.0, _SEARCH_SIDE / max(grey.shape))
    if zoom * min(grey.shape) < 100:
        return None
    small = cv2.resize(grey, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_AREA)
    outlines, ids, _ = cv2.aruco.ArucoDetector(_dictionary()).detectMarkers(small)
    numbers = [] if ids is None else ids.ravel().tolist()
    # The largest last, so that it stands where a blot has been taken for a mark of the same corner.
    found = sorted(zip(numbers, outlines, strict=True), key=lambda mark: cv2.contourArea(mark[1]))
    marks = {number % 4: (number // 4, outline.reshape(4, 2)) for number, outline in found}
    if len(marks) < 4:
        return None
    square = np.array([(0, 0), (MARK, 0), (MARK, MARK), (0, MARK)])
    printed = np.concatenate([square + corner for corner in MARK_CORNERS]).astype(np.float32)
    seen = (np.concatenate([marks[corner][1] for corner in range(4)]) + 0.5) / zoom
    to_picture, _ = cv2.findHomography(printed, seen)
    code = sum(marks[corner][0] * _VALUES**corner for corner in range(4))
    return None if to_picture is None else (code, to_picture)


def _columns(prompts: tuple[str, ...]) -> int:
    return 3 if all(len(p) <= _LONGEST_WORD and " " not in p for p in prompts) else 1


def _dictionary() -> "cv2.aruco.Dictionary":
    return cv2.aruco.getPredefinedDictionary(cv2.aruco.DICT_5X5_1000)

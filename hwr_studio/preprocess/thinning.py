"""Thin strokes to one pixel, keeping every piece and every hole.

Rosenfeld's method: peel from the north, south, east and west in turn. Peeling one side at a time
is what makes it safe to remove all the removable pixels of that side at once.
"""

import itertools

import cv2
import numpy as np

from hwr_studio.arrays import Ints, Mask

#: (dy, dx) of the neighbour that each bit of a code stands for, going round from the east.
NEIGHBOURS = ((0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1), (1, 0), (1, 1))


def _removable(code: int, side: int) -> bool:
    """On that side, not the end of a line, and joining nothing (Yokoi's number is 1)."""
    empty = [not code >> bit & 1 for bit in range(8)] * 2
    joins = sum(empty[k] and not (empty[k + 1] and empty[k + 2]) for k in (0, 2, 4, 6))
    return empty[side] and joins == 1 and code.bit_count() > 1


_STAYS = [
    np.array([not _removable(c, side) for c in range(256)], np.uint8) for side in (2, 6, 0, 4)
]
_BITS = np.array([[8, 4, 2], [16, 0, 1], [32, 64, 128]], np.float32)


def neighbour_codes(pixels: Mask) -> Ints:
    return cv2.filter2D(pixels.view(np.uint8), -1, _BITS, borderType=cv2.BORDER_CONSTANT)


def thin(strokes: Mask) -> Mask:
    whole = strokes.astype(np.uint8)
    left, top, width, height = cv2.boundingRect(whole)
    inked = np.s_[top : top + height, left : left + width]
    pixels, count, idle = whole[inked].copy(), -1, 0
    for stays in itertools.cycle(_STAYS) if width else ():
        cv2.bitwise_and(pixels, cv2.LUT(neighbour_codes(pixels), stays), pixels)
        idle = idle + 1 if count == (count := cv2.countNonZero(pixels)) else 0
        if idle == len(_STAYS):
            break
    whole[inked] = pixels
    return whole.view(bool)

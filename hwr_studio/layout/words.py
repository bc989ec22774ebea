"""Share the strokes of a line among words whose edges are known."""

import cv2
import numpy as np

from hwr_studio.arrays import Floats, Ints, Mask
from hwr_studio.layout.line_image import LineImage

#: Spreads. A piece outside the body of the line belongs to it if it is this near one inside.
_BODY, _BROKEN_OFF, _DOT = 2.2, 1.4, 2.8
#: A connected stroke goes whole to the word that has this share of it.
_MAJORITY = 0.7


def share_strokes(
    line: LineImage, centre: Floats, spread: float, slant: float, edges: Floats
) -> list[tuple[Ints, Ints]]:
    """Return the pixels (x, y) between each two slanted ``edges``, keeping strokes whole.

    ``edges`` are columns at the height ``centre``, which has a row for each column of the line.
    """
    count, labels = cv2.connectedComponents(np.ascontiguousarray(line.strokes).view(np.uint8))
    y, x = np.divmod(np.flatnonzero(line.strokes), labels.shape[1])
    piece = labels[y, x]
    slot = np.searchsorted(edges, x + slant * (y - centre[x]))
    slots = len(edges) + 1
    votes = np.bincount(piece * slots + slot, minlength=count * slots).reshape(count, slots)
    whole = votes.max(1) >= _MAJORITY * votes.sum(1)
    # A short word joined to a long one is a minority too, but it fills its own slot.
    fills_a_slot = votes[:, 1:-1] > 0.5 * votes[:, 1:-1].sum(0)
    whole &= fills_a_slot.sum(1) < 2
    slot = np.where(whole[piece], votes.argmax(1)[piece], slot)
    slot[_strays(labels, x, y, y - centre[x], spread)[piece]] = 0
    return [(x[slot == i], y[slot == i]) for i in range(1, len(edges))]


def _strays(labels: Ints, x: Ints, y: Ints, depth: Floats, spread: float) -> Mask:
    """Which pieces are specks or another line's tips, and not dots, accents or broken strokes."""
    piece, count = labels[y, x], int(labels.max()) + 1
    in_body = np.bincount(piece[np.abs(depth) < _BODY * spread], minlength=count) > 0
    if in_body[1:].all():
        return ~in_body
    inside, elsewhere = in_body[piece], np.ones(labels.shape, np.uint8)
    elsewhere[y[inside], x[inside]] = 0
    distance = cv2.distanceTransform(elsewhere, cv2.DIST_L2, 3)
    nearest = np.where(in_body, 0, np.inf).astype(np.float32)
    np.minimum.at(nearest, piece[~inside], distance[y[~inside], x[~inside]])
    dot = (np.bincount(piece, depth, count) < 0) & (np.bincount(piece, minlength=count) < spread**2)
    return nearest > spread * np.where(dot, _DOT, _BROKEN_OFF)

"""Cut a word into strokes at the minima of its upper contour.

Everything here is in the pixels of the upright word, whose x-height is 20.
"""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import cv2
import numpy as np

from hwr_studio.arrays import Floats, Ints, Mask
from hwr_studio.preprocess.stages import BASE_LINE, HALF_LINE, X_HEIGHT

POSITIONS = ("lower", "middle-lower", "middle", "middle-upper", "upper")
MOST_STROKES = 250

# In x-heights, or square x-heights.
_SPECK = 0.015
_LEAST_STROKE = 0.06
_LEAST_DIP = 0.14  # a shallower dip in the contour is a tremor of the pen
_REACH = 0.5  # beyond the middle zone, at which a stroke counts as being in the next
_MISS = 0.6  # by which a cut made by hand may miss the ink
_FLATTEST = 1.5  # columns a row
_BESIDE = np.arange(-2, 3)  # columns


@dataclass(frozen=True)
class Cutting:
    labels: Ints  # for each pixel its stroke, from 1 and from the left, or 0
    boxes: Ints  # left, top, right and bottom of each stroke
    positions: Ints  # indices into POSITIONS
    contours: list[Ints]  # the upper contour of each piece of ink, from the left
    maxima: Floats  # x, y
    minima: Floats
    cuts: Floats  # x, y, and the columns a row by which the cut leans right

    def __len__(self) -> int:
        return len(self.boxes)

    def stroke_at(self, x: float, y: float) -> int | None:
        """The stroke whose ink is nearest to a point."""
        rows, columns = np.nonzero(self.labels)
        if rows.size == 0:
            return None
        nearest = np.hypot(columns - x, rows - y).argmin()
        return int(self.labels[rows[nearest], columns[nearest]]) - 1

    def heart(self, stroke: int) -> Floats:
        """The pixel of a stroke that lies nearest to its centre."""
        pixels = np.argwhere(self.labels == stroke + 1)[:, ::-1]
        return pixels[np.square(pixels - pixels.mean(0)).sum(1).argmin()].astype(float)


def cut_word(ink: Mask, dots_apart: bool, by_hand: Floats | None = None) -> Cutting:
    """Cuts made ``by_hand`` take the place of those that would be found."""
    # Most rows are blank, and are left out of the work on pixels.
    rows, shape = inked_rows(ink, 0), ink.shape
    ink = _without_specks(ink[rows])
    outlines, nesting = cv2.findContours(
        ink, cv2.RETR_CCOMP, cv2.CHAIN_APPROX_SIMPLE, offset=(0, rows.start)
    )
    contours = [_upper(o[:, 0]) for i, o in enumerate(outlines) if nesting[0, i, 3] < 0]
    valleys = np.array([v for contour in contours for v in _valleys(contour)], float)
    valleys = valleys.reshape(-1, 3, 2)
    cuts = _bisectors(valleys) if by_hand is None else by_hand
    lines = _lines(ink, rows.start, cuts)
    pieces = _parted(ink, lines) if by_hand is None else _forced_apart(ink, lines)
    labels = np.zeros(shape, np.uint8)
    labels[rows], boxes = _strokes(_numbered(pieces, ink), rows.start, dots_apart)
    if by_hand is None:
        cuts = cuts[_part_strokes(labels[rows], lines)]
    maxima = np.array(sorted(set(map(tuple, valleys[:, ::2].reshape(-1, 2).tolist()))))
    return Cutting(
        labels, boxes, _positions(boxes), contours, maxima.reshape(-1, 2), valleys[:, 1], cuts
    )


def inked_rows(ink: Mask | Ints, margin: int) -> slice:
    """The rows that hold all the ink, from an even one, as OpenCV numbers pieces by pairs."""
    _, top, _, height = cv2.boundingRect(ink.view(np.uint8))
    return slice(max(top - margin, 0) & ~1, min(top + max(height, 1) + margin, len(ink)))


def _without_specks(ink: Mask) -> Mask:
    labels = cv2.connectedComponents(ink.view(np.uint8), ltype=cv2.CV_16U)[1]
    kept = np.bincount(labels[ink], minlength=1) >= _SPECK * X_HEIGHT**2
    return ink.view(np.uint8) if kept[1:].all() else kept.view(np.uint8).take(labels)


def _upper(outline: Ints) -> Ints:
    """An outline runs anticlockwise, so its top lies between its right end and its left."""
    rightmost = outline[:, 0].argmax()
    outline = np.concatenate([outline[rightmost:], outline[:rightmost]])
    return outline[: len(outline) - int(outline[::-1, 0].argmin())][::-1]


def _valleys(contour: Ints) -> list[tuple[list[float], ...]]:
    """Each minimum M that has ink under it, between the maxima P and Q on either side."""
    points, turns = contour.tolist(), []
    sign, first, last = -1, 0, 0  # rows grow downwards, and a maximum is looked for first
    extreme, dip = points[0][1], _LEAST_DIP * X_HEIGHT
    for i, (_, y) in enumerate(points):
        beyond = sign * (y - extreme)
        if beyond > 0:
            first, last, extreme = i, i, y
        elif beyond == 0:
            last = i
        elif -beyond >= dip:
            turns.append((first, last))
            sign, first, last, extreme = -sign, i, i, y
    turns += [(first, last)] if sign < 0 else []
    middles = [[(points[a][0] + points[b][0]) / 2, points[a][1]] for a, b in turns]
    return [
        tuple(middles[i - 1 : i + 2])
        for i in range(1, len(turns) - 1, 2)
        # Round the tip of an overhanging stroke, the contour runs to the left.
        if points[turns[i][1] + 1][0] > points[turns[i][0] - 1][0]
    ]


def _bisectors(valleys: Floats) -> Floats:
    """The line through M that halves the angle between MP and MQ."""
    arms = valleys[:, ::2] - valleys[:, 1:2]
    across, down = (arms / np.sqrt((arms * arms).sum(2, keepdims=True))).sum(1).T
    cuts = np.empty((len(valleys), 3))
    cuts[:, :2], cuts[:, 2] = valleys[:, 1], (across / -down).clip(-_FLATTEST, _FLATTEST)
    return cuts


class _Lines(NamedTuple):
    """The pixels of ink on the cuts, as places in the flattened image."""

    cuts: int  # how many
    cut: Ints  # that each pixel is on
    places: Ints
    near: Mask  # it is in the one stretch of ink that is nearest to its cut's point


def _lines(ink: Mask, top: int, cuts: Floats) -> _Lines:
    """A line's pixels touch side by side, so that no ink can slip through at a corner."""
    (height, width), (x, y, slant) = ink.shape, cuts.T[..., None]
    steps, rows = _steps(top, height)
    columns = np.rint(x - slant * (steps - y)).astype(int).repeat(2, 1)[:, :-1]
    places = columns + rows * width
    inked = ink.take(places, mode="clip").view(bool) & (columns >= 0) & (columns < width)
    inked &= (rows >= 0) & (rows < height)
    distances = np.where(inked, np.abs(rows + (top - y)), np.inf)
    each, nearest = np.arange(len(cuts)), distances.argmin(1)
    found = np.flatnonzero(inked)
    cut = found // len(rows)
    stretch = found - np.arange(len(found))  # the same for pixels that follow each other
    chosen = each * len(rows) + nearest
    chosen = np.where(
        distances[each, nearest] > _MISS * X_HEIGHT, -1, chosen - found.searchsorted(chosen)
    )
    return _Lines(len(cuts), cut, places.take(found), stretch == chosen[cut])


@lru_cache(512)
def _steps(top: int, height: int) -> tuple[Floats, Ints]:
    """Down the rows by quarters; and, twice over, the row from ``top`` that each step is in."""
    steps = np.arange(top - 1, top + height + 0.1, 0.25)
    return steps, steps.round().astype(int).repeat(2)[1:] - top


def _parted(ink: Mask, lines: _Lines) -> Mask:
    """A cut runs through one stretch of ink."""
    parted = ink.copy()
    parted.put(lines.places[lines.near], 0)
    return parted


def _forced_apart(ink: Mask, lines: _Lines) -> Mask:
    """A cut runs through all the ink, unless one stretch parts it."""
    parted = ink.copy()
    for cut in range(lines.cuts):
        own, pieces = lines.cut == cut, cv2.connectedComponents(parted)[0]
        parted.put(lines.places[own & lines.near], 0)
        if cv2.connectedComponents(parted)[0] <= pieces:
            parted.put(lines.places[own], 0)
    return parted


def _numbered(pieces: Mask, ink: Mask) -> Ints:
    """Number the pieces, and give the pixels on the cuts to a piece beside them."""
    labels = cv2.connectedComponents(pieces, ltype=cv2.CV_16U)[1]
    return cv2.copyTo(cv2.dilate(labels, None), ink - pieces, labels)


def _part_strokes(labels: Ints, lines: _Lines) -> Mask:
    """Whether each cut has two strokes beside it."""
    places, cut, width = lines.places[lines.near], lines.cut[lines.near], labels.shape[1]
    x = places % width
    beside = labels.take((places - x)[:, None] + (x[:, None] + _BESIDE).clip(0, width - 1))
    met = np.zeros((lines.cuts, MOST_STROKES + 1), bool)
    met[cut[:, None], beside] = True
    return met[:, 1:].sum(1) > 1


def _strokes(labels: Ints, top: int, dots_apart: bool) -> tuple[Ints, Ints]:
    """Join slivers, and perhaps dots, to the nearest stroke; then number from the left."""
    places = np.flatnonzero(labels > 0)
    if places.size == 0:
        return labels, np.zeros((0, 4), int)
    piece, y = labels.take(places).astype(int), places // labels.shape[1]
    x, y = places - y * labels.shape[1], y + top
    area = np.bincount(piece)
    in_middle = (y >= HALF_LINE) & (y < BASE_LINE)
    weight = np.where(in_middle, 1, 0.05)
    centre = np.bincount(piece, weight * x) / np.maximum(np.bincount(piece, weight), 1e-9)
    detached = np.bincount(piece, in_middle) == 0
    whole = np.where(detached, dots_apart & (area > 0), area >= _LEAST_STROKE * X_HEIGHT**2)
    kept = np.flatnonzero(whole) if whole.any() else np.array([area.argmax()])
    kept = kept[np.argsort(-area[kept], kind="stable")[:MOST_STROKES]]
    kept = kept[centre[kept].argsort(kind="stable")]
    stroke = np.abs(centre[:, None] - centre[kept]).argmin(1)
    stroke[kept] = np.arange(len(kept))
    numbered = np.zeros(labels.shape, np.uint8)
    own = (stroke + 1).astype(np.uint8).take(piece)
    numbered.put(places, own)
    order = own.argsort(kind="stable")
    starts = own.take(order).searchsorted(np.arange(1, len(kept) + 1))
    points = np.array([x, y]).take(order, 1)
    low, high = np.minimum.reduceat(points, starts, 1), np.maximum.reduceat(points, starts, 1)
    return numbered, np.concatenate([low, high + 1]).T


def _positions(boxes: Ints) -> Ints:
    top, bottom = boxes[:, 1], boxes[:, 3]
    above, below = HALF_LINE - top, bottom - BASE_LINE
    reaching = np.maximum(above, below) > _REACH * X_HEIGHT
    middling = np.where(reaching, np.where(above >= below, 3, 1), 2)
    return np.where(top >= BASE_LINE, 0, np.where(bottom <= HALF_LINE, 4, middling))

"""Cut a word into strokes at the minima of its upper contour.

Everything here is in the pixels of the upright word, whose x-height is 20.
"""

from dataclasses import dataclass

import cv2
import numpy as np

from hwr_studio.arrays import Floats, Ints, Mask
from hwr_studio.imaging.ink import pixels_of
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
    ink = _without_specks(ink)
    outlines, nesting = cv2.findContours(ink, cv2.RETR_CCOMP, cv2.CHAIN_APPROX_SIMPLE)
    contours = [_upper(o[:, 0]) for i, o in enumerate(outlines) if nesting[0, i, 3] < 0]
    valleys = np.array([v for contour in contours for v in _valleys(contour)], float)
    valleys = valleys.reshape(-1, 3, 2)
    cuts = _bisectors(valleys) if by_hand is None else by_hand
    labels, parting = _parted(ink, cuts, forced=by_hand is not None)
    labels, boxes = _strokes(labels, dots_apart)
    if by_hand is None:
        cuts = cuts[[_parts_strokes(labels, *pixels) for pixels in parting]]
    maxima = np.array(sorted(set(map(tuple, valleys[:, ::2].reshape(-1, 2).tolist()))))
    return Cutting(
        labels, boxes, _positions(boxes), contours, maxima.reshape(-1, 2), valleys[:, 1], cuts
    )


def _without_specks(ink: Mask) -> Mask:
    _, labels, sizes, _ = cv2.connectedComponentsWithStats(ink.view(np.uint8))
    kept = sizes[:, cv2.CC_STAT_AREA] >= _SPECK * X_HEIGHT**2
    kept[0] = False
    return kept.view(np.uint8).take(labels)


def _upper(outline: Ints) -> Ints:
    """An outline runs anticlockwise, so its top lies between its right end and its left."""
    rightmost = outline[:, 0].argmax()
    outline = np.concatenate([outline[rightmost:], outline[:rightmost]])
    return outline[: len(outline) - int(outline[::-1, 0].argmin())][::-1]


def _valleys(contour: Ints) -> list[tuple[list[float], ...]]:
    """Each minimum M that has ink under it, between the maxima P and Q on either side."""
    points, turns = contour.tolist(), []
    sign, first, last = -1, 0, 0  # rows grow downwards, and a maximum is looked for first
    for i, (_, y) in enumerate(points):
        beyond = sign * (y - points[first][1])
        if beyond > 0:
            first = last = i
        elif beyond == 0:
            last = i
        elif -beyond >= _LEAST_DIP * X_HEIGHT:
            turns.append((first, last))
            sign, first, last = -sign, i, i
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
    across, down = (arms / np.linalg.norm(arms, axis=2, keepdims=True)).sum(1).T
    return np.column_stack([valleys[:, 1], np.clip(across / -down, -_FLATTEST, _FLATTEST)])


def _parted(ink: Mask, cuts: Floats, forced: bool) -> tuple[Ints, list[tuple[Ints, Ints]]]:
    """Number the pieces that the cuts leave; also return the pixels that each cut runs through.

    A cut runs through one stretch of ink; if ``forced``, through all unless that one parts it.
    """
    parted, runs = ink.copy(), []
    for cut, (y, x) in zip(cuts.tolist(), _lines(ink.shape, cuts), strict=True):
        inked = np.flatnonzero(ink[y, x])
        run = _nearest_run(inked, np.abs(y[inked] - cut[1]))
        runs.append((y[run], x[run]))
        pieces = cv2.connectedComponents(parted)[0] if forced else 0
        parted[runs[-1]] = 0
        if forced and cv2.connectedComponents(parted)[0] <= pieces:
            parted[y, x] = 0
    return _grown(cv2.connectedComponents(parted, ltype=cv2.CV_16U)[1], ink), runs


def _lines(shape: tuple[int, ...], cuts: Floats) -> list[tuple[Ints, Ints]]:
    """Rows and columns that touch side by side, so that no ink can slip through at a corner."""
    steps, (x, y, slant) = np.arange(0, shape[0] - 0.5, 0.25), cuts.T[..., None]
    rows = np.repeat(steps.round().astype(int), 2)[1:]
    columns = np.repeat((x - slant * (steps - y)).round().astype(int), 2, 1)[:, :-1]
    inside = (columns >= 0) & (columns < shape[1])
    return [(rows[kept], line[kept]) for line, kept in zip(columns, inside, strict=True)]


def _nearest_run(inked: Ints, distances: Floats) -> Ints:
    if inked.size == 0 or distances.min() > _MISS * X_HEIGHT:
        return inked[:0]
    runs = inked - np.arange(len(inked))
    return inked[runs == runs[distances.argmin()]]


def _grown(labels: Ints, ink: Mask) -> Ints:
    """Give the pixels on the cuts to a piece beside them."""
    return np.where(labels > 0, labels, cv2.dilate(labels, np.ones((3, 3), np.uint8)) * ink)


def _parts_strokes(labels: Ints, y: Ints, x: Ints) -> bool:
    columns = np.maximum(x[:, None] + np.arange(-2, 3), 0)
    beside = labels[y[:, None], np.minimum(columns, labels.shape[1] - 1)]
    return bool(beside.any()) and beside.max() != beside[beside > 0].min()


def _strokes(labels: Ints, dots_apart: bool) -> tuple[Ints, Ints]:
    """Join slivers, and perhaps dots, to the nearest stroke; then number from the left."""
    y, x = pixels_of(labels > 0)
    if x.size == 0:
        return labels, np.zeros((0, 4), int)
    piece = labels[y, x]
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
    numbered[y, x] = stroke[piece] + 1
    order = stroke[piece].argsort(kind="stable")
    starts = np.searchsorted(stroke[piece][order], np.arange(len(kept)))
    points = np.stack([x, y], 1)[order]
    low, high = np.minimum.reduceat(points, starts), np.maximum.reduceat(points, starts)
    return numbered, np.hstack([low, high + 1])


def _positions(boxes: Ints) -> Ints:
    top, bottom = boxes[:, 1], boxes[:, 3]
    above, below = HALF_LINE - top, bottom - BASE_LINE
    reaching = np.maximum(above, below) > _REACH * X_HEIGHT
    middling = np.where(reaching, np.where(above >= below, 3, 1), 2)
    return np.where(top >= BASE_LINE, 0, np.where(bottom <= HALF_LINE, 4, middling))

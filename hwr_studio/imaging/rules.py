"""Tell ruled lines, underlines and the edges of the sheet from writing."""

import cv2
import numpy as np

from hwr_studio.arrays import Ink, Mask

#: Spreads. No pen stroke in a word runs level, or upright, for so long.
_LEVEL_RULE, _UPRIGHT_RULE = 15, 13
#: A thicker rule is a border, unless it is level and short enough to be a run of heavy letters.
_THIN, _LONGEST_BLOT = 0.8, 45
#: A dotted rule fills this share of this many spreads; the dots of i's and full stops never do.
_DASHED_SHARE, _DASHED_RULE = 0.2, 25
#: A rule through a crop: its greatest tilt, the share of its rows that may be gaps, its darkness.
_TILT, _GAPS, _FAINTEST = 0.03, 0.06, 0.08


def without_upright_rules(dark: Ink) -> Ink:
    """Less the rules that cross it from top to bottom. It must be taller than its letters."""
    slack = np.ones((1, round(_TILT * len(dark)) | 1), np.uint8)
    rows = cv2.dilate(np.ascontiguousarray(dark[:: max(1, len(dark) // 64)]), slack)
    ruled = (rows < _FAINTEST).mean(0, keepdims=True) <= _GAPS
    if not ruled.any():
        return dark
    ruled = cv2.dilate(ruled.view(np.uint8), slack)
    upright = cv2.morphologyEx(dark, cv2.MORPH_OPEN, np.ones((len(dark) // 5 | 1, 1), np.uint8))
    rules = cv2.dilate(upright, np.ones((1, 3), np.uint8)) * ruled
    return np.maximum(dark - np.float32(1.5) * rules, 0)


def find_rules(strokes: Mask, spread: float) -> Mask:
    """Return the pixels of a level page that belong to rules, less those where a pen crosses."""
    pixels = strokes.view(np.uint8)
    level = _level_rules(pixels, round(_LEVEL_RULE * spread), spread, _LONGEST_BLOT * spread)
    upright = _level_rules(cv2.transpose(pixels), round(_UPRIGHT_RULE * spread), spread, 0)
    return (level | cv2.transpose(upright) | _dashes(pixels, spread)).view(bool)


def _dashes(strokes: Mask, spread: float) -> Mask:
    """Small flat marks that stand in a long row with others like them."""
    outlines, nesting = cv2.findContours(strokes, cv2.RETR_CCOMP, cv2.CHAIN_APPROX_SIMPLE)
    outlines = [outline for i, outline in enumerate(outlines) if nesting[0, i, 3] < 0]
    boxes = np.array([cv2.boundingRect(outline) for outline in outlines], int).reshape(-1, 4)
    flat = np.flatnonzero((boxes[:, 3] <= 0.7 * spread) & (boxes[:, 2] <= 4 * spread))
    step = max(1, int(spread / 2))  # columns to a cell
    marks = np.zeros((len(strokes), strokes.shape[1] // step + 1), np.uint8)
    for x, y, width, height in boxes[flat].tolist():
        for cell in range(x // step, (x + width - 1) // step + 1):
            covered = min(x + width, (cell + 1) * step) - max(x, cell * step)
            marks[max(0, y - 1) : y + height + 1, cell] = 255 * covered // step
    length = round(_DASHED_RULE * spread / step) | 1
    row = _widened(cv2.blur(marks, (length, 1)) > 255 * _DASHED_SHARE, 2 * length + 1)
    x, y, width, height = boxes[flat].T
    in_row = flat[row[y + height // 2, (x + width // 2) // step] > 0]
    dashes = np.zeros_like(strokes)
    return cv2.drawContours(dashes, [outlines[i] for i in in_row], -1, 1, cv2.FILLED) & strokes


def _widened(marks: Mask, length: int) -> Mask:
    """Dilated by three rows and ``length`` columns, at a cost that does not grow with that."""
    return np.minimum(cv2.boxFilter(marks.view(np.uint8), -1, (length, 3), normalize=False), 1)


def _level_rules(strokes: Mask, length: int, spread: float, longest_blot: float) -> Mask:
    slack = np.ones((1 + 2 * max(1, round(spread / 8)), 1), np.uint8)  # rules waver a little
    filled = cv2.blur(
        cv2.dilate(strokes, slack) * 255, (length | 1, 1), borderType=cv2.BORDER_CONSTANT
    )
    zone = _widened(filled > 250, length | 1)
    rules = np.zeros_like(strokes)
    outlines, _ = cv2.findContours(zone, cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)
    for outline in outlines:
        x, y, width, height = cv2.boundingRect(outline)
        reach = round(spread)
        window = np.s_[max(0, y - reach) : y + height + reach, x : x + width]
        inside = strokes[window] & zone[window]
        thickness = float(np.percentile(inside.sum(0), 30))
        if thickness < _THIN * spread:
            crossing = np.ones((int(1.4 * thickness + 2) | 1, 1), np.uint8)
            rules[window] |= inside & ~cv2.morphologyEx(strokes[window], cv2.MORPH_OPEN, crossing)
        elif width > longest_blot:
            rules[window] |= strokes[window] & cv2.dilate(zone[window], slack)
    return rules

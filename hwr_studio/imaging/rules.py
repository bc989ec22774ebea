"""Tell ruled lines, underlines and the edges of the sheet from writing."""

import cv2
import numpy as np

from hwr_studio.arrays import Mask

#: Spreads. No pen stroke in a word runs level, or upright, for so long.
_LEVEL_RULE, _UPRIGHT_RULE = 15, 13
#: A thicker rule is a border, unless it is level and short enough to be a run of heavy letters.
_THIN, _LONGEST_BLOT = 0.8, 45
#: A dotted rule fills this share of this many spreads; the dots of i's and full stops never do.
_DASHED_SHARE, _DASHED_RULE = 0.2, 25


def find_rules(strokes: Mask, spread: float) -> Mask:
    """Return the pixels of a level page that belong to rules, less those where a pen crosses."""
    pixels = strokes.view(np.uint8)
    level = _level_rules(pixels, round(_LEVEL_RULE * spread), spread, _LONGEST_BLOT * spread)
    upright = _level_rules(cv2.transpose(pixels), round(_UPRIGHT_RULE * spread), spread, 0)
    return (level | cv2.transpose(upright) | _dashes(pixels, spread)).view(bool)


def _dashes(strokes: Mask, spread: float) -> Mask:
    """Small flat marks that stand in a long row with others like them."""
    _, labels, sizes, _ = cv2.connectedComponentsWithStats(strokes)
    flat = (sizes[:, cv2.CC_STAT_HEIGHT] <= 0.7 * spread) & (
        sizes[:, cv2.CC_STAT_WIDTH] <= 4 * spread
    )
    flat[0] = False
    marks = flat.view(np.uint8)[labels]
    length = round(_DASHED_RULE * spread) | 1
    filled = cv2.blur(cv2.dilate(marks, np.ones((3, 1), np.uint8)) * 255, (length, 1))
    row = cv2.dilate(
        (filled > 255 * _DASHED_SHARE).view(np.uint8), np.ones((3, 2 * length), np.uint8)
    )
    in_row = np.zeros(len(flat), np.uint8)
    in_row[labels[(marks & row).view(bool)]] = 1
    return in_row[labels] if in_row.any() else np.zeros_like(strokes)


def _level_rules(strokes: Mask, length: int, spread: float, longest_blot: float) -> Mask:
    slack = np.ones((1 + 2 * max(1, round(spread / 8)), 1), np.uint8)  # rules waver a little
    filled = cv2.blur(
        cv2.dilate(strokes, slack) * 255, (length | 1, 1), borderType=cv2.BORDER_CONSTANT
    )
    zone = cv2.dilate((filled > 250).view(np.uint8), np.ones((3, length | 1), np.uint8))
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

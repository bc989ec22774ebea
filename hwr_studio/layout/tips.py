"""Other tools' outlines often cut off tall letters. Their strokes are followed out of them."""

import cv2
import numpy as np

from hwr_studio.arrays import Grey, Ink
from hwr_studio.imaging.ink import binarise, pixels_of, stretch_contrast

#: A stroke is followed out of an outline to so many spreads from the line's middle, and no further
#: than this share of the outline's height. Beyond that it is likelier to be the next line's.
_TALL, REACH = 4.8, 0.6
_DEEP = 0.7  # of the way to the middle: a stroke that comes no further in is another line's


def with_tips(inside: Grey, dark: Ink, reach: float) -> Grey:
    """The mask ``inside``, grown along its own strokes by at most ``reach`` pixels."""
    own = dark * inside
    strokes = binarise(stretch_contrast(own))
    if not strokes.any():
        return inside
    y, x = pixels_of(strokes)
    heights = inside.sum(0)
    rows = y - (np.arange(len(inside)) @ inside / np.maximum(heights, 1))[x]
    spread = np.abs(rows - rows.mean()).mean()
    reach = min(reach, _TALL * spread - np.median(heights[x]) / 2)
    if reach < 1:
        return inside
    inked = (dark >= own[strokes].min()).view(np.uint8)
    depth = cv2.distanceTransform(inside, cv2.DIST_L1, 3)
    _, numbers = cv2.connectedComponents(strokes.view(np.uint8))
    deep = np.unique(numbers[strokes & (depth > _DEEP * depth.max(0))])
    followed, step = np.isin(numbers, deep).view(np.uint8), np.ones((3, 3), np.uint8)
    inked &= inside.max(0)
    for _ in range(round(reach)):
        followed = cv2.dilate(followed, step) & inked
    tips: Grey = cv2.dilate(followed, step, iterations=2)
    return inside | tips

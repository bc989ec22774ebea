"""Turn a colour picture grey without losing its ink."""

import cv2
import numpy as np

from hwr_studio.arrays import Grey, Picture

_ROWS = 150  # that are looked at
_CLEARER = 1.4  # one colour takes the place of the brightness if the ink is so much darker in it


def to_grey(picture: Picture) -> Grey:
    """Red ink on green paper may be as bright as the paper; in one colour alone it is not."""
    if picture.ndim == 2:
        return picture
    rows = np.ascontiguousarray(picture[:: 1 + len(picture) // _ROWS])
    shades = np.dstack([rows, cv2.cvtColor(rows, cv2.COLOR_RGB2GRAY)])
    around = cv2.blur(shades, (max(25, picture.shape[1] // 30), 1))
    darker = cv2.subtract(around, shades).reshape(-1, 4)
    counts = np.stack([np.bincount(column, minlength=256).cumsum() for column in darker.T])
    *colours, brightness = (counts < 0.995 * len(darker)).sum(1)
    if max(colours) > _CLEARER * brightness + 4:
        return np.ascontiguousarray(picture[..., int(np.argmax(colours))])
    return cv2.cvtColor(picture, cv2.COLOR_RGB2GRAY)

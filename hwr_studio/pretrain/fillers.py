"""The strokes by which wills, deeds and cheques close the unused part of a line."""

import cv2
import numpy as np
from numpy.random import Generator

from hwr_studio.arrays import Ink
from hwr_studio.engines.neural.augment import smooth_noise
from hwr_studio.engines.neural.normalise import HEIGHT

_SHORTEST, _LONGEST = 70, 260  # columns; a shorter stroke could be a dash, which is text
_FINENESS = 4  # binary places of the points that are drawn through


def with_filler(line: Ink, rng: Generator) -> Ink:
    """``line`` with a straight or wavy stroke after it, or now and then before it."""
    width = int(rng.integers(_SHORTEST, _LONGEST))
    x, along = np.arange(rng.integers(2, 14), width - 2, dtype=np.float32), (1, width)
    drift, size, phase = (smooth_noise(rng, along, 9, cell)[0, : len(x)] for cell in (90, 40, 30))
    swing = rng.uniform(0.8, 3.5) * (rng.random() < 0.65) * (1 + 0.3 * size)
    wave = swing * np.sin(2 * np.pi * x / rng.uniform(9, 36) + phase)
    points = np.column_stack([x, rng.uniform(30, 41) + 1.5 * drift + wave]) * 2**_FINENESS
    stroke = np.zeros((HEIGHT, width), np.uint8)
    pen = int(rng.integers(1, 3))
    cv2.polylines(stroke, [points.astype(np.int32)], False, 255, pen, cv2.LINE_AA, _FINENESS)
    ink = stroke * np.float32(rng.uniform(0.6, 1) / 255)
    return np.hstack([line, ink] if rng.random() < 0.8 else [ink[:, ::-1], line])

"""Separate ink from paper.

An *ink image* is float32, 0 for bare paper and 1 for full ink. Every later stage works on one.
"""

import cv2
import numpy as np

from hwr_studio.arrays import Grey, Ink, Ints, Mask

#: Ink fainter than this share of the paper's brightness is not stretched to full strength,
#: so that the grain of an empty page stays grain.
FAINTEST_INK = 0.1
#: Paper darker than this share of the brightest is a black ground, whose noise is not ink.
_BLACK_GROUND = 0.18
_ABOVE_GRAIN = 6.0  # the darkest ink over the usual grain; noise alone reaches 3 to 5
#: The paper is estimated on a copy so small that the widest pen stroke spans this many pixels.
_PAPER_WINDOW = 7


def darkness(grey: Grey, widest_stroke: float) -> Ink:
    """Return how much darker than the paper around it each pixel is, from 0 to 1.

    Whatever is wider than ``widest_stroke`` pixels (shadow, stain, dark border) counts as paper.
    """
    height, width = grey.shape
    shrink = max(1.0, widest_stroke / _PAPER_WINDOW)
    size = (max(1, round(width / shrink)), max(1, round(height / shrink)))
    small = cv2.resize(grey, size, interpolation=cv2.INTER_AREA)
    window = np.ones((_PAPER_WINDOW, _PAPER_WINDOW), np.uint8)
    small = cv2.blur(cv2.morphologyEx(small, cv2.MORPH_CLOSE, window), (3, 3))
    paper = cv2.resize(small, (width, height), interpolation=cv2.INTER_LINEAR)
    shades = np.arange(256, dtype=np.float32)
    black = max(_BLACK_GROUND * _percentile(small[::4, ::4], 95), 12)
    dark = cv2.LUT(paper, np.clip(shades / black - 1, 0, 1) / np.maximum(shades, 1))
    dark *= cv2.subtract(paper, grey)
    return dark


def ink_strength(dark: Ink) -> float:
    """Return the darkness of the middle of a typical stroke."""
    levels = cv2.convertScaleAbs(dark, alpha=255, beta=-0.499)
    threshold, _ = cv2.threshold(levels, 0, 255, cv2.THRESH_OTSU)
    strokes = levels[levels > threshold]
    if strokes.size == 0:
        return FAINTEST_INK
    return max(_percentile(strokes[:: 1 + strokes.size // 20_000], 85) / 255, FAINTEST_INK)


def stretch_contrast(dark: Ink, strength: float | None = None) -> Ink:
    """Map the paper's grain to 0 and a typical stroke to 1."""
    strength = strength or ink_strength(dark)
    step = 3 + int(dark.size**0.5) // 200
    grain = min(_percentile(dark[::step, ::step], 50) * 1.5 + 0.04 * strength, 0.4 * strength)
    ink = dark - np.float32(grain)
    ink /= np.float32(strength - grain)
    return np.clip(ink, 0, 1, out=ink)


def binarise(ink: Ink, sure: float = 0.5, faint: float = 0.25) -> Mask:
    """Threshold with hysteresis: faint ink counts where it continues a sure stroke."""
    strokes = np.ascontiguousarray(ink > faint)
    count, labels = cv2.connectedComponents(strokes.view(np.uint8))
    inked, kept = np.flatnonzero(strokes), np.zeros(count, bool)
    pieces = labels.take(inked)
    kept[pieces[ink.take(inked) > sure]] = True
    strokes.put(inked[~kept[pieces]], False)
    return strokes


def pixels_of(mask: Mask) -> tuple[Ints, Ints]:
    """Rows and columns, as from ``np.nonzero``, which is several times slower."""
    return np.divmod(np.flatnonzero(mask), mask.shape[1])


def _percentile(image: Grey | Ink, percent: int) -> float:
    """As ``np.percentile``, whose overhead counts when the image is one word."""
    low, share = divmod((image.size - 1) * percent / 100, 1)
    places = [int(low), min(int(low) + 1, image.size - 1)]
    below, above = np.partition(image, places, None)[places].tolist()
    return float(below + share * (above - below))


def stands_out(dark: Ink, strokes: Mask) -> bool:
    """Whether the strokes are ink, and not merely the darkest grains of an empty page."""
    step = 4 + int(dark.size**0.5) // 400
    paper = dark[::step, ::step][~strokes[::step, ::step]]
    if paper.size == 0 or not strokes.any():
        return False
    return _percentile(dark[strokes][::step], 99) > _ABOVE_GRAIN * _percentile(paper, 80)

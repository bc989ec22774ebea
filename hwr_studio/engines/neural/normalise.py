"""Bring a line of ink to the size, level and slant that the network was trained on.

The unit is the *spread*: the mean distance of the ink from the line's centre, about 0.4 x-heights.
Ink is weighed by its vertical edges, so that rules and underlines do not pull on the measures.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import cv2
import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from hwr_studio.arrays import Floats, Ink
from hwr_studio.imaging.resizing import resized

#: Rows of a normalised line. Training distorts it at this size; the network sees it smaller.
HEIGHT = 60
INPUT_HEIGHT = 40
#: Columns of a normalised line to one output frame of the network.
FRAME_WIDTH = 6

#: Each row's distance from the centre, in spreads. The cubic term squeezes the tips of ascenders
#: and descenders, which leaves more rows for the bodies of the letters.
_ROW_POSITION = np.linspace(-1, 1, HEIGHT, dtype=np.float32)
ROW_OFFSETS = 3.4 * _ROW_POSITION + 1.4 * _ROW_POSITION**3
_ROWS_PER_SPREAD = HEIGHT / 2 / 3.4

_SPREADS_PER_X_HEIGHT = 2.5
_MEASURING_HEIGHT = 64
_CENTRE_SMOOTHING = 14.0  # spreads: follows a wandering line, but not the shape of one word
_CENTRING_ROUNDS = 3
_SLANTS = np.linspace(-0.6, 1.5, 15)  # columns a row; positive leans right
_COLUMNS_PER_STROKE = 9.5  # gives a letter two or three frames
_LONGEST_GAP = 44  # columns; a wider gap says nothing more
_MARGIN = 10  # columns
#: The stretch is a power of this, and frames are laid from the ink's middle and kept whole.
#: Otherwise a little noise moves every letter within its frame, and near ties fall the other way.
_STRETCH_STEP = 1.06


class Measures(NamedTuple):
    spread: float  # rows of the source
    slant: float
    stretch: float


@dataclass(frozen=True)
class NormalLine:
    """A normalised line, and where each of its columns crosses the centre of the source line."""

    image: Ink
    source_x: Floats
    source_y: Floats
    measures: Measures


class View(NamedTuple):
    """How much larger, and how much wider besides, a line is taken than its measures say."""

    larger: float = 1.0
    wider: float = 1.0
    lean: float = 0.0  # is added to its slant


USUAL_VIEW = View()


def measure(ink: Ink) -> Measures:
    return _centre_and_measures(ink)[1]


def normalise(
    ink: Ink,
    body: tuple[float, float] | None = None,
    slant: float | None = None,
    view: View = USUAL_VIEW,
    taken: Measures | None = None,
) -> NormalLine:
    """Level, deslant and scale a roughly horizontal line of ink.

    The rows of the half and base lines, and the slant, are measured unless they are given.
    Measures that are ``taken`` from elsewhere leave only the line's centre to be found.
    """
    centre, measures = _centre_for(ink, taken) if taken else _centre_and_measures(ink, body)
    slant = measures.slant + view.lean if slant is None else slant
    unit = measures.spread / view.larger
    step = unit / _ROWS_PER_SPREAD / (measures.stretch * view.wider)
    overhang = (abs(slant) * 3 + 1) * measures.spread + _MARGIN * step
    x = _columns(ink, step, overhang)
    y = np.interp(x / (ink.shape[1] / len(centre)), np.arange(len(centre)), centre)
    image = _sampled(ink, x, y, ROW_OFFSETS * unit, slant, step, unit / _ROWS_PER_SPREAD)
    kept = _columns_worth_reading(image)
    image = np.ascontiguousarray(image[:, kept])
    return NormalLine(image, x[kept], y[kept], measures._replace(slant=slant))


def network_input(image: Ink) -> Ink:
    """Reduce a normalised line to the network's height, at four columns a frame."""
    frames = max(1, round(image.shape[1] / FRAME_WIDTH))
    return cv2.resize(image, (4 * frames, INPUT_HEIGHT), interpolation=cv2.INTER_AREA)


def _reduced(ink: Ink) -> tuple[Ink, float]:
    """At the size at which a line is measured, with the rows of the source to each of its own."""
    zoom = min(1.0, _MEASURING_HEIGHT / ink.shape[0])
    small = _resized(ink, zoom, zoom)
    return small, ink.shape[0] / small.shape[0]


def _centre_and_measures(
    ink: Ink, body: tuple[float, float] | None = None
) -> tuple[Floats, Measures]:
    """The centre is in rows of the source, at evenly spaced columns."""
    small, rows = _reduced(ink)
    centre, spread = _centre_and_spread(small)
    if body:
        centre = np.full(len(centre), sum(body) / 2 / rows)
        spread = max((body[1] - body[0]) / rows / _SPREADS_PER_X_HEIGHT, 1.0)
    level = _levelled(small, centre, spread)
    stretch = _STRETCH_STEP ** round(math.log(_stretch(level), _STRETCH_STEP))
    return (centre + 0.5) * rows - 0.5, Measures(spread * rows, _slant(level), stretch)


def _centre_for(ink: Ink, taken: Measures) -> tuple[Floats, Measures]:
    """Sought from the densest rows, since stray ink may be what spoilt the line's own measures."""
    small, rows = _reduced(ink)
    edges, spread = _vertical_edges(small), max(taken.spread / rows, 1.0)
    middle = float(_smoothed(edges.sum(1), spread).argmax())
    centre: Floats = np.full(small.shape[1], middle, np.float32)
    for _ in range(_CENTRING_ROUNDS):
        centre = _recentred(edges, centre, spread, middle)
    return (centre + 0.5) * rows - 0.5, taken._replace(spread=spread * rows)


def _columns(ink: Ink, step: float, overhang: float) -> Floats:
    """Where to sample a line: whole frames, of which one begins at the middle of its ink."""
    weights = np.square(ink).sum(0, dtype=float) + 1e-9
    middle, frame = weights @ np.arange(len(weights)) / weights.sum(), FRAME_WIDTH * step
    before, after = (
        math.ceil((side + overhang) / frame) for side in (middle, len(weights) - middle)
    )
    x: Floats = middle + step * np.arange(-before * FRAME_WIDTH, after * FRAME_WIDTH)
    return x.astype(np.float32)


def _resized(ink: Ink, zoom_x: float, zoom_y: float) -> Ink:
    size = (max(1, round(ink.shape[1] * zoom_x)), max(1, round(ink.shape[0] * zoom_y)))
    return resized(ink, size)


def _vertical_edges(ink: Ink) -> Floats:
    return np.maximum(np.abs(np.diff(ink, axis=1, prepend=np.float32(0))) - np.float32(0.06), 0)


def _smoothed(values: Floats, sigma: float) -> Floats:
    row = values[None].astype(np.float32)
    for _ in range(3):  # three box filters make a bell, at a cost that does not grow with sigma
        row = cv2.blur(row, (2 * round(sigma) + 1, 1), borderType=cv2.BORDER_CONSTANT)
    return row[0]


def _centre_and_spread(ink: Ink) -> tuple[Floats, float]:
    edges = _vertical_edges(ink)
    height, width = ink.shape
    total = float(edges.sum())
    if total < 1:
        return np.full(width, height / 2), max(height / 6, 1.0)
    rows = np.arange(height, dtype=np.float32)[:, None]
    middle = float((edges * rows).sum()) / total
    centre: Floats = np.full(width, middle, np.float32)
    spread = float((edges * np.abs(rows - middle)).sum()) / total + 0.5
    for _ in range(_CENTRING_ROUNDS):
        centre = _recentred(edges, centre, spread, middle)
        distance = np.minimum(np.abs(rows - centre), 3.5 * spread)
        spread = max(float((edges * distance).sum()) / total, height / 30, 1.0)
    return centre, spread


def _recentred(edges: Floats, centre: Floats, spread: float, middle: float) -> Floats:
    """The mean row of the ink near ``centre``; where there is none, the ``middle``."""
    rows = np.arange(len(edges), dtype=np.float32)[:, None]
    near = edges / (1 + np.square((rows - centre) / (2 * spread)))
    mass = _smoothed(near.sum(0), _CENTRE_SMOOTHING * spread)
    moment = _smoothed((near * rows).sum(0), _CENTRE_SMOOTHING * spread)
    prior = 0.01 * float(mass.max()) + 1e-9
    return (moment + prior * middle) / (mass + prior)


def _levelled(ink: Ink, centre: Floats, spread: float) -> Ink:
    """The middle six spreads of the line, level, at four rows and eight columns a spread."""
    x = np.arange(0, ink.shape[1], spread / 8, dtype=np.float32)
    y = np.interp(x, np.arange(len(centre)), centre)
    return _sampled(ink, x, y, np.arange(-12, 13) * spread / 4, 0.0, spread / 8, spread / 4)


def _slant(level: Ink) -> float:
    """The shear that piles the ink into the sharpest columns."""
    height, width = level.shape
    rows, padded = np.arange(height), np.zeros((height, width + 8 * height), np.float32)
    padded[:, 4 * height : -4 * height] = level
    shifted = sliding_window_view(padded, width + 4 * height, 1)
    starts = np.rint(2 * height + _SLANTS[:, None] * (height - 2 * rows)).astype(int)
    columns = np.array([shifted[rows, each].sum(0) for each in starts])
    score = np.square(columns[:, 3:] - columns[:, :-3]).sum(1, dtype=float)
    if score.max() - score.min() < 1e-3:
        return 0.0
    weight = ((score - score.min()) / (score.max() - score.min())) ** 6
    return float((weight * _SLANTS).sum() / weight.sum())


def _stretch(level: Ink) -> float:
    """How much to widen the line so that narrow and sprawling hands come closer together."""
    body = level[10:15]
    bodies = [body > threshold for threshold in (0.2, 0.4, 0.7)]  # faint hands and blotted ones
    strokes = max(float((b[:, 1:] & ~b[:, :-1]).sum()) for b in bodies) / len(body)
    inked = bodies[0].any(0, keepdims=True).view(np.uint8)
    written = float(np.count_nonzero(cv2.dilate(inked, np.ones((1, 11)))))
    if strokes < 1:
        return 1.0
    columns_per_stroke = written / 8 * _ROWS_PER_SPREAD / strokes
    trust = 0.8 * strokes / (strokes + 3)
    return float(np.clip((_COLUMNS_PER_STROKE / columns_per_stroke) ** trust, 0.45, 1.6))


def _sampled(
    ink: Ink, x: Floats, y: Floats, offsets: Floats, slant: float, step_x: float, step_y: float
) -> Ink:
    """Sample ``ink`` along slanted columns through the points (x, y), without aliasing."""
    source = _resized(ink, min(1.0, 1.3 / step_x), min(1.0, 1.3 / step_y))
    zoom_x, zoom_y = source.shape[1] / ink.shape[1], source.shape[0] / ink.shape[0]
    map_x = ((x[None] - slant * offsets[:, None] + 0.5) * zoom_x - 0.5).astype(np.float32)
    map_y = ((y[None] + offsets[:, None] + 0.5) * zoom_y - 0.5).astype(np.float32)
    return _remapped(source, map_x, map_y)


def _remapped(source: Ink, map_x: Floats, map_y: Floats) -> Ink:
    """``cv2.remap`` in pieces, since it refuses images wider than 32,767."""
    pieces = []
    for start in range(0, map_x.shape[1], 8000):
        xs, ys = map_x[:, start : start + 8000], map_y[:, start : start + 8000]
        left = int(np.clip(xs.min() - 1, 0, source.shape[1] - 1))
        window = source[:, left : max(int(xs.max()) + 3, left + 1)]
        pieces.append(cv2.remap(window, xs - np.float32(left), ys, cv2.INTER_LINEAR))
    return np.hstack(pieces)


def _columns_worth_reading(image: Ink) -> Floats:
    inked = (image.max(0) > 0.2)[None].view(np.uint8)
    found = np.flatnonzero(inked)
    if found.size == 0:
        return np.arange(min(image.shape[1], 2 * _MARGIN))
    near = cv2.dilate(inked, np.ones((1, _LONGEST_GAP + 1)))[0]
    near[: max(0, found[0] - _MARGIN)] = near[found[-1] + _MARGIN + 1 :] = 0
    return np.flatnonzero(np.repeat(near[FRAME_WIDTH // 2 :: FRAME_WIDTH], FRAME_WIDTH))

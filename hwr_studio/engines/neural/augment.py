"""Random distortions of a normalised line, for training."""

import cv2
import numpy as np
from numpy.random import Generator

from hwr_studio.arrays import Floats, Ink
from hwr_studio.engines.neural.normalise import HEIGHT


def augment(
    line: Ink,
    rng: Generator,
    wobble: float = 1.0,
    zoom: tuple[float, float] = (1, 1),
    wear: float = 1.0,
) -> Ink:
    """Return ``line`` as another hand, pen and scanner might have left it.

    On average it comes out wider and taller by the two factors of ``zoom``. The chance of each
    kind of damage is multiplied by ``wear``.
    """
    line = _repenned(_warped(line, rng, wobble, *zoom), rng, wear)
    if rng.random() < 0.3 * wear:
        line = _with_neighbours(line, rng)
    if rng.random() < 0.18 * wear:
        line = _ruled(line, rng)
    if rng.random() < 0.25 * wear:
        line = _blotted_out(line, rng)
    return _rescanned(line, rng, wear)


def smooth_noise(rng: Generator, shape: tuple[int, ...], cell_y: float, cell_x: float) -> Floats:
    """Noise of about unit size that varies over cells of the given size in pixels."""
    coarse = (int(shape[0] / cell_y) + 2, int(shape[1] / cell_x) + 2)
    grid = rng.standard_normal(coarse, dtype=np.float32)
    return cv2.resize(grid, (shape[1], shape[0]), interpolation=cv2.INTER_CUBIC)


def dashes(rng: Generator, width: int, period: float) -> Floats:
    """A row of weights that turns a rule into a dotted or dashed one."""
    wave = np.sin(2 * np.pi * np.arange(width, dtype=np.float32) / np.float32(period))
    weights: Floats = np.clip(2 * wave + np.float32(rng.uniform(-0.5, 1.5)), 0, 1)
    return weights


def _warped(line: Ink, rng: Generator, wobble: float, wider: float, taller: float) -> Ink:
    widen = wider * float(np.exp(rng.uniform(-0.2, 0.2)))
    pad = int(rng.integers(0, 8))
    shape = (HEIGHT, max(12, int(line.shape[1] * widen) + 2 * pad))
    along = (1, shape[1])
    y = np.arange(HEIGHT, dtype=np.float32)[:, None] - HEIGHT / 2
    x = (np.arange(shape[1], dtype=np.float32)[None] - pad) / widen
    amount = wobble * rng.uniform(0.2, 1.2)
    slant = rng.normal(0, 0.13) + 0.07 * amount * smooth_noise(rng, along, 9, 50)
    height = np.exp(rng.normal(0, 0.1) + 0.07 * amount * smooth_noise(rng, along, 9, 35))
    lift = rng.normal(0, 1.5) + 1.3 * amount * smooth_noise(rng, along, 9, 70)
    map_x = x + slant * y + amount * (1.1 * smooth_noise(rng, shape, 14, 14))
    map_x += 2.0 * amount * smooth_noise(rng, along, 9, 30)
    map_y = HEIGHT / 2 + y * height / taller + lift + amount * smooth_noise(rng, shape, 14, 14)
    return cv2.remap(line, map_x.astype(np.float32), map_y.astype(np.float32), cv2.INTER_LINEAR)


def _repenned(line: Ink, rng: Generator, wear: float) -> Ink:
    choice = rng.random()
    nib = np.ones((int(rng.integers(1, 4)), int(rng.integers(2, 4))), np.uint8)
    if choice < 0.2:
        share = rng.uniform(0.3, 0.9)
        return cv2.addWeighted(cv2.dilate(line, nib), share, line, 1 - share, 0)
    if choice < 0.4:
        thinner = cv2.addWeighted(cv2.erode(line, np.ones((2, 2))), 0.6, line, 0.4, 0)
        return thinner / max(float(thinner.max()), 0.3)
    if choice < 0.4 + 0.06 * wear:  # a pen that skips
        skips = smooth_noise(rng, line.shape, 4, 4) - np.float32(rng.uniform(0.6, 1.2))
        return line * np.clip(-3 * skips, 0, 1).astype(np.float32)
    return line


def _with_neighbours(line: Ink, rng: Generator) -> Ink:
    """Let in the descenders of a line above and the ascenders of a line below."""
    line = line.copy()
    above, below = (int(rows) for rows in rng.integers(5, 19, 2))
    other = np.roll(line, int(rng.integers(line.shape[1])), axis=1)
    line[:above] = np.maximum(line[:above], other[-above:])
    line[-below:] = np.maximum(line[-below:], other[:below, ::-1])
    return line


def _ruled(line: Ink, rng: Generator) -> Ink:
    rule = np.zeros(line.shape, np.uint8)
    width = line.shape[1]
    y = rng.normal(41, 3.5)
    start, end = (0, width) if rng.random() < 0.7 else sorted(rng.integers(0, width, 2))
    ends = (int(start), int(y + rng.normal(0, 2))), (int(end), int(y + rng.normal(0, 2)))
    cv2.line(rule, *ends, 255, int(rng.integers(1, 3)), cv2.LINE_AA)
    strength = rule.astype(np.float32) / 255
    if rng.random() < 0.25:
        strength *= dashes(rng, width, rng.uniform(4, 14))
    elif rng.random() < 0.25:  # the scar of a rule that was removed
        return line * (1 - strength * np.float32(rng.uniform(0.4, 1)))
    return np.maximum(line, strength * np.float32(rng.uniform(0.2, 1)))


def _blotted_out(line: Ink, rng: Generator) -> Ink:
    line = line.copy()
    for _ in range(1 + line.shape[1] // 120):
        x, y = int(rng.integers(line.shape[1])), int(rng.integers(HEIGHT - 8))
        line[y : y + int(rng.integers(4, 16)), x : x + int(rng.integers(3, 10))] = 0
    return line


def _compressed(line: Ink, quality: int) -> Ink:
    grey = cv2.convertScaleAbs(line, alpha=255)
    file = cv2.imencode(".jpg", grey, [cv2.IMWRITE_JPEG_QUALITY, quality])[1]
    return np.asarray(cv2.imdecode(file, cv2.IMREAD_GRAYSCALE), np.float32) / np.float32(255)


def _rescanned(line: Ink, rng: Generator, wear: float) -> Ink:
    if rng.random() < 0.2 * wear:
        line = cv2.GaussianBlur(line, (0, 0), rng.uniform(0.5, 1.0))
        line = line / max(float(line.max()), 0.3)
    if rng.random() < 0.08 * wear:  # too few pixels, as in a photo of a whole sheet
        zoom = rng.uniform(0.35, 0.6)
        small = cv2.resize(line, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_AREA)
        if rng.random() < 0.6:
            small = _compressed(small, int(rng.integers(20, 70)))
        line = cv2.resize(small / max(float(small.max()), 0.3), line.shape[::-1])
    if rng.random() < 0.08 * wear:  # a bilevel scan
        line = (line > rng.uniform(0.25, 0.45)).astype(np.float32)
    if rng.random() < 0.4 * wear:  # pressure and fading
        line = line * np.clip(0.9 + 0.2 * smooth_noise(rng, line.shape, 15, 25), 0.35, 1.2)
    if rng.random() < 0.1 * wear:  # the other side of the sheet showing through
        ghost = cv2.blur(np.roll(line[:, ::-1], int(rng.integers(-20, 20)), axis=0), (3, 3))
        line = np.maximum(line, ghost * np.float32(rng.uniform(0.1, 0.3)))
    if rng.random() < 0.25 * wear:
        line = line + np.float32(rng.uniform(0.01, 0.07)) * smooth_noise(rng, line.shape, 2, 2)
    line = np.clip(line * np.float32(rng.uniform(0.85, 1.3)), 0, 1)
    return (line ** np.float32(np.exp(rng.normal(0, 0.2)))).astype(np.float32)

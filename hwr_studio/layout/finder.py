"""Find the bands of a page: the strips between base line and half line where letters have bodies.

A small network marks them on a reduced copy. The size of the writing is measured and never taken
from the file: the network runs once to learn it, and again if it was far from the size it knows.
"""

from dataclasses import dataclass
from functools import cache, cached_property

import cv2
import numpy as np

from hwr_studio.arrays import Floats, Grey, Ink
from hwr_studio.bundled import RESOURCES
from hwr_studio.cores import MOST_THREADS, cores
from hwr_studio.files import read_bytes
from hwr_studio.imaging.ink import darkness, stretch_contrast
from hwr_studio.onnx_session import Network

FINDER_FILE = RESOURCES / "line-finder.onnx"
#: The height of a band in spreads, and the spread in pixels at which the network works best.
BAND_SPREADS = 2.2
BEST_SPREAD = 3.2

_PROBE_PIXELS = 500_000
_MOST_PIXELS = 5_000_000
_SIZE_TOLERANCE = 1.2
_ON_A_BAND = 0.35  # probability
_SURE = 0.6  # a band must reach this probability somewhere


@dataclass(frozen=True)
class Band:
    """The centre of a stretch of writing, from left to right."""

    x: Floats
    y: Floats
    spread: float

    @property
    def length(self) -> float:
        return float(self.x[-1] - self.x[0])

    @cached_property
    def level(self) -> float:
        return float(self.y.mean())

    def at(self, x: Floats) -> Floats:
        return np.interp(x, self.x, self.y)

    def transformed(self, matrix: Floats) -> "Band":
        x, y = matrix @ np.stack([self.x, self.y, np.ones_like(self.x)])
        return Band(np.maximum.accumulate(x), y, self.spread * float(np.hypot(*matrix[1, :2])))


def usual_spread(bands: list[Band]) -> float:
    """The median spread, by length of writing."""
    return float(np.median(np.concatenate([np.full(len(b.x), b.spread) for b in bands])))


def find_bands(grey: Grey) -> list[Band]:
    """Return the bands of a page, in its pixels and in no order."""
    largest = min(2.0, float(np.sqrt(_MOST_PIXELS / grey.size)))
    zoom = min(1.0, float(np.sqrt(_PROBE_PIXELS / grey.size)))
    bands = _bands_at(grey, zoom)
    for other in (min(2.2 * zoom, largest), zoom / 2.5):  # tiny writing, or one huge word
        if not bands:
            bands, zoom = _bands_at(grey, other), other
    for _ in range(2):
        better = min(BEST_SPREAD / usual_spread(bands), largest) if bands else zoom
        if 1 / _SIZE_TOLERANCE < better / zoom < _SIZE_TOLERANCE:
            break
        bands, zoom = _bands_at(grey, better) or bands, better
    return bands


def finder_input(grey: Grey, zoom: float) -> Ink:
    size = (max(1, round(grey.shape[1] * zoom)), max(1, round(grey.shape[0] * zoom)))
    while 2 * size[0] <= grey.shape[1] and 2 * size[1] <= len(grey):  # halving is much quicker
        half = grey.shape[1] // 2, len(grey) // 2
        grey = cv2.resize(grey[: 2 * half[1], : 2 * half[0]], half, interpolation=cv2.INTER_AREA)
    small = cv2.resize(grey, size, interpolation=cv2.INTER_AREA if zoom < 1 else cv2.INTER_LINEAR)
    return stretch_contrast(darkness(small, 12))


@cache
def _network() -> Network:
    return Network(read_bytes(FINDER_FILE), threads=min(cores(), MOST_THREADS))


def _bands_at(grey: Grey, zoom: float) -> list[Band]:
    ink = finder_input(grey, zoom)
    margin = 16  # lets writing that touches the edge be seen as on a page
    padded = np.pad(ink, [(margin, margin + -size % 16) for size in ink.shape])
    probability = 0.5 + 0.5 * np.tanh(_network()(padded)[0] / 2)
    scale_y, scale_x = np.divide(grey.shape, ink.shape)
    to_page = np.array(
        [
            [2 * scale_x, 0, (1 - margin) * scale_x - 0.5],
            [0, 2 * scale_y, (1 - margin) * scale_y - 0.5],
        ]
    )
    return [band.transformed(to_page) for band in trace_bands(probability)]


def trace_bands(probability: Floats) -> list[Band]:
    """Follow the ridges of a probability map, so that two bands that touch stay two."""
    smooth = cv2.GaussianBlur(probability, (0, 0), sigmaX=1.2, sigmaY=0.9)
    ridge = (smooth[1:-1] > smooth[:-2]) & (smooth[1:-1] >= smooth[2:])
    columns, rows = np.nonzero((ridge & (probability[1:-1] > _ON_A_BAND)).T)
    tracks: list[list[tuple[int, int]]] = []
    ending_in_row: dict[int, list[tuple[int, int]]] = {}
    for x, y in zip(columns.tolist(), (rows + 1).tolist(), strict=True):
        for row in (y, y - 1, y + 1, y - 2, y + 2):
            track = ending_in_row.get(row)
            if track and 0 < x - track[-1][0] <= 2:
                del ending_in_row[row]
                break
        else:
            track = []
            tracks.append(track)
        track.append((x, y))
        ending_in_row[y] = track
    bands = (_measured(probability, *np.array(track).T) for track in tracks if len(track) > 2)
    return [band for band in bands if band]


def _measured(probability: Floats, x: Floats, y: Floats) -> Band | None:
    peak = probability[y, x]
    if peak.max() < _SURE:
        return None
    offsets = np.arange(-12, 13)[:, None]
    across = probability[np.clip(y + offsets, 0, len(probability) - 1), x]
    # Away from the ridge the profile may only fall, which leaves out the next line's band.
    across[12:] = np.minimum.accumulate(across[12:])
    across[12::-1] = np.minimum.accumulate(across[12::-1])
    thickness = float(np.median(across.sum(0) / peak))
    centre = y + (across * offsets).sum(0) / across.sum(0)
    return Band(x.astype(float), centre, thickness / BAND_SPREADS)

"""From the network's maps to bands in any direction, and the outlines of stamps and pictures."""

import itertools
from collections.abc import Iterator

import cv2
import numpy as np

from hwr_studio.arrays import Floats, Grey, Ints, Mask
from hwr_studio.layout.bands import Band, evenly_spaced, rotation
from hwr_studio.layout.channels import (
    AXIS,
    BEST_SPREAD,
    DIRECTION,
    FINE_STEP,
    ROLES,
    SIZE,
    Fine,
    Role,
)
from hwr_studio.layout.maps import FINER, Maps

# Probabilities.
_ON_A_BAND = 0.35
_SURE = 0.6  # a band must reach this somewhere
_WRITTEN = 0.8
_PARTED = 0.5  # that one line ends, and that the next begins
_AREA, _SURE_AREA = 0.4, 0.7
_ON_DARK = 0.8
# In spreads.
_END = 2.5
_SHORT = 9.0  # the course of a shorter band says little of its direction
_GRAIN_LENGTH = 15.0
_LEAST_SIDE = 10.0  # of a stamp

_AROUND = 41  # coarse pixels, over which neighbours agree on the way that writing runs
_BACKWARDS = -0.25  # level writing is upright unless its direction is plainly the other
_DARK_GROUND = 0.4  # of the brightness of the paper


def trace_bands(maps: Maps, grey: Grey) -> list[Band]:
    """The bands of a page, in its pixels and in no order."""
    band = maps.fine[Fine.BAND]
    level = cv2.resize(maps.coarse[AXIS.start], band.shape[::-1])
    paths = [p for p in _ridges(band, level > -0.4) if _along(level, p).mean() > -0.1]
    if (steep := (level < 0.4) & (band > _ON_A_BAND)).any():
        taken = np.zeros(band.shape, np.uint8)
        cv2.polylines(taken, [path.round().astype(np.int32) for path in paths], False, 1, 3)
        turned = (path[:, ::-1] for path in _ridges(cv2.transpose(band), steep.T))
        paths += [
            p for p in turned if max(_along(level, p).mean(), _along(taken, p).mean() - 0.3) < 0.1
        ]
    on_band = band[::FINER, ::FINER]
    weight = cv2.blur(on_band, (_AROUND, _AROUND)) + 1e-6
    around = np.stack(
        [cv2.blur(each * on_band, (_AROUND, _AROUND)) / weight for each in maps.coarse[DIRECTION]]
    )
    parts = (part for path in paths for part in _parted(_directed(path, maps, around), maps))
    bands = [_band(part, maps) for part in parts if _along(band, part).max() > _SURE]
    return _on_paper([band.transformed(maps.to_page) for band in bands if _is_sure(band)], grey)


def trace_areas(maps: Maps, channel: int) -> list[Floats]:
    """The outlines, on the page, of what one of the coarse maps marks."""
    chance = 0.5 + 0.5 * np.tanh(maps.coarse[channel] / 2)
    edges, _ = cv2.findContours(
        (chance > _AREA).view(np.uint8), cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE
    )
    outlines = []
    for edge in edges:
        x, y, width, height = cv2.boundingRect(edge)
        large = min(width, height) * FINER * FINE_STEP > _LEAST_SIDE * BEST_SPREAD
        if large and np.percentile(chance[y : y + height, x : x + width], 70) > _SURE_AREA:
            hull = cv2.approxPolyDP(cv2.convexHull(edge), 0.8, True).reshape(-1, 2) * FINER + 0.5
            outlines.append(hull @ maps.to_page[:, :2].T + maps.to_page[:, 2])
    return outlines


def _along(image: Floats, path: Floats, smaller: int = 1) -> Floats:
    """The values under a path, in an image or in each of a stack."""
    x, y = ((path + 0.5) // smaller).astype(int).T
    return image[..., np.clip(y, 0, image.shape[-2] - 1), np.clip(x, 0, image.shape[-1] - 1)]


def _ridges(probability: Floats, where: Mask) -> Iterator[Floats]:
    """Follow ridges from left to right, so that two bands that touch stay two."""
    smooth = cv2.GaussianBlur(probability, (0, 0), sigmaX=1.2, sigmaY=0.9)
    ridge = (smooth[1:-1] > smooth[:-2]) & (smooth[1:-1] >= smooth[2:])
    columns, rows = np.nonzero((ridge & (probability[1:-1] > _ON_A_BAND) & where[1:-1]).T)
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
    return (_centred(probability, *np.array(track).T) for track in tracks if len(track) > 2)


def _centred(probability: Floats, x: Ints, y: Ints) -> Floats:
    offsets = np.arange(-8, 9)[:, None]
    across = probability[np.clip(y + offsets, 0, len(probability) - 1), x]
    # Away from the ridge the profile may only fall, which leaves out the next line's band.
    across[8:] = np.minimum.accumulate(across[8:])
    across[8::-1] = np.minimum.accumulate(across[8::-1])
    return np.column_stack([x, y + (across * offsets).sum(0) / across.sum(0)])


def _directed(path: Floats, maps: Maps, around: Floats) -> Floats:
    chord = path[-1] - path[0]
    if abs(chord[1]) < chord[0] < _SHORT * _spread(path, maps):
        return path  # a figure or two look as well upside down
    own, near = (_along(each, path, FINER).mean(1) for each in (maps.coarse[DIRECTION], around))
    onward = (own + near) / 2 @ chord / np.hypot(*chord)
    return path[::-1] if onward < (_BACKWARDS if chord[0] > abs(chord[1]) else 0) else path


def _spread(path: Floats, maps: Maps) -> float:
    size = np.median(_along(maps.coarse[SIZE], path, FINER))
    return float(BEST_SPREAD / FINE_STEP * np.exp(np.clip(size, -1, 2)))


def _roles(path: Floats, maps: Maps) -> Floats:
    logits = _along(maps.coarse[ROLES], path, FINER)
    odds = np.exp(logits - logits.max(0))
    return odds / odds.sum(0)


def _parted(path: Floats, maps: Maps) -> list[Floats]:
    """Cut where one line runs into the next. Less proof is needed where a note meets the body."""
    reach = max(2, round(_END * _spread(path, maps)))
    if len(path) < 3 * reach:
        return [path]
    band, start, end = _along(maps.fine, path)
    window = np.ones((1, reach), np.uint8)
    ended = cv2.dilate(end[None], window, anchor=(reach - 1, 0))[0]
    begun = cv2.dilate(start[None], window, anchor=(0, 0))[0]
    note, count = np.cumsum(_roles(path, maps)[Role.MARGIN_NOTE]), np.arange(1, len(path) + 1)
    change = np.abs(note / count - (note[-1] - note) / np.maximum(count[::-1] - 1, 1))
    score = np.sqrt(ended * begun) + 0.4 * change
    score[:reach] = score[-reach:] = 0
    runs = np.flatnonzero(np.diff(score > _PARTED)).reshape(-1, 2) + 1
    cuts = [a + int(np.argmax(score[a:b] - band[a:b])) for a, b in runs.tolist()]
    edges = itertools.pairwise([-1, *cuts, len(path)])
    return [path[a + 1 : b] for a, b in edges if b - a > 3]


def _band(path: Floats, maps: Maps) -> Band:
    spread = _spread(path, maps)
    band, start, end = _along(maps.fine, path)
    reach, chord = max(2, round(_END * spread)), path[-1] - path[0]
    roles = tuple(_roles(path, maps).mean(1).tolist())
    if np.hypot(*chord) < _SHORT * spread:
        cos, sin = _along(maps.coarse[AXIS], path, FINER).mean(1)
        turn = np.arctan2(sin, cos) / 2
        axis = np.array([np.cos(turn), np.sin(turn)])
        points = path.mean(0) + np.outer([-0.5, 0.5], axis * (axis @ chord))
    else:
        points = path
    points = evenly_spaced(points, spread)
    ends = float(start[:reach].max()), float(end[-reach:].max())
    return Band(points, spread, float(np.percentile(band, 75)), roles, *ends)


def _is_sure(band: Band) -> bool:
    """What is faintly marked must also begin or end as a line does."""
    return band.sureness + 0.1 * (band.opens + band.closes) > _WRITTEN


def _on_paper(bands: list[Band], grey: Grey) -> list[Band]:
    """Without the short or doubtful ones that lie on a dark border or binding: its grain."""

    def paper(band: Band) -> float:
        aside = band.spread * np.arange(-2, 3)[:, None, None] * rotation(band.angle)[:, 1]
        return float(np.percentile(_along(grey, (band.points + aside).reshape(-1, 2)), 60))

    surest = max(bands, key=lambda band: band.length * band.sureness**8, default=None)
    least = _DARK_GROUND * paper(surest) if surest else 0
    plain = (b.length > _GRAIN_LENGTH * b.spread and b.sureness > _ON_DARK for b in bands)
    return [band for band, sure in zip(bands, plain, strict=True) if sure or paper(band) >= least]

"""Follow a skeleton's strokes, cut them into segments, and spot its feature points."""

import itertools
import math
from collections import Counter
from dataclasses import dataclass
from enum import IntEnum

import cv2
import numpy as np

from hwr_studio.arrays import Floats, Ints, Mask
from hwr_studio.preprocess.thinning import NEIGHBOURS, neighbour_codes

# All in x-heights.
_SEGMENT = 0.25
_SPUR = 0.2  # a shorter side branch is left by thinning, and not by the pen
_DOT = 0.5  # a lone stroke shorter than this, above the half line, is a dot
_TURN = 0.12  # how far a stroke must come back before it has turned

_NEIGHBOURS = np.array(NEIGHBOURS)
_BITS = np.arange(256)[:, None] >> np.arange(8) & 1  # which neighbours each code stands for


class Feature(IntEnum):
    END = 0
    JUNCTION = 1
    TOP = 2  # turning points
    BOTTOM = 3
    LEFT = 4
    RIGHT = 5
    DOT = 6


@dataclass(frozen=True)
class Skeleton:
    pixels: Mask
    segments: Floats  # [n, 2, 2]: from (x, y) to (x, y)
    points: Floats  # [m, 2]: (x, y)
    features: Ints  # [m]


def describe(pixels: Mask, half_line: float, x_height: float) -> Skeleton:
    width = pixels.shape[1]
    top, rows = cv2.boundingRect(pixels.view(np.uint8))[1::2]
    paths, degree = _trace(pixels[top : top + max(rows, 1)])
    paths = [p for p in paths if not _is_spur(p, degree, x_height)]
    meeting = Counter(end for path in paths for end in (path[0], path[-1]))
    segments: list[int] = []
    marks = []
    for path in paths:
        xs, ys = [p % width for p in path], [p // width + top for p in path]
        lone = degree[path[0]] <= 1 and degree[path[-1]] <= 1
        if lone and len(path) < _DOT * x_height:
            if max(ys) < half_line:
                marks.append((xs[len(xs) // 2], ys[len(ys) // 2], Feature.DOT))
                continue
        else:
            marks += [(xs[i], ys[i], Feature.END) for i in (0, -1) if degree[path[i]] == 1]
        for values, kinds in (
            (ys, (Feature.TOP, Feature.BOTTOM)),
            (xs, (Feature.LEFT, Feature.RIGHT)),
        ):
            marks += [(xs[i], ys[i], kinds[far]) for i, far in _turns(values, _TURN * x_height)]
        last = len(path) - 1
        count = max(1, round(last / (_SEGMENT * x_height)))
        stops = [k * last // count for k in range(count + 1)]
        for a, b in itertools.pairwise(stops):
            segments += (xs[a], ys[a], xs[b], ys[b]) if a < b else ()
    junctions: list[tuple[int, int]] = []
    for x, y in ((p % width, p // width + top) for p, count in meeting.items() if count > 2):
        if all(math.dist((x, y), other) > _SPUR * x_height for other in junctions):
            junctions.append((x, y))
    table = np.array(marks + [(x, y, Feature.JUNCTION) for x, y in junctions], np.float32).reshape(
        -1, 3
    )
    return Skeleton(
        pixels,
        np.array(segments, np.float32).reshape(-1, 2, 2),
        table[:, :2],
        table[:, 2].astype(int),
    )


def _trace(pixels: Mask) -> tuple[list[list[int]], dict[int, int]]:
    """The strokes between junctions and ends, as flat indices, and their ends' neighbour counts."""
    steps = _NEIGHBOURS @ (pixels.shape[1], 1)
    flat = np.flatnonzero(pixels)
    around = _BITS[neighbour_codes(pixels).ravel()[flat]]
    counts = around.sum(1)
    plain = counts == 2
    # At a pixel with two neighbours, this added to the step that led there gives the next one.
    bends = dict(zip(flat[plain].tolist(), (around[plain] @ steps).tolist(), strict=True))
    degree = dict(zip(flat[~plain].tolist(), counts[~plain].tolist(), strict=True))
    paths, walked = [[p] for p, count in degree.items() if not count], set()

    def walk(start: int, step: int) -> None:
        path = [start, here := start + step]
        while (bend := bends.pop(here, None)) is not None:
            step += bend
            path.append(here := here + step)
        walked.add((here, -step))
        paths.append(path)

    ends, ways = np.nonzero(around[~plain])
    for start, step in zip(flat[~plain][ends].tolist(), steps[ways].tolist(), strict=True):
        if (start, step) not in walked:
            walk(start, step)
    while bends:  # what is left is closed loops
        del bends[start := next(iter(bends))]
        degree[start] = 2
        walk(start, int(steps[around[flat.searchsorted(start)].argmax()]))
    return paths, degree


def _is_spur(path: list[int], degree: dict[int, int], x_height: float) -> bool:
    free, joined = sorted([degree[path[0]], degree[path[-1]]])
    return free == 1 and joined > 2 and len(path) <= _SPUR * x_height + 1


def _turns(values: list[int], least: float) -> list[tuple[int, bool]]:
    """Where a coordinate turns back by at least ``least``, and whether that is at a maximum."""
    turns: list[tuple[int, bool]] = []
    if max(values) - min(values) < least:
        return turns
    low = high = values[0]
    lowest, highest, rising = 0, 0, None
    for i, value in enumerate(values):
        if value < low:
            low, lowest = value, i
        elif value > high:
            high, highest = value, i
        if rising is not True and value - low >= least:
            turns += [(lowest, False)] if rising is False else []
            rising, high, highest = True, value, i
        elif rising is not False and high - value >= least:
            turns += [(highest, True)] if rising else []
            rising, low, lowest = False, value, i
    return turns

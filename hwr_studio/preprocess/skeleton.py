"""Follow a skeleton's strokes, cut them into segments, and spot its feature points."""

import itertools
import math
from collections import Counter
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from hwr_studio.arrays import Floats, Ints, Mask
from hwr_studio.preprocess.thinning import NEIGHBOURS, neighbour_codes

# All in x-heights.
_SEGMENT = 0.25
_SPUR = 0.2  # a shorter side branch is left by thinning, and not by the pen
_DOT = 0.5  # a lone stroke shorter than this, above the half line, is a dot
_TURN = 0.12  # how far a stroke must come back before it has turned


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
    paths, degree = _trace(pixels)
    paths = [p for p in paths if not _is_spur(p, degree, x_height)]
    meeting = Counter(end for path in paths for end in (path[0], path[-1]))
    segments, marks = [], []
    for path in paths:
        xs, ys = [p % width for p in path], [p // width for p in path]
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
        count = max(1, round((len(path) - 1) / (_SEGMENT * x_height)))
        stops = [k * (len(path) - 1) // count for k in range(count + 1)]
        segments += [(xs[a], ys[a], xs[b], ys[b]) for a, b in itertools.pairwise(stops) if a < b]
    junctions: list[tuple[int, int]] = []
    for x, y in ((p % width, p // width) for p, count in meeting.items() if count > 2):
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
    """The strokes between junctions and ends, as flat indices, and each pixel's neighbour count."""
    steps = [dy * pixels.shape[1] + dx for dy, dx in NEIGHBOURS]
    flat = np.flatnonzero(pixels)
    codes = neighbour_codes(pixels).ravel()[flat].tolist()
    ways = {
        code: [step for bit, step in enumerate(steps) if code >> bit & 1] for code in set(codes)
    }
    around = {p: ways[code] for p, code in zip(flat.tolist(), codes, strict=True)}
    degree = {p: len(found) for p, found in around.items()}
    paths, walked = [[p] for p in around if not degree[p]], set()
    for start in sorted(around, key=lambda p: degree[p] == 2):  # closed loops come last
        for step in around[start]:
            if (start, step) in walked:
                continue
            path = [start]
            while True:
                walked.add((path[-1], step))
                path.append(path[-1] + step)
                walked.add((path[-1], -step))
                if degree[path[-1]] != 2 or path[-1] == start:
                    break
                step = sum(around[path[-1]]) + step  # the way that does not lead back
            paths.append(path)
    return paths, degree


def _is_spur(path: list[int], degree: dict[int, int], x_height: float) -> bool:
    free, joined = sorted([degree[path[0]], degree[path[-1]]])
    return free == 1 and joined > 2 and len(path) <= _SPUR * x_height + 1


def _turns(values: list[int], least: float) -> list[tuple[int, bool]]:
    """Where a coordinate turns back by at least ``least``, and whether that is at a maximum."""
    turns: list[tuple[int, bool]] = []
    low, high, rising = 0, 0, None
    for i, value in enumerate(values):
        low, high = (i if value < values[low] else low), (i if value > values[high] else high)
        if rising is not True and value - values[low] >= least:
            turns += [(low, False)] if rising is False else []
            rising, high = True, i
        elif rising is not False and values[high] - value >= least:
            turns += [(high, True)] if rising else []
            rising, low = False, i
    return turns

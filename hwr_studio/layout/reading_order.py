"""Join the bands of a level page into lines, and put the lines in reading order."""

import itertools

import numpy as np

from hwr_studio.layout.finder import Band

# All in spreads.
_COLUMN_LINE = 32  # a column has lines of a few words; a grid of single words is read by rows
_COLUMN_LINES = 3
_HALF_GUTTER = 1.0
_END = 10  # how much of a band's end says where the line is heading
_STEP = 2.0  # the most that a line may jump across a gap
_STEP_PER_GAP = 0.05
_LARGEST_STEP = 4.5
_OVERLAP = 4.0
_TEXT_LINE, _NOTE_LINE = 50, 12


def lines_in_order(bands: list[Band], spread: float) -> list[Band]:
    """Columns and facing pages are read in turn, notes after their text, and each top down."""
    blocks = _split_at_gutter(bands, spread)
    if blocks:
        return [line for block in blocks for line in lines_in_order(block, spread)]
    if note := _marginal_note(bands, spread):
        text = [band for band in bands if not any(band is other for other in note)]
        return lines_in_order(text, spread) + _top_down(_joined(note, spread))
    return _top_down(_joined(bands, spread))


def _marginal_note(bands: list[Band], spread: float) -> list[Band]:
    """Writing beside the text that does not keep to its lines.

    Dates, numbers and sums in a margin do keep to the lines, and are read with them.
    """
    long = [band for band in bands if band.length > _TEXT_LINE * spread]
    if len(long) < _COLUMN_LINES:
        return []
    left = np.percentile([band.x[0] for band in long], 20) - _HALF_GUTTER * spread
    right = np.percentile([band.x[-1] for band in long], 80) + _HALF_GUTTER * spread
    pitch = np.median(np.diff(sorted(band.level for band in long))) / spread
    play = max(_STEP / 2, pitch / 8)  # rows that stand far apart are kept to more loosely
    for beside in ([b for b in bands if b.x[-1] < left], [b for b in bands if b.x[0] > right]):
        written = [band for band in beside if band.length > _NOTE_LINE * band.spread]
        text = [b for b in bands if b.x[-1] >= left and b.x[0] <= right]
        astray = [min(abs(b.level - line.at(b.x).mean()) for line in text) for b in written]
        between = [play < distance / spread < 2 * _LARGEST_STEP for distance in astray]
        if len(written) >= 2 and 2 * sum(between) >= len(written):
            top, bottom = min(b.level for b in written), max(b.level for b in written)
            return [b for b in beside if top - _END * spread < b.level < bottom + _END * spread]
    return []


def _split_at_gutter(bands: list[Band], spread: float) -> list[list[Band]]:
    """Return what lies above, left of, right of and below the best gutter, if there is one."""
    long = [band for band in bands if band.length > _COLUMN_LINE * spread]
    best: tuple[int, float, float, float] = (_COLUMN_LINES - 1, 0, 0, 0)
    clear = _HALF_GUTTER * spread
    for x in (band.x[0] - 1.01 * clear for band in long):
        crossing = sorted(b.level for b in bands if b.x[0] - clear < x < b.x[-1] + clear)
        for top, bottom in itertools.pairwise([-np.inf, *crossing, np.inf]):
            left = [b.level for b in long if top < b.level < bottom and b.x[-1] < x]
            right = [b.level for b in long if top < b.level < bottom and b.x[0] > x]
            if left and right:
                side_by_side = min(_within(left, right, spread), _within(right, left, spread))
                best = max(best, (side_by_side, x, top, bottom), key=lambda found: found[0])
    count, x, top, bottom = best
    if count < _COLUMN_LINES:
        return []
    blocks: list[list[Band]] = [[], [], [], []]
    for band in bands:
        beside = 1 if band.x[-1] < x else 2
        blocks[0 if band.level <= top else 3 if band.level >= bottom else beside].append(band)
    return blocks


def _within(levels: list[float], others: list[float], spread: float) -> int:
    return sum(min(others) - 4 * spread < level < max(others) + 4 * spread for level in levels)


def _joined(bands: list[Band], spread: float) -> list[Band]:
    if not bands:
        return []
    starts = np.array([(b.x[0], np.median(b.y[b.x < b.x[0] + _END * spread])) for b in bands])
    ends = np.array([(b.x[-1], np.median(b.y[b.x > b.x[-1] - _END * spread])) for b in bands])
    gap = (starts[None, :, 0] - ends[:, None, 0]) / spread
    step = np.abs(starts[None, :, 1] - ends[:, None, 1]) / spread
    onward = (starts[None, :, 0] > starts[:, None, 0]) & (ends[None, :, 0] > ends[:, None, 0])
    allowed = np.minimum(_STEP + _STEP_PER_GAP * np.maximum(gap, 0), _LARGEST_STEP)
    pairs = np.argwhere(onward & (gap > -_OVERLAP) & (step < allowed))
    following: dict[int, int] = {}
    followers: set[int] = set()
    for first, second in sorted(pairs.tolist(), key=lambda p: gap[*p] + 8 * step[*p]):
        if first not in following and second not in followers:
            following[first] = second
            followers.add(second)
    lines = []
    for index in sorted(set(range(len(bands))) - followers):
        chain = [bands[index]]
        while index in following:
            index = following[index]
            chain.append(bands[index])
        lines.append(_as_one(chain))
    return lines


def _as_one(chain: list[Band]) -> Band:
    x, y = np.concatenate([b.x for b in chain]), np.concatenate([b.y for b in chain])
    order = x.argsort()
    spread = np.average([b.spread for b in chain], weights=[len(b.x) for b in chain])
    return Band(x[order], y[order], float(spread))


def _top_down(lines: list[Band]) -> list[Band]:
    """Sort by height, comparing sloping lines where one lies over the other."""
    lines = sorted(lines, key=lambda line: line.level)
    for last in range(1, len(lines)):
        for i in range(last, 0, -1):
            upper, lower = lines[i - 1], lines[i]
            shared = upper.x[(upper.x >= lower.x[0]) & (upper.x <= lower.x[-1])]
            if shared.size == 0 or (lower.at(shared) - upper.at(shared)).mean() >= 0:
                break
            lines[i - 1], lines[i] = lower, upper
    return lines

"""A part of a page's writing, that is quick to read and tells how the rest should be."""

from collections.abc import Sequence

from hwr_studio.arrays import Ink
from hwr_studio.layout.line_image import LineImage

_LONGEST_PART, _ENOUGH = 9, 36  # lengths, in heights of the line
_GOLDEN = 0.618  # steps of this share spread evenly, however many are taken


def spread_out(count: int) -> list[int]:
    """The numbers below ``count``, in an order that takes from all over a page."""
    return sorted(range(count), key=lambda i: (i + 1) * _GOLDEN % 1)


def fair_sample(lines: Sequence[LineImage]) -> list[Ink]:
    """From all over the page, since a register's longest lines are its printed headings.

    The shorter half of the lines comes last.
    """
    lengths = [line.strokes.any(0).sum() / len(line.ink) for line in lines]
    middling = sorted(lengths)[len(lines) // 2] if lines else 0
    order = sorted(spread_out(len(lines)), key=lambda i: lengths[i] < middling)
    parts, total = [], 0.0
    for i in order:
        if total >= _ENOUGH:
            break
        if lengths[i]:
            line, left = lines[i], max(0, int(lines[i].strokes.any(0).argmax()) - 4)
            parts.append(line.ink[:, left : left + _LONGEST_PART * len(line.ink)])
            total += max(1.0, min(_LONGEST_PART, lengths[i]))
    return parts

"""How much known text there is, and which of it is held out."""

import zlib
from collections.abc import Sequence
from dataclasses import replace

from hwr_studio.engines.kinds import KINDS
from hwr_studio.jobs.sources.truth import Truth

_ONE_IN = 10
_ROW = 24  # pixels; so coarse that a small change to its boxes seldom changes a line's lot
_FEWEST_LINES = 4  # with fewer, none can be spared
_FEWEST_HELD, _MOST_HELD_WORDS = 3, 400
#: Different words held out, and new ones. On fewer, a much worse model often measures no worse.
_TELLING, _TELLING_NEW = 12, 4


def count_words(truths: Sequence[Truth]) -> int:
    return sum(len(line.text.split()) for truth in truths for line in truth.page.lines)


def enough_to_tell(held_out: Sequence[Truth], learnt: Sequence[Truth] = ()) -> bool:
    """Given what was ``learnt``, some words must be new: only they show what was forgotten."""
    held, known = (
        {word for truth in truths for word in truth.page.text.casefold().split()}
        for truths in (held_out, learnt)
    )
    return len(held) >= _TELLING and len(held - known) >= _TELLING_NEW


def usual_minutes(words: int) -> int:
    """For the neural engine: two for a page, and ten for eight pages or more."""
    return min(10, max(1, round(1 + words / 220)))


def too_little(engine: str, words: int) -> str:
    """A warning, or nothing."""
    if words >= (enough := KINDS[engine].enough):
        return ""
    return (
        f"That is little to learn from: the {engine} engine wants about {enough} words or "
        "more, and with fewer it will gain little."
    )


def split(truths: Sequence[Truth]) -> tuple[list[Truth], list[Truth]]:
    """Those to learn from, and about one line in ten to measure on.

    The choice goes by a line's place and its scan's name. So as the truth grows, the lines held
    out are with few exceptions ones that the last model did not learn from, and a comparison
    with it is fair.
    """
    lots = sorted(
        (_lot(truth, j), i, j)
        for i, truth in enumerate(truths)
        for j, line in enumerate(truth.page.lines)
        if line.text
    )
    held, words = set(), 0
    for rank, (lot, i, j) in enumerate(lots if len(lots) >= _FEWEST_LINES else ()):
        wanted = lot < 1 / _ONE_IN or rank < _FEWEST_HELD
        if wanted and words < _MOST_HELD_WORDS and rank < len(lots) / 5:
            held.add((i, j))
            words += len(truths[i].page.lines[j].text.split())

    def part(holding: bool) -> list[Truth]:
        parts = (
            truth.only([j for j in range(len(truth.page.lines)) if ((i, j) in held) == holding])
            for i, truth in enumerate(truths)
        )
        return [truth for truth in parts if truth.page.text]

    return part(False), part(True)


def in_lines(truths: Sequence[Truth]) -> list[Truth]:
    """To be read in their own boxes, whatever the layout would find."""
    return [replace(truth, unit="line") if truth.unit == "page" else truth for truth in truths]


def _lot(truth: Truth, number: int) -> float:
    line = (truth.in_context or truth.page.lines)[number]
    row = (line.box.top + line.box.bottom) // (2 * _ROW)
    name = f"{truth.page.source.stem} {line.text if truth.listed else row}"
    return zlib.crc32(name.encode(errors="replace")) / 2**32

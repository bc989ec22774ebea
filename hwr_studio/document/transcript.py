"""Share the words of an existing transcript among the lines of a page, by their likeness."""

from collections import Counter
from dataclasses import dataclass, field

import numpy as np

from hwr_studio.arrays import Ints
from hwr_studio.document.page import clean_text
from hwr_studio.document.search import folded
from hwr_studio.errors import StudioError

LONGEST_TRANSCRIPT = 20_000  # characters; a dense page has 4,000
#: Scores of the alignment. Opening a gap is dear, so a passage that one side lacks is one gap.
_MATCH, _MISMATCH, _GAP_OPEN, _GAP_STEP = 4, -2, -4, -1
_LONGEST_STRAY = 4  # more unmatched words in a row than this are not on the page
_LEAST_PART = 2  # letters on each side of a word broken over two lines


@dataclass(frozen=True)
class Shares:
    by_line: list[list[str]]
    left_out: list[str]
    #: Where the transcript starts or stops inside a line: how many characters of that line's
    #: reading lie before it, and from which one on they lie after it.
    starts: dict[int, int] = field(default_factory=dict)
    stops: dict[int, int] = field(default_factory=dict)


def share_out(transcript: str, readings: list[str]) -> Shares:
    """Give each line, of which ``readings`` holds the rough text, its words of the transcript."""
    rows = [clean_text(row).split() for row in transcript.splitlines()]
    tokens = [(row, text) for row, texts in enumerate(rows) for text in texts]
    written = " ".join(text for _, text in tokens)
    if len(written) > LONGEST_TRANSCRIPT:
        raise StudioError(
            f"The transcript is over {LONGEST_TRANSCRIPT:,} characters. Give one page at a time."
        )
    line_of = [i for i, reading in enumerate(readings) for _ in f"{reading} "]
    partners = _aligned(_codes(written), _codes(" ".join(readings)))
    votes, start = [], 0
    for _, text in tokens:
        votes.append([line_of[p] if p >= 0 else -1 for p in partners[start : start + len(text)]])
        start += len(text) + 1
    homes = [_commonest(its_votes) for its_votes in votes]

    shares = Shares([[] for _ in readings], [])
    for k, (_, text) in enumerate(tokens):
        home = homes[k] if homes[k] >= 0 else _neighbours_home(k, homes, [row for row, _ in tokens])
        if home < 0:
            shares.left_out.append(text)
        elif cut := _line_break(votes[k]):
            shares.by_line[votes[k][cut - 1]].append(text[:cut].removesuffix("-") + "-")
            shares.by_line[votes[k][cut]].append(text[cut:])
        else:
            shares.by_line[home].append(text)
    faced = [partner for partner in partners if partner >= 0]
    if tokens and homes[0] >= 0:
        shares.starts[homes[0]] = faced[0] - line_of.index(homes[0])
    if tokens and homes[-1] >= 0:
        shares.stops[homes[-1]] = faced[-1] + 1 - line_of.index(homes[-1])
    return shares


def _codes(text: str) -> Ints:
    return np.array([ord((folded(character) or character)[0]) for character in text], np.int32)


def _commonest(votes: list[int]) -> int:
    matched = [vote for vote in votes if vote >= 0]
    return Counter(matched).most_common(1)[0][0] if 3 * len(matched) > len(votes) else -1


def _line_break(votes: list[int]) -> int:
    """Where a word that the transcript has whole is broken over two lines, or 0."""
    for cut in range(_LEAST_PART, len(votes) - _LEAST_PART + 1):
        head, tail = set(votes[:cut]), set(votes[cut:])
        if len(head) == len(tail) == 1 and 0 <= votes[0] == votes[-1] - 1:
            return cut
    return 0


def _neighbours_home(k: int, homes: list[int], rows: list[int]) -> int:
    """The line of the nearest matched word on the same row of the transcript, if one is near."""
    before = next((i for i in range(k, -1, -1) if homes[i] >= 0), -1)
    after = next((i for i in range(k, len(homes)) if homes[i] >= 0), len(homes))
    near = [i for i in (before, after) if 0 <= i < len(homes) and rows[i] == rows[k]]
    return homes[near[0]] if near and after - before - 1 <= _LONGEST_STRAY else -1


def _aligned(written: Ints, read: Ints) -> list[int]:
    """For each written character, the index of the read one that it faces, or -1.

    Gotoh's alignment, a row at a time, with no cost for what hangs over at either end.
    """
    score = np.zeros((len(written) + 1, len(read) + 1), np.int32)
    skipping = np.full(len(read) + 1, -(10**6), np.int32)
    ramp = np.arange(len(read) + 1, dtype=np.int32) * _GAP_STEP
    for i, character in enumerate(written, 1):
        skipping = np.maximum(skipping, score[i - 1] + _GAP_OPEN) + _GAP_STEP
        row = score[i]
        row[1:] = np.maximum(
            score[i - 1, :-1] + np.where(read == character, _MATCH, _MISMATCH), skipping[1:]
        )
        row[1:] = np.maximum(row[1:], np.maximum.accumulate(row - ramp)[:-1] + ramp[1:] + _GAP_OPEN)
    i, j = int(score[:, -1].argmax()), len(read)
    if score[-1].max() > score[i, j]:
        i, j = len(written), int(score[-1].argmax())
    partners = [-1] * len(written)
    while i and j:
        if score[i, j] == score[i - 1, j - 1] + (
            _MATCH if written[i - 1] == read[j - 1] else _MISMATCH
        ):
            i, j = i - 1, j - 1
            partners[i] = j
            continue
        up = np.flatnonzero(
            score[:i, j] + _GAP_OPEN + _GAP_STEP * np.arange(i, 0, -1) == score[i, j]
        )
        if up.size:
            i = int(up[-1])
        else:
            j = int(np.flatnonzero(score[i, :j] + _GAP_OPEN + ramp[j:0:-1] == score[i, j])[-1])
    return partners

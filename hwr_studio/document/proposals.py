"""Take an engine's reading into a page without touching anything that a person did.

A proposal is matched to the page by geometry alone, so it may arrive after any number of edits.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from hwr_studio.document.edits import in_order, index_for_line, line_through
from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Line, Page, Word

_SAME_BOX = 0.5  # intersection over union


def accept_page(page: Page, proposed: Page) -> Page:
    """Replace all untouched words by those of a reading of the whole page."""
    if page.unframed:
        page = replace(page, corners=proposed.corners, turns=proposed.turns)
    if proposed.framing != page.framing:
        return page  # it was turned meanwhile, so the reading is of another picture
    kept = [line for line in page.lines if line.touched]
    taken = [word.box for line in kept for word in line.words if word.touched] + list(page.erased)
    additions: list[list[Word]] = [[] for _ in kept]
    rank: dict[int, int] = {}  # where each kept line comes in the proposal
    fresh: list[tuple[int, Line]] = []
    for position, line in enumerate(proposed.lines):
        homes = _homes(line, kept)
        for word, home in zip(line.words, homes, strict=True):
            if home is not None:
                rank.setdefault(home, position)
                if _free(word, taken):
                    additions[home].append(word)
        words = tuple(
            w for w, home in zip(line.words, homes, strict=True) if home is None and _free(w, taken)
        )
        if words:
            fresh.append((position, replace(line, words=words)))
    offered = [word for _, word in proposed.words()]
    merged = [_refilled(line, new, offered) for line, new in zip(kept, additions, strict=True)]

    placed = sorted([(rank[i], merged[i]) for i in sorted(rank)] + fresh, key=lambda item: item[0])
    lines = [line for _, line in placed]
    for line in (line for i, line in enumerate(merged) if i not in rank):
        lines.insert(index_for_line(lines, line.box), line)
    if page.ordered_by_hand:
        lines = _in_order_of(page.lines, lines)
    return replace(
        page,
        lines=tuple(lines),
        width=proposed.width,
        height=proposed.height,
        recognised=True,
        language=proposed.language,
    )


def accept_words(page: Page, read: Iterable[Word]) -> Page:
    """Give fresh readings to the words whose boxes are still the ones that were read."""
    by_box = {word.box: word for word in read}
    lines = (
        replace(
            line,
            words=tuple(_reread(w, by_box[w.box]) if w.box in by_box else w for w in line.words),
        )
        for line in page.lines
    )
    return replace(page, lines=tuple(lines))


def accept_line(page: Page, asked: Line, read: Line) -> Page:
    """Take a fresh reading of one line, if that line is still as it was.

    A line that is one empty drawn box is replaced by the words found in it.
    """
    if asked not in page.lines or not read.text:
        return page
    if len(asked.words) == 1 and asked.words[0].typed is None and not asked.words[0].readings:
        line = replace(asked, words=tuple(replace(word, drawn=True) for word in read.words))
    else:
        taken = [word.box for word in asked.words if word.touched] + list(page.erased)
        line = _refilled(asked, [word for word in read.words if _free(word, taken)], read.words)
    return replace(page, lines=tuple(line if old == asked else old for old in page.lines))


def accept_transcribed_line(
    page: Page, asked: Line, words: Sequence[Word], uncovered: Sequence[Word] = ()
) -> Page:
    """Give a line, if it is still as it was, the words of a transcript that were placed on it.

    What was typed or confirmed stays, as do the ``uncovered`` words before or after the transcript.
     A drawn box stays too, and takes the words that fall in it.
    """
    if asked not in page.lines:
        return page
    stays = [word for word in asked.words if word.touched and word not in uncovered]
    inside: list[list[Word]] = [[] for _ in stays]
    new = list(uncovered)
    for word in words:
        shares = [
            (s.box.shared_area(word.box), k)
            for k, s in enumerate(stays)
            if s.box.coincides(word.box)
        ]
        if shares:
            inside[max(shares)[1]].append(word)
        else:  # the box keeps what the engine read there, and not the transcript, as its readings
            twin = _twin(word, asked.words) or Word(word.box)
            new.append(replace(twin.with_box(word.box), typed=word.typed, flagged=word.flagged))
    for word, found in zip(stays, inside, strict=True):
        text, flagged = (
            " ".join(w.text for w in found),
            len(found) > 1 or any(w.flagged for w in found),
        )
        new.append(
            replace(word, typed=text, flagged=flagged) if found and word.typed is None else word
        )
    line = replace(asked, words=in_order(new))
    return replace(page, lines=tuple(line if old == asked else old for old in page.lines))


def _twin(word: Word, others: Sequence[Word]) -> Word | None:
    """The one among ``others`` that has much the same box."""
    best = max(others, key=lambda other: other.box.overlap(word.box), default=None)
    return best if best and best.box.overlap(word.box) >= _SAME_BOX else None


def _free(word: Word, taken: list[Box]) -> bool:
    return not any(word.box.coincides(box) for box in taken)


def _homes(line: Line, kept: list[Line]) -> list[int | None]:
    """For each proposed word, the kept line that it joins, if the proposed line runs along any."""
    found: list[int | None] = []
    for word in line.words:
        overlaps = [
            (w.box.overlap(word.box), i)
            for i, k in enumerate(kept)
            for w in k.words
            if w.box.coincides(word.box)
        ]
        home = max(overlaps)[1] if overlaps else None
        level = home is not None and line_through([kept[home]], word.box) is not None
        found.append(home if level else None)
    anchors = [j for j, home in enumerate(found) if home is not None]
    if not anchors:
        return found
    # A word or two that merely stand under a long descender do not pull their whole line along.
    if 3 * len(anchors) < len(found) and not any(
        _spans(line, kept[found[j] or 0]) for j in anchors
    ):
        return [None] * len(found)
    return [found[min(anchors, key=lambda anchor: abs(anchor - j))] for j in range(len(found))]


def _spans(proposed: Line, kept: Line) -> bool:
    hits = sum(any(w.box.coincides(p.box) for p in proposed.words) for w in kept.words)
    return 2 * hits > len(kept.words)


def _refilled(line: Line, new: list[Word], offered: Sequence[Word]) -> Line:
    """The line with its untouched words replaced. If a person arranged it, their order stays."""
    touched = [word.box for word in line.words if word.touched]
    # A reading that runs a word together with its corrected neighbour is refused; the word stays.
    refused = [word.box for word in offered if not _free(word, touched)]
    stays = [
        w
        for w in line.words
        if w.touched or ((line.drawn or not _free(w, refused)) and _free(w, [n.box for n in new]))
    ]
    words = []
    for word in stays:
        twin = None if word.placed_by_hand else _twin(word, offered)
        words.append(_reread(word, twin.with_box(word.box)) if twin else word)
    words += new
    if in_order(line.words) == line.words:
        return replace(line, words=in_order(words) or line.words)
    position = [word.box for word in line.words]
    return replace(
        line, words=tuple(sorted(words, key=lambda w: _nearest(position, w.box))) or line.words
    )


def _reread(word: Word, read: Word) -> Word:
    """A confirmed word keeps even its readings: they record whether the engine was right."""
    if word.confirmed:
        return word
    return replace(
        word, readings=read.readings, cuts=read.cuts, slant=read.slant, grammar=read.grammar
    )


def _nearest(boxes: list[Box], box: Box) -> tuple[int, float]:
    def distance(i: int) -> tuple[float, float]:
        (x, y), (other_x, other_y) = box.centre, boxes[i].centre
        return -boxes[i].overlap(box), abs(x - other_x) + 3 * abs(y - other_y)

    return min(range(len(boxes)), key=distance), box.centre[0]


def _in_order_of(old: Sequence[Line], lines: list[Line]) -> list[Line]:
    """Each line takes the place of the old line that it covers; a new one follows its neighbour."""
    boxes = [line.box for line in old]
    known = [line for line in lines if any(line.box.coincides(box) for box in boxes)]
    ordered = sorted(known, key=lambda line: _nearest(boxes, line.box))
    for line in lines:
        if line not in known:
            ordered.insert(index_for_line(ordered, line.box), line)
    return ordered

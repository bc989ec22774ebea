"""Edits: pure functions from a page to the page as it is afterwards.

Since pages are immutable, undoing an edit is putting the old page back.
"""

from collections.abc import Callable, Collection
from dataclasses import replace

from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Line, Page, Place, Reading, Word, clean_text


def change_words(page: Page, places: Collection[Place], change: Callable[[Word], Word]) -> Page:
    lines = list(page.lines)
    for i, j in places:
        words = lines[i].words
        lines[i] = replace(lines[i], words=(*words[:j], change(words[j]), *words[j + 1 :]))
    return replace(page, lines=tuple(lines))


def with_line(page: Page, index: int, *lines: Line) -> Page:
    """Put any number of lines in the place of one."""
    return replace(page, lines=(*page.lines[:index], *lines, *page.lines[index + 1 :]))


def places_in_line(page: Page, index: int) -> list[Place]:
    return [Place(index, j) for j in range(len(page.lines[index].words))]


def type_text(page: Page, place: Place, text: str) -> Page:
    """Hold what has been typed for a word so far; it is not yet confirmed."""
    typed = clean_text(text)
    return change_words(
        page, [place], lambda w: replace(w, typed=typed, confirmed=False, flagged=False)
    )


def confirm(page: Page, places: Collection[Place]) -> Page:
    """Confirm words as they stand. One that has no text loses its box; one with spaces is split."""
    for place in sorted(places, reverse=True):
        word = page.word(place)
        if not word.text:
            page = delete_words(page, [place])
            continue
        page = change_words(
            page, [place], lambda w: replace(w, typed=w.text, confirmed=True, flagged=False)
        )
        while (
            " " in (word := page.word(place)).text and word.box.width > 1 and not _is_phrase(word)
        ):
            page = split_word(page, place, word.text.rindex(" "))
    return page


def _is_phrase(word: Word) -> bool:
    """Whether an engine read it with its spaces, as it does an amount or "New York"."""
    return bool(word.grammar) or any(reading.text == word.text for reading in word.readings)


def release(page: Page, places: Collection[Place]) -> Page:
    """Give words back to the engine. One that it has never read keeps its text, unconfirmed."""

    def released(word: Word) -> Word:
        return replace(
            word, typed=None if word.readings else word.typed, confirmed=False, flagged=False
        )

    return change_words(page, places, released)


def move_words(page: Page, places: Collection[Place], dx: int, dy: int) -> Page:
    """Move boxes together, as far as the page's edges allow."""
    whole = Box.around(page.word(place).box for place in places)
    dx = min(max(dx, -whole.left), page.width - whole.right)
    dy = min(max(dy, -whole.top), page.height - whole.bottom)
    return change_words(
        page, places, lambda w: replace(w.with_box(w.box.moved(dx, dy)), drawn=True)
    )


def resize_words(page: Page, places: Collection[Place], to: Box) -> Page:
    """Make ``to`` the box around these words: those on an edge follow it, and none sticks out."""
    to = to.within(page.width, page.height)
    was = Box.around(page.word(place).box for place in places)

    def fitted(word: Word) -> Word:
        box = Box(
            *(
                new if side == old else side
                for side, old, new in zip(word.box, was, to, strict=True)
            )
        )
        box = box.moved(-to.left, -to.top).within(to.width, to.height).moved(to.left, to.top)
        return word if box == word.box else replace(word.with_box(box), drawn=True)

    return change_words(page, places, fitted)


def delete_words(page: Page, places: Collection[Place]) -> Page:
    """Remove words, and remember where they were so that recognition does not bring them back."""
    erased = (*page.erased, *(page.word(place).box for place in places))
    return replace(without(page, places), erased=erased)


def without(page: Page, places: Collection[Place]) -> Page:
    lines = list(page.lines)
    for i in {place.line for place in places}:
        kept = tuple(w for j, w in enumerate(lines[i].words) if Place(i, j) not in places)
        lines[i] = replace(lines[i], words=kept)
    return replace(page, lines=tuple(line for line in lines if line.words))


def add_word(page: Page, box: Box) -> Page:
    """Add an empty word to the line that it stands on, or on a line of its own."""
    box = box.within(page.width, page.height)
    index = line_through(page.lines, box)
    if index is None:
        return add_line(page, box)
    line = page.lines[index]
    words = in_order((*line.words, Word(box, drawn=True)))
    return _unerased(with_line(page, index, replace(line, words=words)), box)


def add_line(page: Page, box: Box) -> Page:
    box = box.within(page.width, page.height)
    lines = list(page.lines)
    lines.insert(index_for_line(lines, box), Line((Word(box, drawn=True),), drawn=True))
    return _unerased(replace(page, lines=tuple(lines)), box)


def _unerased(page: Page, box: Box) -> Page:
    return replace(page, erased=tuple(e for e in page.erased if not e.coincides(box)))


def in_order(words: Collection[Word]) -> tuple[Word, ...]:
    return tuple(sorted(words, key=lambda word: word.box.centre[0]))


def line_through(lines: Collection[Line], box: Box) -> int | None:
    """The line that a box stands on, judged by the nearest of that line's words."""
    fits = []
    for index, line in enumerate(lines):
        near = min((w.box for w in line.words), key=lambda b: abs(b.centre[0] - box.centre[0]))
        shared = min(near.bottom, box.bottom) - max(near.top, box.top)
        gap = max(near.left - box.right, box.left - near.right, 0)
        if shared > 0.5 * min(near.height, box.height):
            fits.append((abs(near.centre[1] - box.centre[1]) + 0.1 * gap, index))
    return min(fits)[1] if fits else None


def index_for_line(lines: list[Line], box: Box) -> int:
    """Where a new line goes: after the nearest line above it in the same column."""
    boxes = [line.box for line in lines]
    column = [i for i, b in enumerate(boxes) if b.left < box.right and box.left < b.right]
    column = column or list(range(len(boxes)))
    above = [i for i in column if boxes[i].centre[1] <= box.centre[1]]
    if above:
        return max(above, key=lambda i: boxes[i].centre[1]) + 1
    return min(column, default=0)


def split_word(page: Page, place: Place, letters: int) -> Page:
    """Split a word after so many of its characters, at the letter cut if there is one."""
    return _split(page, place, letters, page.word(place).x_after(letters))


def split_word_at(page: Page, place: Place, x: int) -> Page:
    """Split a word at a column of the page; its text parts at the nearest letter."""
    word = page.word(place)
    letters = min(range(len(word.text) + 1), key=lambda n: abs(word.x_after(n) - x))
    return _split(page, place, letters, x)


def _split(page: Page, place: Place, letters: int, x: int) -> Page:
    line, word = page.lines[place.line], page.word(place)
    if word.box.width < 2:
        return page
    x = min(max(x, word.box.left + 1), word.box.right - 1)
    halves = []
    for box, text in (
        (word.box._replace(right=x), word.text[:letters].strip()),
        (word.box._replace(left=x), word.text[letters:].strip()),
    ):
        halves.append(_derived([word], box, text))
    words = (*line.words[: place.word], *halves, *line.words[place.word + 1 :])
    return with_line(page, place.line, replace(line, words=words))


def merge_words(page: Page, places: Collection[Place]) -> Page:
    """Make one word of several, in the place of the first."""
    first, *others = sorted(places)
    words = [page.word(place) for place in (first, *others)]
    merged = _derived(words, Box.around(w.box for w in words), "".join(w.text for w in words))
    return without(change_words(page, [first], lambda _: merged), others)


def _derived(words: list[Word], box: Box, text: str) -> Word:
    """A word cut or joined from others. Its text is a person's if any of theirs was."""
    text = clean_text(text)
    if any(word.typed is not None for word in words):
        return Word(box, typed=text, confirmed=all(w.confirmed for w in words), drawn=True)
    confidence = min(word.confidence for word in words)
    return Word(box, (Reading(text, confidence),) if text else (), drawn=True)


def split_line(page: Page, place: Place) -> Page:
    """Start a new line at this word."""
    line = page.lines[place.line]
    if place.word == 0:
        return page
    halves = (
        Line(words, drawn=True) for words in (line.words[: place.word], line.words[place.word :])
    )
    return with_line(page, place.line, *halves)


def merge_lines(page: Page, indices: Collection[int]) -> Page:
    """Make one line of several, in the place of the first.

    Pieces that lie side by side are joined from left to right, and others in reading order.
    """
    first, *others = sorted(indices)
    pieces = [page.lines[i] for i in (first, *others)]
    words = tuple(word for piece in pieces for word in piece.words)
    if all(line_through(pieces[:1], piece.words[0].box) is not None for piece in pieces[1:]):
        words = in_order(words)
    merged = Line(words, drawn=True)
    lines = (merged if i == first else line for i, line in enumerate(page.lines) if i not in others)
    return replace(page, lines=tuple(lines))


def move_line(page: Page, index: int, to: int) -> Page:
    """Give a line another place in the reading order, which recognition then leaves alone."""
    lines = list(page.lines)
    lines.insert(min(max(to, 0), len(lines) - 1), lines.pop(index))
    return (
        page
        if tuple(lines) == page.lines
        else replace(page, lines=tuple(lines), ordered_by_hand=True)
    )

"""Edit the cuts between a word's letters. There is always one character between each two cuts."""

import itertools
from dataclasses import replace

from hwr_studio.document.marks import retyped
from hwr_studio.document.page import Letters, Word, clean_text

UNNAMED = "□"


def with_letters(word: Word, letters: Letters, text: str) -> Word:
    """Cuts made by hand pin the text too. A confirmed word stays so unless its text changes."""
    unchanged = text == word.text
    return replace(
        retyped(word, text),
        letters=letters,
        confirmed=word.confirmed and unchanged,
        flagged=word.flagged and unchanged,
    )


def move_cut(word: Word, letters: Letters, index: int, x: int) -> Word:
    """Move an inner cut, no further than its neighbours."""
    cuts = list(letters.cuts)
    cuts[index] = min(max(x, cuts[index - 1]), cuts[index + 1])
    return with_letters(word, letters._replace(cuts=tuple(cuts)), word.text)


def add_cut(word: Word, letters: Letters, x: int) -> Word:
    """Part the letter at ``x``. Its right part is a new letter, not yet named."""
    for index, (left, right) in enumerate(itertools.pairwise(letters.cuts), 1):
        if left < x < right:
            cuts = (*letters.cuts[:index], x, *letters.cuts[index:])
            return with_letters(
                word, letters._replace(cuts=cuts), word.text[:index] + UNNAMED + word.text[index:]
            )
    return word


def remove_cut(word: Word, letters: Letters, index: int, keep_second: bool = False) -> Word:
    """Join two letters. By default the first keeps its name, unless it has none."""
    dropped = index - (keep_second or word.text[index - 1] == UNNAMED)
    cuts = letters.cuts[:index] + letters.cuts[index + 1 :]
    return with_letters(
        word, letters._replace(cuts=cuts), word.text[:dropped] + word.text[dropped + 1 :]
    )


def relabel(word: Word, letters: Letters, index: int, character: str) -> Word:
    name = clean_text(character)
    if len(name) != 1:
        return word
    return with_letters(word, letters, word.text[:index] + name + word.text[index + 1 :])


def leaning(word: Word, letters: Letters, slant: float, row: float) -> Letters:
    """The cuts at another slant, turned about the points where they cross a row of the page."""
    box = word.box
    shift = round((slant - letters.slant) * (row - box.centre[1]))
    inner = (min(max(cut + shift, box.left), box.right) for cut in letters.cuts[1:-1])
    return Letters((letters.cuts[0], *inner, letters.cuts[-1]), round(slant, 3))

"""Learning with no labels: take a model's own surest words for the truth."""

from dataclasses import replace

from hwr_studio.document.edits import change_words
from hwr_studio.document.page import Page, Status
from hwr_studio.jobs.sources.truth import Truth, confirmed_truths

MOST_UNLABELLED = 40  # pages; the minutes would go on preparing more
_SURE = 0.8


def guessed_truths(page: Page) -> list[Truth]:
    """Only of lines that nobody has confirmed a word in, since those may be held out."""
    lines = tuple(line for line in page.lines if not any(word.confirmed for word in line.words))
    page = replace(page, lines=lines)
    sure = [p for p, w in page.words() if w.status is Status.PROPOSED and w.confidence > _SURE]
    return confirmed_truths(change_words(page, sure, lambda word: replace(word, confirmed=True)))

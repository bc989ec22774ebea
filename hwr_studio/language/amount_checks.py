"""The number of each worded amount on a page, and whether the figures agree with it."""

from decimal import Decimal
from typing import NamedTuple

from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Page, Place, Word
from hwr_studio.language.amounts import GRAMMARS, figures_value

AGREE, DIFFER, REFUSED = "agree", "differ", "refused"


class Check(NamedTuple):
    number: int | None  # None if the words were refused, or are no amount
    figures: Decimal | None
    verdict: str  # empty for a good amount that has no figures


def check_amounts(page: Page) -> dict[Place, Check]:
    """An amount's figures are those typed for it, or else a box of them that is nearest to it."""
    amounts = {place: word for place, word in page.words() if word.grammar in GRAMMARS}
    sums = [w for _, w in page.words() if amounts and not w.grammar and figures_value(w.text)]
    checks = {}
    for place, word in amounts.items():
        number, box = GRAMMARS[word.grammar].value(word.text), _nearest(word, sums)
        if word.figures or not box or _nearest(box, list(amounts.values())) is not word:
            box = Word(word.box, typed=word.figures)
        figures = figures_value(box.text)
        if number is None or (box.text and number != figures and (box.doubtful or not figures)):
            verdict = REFUSED
        else:
            verdict = "" if not box.text else AGREE if number == figures else DIFFER
        checks[place] = Check(number, figures, verdict)
    return checks


def _nearest(word: Word, others: list[Word]) -> Word | None:
    return min(others, key=lambda other: _distance(word.box, other.box), default=None)


def _distance(a: Box, b: Box) -> float:
    """Figures stand beside their words, or just over or under them."""
    across = max(a.left - b.right, b.left - a.right, 0)
    return 0.2 * across + abs(a.centre[1] - b.centre[1])

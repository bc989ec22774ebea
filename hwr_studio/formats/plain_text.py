"""Plain text: a line for each line of writing, and a blank one between pages."""

from collections.abc import Iterable

from hwr_studio.document.page import Page, Place
from hwr_studio.language.amount_checks import Check, check_amounts


def write_text(pages: Iterable[Page]) -> bytes:
    return "\n".join(map(_text, pages)).encode()


def _text(page: Page) -> str:
    """A line with a worded amount is followed by its number and its verdict, after tabs."""
    checks, text = check_amounts(page), ""
    for i, line in enumerate(page.lines):
        found = (checks.get(Place(i, j)) for j in range(len(line.words)))
        text += line.text and line.text + "".join(map(_cells, filter(None, found))) + "\n"
    return text


def _cells(check: Check) -> str:
    return f"\t{check.number or ''}" + (check.verdict and f"\t{check.verdict}")

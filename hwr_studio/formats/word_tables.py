"""CSV and JSON: each word with its box, its confidence and who confirmed it."""

import csv
import io
import json
from collections.abc import Iterable
from typing import Any

from hwr_studio.document.framing import on_scan
from hwr_studio.document.page import Page, Place, Word
from hwr_studio.language.amount_checks import Check, check_amounts

_COLUMNS = (
    *("scan", "page", "line", "word", "text", "left", "top", "right", "bottom"),
    *("confidence", "status", "confirmed_by", "amount", "figures", "verdict"),
)
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def write_json(pages: Iterable[Page]) -> bytes:
    content = json.dumps(
        {"format": 1, "pages": [_page(page) for page in pages]}, ensure_ascii=False, indent=1
    )
    return content.encode(errors="replace") + b"\n"


def write_csv(pages: Iterable[Page]) -> bytes:
    """With a byte-order mark, by which spreadsheets know UTF-8."""
    table = csv.DictWriter(text := io.StringIO(), _COLUMNS, extrasaction="ignore")
    table.writeheader()
    for page in map(_page, pages):
        for i, line in enumerate(page["lines"], 1):
            for j, word in enumerate(line["words"], 1):
                sides = dict(zip(_COLUMNS[5:9], word["box"], strict=True))
                row = page | word | sides | {"line": i, "word": j}
                table.writerow({name: _inert(cell) for name, cell in row.items()})
    return text.getvalue().encode("utf-8-sig", errors="replace")


def _inert(cell: object) -> object:
    """An apostrophe keeps a spreadsheet from taking text for a formula."""
    return (
        f"'{cell}"
        if isinstance(cell, str) and cell.lstrip(" ").startswith(_FORMULA_STARTS)
        else cell
    )


def _page(page: Page) -> dict[str, Any]:
    checks, turns, page = check_amounts(page), page.turns, on_scan(page)
    lines = [
        {
            "text": line.text,
            "box": line.box,
            "words": [_word(word, checks.get(Place(i, j))) for j, word in enumerate(line.words)],
        }
        for i, line in enumerate(page.lines)
    ]
    return {
        "scan": page.source.path.name,
        "page": page.source.number + 1,
        "width": page.width,
        "height": page.height,
        "rotation": 90 * turns,
        "language": page.language or None,
        "lines": lines,
    }


def _word(word: Word, check: Check | None) -> dict[str, Any]:
    facts: dict[str, Any] = {
        "text": word.text,
        "box": word.box,
        "confidence": word.confidence,
        "status": word.status.value,
        "confirmed_by": "person" if word.confirmed else None,
        "readings": [reading._asdict() for reading in word.readings],
    }
    if check:
        figures = None if check.figures is None else f"{check.figures:.2f}"
        facts |= {"amount": check.number, "figures": figures, "verdict": check.verdict or None}
    return facts

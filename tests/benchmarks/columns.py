"""What a column's type gains, on the true lines of the notaries' registers.

python -m tests.benchmarks.columns DATA_FOLDER
"""

import sys
from dataclasses import replace
from pathlib import Path

from rapidfuzz.distance import Levenshtein

from hwr_studio.document.column_values import confirmed_values
from hwr_studio.document.tables import Column, Holds
from hwr_studio.jobs.measuring.measures import scored_text
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.reading.reader import Reader
from tests.benchmarks.frames import truths

COLUMNS = {Holds.NUMBER: (0, 6), Holds.DATE: (1, 5), Holds.LIST: (2, 3)}


def typed(page, holds):
    def column(number):
        return Column(holds=holds if number in COLUMNS[holds] else Holds.TEXT)

    def with_types(table):
        return table and replace(table, columns=tuple(map(column, range(len(table.columns)))))

    return replace(page, regions=tuple(replace(r, table=with_types(r.table)) for r in page.regions))


def confirmed_on(pages):
    found = {}
    for page in pages:
        for key, values in confirmed_values(page).items():
            found[key] = (*found.get(key, ()), *sorted(values))
    return found


def compared(pages, holds, guided):
    """A list's values are those of the same column on the other pages."""
    pairs, flagged = [], 0
    for truth in pages:
        page, others = truth.page, (other.page for other in pages if other is not truth)
        lines = [li for li in page.lines if li.home.cell and li.home.cell.column in COLUMNS[holds]]
        reader = Reader(Path("western"), "fr", confirmed=confirmed_on(others))
        context = typed(page, holds) if guided else None
        read = finish(reader.load().read_boxes(truth.load_grey(), lines, "line", context))
        pairs += [
            (scored_text(a.text), scored_text(b.text)) for a, b in zip(lines, read, strict=True)
        ]
        flagged += sum(line.words[0].flagged for line in read)
    cer = sum(Levenshtein.distance(*pair) for pair in pairs) / sum(len(a) for a, _ in pairs)
    right = sum(a == b for a, b in pairs)
    return f"CER {100 * cer:4.1f}, {right} of {len(pairs)} lines right, {flagged} misfits"


if __name__ == "__main__":
    registers = truths(Path(sys.argv[1], "pages/registers"))
    for holds in COLUMNS:
        print(
            f"{holds.value:8}", *(compared(registers, holds, g) for g in (False, True)), sep=" | "
        )

"""``hwr-studio evaluate``."""

import json
from argparse import Namespace
from collections.abc import Mapping

from hwr_studio.cli.batch import Batch, with_progress
from hwr_studio.cli.reading import reader_from
from hwr_studio.engines.strokes.engine import StrokesEngine
from hwr_studio.jobs.measuring.evaluate import evaluate
from hwr_studio.jobs.measuring.measures import Tally
from hwr_studio.jobs.measuring.rank_tables import RankTables
from hwr_studio.jobs.progress import finish

_MEASURES = {
    "cer": "CER",
    "wer": "WER",
    "line_f1": "line F1",
    "word_f1": "word F1",
    "accuracy": "accuracy",
    "rejected": "rejected",
    "accepted_accuracy": "of rest",
    "surer_half": "surer half",
}
_RANK_TABLES = {
    "Place of the right word": {"words": "automatic", "words_cut_by_hand": ""},
    "Place of the operator's label for a stroke": {"classes": "class", "groups": "group"},
}
Figures = dict[str, float]


def run(options: Namespace) -> int:
    batch, total, count = Batch(), Tally(), 0
    truths, recogniser = batch.truths(options.truth), reader_from(options).load()
    engine, ranks = recogniser.engine, None
    if isinstance(engine, StrokesEngine) and not options.grammar:
        ranks = RankTables(engine, recogniser.options)
    pages: list[tuple[str, Figures]] = []
    for truth in with_progress(truths, "image"):
        with batch.attempt():
            tally = finish(evaluate(truth, recogniser, options.unit))
            total.include(tally)
            count += 1
            if not truth.listed:
                pages.append((truth.page.source.title, tally.percentages()))
            if ranks:
                ranks.add(truth)
    if options.json:
        more: dict[str, object] = {"by_page": [{"page": name} | figures for name, figures in pages]}
        more |= {"ranks": ranks.percentages()} if ranks else {}
        print(json.dumps({"images": count, **total.percentages(), **more}))
    elif count:
        _print_table([*pages, (f"all {count}", total.percentages())], _MEASURES)
        print_ranks(ranks.percentages() if ranks else {})
    return batch.status


def print_ranks(columns: dict[str, Figures], by_hand: str = "cut by hand") -> None:
    for title, headings in _RANK_TABLES.items():
        if present := [name for name in headings if name in columns]:
            print(f"\n{title}")
            rows = [(row, {c: columns[c][row] for c in present}) for row in columns[present[0]]]
            _print_table(rows, headings | {"words_cut_by_hand": by_hand})


def _print_table(rows: list[tuple[str, Figures]], headings: Mapping[str, str]) -> None:
    columns = [name for name in headings if name in rows[-1][1]]
    width = max(len(title) for title, _ in rows)
    print(f"{'%':<{width}}" + "".join(f"{headings[name]:>12}" for name in columns))
    for title, figures in rows:
        print(f"{title:<{width}}" + "".join(f"{figures.get(name, '-'):>12}" for name in columns))

"""``hwr-studio evaluate``."""

import json
from argparse import Namespace

from hwr_studio.cli.batch import Batch, with_progress
from hwr_studio.jobs.evaluate import evaluate
from hwr_studio.jobs.measures import Tally
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.recognise import Recogniser
from hwr_studio.jobs.truth import read_truth, truth_files

_HEADINGS = {
    "cer": "CER",
    "wer": "WER",
    "line_f1": "line F1",
    "word_f1": "word F1",
    "accuracy": "accuracy",
    "rejected": "rejected",
    "accepted_accuracy": "of rest",
}
Figures = dict[str, float]


def run(options: Namespace) -> int:
    batch, total, count = Batch(), Tally(), 0
    truths = batch.expand(batch.expand(options.truth, truth_files), read_truth)
    recogniser = Recogniser.load(options.model, options.language, options.lexicon, options.reject)
    pages: list[tuple[str, Figures]] = []
    for truth in with_progress(truths, "image"):
        with batch.attempt():
            tally = finish(evaluate(truth, recogniser, options.unit))
            total.include(tally)
            count += 1
            if not truth.listed:
                pages.append((truth.page.source.title, tally.percentages()))
    if options.json:
        by_page = [{"page": title} | figures for title, figures in pages]
        print(json.dumps({"images": count, **total.percentages(), "by_page": by_page}))
    elif count:
        _print_table([*pages, (f"all {count}", total.percentages())])
    return batch.status


def _print_table(rows: list[tuple[str, Figures]]) -> None:
    measures = [measure for measure in _HEADINGS if measure in rows[-1][1]]
    width = max(len(title) for title, _ in rows)
    print(f"{'%':<{width}}" + "".join(f"{_HEADINGS[measure]:>10}" for measure in measures))
    for title, figures in rows:
        print(f"{title:<{width}}" + "".join(f"{figures.get(m, '-'):>10}" for m in measures))

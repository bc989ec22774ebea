"""``hwr-studio experiment``."""

from argparse import Namespace
from pathlib import Path

import numpy as np

from hwr_studio.cli import congedo
from hwr_studio.cli.batch import Batch, run_with_bar
from hwr_studio.engines.frames.examples import Example
from hwr_studio.errors import FileError
from hwr_studio.jobs.measuring.senior_tables import ROWS, SEEDS, paired_t_test, run_experiments
from hwr_studio.jobs.training.engines.frames import frames_examples_in
from hwr_studio.language.lexicon import Lexicon, read_lexicon


def run(options: Namespace) -> int:
    if options.engine == "strokes":
        return congedo.run(options)
    batch = Batch()
    training, test = _examples(batch, options.truth), _examples(batch, [options.test])
    validation = _examples(batch, [options.validation]) if options.validation else []
    shown = sorted({example.text for example in training + validation + test})
    lexicon = read_lexicon(options.lexicon) if options.lexicon else Lexicon(shown)
    found = run_with_bar(run_experiments(training, validation, test, lexicon))
    results = {row: np.array(rates) for row, rates in found.items()}

    print(
        f"Percent right of {len(test)} words, lexicon of {len(lexicon.words)}, {len(SEEDS)} seeds\n"
    )
    print(f"{'':32}{'equal labels':>16}{'auto labels':>16}")
    print(f"{'':32}" + f"{'mean':>9}{'sd':>7}" * 2)
    for row, title in ROWS.items():
        print(
            f"{title:32}" + "".join(f"{c.mean():9.1f}{c.std(ddof=1):7.1f}" for c in results[row].T)
        )
    best = results[161, 4, 4]
    print("\nPaired t-tests, one-sided")
    for claim, first, second in (
        ("161 inputs beat 64", best, results[64, 4, 4]),
        ("auto labels beat equal", best[:, 1], best[:, 0]),
        ("training with 4 states beats 2", best, results[161, 2, 2]),
        ("testing with 4 states beats 2", results[161, 2, 4], results[161, 2, 2]),
    ):
        t, p = paired_t_test(first.ravel().tolist(), second.ravel().tolist())
        print(f"{claim:32}  t({first.size - 1}) = {t:5.2f}   p = {p:.3f}")
    return batch.status


def _examples(batch: Batch, paths: list[Path]) -> list[Example]:
    if not (examples := batch.expand(batch.truths(paths), frames_examples_in)):
        raise FileError(paths[0], "no word there has both a known text and ink")
    return examples

"""``hwr-studio experiment --engine strokes``."""

from argparse import ArgumentError, Namespace
from pathlib import Path

import numpy as np

from hwr_studio.cli.batch import Batch, run_with_bar
from hwr_studio.cli.evaluate import print_ranks
from hwr_studio.errors import FileError
from hwr_studio.jobs.measuring.congedo_tables import SEEDS, Experiments, Known
from hwr_studio.jobs.training.words import known_words
from hwr_studio.language.lexicon import Lexicon, read_lexicon


def run(options: Namespace) -> int:
    if options.validation:
        raise ArgumentError(None, "--validation is for --engine frames")
    batch = Batch()
    training, test = _words(batch, options.truth), _words(batch, [options.test])
    shown = sorted({word.text for word, _ in (*training, *test)})
    lexicon = read_lexicon(options.lexicon) if options.lexicon else Lexicon(shown)
    tables = run_with_bar(Experiments(training, test, lexicon, SEEDS).run())

    print(f"Percent of {len(test)} words, lexicon of {len(lexicon.words)}, {len(SEEDS)} seeds")
    print("Every correction and stroke label is by a simulated operator.")
    print("\nThe paper's Tables 2 and 1: its preset, with cuts corrected and classes regrouped")
    print_ranks(tables.places, "corrected")
    print(
        f"\n{'Corrections, then training again':32}{'test words: automatic':>22}{'corrected':>16}"
    )
    print(f"{'':38}" + f"{'mean':>9}{'sd':>7}" * 2)
    for (preset, name), rates in tables.corrections.items():
        print(f"{f'{preset}: {name}':38}" + "".join(map(_spread, zip(*rates, strict=True))))
    print(f"\n{'Departures from the paper':38}{'mean':>9}{'sd':>7}")
    for title, right in tables.departures.items():
        print(f"{title:38}{_spread(tuple(right))}")
    return batch.status


def _spread(rates: tuple[float, ...]) -> str:
    return f"{np.mean(rates):9.1f}{np.std(rates, ddof=1):7.1f}"


def _words(batch: Batch, paths: list[Path]) -> Known:
    found = batch.expand(batch.truths(paths), lambda truth: list(known_words(truth)))
    if not (inked := [(word, image) for word, image in found if image.strokes.any()]):
        raise FileError(paths[0], "no word there has both a known text and ink")
    return inked

"""The experiments of Senior's Table 3, on any set of words."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from hwr_studio.engines.frames.examples import Example
from hwr_studio.engines.frames.settings import PRESETS
from hwr_studio.engines.frames.training import Training, recognition_rate
from hwr_studio.jobs.progress import Job
from hwr_studio.language.lexicon import Lexicon

SEEDS = range(4)
#: Inputs and states in training, and states in testing; 0 is a test on the training words.
Row = tuple[int, int, int]
ROWS: dict[Row, str] = {
    (64, 4, 4): "4 states, 64 inputs",
    (161, 4, 4): "4 states, 161 inputs",
    (161, 4, 0): "  tested on the training words",
    (161, 4, 2): "  tested with 2 states",
    (161, 4, 1): "  tested with 1 state",
    (161, 2, 2): "2 states, 161 inputs",
    (161, 2, 4): "  tested with 4 states",
}
#: For each row, percentages ``[seed, labels]``: equal-length labels, then bootstrapped ones.
Results = dict[Row, list[tuple[float, float]]]


def run_experiments(
    training: Sequence[Example],
    validation: Sequence[Example],
    test: Sequence[Example],
    lexicon: Lexicon,
) -> Job[Results]:
    runs = [(*kind, seed) for kind in dict.fromkeys(row[:2] for row in ROWS) for seed in SEEDS]
    results: Results = defaultdict(list)
    for done, (inputs, states, seed) in enumerate(runs, 1):
        settings = replace(PRESETS["paper"], inputs=inputs, states=states)
        trained = Training(training, validation, lexicon.words, settings, seed)
        for share in trained:
            yield (done - 1 + share) / len(runs)
        assert trained.with_equal_labels
        for row in (row for row in ROWS if row[:2] == (inputs, states)):
            tested = replace(settings, states=row[2] or states)
            equal, auto = (
                100
                * recognition_rate(replace(model, settings=tested), test if row[2] else training)
                for model in (trained.with_equal_labels, trained.model)
            )
            results[row].append((equal, auto))
        yield done / len(runs)
    return results


def paired_t_test(first: Sequence[float], second: Sequence[float]) -> tuple[float, float]:
    """Student's t for ``first`` exceeding ``second``, and its one-sided p, as in the paper."""
    differences = np.subtract(first, second)
    mean, error = float(differences.mean()), float(differences.std(ddof=1)) / math.sqrt(len(first))
    t = mean / error if error > 1e-9 else math.copysign(math.inf, mean) if abs(mean) > 1e-9 else 0.0
    # With t = sqrt(n) tan(angle), the density of the angle is a power of its cosine.
    freedom = len(first) - 1

    def beyond(angle: float) -> float:
        angles = np.linspace(angle, math.pi / 2, 4001)
        return float(np.trapezoid(np.cos(angles) ** (freedom - 1), angles))

    return t, beyond(math.atan(t / math.sqrt(freedom))) / beyond(-math.pi / 2)

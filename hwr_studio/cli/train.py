"""``hwr-studio train``."""

import sys
from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from hwr_studio.cli.batch import Batch, run_with_bar, with_progress
from hwr_studio.engines.frames.examples import Example
from hwr_studio.engines.frames.settings import PRESETS
from hwr_studio.engines.model_file import write_model
from hwr_studio.errors import FileError
from hwr_studio.files import require_writable
from hwr_studio.jobs.train import examples_in, train_frames
from hwr_studio.jobs.truth import read_truth, truth_files
from hwr_studio.language.lexicon import read_lexicon

_CHANGES = ("inputs", "labels", "priors", "states")


def run(options: Namespace) -> int:
    require_writable(options.out)
    lexicon = read_lexicon(options.lexicon) if options.lexicon else None
    batch = Batch()
    examples = gather(batch, options.truth)
    validation = gather(batch, [options.validation]) if options.validation else []
    changes = {name: value for name in _CHANGES if (value := getattr(options, name))}
    settings = replace(PRESETS[options.preset], **changes)
    training = run_with_bar(
        train_frames(examples, validation, lexicon, settings, options.seed, options.minutes)
    )
    write_model(options.out, training.model.to_file())
    summary = f"{options.out}: trained on {len(examples)} words"
    if training.accuracies:
        mean = sum(training.accuracies) / len(training.accuracies)
        summary += f"; a single network reads {mean:.0%} of the validation words"
    else:
        summary += ", too few to hold any out, so its accuracy is unknown"
    print(summary, file=sys.stderr)
    return batch.status


def gather(batch: Batch, paths: list[Path]) -> list[Example]:
    """Raises an error if the paths hold no example at all."""
    truths = batch.expand(batch.expand(paths, truth_files), read_truth)
    examples = batch.expand(with_progress(truths, "image"), examples_in)
    if not examples:
        raise FileError(paths[0], "no word there has both a known text and ink")
    return examples

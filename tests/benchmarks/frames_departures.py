"""What each departure from Senior's method is worth, and what corrected letter cuts gain.

python -m tests.benchmarks.frames_departures DATA_FOLDER [ladder] [synthetic] [cuts] [page-cuts]
"""

import statistics
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np

from hwr_studio.document.page import Letters
from hwr_studio.engines.frames.advice import doubt_of
from hwr_studio.engines.frames.examples import Example
from hwr_studio.engines.frames.settings import PRESETS
from hwr_studio.engines.frames.training import Training, recognition_rate
from hwr_studio.engines.loading import shipped_engine, shipped_model
from hwr_studio.jobs.training.engines.frames import frames_examples_in
from hwr_studio.jobs.training.words import known_words
from tests.benchmarks.frames import truths
from tests.pages import sheet

STEPS = {
    "paper": {},
    "graded bins": {"graded": True},
    "cross-entropy, divided priors, each letter's durations": {
        "squared_error": False,
        "priors": "divide",
        "letter_durations": True,
    },
    "Adam on distorted words": {"learning": "adam"},
    "frames as wide as the word's pitch": {"pitched": True},
    "a larger network": {"context": 1, "feedback": 224, "rectified": True, "delay": 3},
    "a second network": {"networks": 2},
}


def examples(*paths):
    return [each for path in paths for truth in truths(path) for each in frames_examples_in(truth)]


def one_writer(data):
    return [examples(data / f"words/one-writer/{name}.tsv") for name in ("train", "valid", "test")]


def report(title, sets, settings, start=None, seeds=4):
    """The first of the ``sets``, to train on, may be a function of the seed."""
    (training, validation, test), rates = sets, []
    words = sorted({example.text for example in test})
    for seed in range(2 if settings.learning == "adam" else seeds):
        taught = training(seed) if callable(training) else training
        list(run := Training(taught, validation, words, settings, seed, start=start))
        rates.append(100 * recognition_rate(run.model, test))
    print(f"{title:56}{statistics.mean(rates):5.1f} ± {statistics.stdev(rates):.1f}", flush=True)


def ladder(data):
    sets, settings = one_writer(data), PRESETS["paper"]
    for title, change in STEPS.items():
        report(title, sets, settings := replace(settings, **change))
    assert settings == PRESETS["default"]
    report("going on from the shipped model", sets, settings, shipped_model("frames").engine.model)


def synthetic(_):
    """The paper's design: its 31 number words, three of each to train, three and four to test."""
    parts = (1, 2, 3), (4, 5, 6), (7, 8, 9, 10)
    sets = [examples(*(sheet(n).with_suffix(".xml") for n in part)) for part in parts]
    for inputs in (64, 161):
        report(f"synthetic, paper, {inputs} inputs", sets, replace(PRESETS["paper"], inputs=inputs))


def cuts(data):
    """The corrections are simulated: the neural reader's cuts stand for an operator's."""
    _corrected(truths(data / "words/one-writer/train.tsv"), *one_writer(data)[1:])


def page_cuts(data):
    """The same on running text, where most words are new and must be known by their letters."""
    first, second, *others = truths(data / "pages/washington-train")
    test = [each for truth in others[:2] for each in frames_examples_in(truth)]
    _corrected([first], frames_examples_in(second)[:60], test, seeds=2)


def _corrected(training, *others, seeds=4):
    known = (word for truth in training for word in known_words(truth))
    both = ((Example.of(*word), _cut_by_reader(*word)) for word in known)
    plain, cut = zip(*filter(all, both), strict=True)
    engine, fifth = shipped_model("frames").engine, len(plain) // 5
    ranked = np.argsort([-doubt_of(engine, e.skeleton, e.text).doubt for e in plain])

    def corrected(chosen):
        return [cut[i] if i in chosen else example for i, example in enumerate(plain)]

    def at_random(seed):
        return corrected(np.random.default_rng(seed).permutation(ranked)[:fifth])

    for title, words in (
        ("none", plain),
        ("all", cut),
        ("the most doubted fifth", corrected(ranked[:fifth])),
        ("a fifth at random", at_random),
    ):
        report(f"paper, {title} cut", (words, *others), PRESETS["paper"], seeds=seeds)
    for title, words in (("none", plain), ("all", cut)):
        report(f"default, {title} cut", (words, *others), PRESETS["default"], engine.model)


def _cut_by_reader(word, image):
    word = word.with_box(image.stroke_box())
    for aligned in shipped_engine().align(image, [word.text]):
        word = replace(word, letters=Letters(aligned.with_box(word.box).cuts, aligned.slant))
    return Example.of(word, image)


if __name__ == "__main__":
    parts = {"ladder": ladder, "synthetic": synthetic, "cuts": cuts, "page-cuts": page_cuts}
    for part in sys.argv[2:] or parts:
        parts[part](Path(sys.argv[1]).resolve())

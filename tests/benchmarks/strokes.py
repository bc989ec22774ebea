"""Accuracy and speed of the strokes engine, and the worth of its advice on cuts.

python -m tests.benchmarks.strokes DATA_FOLDER [trained] [shipped] [advice] [speed]
"""

import sys
import time
from pathlib import Path

import numpy as np

from hwr_studio.document.page import UNTUNED
from hwr_studio.engines.interface import ReadingOptions
from hwr_studio.engines.loading import Model
from hwr_studio.engines.strokes.advice import cuts_worth_a_look
from hwr_studio.engines.strokes.engine import StrokesEngine
from hwr_studio.engines.strokes.examples import Example
from hwr_studio.engines.strokes.settings import PRESETS
from hwr_studio.engines.strokes.stock import shipped_strokes
from hwr_studio.engines.strokes.training import Training
from hwr_studio.jobs.measuring.congedo_tables import SEEDS, Words
from hwr_studio.jobs.measuring.evaluate import evaluate
from hwr_studio.jobs.measuring.rank_tables import place_of_word
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.reading.recognise import Recogniser
from hwr_studio.jobs.sources.truth import read_truth
from hwr_studio.jobs.training.words import known_words
from hwr_studio.language.lexicon import read_lexicon
from tests.benchmarks.frames import words_a_second

DEFAULT = PRESETS["default"]


def known(path):
    return [pair for truth in read_truth(path) for pair in known_words(truth)]


def engine_from(examples, settings, seed=0, stock=None):
    list(training := Training(examples, ["word"], settings, seed, stock=stock))
    return StrokesEngine(training.model)


def first_and_ten(engine, words, lexicon):
    options = ReadingOptions(lexicon=lexicon)
    places = [place_of_word(engine, options, word.text, strokes) for word, strokes in words]
    return [100 * np.mean([p is not None and p < n for p in places]) for n in (1, 10)]


def trained(words):
    months, fifty = known(words / "months/train.tsv"), read_lexicon(words / "months/lexicon.txt")
    for preset, settings in PRESETS.items():
        test = Words(known(words / "months/test.tsv"), settings).automatic
        examples = [Example.of(*pair, settings) for pair in months]
        for count in (200, 1000):  # the first 200 are reference.tsv
            start = time.process_time()
            engines = [engine_from(examples[:count], settings, seed) for seed in SEEDS]
            seconds = (time.process_time() - start) / len(SEEDS)
            first, ten = np.mean([first_and_ten(engine, test, fifty) for engine in engines], 0)
            print(f"{preset}, {count} words, {seconds:.1f} s: first {first:.1f}, ten {ten:.1f}")


def shipped(words):
    engine = shipped_strokes()
    for name in ("one-writer", "months"):
        test = Words(known(words / name / "test.tsv"), DEFAULT).automatic
        lexicon = read_lexicon(words / name / "lexicon.txt")
        first, ten = first_and_ten(engine, test, lexicon)
        print(f"shipped, untrained, {name}: first {first:.1f}, ten {ten:.1f}")
    few = [Example.of(*pair, DEFAULT) for pair in known(words / "months/reference.tsv")[:60]]
    for title, stock in (("from nothing", None), ("from the shipped model", engine.model)):
        first, ten = first_and_ten(engine_from(few, DEFAULT, stock=stock), test, lexicon)
        print(f"60 words of months, {title}: first {first:.1f}, ten {ten:.1f}")


def advice(words):
    """How many words the simulated operator cuts anew, of those first advised and of all."""
    engine, test = shipped_strokes(), Words(known(words / "months/test.tsv"), DEFAULT)
    recut = np.array([word.tuning.stroke_cuts is not None for word, _ in test.corrected])
    given = (cuts_worth_a_look(engine.model, engine.weigh(s), w.text) for w, s in test.automatic)
    order = np.argsort([-each[0].weight if each else 0 for each in given], kind="stable")
    quarters = [f"{100 * recut[part].mean():.0f}%" for part in np.array_split(order, 4)]
    print(f"cut anew by the simulated operator: {100 * recut.mean():.0f}%; by quarter", *quarters)


def speed(words):
    """Words a second of processor time with a lexicon of 50, at best of three rounds."""
    options = ReadingOptions(lexicon=read_lexicon(words / "months/lexicon.txt"))
    reference, paper = known(words / "months/reference.tsv"), PRESETS["paper"]
    engines = {
        "shipped": shipped_strokes(),
        "paper": engine_from([Example.of(*pair, paper) for pair in reference], paper),
    }
    for name in ("one-writer", "months"):
        truths = read_truth(words / name / "test.tsv")[:124]
        images = [image for truth in truths for _, image in known_words(truth)]
        for title, engine in engines.items():
            reader = Recogniser(Model(engine), options)
            read = words_a_second(
                lambda image, e=engine: e.read_word(image, options, UNTUNED), images, 3
            )
            whole = words_a_second(
                lambda truth, r=reader: finish(evaluate(truth, r, "word")), truths, 3
            )
            print(f"{title}, {name}: {read:.0f} words/s; with opening the files, {whole:.0f}")


if __name__ == "__main__":
    parts = {"trained": trained, "shipped": shipped, "advice": advice, "speed": speed}
    for part in sys.argv[2:] or parts:
        parts[part](Path(sys.argv[1], "words").resolve())

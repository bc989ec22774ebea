"""Accuracy and speed of the frames engine, and the inspector's redraw.

python -m tests.benchmarks.frames DATA_FOLDER [words] [pages] [speed]
"""

import os
import random
import statistics
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

from hwr_studio.engines.interface import ReadingOptions
from hwr_studio.engines.loading import Model
from hwr_studio.engines.model_file import write_model
from hwr_studio.jobs.measuring.evaluate import evaluate
from hwr_studio.jobs.measuring.measures import Tally
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.reading.recognise import Recogniser
from hwr_studio.jobs.sources.truth import read_truth, truth_files
from hwr_studio.jobs.training.plan import Plan
from hwr_studio.jobs.training.run import Trainer
from hwr_studio.language.lexicon import Lexicon


def truths(path):
    return [truth for file in truth_files(path) for truth in read_truth(file)]


def trained(training, preset="default", seed=0, validation=(), engine="frames"):
    start, plan = time.perf_counter(), Plan(engine, seed=seed, preset=preset, hold_out=False)
    file = finish(Trainer(plan, print).run(training, validation)).file
    return file, time.perf_counter() - start


def measured(model, test, lexicon=None, unit="word"):
    """The figures, and the words read in a second, loading the images included."""
    recogniser, tally = Recogniser(Model.of(model), ReadingOptions(lexicon=lexicon)), Tally()
    finish(evaluate(test[0], recogniser, unit))  # builds the trie
    start = time.perf_counter()
    for truth in test:
        tally.include(finish(evaluate(truth, recogniser, unit)))
    return tally.percentages(), tally.possible["accuracy"] / (time.perf_counter() - start)


def words(data):
    training, validation, test = (
        truths(data / "words/one-writer" / f"{n}.tsv") for n in ("train", "valid", "test")
    )
    for preset, held in (("default", ()), ("paper", validation)):
        rates = [
            measured(trained(training, preset, seed, held)[0], test)[0]["accuracy"]
            for seed in range(4)
        ]
        print(
            f"one writer, {preset}: {statistics.mean(rates):.1f} ± {statistics.stdev(rates):.1f}%",
            rates,
        )


def pages(data):
    training, test = truths(data / "pages/washington-train"), truths(data / "pages/washington")
    lexicon = Lexicon(word.text for truth in training + test for _, word in truth.page.words())
    model, seconds = trained(training)
    print(f"washington, lexicon of {len(lexicon.words)}, trained in {seconds:.0f} s")
    for unit in ("word", "page"):
        print(f"  by {unit}:", measured(model, test, lexicon, unit)[0])


def speed(data):
    model, seconds = trained(truths(data / "words/one-writer/train.tsv"))
    print(f"training on one writer: {seconds:.0f} s")
    test, rng = truths(data / "words/one-writer/test.tsv"), random.Random(0)
    made_up = set(known := model.details["words"])
    while len(made_up) < 60_000:  # random words share fewer beginnings than real ones do
        made_up.add("".join(rng.choices(model.details["alphabet"][1:], k=rng.randint(4, 12))))
    for lexicon in (Lexicon(known), Lexicon(sorted(made_up))):
        print(f"lexicon of {len(lexicon.words)}: {measured(model, test, lexicon)[1]:.0f} words/s")
    inspector(model, truths(data / "pages/washington")[0].page)


def inspector(model, page):
    from PySide6.QtTest import QTest
    from PySide6.QtWidgets import QApplication

    from hwr_studio.gui.state.preferences import Preferences
    from hwr_studio.gui.window import MainWindow
    from tests.benchmarks.editing import report

    application = QApplication([])
    with tempfile.TemporaryDirectory() as folder:
        os.environ["HWR_STUDIO_HOME"] = folder
        write_model(Path(folder, "model.hwrm"), model)
        window = MainWindow(Preferences())
        window.resize(1920, 1080)
        window.show()
        window.files.open_paths([page.source.path])
        while not window.session.picture:
            QTest.qWait(10)
        window.choices.activate(Path(folder, "model.hwrm"))
        window.session.edit("", replace(page, source=window.session.page.source))
        window.workspace.inspector_dock.open()
        QTest.qWait(500)

        def next_word():
            window.words.step(1)
            window.workspace.inspector_dock.widget().refresh()
            application.processEvents()

        report("inspector", lambda: window, [next_word] * 60)
        window.close()


if __name__ == "__main__":
    for part in sys.argv[2:] or ["words", "pages", "speed"]:
        {"words": words, "pages": pages, "speed": speed}[part](Path(sys.argv[1]).resolve())

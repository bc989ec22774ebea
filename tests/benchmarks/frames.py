"""Accuracy and speed of the frames engine, and the inspector's redraw.

python -m tests.benchmarks.frames DATA_FOLDER [shipped] [pages] [strokes-pages] [speed] [inspector]
"""

import os
import sys
import tempfile
import time
from dataclasses import replace
from functools import partial
from pathlib import Path

from hwr_studio.document.page import DOUBTFUL_BELOW, UNTUNED
from hwr_studio.document.search import bare_words
from hwr_studio.engines.interface import ReadingOptions
from hwr_studio.engines.loading import SHIPPED_MODELS, Model, shipped_model
from hwr_studio.engines.model_file import read_model, write_model
from hwr_studio.jobs.measuring.evaluate import evaluate
from hwr_studio.jobs.measuring.measures import Tally
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.reading.recognise import Recogniser
from hwr_studio.jobs.sources.truth import read_truth, truth_files
from hwr_studio.jobs.training.plan import Plan
from hwr_studio.jobs.training.run import Trainer
from hwr_studio.jobs.training.words import known_words
from hwr_studio.language.lexicon import Lexicon, read_lexicon


def truths(path):
    return [truth for file in truth_files(path) for truth in read_truth(file)]


def trained(training, preset="default", seed=0, validation=(), engine="frames"):
    start, plan = time.process_time(), Plan(engine, seed=seed, preset=preset, hold_out=False)
    file = finish(Trainer(plan, print).run(training, validation)).file
    return file, time.process_time() - start


def tallied(model, test, lexicon=None, unit="word"):
    recogniser, tally = Recogniser(Model.of(model), ReadingOptions(lexicon=lexicon)), Tally()
    for truth in test:
        tally.include(finish(evaluate(truth, recogniser, unit)))
    return tally


def measured(model, test, lexicon=None, unit="word"):
    """The figures, and the words read in a second, loading the images included."""
    start, tally = time.process_time(), tallied(model, test, lexicon, unit)
    return tally.percentages(), tally.possible["accuracy"] / (time.process_time() - start)


def shipped(data):
    model = read_model(SHIPPED_MODELS["frames"])
    for name in ("one-writer", "months"):
        test, lexicon = (
            truths(data / "words" / name / "test.tsv"),
            data / "words" / name / "lexicon.txt",
        )
        print(name, tallied(model, test, read_lexicon(lexicon)).percentages())
    test = truths(data / "words/one-writer/test.tsv")
    print("one-writer, its own list", tallied(model, test).percentages())
    whole = read_lexicon(data / "words/one-writer/lexicon.txt").words
    doubted(model, test, Lexicon(whole[::2]))


def doubted(model, test, lexicon):
    """How many words are marked doubtful: of those outside the lexicon, and of those read right."""
    listed, outside, right = {tuple(bare_words(word)) for word in lexicon.words}, [], []
    recogniser = Recogniser(Model.of(model), ReadingOptions(lexicon=lexicon))
    for truth in test:
        judged = finish(evaluate(truth, recogniser, "word")).judged
        for (_, word), (confidence, is_right) in zip(truth.page.words(), judged, strict=True):
            if tuple(bare_words(word.text)) not in listed:
                outside.append(confidence < DOUBTFUL_BELOW)
            elif is_right:
                right.append(confidence < DOUBTFUL_BELOW)
    print(
        f"  doubtful: {sum(outside)} of {len(outside)} unlisted, {sum(right)} of {len(right)} right"
    )


def pages(data, engine="frames"):
    training, test = truths(data / "pages/washington-train"), truths(data / "pages/washington")
    lexicon = Lexicon(word.text for truth in training + test for _, word in truth.page.words())
    model, seconds = trained(training, engine=engine)
    print(f"washington, {engine}, lexicon of {len(lexicon.words)}, trained in {seconds:.0f} s")
    for unit in ("word", "page"):
        start = time.process_time()
        figures = tallied(model, test, lexicon, unit).percentages()
        print(f"  by {unit}, in {time.process_time() - start:.0f} s:", figures)
    doubted(model, test, Lexicon(model.details["words"]))


def speed(data):
    """Words a second of processor time, at best of five rounds."""
    engine = shipped_model("frames").engine
    fifty = read_lexicon(data / "words/months/lexicon.txt")
    for name in ("one-writer", "months"):
        test = truths(data / "words" / name / "test.tsv")[:124]
        images = [image for truth in test for _, image in known_words(truth)]
        recogniser = Recogniser(Model(engine), options := ReadingOptions(lexicon=fifty))
        from_files = words_a_second(
            lambda truth, r=recogniser: finish(evaluate(truth, r, "word")), test
        )
        read = words_a_second(partial(engine.read_word, options=options, tuning=UNTUNED), images)
        print(
            f"{name}, lexicon of 50: {read:.0f} words/s; with opening the files, {from_files:.0f}"
        )
    read = words_a_second(
        partial(engine.read_word, options=ReadingOptions(), tuning=UNTUNED), images[:20]
    )
    print(f"its own {len(engine.words)} words: {read:.0f} words/s")


def words_a_second(read, words, rounds=5):
    def seconds():
        start = time.process_time()
        for word in words:
            read(word)
        return time.process_time() - start

    return len(words) / min(seconds() for _ in range(rounds))


def inspector(data):
    from PySide6.QtTest import QTest
    from PySide6.QtWidgets import QApplication

    from hwr_studio.gui.state.preferences import Preferences
    from hwr_studio.gui.window import MainWindow
    from tests.benchmarks.editing import report

    model, page = read_model(SHIPPED_MODELS["frames"]), truths(data / "pages/washington")[0].page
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
    parts = {"shipped": shipped, "pages": pages, "speed": speed, "inspector": inspector}
    parts["strokes-pages"] = partial(pages, engine="strokes")
    for part in sys.argv[2:] or parts:
        parts[part](Path(sys.argv[1]).resolve())

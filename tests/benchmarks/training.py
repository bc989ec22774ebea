"""What fine-tuning gains, and what it costs the window.

python -m tests.benchmarks.training DATA_FOLDER [curve] [ten] [unlabelled] [months] [window]
"""

import os
import resource
import sys
import tempfile
import time
from pathlib import Path

from hwr_studio import api
from hwr_studio.cli.main import main
from hwr_studio.engines.model_file import read_model
from hwr_studio.jobs.reading.reader import Reader
from hwr_studio.jobs.sources.truth import truth_files
from hwr_studio.language.lexicon import read_lexicon
from tests.benchmarks.errors import measured
from tests.benchmarks.frames import measured as measured_words
from tests.benchmarks.frames import truths
from tests.benchmarks.reading import megabytes


def on_pages(data, out, runs):
    pages, test = truth_files(data / "pages/washington-train"), truths(data / "pages/washington")
    print("untrained, CER / WER:", measured(test, Reader(), "page"))
    for count, minutes in runs:
        api.train(pages[:count], out, minutes=minutes)
        print(f"{count} pages, {minutes} min:", measured(test, Reader(out), "page"), flush=True)


def unlabelled(data, out):
    flags = "--engine", "neural", "--unlabelled", "--minutes", "2", "--out", str(out)
    main(["train", str(data / "pages/washington-train"), *flags])
    print("no labels, 2 min:", measured(truths(data / "pages/washington"), Reader(out), "page"))


def months(data, out):
    folder = data / "words/months"
    api.train(folder / "train.tsv", out, minutes=3)
    for lexicon in (read_lexicon(folder / "lexicon.txt"), None):
        figures, _ = measured_words(read_model(out), truths(folder / "test.tsv"), lexicon)
        print("months, 3 min,", "50 words:" if lexicon else "no lexicon:", figures["accuracy"])


def window(data, out):
    from PySide6.QtTest import QTest
    from PySide6.QtWidgets import QApplication

    from hwr_studio.gui.state.preferences import Preferences
    from hwr_studio.gui.window import MainWindow

    os.environ["HWR_STUDIO_HOME"] = str(out.parent)
    application, shown = QApplication([]), MainWindow(Preferences())
    shown.resize(1920, 1080)
    shown.show()
    shown.files.open_paths([data / "pages/washington-train"])
    while shown.worker.busy or not shown.session.picture:
        QTest.qWait(10)
    shown.workspace.training_dock.open()
    QTest.qWait(1500)
    began = last = time.perf_counter()
    shown.trainer.panel.train.click()
    longest = keys = 0
    while last < began + 40:
        if last > began + 0.15 * keys:  # a fast typist
            keys += 1
            QTest.keyClick(shown.workspace.correction.field, "word\r"[keys % 5])
        application.processEvents()
        time.sleep(0.002)
        longest, last = max(longest, time.perf_counter() - last), time.perf_counter()
    assert shown.trainer.panel.curves.points["loss"]
    shown.trainer.panel.cancel.click()
    while shown.training.running:
        QTest.qWait(1)
    print(f"longest stall {1000 * longest:.0f} ms, Cancel {time.perf_counter() - last:.2f} s")
    for name, who in (("window", resource.RUSAGE_SELF), ("training", resource.RUSAGE_CHILDREN)):
        print(f"{name}: {megabytes(resource.getrusage(who)):.0f} MB at peak")
    shown.close()


PARTS = {
    "window": window,
    "curve": lambda *paths: on_pages(*paths, [(1, 2), (2, 2), (4, 2), (8, 2)]),
    "ten": lambda *paths: on_pages(*paths, [(8, 10)]),
    "unlabelled": unlabelled,
    "months": months,
}

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        for part in sys.argv[2:] or PARTS:
            PARTS[part](Path(sys.argv[1]).resolve(), Path(folder, "model.hwrm"))

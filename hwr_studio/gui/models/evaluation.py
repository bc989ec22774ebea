"""The evaluation view: one model's errors on known text, or two models' side by side."""

import html
from collections import Counter
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QTextDocument
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QFileDialog,
    QProgressBar,
    QSplitter,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)
from rapidfuzz.distance import Levenshtein

from hwr_studio.errors import StudioError
from hwr_studio.gui.state.choices import Choices
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.state.worker import Task, Worker
from hwr_studio.gui.widgets.buttons import button, row
from hwr_studio.gui.widgets.labels import plain_label
from hwr_studio.gui.widgets.page_picture import to_image
from hwr_studio.gui.widgets.tables import Table
from hwr_studio.gui.widgets.theme import colour
from hwr_studio.jobs.measuring.comparison import Comparison, WorstLine, compare
from hwr_studio.jobs.measuring.measures import Tally
from hwr_studio.jobs.progress import Job
from hwr_studio.jobs.reading.reader import Reader
from hwr_studio.jobs.sources.truth import read_truth, truth_files
from hwr_studio.jobs.training.material import split

_SOURCES = ("All confirmed text", "Lines held out of training", "A folder of known text…")
_NOTES = (
    "A model looks better than it is on lines that it learnt from.",
    "About one confirmed line in ten, which training in this window never learns from.",
    "PAGE, ALTO, lists or projects.",
)
_CONFUSIONS = 40
_LETTERS = "AB"


def _job(path: Path, held_out: bool, readers: list[Reader]) -> Job[Comparison]:
    truths = [truth for file in truth_files(path) for truth in read_truth(file)]
    if not (truths := split(truths)[1] if held_out else truths):
        raise StudioError("There are too few confirmed lines for any to be held out.")
    return (yield from compare(truths, readers))


def _differences(truth: str, read: str) -> str:
    """What is wrong is struck out, and what is missing is underlined."""
    wrong, right, parts = colour("wrong").name(), colour("done").name(), []
    for step in Levenshtein.opcodes(truth, read):
        true = html.escape(truth[step.src_start : step.src_end])
        seen = html.escape(read[step.dest_start : step.dest_end])
        marked = f"<s style='color:{wrong}'>{seen}</s><b><u style='color:{right}'>{true}</u></b>"
        parts.append(seen if step.tag == "equal" else marked)
    return "".join(parts)


def _named(character: str) -> str:
    return {"": "(none)", " ": "(space)"}.get(character, character)


class EvaluationDialog(QDialog):
    def __init__(self, parent: QWidget, session: Session, choices: Choices) -> None:
        super().__init__(parent)
        self._session, self._choices, self.worker = session, choices, Worker()
        self.setWindowTitle("Evaluate")
        self.resize(min(1200, parent.width()), min(680, parent.height()))
        self._entries = choices.library.entries()
        self.first, self.second, self.source = QComboBox(), QComboBox(), QComboBox()
        self.first.addItems([entry.name for entry in self._entries])
        self.second.addItems([*(entry.name for entry in self._entries), "(none)"])
        paths = [entry.path for entry in self._entries]
        active = paths.index(choices.model) if choices.model in paths else 0
        self.first.setCurrentIndex(active)
        self.second.setCurrentIndex(0 if active else len(paths))
        self.source.addItems(_SOURCES)
        self.source.setCurrentIndex(1 if active else 0)
        for box, name in (
            (self.first, "Model A"),
            (self.second, "Model B"),
            (self.source, "Truth"),
        ):
            box.setAccessibleName(name)
        self.run, self.note = button("&Evaluate", self._start), plain_label(muted=True, wrap=True)
        self.progress = QProgressBar(maximum=1000)
        self.progress.hide()
        self.pages, self.confusions = (
            Table("Errors by page", ["Page", "CER", "WER"]),
            Table("Confusions", ["True", "Read as", "Times"], 1),
        )
        self.lines = QTextBrowser(openLinks=False)
        self.lines.setPlaceholderText("The worst lines will be shown here.")
        self.lines.setAccessibleName("The worst lines")
        self._lay_out()
        self.worker.progressed.connect(lambda _, share: self.progress.setValue(round(1000 * share)))
        self.worker.failed.connect(self.note.setText)
        self.worker.idle.connect(lambda: self._show_running(False))
        self.finished.connect(self.worker.dismiss)
        session.closing.connect(self.reject)

    def _start(self) -> None:
        path, source = self._session.project.store.path, self.source.currentIndex()
        if source == 2:
            if not (name := QFileDialog.getExistingDirectory(self, "A Folder of Known Text")):
                return
            path = Path(name)
        chosen = (box.currentIndex() for box in (self.first, self.second))
        models = [self._entries[i].path for i in chosen if i < len(self._entries)]
        readers = [replace(self._choices.reader(), model=model) for model in models]
        self.note.setText(_NOTES[source])
        self._show_running(True)
        self.worker.submit([Task("", lambda: _job(path, source == 1, readers), self._display)])

    def _show_running(self, running: bool) -> None:
        self.run.setEnabled(not running)
        self.progress.setVisible(running)

    def _display(self, result: Comparison) -> None:
        def figures(tallies: list[Tally]) -> list[str]:
            found = [tally.percentages() for tally in tallies]
            return [f"{each.get(key, 0):.1f}" for key in ("cer", "wer") for each in found]

        letters = _LETTERS[: len(result.totals)]
        self.pages.set_headings(["Page", *(f"{m} {a}" for m in ("CER", "WER") for a in letters)])
        by_page = [[page.title, *figures(tallies)] for page, tallies in result.by_page.items()]
        self.pages.fill([["All, in percent", *figures(result.totals)], *by_page])
        counts = result.confusions()
        self.confusions.set_headings(["True", "Read as", *(f"Times {a}" for a in letters)])
        self.confusions.fill(
            [*map(_named, pair), *(str(count[pair]) for count in counts)]
            for pair, _ in sum(counts, Counter[tuple[str, str]]()).most_common(_CONFUSIONS)
        )
        self.lines.clear()
        blocks = [self._line(number, line) for number, line in enumerate(result.worst)]
        self.lines.setHtml("".join(blocks) or "No line has an error.")
        if result.errors:
            self.note.setText(f"Left out {len(result.errors)}, such as {result.errors[0]}")

    def _line(self, number: int, line: WorstLine) -> str:
        image, name = to_image(line.picture), f"line:{number}"
        self.lines.document().addResource(
            QTextDocument.ResourceType.ImageResource, QUrl(name), image
        )
        zoom = min((self.lines.viewport().width() - 40) / image.width(), 60 / image.height())
        rows = [
            f"<b>{a}</b>  {_differences(line.truth, read)}"
            for a, read in zip(_LETTERS, line.readings, strict=False)
        ]
        return (
            f"<p style='white-space:pre-wrap'><small>{html.escape(line.title)}</small><br>"
            f"<img src='{name}' width={round(zoom * image.width())}><br>{'<br>'.join(rows)}</p>"
        )

    def _lay_out(self) -> None:
        left = QSplitter(childrenCollapsible=False)
        left.setOrientation(Qt.Orientation.Vertical)
        left.addWidget(self.pages)
        left.addWidget(self.confusions)
        sides = QSplitter(childrenCollapsible=False)
        sides.addWidget(left)
        sides.addWidget(self.lines)
        sides.setSizes([420, 700])
        layout = QVBoxLayout(self)
        models = plain_label("A"), self.first, plain_label("B"), self.second
        layout.addLayout(row(*models, plain_label("on"), self.source, self.run, None))
        layout.addWidget(sides, 1)
        bottom = row(self.note, self.progress, button("Close", self.reject))
        bottom.setStretchFactor(self.note, 1)
        layout.addLayout(bottom)

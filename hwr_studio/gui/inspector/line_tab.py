"""The inspector's tab for the neural engine's work on the selected word's line."""

from PySide6.QtWidgets import QVBoxLayout, QWidget

from hwr_studio.document.page import Line, Page, Place
from hwr_studio.engines.neural.evidence import LineEvidence
from hwr_studio.gui.inspector.enlarged import Enlarger
from hwr_studio.gui.inspector.line_view import LineView
from hwr_studio.gui.state.worker import Task, Worker
from hwr_studio.gui.widgets.labels import plain_label
from hwr_studio.gui.widgets.page_picture import PagePicture
from hwr_studio.jobs.inspecting.line import LineInspector
from hwr_studio.jobs.reading.recognise import Recogniser
from hwr_studio.wording import counted

_KEY = "Blue is the network's likeliest letter, red a rival."
_AFRESH = "The line is read afresh, and differs from the page's first reading."


class LineTab(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.worker, self.view = Worker(), LineView()
        self.caption = plain_label(muted=True, wrap=True)
        self._wanted: object = None
        self._inspector: tuple[object, LineInspector] | None = None
        self._guide = self._text = ""
        self.worker.failed.connect(self.caption.setText)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.view, 1)
        column.addWidget(self.caption)
        self.enlarger = Enlarger(self.view, lambda: column.insertWidget(0, self.view, 1))

    def display(
        self,
        picture: PagePicture,
        page: Page,
        place: Place,
        level: tuple[PagePicture, Line],
        recogniser: Recogniser,
    ) -> None:
        """``level`` is the word's line, and the picture on which it is level."""
        turned, line = level
        self.view.current = line.words[place.word].box
        self.view.update()
        whole = picture, page.read_by, page.language, recogniser.model, recogniser.options
        if not self._inspector or self._inspector[0] != whole:
            self._inspector = whole, LineInspector(picture.pixels, page, recogniser)
        wanted = whole, [word.box for word in line.words]
        if wanted == self._wanted:
            return
        self._wanted, last = wanted, page.lines[place.line - 1]
        self._guide = "lexicon" if recogniser.options.lexicon else "language model"
        self._text = " ".join(word.proposed for word in line.words)
        before = last.text if place.line and last.home == line.home else ""
        self.worker.cancel()
        self.view.display(None)
        self.caption.setText("Looking at the line…")
        job = self._inspector[1].inspect(turned.pixels, line, before)
        self.worker.submit([Task("Looking", lambda: job, self._show)])

    def forget(self) -> None:
        self.worker.stop()
        self._wanted = self._inspector = None

    def _show(self, evidence: LineEvidence) -> None:
        self.view.display(evidence)
        if not evidence.stretches:
            self.caption.setText("The network sees no writing in this line.")
            return
        changed = sum(stretch.changed for stretch in evidence.stretches)
        what = f"{counted(changed, 'word')}, tinted" if changed else "nothing"
        same = " ".join(stretch.word.text for stretch in evidence.stretches) == self._text
        self.caption.setText(f"{_KEY} The {self._guide} changed {what}. {'' if same else _AFRESH}")

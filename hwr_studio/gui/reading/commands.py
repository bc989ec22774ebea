"""Recognise pages, read boxes again and align transcripts, all in the worker."""

from collections.abc import Callable, Hashable
from dataclasses import replace
from functools import partial
from typing import TypeVar

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from hwr_studio.document.error_estimate import beyond_the_model, trouble_with
from hwr_studio.document.page import Line, Page, Word
from hwr_studio.document.proposals import accept_line, accept_page, accept_words
from hwr_studio.engines.loading import PAPERS_MODELS
from hwr_studio.gui.reading.lexicon_dialog import LexiconDialog
from hwr_studio.gui.reading.transcript_dialog import TranscriptDialog
from hwr_studio.gui.state.choices import Choices
from hwr_studio.gui.state.preferences import Preferences
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.state.worker import Task, Worker
from hwr_studio.gui.widgets.dialogs import show_dialog
from hwr_studio.imaging.colour import to_grey
from hwr_studio.imaging.scans import load_page
from hwr_studio.jobs.progress import Job
from hwr_studio.jobs.reading.align import Alignment, align_transcript
from hwr_studio.jobs.reading.copy_sheets import label_sheet
from hwr_studio.jobs.reading.recognise import Recogniser
from hwr_studio.templates.removal import load_writing
from hwr_studio.wording import counted

Result = TypeVar("Result")

_LEFT_OUT_SHOWN = 30  # words
_ADVICE = (
    "Check that the page is upright, and try another choice in Recognise › Script. If that does "
    "not help, type or correct two pages and press Train."
)


class ReadingCommands(QObject):
    page_read = Signal()  # the page on show has just got its first text
    noticed = Signal(str)
    previewed = Signal(int, str)  # a page, and the next line of its reading; empty as that begins

    def __init__(
        self,
        window: QWidget,
        session: Session,
        worker: Worker,
        choices: Choices,
        preferences: Preferences,
    ) -> None:
        super().__init__()
        self._preferences = preferences
        self._window, self._session = window, session
        self._worker, self._choices = worker, choices

    def recognise(self) -> None:
        if self._session.page_id is not None:
            self._worker.submit(
                [self._page_task(self._session.page_id, "Recognise", None)], first=True
            )

    def recognise_all(self) -> None:
        """Read the pages not yet read or, if there are none, all that are not wholly confirmed."""
        summaries, order = self._session.project.store.summaries, self._session.project.order
        if pages := [i for i in order if not summaries[i].bare.recognised]:
            self._read_pages(pages, "Recognise All")
        else:
            self.read_unconfirmed()

    def read_unconfirmed(self) -> None:
        summaries, order = self._session.project.store.summaries, self._session.project.order
        pages = [i for i in order if summaries[i].confirmed < max(summaries[i].words, 1)]
        self._read_pages(pages, "Read all again")

    def _read_pages(self, pages: list[int], label: str) -> None:
        group = object()
        self._worker.submit([self._page_task(page_id, label, group) for page_id in pages])

    def reread(self, group: Hashable = None, label: str = "Read again") -> None:
        """Read the selected words in their boxes; a line selected whole is cut into words anew."""
        session = self._session
        assert session.page
        whole, parts = [], []
        for index in sorted({place.line for place in session.selection}):
            line = session.page.lines[index]
            words = tuple(line.words[p.word] for p in sorted(session.selection) if p.line == index)
            if words == line.words and (len(words) > 1 or (line.drawn and not words[0].readings)):
                whole.append(line)
            parts.append(words)
        chosen = {word.box for words in parts for word in words}
        self._read_boxes(whole, lambda word: word.box in chosen, label, group)

    def reread_word(self, group: Hashable, label: str) -> None:
        if current := self._session.word:
            self._read_boxes([], lambda word: word.box == current.box, label, group)

    def _read_boxes(
        self, whole: list[Line], wanted: Callable[[Word], bool], label: str, group: Hashable
    ) -> None:
        def read(page: Page, recogniser: Recogniser) -> Job[tuple[list[Line], list[Word]]]:
            grey = load_writing(page)
            lines = yield from recogniser.for_page(page).read_boxes(grey, whole, "line", page)
            return lines, (yield from recogniser.read_words(grey, page, wanted))

        def accept(page: Page, result: tuple[list[Line], list[Word]]) -> Page:
            for asked, line in zip(whole, result[0], strict=True):
                page = accept_line(page, asked, line)
            fresh = {word.box for line in result[0] for word in line.words}
            placed = {word.box for _, word in page.words() if word.placed_by_hand}
            return accept_words(page, (w for w in result[1] if w.box not in fresh - placed))

        assert self._session.page_id is not None
        self._worker.submit(
            [self.task(self._session.page_id, label, read, accept, group)], first=True
        )

    def use_engine(self, name: str) -> None:
        """Its shipped model, unless a model of that engine is in use already."""
        choices, model = self._choices, PAPERS_MODELS.get(name)
        if choices.active.engine == name:
            choices.changed.emit()  # or its entry in the menu would lose its tick
        elif choices.activate(model):
            advice = " It reads best with a list of words: Recognise › Lexicon." * bool(model)
            self._session.told.emit(f"Press Recognise (F5) to read with it.{advice}")

    def edit_lexicon(self) -> None:
        show_dialog(LexiconDialog(self._window, self._choices))

    def ask_for_transcript(self) -> None:
        page, page_id = self._session.page, self._session.page_id
        assert page and page_id is not None
        dialog = TranscriptDialog(self._window, page.source.path.parent)
        dialog.accepted.connect(lambda: self.align(page_id, dialog.text.toPlainText()))
        show_dialog(dialog)

    def align(self, page_id: int, transcript: str) -> None:
        def accept(page: Page, alignment: Alignment) -> Page:
            words = [word for placed in alignment.lines for word in placed.words]
            doubtful = sum(word.flagged for word in words)
            message = f"Attached {counted(len(words), 'word')} to {page.source.title}."
            if doubtful:
                message += f" F8 goes to the poor matches ({doubtful})."
            if left := alignment.left_out:
                more = " …" if len(left) > _LEFT_OUT_SHOWN else ""
                message += f" No ink was found for {counted(len(left), 'word')}: "
                message += " ".join(left[:_LEFT_OUT_SHOWN]) + more
            self.noticed.emit(message)
            return alignment.applied_to(page)

        def read(page: Page, recogniser: Recogniser) -> Job[Alignment]:
            return align_transcript(page, transcript, recogniser)

        self._worker.submit(
            [self.task(page_id, "Align transcript", read, accept, None)], first=True
        )

    def _page_task(self, page_id: int, label: str, group: Hashable) -> Task:
        sheets = self._preferences.copy_sheets()

        def read(page: Page, recogniser: Recogniser) -> Job[tuple[Page, list[Word]]]:
            picture = load_page(page)
            grey = to_grey(picture)
            if not page.lines and (labelled := label_sheet(grey, page, sheets)):
                return labelled, []
            preview = partial(self.previewed.emit, page_id)
            preview("")
            telling = replace(recogniser, options=replace(recogniser.options, preview=preview))
            proposed = yield from telling.read_picture(picture, page)
            placed = recogniser.read_words(grey, page, lambda word: word.placed_by_hand)
            return proposed, (yield from placed)

        def accept(page: Page, result: tuple[Page, list[Word]]) -> Page:
            if beyond_the_model(result[0]):
                self.noticed.emit(f"{page.source.title}: {trouble_with(result[0])}. {_ADVICE}")
            return accept_words(accept_page(page, result[0]), result[1])

        return self.task(page_id, label, read, accept, group)

    def task(
        self,
        page_id: int,
        label: str,
        read: Callable[[Page, Recogniser], Job[Result]],
        accept: Callable[[Page, Result], Page],
        group: Hashable,
    ) -> Task:
        """A task that reads a snapshot, and takes its result into the page as it is by then."""
        session, project = self._session, self._session.project

        def job(page: Page, load: Callable[[], Recogniser]) -> Job[Result]:
            return (yield from read(page, load()))

        def begin() -> Job[Result] | None:
            if page_id not in project.store.summaries:
                return None
            return job(project.page(page_id), self._choices.loader())

        def end(result: Result) -> None:
            if page_id in project.store.summaries:
                page = project.page(page_id)
                with session.taking_proposal():
                    project.edit(label, {page_id: accept(page, result)}, group)
                if page_id == session.page_id and not page.lines:
                    self.page_read.emit()

        return Task(f"Reading {project.store.summaries[page_id].bare.source.title}", begin, end)

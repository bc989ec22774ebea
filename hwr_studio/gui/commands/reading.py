"""Recognise pages, read boxes again and align transcripts, all in the worker."""

from collections.abc import Callable, Hashable
from functools import cache
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QFileDialog, QWidget

from hwr_studio.document.page import Line, Page
from hwr_studio.document.proposals import accept_line, accept_page, accept_words
from hwr_studio.engines.interface import ReadingOptions
from hwr_studio.engines.loading import load_engine
from hwr_studio.gui.dialogs.transcript import TranscriptDialog
from hwr_studio.gui.labels import counted
from hwr_studio.gui.preferences import Preferences
from hwr_studio.gui.session import Session
from hwr_studio.gui.worker import Task, Worker
from hwr_studio.imaging.scans import load_page, to_grey
from hwr_studio.jobs.align import Alignment, align_transcript
from hwr_studio.jobs.progress import Job
from hwr_studio.jobs.recognise import Recogniser
from hwr_studio.language.lexicon import read_lexicon

Result = TypeVar("Result")

_shipped_engine = cache(load_engine)
_LEFT_OUT_SHOWN = 30  # words


class ReadingCommands(QObject):
    options_changed = Signal()
    page_read = Signal()  # the page on show has just got its first text
    noticed = Signal(str)

    def __init__(
        self, window: QWidget, session: Session, worker: Worker, preferences: Preferences
    ) -> None:
        super().__init__()
        self._window, self._session, self._worker, self._preferences = (
            window,
            session,
            worker,
            preferences,
        )

    @property
    def language(self) -> str:
        """The project's language, or for a new project the one last chosen."""
        return str(
            self._session.project.store.settings.get("language")
            or self._preferences.get("language", "en")
        )

    @property
    def lexicon(self) -> Path | None:
        name = self._session.project.store.settings.get("lexicon")
        return Path(name) if name else None

    def has_language(self, code: str) -> bool:
        return self.language == code

    def set_language(self, code: str) -> None:
        self._preferences.set("language", code)
        self._session.attempt(lambda: self._session.project.store.set_settings(language=code))
        self.options_changed.emit()

    def choose_lexicon(self) -> None:
        name, _ = QFileDialog.getOpenFileName(
            self._window, "Use a Lexicon", "", "Word lists (*.txt);;All files (*)"
        )
        if name:
            self.set_lexicon(Path(name))

    def set_lexicon(self, path: Path | None) -> None:
        def store() -> None:
            size = len(read_lexicon(path).words) if path else 0
            self._session.project.store.set_settings(lexicon=str(path) if path else None)
            self._session.told.emit(
                f"Readings are now limited to {counted(size, 'word')}."
                if path
                else "Any word may be read."
            )

        self._session.attempt(store)
        self.options_changed.emit()

    def recognise(self) -> None:
        if self._session.page_id is not None:
            self._worker.submit(
                [self._page_task(self._session.page_id, "Recognise", None)], first=True
            )

    def recognise_all(self) -> None:
        """Read the pages not yet read or, if there are none, all that are not wholly confirmed."""
        summaries, order = self._session.project.store.summaries, self._session.project.order
        pages = [i for i in order if not summaries[i].bare.recognised]
        pages = pages or [i for i in order if summaries[i].confirmed < max(summaries[i].words, 1)]
        group = object()
        self._worker.submit([self._page_task(page_id, "Recognise All", group) for page_id in pages])

    def reread(self, group: Hashable = None, label: str = "Read again") -> None:
        """Read the selected words in their boxes; a line selected whole is cut into words anew."""
        session = self._session
        assert session.page and session.page_id is not None
        whole, parts = [], []
        for index in sorted({place.line for place in session.selection}):
            line = session.page.lines[index]
            words = tuple(line.words[p.word] for p in sorted(session.selection) if p.line == index)
            if words == line.words and (len(words) > 1 or (line.drawn and not words[0].readings)):
                whole.append(line)
            else:
                parts.append(Line(words))

        def read(page: Page, recogniser: Recogniser) -> Job[tuple[list[Line], list[Line]]]:
            grey = to_grey(load_page(page))
            lines = yield from recogniser.read_boxes(grey, whole, "line")
            return lines, (yield from recogniser.read_boxes(grey, parts, "word"))

        def accept(page: Page, result: tuple[list[Line], list[Line]]) -> Page:
            for asked, line in zip(whole, result[0], strict=True):
                page = accept_line(page, asked, line)
            return accept_words(page, (word for line in result[1] for word in line.words))

        self._worker.submit([self._task(session.page_id, label, read, accept, group)], first=True)

    def ask_for_transcript(self) -> None:
        page, page_id = self._session.page, self._session.page_id
        assert page and page_id is not None
        dialog = TranscriptDialog(self._window, page.source.path.parent)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.accepted.connect(lambda: self.align(page_id, dialog.text.toPlainText()))
        dialog.open()

    def align(self, page_id: int, transcript: str) -> None:
        def accept(page: Page, alignment: Alignment) -> Page:
            words = [word for _, found in alignment.lines for word in found]
            doubtful = sum(word.flagged for word in words)
            message = f"Attached {counted(len(words), 'word')}, {doubtful} doubtfully (F8)."
            if left := alignment.left_out:
                more = " …" if len(left) > _LEFT_OUT_SHOWN else ""
                message += f" No ink was found for {counted(len(left), 'word')}: "
                message += " ".join(left[:_LEFT_OUT_SHOWN]) + more
            self.noticed.emit(message)
            return alignment.applied_to(page)

        def read(page: Page, recogniser: Recogniser) -> Job[Alignment]:
            return align_transcript(page, transcript, recogniser)

        self._worker.submit(
            [self._task(page_id, "Align transcript", read, accept, None)], first=True
        )

    def _page_task(self, page_id: int, label: str, group: Hashable) -> Task:
        def read(page: Page, recogniser: Recogniser) -> Job[Page]:
            return recogniser.read_picture(to_grey(load_page(page)), page)

        return self._task(page_id, label, read, accept_page, group)

    def _task(
        self,
        page_id: int,
        label: str,
        read: Callable[[Page, Recogniser], Job[Result]],
        accept: Callable[[Page, Result], Page],
        group: Hashable,
    ) -> Task:
        """A task that reads a snapshot, and takes its result into the page as it is by then."""
        session, project = self._session, self._session.project
        language, lexicon = self.language, self.lexicon

        def job(page: Page) -> Job[Result]:
            options = ReadingOptions(language, read_lexicon(lexicon) if lexicon else None)
            return (yield from read(page, Recogniser(_shipped_engine(), options)))

        def begin() -> Job[Result] | None:
            return job(project.page(page_id)) if page_id in project.store.summaries else None

        def end(result: Result) -> None:
            if page_id in project.store.summaries:
                page = project.page(page_id)
                project.edit(label, {page_id: accept(page, result)}, group)
                if page_id == session.page_id and not page.lines:
                    self.page_read.emit()

        return Task(f"Reading {project.store.summaries[page_id].bare.source.title}", begin, end)

"""Copy, save and export text, and extract the images of words."""

from functools import partial
from pathlib import Path

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from hwr_studio.files import write_atomically
from hwr_studio.formats.writers import FORMATS, Format, OutputNames
from hwr_studio.gui.preferences import Preferences
from hwr_studio.gui.session import Session
from hwr_studio.gui.worker import Task, Worker
from hwr_studio.jobs import export
from hwr_studio.jobs.progress import Job
from hwr_studio.wording import counted

Button = QMessageBox.StandardButton


class OutputCommands:
    def __init__(
        self, window: QWidget, session: Session, worker: Worker, preferences: Preferences
    ) -> None:
        self._window, self._session, self._worker, self._preferences = (
            window,
            session,
            worker,
            preferences,
        )

    def copy_text(self) -> None:
        if self._session.page:
            QGuiApplication.clipboard().setText(self._session.page.text)
            self._session.told.emit("Copied the text of this page.")

    def save_text(self) -> None:
        page = self._session.page
        if not page:
            return
        suggestion = Path(
            self._preferences.get("output", "") or Path.home(), f"{page.source.stem}.txt"
        )
        name, _ = QFileDialog.getSaveFileName(
            self._window, "Save the Text of This Page", str(suggestion), "Text (*.txt)"
        )
        if name and self._session.attempt(
            lambda: write_atomically(Path(name), FORMATS["txt"].write(page))
        ):
            self._preferences.set("output", str(Path(name).parent))
            self._session.told.emit(f"Saved {name}")

    def export(self, form: Format) -> None:
        if not (folder := self._choose_folder(f"Export {form.title} to a Folder")):
            return
        targets, project, written = (
            self._targets(folder, form.suffix),
            self._session.project,
            list[None](),
        )
        if not self._may_replace(list(targets.values())):
            return

        def begin(page_id: int) -> Job[None] | None:
            if page_id not in project.store.summaries:
                return None
            return export.export_page(project.page(page_id), form, targets[page_id])

        def report() -> None:
            self._session.told.emit(f"Exported {counted(len(written), 'page')} to {folder}")

        tasks = [Task("Exporting", partial(begin, page_id), written.append) for page_id in targets]
        self._worker.submit([*tasks, Task("Exporting", report)])

    def extract_words(self) -> None:
        if not (folder := self._choose_folder("Extract Words to a Folder")):
            return
        stems, project, rows = (
            self._targets(folder, ""),
            self._session.project,
            list[export.Extracted](),
        )
        if not self._may_replace(
            [folder / export.CONFIRMED_LIST, folder / export.UNCONFIRMED_LIST]
        ):
            return

        def begin(page_id: int) -> Job[list[export.Extracted]] | None:
            summary = project.store.summaries.get(page_id)
            return (
                export.extract_words(project.page(page_id), stems[page_id])
                if summary and summary.words
                else None
            )

        def report() -> None:
            export.write_word_lists(folder, rows)
            confirmed = sum(row[2] for row in rows)
            self._session.told.emit(
                f"Extracted {counted(len(rows), 'word')}: "
                f"{confirmed} confirmed in {export.CONFIRMED_LIST}, "
                f"{len(rows) - confirmed} in {export.UNCONFIRMED_LIST}."
            )

        tasks = [
            Task("Extracting words", partial(begin, page_id), rows.extend) for page_id in stems
        ]
        self._worker.submit([*tasks, Task("Extracting words", report)])

    def _choose_folder(self, title: str) -> Path | None:
        name = QFileDialog.getExistingDirectory(
            self._window, title, self._preferences.get("output", "")
        )
        if name:
            self._preferences.set("output", name)
        return Path(name) if name else None

    def _targets(self, folder: Path, suffix: str) -> dict[int, Path]:
        store, names = self._session.project.store, OutputNames(folder)
        return {i: names.claim(store.summaries[i].bare.source, suffix) for i in store.order}

    def _may_replace(self, targets: list[Path]) -> bool:
        count = sum(target.exists() for target in targets)
        question = f"This would replace {counted(count, 'file')} in that folder. Go on?"
        return (
            not count
            or QMessageBox.question(
                self._window, "Replace Files", question, Button.Yes | Button.No, Button.No
            )
            == Button.Yes
        )

"""Copy, save and export text, and extract the images of words."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QFileDialog, QWidget

from hwr_studio import zips
from hwr_studio.files import identity
from hwr_studio.formats.writers import FORMATS, USUAL, Format, OutputNames, Settings
from hwr_studio.gui.files.export_dialog import ExportDialog
from hwr_studio.gui.state.preferences import Preferences
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.state.worker import Task, Worker
from hwr_studio.gui.widgets.dialogs import show_dialog
from hwr_studio.gui.widgets.labels import agreed
from hwr_studio.jobs import export
from hwr_studio.jobs.progress import Job
from hwr_studio.wording import counted


class OutputCommands:
    def __init__(
        self,
        window: QWidget,
        session: Session,
        worker: Worker,
        preferences: Preferences,
        selected: Callable[[], list[int]],
    ) -> None:
        self._window, self._session, self._worker = window, session, worker
        self._preferences, self._selected = preferences, selected

    def copy_text(self) -> None:
        if self._session.page:
            QGuiApplication.clipboard().setText(self._session.page.text)
            self._session.told.emit("Copied the text of this page.")

    def save_text(self) -> None:
        if self._session.page_id is not None:
            self.export_as_one(FORMATS["txt"], [self._session.page_id])

    def ask_to_export(self) -> None:
        order, selected = list(self._session.project.order), self._selected()
        page, last = self._session.page, self._preferences.get("format", "")
        if not last and page and any(region.table or region.field for region in page.regions):
            last = "xlsx"
        dialog = ExportDialog(self._window, last, len(selected), len(order))
        dialog.separator.setCurrentText(self._preferences.get("separator", ""))

        def go_on() -> None:
            self._preferences.set("format", dialog.name)
            self._preferences.set("separator", dialog.separator.currentText())
            joined = dialog.form.whole or (dialog.form.joins and dialog.one_file.isChecked())
            pages = selected if dialog.selected.isChecked() else order
            (self.export_as_one if joined else self.export)(dialog.form, pages, dialog.settings)

        dialog.accepted.connect(go_on)
        show_dialog(dialog)

    def export_as_one(self, form: Format, pages: list[int], settings: Settings = USUAL) -> None:
        project = self._session.project
        source = project.store.summaries[pages[0]].bare.source
        stem = source.stem if len(pages) == 1 else source.path.parent.name or "pages"
        suffix = "" if form.stem else form.suffix  # its file is in a folder that the user names
        suggestion = Path(self._last_folder(), stem + (suffix or " edition"))
        kind = f"{form.title} (*{suffix})"
        if not (
            name := QFileDialog.getSaveFileName(self._window, "Save As", str(suggestion), kind)[0]
        ):
            return
        typed = Path(name).suffix.lower()  # which in "Letters vol.2" is no extension
        named = typed == form.suffix or (typed[1:].isalpha() and not form.binary)
        target = Path(name if named else name + form.suffix)
        target = Path(name, form.stem + form.suffix) if form.stem else target
        if identity(target) in {identity(zips.container(scan) or scan) for scan in self._scans()}:
            self._session.failed.emit(f"{target}: that is one of the scans; choose another name")
            return
        if str(target) != str(Path(name)) and not self._may_replace([target]):
            return
        self._preferences.set("output", str(target.parent))

        def begin() -> Job[None]:
            present = [i for i in pages if i in project.store.summaries]
            return export.export_project(project.store.path, present, form, target, settings)

        def report(_: None) -> None:
            self._session.told.emit(f"Saved {target}")

        self._worker.submit([Task("Exporting", begin, report)])

    def export(self, form: Format, pages: list[int], settings: Settings = USUAL) -> None:
        """Each page to a file of its own."""
        if not (folder := self._choose_folder(f"Export {form.title} to a Folder")):
            return
        project, written = self._session.project, list[None]()
        targets = {i: path for i, path in self._targets(folder, form.suffix).items() if i in pages}
        if not self._may_replace(list(targets.values())):
            return

        def begin(page_id: int) -> Job[None] | None:
            if page_id not in project.store.summaries:
                return None
            page = export.for_export(project.page(page_id), form)
            return export.export_pages([page], form, targets[page_id], settings)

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
        name = QFileDialog.getExistingDirectory(self._window, title, self._last_folder())
        if name:
            self._preferences.set("output", name)
        return Path(name) if name else None

    def _last_folder(self) -> str:
        page = self._session.page
        return str(self._preferences.get("output", "") or (page.source.path.parent if page else ""))

    def _scans(self) -> list[Path]:
        return [link.path for link in self._session.project.store.scans.values()]

    def _targets(self, folder: Path, suffix: str) -> dict[int, Path]:
        """With no suffix they are stems for words, which all go in the one folder."""
        store, names = self._session.project.store, OutputNames(folder, self._scans())
        sources = {i: store.summaries[i].bare.source for i in store.order}
        return {i: names.claim(s.stem, suffix, s.folder * bool(suffix)) for i, s in sources.items()}

    def _may_replace(self, targets: list[Path]) -> bool:
        count = sum(target.exists() for target in targets)
        question = f"This would replace {counted(count, 'file')} in that folder. Go on?"
        return not count or agreed(self._window, "Replace Files", question)

"""Bring scans into the project, and find them again when they have moved."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QBuffer
from PySide6.QtGui import QGuiApplication, QImageWriter
from PySide6.QtWidgets import QFileDialog, QWidget

from hwr_studio.bundled import SAMPLE_PAGES
from hwr_studio.files import is_file, write_atomically
from hwr_studio.gui.files.fetching import FetchCommands
from hwr_studio.gui.state.preferences import Preferences
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.state.worker import Task, Worker
from hwr_studio.gui.widgets.banner import Banner
from hwr_studio.imaging.scans import SCAN_SUFFIXES
from hwr_studio.jobs.progress import Job
from hwr_studio.jobs.sources.inputs import left_out_notice
from hwr_studio.jobs.sources.opening import Opened, open_paths
from hwr_studio.project.scan_links import ScanLink, search_folder
from hwr_studio.templates.template import SUFFIX as TEMPLATE_SUFFIX
from hwr_studio.wording import counted

_OTHERS = "*.xml *.XML *.zip *.ZIP *.json *.hwr"


def _look_for(missing: dict[int, ScanLink], folder: Path) -> Job[dict[int, ScanLink]]:
    moved: dict[int, ScanLink] = {}
    for found in search_folder(folder, list(missing.values())):
        if found:
            moved |= {
                n: replace(link, path=found[1]) for n, link in missing.items() if link == found[0]
            }
        yield len(moved) / len(missing)
    return moved


class FileCommands:
    def __init__(
        self,
        window: QWidget,
        session: Session,
        worker: Worker,
        preferences: Preferences,
        banner: Banner,
        open_project: Callable[[Path], object],
    ) -> None:
        self._window, self._session, self._worker = window, session, worker
        self._preferences, self._banner, self._open_project = preferences, banner, open_project
        self.fetching = FetchCommands(window, session, banner, self.open_address)
        #: Is given a template that was opened, and the pages that came with it, if any did.
        self.template_opened: Callable[[Path, list[int]], object] = lambda *_: None

    def choose_scans(self) -> None:
        patterns = " ".join(f"*{s} *{s.upper()}" for s in sorted(SCAN_SUFFIXES))
        kinds = f"Scans, collections and projects ({patterns} {_OTHERS});;All files (*)"
        names, _ = QFileDialog.getOpenFileNames(
            self._window,
            "Open Scans",
            self._last_folder(),
            kinds,
            options=QFileDialog.Option.HideNameFilterDetails,
        )
        if names:
            self._preferences.set("folder", str(Path(names[0]).parent))
            self.open_paths([Path(name) for name in names])

    def choose_folder(self) -> None:
        if name := QFileDialog.getExistingDirectory(
            self._window, "Open Folder", self._last_folder()
        ):
            self._preferences.set("folder", name)
            self.open_paths([Path(name)])

    def open_samples(self) -> None:
        self.open_paths([SAMPLE_PAGES], with_layouts=False)

    def paste_picture(self) -> None:
        """A pasted picture needs a file: in a folder beside the project, or with unnamed work."""
        clipboard, project = QGuiApplication.clipboard(), self._session.project.store.path
        data = clipboard.mimeData()
        files = [
            Path(url.toLocalFile()) for url in (data.urls() if data else []) if url.isLocalFile()
        ]
        if not files and (image := clipboard.image()).isNull():
            self._session.told.emit("The clipboard holds no picture.")
            return
        if not files:
            files = [
                project.parent / "Pasted pictures" / f"{datetime.now():%Y-%m-%d %H%M%S-%f}.png"
            ]
            QImageWriter(buffer := QBuffer(), b"PNG").write(image)
            if not self._session.attempt(
                lambda: write_atomically(files[0], bytes(buffer.data().data()))
            ):
                return
        self.open_paths(files)

    def open_paths(self, paths: list[Path], with_layouts: bool = True) -> None:
        """Add scans, PAGE and ALTO files, folders and zips.

        A project among them is opened first, and a template is applied last.
        """
        projects = [path for path in paths if path.suffix.lower() == ".hwr" and is_file(path)]
        if projects and not self._open_project(projects[0]):
            return
        templates = [path for path in paths if path.suffix.lower() == TEMPLATE_SUFFIX]

        def apply(pages: list[int]) -> None:
            for template in templates if pages or not scans else ():
                self.template_opened(template, pages)

        if scans := [path for path in paths if path not in projects + templates]:
            self._open(scans, with_layouts, apply)
        else:
            apply([])

    def open_address(self, address: str) -> None:
        self._open([address])

    def _open(
        self,
        paths: Sequence[Path | str],
        with_layouts: bool = True,
        then: Callable[[list[int]], object] = lambda _: None,
        recursive: bool = False,
    ) -> None:
        def add(opened: Opened) -> None:
            pages = self._add(opened)
            if not self.fetching.offer() and opened.left_out and with_layouts:
                self._banner.offer(
                    f"Opened the folder's own pages, and {left_out_notice(opened.left_out)}.",
                    "Add Them",
                    lambda: self._open(paths, then=then, recursive=True),
                )
            then(pages)

        store = self._session.project.store.path.parent
        task = Task("Opening scans", lambda: open_paths(paths, store, with_layouts, recursive), add)
        self._worker.submit([task], first=True)

    def offer_to_find_moved(self) -> None:
        if missing := [link for link in self._used_scans().values() if not is_file(link.path)]:
            more = f" and {counted(len(missing) - 1, 'other scan')}" if len(missing) > 1 else ""
            self._banner.offer(
                f"Cannot find {missing[0].path}{more}. The text is safe.",
                "Find Moved Scans…",
                self.find_moved,
            )

    def find_moved(self) -> None:
        missing = {n: link for n, link in self._used_scans().items() if not link.matches(link.path)}
        if not missing:
            self._relink(missing, {})
        elif name := QFileDialog.getExistingDirectory(
            self._window, "Choose a folder that holds the scans", self._last_folder()
        ):
            task = Task(
                "Looking for scans",
                lambda: _look_for(missing, Path(name)),
                lambda moved: self._relink(missing, moved),
            )
            self._worker.submit([task], first=True)

    def _relink(self, missing: dict[int, ScanLink], moved: dict[int, ScanLink]) -> None:
        self._session.project.relink(moved)
        self._banner.dismiss()
        self._session.reload_pictures()
        self._session.told.emit(
            f"Found {len(moved)} of {counted(len(missing), 'scan')}."
            if missing
            else "Every scan is in its place."
        )
        self.offer_to_find_moved()

    def _used_scans(self) -> dict[int, ScanLink]:
        store = self._session.project.store
        local = (s for s in store.summaries.values() if not s.bare.source.remote)
        return {summary.scan: store.scans[summary.scan] for summary in local}

    def _last_folder(self) -> str:
        return str(self._preferences.get("folder", ""))

    def _add(self, opened: Opened) -> list[int]:
        scans = [(link, list(pages.values())) for link, pages in opened.scans.items()]
        for error in opened.errors:
            self._session.failed.emit(str(error))
        # A scan that has moved and is opened again is the same page, with its text.
        lost = {
            (link.size, link.fingerprint): n
            for n, link in self._used_scans().items()
            if not is_file(link.path)
        }
        if moved := {
            lost[key]: link for link, _ in scans if (key := (link.size, link.fingerprint)) in lost
        }:
            self._session.project.relink(moved)
        if pages := self._session.project.add_pages(scans):
            offered = zip(pages, (page for _, its in scans for page in its), strict=True)
            project = self._session.project
            if kept := sum(
                bool(new.lines) and project.page(i).text != new.text for i, new in offered
            ):
                self._banner.offer(
                    f"Kept your own work, and not the files' text, on {counted(kept, 'page')}."
                )
            self._session.reload_pictures()
            self._session.show_page(pages[0])
        return pages

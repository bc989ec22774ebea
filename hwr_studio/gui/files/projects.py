"""Open, name and close projects. Work that has no name yet lives in the user's data folder."""

import contextlib
from datetime import datetime
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from hwr_studio.errors import StudioError
from hwr_studio.files import same_file
from hwr_studio.gui.state.preferences import Preferences
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.state.worker import Worker
from hwr_studio.project.lock import InUseError, ProjectLock
from hwr_studio.project.project import Project
from hwr_studio.project.store import Store
from hwr_studio.wording import counted

_FILTER = "HWR Studio projects (*.hwr)"


class ProjectCommands:
    def __init__(
        self, window: QWidget, session: Session, worker: Worker, preferences: Preferences
    ) -> None:
        self._window, self._session, self._worker, self._preferences = (
            window,
            session,
            worker,
            preferences,
        )

    @property
    def name(self) -> str:
        return "Unnamed work" if self.unnamed else self._session.project.store.path.stem

    @property
    def unnamed(self) -> bool:
        return self._preferences.is_unnamed(self._session.project.store.path)

    def start_unnamed(self) -> None:
        self.open(self._preferences.new_unnamed_project())

    def choose(self) -> None:
        name, _ = QFileDialog.getOpenFileName(
            self._window, "Open Project", self._preferences.get("folder", ""), _FILTER
        )
        if name:
            self.open(Path(name))

    def open(self, path: Path) -> bool:
        """Open or create a project. If that fails, the present one stays."""
        if same_file(path, self._session.project.store.path):
            return True
        return self._session.attempt(lambda: self._switch_to(Store(path, edit=True)))

    def save_as(self) -> None:
        page = self._session.page
        folder = Path(self._preferences.get("folder", "") or Path.home())
        suggestion = folder / f"{page.source.path.parent.name if page else 'project'}.hwr"
        if name := QFileDialog.getSaveFileName(
            self._window, "Save Project As", str(suggestion), _FILTER
        )[0]:
            self._session.attempt(lambda: self._save_as(Path(name)))

    def close(self) -> None:
        self._worker.stop()
        self._session.closing.emit()
        self._session.leave()
        store = self._session.project.store
        self._release(store, worth_keeping=bool(store.order))

    def earlier_work(self) -> dict[Path, str]:
        """Unnamed work and recent projects, each with a line that describes it."""
        current = self._session.project.store.path
        unnamed = {
            path: self._describe(path)
            for path in self._preferences.unnamed_projects()
            if path != current
        }
        named = {
            path: f"{path.stem}  ·  {path.parent}"
            for path in self._preferences.recent_projects()
            if path != current
        }
        return {path: title for path, title in unnamed.items() if title} | named

    def _describe(self, path: Path) -> str:
        try:
            # Locked but not opened to edit, which would migrate it.
            with ProjectLock(path), contextlib.closing(Store(path)) as store:
                pages = [summary.bare for summary in store.summaries.values()]
                when = f"{datetime.fromtimestamp(path.stat().st_mtime):%d %b %Y, %H:%M}"
                if not pages:  # left by a window that was killed before any work began
                    path.unlink()
        except (InUseError, OSError):
            return ""
        except StudioError:
            return f"Unnamed work that cannot be read: {path.name}"
        return (
            f"Unnamed work  ·  {when}  ·  {counted(len(pages), 'page')}: {pages[0].source.title}"
            if pages
            else ""
        )

    def _switch_to(self, store: Store) -> None:
        self.close()
        self._preferences.remember_project(store.path)
        self._session.open(Project(store))

    def _save_as(self, path: Path) -> None:
        project, old = self._session.project, self._session.project.store
        if path.suffix.lower() != ".hwr":
            path = path.with_name(path.name + ".hwr")
            if path.exists():  # the dialog asked about another name
                raise StudioError(
                    f"{path}: the file exists; choose it by its full name to replace it"
                )
        if not same_file(path, old.path):
            self._session.leave()
            project.store = old.save_as(path)
            self._release(old, worth_keeping=False)
            self._preferences.remember_project(project.store.path)
            self._session.project_renamed.emit()
        self._session.told.emit(
            f"The project is {path}. Every change is saved there as you make it."
        )

    def _release(self, store: Store, worth_keeping: bool) -> None:
        store.close()
        if not worth_keeping and self._preferences.is_unnamed(store.path):
            with contextlib.suppress(OSError):
                store.path.unlink()

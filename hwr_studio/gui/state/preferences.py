"""What the program remembers between runs, and where."""

from datetime import datetime
from pathlib import Path
from typing import Any

from PySide6.QtCore import QSettings

from hwr_studio.files import is_file
from hwr_studio.home import home_folder
from hwr_studio.layout.copy_sheets import CopySheet

_MOST_RECENT = 8


def _last_used(project: Path) -> tuple[float, Path]:
    try:
        return project.stat().st_mtime, project
    except OSError:  # another window has just removed it
        return 0.0, project


class Preferences:
    """Kept in the user's data folder, or in ``HWR_STUDIO_HOME`` if that is set."""

    def __init__(self) -> None:
        self.home = home_folder()
        self._unnamed = self.home / "unnamed"
        self._settings = QSettings(str(self.home / "settings.ini"), QSettings.Format.IniFormat)

    def get(self, name: str, default: Any) -> Any:
        return self._settings.value(name, default, type(default))

    def set(self, name: str, value: object) -> None:
        self._settings.setValue(name, value)
        self._settings.sync()

    def new_unnamed_project(self) -> Path:
        return self._unnamed / f"{datetime.now():%Y%m%d-%H%M%S-%f}.hwr"

    def is_unnamed(self, project: Path) -> bool:
        return project.parent == self._unnamed

    def unnamed_projects(self) -> list[Path]:
        """The latest first."""
        return sorted(self._unnamed.glob("*.hwr"), key=_last_used, reverse=True)

    def copy_sheets(self) -> list[CopySheet]:
        """Those that have been printed, so that their scans are known in any project."""
        return [CopySheet(tuple(text.split("\n"))) for text in self.get("sheets", [])]

    def remember_sheets(self, sheets: list[CopySheet]) -> None:
        every = dict.fromkeys([*self.copy_sheets(), *sheets])
        self.set("sheets", ["\n".join(sheet.prompts) for sheet in every])

    def recent_projects(self) -> list[Path]:
        return [Path(name) for name in self.get("recent", []) if is_file(Path(name))]

    def remember_project(self, project: Path) -> None:
        if not self.is_unnamed(project):
            names = dict.fromkeys([str(project), *self.get("recent", [])])
            self.set("recent", list(names)[:_MOST_RECENT])

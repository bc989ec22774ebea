"""The model, language and lexicon that a project is read with."""

import contextlib
from collections.abc import Callable
from functools import lru_cache
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QFileDialog, QWidget

from hwr_studio.errors import FileError
from hwr_studio.gui.preferences import Preferences
from hwr_studio.gui.session import Session
from hwr_studio.jobs.recognise import Recogniser

_KINDS = {"model": "Models (*.hwrm)", "lexicon": "Word lists (*.txt)"}


@lru_cache(2)
def _loaded(
    model: Path | None, language: str, lexicon: Path | None, versions: object
) -> Recogniser:
    """``versions`` makes a file that has been written again be read again."""
    return Recogniser.load(model, language, lexicon)


def _load(model: Path | None, language: str, lexicon: Path | None) -> Recogniser:
    versions = None
    with contextlib.suppress(OSError):  # loading will say what is wrong
        versions = tuple(path.stat().st_mtime_ns for path in (model, lexicon) if path)
    return _loaded(model, language, lexicon, versions)


class Choices(QObject):
    changed = Signal()

    def __init__(self, window: QWidget, session: Session, preferences: Preferences) -> None:
        super().__init__()
        self._window, self._session, self._preferences = window, session, preferences

    @property
    def language(self) -> str:
        """The project's language, or for a new project the one last chosen."""
        stored = self._session.project.store.settings.get("language")
        return str(stored or self._preferences.get("language", "en"))

    def has_language(self, code: str) -> bool:
        return self.language == code

    def set_language(self, code: str) -> None:
        self._preferences.set("language", code)
        self._session.attempt(lambda: self._session.project.store.set_settings(language=code))
        self.changed.emit()

    def file(self, kind: str) -> Path | None:
        """The ``model`` or the ``lexicon``, unless it is the shipped model or there is none."""
        name = self._session.project.store.settings.get(kind)
        return Path(name) if name else None

    def choose_file(self, kind: str) -> None:
        kinds = f"{_KINDS[kind]};;All files (*)"
        if name := QFileDialog.getOpenFileName(self._window, f"Use a {kind.title()}", "", kinds)[0]:
            self.set_file(kind, Path(name))

    def set_file(self, kind: str, path: Path | None) -> None:
        """A file that cannot be loaded is refused, and the choice stays as it was."""

        def store() -> None:
            _load(
                path if kind == "model" else None,
                self.language,
                path if kind == "lexicon" else None,
            )
            self._session.project.store.set_settings(**{kind: str(path) if path else None})
            self._session.told.emit("Press Recognise (F5) to read the page again with this choice.")

        self._session.attempt(store)
        self.changed.emit()

    def loader(self) -> Callable[[], Recogniser]:
        """Loads what is chosen now, on whichever thread calls it."""
        chosen = self.file("model"), self.language, self.file("lexicon")

        def load() -> Recogniser:
            try:
                return _load(*chosen)
            except FileError as error:
                raise FileError(
                    error.path, f"{error.cause}; the Recognise menu chooses another"
                ) from error

        return load

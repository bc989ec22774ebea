"""The model, language, grammar and lexicon that a project is read with."""

import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from hwr_studio.engines.loading import PAPERS_MODELS, SHIPPED_MODELS, load_model, shipped_name
from hwr_studio.engines.strokes.engine import StrokesEngine
from hwr_studio.engines.strokes.model import StrokesModel
from hwr_studio.errors import FileError, StudioError
from hwr_studio.gui.state.preferences import Preferences
from hwr_studio.gui.state.session import Session
from hwr_studio.jobs.reading.reader import Reader
from hwr_studio.jobs.reading.recognise import Recogniser
from hwr_studio.language.mixture import MOST_FAMILIAR
from hwr_studio.language.names import AUTO, GRAMMAR_TITLES, LANGUAGE_TITLES
from hwr_studio.onnx_session import gpu_wanted, use_gpu
from hwr_studio.project.confirmed_text import ConfirmedText
from hwr_studio.project.library import Entry, Library


class Choices(QObject):
    changed = Signal()

    def __init__(self, session: Session, preferences: Preferences) -> None:
        super().__init__()
        self._session, self._preferences = session, preferences
        use_gpu(preferences.get("gpu", gpu_wanted()))
        self.library = Library(preferences.home / "models")
        self.changed.connect(self._look_at_model)
        session.project_opened.connect(self._start_project)
        self._start_project()

    @property
    def language(self) -> str:
        """The project's language, or for a new project the one last chosen."""
        code = self._setting("language") or self._preferences.get("language", AUTO)
        return str(code) if code in LANGUAGE_TITLES else AUTO

    @property
    def grammar(self) -> str | None:
        name = self._setting("grammar")
        return str(name) if name in GRAMMAR_TITLES else None

    @property
    def writing(self) -> str:
        """What the writing is: a grammar's amounts, or else a language."""
        return self.grammar or self.language

    @property
    def model(self) -> Path | None:
        """None for the shipped model that suits each page."""
        name = str(self._setting("model") or "")
        return SHIPPED_MODELS.get(name, self.library.folder / name) if name else None

    @property
    def careful(self) -> bool:
        return bool(self._setting("careful"))

    @property
    def words(self) -> tuple[str, ...]:
        return tuple(self._session.project.store.settings.get("words", ()))

    @property
    def lexicon(self) -> tuple[str, ...]:
        """The words, if nothing else may be read; otherwise they are only favoured."""
        return self.words if self._setting("words_only") else ()

    def set_writing(self, code: str) -> None:
        if code in GRAMMAR_TITLES:
            self._store(grammar=code)
        else:
            self._preferences.set("language", code)
            self._store(language=code, grammar=None)

    def toggle_careful(self) -> None:
        self._store(careful=not self.careful)

    def set_words(self, words: tuple[str, ...], only: bool) -> None:
        self._store(words=list(words), words_only=only)

    def activate(self, model: Path | None, checked: bool = False) -> bool:
        """A file that cannot be loaded is refused, and the choice stays as it was."""
        if model and not checked and not self._session.attempt(lambda: load_model(model)):
            return False
        if name := shipped_name(model):  # its file moves when the program does
            return self._store(model=name)
        in_library = model and model.parent == self.library.folder
        return self._store(model=model and (model.name if in_library else str(model)))

    def toggle_gpu(self) -> None:
        use_gpu(not gpu_wanted())
        self._preferences.set("gpu", gpu_wanted())
        self.changed.emit()

    def load_ahead(self) -> None:
        """Load the shipped models while the user finds a scan, so that F5 need not wait."""
        if self.model is None:
            load = self.loader()

            def get_ready() -> None:
                with suppress(StudioError):  # reading will say what is wrong
                    load().get_ready()

            threading.Thread(target=get_ready).start()

    def reader(self) -> Reader:
        return Reader(
            self.model,
            self.language,
            self.lexicon or None,
            grammar=self.grammar,
            careful=self.careful,
        )

    def loader(self) -> Callable[[], Recogniser]:
        """Loads what is chosen now, on whichever thread calls it. It favours confirmed text."""
        favoured = "" if self.lexicon else "".join(f"{word}\n" for word in self.words)
        room = MOST_FAMILIAR - min(len(favoured), MOST_FAMILIAR // 2)
        confirmed = self.confirmed.familiar()[-room:]
        reader = replace(
            self.reader(), familiar=favoured + confirmed, confirmed=self.confirmed.by_column()
        )

        def load() -> Recogniser:
            try:
                return reader.load()
            except FileError as error:
                cause = f"{error.cause}; Train › Models chooses another"
                raise FileError(error.path, cause) from error

        return load

    @property
    def strokes_path(self) -> Path:
        """Of the strokes model that is in use, or else of the shipped one."""
        own = self.model if self.active.engine == "strokes" else None
        return own or PAPERS_MODELS["strokes"]

    def strokes_model(self) -> StrokesModel | None:
        """None if it cannot be loaded, which the user is told."""
        try:
            engine = Reader(self.strokes_path).load().engine
        except StudioError as error:
            self._session.failed.emit(str(error))
            return None
        return engine.model if isinstance(engine, StrokesEngine) else None

    def _setting(self, name: str) -> object:
        return self._session.project.store.settings.get(name)

    def _store(self, **values: object) -> bool:
        stored = self._session.attempt(lambda: self._session.project.store.set_settings(**values))
        self.changed.emit()
        return stored

    def _start_project(self) -> None:
        self.confirmed = ConfirmedText(self._session.project)
        self.changed.emit()

    def _look_at_model(self) -> None:
        self.active = Entry.of(self.model)

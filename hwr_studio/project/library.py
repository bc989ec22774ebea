"""The user's models, kept together in one folder."""

import datetime
import uuid
from dataclasses import dataclass, replace
from pathlib import Path

from hwr_studio.document.page import clean_text
from hwr_studio.engines.loading import SHIPPED_MODEL, SHIPPED_MODELS, load_model, shipped_name
from hwr_studio.engines.model_file import ModelFile, read_model, write_model
from hwr_studio.errors import FileError
from hwr_studio.files import files_in, read_bytes, write_atomically

_LONGEST_DETAIL = 100


@dataclass(frozen=True)
class Entry:
    path: Path | None  # None for the shipped model that suits each page
    name: str
    engine: str = ""
    date: str = ""
    data: str = ""
    score: str = ""

    @classmethod
    def of(cls, path: Path | None) -> "Entry":
        """A file that cannot be read is listed too, with the reason, so that it can be deleted."""
        if path is None:
            return cls(None, "Automatic", "neural", data="chooses a shipped model for each page")
        try:
            file = read_model(path, with_parts=False)
        except FileError as error:
            return cls(path, error.path.stem, score=error.cause)
        name, *facts = (
            clean_text(str(file.details.get(key, ""))[:_LONGEST_DETAIL])
            for key in ("name", "date", "data", "score")
        )
        return cls(path, name or path.stem, file.engine, *facts)


class Library:
    """A model's name is in its manifest, and never decides where a file is written."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def entries(self) -> list[Entry]:
        """The automatic choice; the user's models, the newest first; the shipped ones."""
        paths = files_in(self.folder, frozenset({".hwrm"})) if self.folder.is_dir() else []
        own = sorted(map(Entry.of, paths), key=lambda entry: entry.date, reverse=True)
        return [Entry.of(None), *own, *map(Entry.of, SHIPPED_MODELS.values())]

    def add(self, file: ModelFile) -> Path:
        path = self.folder / f"{uuid.uuid4().hex[:12]}.hwrm"
        write_model(path, file)
        return path

    def bring_in(self, path: Path) -> Path:
        """Copy a model in, once it has been seen to work."""
        load_model(path)
        file = read_model(path)
        return self.add(replace(file, details=file.details | {"name": Entry.of(path).name}))

    def own_copy(self, path: Path) -> Path:
        """A file that may be changed: the same one, or a new copy of a shipped model."""
        if not shipped_name(path):
            return path
        file = read_model(path)
        facts = {
            "name": f"{Entry.of(path).name} (my copy)",
            "date": datetime.datetime.now().isoformat(" ", "minutes"),
        }
        return self.add(replace(file, details=file.details | facts))

    def rename(self, path: Path, name: str) -> None:
        file = read_model(path)
        write_model(path, replace(file, details=file.details | {"name": clean_text(name)}))

    def delete(self, path: Path) -> None:
        try:
            path.unlink(missing_ok=True)
        except OSError as error:
            raise FileError(path, error) from error

    def export(self, path: Path | None, target: Path) -> None:
        write_atomically(target, read_bytes(path or SHIPPED_MODEL))

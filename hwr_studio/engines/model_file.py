"""The ``.hwrm`` file: a zip of a JSON manifest and the engine's data. It holds no code."""

import io
import json
import os
import tempfile
import uuid
import zipfile
import zlib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from hwr_studio.arrays import Floats
from hwr_studio.errors import FileError
from hwr_studio.files import is_file, require_writable, write_atomically

FORMAT_VERSION = 2
MAX_BYTES = 500_000_000
_LONGEST_MANIFEST = 50_000_000
_MANIFEST = "manifest.json"
_NOT_A_MODEL = "not an HWR Studio model, or a damaged one"
_TOO_LARGE = f"the model is over the limit of {MAX_BYTES // 10**6} MB"


@dataclass(frozen=True)
class ModelFile:
    engine: str
    details: dict[str, Any]
    parts: dict[str, bytes]

    def arrays(self, part: str) -> dict[str, Floats]:
        """A part that is itself a zip, of numpy's arrays. Raises ValueError if it is too large."""
        with np.load(io.BytesIO(self.parts[part]), allow_pickle=False) as stored:
            if _size(stored.zip) > MAX_BYTES:
                raise ValueError(_TOO_LARGE)
            return dict(stored)


def require_room_for_model(path: Path) -> None:
    """Fail before training if ``path`` cannot be written, or is a project or some other work."""
    require_writable(path)
    if path.suffix.lower() != ".hwrm" and is_file(path) and path.stat().st_size:
        try:
            read_model(path, with_parts=False)
        except FileError as error:
            cause = "a model would replace this file; give a name that ends in .hwrm"
            raise FileError(path, cause) from error


def write_model(path: Path, model: ModelFile) -> None:
    manifest = {"format": FORMAT_VERSION, "engine": model.engine, "details": model.details}
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr(_MANIFEST, json.dumps(manifest, indent=1))
        for name, content in model.parts.items():
            archive.writestr(name, content)
    write_atomically(path, buffer.getvalue())


def write_or_rescue(path: Path, model: ModelFile) -> None:
    """If ``path`` cannot be written after all, the error says where the model is instead."""
    try:
        write_model(path, model)
    except FileError as error:
        home = os.environ.get("HWR_STUDIO_HOME") or Path.home()
        for folder in (home, tempfile.gettempdir()):
            spare = Path(folder, f"{path.stem}-rescued-{uuid.uuid4().hex[:6]}.hwrm")
            try:
                write_model(spare, model)
            except FileError:
                continue
            raise FileError(path, f"{error.cause}. The model is kept as {spare}") from error
        raise


def read_model(path: Path, *, with_parts: bool = True) -> ModelFile:
    """Read a model into memory; nothing is unpacked to disk."""
    try:
        with zipfile.ZipFile(path) as archive:
            if (
                _size(archive) > MAX_BYTES
                or archive.getinfo(_MANIFEST).file_size > _LONGEST_MANIFEST
            ):
                raise FileError(path, _TOO_LARGE)
            manifest = json.loads(_member(archive, _MANIFEST))
            if manifest["format"] > FORMAT_VERSION:
                raise FileError(path, "the model was made by a newer HWR Studio; please upgrade")
            names = [name for name in archive.namelist() if with_parts and name != _MANIFEST]
            parts = {name: _member(archive, name) for name in names}
            return ModelFile(str(manifest["engine"]), dict(manifest["details"]), parts)
    except OSError as error:
        raise FileError(path, error) from error
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise FileError(path, _NOT_A_MODEL) from error
    except (KeyError, TypeError, ValueError, OverflowError) as error:
        raise FileError(path, f"{_NOT_A_MODEL}: its manifest cannot be read") from error


def _size(archive: zipfile.ZipFile) -> int:
    return sum(member.file_size for member in archive.infolist())


def _member(archive: zipfile.ZipFile, name: str) -> bytes:
    """Unpacks no more than the size that was stated, whatever the data would come to."""
    stated = archive.getinfo(name)
    if stated.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise zipfile.BadZipFile
    with archive.open(stated) as member:
        return member.read(stated.file_size + 1)

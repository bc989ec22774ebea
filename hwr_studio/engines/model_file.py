"""The ``.hwrm`` file: a zip of a JSON manifest and the engine's data. It holds no code."""

import io
import json
import zipfile
import zlib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from hwr_studio.errors import FileError
from hwr_studio.files import write_atomically

FORMAT_VERSION = 1
MAX_BYTES = 500_000_000
_MANIFEST = "manifest.json"
_NOT_A_MODEL = "not an HWR Studio model, or a damaged one"


@dataclass(frozen=True)
class ModelFile:
    engine: str
    details: dict[str, Any]
    parts: dict[str, bytes]


def write_model(path: Path, model: ModelFile) -> None:
    manifest = {"format": FORMAT_VERSION, "engine": model.engine, "details": model.details}
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(_MANIFEST, json.dumps(manifest, ensure_ascii=False, indent=1))
        for name, content in model.parts.items():
            archive.writestr(name, content)
    write_atomically(path, buffer.getvalue())


def read_model(path: Path) -> ModelFile:
    """Read a model into memory; nothing is unpacked to disk."""
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_BYTES:
                raise FileError(path, f"the model is over the limit of {MAX_BYTES // 10**6} MB")
            manifest = json.loads(archive.read(_MANIFEST))
            if manifest["format"] > FORMAT_VERSION:
                raise FileError(path, "the model was made by a newer HWR Studio; please upgrade")
            parts = {name: archive.read(name) for name in archive.namelist() if name != _MANIFEST}
            return ModelFile(str(manifest["engine"]), dict(manifest["details"]), parts)
    except OSError as error:
        raise FileError(path, error) from error
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise FileError(path, _NOT_A_MODEL) from error
    except (KeyError, TypeError, ValueError) as error:
        raise FileError(path, f"{_NOT_A_MODEL}: its manifest cannot be read") from error

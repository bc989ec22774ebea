"""Make the right engine for a model file."""

from collections.abc import Callable
from functools import cache
from pathlib import Path

from hwr_studio.bundled import RESOURCES
from hwr_studio.engines.frames.engine import FramesEngine
from hwr_studio.engines.frames.model import FramesModel
from hwr_studio.engines.interface import Engine
from hwr_studio.engines.model_file import ModelFile, read_model
from hwr_studio.engines.neural.engine import NeuralEngine
from hwr_studio.errors import FileError

SHIPPED_MODEL = RESOURCES / "neural.hwrm"

#: Each raises ValueError if the file does not hold what it needs.
_ENGINES: dict[str, Callable[[ModelFile], Engine]] = {
    "frames": lambda file: FramesEngine(FramesModel.from_file(file)),
    "neural": NeuralEngine,
}


@cache
def shipped_engine() -> Engine:
    return load_engine(SHIPPED_MODEL)


def load_engine(path: Path) -> Engine:
    model = read_model(path)
    if model.engine not in _ENGINES:
        raise FileError(path, f"this version has no engine called {model.engine!r}")
    try:
        return _ENGINES[model.engine](model)
    except ValueError as error:
        raise FileError(path, f"the model is damaged: {error}") from error

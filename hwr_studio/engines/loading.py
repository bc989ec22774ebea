"""Make the right engine for a model file."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import numpy as np

from hwr_studio.bundled import RESOURCES
from hwr_studio.document.page import Page
from hwr_studio.engines.calibration import UNCALIBRATED, Calibration
from hwr_studio.engines.interface import Engine, LineEngine, ListEngine, ReadingOptions
from hwr_studio.engines.kinds import KINDS, engine_of
from hwr_studio.engines.model_file import ModelFile, read_model
from hwr_studio.engines.neural.engine import NeuralEngine
from hwr_studio.engines.neural.onnx_check import check_network
from hwr_studio.engines.neural.script import for_script
from hwr_studio.engines.trocr.checkpoints import is_checkpoint
from hwr_studio.errors import FileError
from hwr_studio.files import is_file
from hwr_studio.language.names import AUTO, NO_LANGUAGE
from hwr_studio.language.pairs import Pairs
from hwr_studio.language.words import WordTable
from hwr_studio.layout.channels import STRIDE
from hwr_studio.layout.line_image import LineImage
from hwr_studio.layout.maps import load_network, shipped_network
from hwr_studio.onnx_session import Network

WESTERN, KURRENT = "western", "kurrent"
SHIPPED_MODEL = RESOURCES / "neural.hwrm"
LAYOUT_PART = "layout.onnx"  # of a model of any engine
PAIRS_PART = "pairs.npz"  # of one that picks its words from a list
SHIPPED_READERS = {WESTERN: SHIPPED_MODEL, KURRENT: RESOURCES / "kurrent.hwrm"}  # the neural ones
PAPERS_MODELS = {engine: RESOURCES / f"{engine}.hwrm" for engine in ("frames", "strokes")}
SHIPPED_MODELS = SHIPPED_READERS | {n: file for n, file in PAPERS_MODELS.items() if is_file(file)}
_MAY_BE_KURRENT = (AUTO, NO_LANGUAGE, "de")


@dataclass(frozen=True)
class Model:
    engine: Engine
    calibration: Calibration = UNCALIBRATED
    own_layout: Network | None = None  # if it was fitted to a collection's pages
    name: str = ""  # if it is a shipped one
    automatic: bool = False  # it gives way to the Kurrent model, where that reads better
    own_pairs: WordTable | None = None  # of the text that it was trained on

    @property
    def layout(self) -> Network:
        return self.own_layout or shipped_network()

    @classmethod
    def of(cls, file: ModelFile) -> "Model":
        """Raises ValueError if the file is damaged."""
        match file.details.get("calibration", UNCALIBRATED):
            case [float(slope), float(shift)] if 0 < slope < 20 and abs(shift) < 20:
                calibration = Calibration(slope, shift)
                return cls(engine_of(file), calibration, _layout(file), own_pairs=_pairs(file))
        raise ValueError("its calibration cannot be used")

    def pairs_for(self, options: ReadingOptions) -> Pairs | None:
        """The model of word pairs, for an engine that picks its words from a list."""
        if not isinstance(self.engine, ListEngine):
            return None
        words = options.lexicon.words if options.lexicon else self.engine.words
        return Pairs(words, options.language, self.own_pairs, options.familiar)

    def suited_to(self, lines: Sequence[LineImage], language: str = AUTO) -> "Model":
        """The model for the script of these lines, with its engine set for their hand."""
        engine = self.engine
        if self.automatic and isinstance(engine, NeuralEngine) and language in _MAY_BE_KURRENT:
            suited, is_kurrent = for_script(lines, engine, lambda: shipped_engine(KURRENT))
            return replace(self._as(KURRENT if is_kurrent else WESTERN), engine=suited)
        if isinstance(engine, LineEngine):
            return replace(self, engine=engine.suited_to(lines))
        return self

    def as_for(self, page: Page) -> "Model":
        """The model for parts of a page that has been read: the one that was chosen then."""
        chosen = self.automatic and page.read_by in SHIPPED_READERS
        return self._as(page.read_by) if chosen else self

    def _as(self, name: str) -> "Model":
        return replace(shipped_model(name), own_layout=self.own_layout)


def _pairs(file: ModelFile) -> WordTable | None:
    if PAIRS_PART not in file.parts:
        return None
    try:
        return WordTable.checked(file.arrays(PAIRS_PART))
    except Exception as error:  # a zip, its arrays and their shapes each fail in their own way
        raise ValueError("its word pairs cannot be read") from error


def _layout(file: ModelFile) -> Network | None:
    if (content := file.parts.get(LAYOUT_PART)) is None:
        return None
    check_network(content)
    blank = np.zeros((2, STRIDE, STRIDE), np.float32)
    try:
        network = load_network(content)
        shapes = [[m.shape for m in each.outputs(blank)] for each in (network, shipped_network())]
    except Exception as error:  # onnxruntime's errors have no nearer common base
        raise ValueError("its layout network cannot be run") from error
    if shapes[0] != shapes[1]:
        raise ValueError("its layout network gives the wrong maps")
    return network


@cache
def shipped_model(name: str = "") -> Model:
    """With no name, the one that chooses among them."""
    if not name:
        return replace(shipped_model(WESTERN), automatic=True)
    return replace(_loaded(SHIPPED_MODELS[name]), name=name)


def shipped_engine(name: str = WESTERN) -> NeuralEngine:
    engine = shipped_model(name).engine
    assert isinstance(engine, NeuralEngine)
    return engine


def model_path(given: Path) -> Path:
    """A shipped model's name stands for its file, unless there is a file of that name."""
    return given if is_file(given) else SHIPPED_MODELS.get(str(given), given)


def shipped_name(path: Path | None) -> str:
    return next((name for name, file in SHIPPED_MODELS.items() if file == path), "")


def load_model(path: Path) -> Model:
    """Of a ``.hwrm`` file, a shipped model's name, or a TrOCR checkpoint."""
    name = shipped_name(model_path(path))
    return shipped_model(name) if name else _loaded(path)


def _loaded(path: Path) -> Model:
    if is_checkpoint(path):
        return Model.of(ModelFile("trocr", {"checkpoint": str(path)}, {}))
    file = read_model(path)
    if file.engine not in KINDS:
        raise FileError(path, f"this version has no engine called {file.engine!r}")
    try:
        return Model.of(file)
    except ValueError as error:
        raise FileError(path, f"the model is damaged: {error}") from error

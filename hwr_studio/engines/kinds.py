"""The engines, by name. Each is imported when a model first asks for it."""

import importlib
from typing import NamedTuple

from hwr_studio.engines.interface import Engine
from hwr_studio.engines.model_file import ModelFile


class Kind(NamedTuple):
    """``engines/<name>/engine.py`` has ``load``, and ``jobs/training/engines/<name>.py`` has
    ``prepare`` if the engine can be trained."""

    good_for: str
    enough: int = 0  # words to learn from, for a model to be any better; 0 if it cannot learn
    #: Whether it spells out any word. One that does not picks words from a list, and has presets.
    spells: bool = False


KINDS = {
    "neural": Kind("any writing", enough=100, spells=True),
    "frames": Kind("one writer, known words", enough=60),
    "strokes": Kind("many writers, few words", enough=60),
    "trocr": Kind("another's checkpoint", spells=True),
}
TRAINABLE = tuple(name for name, kind in KINDS.items() if kind.enough)


def engine_of(file: ModelFile) -> Engine:
    """Raises ValueError if the file does not hold what its engine needs."""
    engine: Engine = importlib.import_module(f"hwr_studio.engines.{file.engine}.engine").load(file)
    return engine

"""A choice of model, language and lexicon, small enough to send to another process."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from hwr_studio.engines.interface import ReadingOptions
from hwr_studio.engines.loading import Model, load_model, shipped_model
from hwr_studio.jobs.reading.recognise import Recogniser
from hwr_studio.language.amount_checks import DOUBTFUL_AMOUNT
from hwr_studio.language.lexicon import Lexicon, read_lexicon
from hwr_studio.language.names import AUTO


@dataclass(frozen=True)
class Reader:
    model: Path | None = None
    language: str = AUTO
    lexicon: Path | tuple[str, ...] | None = None
    reject_below: float | None = None
    grammar: str | None = None
    familiar: str = ""
    careful: bool = False
    confirmed: Mapping[str, tuple[str, ...]] = field(default_factory=dict, hash=False)

    def load(self) -> Recogniser:
        """Quick after the first time, unless a file has been written again."""
        model = _model(self.model, version_of(self.model)) if self.model else shipped_model()
        lexicon = _lexicon(self.lexicon, version_of(self.lexicon)) if self.lexicon else None
        usual = DOUBTFUL_AMOUNT if self.grammar else 0.0
        reject_below = usual if self.reject_below is None else self.reject_below
        options = ReadingOptions(
            self.language,
            lexicon,
            reject_below,
            self.grammar,
            self.familiar,
            self.careful,
            self.confirmed,
        )
        return Recogniser(model, options)


def version_of(source: object) -> object:
    """Something that changes when a file is written again."""
    if isinstance(source, Path):
        with suppress(OSError):  # loading will say what is wrong
            status = source.stat()
            return status.st_mtime_ns, status.st_size, status.st_ino
    return None


@lru_cache(3)
def _model(path: Path, version: object) -> Model:
    return load_model(path)


@lru_cache(2)
def _lexicon(source: Path | tuple[str, ...], version: object) -> Lexicon:
    return read_lexicon(source) if isinstance(source, Path) else Lexicon(source)

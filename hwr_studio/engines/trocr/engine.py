"""TrOCR gives a line's text. Our own reader then finds where its words and letters lie."""

import re
import threading
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import cv2
import numpy as np

from hwr_studio.document.page import Reading, Tuning, Word, clean_text
from hwr_studio.engines.interface import Engine, LineLook, ReadingOptions
from hwr_studio.engines.loading import shipped_engine
from hwr_studio.engines.model_file import ModelFile
from hwr_studio.engines.trocr import checkpoints
from hwr_studio.errors import FileError, StudioError
from hwr_studio.layout.line_image import LineImage

_MOST_TOKENS = 96
_MARGIN = 8  # pixels of paper around the writing
_SPACE_BEFORE_PUNCTUATION = re.compile(r" (?=[.,;:!?)])")  # as in the truth that TrOCR learnt from


class TrocrEngine:
    language = "en"

    def __init__(self, checkpoint: Path, aligner: Engine) -> None:
        if not (folder := checkpoints.find(checkpoint)):
            raise StudioError(f"{checkpoint}: it has not been downloaded; Add TrOCR does that")
        if not (folder / "config.json").is_file():
            raise FileError(checkpoint, "is a folder with no TrOCR checkpoint in it")
        import transformers

        transformers.logging.set_verbosity_error()
        transformers.logging.disable_progress_bar()
        own = {"local_files_only": True, "trust_remote_code": False}
        try:
            self._tokens = transformers.AutoTokenizer.from_pretrained(folder, **own)
            self._network = transformers.VisionEncoderDecoderModel.from_pretrained(
                folder, use_safetensors=True, **own
            ).eval()
        except Exception as error:  # transformers has no base class for what may be wrong
            raise FileError(
                checkpoint, f"not a TrOCR checkpoint that can be run ({error})"
            ) from error
        self._aligner, self._one_at_a_time = aligner, threading.Lock()

    def get_ready(self, options: ReadingOptions) -> None:
        """All was loaded when it was made."""

    def suited_to(self, lines: Sequence[LineImage]) -> "TrocrEngine":
        return self

    def reconsidered(
        self, looks: Sequence[LineLook], first: Sequence[Sequence[Word]]
    ) -> Sequence[LineLook]:
        return looks

    def look(self, line: LineImage) -> "Look":
        if not line.strokes.any():
            return Look(self, line, ())
        import torch

        x, y, width, height = cv2.boundingRect(line.strokes.astype(np.uint8))
        side = self._network.config.encoder.image_size
        ink = cv2.resize(np.pad(line.ink[y : y + height, x : x + width], _MARGIN), (side, side))
        pixels = torch.from_numpy(1 - 2 * ink).expand(1, 3, side, side)
        with self._one_at_a_time, torch.inference_mode():
            made = self._network.generate(
                pixels,
                max_new_tokens=_MOST_TOKENS,
                num_beams=1,
                use_cache=True,
                output_scores=True,
                return_dict_in_generate=True,
            )
        tokens = made.sequences[0, 1:].tolist()
        shares = [float(s[0].softmax(0)[t]) for s, t in zip(made.scores, tokens, strict=True)]
        return Look(self, line, self._readings(tokens, shares))

    def read_word(self, word: LineImage, options: ReadingOptions, tuning: Tuning) -> Word | None:
        if options.grammar:
            raise StudioError("a TrOCR checkpoint cannot read under a grammar")
        if not (parts := self.look(word).readings):
            return None
        whole = Reading(
            "".join(part.text for part in parts), min(part.confidence for part in parts)
        )
        return Look(self, word, (whole,)).words(options)[0]

    def align(self, line: LineImage, texts: list[str]) -> tuple[Word, ...]:
        return self._aligner.align(line, texts)

    def _readings(self, tokens: list[int], shares: list[float]) -> tuple[Reading, ...]:
        """A word is as sure as all its tokens together."""
        texts: list[str] = []
        confidences = np.ones(len(tokens) + 1)
        for count, share in enumerate(shares, 1):
            text = clean_text(self._tokens.decode(tokens[:count], skip_special_tokens=True))
            texts = _SPACE_BEFORE_PUNCTUATION.sub("", text).split()
            confidences[min(len(texts), len(tokens))] *= share
        return tuple(map(Reading, texts, confidences[1:].round(4).tolist()))


@dataclass(frozen=True)
class Look:
    engine: TrocrEngine
    line: LineImage
    readings: tuple[Reading, ...]

    @property
    def text(self) -> str:
        return " ".join(reading.text for reading in self.readings)

    def closer(self) -> "Look":
        return self

    def words(
        self, options: ReadingOptions, before: str = "", after: LineLook | None = None
    ) -> tuple[Word, ...]:
        """With a lexicon, each word becomes the entry that is spelt most like it."""
        readings = self.readings
        if lexicon := options.lexicon:
            readings = tuple(r._replace(text=lexicon.nearest(r.text, 1)[0]) for r in readings)
        placed = self.engine.align(self.line, [r.text for r in readings]) if readings else ()
        if readings and not placed:
            whole = Reading(" ".join(reading.text for reading in readings), 0.0)
            return (Word(self.line.stroke_box(), (whole,)),)
        return tuple(replace(w, readings=(r,)) for w, r in zip(placed, readings, strict=True))


def load(file: ModelFile) -> TrocrEngine:
    return TrocrEngine(Path(str(file.details.get("checkpoint"))), shipped_engine())

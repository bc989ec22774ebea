"""An endless stream of training batches: real, font-drawn and spliced lines of like width."""

from collections.abc import Iterator
from pathlib import Path

import cv2
import numpy as np
from numpy.random import Generator
from torch.utils.data import IterableDataset

from hwr_studio.arrays import Ink
from hwr_studio.engines.neural.augment import augment
from hwr_studio.engines.neural.batches import Batch, batched
from hwr_studio.engines.neural.normalise import normalise
from hwr_studio.pretrain.corpus import Corpus
from hwr_studio.pretrain.fillers import with_filler
from hwr_studio.pretrain.font_lines import draw_line, load_faces
from hwr_studio.pretrain.real_lines import RealLines
from hwr_studio.pretrain.spliced_lines import CUTS_FILE, Splicer

#: The rest is drawn from fonts, as is the spliced share until the real lines have been cut.
_REAL_SHARE, _SPLICED_SHARE = 0.5, 0.28
_FILLED_SHARE = 0.04
_BATCH_COLUMNS = 14000  # about 37 lines


class LineBatches(IterableDataset[Batch]):
    def __init__(self, data: Path, work: Path, seed: int) -> None:
        self._data, self._work, self._seed = data, work, seed

    def __iter__(self) -> Iterator[Batch]:
        cv2.setNumThreads(1)
        return batched(self.lines(np.random.default_rng(self._seed)), _BATCH_COLUMNS)

    def lines(self, rng: Generator) -> Iterator[tuple[Ink, str]]:
        for line, text, wobble in self._undistorted(rng):
            filled = with_filler(line, rng) if rng.random() < _FILLED_SHARE else line
            yield augment(filled, rng, wobble), text

    def _undistorted(self, rng: Generator) -> Iterator[tuple[Ink, str, float]]:
        """Each with how much it may be warped."""
        real, corpus = RealLines(self._data, self._work), Corpus(self._data)
        faces = load_faces(self._data)
        splicer = Splicer(real, self._work) if (self._work / CUTS_FILE).exists() else None
        while True:
            choice = rng.random()
            if choice < _REAL_SHARE:
                line = real.draw(rng)
                yield real.image(line), line.text, 1.0
                continue
            text = corpus.draw(rng, int(rng.integers(3, 42)))
            if splicer and choice < _REAL_SHARE + _SPLICED_SHARE:
                if spliced := splicer.splice(text, rng):
                    yield *spliced, 1.0
                continue
            face = faces[rng.integers(len(faces))]
            if text := face.writable(text):
                yield normalise(draw_line(text, face, rng)).image, text, 1.4

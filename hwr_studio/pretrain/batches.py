"""An endless stream of training batches: real, font-drawn and spliced lines of like width."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from numpy.random import Generator

from hwr_studio.arrays import Ink
from hwr_studio.engines.neural.augment import augment
from hwr_studio.engines.neural.batches import Batch, batched
from hwr_studio.engines.neural.normalise import normalise
from hwr_studio.pretrain.corpus import Corpus
from hwr_studio.pretrain.excerpts import Excerpts
from hwr_studio.pretrain.fillers import with_filler
from hwr_studio.pretrain.font_lines import Face, draw_line, load_faces, with_long_s
from hwr_studio.pretrain.real_lines import ZOOM, RealLines
from hwr_studio.pretrain.recipes import Recipe
from hwr_studio.pretrain.spliced_lines import Splicer

_FILLED_SHARE = 0.04
#: For each archive of fonts, how much its lines are warped, and the share that a pen traces.
_FONT_STYLES = {
    "fonts": (1.4, 0.55),
    "fonts-kurrent": (1.8, 0.7),
    "fonts-print": (0.3, 0.0),
    "fonts-fraktur": (0.3, 0.0),
}
_WITH_LONG_S = ("fonts-kurrent", "fonts-fraktur")


class LineBatches:
    def __init__(self, data: Path, work: Path, recipe: Recipe, seed: int) -> None:
        self._data, self._work, self._recipe, self._seed = data, work, recipe, seed

    def __iter__(self) -> Iterator[Batch]:
        return batched(self.lines(np.random.default_rng(self._seed)), self._recipe.batch_columns)

    def lines(self, rng: Generator) -> Iterator[tuple[Ink, str]]:
        for line, text, wobble in self._undistorted(rng):
            filled = with_filler(line, rng) if rng.random() < _FILLED_SHARE else line
            yield augment(filled, rng, wobble, ZOOM, self._recipe.wear), text.replace("^", "")

    def _undistorted(self, rng: Generator) -> Iterator[tuple[Ink, str, float]]:
        """Each with how much it may be warped. Splices and excerpts wait for the letter cuts."""
        data, work, recipe = self._data, self._work, self._recipe
        real, corpus = RealLines(data, work, recipe), Corpus(data, recipe)
        kinds = [kind for kind in recipe.fonts if (data / f"{kind}.zip").exists()]
        faces = {kind: load_faces(data, kind=kind) for kind in kinds}
        # Joined faces have more to teach: the others are soon read without a fault.
        faces["fonts"] += [face for face in faces["fonts"] if face.cursive]
        splicer = Splicer(real) if real.cuts_file.exists() else None
        excerpts = Excerpts(real) if recipe.excerpt_share else None
        limits = np.cumsum([recipe.real_share, *(recipe.fonts[kind] for kind in kinds)])
        while True:
            if rng.random() < recipe.excerpt_share and excerpts:
                yield *excerpts.draw(rng), recipe.wobble
                continue
            choice = int(limits.searchsorted(rng.random() * (1 - recipe.excerpt_share)))
            if choice == 0:
                line = real.draw(rng)
                yield real.image(line), line.text, recipe.wobble
                continue
            alone = rng.random() < recipe.entry_share
            text = corpus.entry(rng) if alone else corpus.draw(rng, int(rng.integers(3, 42)))
            if choice < len(limits):
                yield from _drawn(text, kinds[choice - 1], faces[kinds[choice - 1]], rng)
            elif spliced := splicer and splicer.splice(text, rng):
                # A word or two that stand alone are measured by their own ink only.
                image = normalise(spliced[0]).image if alone else spliced[0]
                yield image, spliced[1], recipe.wobble


def _drawn(
    text: str, kind: str, faces: list[Face], rng: Generator
) -> Iterator[tuple[Ink, str, float]]:
    face, (wobble, traced) = faces[rng.integers(len(faces))], _FONT_STYLES[kind]
    if text := face.writable(text):
        spelt = with_long_s(text, face) if kind in _WITH_LONG_S else text
        yield normalise(draw_line(spelt, face, rng, traced)).image, text, wobble

"""The real training lines: normalised once, kept in a memory-mapped file, sampled by writer."""

import json
import re
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np
from numpy.random import Generator

from hwr_studio.arrays import Floats, Ink
from hwr_studio.engines.neural.alphabet import WESTERN, Alphabet, plain
from hwr_studio.engines.neural.normalise import FRAME_WIDTH, HEIGHT, normalise
from hwr_studio.files import write_atomically
from hwr_studio.imaging.ink import darkness, stretch_contrast
from hwr_studio.pretrain.recipes import WESTERN_RECIPE, Recipe

#: A writer's share of the samples grows as this power of the amount that they wrote.
_WRITER_EXPONENT = 0.7
#: Sets with enough writers to spare one in sixteen for validation.
_VALIDATED_SETS = ("copiste", "poilus", "dhsd", "stanford1905", "lectaurep_rep", "congress")
#: Sets with too few, which spare one line in sixteen.
_VALIDATED_BY_LINE = ("senate", "lucerne")
_WIDEST = 1500  # columns
#: Lines are read wider and taller than their measures say, and are learnt so.
ZOOM = 1.17, 1.05
_OLD_HYPHEN = re.compile(r"(?<=[^\W\d_])=$")


@dataclass(frozen=True)
class RealLine:
    text: str
    collection: str
    writer: str
    start: int
    width: int

    @property
    def held_out(self) -> bool:
        if self.collection in _VALIDATED_BY_LINE:
            return zlib.crc32(self.text.encode()) % 16 == 0
        lot = zlib.crc32(self.writer.encode()) % 16
        if self.collection == "romance":  # none of its writers has the usual lot
            return lot == 1
        return self.collection in _VALIDATED_SETS and lot == 0


def source_lines(archive_path: Path) -> Iterator[tuple[Ink, str, str]]:
    """Yield the ink, text and writer of each line in one set's archive."""
    with zipfile.ZipFile(archive_path) as archive:
        for row in archive.read(f"{archive_path.stem}/index.tsv").decode().splitlines()[1:]:
            name, text, writer = row.split("\t")
            data = np.frombuffer(archive.read(f"{archive_path.stem}/{name}"), np.uint8)
            grey = cv2.imdecode(data, cv2.IMREAD_GRAYSCALE)
            assert grey is not None, f"{archive_path}: {name} is not an image"
            text = _OLD_HYPHEN.sub("-", plain(text)).replace("&amp;", "&")  # escaped twice in some
            yield stretch_contrast(darkness(grey, 24)), text, writer


class RealLines:
    def __init__(self, data: Path, work: Path, recipe: Recipe = WESTERN_RECIPE) -> None:
        pixels = work / "lines.u8"
        prepared = _prepared(data, work / "lines.json", pixels)
        self.recipe = recipe
        self.lines = [line for line in prepared if recipe.boost(line.collection)]
        self.training = [line for line in self.lines if not line.held_out]
        self.validation = [line for line in self.lines if line.held_out]
        self._columns = np.memmap(pixels, np.uint8, "r").reshape(-1, HEIGHT)
        self.cuts_file = work / f"{recipe.name}-cuts.json"
        misfits = {int(start) for start, edges in self.cuts().items() if not edges}
        #: How often each training line is drawn.
        self.weights = _sampling_weights(self.training, recipe)
        self.weights[[line.start in misfits for line in self.training]] = 0
        self._cumulative = np.cumsum(self.weights)

    def cuts(self) -> dict[str, list[int]]:
        """By a line's start: the column before each character and after the last, if it was cut.

        The list is empty for a line that does not fit its label, which is not trained on.
        """
        return json.loads(self.cuts_file.read_text("utf-8")) if self.cuts_file.exists() else {}

    def columns(self, start: int, end: int) -> Ink:
        return np.ascontiguousarray(self._columns[start:end].T, np.float32) / np.float32(255)

    def image(self, line: RealLine) -> Ink:
        return self.columns(line.start, line.start + line.width)

    def as_read(self, line: RealLine) -> Ink:
        wider, taller = ZOOM
        move = np.array([[wider, 0, 0], [0, taller, HEIGHT / 2 * (1 - taller)]])
        return cv2.warpAffine(self.image(line), move, (round(wider * line.width), HEIGHT))

    def draw(self, rng: Generator) -> RealLine:
        return self.training[np.searchsorted(self._cumulative, rng.random() * self._cumulative[-1])]


def _prepared(data: Path, index: Path, pixels: Path) -> list[RealLine]:
    """All the lines in ``pixels``, to which those of any new set are added first."""
    known = json.loads(index.read_text("utf-8")) if index.exists() else []
    lines, alphabet = [RealLine(*row) for row in known], Alphabet(WESTERN)
    done = {line.collection for line in lines}
    for archive in sorted(a for a in (data / "lines").glob("*.zip") if a.stem not in done):
        start, name = lines[-1].start + lines[-1].width if lines else 0, archive.stem
        with pixels.open("ab") as out:
            out.truncate(start * HEIGHT)
            for ink, text, writer in source_lines(archive):
                if not text or not alphabet.covers(text):
                    continue
                image = normalise(ink).image
                width = image.shape[1]
                if 1.2 * FRAME_WIDTH * len(text) <= width <= _WIDEST:
                    out.write((image.T * 255).round().astype(np.uint8).tobytes())
                    lines.append(RealLine(text, name, f"{name}/{writer}", start, width))
                    start += width
        write_atomically(index, json.dumps([list(vars(line).values()) for line in lines]).encode())
    return lines


def _sampling_weights(lines: list[RealLine], recipe: Recipe) -> Floats:
    """Favour writers with few lines, and play down passages that many writers copied."""
    written: Counter[str] = Counter()
    for line in lines:
        written[line.writer] += len(line.text)
    phrases = [[line.text[i : i + 16] for i in range(len(line.text) - 15)] for line in lines]
    seen = Counter(phrase for found in phrases for phrase in found)
    return np.array(
        [
            written[line.writer] ** (_WRITER_EXPONENT - 1)
            * recipe.boost(line.collection)
            / float(np.median([seen[phrase] for phrase in found] or [1])) ** 0.25
            for line, found in zip(lines, phrases, strict=True)
        ]
    )

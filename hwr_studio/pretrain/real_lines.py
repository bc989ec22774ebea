"""The real training lines: normalised once, kept in a memory-mapped file, sampled by writer."""

import json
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
from hwr_studio.imaging.ink import darkness, stretch_contrast

#: A writer's share of the samples grows as this power of the amount that they wrote.
_WRITER_EXPONENT = 0.7
#: English is scarce, so its sets are drawn more often.
_SET_BOOST = {"hooker": 1.8, "stanford1905": 3.0, "breta": 1.5}
#: Sets with enough writers to spare one in sixteen for validation.
_VALIDATED_SETS = ("copiste", "poilus", "dhsd", "stanford1905", "lectaurep_rep")
_WIDEST = 1500  # columns


@dataclass(frozen=True)
class RealLine:
    text: str
    collection: str
    writer: str
    start: int
    width: int

    @property
    def held_out(self) -> bool:
        return self.collection in _VALIDATED_SETS and zlib.crc32(self.writer.encode()) % 16 == 0


def source_lines(archive_path: Path) -> Iterator[tuple[Ink, str, str]]:
    """Yield the ink, text and writer of each line in one set's archive."""
    with zipfile.ZipFile(archive_path) as archive:
        for row in archive.read(f"{archive_path.stem}/index.tsv").decode().splitlines()[1:]:
            name, text, writer = row.split("\t")
            data = np.frombuffer(archive.read(f"{archive_path.stem}/{name}"), np.uint8)
            grey = cv2.imdecode(data, cv2.IMREAD_GRAYSCALE)
            assert grey is not None, f"{archive_path}: {name} is not an image"
            yield stretch_contrast(darkness(grey, 24)), plain(text), writer


class RealLines:
    def __init__(self, data: Path, work: Path) -> None:
        index, pixels = work / "lines.json", work / "lines.u8"
        if not index.exists():
            _prepare(data, index, pixels)
        self.lines = [RealLine(*row) for row in json.loads(index.read_text("utf-8"))]
        self.training = [line for line in self.lines if not line.held_out]
        self.validation = [line for line in self.lines if line.held_out]
        self._columns = np.memmap(pixels, np.uint8, "r").reshape(-1, HEIGHT)
        self._cumulative = np.cumsum(_sampling_weights(self.training))

    def columns(self, start: int, end: int) -> Ink:
        return np.ascontiguousarray(self._columns[start:end].T, np.float32) / np.float32(255)

    def image(self, line: RealLine) -> Ink:
        return self.columns(line.start, line.start + line.width)

    def draw(self, rng: Generator) -> RealLine:
        return self.training[np.searchsorted(self._cumulative, rng.random() * self._cumulative[-1])]


def _prepare(data: Path, index: Path, pixels: Path) -> None:
    alphabet, rows, start = Alphabet(WESTERN), [], 0
    with pixels.open("wb") as out:
        for archive in sorted((data / "lines").glob("*.zip")):
            for ink, text, writer in source_lines(archive):
                if not text or not alphabet.covers(text):
                    continue
                image = normalise(ink).image
                width = image.shape[1]
                if 1.2 * FRAME_WIDTH * len(text) <= width <= _WIDEST:
                    out.write((image.T * 255).round().astype(np.uint8).tobytes())
                    rows.append((text, archive.stem, f"{archive.stem}/{writer}", start, width))
                    start += width
    index.write_text(json.dumps(rows), "utf-8")


def _sampling_weights(lines: list[RealLine]) -> Floats:
    """Favour writers with few lines, and play down passages that many writers copied."""
    written: Counter[str] = Counter()
    for line in lines:
        written[line.writer] += len(line.text)
    phrases = [[line.text[i : i + 16] for i in range(len(line.text) - 15)] for line in lines]
    seen = Counter(phrase for found in phrases for phrase in found)
    return np.array(
        [
            written[line.writer] ** (_WRITER_EXPONENT - 1)
            * _SET_BOOST.get(line.collection, 1.0)
            / float(np.median([seen[phrase] for phrase in found] or [1])) ** 0.25
            for line, found in zip(lines, phrases, strict=True)
        ]
    )

"""Pages for the line finder to learn from, real and synthetic, with their lines' bands drawn."""

import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np
from lxml import etree
from numpy.random import Generator

from hwr_studio.arrays import Floats, Grey, Ink
from hwr_studio.engines.neural.augment import dashes, smooth_noise
from hwr_studio.engines.neural.normalise import HEIGHT, normalise
from hwr_studio.imaging.ink import darkness, stretch_contrast
from hwr_studio.layout.finder import BAND_SPREADS
from hwr_studio.pretrain.real_lines import RealLines

#: Only some lines of these sets' pages are marked, so what lies around them is cropped away.
_PARTLY_MARKED = ("timeus",)
_SIZE = 800  # pixels a side of a synthetic page


@dataclass(frozen=True)
class MarkedPage:
    grey: Grey
    bands: Grey
    spread: float


def real_pages(data: Path) -> Iterator[MarkedPage]:
    with zipfile.ZipFile(data / "layout.zip") as archive:
        for name in sorted(n for n in archive.namelist() if n.endswith(".xml")):
            content = np.frombuffer(archive.read(name[:-3] + "webp"), np.uint8)
            grey = cv2.imdecode(content, cv2.IMREAD_GRAYSCALE)
            assert grey is not None, f"{name} has no image"
            page = _marked(grey, etree.fromstring(archive.read(name)))
            if page and Path(name).stem.startswith(_PARTLY_MARKED):
                x, y, width, height = cv2.boundingRect(page.bands)
                window = np.s_[max(0, y - 4) : y + height + 6, max(0, x - 20) : x + width + 20]
                page = MarkedPage(page.grey[window], page.bands[window], page.spread)
            if page:
                yield page


def _points(line: etree._Element, tag: str) -> Floats:
    found = line.find(f"{{*}}{tag}")
    text = "" if found is None else found.get("points", "")
    return np.array([point.split(",") for point in text.split()], np.float32).reshape(-1, 2)


def _marked(grey: Grey, root: etree._Element) -> MarkedPage | None:
    """The truth gives base lines only; each band's height and place are measured from the ink."""
    dark, measured = darkness(grey, 16), []
    for line in root.iterfind(".//{*}TextLine"):
        outline, base = _points(line, "Coords"), _points(line, "Baseline")
        if len(outline) < 3 or len(base) < 2 or np.ptp(base[:, 0]) < max(4, np.ptp(base[:, 1])):
            continue
        base = base[base[:, 0].argsort()]
        x = np.arange(base[0, 0], base[-1, 0], dtype=np.float32)
        y = np.interp(x, base[:, 0], base[:, 1]).astype(np.float32)
        offsets = outline[:, 1] - np.interp(outline[:, 0], x, y)
        rows = np.arange(offsets.min() - 1, offsets.max() + 2, dtype=np.float32)
        inside = cv2.fillPoly(np.zeros_like(grey), [outline.astype(np.int32)], 1)
        maps = np.tile(x, (len(rows), 1)), y + rows[:, None]
        strip = stretch_contrast(cv2.remap(dark, *maps, cv2.INTER_LINEAR))
        normal = normalise(strip * cv2.remap(inside, *maps, cv2.INTER_NEAREST))
        measured.append((x, y + rows[0] + float(np.median(normal.source_y)), normal.spread))
    if not measured:
        return None
    usual = float(np.median([spread for _, _, spread in measured]))
    bands = np.zeros_like(grey)
    for x, y, spread in measured:
        _draw_band(bands, x, y, float(np.sqrt(usual * min(spread, 2 * usual))))
    return MarkedPage(grey, bands, usual)


def _draw_band(bands: Grey, x: Floats, y: Floats, spread: float) -> None:
    half = BAND_SPREADS / 2 * spread - 0.5
    outline = np.concatenate([np.stack([x, y - half], 1), np.stack([x, y + half], 1)[::-1]])
    cv2.fillPoly(bands, [(outline * 8).astype(np.int32)], 255, shift=3)


def synthetic_page(real: RealLines, rng: Generator) -> MarkedPage:
    """Real lines or words laid out afresh: crowded or sparse, in columns, on ruled paper."""
    ink, bands = np.zeros((_SIZE, _SIZE), np.float32), np.zeros((_SIZE, _SIZE), np.uint8)
    spread = rng.uniform(3, 5)
    pitch = spread * float(np.exp(rng.uniform(np.log(5.5), np.log(20))))
    sheet = rng.random() < 0.2
    left, right = int(rng.integers(5, 120)), _SIZE - int(rng.integers(5, 120))
    columns = [(left, right)]
    if rng.random() < 0.25:
        middle, gutter = int(rng.integers(300, 500)), int(spread * rng.uniform(4, 9))
        columns = [(left, middle - gutter), (middle + gutter, right)]
    rows = np.arange(rng.uniform(30, 150), _SIZE - rng.uniform(30, 300), pitch)
    slant, widen = rng.uniform(-0.2, 1.0), rng.uniform(0.9, 1.8)
    for start, end in columns:
        for y in rows[rng.random(len(rows)) < 0.92]:
            x = start + (int(rng.integers(end - start - 40)) if rng.random() < 0.15 else 0)
            while x < end - 30:
                line = real.draw(rng)
                while (" " in line.text) == sheet:
                    line = real.draw(rng)
                piece = _rewritten(real.image(line), spread, slant, widen)[:, : end - x]
                _paste(ink, bands, piece, x, y + rng.normal(0, 0.15 * spread), spread)
                x += piece.shape[1] + (int(spread * rng.uniform(12, 30)) if sheet else -2)
                if not sheet and rng.random() < 0.25:
                    break
    grey = _on_paper(np.maximum(ink, _rules(rng, rows + 1.3 * spread, pitch, left)), rng)
    return MarkedPage(grey, bands, spread)


def _rewritten(line: Ink, spread: float, slant: float, widen: float) -> Ink:
    zoom = spread / 7.5
    shear = np.array([[1, -slant / widen, slant / widen * HEIGHT / 2], [0, 1, 0]])
    line = cv2.warpAffine(line, shear, line.shape[::-1])
    size = (max(4, int(line.shape[1] * zoom * widen)), int(HEIGHT * zoom))
    return cv2.resize(line, size, interpolation=cv2.INTER_AREA)


def _paste(ink: Ink, bands: Grey, piece: Ink, x: int, y: float, spread: float) -> None:
    top = int(y - len(piece) / 2)
    window = ink[top : top + len(piece), x : x + piece.shape[1]]
    np.maximum(window, piece, out=window)
    ends = np.array([x + 1, x + piece.shape[1] - 1])
    _draw_band(bands, ends, np.full(2, top + len(piece) / 2 - 0.5), spread)


def _rules(rng: Generator, rows: Floats, pitch: float, margin: int) -> Ink:
    rules = np.zeros((_SIZE, _SIZE), np.uint8)
    strength = int(rng.uniform(50, 255))
    if rng.random() < 0.6:
        for y in np.arange(rows[0] + rng.normal(0, 1.5), _SIZE, pitch):
            cv2.line(rules, (0, int(y)), (_SIZE, int(y)), strength, 1)
        style = rng.random()
        if style < 0.2:  # squared paper
            rules[:, :: int(pitch)] = strength // 2
        elif style < 0.6:
            rules = cv2.dilate(rules, np.ones((int(rng.integers(1, 3)), 1)))
            rules = (rules * dashes(rng, _SIZE, rng.uniform(3, 10))).astype(np.uint8)
    for y in rng.choice(rows, int(rng.integers(4))) + pitch / 2:
        start, end = (int(x) for x in rng.integers(0, _SIZE, 2))
        ends = (start, int(y)), (end, int(y + rng.normal(0, 2)))
        cv2.line(rules, *ends, 255, int(rng.integers(1, 3)), cv2.LINE_AA)
    if rng.random() < 0.4:
        cv2.line(rules, (margin - 4, 0), (margin - int(rng.integers(9)), _SIZE), 220, 1)
    return rules.astype(np.float32) / 255


def _on_paper(ink: Ink, rng: Generator) -> Grey:
    ink = ink * rng.uniform(0.4, 1)
    if rng.random() < 0.3:
        ink = np.maximum(ink, cv2.blur(ink[:, ::-1], (3, 3)) * rng.uniform(0.1, 0.3))
    paper = rng.uniform(170, 250) + rng.uniform(0, 12) * smooth_noise(rng, ink.shape, 150, 150)
    grey = paper * (1 - ink) + rng.uniform(0, 4) * smooth_noise(rng, ink.shape, 2, 2)
    if rng.random() < 0.4:
        grey[:, -int(rng.integers(2, 6)) :] = grey[: int(rng.integers(2, 12))] = rng.uniform(0, 80)
    return np.clip(grey, 0, 255).astype(np.uint8)

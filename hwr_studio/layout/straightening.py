"""Make a level image of each line that was found, along its own course."""

from collections.abc import Collection
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace

import cv2
import numpy as np

from hwr_studio.arrays import Floats, Grey, Ints
from hwr_studio.cores import MOST_THREADS, cores
from hwr_studio.document.geometry import Axes, Outline
from hwr_studio.document.levelling import STEEPEST_LEVEL, axes_around
from hwr_studio.document.page import Home, Word
from hwr_studio.imaging.ink import ink_strength, pixels_of, stretch_contrast
from hwr_studio.imaging.turning import axes_to_page
from hwr_studio.layout.analysis import Layout
from hwr_studio.layout.bands import BAND_SPREADS, Band, rotation
from hwr_studio.layout.level_page import LevelPage
from hwr_studio.layout.line_image import LineImage, cut_out, lifted_places
from hwr_studio.layout.ownership import REACH, assign_strokes, scraps_of_rules, size_of
from hwr_studio.layout.sheets import Sheet

# In spreads.
_BEND = 8.0  # over which a line's course is smoothed
_LEAST_HEIGHT = 1.2
_RULE_KEPT = 1.5
_MARGIN = 6.0  # of strip beyond each end of a band
_ROOM = 0.75, 4.0, 3.0  # the least from a band to its outline: at its ends, above and below

_SHEARED = 4.0  # degrees; a line that slopes less is levelled without being turned


@dataclass(frozen=True)
class Strip:
    """An image to be read. If it has ``axes``, its way back leads to them and not to the page."""

    image: LineImage
    axes: Axes | None = None
    word: Word | None = None  # if it is known to be one word: its box and tuning, along the axes
    home: Home = Home()  # noqa: RUF009


@dataclass(frozen=True)
class FoundLine:
    strips: tuple[Strip, ...]  # several, if its words owe nothing to each other
    base_line: Outline = ()
    outline: Outline = ()
    band: Band | None = None  # on the page
    strength: float = 1.0  # how dark its strokes are, from 0 to 1


def straighten(layout: Layout, grey: Grey, only: Collection[Home] | None = None) -> list[FoundLine]:
    """The lines in reading order; or ``only`` those of some regions and cells."""
    if layout.sheet:
        return _rows(layout.sheet, grey)
    page = layout.page
    bands = [line for block in layout.blocks for line in block.lines]
    homes = [
        Home(region.id, block.cells[i] if block.cells else None)
        for region, block in zip(layout.regions, layout.blocks, strict=True)
        for i in range(len(block.lines))
    ]
    wanted = [
        i
        for i, home in enumerate(homes)
        if only is None or home in only or Home(home.region) in only
    ]
    if not wanted:
        return []
    owners = assign_strokes(page.writing, bands, page.spread)
    if any(block.table for block in layout.blocks):
        in_cells = np.array([False, *(home.cell is not None for home in homes)])
        tables = [block.table for block in layout.blocks if block.table]
        owners[scraps_of_rules(in_cells[owners], tables, page.spread)] = 0
    with ThreadPoolExecutor(min(cores(), MOST_THREADS)) as pool:
        found = pool.map(lambda i: _line(page, owners, i + 1, bands[i], homes[i]), wanted)
        return [line for line in found if line]


def _rows(sheet: Sheet, grey: Grey) -> list[FoundLine]:
    rows = ([box.within(*grey.shape[::-1]) for box in row] for row in sheet.rows)
    return [
        FoundLine(
            tuple(
                Strip(cut_out(grey, [box]), word=Word(box) if sheet.single_words else None)
                for box in row
            )
        )
        for row in rows
    ]


def _line(page: LevelPage, owners: Ints, number: int, band: Band, home: Home) -> FoundLine | None:
    angle = band.angle if abs(band.angle) > _SHEARED else 0.0
    level, spread = band.transformed(rotation(-angle)), size_of(band, page.spread)
    image, middle, strength = _image(page, owners, number, level, angle, spread)
    # What is left of a rule, or a dash, is too flat to be writing.
    if image.strokes.any(1).sum() <= _LEAST_HEIGHT * min(page.spread, band.spread):
        return None
    x = np.linspace(0, level.x[-1] - level.x[0], 2 + int(band.length / (3 * _BEND * spread)))
    x += _MARGIN * spread
    base_line = _on_page(image, page, x, np.full(len(x), middle + BAND_SPREADS / 2 * band.spread))
    outline = _on_page(image, page, *_around(image, x, middle, band.spread))
    on_page, axes = band.transformed(page.to_page), None
    if abs(on_page.angle) > STEEPEST_LEVEL:
        room = 2 * REACH * spread * on_page.spread / band.spread
        axes = axes_around(base_line, on_page.angle, room)
        to_axes = cv2.invertAffineTransform(axes_to_page(axes))
        image = replace(image, to_page=_then(image.to_page, to_axes))
    return FoundLine((Strip(image, axes, home=home),), base_line, outline, on_page, strength)


def _around(image: LineImage, x: Floats, middle: int, spread: float) -> tuple[Floats, Floats]:
    """The outline in the strip: it holds the ink, and room for letters that rise and descend."""
    rows, columns = pixels_of(image.strokes)
    before, above, below = np.array(_ROOM) * spread
    ends = min(columns.min(), x[0] - before), max(columns.max(), x[-1] + before)
    x = np.linspace(*ends, 2 + int((ends[1] - ends[0]) / (_BEND * spread)))
    tops, bottoms = np.full(len(x), middle - above), np.full(len(x), middle + below)
    after = np.clip(x.searchsorted(columns), 1, len(x) - 1)
    for corner in (after - 1, after):
        np.minimum.at(tops, corner, rows.astype(float))
        np.maximum.at(bottoms, corner, rows.astype(float))
    return np.r_[x, x[::-1]], np.r_[tops, bottoms[::-1]]


def _on_page(image: LineImage, page: LevelPage, x: Floats, y: Floats) -> Outline:
    points = np.clip(image.page_points(x, y).T.round(), 0, np.subtract(page.size, 1))
    return tuple((x, y) for x, y in points.astype(int).tolist())


def _then(first: Floats, second: Floats) -> Floats:
    return second @ np.vstack([first, [0, 0, 1]])


def _image(
    page: LevelPage, owners: Ints, number: int, line: Band, angle: float, spread: float
) -> tuple[LineImage, int, float]:
    """With its middle row and its darkness. ``line`` has been turned back by its ``angle``."""
    left = round(line.x[0] - _MARGIN * spread)
    course = line.at(np.arange(left, line.x[-1] + _MARGIN * spread))[None]
    course = cv2.GaussianBlur(course, (0, 1), _BEND * spread, borderType=cv2.BORDER_REPLICATE)[0]
    half = round(REACH * spread)
    lift = course - half
    placed = _then(np.array([[1, 0, left], [0, 1, 0]]), rotation(angle))
    places = cv2.transform(cv2.merge(lifted_places(lift, 2 * half)), placed)
    nearest = cv2.convertMaps(places, None, cv2.CV_16SC2, nninterpolation=True)[0]
    owner = cv2.remap(owners, nearest, None, cv2.INTER_NEAREST)
    own = owner == number
    other = (cv2.remap(page.strokes.view(np.uint8), nearest, None, cv2.INTER_NEAREST) > 0) & ~own

    # Faded ink that the threshold missed is kept where it lies in the body of the line.
    halo = np.ones((3, 3), np.uint8)
    kept = np.zeros(own.shape, np.uint8)
    body, beyond = round(2 * spread), round((_MARGIN - 1) * spread)
    kept[half - body : half + body, beyond:-beyond] = 1
    kept &= 1 - cv2.dilate(other.view(np.uint8), halo)
    kept |= cv2.dilate(own.view(np.uint8), halo)
    # A rule is put back where it touches the writing, since letters may have lain along it.
    touched = cv2.dilate(own.view(np.uint8), np.ones((5, round(_RULE_KEPT * spread) | 1), np.uint8))
    kept |= touched & cv2.dilate((other & (owner == 0)).view(np.uint8), halo)

    inked = np.flatnonzero(kept.any(1))
    top, bottom = (int(inked[0]), int(inked[-1]) + 1) if inked.size else (0, 2 * half)
    strip, kept = cv2.remap(page.dark, places[top:bottom], None, cv2.INTER_LINEAR), kept[top:bottom]
    strength = ink_strength(strip * kept)
    ink = stretch_contrast(strip, strength) * kept
    image = LineImage(ink, own[top:bottom], lift + top, _then(placed, page.to_page))
    return image, half - top, strength

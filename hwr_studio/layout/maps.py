"""Run the layout network on a page, at the scale that suits its writing.

The size of the writing is measured and never taken from the file: the network runs once to learn
it, and again if it was far from the size that it knows.
"""

from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from hwr_studio.arrays import Floats, Grey, Ints
from hwr_studio.bundled import RESOURCES
from hwr_studio.cores import MOST_THREADS, cores
from hwr_studio.files import read_bytes
from hwr_studio.layout.bands import weighted_median
from hwr_studio.layout.channels import (
    AXIS,
    BEST_SPREAD,
    COARSE_STEP,
    DIRECTION,
    FINE_STEP,
    OUTSIDE,
    SIZE,
    STRIDE,
    Fine,
    network_input,
)
from hwr_studio.onnx_session import Network

LAYOUT_FILE = RESOURCES / "layout.onnx"
FINER = COARSE_STEP // FINE_STEP

_PROBE_PIXELS, _MOST_PIXELS = 500_000, 4_000_000
_SIZE_TOLERANCE = 1.2
_MARGIN = 16  # pixels; lets writing that touches the edge be seen as on a page
_WRITING = 0.6  # probability
_SIDEWAYS = -0.2  # the vote of the lines, from 1 for level to -1
_LEAST_VOTES = 80  # coarse pixels: a few words


@dataclass(frozen=True, eq=False)
class Maps:
    """What the network said of a page, channel by channel."""

    fine: Floats  # probabilities
    coarse: Floats
    to_page: Floats  # the affine map from the fine maps' pixels
    zoom: float  # at which it saw the page

    @cached_property
    def writing(self) -> tuple[Ints, Ints]:
        """The rows and columns of the coarse maps that lie on bands."""
        rows, columns = np.nonzero(self.fine[Fine.BAND, ::FINER, ::FINER] > _WRITING)
        return rows, columns

    @property
    def written_points(self) -> Floats:
        """The same on the page, with a row (x, y) for each."""
        rows, columns = self.writing
        return np.column_stack([FINER * columns, FINER * rows, np.ones(len(rows))]) @ self.to_page.T

    @property
    def spread(self) -> float:
        """The usual one, in the page's pixels; 0 if there is no writing."""
        sizes = np.exp(self.coarse[SIZE][self.writing])
        return BEST_SPREAD * weighted_median(sizes, sizes**-2) / self.zoom if sizes.size else 0.0

    @property
    def turns(self) -> int:
        """The clockwise quarter turns that set most of the writing level: 0, 1 or 3."""
        rows, columns = self.writing
        if rows.size < _LEAST_VOTES or self.coarse[AXIS.start, rows, columns].mean() > _SIDEWAYS:
            return 0
        return 3 if self.coarse[DIRECTION, rows, columns][1].mean() > 0 else 1

    @property
    def upright(self) -> float:
        """The vote of the level lines: about 1, or -1 if they are upside down."""
        rows, columns = self.writing
        level = self.coarse[AXIS.start, rows, columns] > 0
        across = self.coarse[DIRECTION.start, rows, columns][level]
        return float(np.clip(across.mean(), -1, 1)) if across.size >= _LEAST_VOTES else 1.0


def load_network(model: bytes) -> Network:
    return Network(model, threads=min(cores(), MOST_THREADS), frugal=True)


@cache
def shipped_network() -> Network:
    return load_network(read_bytes(LAYOUT_FILE))


def mapped(grey: Grey, network: Network) -> Maps:
    """For a page that is already framed."""
    return to_scale(probe(grey, network), grey, network)


def probe(grey: Grey, network: Network) -> Maps:
    """A first look, at a scale that is guessed from the size of the picture."""
    zoom = min(1.0, float(np.sqrt(_PROBE_PIXELS / grey.size)))
    for each in (zoom, min(2.2 * zoom, _largest(grey)), zoom / 2.5):  # or tiny, or one huge word
        if (maps := map_page(grey, each, network)).spread:
            break
    return maps


def best_zoom(maps: Maps, grey: Grey) -> float:
    return min(BEST_SPREAD / maps.spread, _largest(grey)) if maps.spread else maps.zoom


def to_scale(maps: Maps, grey: Grey, network: Network) -> Maps:
    """The same maps, if they were made near enough to the best scale."""
    for tolerance in (_SIZE_TOLERANCE, _SIZE_TOLERANCE**2):
        zoom = best_zoom(maps, grey)
        if 1 / tolerance < zoom / maps.zoom < tolerance:
            break
        if not (again := map_page(grey, zoom, network)).spread:
            break
        maps = again
    return maps


def map_page(grey: Grey, zoom: float, network: Network) -> Maps:
    image = network_input(grey, zoom)
    pads = [(_MARGIN, _MARGIN + -(size + 2 * _MARGIN) % STRIDE) for size in image.shape[:2]]
    padded = [np.pad(image[..., c], pads, constant_values=v) for c, v in enumerate(OUTSIDE)]
    fine, coarse = network.outputs(np.stack(padded))
    scale_y, scale_x = np.divide(grey.shape, image.shape[:2])
    shift = FINE_STEP / 2 - _MARGIN
    to_page = np.array(
        [
            [FINE_STEP * scale_x, 0, shift * scale_x - 0.5],
            [0, FINE_STEP * scale_y, shift * scale_y - 0.5],
        ]
    )
    return Maps(0.5 + 0.5 * np.tanh(fine / 2), coarse, to_page, zoom)


def _largest(grey: Grey) -> float:
    return min(2.0, float(np.sqrt(_MOST_PIXELS / grey.size)))

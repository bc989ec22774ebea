"""Pages of a PDF as pictures."""

import math
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from hwr_studio.arrays import Picture
from hwr_studio.errors import FileError

#: PDFium may not be called from two threads at once, even on different documents.
_PDFIUM = threading.Lock()
_DEFAULT_SCALE = 300 / 72


def count_pages(path: Path) -> int:
    with _opened(path) as document:
        return len(document)


def render_page(path: Path, number: int, max_pixels: int) -> Picture:
    """Render at the resolution of the scan on the page, or at 300 dpi if there is none."""
    with _opened(path) as document:
        if number >= len(document):
            raise FileError(path, f"the file has no page {number + 1}")
        with closing(document[number]) as page:
            width, height = page.get_size()
            if not (width > 0 and height > 0 and max(width / height, height / width) < 1e4):
                raise FileError(path, f"page {number + 1} has no size that can be drawn")
            scale = min(_scan_scale(page, width * height), math.sqrt(max_pixels / (width * height)))
            # The renderer rounds the size up, so a scale a hair too large would add a pixel.
            with closing(page.render(scale=scale * (1 - 1e-6), rev_byteorder=True)) as bitmap:
                return np.array(bitmap.to_numpy()[..., :3])


def _scan_scale(page: Any, area: float) -> float:
    from pypdfium2.raw import FPDF_PAGEOBJ_IMAGE

    scales = []
    for image in page.get_objects(filter=[FPDF_PAGEOBJ_IMAGE], max_depth=1):
        left, bottom, right, top = image.get_bounds()
        covered = (right - left) * (top - bottom)
        if covered > 0.5 * area:
            scales.append(math.sqrt(math.prod(image.get_px_size()) / covered))
    # A compressed scan may keep its text in a mask that is finer than its picture.
    enough = math.sqrt(1_000_000 / area)
    return max(*scales, min(enough, _DEFAULT_SCALE)) if scales else _DEFAULT_SCALE


@contextmanager
def _opened(path: Path) -> Iterator[Any]:
    import pypdfium2  # most runs read no PDF

    try:
        with _PDFIUM, closing(pypdfium2.PdfDocument(path)) as document:
            yield document
    except pypdfium2.PdfiumError as error:
        locked = "password" in str(error).lower()
        cause = "the PDF needs a password" if locked else "the PDF is truncated or damaged"
        raise FileError(path, cause) from error
    except OSError as error:
        raise FileError(path, error) from error

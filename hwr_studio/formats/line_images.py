"""Each line as a PNG beside a ``.gt.txt``, as other trainers take them, and a list of them all."""

import io
from pathlib import Path

from PIL import Image

from hwr_studio.document.page import Page
from hwr_studio.formats.image_list import write_image_list
from hwr_studio.imaging.scans import load_page


def write_lines(page: Page, listing: Path) -> dict[Path, bytes]:
    """The ``listing`` comes last, so that a page is whole once that is there."""
    picture, files, rows = load_page(page), {}, []
    for number, line in enumerate(page.lines, 1):
        if line.text:
            left, top, right, bottom = line.box.grown(4, 4).within(page.width, page.height)
            Image.fromarray(picture[top:bottom, left:right]).save(buffer := io.BytesIO(), "PNG")
            stem = f"{' '.join(listing.stem.split())}-l{number:03}"
            files[listing.with_name(f"{stem}.png")] = buffer.getvalue()
            files[listing.with_name(f"{stem}.gt.txt")] = f"{line.text}\n".encode()
            rows.append((f"{stem}.png", line.text))
    return files | {listing: write_image_list(rows)}

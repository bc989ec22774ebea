"""The one scan loader. Files are told apart by their content, and their stated dpi is ignored."""

import struct
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import cv2
import numpy as np
from PIL import ExifTags, Image, ImageOps, TiffImagePlugin, UnidentifiedImageError

from hwr_studio.arrays import Grey, Picture
from hwr_studio.document.page import Page, Source
from hwr_studio.errors import FileError
from hwr_studio.files import files_in
from hwr_studio.imaging import pdf
from hwr_studio.imaging.colour import to_grey
from hwr_studio.imaging.sheet import cut_out_sheet

SCAN_SUFFIXES = frozenset(
    f".{suffix}"
    for suffix in [
        "tif",
        "tiff",
        "png",
        "jpg",
        "jpeg",
        "jpe",
        "jfif",
        "pdf",
        "webp",
        "bmp",
        "gif",
        "heic",
        "heif",
        "avif",
        "jp2",
        "j2k",
        "jpx",
        "jpf",
        "pbm",
        "pgm",
        "ppm",
    ]
)
MAX_PAGES = 10_000  # in one file
#: A3 at 600 dpi is 70 million.
MAX_PIXELS = 160_000_000
Image.MAX_IMAGE_PIXELS = MAX_PIXELS
# What Pillow warns of, such as odd metadata, either does no harm or becomes an error of ours.
warnings.filterwarnings("ignore", module=r"PIL\.")

#: Pillow's other decoders are left out: some start outside programs.
_FORMATS = ("JPEG", "PNG", "TIFF", "WEBP", "BMP", "GIF", "JPEG2000", "PPM", "AVIF")
_HEIF_BRANDS = (b"heic", b"heix", b"heim", b"heis", b"hevc", b"mif1", b"msf1")
_SIGNATURES = (b"\xff\xd8", b"\x89PNG", b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_DAMAGED = "the file is truncated or damaged"
_TOO_LARGE = f"the image is over the limit of {MAX_PIXELS // 10**6} million pixels"
_DECODING_ERRORS = (
    ValueError,
    SyntaxError,
    EOFError,
    TypeError,
    LookupError,
    ArithmeticError,
    RuntimeError,
    MemoryError,
    struct.error,
)
_SUBFILE_TYPE, _THUMBNAIL_BIT = 254, 1


def scan_files(path: Path) -> list[Path]:
    """The scans in a folder, or the path itself if it is not one."""
    if not path.is_dir():
        return [path]
    found = files_in(path, SCAN_SUFFIXES)
    if not found:
        raise FileError(path, "the folder holds no scans")
    return found


def sources_in(path: Path) -> list[Source]:
    """The pages of one scan file."""
    if _is_pdf(path):
        count = pdf.count_pages(path)
    else:
        with _opened(path) as image:
            count = len(_page_frames(image))
    if count > MAX_PAGES:
        raise FileError(path, f"the file is over the limit of {MAX_PAGES:,} pages")
    if count == 0:
        raise FileError(path, "the file has no pages")
    return [Source(path, number, count) for number in range(count)]


def load_picture(source: Source, enough: tuple[int, int] | None = None) -> Picture:
    """One page, upright, at 8 bits: grey if the scan is, otherwise RGB.

    Given a size that is ``enough``, it may come reduced towards that, where this is quicker.
    """
    if _is_pdf(source.path):
        most = 16 * enough[0] * enough[1] if enough else MAX_PIXELS
        picture = pdf.render_page(source.path, source.number, most)
    else:
        with _opened(source.path) as image:
            _seek_page(image, source)
            if image.width * image.height > MAX_PIXELS:
                raise FileError(source.path, _TOO_LARGE)
            image.draft(None, enough)
            image.load()
            ImageOps.exif_transpose(image, in_place=True)
            picture = _eight_bits(image)
    return picture


def load_page(page: Page, enough: tuple[int, int] | None = None) -> Picture:
    """The picture of a page as it is framed, which must be the size that its boxes were made on."""
    picture = load_picture(page.source, enough=enough)
    changed = page.corners and picture.shape[1::-1] != page.corners.scan_size
    picture = _turned(cut_out_sheet(picture, page.corners) if page.corners else picture, page.turns)
    boxed = page.lines and page.width
    moved = boxed and picture.shape[1::-1] != (page.width, page.height)
    if (changed or moved) and not enough:
        was = "{} × {}".format(
            *(page.corners.scan_size if page.corners else (page.width, page.height))
        )
        raise FileError(
            page.source.path, f"the scan is no longer {was} pixels, so its boxes do not fit"
        )
    return picture


def load_grey(source: Source) -> Grey:
    return to_grey(load_picture(source))


def scan_shape(source: Source) -> tuple[tuple[int, int], int]:
    """Width and height when it is loaded, and the clockwise turns that its EXIF gives it."""
    if _is_pdf(source.path):
        height, width = load_picture(source).shape[:2]
        return (width, height), 0
    with _opened(source.path) as image:
        _seek_page(image, source)
        orientation = image.getexif().get(ExifTags.Base.Orientation, 1)
        # Pillow turns a TIFF as it loads it, and gives its size as it will be.
        across = orientation in (5, 6, 7, 8) and not isinstance(
            image, TiffImagePlugin.TiffImageFile
        )
        size = (image.height, image.width) if across else image.size
        return size, {6: 1, 8: 3}.get(orientation, 0)


def _turned(picture: Picture, turns: int) -> Picture:
    return cv2.rotate(picture, turns - 1) if turns else np.ascontiguousarray(picture)


def _head(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            head = file.read(1024)
    except OSError as error:
        raise FileError(path, error) from error
    if not head:
        raise FileError(path, "the file is empty")
    return head


def _is_pdf(path: Path) -> bool:
    head = _head(path)
    return b"%PDF-" in head and not head.startswith(_SIGNATURES)


@contextmanager
def _opened(path: Path) -> Iterator[Image.Image]:
    formats: tuple[str, ...] = _FORMATS
    if (head := _head(path))[4:8] == b"ftyp" and head[8:12] in _HEIF_BRANDS:
        import pi_heif  # most runs read no HEIC

        pi_heif.register_heif_opener()
        formats = (*_FORMATS, "HEIF")
    try:
        with path.open("rb") as file, Image.open(file, formats=formats) as image:
            yield image
    except Image.DecompressionBombError as error:
        raise FileError(path, _TOO_LARGE) from error
    except UnidentifiedImageError as error:
        if head.startswith(_SIGNATURES) or "HEIF" in formats:
            raise FileError(
                path, f"{_DAMAGED}, or uses an encoding that is not supported"
            ) from error
        raise FileError(
            path, "not a scan: TIFF, PNG, JPEG, PDF, HEIC and others are read"
        ) from error
    except (OSError, *_DECODING_ERRORS) as error:
        raise FileError(path, f"{_DAMAGED} ({error})") from error


def _page_frames(image: Image.Image) -> list[int]:
    """Only a TIFF has pages, and its thumbnails are not among them."""
    if not isinstance(image, TiffImagePlugin.TiffImageFile):
        return [0]
    frames = []
    for frame in range(2 * MAX_PAGES + 1):
        try:
            image.seek(frame)
        except EOFError:
            break
        if not image.tag_v2.get(_SUBFILE_TYPE, 0) & _THUMBNAIL_BIT:
            frames.append(frame)
    return frames or [0]


def _seek_page(image: Image.Image, source: Source) -> None:
    if image.format != "TIFF" and source.number == 0:  # a HEIC opens at its main picture
        return
    if getattr(image, "n_frames", 1) == source.of > source.number:
        image.seek(source.number)
        return
    frames = _page_frames(image)
    if source.number >= len(frames):
        raise FileError(source.path, f"the file has no page {source.number + 1}")
    image.seek(frames[source.number])


def _eight_bits(image: Image.Image) -> Picture:
    if image.mode.startswith(("I", "F")):
        return _reduced_depth(image)
    if image.has_transparency_data:
        paper = Image.new("RGBA", image.size, "white")
        image = Image.alpha_composite(paper, image.convert("RGBA"))
    mode = "L" if image.mode in ("1", "L") else "RGB"
    return np.asarray(image if image.mode == mode else image.convert(mode))


def _reduced_depth(image: Image.Image) -> Grey:
    """Scanners put 10, 12 or 14 bits in 16, so white is the smallest depth that holds the data."""
    values = np.array(image, np.float32)
    np.nan_to_num(values, copy=False, posinf=0, neginf=0)
    brightest = float(values.max())
    depths = (1, 8, 10, 12, 14, 16) if image.mode == "F" else (8, 10, 12, 14, 16)
    values *= 255 / next((2**bits - 1 for bits in depths if brightest < 2**bits), brightest)
    grey = np.clip(values, 0, 255, out=values).round(out=values).astype(np.uint8)
    # Pillow honours "white is zero" up to 8 bits only.
    white_is_zero = (
        getattr(image, "tag_v2", {}).get(TiffImagePlugin.PHOTOMETRIC_INTERPRETATION) == 0
    )
    return 255 - grey if white_is_zero else grey

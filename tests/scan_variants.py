"""One page as users' scanners, phones and tools might have left it."""

import cv2
import numpy as np
from PIL import Image


def photographed(grey, table=(96, 62, 38)):
    """Blue ink on cream paper, seen from one side on a grained table, with a shadow across it."""
    height, width = grey.shape
    size, rng = (round(1.45 * width), round(1.35 * height)), np.random.default_rng(0)
    seen = np.array([(0.2, 0.1), (0.83, 0.13), (0.92, 0.91), (0.09, 0.88)], np.float32) * size
    square = np.array([(0, 0), (width, 0), (width, height), (0, height)], np.float32)
    matrix = cv2.getPerspectiveTransform(square, seen.astype(np.float32))
    sheet = cv2.warpPerspective(tinted(grey, (30, 45, 140), (246, 236, 210)), matrix, size)
    inside = cv2.warpPerspective(np.ones_like(grey), matrix, size)[..., None]
    grain = cv2.resize(rng.normal(1, 0.08, (size[1] // 9, 12)), size)[..., None]
    light = 0.78 + 0.22 * np.tanh(np.linspace(-9, 5, size[0]))[:, None]
    return (np.where(inside, sheet, grain * table).clip(0, 255) * light).astype(np.uint8)


def tinted(grey, ink, paper):
    share = np.minimum(grey / np.percentile(grey, 60), 1)[..., None].astype(np.float32)
    return (share * paper + (1 - share) * ink).astype(np.uint8)


def transparent(image):
    result = Image.new("LA", image.size)
    result.putalpha(image.point(lambda shade: 255 - shade))
    return result


def bilevel(image):
    return Image.fromarray(cv2.threshold(np.asarray(image), 0, 255, cv2.THRESH_OTSU)[1]).convert(
        "1"
    )


def skewed(image, degrees):
    paper = int(np.median(image))
    return image.rotate(degrees, Image.Resampling.BICUBIC, expand=True, fillcolor=paper)


#: File name: what is done to the grey page, and how it is saved.
VARIANTS = {
    "cmyk.JPG": (lambda image: image.convert("CMYK"), {"quality": 90}),
    "palette.png": (lambda image: image.convert("RGB").quantize(16), {}),
    "transparent.png": (transparent, {}),
    "fax.tif": (bilevel, {"compression": "group4"}),
    "12 in 16.tif": (lambda image: Image.fromarray(np.asarray(image, np.uint16) * 16), {}),
    "страница.webp": (lambda image: image, {"method": 0}),
    "jpeg2000.jp2": (lambda image: image, {"quality_layers": [20], "irreversible": True}),
    "page.pdf": (lambda image: image, {"resolution": 200}),
    "half.png": (lambda image: image.reduce(2), {}),
    "double.jpg": (lambda image: image.resize((2 * image.width, 2 * image.height)), {}),
    "uphill.jpg": (lambda image: skewed(image, 6), {}),
    "downhill.jpg": (lambda image: skewed(image, -6), {}),
    "left.jpg": (lambda image: image.rotate(90, expand=True), {}),
    "right.jpg": (lambda image: image.rotate(-90, expand=True), {}),
    "upside down.jpg": (lambda image: image.rotate(180), {}),
    "red on green.jpg": (
        lambda i: Image.fromarray(tinted(np.asarray(i), (235, 70, 70), (90, 170, 110))),
        {},
    ),
    "photo.jpg": (lambda image: Image.fromarray(photographed(np.asarray(image))), {}),
    "sideways photo.jpg": (
        lambda i: Image.fromarray(np.rot90(photographed(np.asarray(i), (170, 175, 185)))),
        {},
    ),
}


def save_variant(image, folder, name):
    change, options = VARIANTS[name]
    change(image).save(folder / name, **options)
    return folder / name

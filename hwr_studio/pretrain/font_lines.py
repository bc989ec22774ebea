"""Synthetic lines: text set in a handwriting font, then made to look written."""

import io
import re
import zipfile
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np
from fontTools.ttLib import TTFont
from numpy.random import Generator
from PIL import Image, ImageDraw, ImageFont
from skimage.morphology import skeletonize

from hwr_studio.arrays import Ink
from hwr_studio.engines.neural.alphabet import WESTERN
from hwr_studio.engines.neural.augment import smooth_noise
from hwr_studio.pretrain.entries import RAISED, STACKED, STOP_BENEATH

#: A drawn line has these rows, with its base line and x-height in pixels.
ROWS, BASE_LINE, X_HEIGHT = 96, 60, 18


@dataclass(frozen=True)
class Face:
    name: str
    font: ImageFont.FreeTypeFont
    characters: frozenset[str]
    cursive: bool
    capitals_only: bool

    def writable(self, text: str) -> str:
        """The words of ``text`` that this face can draw, in the case that it draws them."""
        words = (text.upper() if self.capitals_only else text).split()
        return " ".join(word for word in words if self.characters.issuperset(word.replace("^", "")))


def load_faces(data: Path, x_height: int = X_HEIGHT, kind: str = "fonts") -> list[Face]:
    faces = []
    with zipfile.ZipFile(data / f"{kind}.zip") as archive:
        for row in archive.read("fonts/index.tsv").decode().splitlines()[1:]:
            name, _, style, capitals = row.split("\t")[:4]
            content = archive.read(f"fonts/{name}")
            faces.append(face_of(name, content, x_height, style != "print", capitals == "yes"))
    return faces


def face_of(
    name: str, content: bytes, x_height: int, cursive: bool = True, capitals_only: bool = False
) -> Face:
    probe = ImageFont.truetype(io.BytesIO(content), 100)
    small = -float(np.median([probe.getbbox(c, anchor="ls")[1] for c in "acemnuvx"]))
    tall = -float(np.median([probe.getbbox(c, anchor="ls")[1] for c in "bdhklT"]))
    size = 100 * x_height / max(small, tall / 3, 5)
    mapped = TTFont(io.BytesIO(content), lazy=True).getBestCmap() or {}
    drawn = {c for c in WESTERN + "ſ" if ord(c) in mapped and probe.getmask(c).getbbox()}
    font = ImageFont.truetype(io.BytesIO(content), round(size))
    return Face(name, font, frozenset(drawn), cursive, capitals_only)


def with_long_s(text: str, face: Face) -> str:
    """As German has it: the round s only ends a word."""
    return re.sub("s(?=[a-zäöü])", "ſ", text) if "ſ" in face.characters else text


def draw_line(text: str, face: Face, rng: Generator, traced: float = 0.55) -> Ink:
    """Draw ``text`` with uneven gaps, and unjoined letters each a little out of place.

    ``traced`` is the chance that it is drawn over again with a round pen.
    """
    width = int(face.font.getlength(text) * 1.3) + 60 * (text.count(" ") + 2)
    image = Image.new("L", (width, ROWS))
    pen = ImageDraw.Draw(image)
    gap, tracking = rng.uniform(0.6, 2.0) * X_HEIGHT, rng.uniform(-1.2, 2.5)
    apart = not face.cursive and rng.random() < 0.6
    x = 25.0
    for word in text.split():
        y = BASE_LINE + rng.normal(0, 1)
        for raised, part in enumerate(RAISED.split(word)):
            if raised % 2:
                small = face.font.font_variant(size=face.font.size * rng.uniform(0.55, 0.8))
                rise = rng.uniform(0.7, 1.3)
                if word[0].isdigit() and rng.random() < STACKED:
                    x, rise = x - small.getlength(part) * rng.uniform(0.5, 1.0), rise + 0.8
                pen.text((x, y - X_HEIGHT * rise), part, 255, small, anchor="ls")
                beneath = word.endswith(f"^{part}.") and rng.random() < STOP_BENEATH
                x += small.getlength(part) * (0.5 if beneath else 1)
                continue
            for piece in part if apart else [part]:
                pen.text((x, y + rng.normal(0, 0.6)), piece, 255, face.font, anchor="ls")
                x += face.font.getlength(piece) + (tracking + rng.normal(0, 0.7) if apart else 0)
        x += gap * rng.uniform(0.7, 1.3)
    ink = np.asarray(image, np.float32)[:, : int(x) + 20] / np.float32(255)
    return redrawn_with_a_pen(ink, rng) if rng.random() < traced else ink


def redrawn_with_a_pen(ink: Ink, rng: Generator) -> Ink:
    """Trace the middle of each stroke with a round pen of varying pressure."""
    path = skeletonize(ink > 0.25)
    distance = cv2.distanceTransform((~path).view(np.uint8), cv2.DIST_L2, 3)
    radius = rng.uniform(0.7, 1.9) * (1 + 0.15 * smooth_noise(rng, ink.shape, 12, 12))
    traced = np.clip(radius + 0.5 - distance, 0, 1).astype(np.float32)
    return cv2.GaussianBlur(traced, (3, 3), 0.6)

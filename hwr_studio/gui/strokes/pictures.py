"""Small pictures of strokes, and the colours of groups."""

import zlib

import numpy as np
from PySide6.QtGui import QColor, QIcon, QPixmap

from hwr_studio.engines.strokes.features import SIDE, SLOPE_FEATURES
from hwr_studio.engines.strokes.model import StrokesModel
from hwr_studio.gui.widgets.page_picture import to_image


def group_colour(name: str) -> QColor:
    """By its name, so that a group keeps its colour whatever happens to the others."""
    lot = zlib.crc32(name.encode())
    return QColor.fromHsv(lot % 360, 230, 140 + lot // 360 % 80)


def stroke_icon(model: StrokesModel, stroke: int) -> QIcon:
    """A shown stroke in its group's colour, in its own proportions."""
    samples = model.samples
    width, height = np.exp(
        samples.features[stroke, SLOPE_FEATURES : SLOPE_FEATURES + 2].astype(float)
    )
    across, down = (
        np.clip(
            (np.arange(SIDE + 4) - SIDE / 2 - 1.5) * max(width, height) / size + SIDE / 2, -1, SIDE
        )
        for size in (width, height)
    )
    ink = np.pad(model.image(stroke), 1)[np.ix_((down + 1).astype(int), (across + 1).astype(int))]
    pen = group_colour(model.classes[samples.classes[samples.shown[stroke]]].group)
    picture = np.where(ink[..., None], (pen.red(), pen.green(), pen.blue()), 255).astype(np.uint8)
    return QIcon(QPixmap.fromImage(to_image(picture)))


def class_icon(model: StrokesModel, number: int) -> QIcon:
    members = model.members(number)
    return stroke_icon(model, members[0]) if len(members) else QIcon()


def group_icons(model: StrokesModel) -> dict[str, QIcon]:
    """The most typical stroke of each group's largest class."""
    largest = {model.classes[i].group: i for i in model.classifier.sizes.argsort().tolist()}
    return {group: class_icon(model, number) for group, number in largest.items()}

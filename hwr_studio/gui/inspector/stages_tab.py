"""The inspector's tab for a word's stages, which are all fitted into the room that there is."""

import math
from collections.abc import Iterator

from PySide6.QtCore import QRect, QRectF
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from hwr_studio.document.page import Word
from hwr_studio.gui.inspector.controls import TuningControls
from hwr_studio.gui.inspector.enlarged import Enlarger
from hwr_studio.gui.inspector.model_views import DurationsStage, LettersStage
from hwr_studio.gui.inspector.word_views import (
    FramesStage,
    ScanStage,
    SkeletonStage,
    SmoothedStage,
    UprightStage,
)
from hwr_studio.jobs.inspecting.word import Inspection

#: Rows of views, from a long word's to a short one's. A name that is repeated gets more width.
_ARRANGEMENTS = (
    "scan / upright smoothed / skeleton / frames / letters letters durations",
    "scan upright / smoothed skeleton / frames durations / letters",
    "scan upright smoothed / skeleton frames durations / letters",
    "scan upright smoothed skeleton frames / letters letters durations",
)
_PICTURES = ("scan", "upright", "smoothed", "skeleton", "frames")  # these keep the word's shape
_LONE_SCAN = 1.5  # the height of its row among others, since its lines are dragged
_LETTERS_HEIGHT, _TITLE, _GAP = 160, 24, 2  # pixels


def arranged(room: QRectF, aspect: float) -> dict[str, QRectF]:
    """Each view's place, such that a word so many times as wide as high is drawn largest."""

    def size(places: dict[str, QRectF]) -> float:
        heights = (min(places[n].width() / aspect, places[n].height() - _TITLE) for n in _PICTURES)
        return sum(math.log(max(height, 1)) for height in heights)

    return max((dict(_places(rows, room)) for rows in _ARRANGEMENTS), key=size)


def _places(arrangement: str, room: QRectF) -> Iterator[tuple[str, QRectF]]:
    rows = [row.split() for row in arrangement.split("/")]
    last = min(max(_LETTERS_HEIGHT, room.height() / (len(rows) + 1)), room.height() / 2)
    shares = [_LONE_SCAN if row == ["scan"] else 1.0 for row in rows[:-1]]
    heights, top = [*((room.height() - last) * share / sum(shares) for share in shares), last], 0.0
    for row, height in zip(rows, heights, strict=True):
        width = room.width() / len(row)
        for name in row:
            yield name, QRectF(width * row.index(name), top, width * row.count(name), height)
        top += height


class StageSheet(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.scan, self.letters = ScanStage(), LettersStage()
        self.views = [
            self.scan,
            UprightStage("upright", "Upright", "Slope and slant corrected"),
            SmoothedStage("smoothed", "Smoothed", ""),
            SkeletonStage(),
            FramesStage(),
            self.letters,
            DurationsStage(),
        ]
        self.enlargers = {view.name: Enlarger(view, self._arrange) for view in self.views}
        self._aspect = 3.0
        self.setMinimumSize(240, 300)
        for view in self.views:
            view.frame_hovered.connect(self.mark_frame)
        self._arrange()

    def display(self, word: Word, inspection: Inspection) -> None:
        self._aspect = word.box.width / word.box.height
        self._arrange()
        for view in self.views:
            view.display(inspection)

    def mark_frame(self, frame: int) -> None:
        for view in self.views:
            view.mark_frame(frame)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def _arrange(self) -> None:
        places = arranged(QRectF(self.rect()), self._aspect)
        for view in self.views:
            if not self.enlargers[view.name].dialog:
                if view.parent() is not self:
                    view.setParent(self)
                place: QRect = places[view.name].toRect()
                view.setGeometry(place.adjusted(0, 0, -_GAP, -_GAP))


class StagesTab(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.controls, self.sheet = TuningControls(), StageSheet()
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.controls)
        column.addWidget(self.sheet, 1)

    def display(self, word: Word, inspection: Inspection) -> None:
        self.controls.display(inspection.stages, word.tuning)
        self.sheet.display(word, inspection)

"""The current word's line, level and enlarged."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent, QTransform
from PySide6.QtWidgets import QSizePolicy, QWidget

from hwr_studio.document.levelling import level_line
from hwr_studio.gui.scan.gestures import word_at
from hwr_studio.gui.scan.overlay import draw_placed_word
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.widgets.page_picture import Backdrop, PagePicture, from_axes

_AIR = 1.2  # the strip's height over that of the line's tallest word
_LARGEST_ZOOM = 3.0
_LEAST_SHARE = 0.55  # of the height that the line gives up so that more of its length shows


class LineStrip(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._backdrop = Backdrop(self)
        self.overlay_shown = True
        self.setMinimumHeight(56)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        session.selection_changed.connect(self.update)
        session.picture_changed.connect(self.update)

    def sizeHint(self) -> QSize:
        return QSize(600, 96)

    def show_overlay(self, shown: bool) -> None:
        self.overlay_shown = shown
        self.update()

    def to_screen(self) -> QTransform:
        """The line stands still if it fits; otherwise it scrolls to keep the word in the middle."""
        page, place = self._session.page, self._session.place
        if not page or not place:
            return QTransform()
        axes = page.word(place).axes
        line = level_line(page.lines[place.line], axes)
        word = line.words[place.word]
        tallest = max(w.box.height for w in line.words)
        zoom = min(
            self.height() / (_AIR * tallest), 0.9 * self.width() / word.box.width, _LARGEST_ZOOM
        )
        zoom = min(zoom, max(self.width() / (line.box.width + tallest), _LEAST_SHARE * zoom))
        box, half = line.box.grown(tallest // 2, 0), self.width() / zoom / 2
        x = (
            box.centre[0]
            if box.width <= 2 * half
            else min(max(word.box.centre[0], box.left + half), box.right - half)
        )
        reach = max(0.0, self.height() / zoom - word.box.height) / 2.2
        y = min(max(box.centre[1], word.box.centre[1] - reach), word.box.centre[1] + reach)
        return from_axes(axes).inverted()[0] * QTransform(
            zoom, 0, 0, zoom, self.width() / 2 - zoom * x, self.height() / 2 - zoom * y
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        session, to_screen = self._session, self.to_screen()
        picture = session.picture if isinstance(session.picture, PagePicture) else None
        with QPainter(self) as painter:
            self._backdrop.draw(painter, picture if session.word else None, to_screen)
            if picture and session.word and self.overlay_shown:
                draw_placed_word(painter, session.word, to_screen, True)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        page, point = self._session.page, self.to_screen().inverted()[0].map(event.position())
        if page and event.button() == Qt.MouseButton.LeftButton and (place := word_at(page, point)):
            self._session.select(place)

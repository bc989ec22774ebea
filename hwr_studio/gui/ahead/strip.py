"""The next unconfirmed words, each as its ink over its text. No other is confirmed in passing."""

import sys
from typing import NamedTuple

from PySide6.QtCore import QEvent, QRectF, Qt, Signal
from PySide6.QtGui import QFont, QFontMetrics, QKeySequence, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from hwr_studio.document.page import Place, Word
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.widgets.page_picture import PagePicture, from_axes, to_rect
from hwr_studio.gui.widgets.theme import colour

MOST_AHEAD = 9  # one for each digit
#: Held with a word's digit. On a Mac, Option with a digit types a character; Meta is Control there.
DIGIT_KEY = "Meta" if sys.platform == "darwin" else "Alt"
_INK_HEIGHT, _MARGIN, _GAP, _LINE_GAP = 42, 8, 4, 14  # pixels
_AIR = 0.12  # of a line's height: shown around a word, so that a mark beside it is not missed
_LARGEST_ZOOM = 1.5


class Card(NamedTuple):
    place: Place
    word: Word
    rect: QRectF  # in the strip
    part: QRectF  # of the page, along the word's axes
    zoom: float


class AheadStrip(QWidget):
    chosen = Signal(int)  # by a click: the number of a card, from 0

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._after: Place | None = None
        self._text_font = QFont(self.font())
        self._text_font.setPointSizeF(1.15 * self.font().pointSizeF())
        self.setAccessibleName("The words ahead")
        self.setToolTip(
            "Space confirms the underlined words and goes to the next.\n"
            f"A click, or a word's number ({_label(0)}), confirms those before it and goes to it."
        )
        self.setFixedHeight(_INK_HEIGHT + QFontMetrics(self._text_font).height() + 3 * _GAP)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        session.picture_changed.connect(self.update)

    def show_after(self, place: Place | None) -> None:
        self._after = place
        self.update()

    def cards(self) -> list[Card]:
        """The words that are wholly on show: none, while the strip or the scan is not."""
        page, after = self._session.page, self._after
        if not (page and after and self.isVisible() and self._picture()):
            return []
        cards: list[Card] = []
        x, metrics = float(_MARGIN), QFontMetrics(self._text_font)
        for place, word in page.words():
            if place <= after or word.confirmed:
                continue
            x += (_LINE_GAP - _GAP) * bool(cards and cards[-1].place.line != place.line)
            tallest = max(w.level_box.height for w in page.lines[place.line].words)
            zoom = min(_INK_HEIGHT / max(tallest, 1), _LARGEST_ZOOM)
            part = to_rect(word.level_box.grown(round(_AIR * tallest), 0))
            width = max(
                part.width() * zoom, metrics.horizontalAdvance(f"{_label(len(cards))} {word.text}")
            )
            if len(cards) == MOST_AHEAD or x + width > self.width() - _MARGIN:
                break
            rect = QRectF(round(x), _GAP, round(width), self.height() - 2 * _GAP)
            cards.append(Card(place, word, rect, part, zoom))
            x += width + _GAP
        return cards

    def paintEvent(self, event: QPaintEvent) -> None:
        cards, picture = self.cards(), self._picture()
        with QPainter(self) as painter:
            for number, card in enumerate(cards):
                assert picture
                self._draw_ink(painter, picture, card)
                self._draw_text(painter, card, _label(number), number < sure_count(cards))
            if not cards and self._session.word:
                painter.setPen(self.palette().placeholderText().color())
                painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, "No words ahead.")

    def mousePressEvent(self, event: QMouseEvent) -> None:
        hit = [card.rect.contains(event.position()) for card in self.cards()]
        once = event.type() == QEvent.Type.MouseButtonPress  # a second click would be on new words
        if any(hit) and once and event.button() == Qt.MouseButton.LeftButton:
            self.chosen.emit(hit.index(True))

    def _picture(self) -> PagePicture | None:
        picture = self._session.picture
        return picture if isinstance(picture, PagePicture) else None

    def _draw_ink(self, painter: QPainter, picture: PagePicture, card: Card) -> None:
        room = QRectF(0, 0, card.part.width() * card.zoom, _INK_HEIGHT)
        room.moveCenter(card.rect.center())
        room.moveTop(card.rect.top())
        part = QRectF(0, 0, card.part.width(), _INK_HEIGHT / card.zoom)
        part.moveCenter(card.part.center())
        to_page = from_axes(card.word.axes)
        painter.save()
        painter.setClipRect(room)
        painter.translate(room.topLeft())
        painter.scale(card.zoom, card.zoom)
        painter.translate(-part.topLeft())
        painter.setTransform(to_page.inverted()[0], combine=True)
        picture.draw(painter, to_page.mapRect(part))
        painter.restore()

    def _draw_text(self, painter: QPainter, card: Card, label: str, sure: bool) -> None:
        room, palette = card.rect.adjusted(0, _INK_HEIGHT, 0, 0), self.palette()
        painter.fillRect(room, colour("doubt") if card.word.doubtful else palette.base().color())
        if sure:
            painter.fillRect(room.adjusted(0, room.height() - 2, 0, 0), colour("done"))
        small = QFont(self.font())
        small.setPointSizeF(0.8 * small.pointSizeF())
        painter.setFont(small)
        painter.setPen(palette.link().color())
        painter.drawText(room.adjusted(2, 0, 0, 0), Qt.AlignmentFlag.AlignTop, label)
        room.adjust(painter.fontMetrics().horizontalAdvance(label), 0, 0, 0)
        painter.setFont(self._text_font)
        painter.setPen(palette.text().color())
        painter.drawText(room, Qt.AlignmentFlag.AlignCenter, card.word.text)


def _label(card: int) -> str:
    """The first shows the whole key, and the others their digit."""
    first = QKeySequence(f"{DIGIT_KEY}+1").toString(QKeySequence.SequenceFormat.NativeText)
    return str(card + 1) if card else first


def sure_count(cards: list[Card]) -> int:
    """How many come before the first that is doubtful."""
    return next((n for n, card in enumerate(cards) if card.word.doubtful), len(cards))

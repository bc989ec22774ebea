"""The word with the cuts between its letters, to be moved, added, removed and relabelled."""

import itertools
from collections.abc import Callable

from PySide6.QtCore import QLineF, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QInputMethodEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QPolygonF,
    QTransform,
)
from PySide6.QtWidgets import QWidget

from hwr_studio.document import letters as edits
from hwr_studio.document.page import Letters, Word
from hwr_studio.gui.widgets.page_picture import PagePicture, to_rect
from hwr_studio.gui.widgets.theme import SELECTED_ON_PAPER, colour

Key = Qt.Key

_GRIP = 7  # screen pixels
_LABELS = 30  # height of the row of letters
_AIR = 0.12  # of the box's height: shown above and below it
_LEAN_STEP, _STEEPEST = 0.05, 2.5  # pixels a row
_MOUSE = "Drag a cut to move it. A double click adds one, and a right click removes it."


class LetterEditor(QWidget):
    edited = Signal(str, object, object)  # the step's label, the word, and its group for undo
    entered = Signal()
    left = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.name = "letter-cuts"
        self.letters: Letters | None = None
        self.marked = 0
        self._spelt_out = False
        self._word: Word | None = None
        self._picture: PagePicture | None = None
        self._dragged: int | None = None
        self._visit = object()
        self.body_row = 0.0  # of the page, that runs through the middle of the small letters
        self.setAccessibleName("Letter cuts")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)
        self.setMouseTracking(True)
        self.setMinimumHeight(170)
        self.setToolTip(_MOUSE)

    def sizeHint(self) -> QSize:
        return QSize(360, 220)

    def display(self, picture: PagePicture, word: Word, letters: Letters | None) -> None:
        if not self._word or word.box != self._word.box:
            self.marked, self._spelt_out, self._dragged, self._visit = 0, False, None, object()
        self._picture, self._word, self.letters = picture, word, letters
        self.marked = min(self.marked, max(len(word.text) - 1, 0))
        self.update()

    def mark(self, letter: int) -> None:
        self.marked = min(letter, len(self.letters.cuts) - 2) if self.letters else 0
        self.update()

    def to_screen(self) -> QTransform:
        assert self._word
        box, height = self._word.box, self.height() - _LABELS
        zoom = min(0.92 * self.width() / box.width, height / (1 + 2 * _AIR) / box.height)
        return QTransform(
            zoom,
            0,
            0,
            zoom,
            self.width() / 2 - zoom * box.centre[0],
            height / 2 - zoom * box.centre[1],
        )

    def _view(self) -> QRectF:
        """The part that shows the scan: little more than the word, so its labels are near it."""
        assert self._word
        box = self.to_screen().mapRect(to_rect(self._word.box))
        air = _AIR * box.height()
        return QRectF(0, box.top() - air, self.width(), box.height() + 2 * air)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self.palette().base())
            if not self._word or not self._picture:
                return
            view = self._view()
            painter.setClipRect(view)
            painter.setTransform(self.to_screen())
            self._picture.draw(painter, self.to_screen().inverted()[0].mapRect(view))
            painter.resetTransform()
            painter.setClipping(False)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if self.letters:
                self._draw_letters(painter, self._word, self.letters)
            else:
                row = QRectF(0, view.bottom(), view.width(), _LABELS)
                painter.drawText(row, Qt.AlignmentFlag.AlignCenter, "Type the word's text first.")

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if not self.letters:
            return
        x, cut = self._x_at(event.position()), self._cut_at(event.position())
        if cut and event.button() == Qt.MouseButton.RightButton:
            self._edit("Remove cut", lambda word, letters: edits.remove_cut(word, letters, cut))
        elif event.button() == Qt.MouseButton.LeftButton:
            self._dragged, self._spelt_out, self._visit = cut, False, object()
            self.marked = cut - 1 if cut else sum(edge <= x for edge in self.letters.cuts[1:-1])
            self.update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        x, cut = self._x_at(event.position()), self._dragged
        if cut:
            self._edit(
                "Move cut", lambda word, letters: edits.move_cut(word, letters, cut, x), self._visit
            )
        self.setCursor(
            Qt.CursorShape.SplitHCursor
            if cut or self._cut_at(event.position())
            else Qt.CursorShape.ArrowCursor
        )

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._dragged = None

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and not self._cut_at(event.position()):
            self._add(self._x_at(event.position()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Key.Key_Escape:
            self.left.emit()
        elif event.key() in (Key.Key_Return, Key.Key_Enter):
            self._enter()
        elif self.letters:
            self._edit_by_key(event, self.letters)
        else:
            event.ignore()

    def _enter(self) -> None:
        if self._word and edits.UNNAMED in self._word.text:
            self.marked, self._spelt_out = self._word.text.index(edits.UNNAMED), False
            self.update()
        else:
            self.entered.emit()

    def _edit_by_key(self, event: QKeyEvent, letters: Letters) -> None:
        self._spelt_out &= event.text().isalnum()
        cuts, after, key = letters.cuts, self.marked + 1, event.key()
        inner = after < len(cuts) - 1
        if key in (Key.Key_Left, Key.Key_Right):
            step = 1 if key == Key.Key_Right else -1
            if not event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
                self.marked = min(max(self.marked + step, 0), len(cuts) - 2)
            elif inner:
                x = cuts[after] + step * max(1, round(3 / self.to_screen().m11()))
                self._edit(
                    "Move cut",
                    lambda word, letters: edits.move_cut(word, letters, after, x),
                    (self._visit, after),
                )
        elif key in (Key.Key_Up, Key.Key_Down):
            self._lean(letters.slant + (_LEAN_STEP if key == Key.Key_Up else -_LEAN_STEP))
        elif key == Key.Key_Space:
            self._add((cuts[self.marked] + cuts[after]) // 2)
        elif key in (Key.Key_Delete, Key.Key_Backspace):
            cut = after if key == Key.Key_Delete else self.marked
            if 0 < cut < len(cuts) - 1:
                self.marked = cut - 1
                back = key == Key.Key_Backspace
                self._edit(
                    "Remove cut", lambda word, letters: edits.remove_cut(word, letters, cut, back)
                )
        elif event.text().isprintable() and event.text():
            self._name(event.text())
        else:
            event.ignore()
        self.update()

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        if self.letters and event.commitString():
            self._name(event.commitString())

    def _name(self, character: str) -> None:
        """Name the marked letter and mark the next, so that a word can be spelt out once."""
        index = self.marked
        if self._word and not self._spelt_out:
            self.marked, self._spelt_out = index + 1, index + 1 == len(self._word.text)
            self._edit(
                "Name letter", lambda word, letters: edits.relabel(word, letters, index, character)
            )

    def _lean(self, slant: float) -> None:
        def change(word: Word, letters: Letters) -> Word:
            leaning = edits.leaning(word, letters, slant, self.body_row)
            return edits.with_letters(word, leaning, word.text)

        if abs(slant) <= _STEEPEST:
            self._edit("Lean cuts", change, (self._visit, "lean"))

    def _add(self, x: int) -> None:
        if self.letters:
            self.marked = sum(edge <= x for edge in self.letters.cuts[:-1])
            self._edit("Add cut", lambda word, letters: edits.add_cut(word, letters, x))

    def _edit(
        self, label: str, change: Callable[[Word, Letters], Word], group: object = None
    ) -> None:
        if self._word and self.letters and self._picture:
            word = change(self._word, self.letters)
            self.display(self._picture, word, word.hand_letters or self.letters)
            self.edited.emit(label, word, group)

    def _x_at(self, position: QPointF) -> int:
        """Follow the slant from a point to the box's middle height, where cuts are measured."""
        if not self._word or not self.letters:
            return 0
        point = self.to_screen().inverted()[0].map(position)
        if position.y() > self._view().bottom():  # a label stands under its letter's body
            point.setY(self.body_row)
        return round(point.x() + self.letters.slant * (point.y() - self._word.box.centre[1]))

    def _cut_at(self, position: QPointF) -> int | None:
        cuts = self.letters.cuts[1:-1] if self.letters else ()
        near = sorted((abs(cut - self._x_at(position)), index) for index, cut in enumerate(cuts, 1))
        return near[0][1] if near and near[0][0] * self.to_screen().m11() <= _GRIP else None

    def _draw_letters(self, painter: QPainter, word: Word, letters: Letters) -> None:
        view, lines = self._view(), []
        bottom, rise = view.bottom(), word.box.centre[1] - self.body_row
        for cut in letters.cuts:
            x, lean = self.to_screen().map(QPointF(cut, 0)).x(), letters.slant * view.height() / 2
            lines.append(QLineF(x + lean, view.top(), x - lean, bottom))
        wash = QColor(SELECTED_ON_PAPER)
        wash.setAlpha(45 if self.hasFocus() else 18)
        left, right = lines[self.marked], lines[self.marked + 1]
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(wash)
        painter.drawPolygon(QPolygonF([left.p1(), right.p1(), right.p2(), left.p2()]))
        painter.setPen(
            QPen(
                SELECTED_ON_PAPER,
                1.6,
                Qt.PenStyle.SolidLine if word.hand_letters else Qt.PenStyle.DashLine,
            )
        )
        painter.drawLines(lines[1:-1])
        painter.setPen(QPen(SELECTED_ON_PAPER, 1, Qt.PenStyle.DotLine))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(self.to_screen().mapRect(to_rect(word.box)))
        font = painter.font()
        font.setPointSizeF(1.4 * font.pointSizeF())
        painter.setFont(font)
        inner = [cut + letters.slant * rise for cut in letters.cuts[1:-1]]
        edges = (
            self.to_screen().map(QPointF(x, 0)).x() for x in (word.box.left, *inner, word.box.right)
        )
        for index, (start, end) in enumerate(itertools.pairwise(edges)):
            label = QRectF(start, bottom + 2, end - start, _LABELS - 4).adjusted(1, 0, -1, 0)
            painter.fillRect(
                label, colour("notice") if index == self.marked else self.palette().window().color()
            )
            painter.setPen(self.palette().text().color())
            painter.drawText(
                label.adjusted(-20, 0, 20, 0), Qt.AlignmentFlag.AlignCenter, word.text[index]
            )

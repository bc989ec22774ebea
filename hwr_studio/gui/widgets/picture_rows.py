"""Draws the rows of a list as a picture beside a title and a line of detail."""

from dataclasses import dataclass

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from hwr_studio.gui.widgets.theme import colour

Index = QModelIndex | QPersistentModelIndex
ROW_ROLE = Qt.ItemDataRole.UserRole
HEADING_ROLE = ROW_ROLE + 1  # what stands over the first row of a group
_PADDING = 6


@dataclass(frozen=True)
class Row:
    image: QImage | None
    title: str
    detail: str
    progress: float | None = None
    note: str = ""  # a second line of detail
    alarming: bool = False  # whether the note is to stand out


def _heading_height(option: QStyleOptionViewItem) -> int:
    return option.fontMetrics.height() + 2 * _PADDING


def _draw_heading(painter: QPainter, option: QStyleOptionViewItem, text: str) -> None:
    band = QRect(option.rect.topLeft(), QSize(option.rect.width(), _heading_height(option)))
    painter.fillRect(band, option.palette.window())
    band.adjust(_PADDING + 2, 0, -_PADDING, 0)
    painter.setPen(option.palette.text().color())
    text = option.fontMetrics.elidedText(text, Qt.TextElideMode.ElideLeft, band.width())
    painter.drawText(band, Qt.AlignmentFlag.AlignVCenter, text)


class PictureRows(QStyledItemDelegate):
    def __init__(self, picture: QSize, elide: Qt.TextElideMode, parent: QWidget) -> None:
        super().__init__(parent)
        self._picture, self._elide = picture, elide

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        height = max(self._picture.height(), 2 * option.fontMetrics.height() + 4)
        height += _heading_height(option) * bool(index.data(HEADING_ROLE))
        return QSize(self._picture.width() + 60, height + 2 * _PADDING)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        row: Row = index.data(ROW_ROLE)
        palette, metrics = option.palette, option.fontMetrics
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        rect = QRect(option.rect)
        if heading := index.data(HEADING_ROLE):
            _draw_heading(painter, option, heading)
            rect.setTop(rect.top() + _heading_height(option))
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(rect, colour("notice"))
            painter.fillRect(QRect(rect.topLeft(), QSize(3, rect.height())), palette.highlight())
        inner = rect.adjusted(_PADDING + 2, _PADDING, -_PADDING, -_PADDING)
        if row.image:
            frame = QRect(
                inner.topLeft(),
                row.image.size().scaled(self._picture, Qt.AspectRatioMode.KeepAspectRatio),
            )
            frame.moveCenter(QRect(inner.topLeft(), self._picture).center())
            painter.drawImage(frame, row.image)
            painter.setPen(palette.mid().color())
            painter.drawRect(frame)
        inner.setLeft(inner.left() + self._picture.width() + 8)
        lines = 3 if row.note else 2
        line = QRect(
            inner.left(),
            inner.center().y() - lines * metrics.height() // 2 - 3 * (row.progress is not None),
            inner.width(),
            metrics.height(),
        )
        painter.setPen(palette.text().color())
        painter.drawText(line, metrics.elidedText(row.title, self._elide, line.width()))
        line.translate(0, metrics.height() + 2)
        painter.setPen(palette.placeholderText().color())
        painter.drawText(
            line, metrics.elidedText(row.detail, Qt.TextElideMode.ElideRight, line.width())
        )
        if row.note:
            line.translate(0, metrics.height())
            note = metrics.elidedText(row.note, Qt.TextElideMode.ElideRight, line.width())
            if row.alarming:
                painter.fillRect(
                    metrics.boundingRect(line, 0, note).adjusted(-2, 0, 2, 0), colour("error")
                )
                painter.setPen(palette.text().color())
            painter.drawText(line, note)
        if row.progress is not None:
            bar = QRectF(line.left(), line.bottom() + 5, line.width(), 4)
            painter.fillRect(bar, palette.mid())
            bar.setWidth(bar.width() * row.progress)
            painter.fillRect(bar, colour("done"))
        painter.restore()

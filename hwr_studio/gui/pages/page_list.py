"""The pages of the project, with a thumbnail and how far the checking of each has got."""

import textwrap

from PySide6.QtCore import QAbstractListModel, QItemSelectionModel, QModelIndex, QSize, Qt
from PySide6.QtGui import QDropEvent, QImage
from PySide6.QtWidgets import QListView

from hwr_studio.document.error_estimate import beyond_the_model, trouble_with
from hwr_studio.errors import StudioError
from hwr_studio.gui.state.pictures import Pictures
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.widgets.labels import tooltip
from hwr_studio.gui.widgets.picture_rows import HEADING_ROLE, ROW_ROLE, Index, PictureRows, Row
from hwr_studio.imaging.remote import is_unfetched
from hwr_studio.project.project import Change
from hwr_studio.project.store import Summary

_ROOT = QModelIndex()


def _progress_text(summary: Summary) -> str:
    if summary.bare.misfit:
        return "⚠ Does not fit"
    if not summary.words:
        return "No writing found" if summary.bare.recognised else "Not read yet"
    if summary.confirmed == summary.words:
        return "✓ All confirmed"
    return f"{summary.confirmed} of {summary.words} confirmed"


def _error_text(summary: Summary) -> str:
    """Nothing, once a person has checked every word."""
    error = summary.bare.estimated_error
    if error is None or summary.confirmed == summary.words:
        return ""
    return f"{'⚠ ' * beyond_the_model(summary.bare)}About {max(1, round(error))}% errors"


class _Pages(QAbstractListModel):
    def __init__(self, session: Session, pictures: Pictures) -> None:
        super().__init__()
        self._session, self._pictures = session, pictures
        self.order: tuple[int, ...] = ()
        self.headings: dict[int, str] = {}  # the folder that begins at a row

    def reset(self) -> None:
        self.beginResetModel()
        self.order = self._session.project.order
        summaries = self._session.project.store.summaries
        sources = [summaries[page_id].bare.source for page_id in self.order]
        self.headings = {
            row: source.folder or source.path.parent.name
            for row, source in enumerate(sources)
            if source.folder != (sources[row - 1].folder if row else "")
        }
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.order)

    def flags(self, index: Index) -> Qt.ItemFlag:
        extra = Qt.ItemFlag.ItemIsDragEnabled if index.isValid() else Qt.ItemFlag.ItemIsDropEnabled
        return super().flags(index) | extra

    def supportedDropActions(self) -> Qt.DropAction:
        return Qt.DropAction.MoveAction

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        if role == HEADING_ROLE:
            return self.headings.get(index.row())
        summary = self._session.project.store.summaries[self.order[index.row()]]
        source, errors = summary.bare.source, _error_text(summary)
        alarming = bool(errors) and beyond_the_model(summary.bare)
        if role == Qt.ItemDataRole.DisplayRole:
            return ", ".join(filter(None, [source.caption, _progress_text(summary), errors]))
        if role == Qt.ItemDataRole.ToolTipRole:
            warning = f"\nWarning: {trouble_with(summary.bare)}." if alarming else ""
            rights = source.rights and "\n" + textwrap.fill(source.rights, 90)
            return tooltip(f"{source.path} {summary.bare.misfit}".strip() + warning + rights)
        if role != ROW_ROLE:
            return None
        if is_unfetched(source):  # a thumbnail is not reason enough to fetch it
            return Row(None, source.caption, "Not fetched yet")
        thumbnail = self._pictures.thumbnail(summary.bare)
        return Row(
            thumbnail if isinstance(thumbnail, QImage) else None,
            source.caption,
            "Scan unavailable" if isinstance(thumbnail, StudioError) else _progress_text(summary),
            summary.confirmed / summary.words if summary.words else None,
            errors,
            alarming,
        )


class PageList(QListView):
    def __init__(self, session: Session, pictures: Pictures) -> None:
        super().__init__()
        self._session = session
        self._pages = _Pages(session, pictures)
        self.setModel(self._pages)
        self.setAccessibleName("Pages")
        self.setFrameShape(QListView.Shape.NoFrame)
        self.setItemDelegate(PictureRows(QSize(48, 62), Qt.TextElideMode.ElideMiddle, self))
        self._pages.modelReset.connect(lambda: self.setUniformItemSizes(not self._pages.headings))
        self.setSelectionMode(QListView.SelectionMode.ExtendedSelection)
        self.setDragDropMode(QListView.DragDropMode.InternalMove)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.selectionModel().currentChanged.connect(self._turn_to)
        session.project_opened.connect(self._pages.reset)
        session.project_changed.connect(self._follow)
        session.page_shown.connect(self._mark_current)
        pictures.small_loaded.connect(self.viewport().update)
        pictures.page_loaded.connect(self.viewport().update)

    def chosen(self) -> list[int]:
        """The selected pages, or else the one on show."""
        rows = sorted(index.row() for index in self.selectedIndexes())
        current = [] if self._session.page_id is None else [self._session.page_id]
        return [self._pages.order[row] for row in rows] or current

    def dropEvent(self, event: QDropEvent) -> None:
        point = event.position().toPoint()
        index = self.indexAt(point)
        row = (
            index.row() + (point.y() > self.visualRect(index).center().y())
            if index.isValid()
            else len(self._pages.order)
        )
        event.setDropAction(Qt.DropAction.IgnoreAction)  # the project moves the rows, not the view
        self.stopAutoScroll()
        self.setState(QListView.State.NoState)
        self._session.attempt(lambda: self._session.project.move_pages(self.chosen(), row))

    def _turn_to(self, index: QModelIndex) -> None:
        if index.isValid():
            self._session.show_page(self._pages.order[index.row()])

    def _follow(self, change: Change) -> None:
        if change.order:
            chosen = set(self.chosen())
            self._pages.reset()
            self._mark_current()
            for row in (row for row, page_id in enumerate(self._pages.order) if page_id in chosen):
                self.selectionModel().select(
                    self._pages.index(row), QItemSelectionModel.SelectionFlag.Select
                )
        for row, page_id in enumerate(self._pages.order):
            if page_id in change.pages:
                self.update(self._pages.index(row))

    def _mark_current(self) -> None:
        if self._session.page_id in self._pages.order:
            index = self._pages.index(self._pages.order.index(self._session.page_id))
            if index != self.currentIndex():
                self.selectionModel().setCurrentIndex(
                    index, QItemSelectionModel.SelectionFlag.ClearAndSelect
                )

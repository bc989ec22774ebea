"""How the panels lie in the window, and how the focus moves among them."""

from PySide6.QtCore import QByteArray, QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QLineEdit,
    QMainWindow,
    QSplitter,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from hwr_studio.gui.ahead.strip import AheadStrip
from hwr_studio.gui.correction.panel import CorrectionPanel
from hwr_studio.gui.grid.cell_panel import CellPanel
from hwr_studio.gui.grid.pane import GridPane
from hwr_studio.gui.pages.page_list import PageList
from hwr_studio.gui.review.panel import ReviewPanel
from hwr_studio.gui.scan.scan_view import ScanView
from hwr_studio.gui.search.search_panel import SearchPanel
from hwr_studio.gui.state.pictures import Pictures
from hwr_studio.gui.state.preferences import Preferences
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.text.text_panel import TextPanel
from hwr_studio.gui.widgets.dock import Dock

_PAGES_WIDTH, _CORRECTION_HEIGHT = 210, 170
_SIDES = {False: (6000, 4000), True: (4500, 5500)}  # shares: without a grid, and with one
_DOCKS = {"Search": 0.0, "Inspector": 0.36, "Training": 0.0, "Review": 0.0}  # shares of the width


def _splitter(orientation: Qt.Orientation, *parts: tuple[QWidget, int]) -> QSplitter:
    splitter = QSplitter(orientation, childrenCollapsible=False)
    for index, (widget, stretch) in enumerate(parts):
        splitter.addWidget(widget)
        splitter.setStretchFactor(index, stretch)
    return splitter


def _is_typing(event: QKeyEvent) -> bool:
    if (
        event.type() != QEvent.Type.KeyPress
        or event.modifiers() == Qt.KeyboardModifier.ControlModifier
    ):
        return False
    return bool(event.text() and event.text().isprintable()) or event.key() == Qt.Key.Key_Backspace


class Workspace(QObject):
    def __init__(self, window: QMainWindow, session: Session, pictures: Pictures) -> None:
        super().__init__()
        self._window, self._session = window, session
        self.page_list, self.search = PageList(session, pictures), SearchPanel(session, pictures)
        self.scan, self.text, self.correction = (
            ScanView(session),
            TextPanel(session),
            CorrectionPanel(session),
        )
        self.beside, self.cell = GridPane(session, self.text), CellPanel(session)
        self._under = QStackedWidget()
        self._under.addWidget(self.correction)
        self._under.addWidget(self.cell)
        self.ahead, below = AheadStrip(session), QWidget()
        column = QVBoxLayout(below)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self._under, 1)
        column.addWidget(self.ahead)
        self._sides = _splitter(Qt.Orientation.Horizontal, (self.scan, 3), (self.beside, 2))
        self._rows = _splitter(Qt.Orientation.Vertical, (self._sides, 7), (below, 1))
        self.widget = _splitter(Qt.Orientation.Horizontal, (self.page_list, 0), (self._rows, 1))
        self.review = ReviewPanel(session, pictures)
        self.docks = [Dock(title, window, share) for title, share in _DOCKS.items()]
        for dock in self.docks:
            dock.redraw_icons()
            dock.visibilityChanged.connect(self._leave_covered_dock)
        self.search_dock, self.inspector_dock, self.training_dock, self.review_dock = self.docks
        self.search_dock.setWidget(self.search)
        self.review_dock.setWidget(self.review)
        self._gridded = False
        self._put_away: list[Dock] = []
        self.reset_layout()
        for signal in (
            self.scan.focus_yielded,
            self.text.word_clicked,
            self.beside.tab_chosen,
            self.beside.view.cell_pressed,
            self.search.hit_opened,
            self.review.word_opened,
            self.page_list.clicked,
            self.page_list.activated,
        ):
            signal.connect(self.focus_field)
        session.selection_changed.connect(self._show_field)
        session.page_changed.connect(self._share_sides)
        self.search.dismissed.connect(self.search_dock.close)
        for watched in (self.scan, self.text, self.page_list, *self.docks):
            watched.installEventFilter(self)

    @property
    def field(self) -> QWidget:
        """Where typing goes: into the current cell, or else the current word."""
        return self.cell.editor if self._session.cell else self.correction.field

    def show_characters(self) -> None:
        (self.cell if self._session.cell else self.correction).show_characters()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The field takes typing that another panel has no use for, and a closed dock's focus."""
        if event.type() == QEvent.Type.Close and isinstance(watched, Dock):
            self.focus_field()
        elif watched is not self.search_dock and isinstance(event, QKeyEvent) and _is_typing(event):
            if watched is self.scan and self.scan.tool_key(event):
                return False
            self.focus_field()
            self.field.keyPressEvent(event)
            return True
        return False

    def put_docks_away(self) -> None:
        """While there is no page."""
        self._put_away += [dock for dock in self.docks if not dock.isHidden()]
        for dock in self.docks:
            dock.hide()

    def bring_docks_back(self) -> None:
        while self._put_away:
            self._put_away.pop().show()

    def offer_field(self) -> None:
        """Put the cursor in the field, unless the user's keys are at work somewhere else."""
        focus, tool = self._window.focusWidget(), self.scan.tools[self.scan.tool]
        if not (isinstance(focus, QLineEdit) or (focus is self.scan and tool.keeps_focus)):
            self.focus_field()

    def reset_layout(self) -> None:
        self.widget.setSizes([_PAGES_WIDTH, 1100])
        self._rows.setSizes([500, _CORRECTION_HEIGHT])
        self._sides.setSizes(list(_SIDES[self._gridded]))
        self._other_sides = list(_SIDES[not self._gridded])
        for dock in self.docks:
            dock.closed_width = 0
            dock.setFloating(False)
            self._window.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock)
            dock.hide()
        for dock in self.docks[1:]:
            self._window.tabifyDockWidget(self.docks[0], dock)

    def save_layout(self, preferences: Preferences) -> None:
        self.bring_docks_back()
        if self._gridded:  # a start is with no grid
            self._sides.setSizes(self._other_sides)
        preferences.set("layout/geometry", self._window.saveGeometry())
        for name, part in self._parts().items():
            preferences.set(f"layout/{name}", part.saveState())

    def restore_layout(self, preferences: Preferences) -> None:
        if not self._window.restoreGeometry(preferences.get("layout/geometry", QByteArray())):
            self._window.resize(self._window.screen().availableSize() * 0.92)
        for name, part in self._parts().items():
            part.restoreState(preferences.get(f"layout/{name}", QByteArray()))

    def focus_field(self) -> None:
        if any(dock.isFloating() and dock.isActiveWindow() for dock in self.docks):
            self._window.activateWindow()
        self.field.setFocus()

    def cycle_focus(self) -> None:
        ring: dict[QWidget, QWidget] = {self.field: self.scan, self.scan: self.page_list}
        for dock in self.docks:
            if dock.widget() and dock.in_sight:
                ring[self.page_list] = dock.widget()
        ring.get(self._window.focusWidget(), self.field).setFocus()

    def toggle_overlay(self) -> None:
        shown = not self.scan.overlay_shown
        self.scan.show_overlay(shown)
        self.correction.strip.show_overlay(shown)

    def show_search(self) -> None:
        self.search_dock.open()
        self.search_dock.activateWindow()
        self.search.query.setFocus()
        self.search.query.selectAll()

    def _show_field(self) -> None:
        """While the word's field is out of sight, the focus that it is given goes to the cell's."""
        panel = self.cell if self._session.cell else self.correction
        if panel is not self._under.currentWidget():
            focused = self._under.isAncestorOf(self._window.focusWidget())
            proxy = self.cell.editor if self._session.cell else None
            self.correction.field.setFocusProxy(proxy)  # type: ignore[arg-type]
            self._under.setCurrentWidget(panel)
            if focused:
                self.field.setFocus()

    def _share_sides(self) -> None:
        """A grid needs more room than a text, so each has its own share of the width."""
        if (gridded := bool(self._session.grids)) != self._gridded:
            self._gridded, sizes = gridded, self._sides.sizes()
            self._sides.setSizes(self._other_sides)
            self._other_sides = sizes if self._sides.isVisible() else list(_SIDES[not gridded])

    def _leave_covered_dock(self, visible: bool) -> None:
        """Qt lets a dock keep the focus behind another's tab, where typing would go unseen."""
        dock, focus = self.sender(), self._window.focusWidget()
        covered = not visible and not self._window.isMinimized()
        if covered and isinstance(dock, Dock) and focus and dock.isAncestorOf(focus):
            self.focus_field()

    def _parts(self) -> dict[str, QMainWindow | QSplitter]:
        return {
            "docks": self._window,
            "pages": self.widget,
            "rows": self._rows,
            "sides": self._sides,
        }

"""What stands beside the scan: the page's text or, where it has a table or a form, their grids."""

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QStackedWidget, QTabBar, QToolButton, QVBoxLayout, QWidget

from hwr_studio.gui.grid.view import GridView
from hwr_studio.gui.state.grids import first_to_check
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.widgets.buttons import row


class GridPane(QWidget):
    tab_chosen = Signal()

    def __init__(self, session: Session, text: QWidget) -> None:
        super().__init__()
        self._session, self._text = session, text
        self.view = GridView(session)
        self.tabs = QTabBar(documentMode=True, expanding=False, drawBase=False)
        self.tabs.setAccessibleName("Grids and text")
        self.tabs.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._bar, self._buttons, self._stack = QWidget(), QWidget(), QStackedWidget()
        for part, layout in (
            (self._buttons, row()),
            (self._bar, row(self.tabs, None, self._buttons)),
        ):
            layout.setContentsMargins(0, 0, 0, 0)
            layout.setSpacing(0)
            part.setLayout(layout)
        self._stack.addWidget(text)
        self._stack.addWidget(self.view)
        whole = QVBoxLayout(self)
        whole.setContentsMargins(0, 0, 0, 0)
        whole.setSpacing(0)
        whole.addWidget(self._bar)
        whole.addWidget(self._stack, 1)
        self._bar.hide()
        self.tabs.currentChanged.connect(self._choose)
        session.selection_changed.connect(self._follow)

    def add_buttons(self, actions: list[QAction]) -> None:
        layout = self._buttons.layout()
        assert layout
        for action in actions:
            button = QToolButton(autoRaise=True)
            button.setDefaultAction(action)
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextOnly)
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            button.setMinimumWidth(1)  # or they would keep the pane from being narrow
            layout.addWidget(button)

    def next_tab(self) -> None:
        self.tabs.setCurrentIndex((self.tabs.currentIndex() + 1) % self.tabs.count())

    def _choose(self, index: int) -> None:
        session = self._session
        assert session.page
        if index == len(session.grids):
            session.leave_cells()
        elif (
            session.place
            and session.page.lines[session.place.line].home in session.grids[index].cells
        ):
            session.select_cell(session.page.lines[session.place.line].home)
        else:
            session.select_cell(first_to_check(session.page, [session.grids[index]]))
        self.tab_chosen.emit()

    def _follow(self) -> None:
        session, grid = self._session, self._session.grid
        titles = [*(other.title for other in session.grids), "Text"]
        with QSignalBlocker(self.tabs):
            if titles != [self.tabs.tabText(n) for n in range(self.tabs.count())]:
                while self.tabs.count():
                    self.tabs.removeTab(0)
                for title in titles:
                    self.tabs.addTab(title)
            self.tabs.setCurrentIndex(titles.index(grid.title if grid else "Text"))
        self._bar.setVisible(bool(session.grids))
        self._buttons.setVisible(bool(grid and grid.table))
        self._stack.setCurrentWidget(self.view if grid else self._text)
        if grid and session.page:
            self.view.cells.show_grid(session.page, grid)
            if session.by_engine:
                self.view.fit_columns()
            self.view.show_selection()

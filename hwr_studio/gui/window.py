"""The main window. It makes the panels and commands, and wires them together."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import (
    QCloseEvent,
    QDragEnterEvent,
    QDropEvent,
    QGuiApplication,
    QKeyEvent,
    QKeySequence,
)
from PySide6.QtWidgets import QMainWindow, QStackedWidget, QVBoxLayout, QWidget

from hwr_studio import fetching
from hwr_studio.document.geometry import Box, Point
from hwr_studio.errors import StudioError
from hwr_studio.gui.ahead.commands import Ahead
from hwr_studio.gui.boxes.commands import BoxCommands
from hwr_studio.gui.boxes.menu import WORD_MENU, boxes_menu
from hwr_studio.gui.correction.commands import WordCommands
from hwr_studio.gui.correction.menu import correct_menu
from hwr_studio.gui.files.menu import file_menu
from hwr_studio.gui.files.output import OutputCommands
from hwr_studio.gui.files.projects import ProjectCommands
from hwr_studio.gui.files.scans import FileCommands
from hwr_studio.gui.grid.wiring import Grids
from hwr_studio.gui.help.commands import HelpCommands
from hwr_studio.gui.inspector.dock import Inspector
from hwr_studio.gui.marks.commands import Marks
from hwr_studio.gui.models.commands import ModelCommands
from hwr_studio.gui.models.menu import model_actions
from hwr_studio.gui.pages.commands import PageCommands
from hwr_studio.gui.pages.menu import PAGE_MENU, page_menu
from hwr_studio.gui.reading.commands import ReadingCommands
from hwr_studio.gui.reading.menu import recognise_menu
from hwr_studio.gui.reading.rereading import Rereading
from hwr_studio.gui.regions.wiring import Regions
from hwr_studio.gui.review.dock import Review
from hwr_studio.gui.shell.menus import edit_menu, view_menu
from hwr_studio.gui.shell.status import StatusBar
from hwr_studio.gui.shell.toolbar import ToolBar
from hwr_studio.gui.shell.welcome import Welcome
from hwr_studio.gui.shell.workspace import Workspace
from hwr_studio.gui.state.choices import Choices
from hwr_studio.gui.state.pictures import Pictures
from hwr_studio.gui.state.preferences import Preferences
from hwr_studio.gui.state.services import Services
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.state.worker import Worker
from hwr_studio.gui.templates.commands import Templates
from hwr_studio.gui.training.dock import Trainer
from hwr_studio.gui.training.run import Training
from hwr_studio.gui.widgets.actions import Actions, Menu, Needs, Scope
from hwr_studio.gui.widgets.banner import Banner
from hwr_studio.gui.widgets.icons import application_icon
from hwr_studio.gui.widgets.labels import button_text
from hwr_studio.gui.widgets.page_picture import PagePicture
from hwr_studio.gui.widgets.theme import apply_theme
from hwr_studio.project.project import Project
from hwr_studio.project.store import Store


class MainWindow(QMainWindow):
    def __init__(self, preferences: Preferences, project: Path | None = None) -> None:
        """Raises StudioError only if there is nowhere at all to keep the user's work."""
        super().__init__()
        self._preferences = preferences
        self.theme: str = preferences.get("theme", "system")
        apply_theme(self.theme)
        self.banner = Banner()
        first = Project(self._first_store(project))
        self.pictures, self.worker = Pictures(), Worker()
        self.session = Session(first, self.pictures)
        self.workspace = Workspace(self, self.session, self.pictures)
        self._make_commands()
        self._make_menus()
        self._lay_out()
        self._connect()
        self.workspace.restore_layout(preferences)
        self.session.open(first)

    def set_theme(self, name: str) -> None:
        self.theme = name
        self._preferences.set("theme", name)
        apply_theme(name)
        self.commands.redraw_icons()
        for dock in self.workspace.docks:
            dock.redraw_icons()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self.files.paste_picture()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        event.setDropAction(
            Qt.DropAction.CopyAction
        )  # a move would let the file manager delete them
        event.accept()
        self.files.open_paths(
            [Path(u.toLocalFile()) for u in event.mimeData().urls() if u.isLocalFile()]
        )

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.session.project.store.closed:
            fetching.withdraw()  # or closing would wait for a page that is on its way
            self.workspace.save_layout(self._preferences)
            self.projects.close()
            self.pictures.stop()

    def _first_store(self, project: Path | None) -> Store:
        if project:
            try:
                store = Store(project, edit=True)
            except StudioError as error:
                self.banner.show_error(str(error))
            else:
                self._preferences.remember_project(store.path)
                return store
        return Store(self._preferences.new_unnamed_project(), edit=True)

    def _make_commands(self) -> None:
        space, session, field = self.workspace, self.session, self.workspace.correction.field
        scopes: dict[Scope, list[QWidget]] = {
            Scope.EDITOR: [field, space.scan, space.text],
            Scope.SCAN: [space.scan],
            Scope.PAGES: [space.page_list],
            Scope.GRID: [],
            Scope.REGIONS: [],
        }
        self.commands, self.choices = Actions(self, scopes), Choices(session, self._preferences)
        shared = self, session, self.worker, self._preferences
        services = Services(*shared, self.choices, self.banner, self.commands)
        self.projects = ProjectCommands(*shared)
        self.output = OutputCommands(*shared, space.page_list.chosen)
        self.files = FileCommands(*shared, self.banner, self.projects.open)
        self.pages = PageCommands(session, space.page_list)
        self.reading = ReadingCommands(self, session, self.worker, self.choices, self._preferences)
        self.words = WordCommands(session, field, space.review.go_on)
        self.boxes = BoxCommands(session, space.scan, field)
        self.marks = Marks(services, field, self.boxes.extend)
        self.review = Review(space.review_dock, space.review)
        rereading = Rereading(self.reading, self.worker)
        self.grids = Grids(services, space.scan, space.beside, space.cell, rereading, self.words)
        self.ahead = Ahead(services, space.ahead, field, space.cell.editor, self.grids.cells)
        self.regions = Regions(services, space.scan, rereading, self.grids.tables.draw)
        self.templates = Templates(
            services, space.scan, self.reading, self.files, self.regions.choice,
            space.page_list.chosen, self.review.show,
        )  # fmt: skip
        self.models, self.training = ModelCommands(services), Training(session, self.choices)
        self.trainer = Trainer(
            services, space.training_dock, self.training, self.reading, self.review.show_lessons
        )
        self.inspector = Inspector(
            services, space.inspector_dock, self.reading, self.words, space.focus_field
        )
        self.help = HelpCommands(self, self.commands)

    def _make_menus(self) -> None:
        space, review = self.workspace, self.review
        training = [self.trainer.action, review.lessons_action]
        self.commands.install([
            file_menu(self.files, self.projects, self.output, self.close),
            edit_menu(self.session, space, self.output.copy_text),
            page_menu(self.pages),
            recognise_menu(self.reading, self.choices, self.worker),
            correct_menu(self.words, space.correction, space.show_characters,
                         self.ahead.actions(), review.doubts_action),
            self.marks.menu(),
            boxes_menu(self.boxes, space.scan, self.words.step),
            self.regions.menu(),
            Menu("T&able", [*self.grids.actions(), None, self.templates.menu()]),
            Menu("&Train", [*training, *model_actions(self.models, self.choices)]),
            view_menu(space, self.inspector.actions(), lambda: self.theme, self.set_theme),
            self.help.menu(),
        ])  # fmt: skip
        self.commands.redraw_icons()
        space.correction.field.reserved = self.commands.editor_keys()
        self.grids.take_actions()
        scan = space.scan
        self.commands.offer_on_right_click(scan, lambda: scan.tools[scan.tool].menu or WORD_MENU)
        self.commands.offer_on_right_click(space.page_list, lambda: PAGE_MENU)

    def _lay_out(self) -> None:
        self.setWindowIcon(application_icon())
        self.setAcceptDrops(True)
        self.tools = ToolBar(self.commands, self.choices)
        self.addToolBar(self.tools)
        self.status = StatusBar(self.session, self.worker)
        self.setStatusBar(self.status)
        links = {
            "Take a First Walk": self.commands["manual"].trigger,
            "Try a Sample Register": self.commands["sample_register"].trigger,
        }
        self.welcome = Welcome(self.files.choose_scans, self.files.open_samples, links)
        self._stack = QStackedWidget()
        self._stack.addWidget(self.welcome)
        self._stack.addWidget(self.workspace.widget)
        centre = QWidget()
        layout = QVBoxLayout(centre)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.banner)
        layout.addWidget(self._stack, 1)
        self.setCentralWidget(centre)

    def _connect(self) -> None:
        session, space, field = self.session, self.workspace, self.workspace.correction.field
        session.failed.connect(self.banner.show_error)
        self.worker.failed.connect(self.banner.show_error)
        self.reading.noticed.connect(self.banner.offer)
        session.project_opened.connect(self._greet)
        session.page_shown.connect(self._show_page_or_welcome)
        session.project_renamed.connect(self._show_title)
        for signal in (
            session.selection_changed,
            session.picture_changed,
            session.project_changed,
            self.worker.idle,
            self.worker.progressed,
            self.choices.changed,
            *(dock.visibilityChanged for dock in space.docks),
            field.mode_changed,
            space.scan.tool_changed,
        ):
            signal.connect(self._refresh_actions)
        self.reading.previewed.connect(space.text.preview)
        self.worker.idle.connect(space.text.preview)
        self.reading.page_read.connect(space.offer_field)
        self.training.changed.connect(
            lambda: self.status.show_training(
                self.training.share if self.training.running else None
            )
        )
        self.status.training.clicked.connect(space.training_dock.open)
        self.status.offer_models(
            [*self.commands.menus["Engine"].actions(), self.commands["models"]]
        )
        space.correction.reading_chosen.connect(self.words.take_reading)
        space.scan.box_drawn.connect(self._add_and_read)
        space.scan.line_drawn.connect(self._add_and_read_line)
        self.welcome.project_chosen.connect(self.projects.open)
        self.commands.menus["Recent Projects"].aboutToShow.connect(self._list_recent)
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._follow_system_theme)

    def _follow_system_theme(self) -> None:
        if self.theme == "system":
            self.set_theme("system")

    def _add_and_read(self, box: Box, unit: str) -> None:
        step = object()
        if self.boxes.draw(box, unit, step):
            self.reading.reread(step, f"Draw {unit}")
            self.workspace.focus_field()

    def _add_and_read_line(self, start: Point, end: Point, height: int) -> None:
        step = object()
        if self.boxes.draw_along(start, end, height, step):
            self.reading.reread(step, "Draw line")
            self.workspace.focus_field()

    def _greet(self) -> None:
        if self.isVisible():
            self.banner.dismiss()
        if copy := self.session.project.store.old_copy:
            self.session.told.emit(f"The project has a newer format now; the old is {copy.name}")
        self.files.fetching.begin_afresh()
        self.files.offer_to_find_moved()

    def offer_unnamed_work(self) -> None:
        """The welcome page lists it, but a start with scans skips that page."""
        unnamed = [
            item
            for item in self.projects.earlier_work().items()
            if self._preferences.is_unnamed(item[0])
        ]
        if unnamed and self.banner.isHidden():
            self.banner.offer(
                f"Kept from last time:  {unnamed[0][1]}",
                "Open It",
                partial(self.projects.open, unnamed[0][0]),
            )

    def _show_page_or_welcome(self) -> None:
        if not self.session.project.order:
            self.welcome.offer(self.projects.earlier_work())
            self._stack.setCurrentWidget(self.welcome)
            self.workspace.put_docks_away()
        elif self._stack.currentWidget() is self.welcome:
            self._stack.setCurrentWidget(self.workspace.widget)
            self.workspace.bring_docks_back()
            self.workspace.focus_field()
        self._show_title()

    def _show_title(self) -> None:
        page = self.session.page
        parts = (
            [page.source.title, self.projects.name]
            if page
            else []
            if self.projects.unnamed
            else [self.projects.name]
        )
        self.setWindowTitle(" – ".join([*parts, "HWR Studio"]).replace("[*]", "[*][*]"))

    def _list_recent(self) -> None:
        menu = self.commands.menus["Recent Projects"]
        menu.clear()
        for path, title in self.projects.earlier_work().items():
            menu.addAction(button_text(title), partial(self.projects.open, path))
        if menu.isEmpty():
            menu.addAction("None").setEnabled(False)

    def _refresh_actions(self) -> None:
        session, project = self.session, self.session.project
        facts = {
            Needs.PAGE: project.order,
            Needs.PICTURE: isinstance(session.picture, PagePicture),
            Needs.WORD: session.place,
            Needs.JOB: self.worker.busy,
            Needs.UNDO: project.undo_label,
            Needs.REDO: project.redo_label,
            Needs.MODEL: self.choices.model,
            Needs.REGION: session.page and session.page.regions,
            **self.grids.facts(),
        }
        self.commands.refresh(Needs(sum(need.value for need, holds in facts.items() if holds)))
        self.commands["undo"].setText(f"&Undo {project.undo_label or ''}".strip())
        self.commands["redo"].setText(f"&Redo {project.redo_label or ''}".strip())
        self.tools.show_language(session.page.language if session.page else "")
        model, chosen = self.choices.active, session.page and session.page.read_by
        name = f"{model.name} ({chosen.title()})" if chosen and not model.path else model.name
        self.status.show_model(name, len(self.choices.lexicon))

"""What the window is showing: a project, one of its pages and some of that page's words or cells.

Panels never talk to each other. They change the session, and follow its signals.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QGuiApplication

from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Home, Page, Place, Word
from hwr_studio.errors import StudioError
from hwr_studio.gui.state.grids import Grid, first_to_check, grids_of, successor, word_to_check
from hwr_studio.gui.state.pictures import Pictures
from hwr_studio.gui.widgets.page_picture import PagePicture
from hwr_studio.project.project import Change, Project


class Session(QObject):
    project_opened = Signal()
    closing = Signal()  # the project is about to be closed
    project_renamed = Signal()
    project_changed = Signal(Change)
    page_shown = Signal()  # another page, or none
    page_changed = Signal()  # its content; also follows page_shown
    picture_changed = Signal()
    selection_changed = Signal()  # also follows page_changed
    failed = Signal(str)
    told = Signal(str)

    def __init__(self, project: Project, pictures: Pictures) -> None:
        super().__init__()
        self.project = project
        self.page_id: int | None = None
        self.page: Page | None = None
        self.picture: PagePicture | StudioError | None = None
        self.place: Place | None = None  # the current word
        self.selection: frozenset[Place] = frozenset()
        self.grids: list[Grid] = []  # the page's tables, and its form
        self.cell: Home | None = None  # the current one; the current word, if any, is in it
        self.anchor: Home | None = None  # the opposite corner of the selected cells
        self.as_text = False  # the user chose to correct tables word by word
        self.by_engine = False
        self._pictures = pictures
        pictures.page_loaded.connect(self._take_picture)

    @property
    def word(self) -> Word | None:
        return self.page.word(self.place) if self.page and self.place else None

    @property
    def grid(self) -> Grid | None:
        """The one that the current cell is in."""
        return next((grid for grid in self.grids if self.cell in grid.cells), None)

    def open(self, project: Project) -> None:
        """Show a project at the place where it was left."""
        self.project = project
        project.listeners.append(self._follow)
        self.page_id = None
        self.project_opened.emit()
        page_id, *place = project.store.settings.get("place", [None])
        self._show(page_id if page_id in project.order else next(iter(project.order), None))
        if self.page and place and Place(*place) in dict(self.page.words()):
            self.select(Place(*place))

    def leave(self) -> None:
        """Note the place, before the project is closed."""
        self.finish_composing()
        self.attempt(
            lambda: self.project.store.set_settings(place=[self.page_id, *(self.place or ())])
        )

    def attempt(self, action: Callable[[], object]) -> bool:
        """Do something that reads or writes files; if that fails, tell the user why."""
        try:
            action()
        except StudioError as error:
            self.failed.emit(str(error))
            return False
        return True

    def edit(self, label: str, page: Page, group: Hashable = None) -> bool:
        """Replace the current page. Returns whether that was stored."""
        assert self.page_id is not None
        pages = {} if page == self.page else {self.page_id: page}
        return self.attempt(lambda: self.project.edit(label, pages, group))

    def show_page(self, page_id: int) -> None:
        if page_id != self.page_id:
            self.finish_composing()
            self._show(page_id)

    def select(self, place: Place, others: Iterable[Place] = ()) -> None:
        self.finish_composing()
        self.place, self.selection = place, frozenset([place, *others])
        self._enter_cell_of_word()
        self.selection_changed.emit()

    def select_cell(self, cell: Home, anchor: Home | None = None) -> None:
        self.finish_composing()
        self.as_text, self.place = False, None
        self._enter_cell(cell, anchor)
        self.selection_changed.emit()

    def leave_cells(self) -> None:
        """Correct words one by one, until a cell is selected again."""
        self.finish_composing()
        self.as_text, self.cell, self.anchor = True, None, None
        self.place = self.place or self._first_unconfirmed()
        self.selection = frozenset([self.place] if self.place else [])
        self.selection_changed.emit()

    def select_box(self, box: Box) -> None:
        if place := self._nearest(box):
            self.select(place)

    def select_first_unconfirmed(self) -> None:
        if place := self._first_unconfirmed():
            self.select(place)

    @contextmanager
    def taking_proposal(self) -> Iterator[None]:
        """Marks the changes made within as an engine's, which must not disturb any typing."""
        self.by_engine = True
        try:
            yield
        finally:
            self.by_engine = False

    def reload_pictures(self) -> None:
        self._pictures.try_again()

    def finish_composing(self) -> None:
        """Half-composed input belongs to the word that it was begun on."""
        QGuiApplication.inputMethod().commit()

    def retrace(self, forwards: bool) -> None:
        """Undo or redo, and go to what that changed."""
        project = self.project
        label = project.redo_label if forwards else project.undo_label
        before, changes = self.page, list[Change]()
        self.project.listeners.append(changes.append)
        if self.attempt(project.redo if forwards else project.undo):
            self.told.emit(f"{'Redone' if forwards else 'Undone'}: {label}")
        self.project.listeners.pop()
        changed = [i for change in changes for i in change.pages if i in self.project.order]
        if changed and self.page_id not in changed:
            self.show_page(changed[0])
        elif changed and before and self.page and before.framing == self.page.framing:
            self._select_change(before, self.page)

    def _select_change(self, before: Page, page: Page) -> None:
        """What a person changed comes before readings that were only ranked afresh."""
        old = {word for _, word in before.words()}
        states = {(word.box, word.typed, word.confirmed) for word in old}
        new = [(place, word) for place, word in page.words() if word not in old]
        worked = [place for place, w in new if (w.box, w.typed, w.confirmed) not in states]
        emptied = {line.home for line in before.lines} - {line.home for line in page.lines}
        cells = [home for grid in self.grids for home in grid.cells if home in emptied]
        if not worked and cells and self.cell and before.regions == page.regions:
            self.select_cell(cells[0])
        elif new:
            self.select(worked[0] if worked else new[0][0])

    def _show(self, page_id: int | None) -> None:
        self.page_id, self.page, self.picture, self.grids = page_id, None, None, []
        if page_id is not None:
            self.attempt(self._read_page)
        self.place = self._first_unconfirmed()
        self.selection = frozenset([self.place] if self.place else [])
        self._enter_first_cell()
        self._take_picture()
        self.page_shown.emit()
        self.page_changed.emit()
        self.selection_changed.emit()

    def _read_page(self) -> None:
        assert self.page_id is not None
        self.page = self.project.page(self.page_id)
        self.grids = grids_of(self.page)

    def _take_picture(self) -> None:
        """Ask for the page's picture, and fetch the next page's meanwhile."""
        picture = None
        if self.page and self.page_id is not None:
            following = self.project.order[self.project.order.index(self.page_id) + 1 :][:1]
            ahead = [self.project.store.summaries[i].bare for i in following]
            picture = self._pictures.page(self.page, ahead)
            if isinstance(picture, PagePicture) and not self.page.lines:
                self.page = replace(self.page, width=picture.width, height=picture.height)
        if picture is not self.picture or picture is None:
            self.picture = picture
            self.picture_changed.emit()

    def _follow(self, change: Change) -> None:
        before, place, page_id = self.page, self.place, self.page_id
        self.project_changed.emit(change)
        if page_id not in self.project.store.summaries:
            self._show(next(iter(self.project.order), None))
        elif page_id in change.pages and self.attempt(self._read_page):
            assert self.page
            if before and place and _shape(before) != _shape(self.page):
                self.place = self._nearest(before.word(place).box)
                self.selection = frozenset([self.place] if self.place else [])
            elif before and place and before.word(place).box != self.page.word(place).box:
                self._follow_box(before.word(place).box)
            elif not place:
                self.place = self._first_unconfirmed()
                self.selection = frozenset([self.place] if self.place else [])
            self._follow_cell(before)
            self._take_picture()
            self.page_changed.emit()
            self.selection_changed.emit()

    def _follow_cell(self, before: Page | None) -> None:
        page, cell, anchor = self.page, self.cell, self.anchor
        assert page
        if before and cell and anchor and (cell := successor(before, page, cell)):
            self._enter_cell(cell, successor(before, page, anchor))
        elif before and before.lines:
            self._enter_cell_of_word()
        else:
            self._enter_first_cell()

    def _enter_cell(self, cell: Home, anchor: Home | None = None) -> None:
        self.cell = cell
        assert self.page and self.grid
        self.anchor = anchor if anchor in self.grid.cells else cell
        if not self.place or self.page.lines[self.place.line].home != cell:
            self.place = word_to_check(self.page, cell)
            self.selection = frozenset([self.place] if self.place else [])

    def _enter_cell_of_word(self) -> None:
        self.cell = self.anchor = None
        if self.page and self.place and not self.as_text:
            home = self.page.lines[self.place.line].home
            if any(home in grid.cells for grid in self.grids):
                self._enter_cell(home)

    def _enter_first_cell(self) -> None:
        self.cell = self.anchor = None
        if self.page and self.grids and not self.as_text:
            self._enter_cell(first_to_check(self.page, self.grids))

    def _follow_box(self, box: Box) -> None:
        """Stay with a word that changed places with others; a word that moved keeps its place."""
        assert self.page
        if place := next((p for p, word in self.page.words() if word.box == box), None):
            self.place, self.selection = place, frozenset([place])

    def _first_unconfirmed(self) -> Place | None:
        words = list(self.page.words()) if self.page else []
        return next((p for p, word in words if not word.confirmed), words[0][0] if words else None)

    def _nearest(self, box: Box) -> Place | None:
        def distance(item: tuple[Place, Word]) -> tuple[float, float]:
            (x, y), (other_x, other_y) = box.centre, item[1].box.centre
            return -item[1].box.overlap(box), abs(x - other_x) + 4 * abs(y - other_y)

        words = list(self.page.words()) if self.page else []
        return min(words, key=distance)[0] if words else None


def _shape(page: Page) -> list[int]:
    return [len(line.words) for line in page.lines]

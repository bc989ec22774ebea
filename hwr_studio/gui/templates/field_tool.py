"""The tool that draws a form's fields on the scan, and names them."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from PySide6.QtWidgets import QWidget

from hwr_studio.document import region_edits
from hwr_studio.document.geometry import Box
from hwr_studio.document.homes import home_at
from hwr_studio.document.page import Home, Page
from hwr_studio.document.tables import Column, Holds
from hwr_studio.gui.grid.column_editor import ColumnDialog
from hwr_studio.gui.reading.rereading import Rereading
from hwr_studio.gui.regions.overlay import draw_fields
from hwr_studio.gui.scan.gestures import Rectangle
from hwr_studio.gui.scan.tool import Gesture, Pointer, Sheet, Tool
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.widgets.dialogs import show_dialog

NAME = "fields"
_SMALLEST = 8  # pixels, of a field's side
#: A field is offered as a tick box if it is about square, and under this share of the page.
_TICK_SIDE, _SQUARE = 0.05, 1.4


class FieldTool(Tool):
    hint = "Drag a box around each place that is filled in. Click a field to rename it. Esc ends."
    keeps_focus = True

    def __init__(
        self, window: QWidget, session: Session, rereading: Rereading, leave: Callable[[], object]
    ) -> None:
        self._window, self._session = window, session
        self._rereading, self._leave = rereading, leave

    def press(self, page: Page, pointer: Pointer) -> Gesture:
        return Rectangle(pointer, self._drawn)

    def click(self, page: Page, pointer: Pointer) -> None:
        if home := home_at([r for r in page.regions if r.field], pointer.x, pointer.y):
            self.name_region(home.region)

    def keys(self) -> Mapping[str, Callable[[], object]]:
        return dict.fromkeys(("Esc", "Return", "Enter"), self._leave)

    def draw(self, sheet: Sheet) -> None:
        draw_fields(sheet)

    def name_region(self, region_id: str) -> None:
        """Make it a field, if it is not one yet."""
        region = self._session.page.region(region_id) if self._session.page else None
        if region and region.table:
            self._session.told.emit("A table's columns are named in its grid.")
        elif region:
            self._ask(region.field or Column(), "Set field", lambda page: (page, region_id))

    def _drawn(self, box: Box) -> None:
        page = self._session.page
        assert page
        box = box.within(page.width, page.height)
        short, long = sorted((box.width, box.height))
        if short >= _SMALLEST:
            ticked = long < min(_SQUARE * short, _TICK_SIDE * max(page.width, page.height))
            column = Column(holds=Holds.TICK if ticked else Holds.TEXT)
            self._ask(column, "Draw field", lambda page: region_edits.add_field(page, box))

    def _ask(self, column: Column, label: str, made: Callable[[Page], tuple[Page, str]]) -> None:
        session, page_id = self._session, self._session.page_id
        assert session.page and page_id is not None
        unnamed = column.name or f"Field {sum(bool(r.field) for r in session.page.regions) + 1}"
        dialog = ColumnDialog(self._window, "Field", column, unnamed)

        def take() -> None:
            if not session.page or session.page_id != page_id:
                return
            try:
                page, region_id = made(session.page)
            except ValueError as error:
                session.told.emit(f"The field cannot be drawn: {error}.")
                return
            named = dialog.editor.column._replace(name=dialog.editor.column.name or unnamed)
            regions = (
                replace(r, field=named, drawn=True) if r.id == region_id else r
                for r in page.regions
            )
            page, step = replace(page, regions=tuple(regions)), object()
            if page.region(region_id) and session.edit(label, page, step):
                self._rereading.read({page_id: (page, [Home(region_id)])}, label, step)

        dialog.accepted.connect(take)
        show_dialog(dialog)

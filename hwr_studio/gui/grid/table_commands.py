"""Change a table's rules, cells and columns, in steps that include reading its cells again."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import replace
from itertools import pairwise

from PySide6.QtWidgets import QWidget

from hwr_studio.document import table_edits, table_rules
from hwr_studio.document.entries import entries_of, headings_of
from hwr_studio.document.geometry import Box, Point
from hwr_studio.document.page import Home, Page, Region
from hwr_studio.document.table_rules import Rule, Size
from hwr_studio.document.tables import Address, Cell, Column, Table
from hwr_studio.gui.grid.column_editor import ColumnDialog
from hwr_studio.gui.grid.model import headings
from hwr_studio.gui.reading.rereading import Rereading
from hwr_studio.gui.state.grids import outline_at
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.widgets.dialogs import show_dialog
from hwr_studio.wording import counted

_SMALLEST = 24  # pixels, of a side of a table that is drawn


class TableCommands:
    def __init__(self, window: QWidget, session: Session, rereading: Rereading) -> None:
        self._window, self._session, self._rereading = window, session, rereading
        self._everywhere = True  # as the column dialog was last left

    def regrid(
        self,
        label: str,
        region_id: str,
        change: Callable[[Table, Size], Table],
        group: Hashable = None,
    ) -> bool:
        """Returns whether that changed anything. What is refused is told."""
        page, page_id = self._page()
        region = page.region(region_id)
        assert region and region.table
        table, size, changed = region.table, (page.width, page.height), list[Page]()
        if not self._session.attempt(
            lambda: changed.append(table_edits.with_table(page, region_id, change(table, size)))
        ):
            return False
        return self._edit(label, {page_id: changed[0]}, group)

    def add_rule(self, region_id: str, down: bool, point: Point) -> Rule | None:
        rules = []

        def added(table: Table, size: Size) -> Table:
            table, rule = table_rules.add_rule(table, down, point, size)
            rules.append(rule)
            return table

        return rules[0] if self.regrid("Add rule", region_id, added) else None

    def part_cell(self, down: bool) -> Rule | None:
        """Add a rule through the current cell: in the gap in its writing nearest to its middle."""
        (page, _), home = self._page(), self._session.cell
        assert home
        x, y = Box.through(outline_at(page, home)).centre
        lines = [line for line in page.lines if line.home == home]
        if down:
            boxes = [word.box for word in lines[0].words] if lines else []
            gaps = [((a.right + b.left) / 2, y) for a, b in pairwise(boxes)]
        else:
            middles = [line.box.centre for line in lines]
            gaps = [((a[0] + b[0]) / 2, (a[1] + b[1]) / 2) for a, b in pairwise(middles)]
        x, y = min(gaps, key=lambda gap: abs(gap[0] - x) + abs(gap[1] - y), default=(x, y))
        return self.add_rule(home.region, down, (round(x), round(y)))

    def delete_rule(self, region_id: str, rule: Rule) -> bool:
        return self.regrid("Delete rule", region_id, lambda t, _: table_rules.delete_rule(t, rule))

    def join(self) -> None:
        """Join the selected cells, or the current one with the next in its row."""
        region, table, whole = self._chosen()
        places = table_rules.places(whole)
        if table.cell(whole.address)[:4] == whole[:4]:
            places.append(Address(whole.row, whole.column + whole.columns))
        if places[-1].column == table.shape[1]:
            self._session.told.emit("This is the last cell of its row. Select the cells to join.")
        else:
            self.regrid("Join cells", region.id, lambda t, _: table_rules.join_cells(t, places))

    def split(self) -> None:
        region, _, whole = self._chosen()
        places = table_rules.places(whole)
        if not self.regrid(
            "Split cells", region.id, lambda t, _: table_rules.split_cells(t, places)
        ):
            self._session.told.emit(
                "Only a joined cell can be split. To part this one, add a rule."
            )

    @property
    def in_header(self) -> bool:
        grid, home = self._session.grid, self._session.cell
        return bool(grid and home and grid.cells[home].row < grid.header_rows)

    def toggle_header(self) -> None:
        """The header ends with the selected rows or, if they are part of it, before them."""
        region, table, whole = self._chosen()
        end = whole.row + whole.rows
        rows = whole.row if end <= table.header_rows else end
        self.regrid("Mark header rows", region.id, lambda t, _: replace(t, header_rows=rows))

    def draw(self, box: Box) -> None:
        (page, page_id), group = self._page(), object()
        box = box.within(page.width, page.height)
        if min(box.width, box.height) < _SMALLEST:
            return
        top_left, top_right, bottom_right, bottom_left = box.corner_pixels
        table = Table.ruled(((top_left, top_right), (bottom_left, bottom_right)))
        page, region_id = table_edits.draw_table(page, table)
        if self._session.edit("Draw table", page, group) and (region := page.region(region_id)):
            self._session.select_cell(Home(region_id, Address(0, 0)))
            self._rereading.fill_table(page_id, region, "Draw table", group)

    def draw_over_page(self) -> None:
        """Round all the writing, or else the whole page."""
        page, _ = self._page()
        boxes = [line.box for line in page.lines] or [Box(0, 0, page.width, page.height)]
        self.draw(Box.around(boxes).grown(_SMALLEST, _SMALLEST))

    def to_text(self) -> None:
        page, page_id = self._page()
        self._edit(
            "Turn table into text", {page_id: table_edits.to_text(page, self._chosen()[0].id)}
        )

    def read_again(self) -> None:
        session, grid, (page, page_id) = self._session, self._session.grid, self._page()
        assert grid and session.cell and session.anchor
        homes = grid.homes_in(grid.block(session.cell, session.anchor))
        self._rereading.read({page_id: (page, homes)}, "Read again", None)

    def ask_for_column(self) -> None:
        session, grid, (page, page_id) = self._session, self._session.grid, self._page()
        home = session.cell
        assert grid and home
        number = grid.cells[home].column if grid.table else grid.cells[home].row
        name, column = headings(page, grid)[number]
        also = (
            "Also in like &tables on all pages" if grid.table else "Also in the &forms on all pages"
        )
        title = f"{'Column' if grid.table else 'Field'} {number + 1}"
        dialog = ColumnDialog(
            self._window, title, column, name, also if session.project.order[1:] else ""
        )
        dialog.also.setChecked(self._everywhere)

        def take() -> None:
            self._everywhere = dialog.also.isChecked()
            session.attempt(lambda: self._describe(page_id, home, dialog.editor.column))

        dialog.accepted.connect(take)
        show_dialog(dialog)

    def spread_columns(self) -> None:
        """Give like tables on all pages this one's columns, with the names that they show."""
        grid, (page, _) = self._session.grid, self._page()
        assert grid and grid.table
        table = grid.table
        named = zip(table.columns, headings_of(grid.regions[0], entries_of(page)), strict=True)
        columns = {j: c._replace(name=c.name or over.text) for j, (c, over) in enumerate(named)}
        self._session.attempt(lambda: self._spread("Apply columns", table, columns))

    def _describe(self, page_id: int, home: Home, column: Column) -> None:
        """The page may have been read again while the dialog was open."""
        project = self._session.project
        region = project.page(page_id).region(home.region)
        table = region.table if region else None
        if table and home.cell and home.cell.column < table.shape[1]:
            if self._everywhere and project.order[1:]:
                self._spread("Set column", table, {home.cell.column: column})
            else:
                page = table_edits.with_column(project.page(page_id), home, column)
                self._edit("Set column", {page_id: page})
        elif region and region.field:
            pages = {}
            for other in project.order if self._everywhere else [page_id]:
                page = project.page(other)
                twin = page.region(region.id)
                if twin and twin.field and twin.field.name == region.field.name:
                    pages[other] = table_edits.with_column(page, home, column)
            self._edit("Set field", pages)

    def _spread(self, label: str, table: Table, columns: dict[int, Column]) -> None:
        project, pages, like, unlike = self._session.project, {}, 0, 0
        for page_id in project.order:
            page = project.page(page_id)
            regions = table_edits.like_tables(page, table)
            like += len(regions)
            unlike += sum(region.table is not None for region in page.regions) - len(regions)
            if regions:
                pages[page_id] = table_edits.with_columns(page, regions, columns)
        self._edit(label, pages)
        others = (
            f" {counted(unlike, 'table')} with other columns stayed as before." if unlike else ""
        )
        self._session.told.emit(f"Set in {counted(like, 'table')}.{others}")

    def _edit(self, label: str, pages: Mapping[int, Page], group: Hashable = None) -> bool:
        session, project, group = self._session, self._session.project, group or object()
        pages = {i: page for i, page in pages.items() if page != project.page(i)}
        changed = {i: (p, table_edits.changed_homes(project.page(i), p)) for i, p in pages.items()}
        if not pages or not session.attempt(lambda: project.edit(label, pages, group)):
            return False
        self._rereading.read(changed, label, group)
        return True

    def _page(self) -> tuple[Page, int]:
        assert self._session.page and self._session.page_id is not None
        return self._session.page, self._session.page_id

    def _chosen(self) -> tuple[Region, Table, Cell]:
        session, grid = self._session, self._session.grid
        assert grid and grid.table and session.cell and session.anchor
        return grid.regions[0], grid.table, grid.block(session.cell, session.anchor)

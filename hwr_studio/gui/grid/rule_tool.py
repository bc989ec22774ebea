"""The tool that corrects a table's rules on the scan, by mouse and by keyboard."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from hwr_studio.document import table_rules
from hwr_studio.document.page import Page, Region
from hwr_studio.document.table_rules import Rule, Size
from hwr_studio.document.tables import Address, Table
from hwr_studio.errors import StudioError
from hwr_studio.gui.grid import overlay
from hwr_studio.gui.grid.moves import Moves
from hwr_studio.gui.grid.table_commands import TableCommands
from hwr_studio.gui.scan.gestures import Rectangle
from hwr_studio.gui.scan.scan_view import ScanView
from hwr_studio.gui.scan.tool import Cursor, Gesture, Pointer, Sheet, Tool
from hwr_studio.gui.state.grids import cell_under
from hwr_studio.gui.state.session import Session

NAME = "rules"
ARROWS = {"Left": (0, -1), "Right": (0, 1), "Up": (-1, 0), "Down": (1, 0)}  # rows, columns

_HELD_HINT = "Arrows move the rule, Shift+arrows bend it at the current cell, Delete removes it."


class Held(NamedTuple):
    region: str
    rule: Rule


def _tables(page: Page) -> list[tuple[Region, Table]]:
    return [(r, r.table) for r in page.regions if r.table and not r.left_out]


def rule_near(page: Page, pointer: Pointer) -> Held | None:
    """Not where it is hidden in a joined cell."""
    found = []
    for region, table in _tables(page):
        offsets = [table_rules.rule_offsets(table, d, pointer.x, pointer.y) for d in (False, True)]
        if any(o[0] < -pointer.reach or o[-1] > pointer.reach for o in offsets):
            continue
        for down in (False, True):
            gap, number = min((abs(offset), n) for n, offset in enumerate(offsets[down]))
            along = sum(offset >= 0 for offset in offsets[not down][1:-1])
            if gap <= pointer.reach and overlay.is_drawn(table, Rule(down, number), along):
                found.append((gap, Held(region.id, Rule(down, number))))
    return min(found)[1] if found else None


def crossing_near(page: Page, pointer: Pointer) -> tuple[str, Address] | None:
    gaps = (
        (max(abs(x - pointer.x), abs(y - pointer.y)), region.id, Address(i, j))
        for region, table in _tables(page)
        for i, rule in enumerate(table.crossings)
        for j, (x, y) in enumerate(rule)
    )
    nearest = min(gaps, default=None)
    return nearest[1:] if nearest and nearest[0] <= 2 * pointer.reach else None


class _Drag(NamedTuple):
    """While it lasts only the rules move; the words are dealt out when it is let go."""

    page: Page
    region: str
    change: Callable[[Pointer, Table, Size], Table]
    done: Callable[[Pointer], object]

    def preview(self, pointer: Pointer) -> Page:
        region, size = self.page.region(self.region), (self.page.width, self.page.height)
        assert region and region.table
        with suppress(StudioError):  # it is told if the drag ends there
            table = self.change(pointer, region.table, size)
            region = replace(region, table=table, outline=table.outline)
        regions = tuple(region if r.id == region.id else r for r in self.page.regions)
        return replace(self.page, regions=regions)

    def finish(self, pointer: Pointer) -> None:
        self.done(pointer)


class RuleTool(Tool):
    menu = """delete_rule rule_across rule_down | join_cells split_cells header_rows
        | column table_to_text"""
    keeps_focus, shows_words = True, False

    def __init__(
        self, session: Session, scan: ScanView, tables: TableCommands, moves: Moves
    ) -> None:
        self._session, self._scan, self._tables, self._moves = session, scan, tables, moves
        #: The keys of the actions on tables, which work here too.
        self.shared: Callable[[], Mapping[str, Callable[[], object]]] = dict
        self._held: Held | None = None
        self._held_among: tuple[int, int] | None = None  # the shape that its table had
        self._nudges = object()
        self._drawing = False  # the next drag draws a table, even over another

    @property
    def hint(self) -> str:  # type: ignore[override]
        if self._drawing or not any(grid.table for grid in self._session.grids):
            return "Drag a box around the table."
        return (
            "Drag a rule to move it, or Shift+drag a crossing. Draw a stroke in a cell to add a "
            "rule; double-click one to delete it. Esc ends."
        )

    @property
    def held(self) -> Held | None:
        """The selected rule, until an edit gives its number to another."""
        page = self._session.page
        region = page.region(self._held.region) if page and self._held else None
        return (
            self._held
            if region and region.table and region.table.shape == self._held_among
            else None
        )

    def reset(self) -> None:
        self._held, self._drawing = None, False

    def start_drawing(self) -> None:
        self._scan.set_tool(NAME)
        self._drawing = True
        self._session.told.emit(self.hint)

    def hold_side(self, rows: int, columns: int) -> None:
        """Take hold of the rule on one side of the current cell."""
        grid, home = self._session.grid, self._session.cell
        assert grid and home
        cell = grid.cells[home]
        number = (
            cell.column + cell.columns * (columns > 0)
            if columns
            else cell.row + cell.rows * (rows > 0)
        )
        self._hold(Held(home.region, Rule(bool(columns), number)))

    def part_cell(self, down: bool) -> None:
        home = self._session.cell
        assert home
        if rule := self._tables.part_cell(down):
            self._hold(Held(home.region, rule))

    def delete_held(self) -> None:
        if not (held := self.held):
            self._session.told.emit(
                "Click a rule first, or take hold of one with Alt and an arrow."
            )
        elif self._tables.delete_rule(*held):
            self._held = None

    def keys(self) -> Mapping[str, Callable[[], object]]:
        keys: dict[str, Callable[[], object]]
        keys = dict.fromkeys(("Esc", "Return", "Enter"), self._scan.put_tool_down)
        keys |= dict.fromkeys(("Del", "Backspace"), self.delete_held)
        for arrow, step in ARROWS.items() if self.held or self._session.cell else ():
            for shift, prefix in enumerate(("", "Shift+")):
                act = self._nudge if self.held else self._moves.step
                keys[prefix + arrow] = partial(act, *step, bool(shift))
        return {**self.shared(), **keys}

    def press(self, page: Page, pointer: Pointer) -> Gesture | None:
        if self._drawing:
            self._drawing = False
        elif pointer.shift and (crossing := crossing_near(page, pointer)):

            def bent(to: Pointer, table: Table, size: Size) -> Table:
                return table_rules.move_crossing(table, crossing[1], to.pixel, size)

            return self._drag(page, crossing[0], "Move crossing", bent)
        elif held := rule_near(page, pointer):

            def moved(to: Pointer, table: Table, size: Size) -> Table:
                distance = to.x - pointer.x if held.rule.down else to.y - pointer.y
                return table_rules.move_rule(table, held.rule, round(distance), size)

            self._hold(held)
            return self._drag(page, held.region, "Move rule", moved)
        elif (home := cell_under(page, pointer.x, pointer.y)) and home.cell:

            def added(to: Pointer, table: Table, size: Size) -> Table:
                down = abs(to.y - pointer.y) > abs(to.x - pointer.x)
                return table_rules.add_rule(table, down, pointer.pixel, size)[0]

            self._held = None
            return self._drag(page, home.region, "Add rule", added)
        return Rectangle(pointer, self._tables.draw)

    def click(self, page: Page, pointer: Pointer) -> None:
        session, home = self._session, cell_under(page, pointer.x, pointer.y)
        held = None if pointer.shift else rule_near(page, pointer)
        if home:
            extend = pointer.shift and session.grid and home in session.grid.cells
            session.select_cell(home, session.anchor if extend else None)
        self._hold(held)

    def double_click(self, page: Page, pointer: Pointer) -> None:
        self.click(page, pointer)
        if self.held:
            self.delete_held()

    def point_at(self, page: Page, pointer: Pointer) -> None:
        session, grid = self._session, self._session.grid
        chosen = (
            grid
            and session.cell
            and session.anchor
            and grid.homes_in(grid.block(session.cell, session.anchor))
        )
        if cell_under(page, pointer.x, pointer.y) in (chosen or ()):
            self._hold(rule_near(page, pointer))
        else:
            self.click(page, pointer)

    def hover(self, page: Page, pointer: Pointer) -> Cursor:
        if pointer.shift and crossing_near(page, pointer):
            return Cursor.SizeAllCursor
        if not self._drawing and (held := rule_near(page, pointer)):
            return Cursor.SplitHCursor if held.rule.down else Cursor.SplitVCursor
        return Cursor.CrossCursor

    def draw(self, sheet: Sheet) -> None:
        held = self.held
        for region, table in _tables(sheet.page):
            overlay.draw_rules(sheet, table, strong=True)
            if held and held.region == region.id:
                overlay.draw_held(sheet, held.rule.points(table))

    def _drag(
        self, page: Page, region: str, label: str, change: Callable[[Pointer, Table, Size], Table]
    ) -> _Drag:
        def done(to: Pointer) -> None:
            now, then = (
                self._session.page and self._session.page.region(region),
                page.region(region),
            )
            if now and then and now.table == then.table:  # or a reading has ended meanwhile
                self._tables.regrid(label, region, partial(change, to))

        return _Drag(page, region, change, done)

    def _hold(self, held: Held | None) -> None:
        page = self._session.page
        if self._scan.tool != NAME:
            self._scan.set_tool(NAME)
        self._scan.setFocus()
        region = page.region(held.region) if page and held else None
        self._held, self._nudges = held, object()
        self._held_among = region.table.shape if region and region.table else None
        self._session.told.emit(_HELD_HINT if held else self.hint)
        self._scan.viewport().update()

    def _nudge(self, rows: int, columns: int, bend: bool) -> None:
        """A run of nudges is one step to undo."""
        held, home, step = self.held, self._session.cell, self._scan.step
        assert held
        down, number = held.rule

        def nudged(table: Table, size: Size) -> Table:
            if not bend:
                return table_rules.move_rule(
                    table, held.rule, step * (columns if down else rows), size
                )
            row, column = home.cell if home and home.cell and home.region == held.region else (0, 0)
            at = Address(row, number) if down else Address(number, column)
            x, y = table.crossings[at.row][at.column]
            return table_rules.move_crossing(table, at, (x + step * columns, y + step * rows), size)

        self._tables.regrid(
            "Move crossing" if bend else "Move rule", held.region, nudged, self._nudges
        )

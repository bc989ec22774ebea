"""The tools that draw, reshape, cut and order regions on the scan."""

import math
from collections.abc import Callable, Mapping
from typing import NamedTuple

from hwr_studio.document import shaping
from hwr_studio.document.geometry import Outline
from hwr_studio.document.page import Page, Region
from hwr_studio.gui.regions import overlay
from hwr_studio.gui.regions.choice import RegionChoice, region_under
from hwr_studio.gui.regions.commands import RegionCommands
from hwr_studio.gui.scan.gestures import Rectangle, Trace, word_at
from hwr_studio.gui.scan.tool import Cursor, Gesture, Pointer, Sheet, Tool
from hwr_studio.gui.state.session import Session

EDIT, ORDER = "regions", "region_order"
Keys = Mapping[str, Callable[[], object]]


class _Grip(NamedTuple):
    region: Region
    corner: int  # or the one at which an edge starts
    on_edge: bool


class _Lasso:
    def __init__(self, start: Pointer, drawn: Callable[[Outline], object]) -> None:
        self._points, self._drawn = [start.pixel], drawn

    def preview(self, pointer: Pointer) -> Outline:
        self._points.append(pointer.pixel)
        return tuple(self._points)

    def finish(self, pointer: Pointer) -> None:
        self._drawn(shaping.simplified(self.preview(pointer), pointer.reach / 2))


class _RegionsTool(Tool):
    menu = """read_region leave_out | Kind | join_regions split_above split_before square_region
        | region_earlier region_later | delete_region"""
    keeps_focus, shows_words = True, False

    def __init__(
        self,
        session: Session,
        choice: RegionChoice,
        commands: RegionCommands,
        keys: Callable[[], Keys],
    ) -> None:
        self._session, self._choice, self._commands, self._keys = session, choice, commands, keys

    def keys(self) -> Keys:
        return self._keys()

    def point_at(self, page: Page, pointer: Pointer) -> None:
        if region_under(page, pointer.x, pointer.y) not in self._choice.regions[:-1]:
            self._pick_under(page, pointer)

    def _pick_under(self, page: Page, pointer: Pointer) -> None:
        """With the word there, at which the keys and the menu split."""
        if region := region_under(page, pointer.x, pointer.y):
            chosen = self._chosen()
            place = word_at(page, pointer.point)
            if place and page.lines[place.line].home.region == region.id:
                self._session.select(place)
            self._choice.pick(chosen if chosen[-1:] == [region.id] else [region.id])

    def _chosen(self) -> list[str]:
        return [region.id for region in self._choice.regions]


class RegionTool(_RegionsTool):
    hint = (
        "Drag draws a region, Shift+drag freehand; Ctrl+drag cuts one. Right-click for more. "
        "Esc ends."
    )

    def reset(self) -> None:
        self._choice.forget()

    def press(self, page: Page, pointer: Pointer) -> Gesture | None:
        commands = self._commands
        if pointer.control:
            return Trace(
                lambda to: (pointer.pixel, to.pixel),
                lambda cut: commands.split_along((cut[0], cut[1])),
            )
        if pointer.shift:
            return _Lasso(pointer, commands.draw)
        if not (grip := self._grip(pointer)):
            return Rectangle(pointer, lambda box: commands.draw(box.corner_pixels))
        region, corner, on_edge = grip

        def reshaped(to: Pointer) -> Outline:
            dx, dy = round(to.x - pointer.x), round(to.y - pointer.y)
            if on_edge:
                return shaping.with_edge_moved(region.outline, corner, dx, dy)
            return shaping.shifted(region.outline, dx, dy, [corner])

        return Trace(reshaped, lambda outline: self._reshape(region, outline))

    def click(self, page: Page, pointer: Pointer) -> None:
        region, chosen = region_under(page, pointer.x, pointer.y), self._chosen()
        if region and (pointer.control or pointer.shift):
            others = [name for name in chosen if name != region.id]
            self._choice.pick(others if region.id in chosen and others else [*others, region.id])
        elif region and not self._grip(pointer):
            self._choice.forget()
            self._pick_under(page, pointer)

    def double_click(self, page: Page, pointer: Pointer) -> None:
        """Adds a corner to an edge, or takes one away."""
        if grip := self._grip(pointer):
            corners = list(grip.region.outline)
            if grip.on_edge:
                corners.insert(grip.corner + 1, pointer.pixel)
            else:
                del corners[grip.corner]
            self._reshape(grip.region, tuple(corners))

    def hover(self, page: Page, pointer: Pointer) -> Cursor:
        return Cursor.SizeAllCursor if self._grip(pointer) else Cursor.CrossCursor

    def draw(self, sheet: Sheet) -> None:
        overlay.draw_for_editing(sheet, self._chosen(), grips=not sheet.dragging)

    def _reshape(self, region: Region, outline: Outline) -> None:
        page = self._session.page
        now = page.region(region.id) if page else None
        if now and now.outline == region.outline:  # or a reading has ended meanwhile
            self._commands.reshape(region.id, outline)

    def _grip(self, pointer: Pointer) -> _Grip | None:
        for region in reversed([r for r in self._choice.regions if not r.table]):
            gaps = (math.dist(corner, pointer[:2]) for corner in region.outline)
            gap, corner = min((gap, corner) for corner, gap in enumerate(gaps))
            if gap <= 1.5 * pointer.reach:
                return _Grip(region, corner, False)
            gap, edge = shaping.nearest_edge(region.outline, pointer.x, pointer.y)
            if gap <= pointer.reach:
                return _Grip(region, edge, True)
        return None


class RegionOrderTool(_RegionsTool):
    hint = "Click the regions in the order to read them, from the first. Esc ends."
    _clicked: tuple[str, ...] = ()

    def reset(self) -> None:
        self._clicked = ()
        self._choice.forget()

    def click(self, page: Page, pointer: Pointer) -> None:
        if region := region_under(page, pointer.x, pointer.y):
            before = [name for name in self._clicked if name != region.id and page.region(name)]
            self._clicked = (*before, region.id)
            self._commands.move(region.id, len(before))

    def hover(self, page: Page, pointer: Pointer) -> Cursor:
        return Cursor.PointingHandCursor

    def draw(self, sheet: Sheet) -> None:
        overlay.draw_for_editing(sheet, self._clicked, grips=False)

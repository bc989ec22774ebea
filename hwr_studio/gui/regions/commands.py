"""Change a page's regions, in steps that include reading again those that changed."""

from collections.abc import Callable, Hashable
from dataclasses import replace
from functools import reduce

from hwr_studio.document import region_edits, shaping, table_edits
from hwr_studio.document.geometry import Box, Outline
from hwr_studio.document.outlines import depth_in
from hwr_studio.document.page import Kind, Page, Region
from hwr_studio.document.shaping import Cut
from hwr_studio.gui.reading.rereading import Rereading
from hwr_studio.gui.regions.choice import RegionChoice, region_under
from hwr_studio.gui.regions.overlay import title_of
from hwr_studio.gui.state.session import Session


class RegionCommands:
    def __init__(
        self,
        session: Session,
        choice: RegionChoice,
        rereading: Rereading,
        draw_table: Callable[[Outline], object],
    ) -> None:
        self._session, self._choice = session, choice
        self._rereading, self._draw_table = rereading, draw_table

    def draw(self, outline: Outline) -> None:
        added: list[str] = []

        def drawn(page: Page) -> Page:
            page, region_id = region_edits.add_region(page, outline)
            added.append(region_id)
            return page

        if self._edit("Draw region", drawn, "The region cannot be drawn"):
            self._choice.pick(added)

    def add(self) -> None:
        """Round the selected words or, if there are none, for the keys to move into place."""
        page, places = self._page(), self._session.selection
        if places:
            box = Box.around(page.word(place).box for place in places).grown(4, 4)
        else:
            box = Box(page.width // 4, page.height // 4, 3 * page.width // 4, page.height // 2)
        self.draw(box.corner_pixels)

    def reshape(self, region_id: str, outline: Outline, group: Hashable = None) -> None:
        self._edit(
            "Reshape region",
            lambda page: region_edits.reshape_region(page, region_id, outline),
            f"{self._name(region_id)} cannot be reshaped",
            group,
        )

    def square(self) -> None:
        region = self._current()
        self.reshape(region.id, region.box.corner_pixels)

    def nudge(self, dx: int, dy: int) -> None:
        region = self._current()
        self.reshape(region.id, shaping.shifted(region.outline, dx, dy), self._run("move"))

    def stretch(self, far_edge: bool, dx: int, dy: int) -> None:
        """Move the right and bottom edges, or else the left and top ones."""
        region = self._current()
        box, moved = region.box, region.box.moved(dx, dy)
        to = Box(*box[:2], *moved[2:]) if far_edge else Box(*moved[:2], *box[2:])
        if to.width > 0 and to.height > 0:
            self.reshape(region.id, shaping.stretched(region.outline, to), self._run("resize"))

    def split_along(self, cut: Cut) -> None:
        """The region under the cut's middle: the current one if that is there."""
        (x0, y0), (x1, y1) = cut
        x, y = (x0 + x1) / 2, (y0 + y1) / 2
        chosen = (r for r in self._choice.regions if depth_in(r.outline, x, y) >= 0)
        if region := next(chosen, None) or region_under(self._page(), x, y):
            self._split(region.id, lambda _: cut, False)
        else:
            self._session.told.emit("Draw the cut across a region.")

    def split_at_word(self, above_line: bool) -> None:
        """Above the current word's line, or else down the gap before the word."""
        place = self._session.place
        assert place

        def cut(page: Page) -> Cut:
            if above_line:
                return region_edits.cut_above(page, place.line)
            return region_edits.cut_before(page, place)

        self._split(self._page().lines[place.line].home.region, cut, above_line)

    def join(self) -> None:
        """The chosen regions, or the current one with the next; the last, with the one before."""
        ids, chosen = [region.id for region in self._page().regions], self._ids()
        if len(chosen) == 1:
            chosen = ids[min(ids.index(chosen[0]), len(ids) - 2) :][:2]
        if len(chosen) == 1:
            self._session.told.emit("This page has only one region.")
        elif self._edit(
            "Join regions",
            lambda page: region_edits.join_regions(page, chosen),
            "The regions cannot be joined",
        ):
            self._choice.pick([min(chosen, key=ids.index)])

    def has_kind(self, kind: Kind) -> bool:
        return [region.kind for region in self._choice.regions[-1:]] == [kind]

    def set_kind(self, kind: Kind) -> None:
        def change(page: Page, region_id: str) -> Page:
            if (region := page.region(region_id)) and region.table:
                page = table_edits.to_text(page, region_id)
            return region_edits.set_kind(page, region_id, kind)

        if kind is not Kind.TABLE:
            self._edit_each("Set the region's kind", change)
        elif not (region := self._current()).table:
            self._draw_table(region.box.corner_pixels)

    @property
    def left_out(self) -> bool:
        return any(region.left_out for region in self._choice.regions[-1:])

    def toggle_left_out(self) -> None:
        if self.left_out:
            self._edit_each("Put region back", region_edits.put_back)
        else:
            self._edit_each("Leave region out", region_edits.leave_out)

    def delete(self) -> None:
        chosen = self._ids()
        self._edit("Delete region", lambda page: region_edits.delete_regions(page, chosen))

    def reorder(self, direction: int) -> None:
        region = self._current()
        self.move(region.id, self._page().regions.index(region) + direction)

    def move(self, region_id: str, to: int) -> None:
        self._edit("Set reading order", lambda page: region_edits.move_region(page, region_id, to))
        self._choice.pick([region_id])

    def read_again(self) -> None:
        homes = [home for r in self._choice.regions for home in region_edits.homes_to_read(r)]
        assert self._session.page_id is not None
        self._rereading.read({self._session.page_id: (self._page(), homes)}, "Read again", None)

    def toggle_layout_right(self) -> None:
        page = self._page()
        self._session.edit("Mark the layout", replace(page, layout_right=not page.layout_put_right))

    def _split(self, region_id: str, cut: Callable[[Page], Cut], whole_lines: bool) -> None:
        self._edit(
            "Split region",
            lambda page: region_edits.split_region(page, region_id, cut(page), whole_lines),
            f"{self._name(region_id)} cannot be split",
        )

    def _edit_each(self, label: str, change: Callable[[Page, str], Page]) -> None:
        chosen = self._ids()
        self._edit(label, lambda page: reduce(change, chosen, page))

    def _edit(
        self,
        label: str,
        change: Callable[[Page], Page],
        refusal: str = "That cannot be done",
        group: Hashable = None,
    ) -> bool:
        """The same regions stay chosen, wherever the current word goes."""
        session, before, chosen = self._session, self._page(), self._ids()
        group = group or object()
        try:
            after = change(before)
        except ValueError as error:
            session.failed.emit(f"{refusal}: {error}.")
            return False
        if after == before or not session.edit(label, after, group):
            return False
        assert session.page_id is not None
        homes = region_edits.homes_unread(before, self._page())
        self._rereading.read({session.page_id: (self._page(), homes)}, label, group)
        self._choice.pick([name for name in chosen if after.region(name)])
        return True

    def _run(self, name: str) -> Hashable:
        """A run of the same key on one region is one step to undo."""
        return name, self._session.page_id, self._current().id

    def _name(self, region_id: str) -> str:
        page = self._page()
        number, region = next((n, r) for n, r in enumerate(page.regions, 1) if r.id == region_id)
        return f"Region {number} ({title_of(region)})"

    def _page(self) -> Page:
        assert self._session.page
        return self._session.page

    def _current(self) -> Region:
        return self._choice.regions[-1]

    def _ids(self) -> list[str]:
        return [region.id for region in self._choice.regions]

"""Make the commands and the tools for regions, and the Regions menu."""

from collections.abc import Callable
from functools import partial

from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Kind
from hwr_studio.gui.reading.rereading import Rereading
from hwr_studio.gui.regions import overlay
from hwr_studio.gui.regions.choice import RegionChoice
from hwr_studio.gui.regions.commands import RegionCommands
from hwr_studio.gui.regions.tools import EDIT, ORDER, Keys, RegionOrderTool, RegionTool
from hwr_studio.gui.scan.scan_view import ScanView
from hwr_studio.gui.state.services import Services
from hwr_studio.gui.widgets.actions import Action, Menu, Needs, Scope, arrows_menu
from hwr_studio.gui.widgets.page_picture import to_rect

PICTURE, REGION, HERE = Needs.PICTURE, Needs.PICTURE | Needs.REGION, Scope.REGIONS
_KINDS = [kind for kind in Kind if kind is not Kind.OTHER]


class Regions:
    def __init__(
        self,
        services: Services,
        scan: ScanView,
        rereading: Rereading,
        draw_table: Callable[[Box], object],
    ) -> None:
        self._session = session = services.session
        self._actions, self._scan = services.actions, scan
        self.choice = RegionChoice(session)
        self.commands = RegionCommands(
            session,
            self.choice,
            rereading,
            lambda outline: draw_table(Box.through(outline)),
        )
        for name, tool in ((EDIT, RegionTool), (ORDER, RegionOrderTool)):
            self._scan.tools[name] = tool(session, self.choice, self.commands, self._keys)
        self._scan.layers.insert(0, overlay.draw_quietly)

    # fmt: off
    def menu(self) -> Menu:
        do, session, scan = self.commands, self._session, self._scan
        return Menu("Re&gions", [
            Action("tool_regions", "&Edit Regions", partial(scan.toggle_tool, EDIT), "Ctrl+G",
                   PICTURE, icon="regions", checked=lambda: scan.tool == EDIT),
            Action("next_region", "&Next Region", partial(self._step, 1), "Tab", REGION, HERE),
            Action("last_region", "&Previous Region", partial(self._step, -1), "Shift+Tab", REGION,
                   HERE),
            Action("add_region", "A&dd the Next to the Selection", partial(self._step, 1, True),
                   "Shift+Down", REGION, HERE),
            None,
            Action("new_region", "Ne&w Region Around the Selection", self._in_tool(do.add),
                   "Ctrl+B", PICTURE, HERE),
            Menu("&Kind", [
                Action(f"kind_{kind.name.lower()}", kind.value.title(), partial(do.set_kind, kind),
                       str(number), REGION, HERE, checked=partial(do.has_kind, kind), choice="kind")
                for number, kind in enumerate(_KINDS, 1)
            ], summary=f"1 to {len(_KINDS)}"),
            Action("leave_out", "&Leave Out of the Reading", self._in_tool(do.toggle_left_out),
                   "Space", REGION, HERE, checked=lambda: do.left_out),
            Action("read_region", "&Read the Region Again", do.read_again, "Ctrl+R", REGION, HERE),
            Action("delete_region", "Dele&te the Region", do.delete, "Del", REGION, HERE),
            None,
            Action("split_above", "Split &Above the Line", partial(do.split_at_word, True),
                   "Ctrl+Shift+K", PICTURE | Needs.WORD, HERE),
            Action("split_before", "Split &Before the Word", partial(do.split_at_word, False),
                   "Ctrl+K", PICTURE | Needs.WORD, HERE),
            Action("join_regions", "&Join Regions", do.join, "Ctrl+J", REGION, HERE),
            Menu("Re&shape", [
                Action("square_region", "Make It a Re&ctangle", do.square, needs=REGION),
                self._arrows("move_region", "&Move Region", "Ctrl+", do.nudge),
                self._arrows("far_side", "&Right, Bottom Side", "Ctrl+Shift+",
                             partial(do.stretch, True)),
                self._arrows("near_side", "&Left, Top Side", "Alt+Shift+",
                             partial(do.stretch, False)),
            ]),
            None,
            Action("tool_region_order", "Set the &Order by Clicking",
                   partial(scan.toggle_tool, ORDER), needs=PICTURE,
                   checked=lambda: scan.tool == ORDER),
            Action("region_earlier", "Read Region Earl&ier", partial(do.reorder, -1), "Alt+Up",
                   REGION, HERE),
            Action("region_later", "Read Region Later", partial(do.reorder, 1), "Alt+Down",
                   REGION, HERE),
            None,
            Action("layout_right", "La&yout Is Right", do.toggle_layout_right, needs=REGION,
                   checked=lambda: bool(session.page and session.page.layout_put_right)),
        ])
    # fmt: on

    def _arrows(self, name: str, title: str, keys: str, run: Callable[[int, int], None]) -> Menu:
        def nudge(dx: int, dy: int) -> None:
            run(2 * dx * self._scan.step, 2 * dy * self._scan.step)

        return arrows_menu(name, title, keys, nudge, REGION, HERE)

    def _keys(self) -> Keys:
        commands, leave = self._actions, self._scan.put_tool_down
        ending = dict.fromkeys(("Esc", "Return", "Enter"), leave)
        return commands.by_key(commands.in_scope(HERE)) | ending

    def _in_tool(self, run: Callable[[], object]) -> Callable[[], None]:
        """For what leaves a region chosen that has no words: only the tool shows which it is."""

        def in_tool() -> None:
            if self._scan.tool not in (EDIT, ORDER):
                self._scan.set_tool(EDIT)
            run()

        return in_tool

    def _step(self, direction: int, extend: bool = False) -> None:
        def step() -> None:
            page, chosen = self._session.page, self.choice.regions
            assert page
            to = page.regions[(page.regions.index(chosen[-1]) + direction) % len(page.regions)]
            self.choice.pick([*(r.id for r in chosen if extend and r != to), to.id])
            if not page.lines_in(to):  # the scan follows words itself
                self._scan.reveal(to_rect(to.box))

        self._in_tool(step)()

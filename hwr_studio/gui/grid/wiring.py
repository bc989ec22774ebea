"""Make the commands and the tool for tables, and give the cell editor its keys."""

from functools import partial

from hwr_studio.document.geometry import Box
from hwr_studio.gui.correction.commands import WordCommands
from hwr_studio.gui.correction.completion import READINGS_SHOWN
from hwr_studio.gui.grid import menu, overlay
from hwr_studio.gui.grid.cell_commands import CellCommands
from hwr_studio.gui.grid.cell_editor import Keys
from hwr_studio.gui.grid.cell_panel import CellPanel
from hwr_studio.gui.grid.pane import GridPane
from hwr_studio.gui.grid.rule_tool import ARROWS, NAME, RuleTool
from hwr_studio.gui.grid.table_commands import TableCommands
from hwr_studio.gui.reading.rereading import Rereading
from hwr_studio.gui.scan.scan_view import ScanView
from hwr_studio.gui.state.grids import outline_at
from hwr_studio.gui.state.services import Services
from hwr_studio.gui.widgets.actions import Entries, Needs, Scope
from hwr_studio.gui.widgets.page_picture import to_rect


class Grids:
    def __init__(
        self,
        services: Services,
        scan: ScanView,
        pane: GridPane,
        panel: CellPanel,
        rereading: Rereading,
        words: WordCommands,
    ) -> None:
        self._session = session = services.session
        self._actions, self._scan, self._pane = services.actions, scan, pane
        self._panel, self._editor = panel, panel.editor
        self._selected: object = None
        self.cells = CellCommands(session, panel, words.elsewhere, words.seek_doubtful)
        self.tables = TableCommands(services.window, session, rereading)
        self.tool = RuleTool(session, scan, self.tables, self.cells.moves)
        self.tool.shared = lambda: self._actions.by_key(menu.ON_THE_SCAN)
        scan.tools[NAME] = self.tool
        scan.layers.append(partial(overlay.draw_tables, session))
        panel.choice_made.connect(self.cells.take_choice)
        pane.view.cell_opened.connect(self._editor.edit)
        pane.view.heading_clicked.connect(self.tables.ask_for_column)
        session.selection_changed.connect(self._show_on_scan)

    def actions(self) -> Entries:
        return menu.table_actions(
            self.cells, self.tables, self.tool, self._editor, self._pane, self._scan
        )

    def take_actions(self) -> None:
        """Once the menus have been made."""
        actions = self._actions
        self._editor.keys, self._editor.reserved = self._editor_keys, actions.editor_keys()
        self._pane.add_buttons([actions[name] for name in menu.BUTTONS])
        actions.offer_on_right_click(self._pane.view.viewport(), lambda: menu.CELL_MENU)

    def facts(self) -> dict[Needs, object]:
        session, grid = self._session, self._session.grid
        return {
            Needs.GRID: session.grids,
            Needs.CELL: grid,
            Needs.TABLE: grid and grid.table,
            Needs.RULE: self.tool.held,
        }

    def _editor_keys(self) -> Keys:
        editor, moves = self._editor, self.cells.moves
        if not self._session.cell:
            return {}
        commands = self._actions
        names = commands.in_scope(Scope.GRID)
        keys = commands.by_key(n for n in names if not (editor.editing and n in menu.YIELDING))
        keys |= {f"Ctrl+{n + 1}": partial(self.cells.take_choice, n) for n in range(READINGS_SHOWN)}
        keys |= {"F3": self._panel.show_characters}
        keys |= dict.fromkeys(("Alt+Return", "Alt+Enter"), editor.break_line)
        if editor.editing:
            keys["Esc"] = editor.cancel
            for arrow, direction in (("Up", -1), ("Down", 1)):
                if editor.at_edge(direction):
                    keys[arrow] = partial(moves.step, direction, 0)
            return keys
        for arrow, (rows, columns) in ARROWS.items():
            for held, far in (("", 1), ("Ctrl+", 10_000)):
                keys[held + arrow] = partial(moves.step, far * rows, far * columns)
                keys[f"{held}Shift+{arrow}"] = partial(moves.step, far * rows, far * columns, True)
        return keys | {
            "Home": keys["Ctrl+Left"],
            "End": keys["Ctrl+Right"],
            "Ctrl+Home": partial(moves.to_corner, False),
            "Ctrl+End": partial(moves.to_corner, True),
            "Ctrl+A": moves.select_all,
        }

    def _show_on_scan(self) -> None:
        session, scan = self._session, self._scan
        selected = session.page_id, session.cell, session.anchor
        if selected != self._selected:
            self._selected = selected
            if session.page and session.cell and not session.place:  # the scan follows words itself
                scan.reveal(to_rect(Box.through(outline_at(session.page, session.cell))))
            scan.viewport().update()

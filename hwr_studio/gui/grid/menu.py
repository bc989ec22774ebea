"""The Table menu."""

from functools import partial

from hwr_studio.gui.grid.cell_commands import CellCommands
from hwr_studio.gui.grid.cell_editor import CellEditor
from hwr_studio.gui.grid.pane import GridPane
from hwr_studio.gui.grid.rule_tool import ARROWS, NAME, RuleTool
from hwr_studio.gui.grid.table_commands import TableCommands
from hwr_studio.gui.scan.scan_view import ScanView
from hwr_studio.gui.widgets.actions import Action, Entries, Menu, Needs, Scope

PICTURE, CELL, TABLE, GRID = Needs.PICTURE, Needs.CELL, Needs.TABLE, Scope.GRID

CELL_MENU = """cut_cells copy_cells paste_cells clear_cells fill_down | read_cells release_cells
    | join_cells split_cells header_rows | rule_across rule_down | column"""
BUTTONS = ("edit_rules", "join_cells", "split_cells", "header_rows")
#: While a cell is being edited, the keys of these actions work on its text.
YIELDING = ("cut_cells", "copy_cells", "paste_cells", "clear_cells", "hold_left", "hold_right")
#: The keys of these work with the tool for rules too.
ON_THE_SCAN = ("join_cells", "split_cells", "header_rows", "rule_across", "rule_down", "column",
               *(f"hold_{arrow.lower()}" for arrow in ARROWS))  # fmt: skip


# fmt: off
def table_actions(
    cells: CellCommands, tables: TableCommands, tool: RuleTool, editor: CellEditor, pane: GridPane,
    scan: ScanView,
) -> Entries:
    return [
        Menu("&Go", [
            Action("cell_down", "Confirm and Go &Down", partial(cells.confirm, True),
                   "Return Enter", CELL, GRID),
            Action("cell_along", "Confirm and Go &Along", partial(cells.confirm, False), "Tab",
                   CELL, GRID),
            Action("confirm_row", "Confirm the &Row", cells.confirm_row, "Ctrl+Return Ctrl+Enter",
                   CELL, GRID),
            Action("cell_up", "Back &Up", partial(cells.back, True), "Shift+Return Shift+Enter",
                   CELL, GRID),
            Action("cell_back", "&Back Along", partial(cells.back, False), "Shift+Tab", CELL, GRID),
            Action("next_cell", "&Next Doubtful Cell", partial(cells.seek_doubtful, 1), "F8",
                   CELL, GRID),
            Action("last_cell", "&Previous Doubtful Cell", partial(cells.seek_doubtful, -1),
                   "Shift+F8", CELL, GRID),
        ]),
        Menu("C&ells", [
            Action("edit_cell", "&Edit the Cell", editor.edit, "F2", CELL, GRID),
            Action("fill_down", "&Fill from Above", cells.fill_down, "Ctrl+D", CELL, GRID),
            Action("clear_cells", "C&lear", cells.clear, "Del", CELL, GRID),
            Action("cut_cells", "Cu&t", cells.cut, "Ctrl+X", CELL, GRID),
            Action("copy_cells", "&Copy", cells.copy, "Ctrl+C", CELL, GRID),
            Action("paste_cells", "&Paste", cells.paste, "Ctrl+V", CELL, GRID),
            Action("read_cells", "&Read Again", tables.read_again, "Ctrl+R", CELL | PICTURE, GRID),
            Action("release_cells", "&Unconfirm and Restore the Reading", cells.release, "Ctrl+U",
                   CELL, GRID),
        ]),
        Action("next_tab", "S&witch Between Grid and Text", pane.next_tab,
               "Shift+F6", Needs.GRID),
        None,
        Action("column", "&Column Name and Type…", tables.ask_for_column, "Ctrl+L", CELL, GRID),
        Action("spread_columns", "Apply the Columns to &Like Tables", tables.spread_columns,
               needs=TABLE),
        None,
        Action("edit_rules", "Edit &Rules", partial(scan.toggle_tool, NAME), "Ctrl+Shift+T",
               PICTURE, checked=lambda: scan.tool == NAME),
        Action("rule_across", "Add a Rule &Across", partial(tool.part_cell, False), "Ctrl+B",
               TABLE | PICTURE, GRID),
        Action("rule_down", "Add a Rule D&own", partial(tool.part_cell, True), "Ctrl+Shift+B",
               TABLE | PICTURE, GRID),
        Menu("&Take Hold of a Rule", [
            Action(f"hold_{arrow.lower()}", arrow, partial(tool.hold_side, *step), f"Alt+{arrow}",
                   TABLE | PICTURE, GRID)
            for arrow, step in ARROWS.items()
        ], summary="arrows"),
        Action("delete_rule", "Delete the R&ule", tool.delete_held, needs=Needs.RULE),
        Action("join_cells", "&Join Cells", tables.join, "Ctrl+J", TABLE, GRID, short="Join"),
        Action("split_cells", "&Split Cells", tables.split, "Ctrl+K", TABLE, GRID, short="Split"),
        Action("header_rows", "&Header Row", tables.toggle_header, "Ctrl+Shift+H", TABLE, GRID,
               checked=lambda: tables.in_header),
        None,
        Action("draw_table", "&Draw a Table", tool.start_drawing, needs=PICTURE),
        Action("page_to_table", "Make a Table of the &Page", tables.draw_over_page, needs=PICTURE),
        Action("table_to_text", "Turn the Table into Te&xt", tables.to_text, needs=TABLE),
    ]
# fmt: on

"""The Boxes menu."""

from collections.abc import Callable
from functools import partial

from hwr_studio.gui.boxes.commands import BoxCommands
from hwr_studio.gui.scan.scan_view import ScanView
from hwr_studio.gui.widgets.actions import Action, Menu, Needs, Scope, arrows_menu

PICTURE, WORD, SCAN = Needs.PICTURE, Needs.WORD, Scope.SCAN
WORD_MENU = """reread confirm_selection release
    | join_words split_line join_lines select_line line_earlier line_later | delete_box"""


# fmt: off
def boxes_menu(boxes: BoxCommands, scan: ScanView, step: Callable[[int], object]) -> Menu:
    """``step`` goes to the next word, or the one before."""
    tools = {"select": "Select", "word": "Draw Words", "line": "Draw Lines",
             "angled": "Draw Lines at an Angle", "cut": "Cut", "order": "Set the Reading Order"}
    return Menu("&Boxes", [
        Menu("Mouse &Tool", [
            Action(f"tool_{tool}", title, partial(scan.set_tool, tool), needs=PICTURE, icon=tool,
                   checked=partial(lambda tool: scan.tool == tool, tool), choice="tool")
            for tool, title in tools.items()
        ]),
        None,
        Action("new_word", "New &Word Box", partial(boxes.add, "word"), "Ctrl+B", PICTURE),
        Action("new_line", "New &Line Box", partial(boxes.add, "line"), "Ctrl+Shift+B", PICTURE),
        Action("delete_box", "&Delete Box", boxes.delete, "Ctrl+D", WORD),
        Action("split_word", "&Split Word at the Cursor", boxes.split_word, "Ctrl+K", WORD),
        Action("join_words", "&Join Words", boxes.join_words, "Ctrl+J", WORD),
        Action("split_line", "Split Line &Before the Word", boxes.split_line, "Ctrl+Shift+K", WORD),
        Action("join_lines", "Join Li&nes", boxes.join_lines, "Ctrl+Shift+J", WORD),
        Action("line_earlier", "Read Line &Earlier", partial(boxes.reorder, -1), "Alt+Up", WORD),
        Action("line_later", "Read Line L&ater", partial(boxes.reorder, 1), "Alt+Down", WORD),
        Menu("T&urn the Line", [
            Action("turn_left", "Turn the Line &Left", partial(boxes.turn, -3), "Alt+Left", WORD,
                   SCAN),
            Action("turn_right", "Turn the Line &Right", partial(boxes.turn, 3), "Alt+Right",
                   WORD, SCAN),
            Action("quarter_left", "A &Quarter Turn Left", partial(boxes.turn, -90), needs=WORD),
            Action("quarter_right", "A Quarter &Turn Right", partial(boxes.turn, 90), needs=WORD),
            Action("turn_over", "&Upside Down", partial(boxes.turn, 180), needs=WORD),
        ]),
        None,
        Action("select_line", "Select the L&ine", boxes.select_line, "Ctrl+L", WORD),
        Menu("Selecti&on", [
            Action("select_all", "Select All", boxes.select_all, "Ctrl+A", WORD, SCAN),
            Action("select_next", "Select Next", partial(step, 1), "Right", WORD, SCAN),
            Action("select_last", "Select Previous", partial(step, -1), "Left", WORD, SCAN),
            Action("add_next", "Add Next", partial(boxes.extend, 1), "Shift+Right", WORD, SCAN),
            Action("add_last", "Add Previous", partial(boxes.extend, -1), "Shift+Left", WORD, SCAN),
            Action("delete_selection", "Delete", boxes.delete, "Del", WORD, SCAN),
        ]),
        _arrows("move", "&Move Box", "Ctrl+", boxes.nudge),
        _arrows("far_edge", "&Right, Bottom Edge", "Ctrl+Shift+", partial(boxes.stretch, True)),
        _arrows("near_edge", "Le&ft, Top Edge", "Alt+Shift+", partial(boxes.stretch, False)),
    ])


def _arrows(name: str, title: str, keys: str, run: Callable[[int, int], None]) -> Menu:
    return arrows_menu(name, title, keys, run, WORD, SCAN)
# fmt: on

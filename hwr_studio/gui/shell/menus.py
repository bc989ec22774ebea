"""The Edit and View menus, which work on the window as a whole."""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QKeySequence

from hwr_studio.gui.scan.menu import zoom_actions
from hwr_studio.gui.shell.workspace import Workspace
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.widgets.actions import Action, Entries, Menu, Needs
from hwr_studio.gui.widgets.theme import THEMES

PAGE, Standard = Needs.PAGE, QKeySequence.StandardKey


# fmt: off
def edit_menu(session: Session, space: Workspace, copy_text: Callable[[], object]) -> Menu:
    return Menu("&Edit", [
        Action("undo", "&Undo", partial(session.retrace, False), "Ctrl+Z",
               Needs.UNDO, icon="undo", standard=Standard.Undo),
        Action("redo", "&Redo", partial(session.retrace, True),
               "Ctrl+Shift+Z Ctrl+Y", Needs.REDO, icon="redo", standard=Standard.Redo),
        None,
        Action("copy_text", "&Copy Page Text", copy_text, "Ctrl+Shift+C", Needs.WORD),
        Action("search", "&Search…", space.show_search, "Ctrl+F", PAGE, icon="search",
               standard=Standard.Find),
    ])


def view_menu(
    space: Workspace, inspecting: Entries, theme: Callable[[], str],
    set_theme: Callable[[str], object],
) -> Menu:
    return Menu("&View", [
        *zoom_actions(space.scan),
        None,
        Action("overlay", "Show &Boxes", space.toggle_overlay, "F4", PAGE,
               checked=lambda: space.scan.overlay_shown),
        *inspecting,
        Action("focus", "Go to the Ne&xt Panel", space.cycle_focus, "F6", PAGE),
        None,
        Menu("&Theme", [
            Action(f"theme_{name}", name.capitalize(), partial(set_theme, name),
                   checked=partial(lambda name: theme() == name, name), choice="theme")
            for name in THEMES
        ]),
        Action("reset_layout", "&Reset Layout", space.reset_layout),
    ])
# fmt: on

"""The Page menu."""

from functools import partial

from hwr_studio.gui.pages.commands import PageCommands
from hwr_studio.gui.widgets.actions import Action, Menu, Needs, Scope

PAGE, PICTURE = Needs.PAGE, Needs.PICTURE
PAGE_MENU = "rotate_left rotate_right | page_earlier page_later | remove_pages"


# fmt: off
def page_menu(pages: PageCommands) -> Menu:
    return Menu("&Page", [
        Action("next_page", "&Next Page", partial(pages.turn, 1), "PgDown", PAGE),
        Action("previous_page", "&Previous Page", partial(pages.turn, -1), "PgUp", PAGE),
        None,
        Action("rotate_left", "Rotate &Left", partial(pages.rotate, -1), "Ctrl+Shift+L", PAGE),
        Action("rotate_right", "Rotate &Right", partial(pages.rotate, 1), "Ctrl+Shift+R", PAGE),
        Action("corners", "Adjust &Corners…", pages.adjust_corners, needs=PICTURE),
        Action("page_earlier", "Move Page &Up", partial(pages.move, -1), "Alt+PgUp", PAGE),
        Action("page_later", "Move Page &Down", partial(pages.move, 1), "Alt+PgDown", PAGE),
        Menu("&Sort Pages", [
            Action("sort_by_name", "By &Name", pages.sort_by_name, needs=PAGE),
            Action("sort_worst", "&Most Errors First", partial(pages.sort_by_error, -1),
                   needs=PAGE),
            Action("sort_best", "&Fewest Errors First", partial(pages.sort_by_error, 1),
                   needs=PAGE),
        ]),
        Action("remove_pages", "Re&move Page", pages.remove, "Del", PAGE, Scope.PAGES),
    ])
# fmt: on

"""Show a word at an angle to the inspector as an ordinary word, on a picture that was turned."""

from hwr_studio.document.levelling import level_line
from hwr_studio.document.page import Line, Page, Place
from hwr_studio.gui.widgets.page_picture import PagePicture
from hwr_studio.imaging.turning import level_picture


class Levelled:
    """Keeps the last picture that it turned, since a line's words are inspected in turn."""

    def __init__(self) -> None:
        self._last: tuple[object, PagePicture] | None = None

    def line_at(self, picture: PagePicture, page: Page, place: Place) -> tuple[PagePicture, Line]:
        line, axes = page.lines[place.line], page.word(place).axes
        if axes is None:
            return picture, line
        line = level_line(line, axes)
        if not self._last or self._last[0] != (picture, axes, line.box):
            turned = PagePicture(level_picture(picture.pixels, axes, line.box))
            self._last = (picture, axes, line.box), turned
        return self._last[1], line

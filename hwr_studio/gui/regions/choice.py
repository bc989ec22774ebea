"""Which regions the commands work on."""

from collections.abc import Sequence

from hwr_studio.document.homes import home_at
from hwr_studio.document.page import Page, Place, Region
from hwr_studio.gui.state.session import Session


def region_under(page: Page, x: float, y: float) -> Region | None:
    home = home_at(page.regions, x, y)
    return page.region(home.region) if home else None


class RegionChoice:
    """The region of the current word; or those that were picked, until a word elsewhere is.

    Picking is the only way to a region that has no words.
    """

    def __init__(self, session: Session) -> None:
        self._session = session
        self._picked: tuple[str, ...] = ()
        self._picked_at: str | None = None  # the current word's region then
        self._moving = False
        session.page_shown.connect(self.forget)
        session.selection_changed.connect(self._follow)

    @property
    def regions(self) -> list[Region]:
        """The last is the current one."""
        if not (page := self._session.page):
            return []
        picked = list(filter(None, map(page.region, self._picked)))
        own = page.region(self._of_word() or "")
        return picked or ([own] if own else list(page.regions[:1]))

    def pick(self, region_ids: Sequence[str]) -> None:
        session, page = self._session, self._session.page
        assert page
        self._picked, self._moving = tuple(region_ids), True
        lines = (i for i, line in enumerate(page.lines) if line.home.region in region_ids[-1:])
        if self._of_word() not in region_ids[-1:] and (first := next(lines, None)) is not None:
            session.select(Place(first, 0))
        else:
            session.selection_changed.emit()
        self._picked_at, self._moving = self._of_word(), False

    def forget(self) -> None:
        self._picked = ()

    def _of_word(self) -> str | None:
        page, place, cell = self._session.page, self._session.place, self._session.cell
        return (
            cell.region if cell else page.lines[place.line].home.region if page and place else None
        )

    def _follow(self) -> None:
        now = self._of_word()
        if now != self._picked_at and not (self._moving or self._session.by_engine):
            self.forget()
        self._picked_at = now

"""Turn to, rotate, cut out, move, sort and remove pages."""

from collections.abc import Callable
from dataclasses import replace

from hwr_studio.document.framing import lost_work, turned, with_corners
from hwr_studio.document.geometry import Corners
from hwr_studio.document.page import Page
from hwr_studio.files import folder_key, natural_key
from hwr_studio.gui.pages.corners_dialog import CornersDialog
from hwr_studio.gui.pages.page_list import PageList
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.widgets.dialogs import show_dialog
from hwr_studio.gui.widgets.labels import agreed
from hwr_studio.imaging.scans import load_picture
from hwr_studio.wording import counted


class PageCommands:
    def __init__(self, session: Session, page_list: PageList) -> None:
        self._session, self._list = session, page_list

    def turn(self, direction: int) -> None:
        session, order = self._session, self._session.project.order
        if session.page_id is not None and 0 <= (
            index := order.index(session.page_id) + direction
        ) < len(order):
            session.show_page(order[index])

    def rotate(self, turns: int) -> None:
        project, chosen = self._session.project, self._list.chosen()

        def rotated(page_id: int) -> Page:
            return replace(turned(project.page(page_id), turns), framed_by_hand=True)

        def rotate() -> None:
            pages = {page_id: rotated(page_id) for page_id in chosen}
            if self._may_lose(sum(lost_work(project.page(i), page) for i, page in pages.items())):
                project.edit("Rotate page", pages)

        self._session.attempt(rotate)

    def adjust_corners(self) -> None:
        session = self._session

        def ask(page: Page) -> None:
            dialog = CornersDialog(self._list.window(), load_picture(page.source), page.corners)
            dialog.accepted.connect(lambda: store(dialog.corners))
            show_dialog(dialog)

        def store(corners: Corners | None) -> None:
            if session.page and corners != session.page.corners:
                page = replace(with_corners(session.page, corners), framed_by_hand=True)
                if self._may_lose(lost_work(session.page, page)):
                    session.edit("Adjust corners", page)

        if page := session.page:
            session.attempt(lambda: ask(page))

    def move(self, direction: int) -> None:
        project, chosen = self._session.project, self._list.chosen()
        position = (
            project.order.index(chosen[-1]) + 2
            if direction > 0
            else project.order.index(chosen[0]) - 1
        )
        self._session.attempt(lambda: project.move_pages(chosen, position))

    def sort_by_name(self) -> None:
        self._sort(
            lambda page: (
                [folder_key(part) for part in page.source.folder.split("/")],
                natural_key(page.source.path),
                page.source.number,
            )
        )

    def sort_by_error(self, direction: int) -> None:
        """By the estimate, rising if ``direction`` is 1. Pages that have none come last."""
        self._sort(lambda p: (p.estimated_error is None, direction * (p.estimated_error or 0)))

    def _sort(self, key: Callable[[Page], tuple[object, ...]]) -> None:
        project = self._session.project
        order = sorted(project.order, key=lambda i: key(project.store.summaries[i].bare))
        self._session.attempt(lambda: project.reorder("Sort pages", tuple(order)))

    def remove(self) -> None:
        session, order, chosen = self._session, self._session.project.order, self._list.chosen()
        start = order.index(chosen[0])
        staying = [i for i in (*order[start:], *reversed(order[:start])) if i not in chosen]
        if staying:
            session.show_page(staying[0])
        if session.attempt(lambda: session.project.remove_pages(chosen)):
            session.told.emit(
                f"Removed {counted(len(chosen), 'page')} from the project, not from the disk. "
                "Undo brings the text back."
            )

    def _may_lose(self, words: int) -> bool:
        question = (
            f"{counted(words, 'word')} that you worked on would lose the box, or the cuts and "
            "lines that you set. The text stays. Go on?"
        )
        return not words or agreed(self._list.window(), "Change the Page", question)

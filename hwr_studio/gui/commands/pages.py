"""Turn to, rotate, move and remove pages."""

from hwr_studio.document.turning import turned
from hwr_studio.gui.pages.page_list import PageList
from hwr_studio.gui.session import Session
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
        self._session.attempt(
            lambda: project.edit("Rotate page", {i: turned(project.page(i), turns) for i in chosen})
        )

    def move(self, direction: int) -> None:
        project, chosen = self._session.project, self._list.chosen()
        position = (
            project.order.index(chosen[-1]) + 2
            if direction > 0
            else project.order.index(chosen[0]) - 1
        )
        self._session.attempt(lambda: project.move_pages(chosen, position))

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

"""The words of a whole project that are not yet confirmed, the most doubtful first."""

from typing import NamedTuple

from hwr_studio.document.page import Line, Place, Word
from hwr_studio.project.store import Store


class Doubt(NamedTuple):
    page: int
    place: Place
    line: Line

    @property
    def word(self) -> Word:
        return self.line.words[self.place.word]


def most_doubtful(store: Store, count: int) -> list[Doubt]:
    doubts = [
        Doubt(page_id, Place(number, j), line)
        for page_id, number, line in store.least_sure_lines(count)
        for j, word in enumerate(line.words)
        if not word.confirmed
    ]
    return sorted(doubts, key=lambda doubt: doubt.word.sureness)[:count]

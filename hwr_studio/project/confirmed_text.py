"""The text that has been confirmed in a project, for the language model and for lexicons."""

import itertools
import re

from hwr_studio.document.page import Page
from hwr_studio.language.mixture import MOST_FAMILIAR
from hwr_studio.project.project import Change, Project

_WORD = re.compile(r"\w[\w'’-]*\w")
_DIVISION = re.compile(r"(?<=\w)-\n")


class ConfirmedText:
    """Reads a page again only once it has changed."""

    def __init__(self, project: Project) -> None:
        self._project, self._by_page = project, dict[int, str]()
        project.listeners.append(self._forget)

    def familiar(self) -> str:
        """A line for each run of confirmed words; in a large project, of the last pages only."""
        texts, length = [], 0
        for page_id in reversed(self._project.order):
            texts.append(self._of(page_id))
            if (length := length + len(texts[-1])) > MOST_FAMILIAR:
                break
        return "".join(reversed(texts))

    def words(self) -> list[str]:
        """Each different word of two letters or more, whole and without punctuation around it."""
        found = {
            word
            for i in self._project.order
            for word in _WORD.findall(_DIVISION.sub("", self._of(i)))
        }
        return sorted(found, key=lambda word: (word.casefold(), word))

    def _of(self, page_id: int) -> str:
        if page_id not in self._by_page:
            any_confirmed = self._project.store.summaries[page_id].confirmed
            self._by_page[page_id] = _runs(self._project.page(page_id)) if any_confirmed else ""
        return self._by_page[page_id]

    def _forget(self, change: Change) -> None:
        for page_id in change.pages:
            self._by_page.pop(page_id, None)


def _runs(page: Page) -> str:
    return "".join(
        " ".join(word.text for word in run) + "\n"
        for line in page.lines
        for confirmed, run in itertools.groupby(line.words, lambda word: word.confirmed)
        if confirmed
    )

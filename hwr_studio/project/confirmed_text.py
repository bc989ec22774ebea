"""The text that has been confirmed in a project, for the language model and for lexicons."""

import itertools
import re

from hwr_studio.document.column_values import confirmed_values
from hwr_studio.document.page import Page
from hwr_studio.language.mixture import MOST_FAMILIAR
from hwr_studio.project.project import Change, Project

_MOST_PAGES, _NEAR_PAGES = 100, 8
_WORD = re.compile(r"\w[\w'’-]*\w")
_DIVISION = re.compile(r"(?<=\w)-\n")


class ConfirmedText:
    """Reads a page again only once it has changed."""

    def __init__(self, project: Project) -> None:
        self._project, self._by_page = project, dict[int, str]()
        self._values: dict[int, dict[str, set[str]]] = {}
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

    def around(self, page_id: int) -> set[str]:
        """The words, as they are written, of a page and of those just before and after it."""
        order = self._project.order
        at = order.index(page_id)
        near = order[max(at - _NEAR_PAGES, 0) : at + _NEAR_PAGES + 1]
        return {word for i in near for word in self._of(i).split()}

    def by_column(self) -> dict[str, tuple[str, ...]]:
        """The values in each column of the tables and forms; in a large project, the last ones."""
        found: dict[str, set[str]] = {}
        summaries = self._project.store.summaries
        for page_id in [i for i in self._project.order if summaries[i].confirmed][-_MOST_PAGES:]:
            if page_id not in self._values:
                self._values[page_id] = confirmed_values(self._project.page(page_id))
            for key, values in self._values[page_id].items():
                found.setdefault(key, set()).update(values)
        return {key: tuple(sorted(values)) for key, values in found.items()}

    def _of(self, page_id: int) -> str:
        if page_id not in self._by_page:
            any_confirmed = self._project.store.summaries[page_id].confirmed
            self._by_page[page_id] = _runs(self._project.page(page_id)) if any_confirmed else ""
        return self._by_page[page_id]

    def _forget(self, change: Change) -> None:
        for page_id in change.pages:
            self._by_page.pop(page_id, None)
            self._values.pop(page_id, None)


def _runs(page: Page) -> str:
    return "".join(
        " ".join(word.text for word in run) + "\n"
        for line in page.lines
        for confirmed, run in itertools.groupby(line.words, lambda word: word.teaches)
        if confirmed
    )

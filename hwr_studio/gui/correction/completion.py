"""Finish a word that is being typed, from the words that have been confirmed nearby."""

from rapidfuzz.distance import Levenshtein

from hwr_studio.document.page import Word
from hwr_studio.gui.state.session import Session
from hwr_studio.project.confirmed_text import ConfirmedText

READINGS_SHOWN = 5


class Completion:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._known: tuple[object, set[str]] = None, set()
        session.project_opened.connect(self._start_project)
        self._start_project()

    def offers(self, word: Word, typing: bool) -> list[str]:
        """Its readings; or while it is typed, what begins so, the most like its ink first."""
        readings = [reading.text for reading in word.readings]
        if not typing or not word.typed:
            return readings
        longer = [t for t in self._words(word) if t.startswith(word.typed) and t != word.typed]
        longer.sort(key=lambda text: (Levenshtein.normalized_distance(text, word.proposed), text))
        return list(dict.fromkeys([*longer, *readings]))[:READINGS_SHOWN]

    def _words(self, word: Word) -> set[str]:
        """Looked up once for a word, and not at each keystroke."""
        page_id, known = self._session.page_id, set[str]()
        assert page_id is not None
        if self._known[0] != (page_id, word.box):
            self._session.attempt(lambda: known.update(self._confirmed.around(page_id)))
            self._known = (page_id, word.box), known
        return self._known[1]

    def _start_project(self) -> None:
        self._confirmed, self._known = ConfirmedText(self._session.project), (None, set())

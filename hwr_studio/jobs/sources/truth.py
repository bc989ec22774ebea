"""Find known text in the files that hold it."""

from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path

from hwr_studio.arrays import Grey
from hwr_studio.document.edits import change_words
from hwr_studio.document.geometry import Box
from hwr_studio.document.page import GAP, Line, Page, Source, Word
from hwr_studio.errors import FileError
from hwr_studio.files import files_in
from hwr_studio.formats.folders import layout_files
from hwr_studio.formats.image_list import read_image_list
from hwr_studio.imaging.scans import SCAN_SUFFIXES
from hwr_studio.project.store import Store
from hwr_studio.templates.given import is_writing
from hwr_studio.templates.removal import load_writing

#: Stands for the whole of an image whose size is not yet known.
_EVERYTHING = Box(0, 0, 10**6, 10**6)


@dataclass(frozen=True)
class Truth:
    """A page's known text, and the largest unit that it covers: page, line or word."""

    page: Page
    unit: str
    listed: bool = False  # one image of a list
    in_context: tuple[Line, ...] = ()  # its lines with their unconfirmed words too, if any

    @property
    def has_word_boxes(self) -> bool:
        return not any(len(line.words) == 1 and " " in line.text for line in self.page.lines)

    def only(self, lines: list[int]) -> "Truth":
        page = replace(self.page, lines=tuple(self.page.lines[i] for i in lines))
        context = tuple(self.in_context[i] for i in lines) if self.in_context else ()
        return replace(self, page=page, in_context=context)

    def load_grey(self) -> Grey:
        return load_writing(self.page)


def truth_files(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    found = layout_files(path) or files_in(path, frozenset({".tsv", ".hwr"}))
    if not found:
        raise FileError(path, "the folder holds no PAGE, ALTO, list or project files")
    return found


def read_truth(path: Path) -> list[Truth]:
    if path.suffix.lower() == ".xml":
        return _read_xml(path)
    if path.suffix.lower() in SCAN_SUFFIXES:
        raise FileError(path, "a scan holds no known text; give the PAGE or ALTO file beside it")
    if path.suffix.lower() == ".hwr":
        return _read_project(path)
    rows = read_image_list(path)
    unit = "line" if any(" " in row.text for row in rows) else "word"
    words = (Word(_EVERYTHING, typed=row.text, confirmed=bool(row.text)) for row in rows)
    return [
        Truth(Page(Source(row.image), lines=(Line((word,)),)), unit, listed=True)
        for row, word in zip(rows, words, strict=True)
    ]


def confirmed_truths(page: Page) -> list[Truth]:
    """What is confirmed: the whole page, or else whole lines and the other confirmed words."""
    page = replace(page, lines=tuple(line for line in page.lines if is_writing(line, page)))
    unsure = [place for place, word in page.words() if word.confirmed and not word.teaches]
    page = change_words(page, unsure, lambda word: replace(word, confirmed=False))
    whole = tuple(line for line in page.lines if all(word.confirmed for word in line.words))
    mixed = tuple(li for li in page.lines if li not in whole and any(w.confirmed for w in li.words))
    parts = tuple(replace(li, words=tuple(w for w in li.words if w.confirmed)) for li in mixed)
    truths = (
        Truth(replace(page, lines=whole), "page" if whole == page.lines else "line"),
        Truth(replace(page, lines=parts), "word", in_context=mixed),
    )
    return [truth for truth in truths if truth.page.lines]


def project_truths(store: Store) -> list[Truth]:
    pages = (store.page(i) for i in store.order if store.summaries[i].confirmed)
    return [truth for page in pages for truth in confirmed_truths(page)]


def _read_project(path: Path) -> list[Truth]:
    with closing(Store(path)) as store:
        truths = project_truths(store)
    if not truths:
        raise FileError(path, "the project has no confirmed words")
    return truths


def _read_xml(path: Path) -> list[Truth]:
    """All of its text is taken for true, whatever the file says of it."""
    from hwr_studio.formats.layouts import read_layout  # most runs read no XML

    truths = []
    for page in read_layout(path):
        known = [place for place, word in page.words() if word.text]
        page = change_words(
            page, known, lambda word: replace(word, typed=word.text, confirmed=True)
        )
        gaps = any(word.text == GAP for _, word in page.words())
        truths += confirmed_truths(page) if gaps else [Truth(page, "page")]
    return truths

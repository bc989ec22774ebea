"""Find known text in the files that hold it."""

from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path

from lxml import etree

from hwr_studio.arrays import Grey
from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Line, Page, Source
from hwr_studio.errors import FileError
from hwr_studio.files import files_in
from hwr_studio.formats.alto import read_alto
from hwr_studio.formats.image_list import read_image_list
from hwr_studio.formats.page_xml import read_page
from hwr_studio.formats.xml_files import known_word, parse_xml
from hwr_studio.imaging.scans import SCAN_SUFFIXES, load_grey
from hwr_studio.project.store import Store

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
        return load_grey(self.page.source, self.page.turns)


def truth_files(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    found = files_in(path, frozenset({".xml"})) or files_in(path, frozenset({".tsv", ".hwr"}))
    if not found:
        raise FileError(path, "the folder holds no PAGE, ALTO, list or project files")
    return found


def read_truth(path: Path) -> list[Truth]:
    if path.suffix.lower() == ".xml":
        return [Truth(_read_xml(path), "page")]
    if path.suffix.lower() in SCAN_SUFFIXES:
        raise FileError(path, "a scan holds no known text; give the PAGE or ALTO file beside it")
    if path.suffix.lower() == ".hwr":
        return _read_project(path)
    rows = read_image_list(path)
    unit = "line" if any(" " in text for _, text in rows) else "word"
    return [
        Truth(Page(Source(image), lines=(Line((known_word(_EVERYTHING, text),)),)), unit, True)
        for image, text in rows
    ]


def confirmed_truths(page: Page) -> list[Truth]:
    """What is confirmed: the whole page, or else whole lines and the other confirmed words."""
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


def _read_xml(path: Path) -> Page:
    root = parse_xml(path)
    reader = {"PcGts": read_page, "alto": read_alto}.get(etree.QName(root).localname)
    if reader is None:
        raise FileError(path, "neither PAGE nor ALTO")
    try:
        return reader(root, path)
    except (ValueError, OverflowError) as error:
        raise FileError(path, f"the file cannot be used: {error}") from error

"""Find known text in the files that hold it."""

from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path

from lxml import etree

from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Line, Page, Source
from hwr_studio.errors import FileError
from hwr_studio.files import files_in
from hwr_studio.formats.alto import read_alto
from hwr_studio.formats.image_list import read_image_list
from hwr_studio.formats.page_xml import read_page
from hwr_studio.formats.xml_files import known_word, parse_xml
from hwr_studio.imaging.scans import SCAN_SUFFIXES
from hwr_studio.project.store import Store

#: Stands for the whole of an image whose size is not yet known.
_EVERYTHING = Box(0, 0, 10**6, 10**6)


@dataclass(frozen=True)
class Truth:
    """A page's known text, and the largest unit that it covers: page, line or word."""

    page: Page
    unit: str
    listed: bool = False  # one image of a list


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


def _read_project(path: Path) -> list[Truth]:
    """What is confirmed: whole pages, or else whole lines and the other confirmed words."""
    truths = []
    with closing(Store(path)) as store:
        for page in (store.page(i) for i in store.order if store.summaries[i].confirmed):
            confirmed = [
                replace(line, words=tuple(w for w in line.words if w.confirmed))
                for line in page.lines
            ]
            whole = tuple(line for line in confirmed if line in page.lines)
            partial = tuple(line for line in confirmed if line.words and line not in whole)
            for lines, unit in (
                (whole, "page" if whole == page.lines else "line"),
                (partial, "word"),
            ):
                truths += [Truth(replace(page, lines=lines), unit)] if lines else []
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

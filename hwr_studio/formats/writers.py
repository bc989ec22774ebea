"""The formats that pages can be written in, and the names that their files get."""

import importlib
import re
import unicodedata
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal

from hwr_studio import zips
from hwr_studio.document.page import Page
from hwr_studio.files import identity, is_file, read_bytes
from hwr_studio.formats.folders import LAYOUT_FOLDERS

_WORKED_ON = re.compile(rb'(value:|TAGREFS=")(typed|confirmed|corrected)|"checkedWords"')


SEPARATORS = {"comma": ",", "semicolon": ";", "tab": "\t"}
#: Whether each form of text is reading text.
TEXTS = {"lines": False, "reading": True}


@dataclass(frozen=True)
class Settings:
    """Each format heeds those that concern it."""

    separator: str = ","
    fill_dittos: bool = False
    joined: bool = False  # the file stands for a pile of pages, however few there are
    reading: bool | None = None  # reading text, line for line, or as is usual for the format


USUAL = Settings()


@dataclass(frozen=True)
class Format:
    """The writer's module is loaded only when it is used."""

    title: str
    about: str  # whom it is for, as the Export dialog says
    suffix: str
    writer: str  # module.function
    #: What the writer takes. ``page`` and ``linked pages`` also take the folder that they go to,
    #: ``tabled pages`` the path and the settings, and ``text pages`` the form of text.
    takes: Literal[
        "pages",
        "linked pages",
        "tabled pages",
        "text pages",
        "path and pages",
        "page",
        "page and path",
    ] = "pages"
    binary: bool = False
    whole: bool = False  # it always holds all the pages
    shows_scans: bool = False  # and cannot go on after one that fails
    stem: str = ""  # that its file has, unless the user names it

    @property
    def joins(self) -> bool:
        """Whether one file can hold many pages."""
        return self.takes.endswith("pages")

    @property
    def has_records(self) -> bool:
        return self.takes == "tabled pages"

    def files(
        self, pages: Iterable[Page], target: Path, settings: Settings = USUAL
    ) -> dict[Path, bytes]:
        """What is to be written for ``target``, in order."""
        module, _, name = self.writer.rpartition(".")
        write = getattr(importlib.import_module(f"hwr_studio.formats.{module}"), name)
        if self.has_records:
            return write(pages, target, settings)
        if self.takes == "text pages":
            return {target: write(pages, settings.reading)}
        if self.takes == "path and pages":
            return write(pages, target)
        if self.suffix == ".csv":
            return {target: write(pages, settings.separator)}
        if self.joins:
            return {target: write(pages) if self.takes == "pages" else write(pages, target.parent)}
        (page,) = pages
        return {target: write(page, target.parent)} if self.takes == "page" else write(page, target)


FORMATS = {
    "txt": Format(
        "Plain text",
        "The text alone, for any program.",
        ".txt",
        "plain_text.write_text",
        "text pages",
    ),
    "docx": Format(
        "Word document",
        "For Word or LibreOffice: paragraphs, headings and tables, with notes apart.",
        ".docx",
        "word_document.write_docx",
        "text pages",
        binary=True,
    ),
    "pdf": Format(
        "Searchable PDF",
        "The scans, with text that can be searched and copied.",
        ".pdf",
        "searchable_pdf.write_pdf",
        binary=True,
        shows_scans=True,
    ),
    "page": Format(
        "PAGE XML",
        "For Transkribus, eScriptorium and OCR-D: boxes, base lines and other readings.",
        ".xml",
        "page_xml.write_page",
        "page",
    ),
    "alto": Format(
        "ALTO XML",
        "For libraries and archives: each word with its box and confidence.",
        ".xml",
        "alto.write_alto",
        "page",
    ),
    "hocr": Format(
        "hOCR",
        "HTML with each word's box and confidence.",
        ".hocr",
        "hocr.write_hocr",
        "linked pages",
    ),
    "csv": Format(
        "CSV table of words",
        "For a spreadsheet: a row for each word.",
        ".csv",
        "word_tables.write_csv",
    ),
    "json": Format(
        "JSON",
        "For programs: lines, words, boxes and other readings.",
        ".json",
        "word_tables.write_json",
    ),
    "lines": Format(
        "Line images with text",
        "For other trainers: each confirmed line as a picture beside its text.",
        ".tsv",
        "line_images.write_lines",
        "page and path",
        True,
    ),
    "xlsx": Format(
        "Spreadsheet",
        "For Excel or LibreOffice: tables and forms, with doubtful cells tinted. "
        "In one file, pages with like columns are joined.",
        ".xlsx",
        "spreadsheet.write_xlsx",
        "tabled pages",
        True,
    ),
    "records": Format(
        "CSV table of records",
        "For a database: a row for each row of a table, and for each form.",
        ".csv",
        "record_files.write_records",
        "tabled pages",
    ),
    "tei": Format(
        "TEI edition",
        "For scholarly editions: the text with its marks, linked to zones on the scans.",
        ".tei.xml",
        "tei.write_tei",
        "linked pages",
    ),
    "html": Format(
        "Web edition",
        "A folder to send to anyone: scans and text side by side in a browser, with search.",
        ".html",
        "web.edition.write_edition",
        "path and pages",
        binary=True,
        whole=True,
        shows_scans=True,
        stem="index",
    ),
    "zip": Format(
        "Zip for Transkribus or eScriptorium",
        "The scans with PAGE XML, and a METS file for their order and labels.",
        ".zip",
        "exchange_zip.write_zip",
        binary=True,
        whole=True,
        shows_scans=True,
    ),
}


class OutputNames:
    """Gives each page ``<stem><suffix>`` in a folder; a name that is taken gets ``_2``, ``_3``."""

    def __init__(self, folder: Path, inputs: Iterable[Path] = ()) -> None:
        """None of the ``inputs`` will be written over, nor any truth that lies beside them."""
        self._folder, self._identity = folder, cache(identity)
        self._taken: dict[Hashable, set[str]] = {}
        self._homes, self._above_homes = set[Hashable](), set[Hashable]()
        for given in {zips.container(path) or path for path in inputs}:
            for path in {given.absolute(), given.resolve()}:
                self._taken.setdefault(self._identity(path.parent), set()).add(_key(path.name))
                self._homes.add(self._identity(path.parent))
                self._above_homes.add(self._identity(path.parent.parent))

    def claim(self, stem: str, suffix: str, within: str = "") -> Path:
        """``within`` is a folder below ours, with forward slashes."""
        folder = self._folder.joinpath(*(p for p in re.split(r"[/\\:]", within) if p.strip(". ")))
        taken = self._taken.setdefault(self._identity(folder), set())
        name, copy = stem + suffix, 1
        while _key(name) in taken or (self._is_beside_inputs(folder) and _is_truth(folder / name)):
            copy += 1
            name = f"{stem}_{copy}{suffix}"
        taken.add(_key(name))
        return folder / name

    def _is_beside_inputs(self, folder: Path) -> bool:
        if self._identity(folder) in self._homes:
            return True
        folder = folder.resolve()
        above = self._identity(folder.parent)
        near = above in self._homes or above in self._above_homes
        return near and folder.name.casefold() in LAYOUT_FOLDERS


def _is_truth(path: Path) -> bool:
    """Whether it is XML that another tool wrote, or that holds a person's work."""
    if path.suffix != ".xml" or not is_file(path):
        return False
    content = read_bytes(path)
    return b"HWR Studio" not in content or bool(_WORKED_ON.search(content))


def _key(name: str) -> str:
    """Names that some file systems take for the same."""
    return unicodedata.normalize("NFC", name).casefold()

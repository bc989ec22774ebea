"""What the readers of PAGE and ALTO share."""

from pathlib import Path, PureWindowsPath

from lxml import etree

from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Source, Word, clean_text
from hwr_studio.errors import FileError
from hwr_studio.files import files_in, read_bytes
from hwr_studio.imaging.scans import SCAN_SUFFIXES, sources_in


def parse_xml(path: Path) -> etree._Element:
    """Parse without fetching or expanding any entity."""
    parser = etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False)
    try:
        return etree.fromstring(read_bytes(path), parser)
    except etree.XMLSyntaxError as error:
        raise FileError(path, f"not well-formed XML: {error.msg}") from error


def scan_beside(path: Path, named: str, number: int = 0) -> Source:
    """The scan that the XML file names, or failing that the one that shares its stem."""
    name = PureWindowsPath(named.strip()).name  # takes either kind of slash
    scan = path.parent / name
    if not scan.is_file():
        scans = files_in(path.parent, SCAN_SUFFIXES)
        alike = [s for s in scans if s.name.casefold() == name.casefold() or s.stem == path.stem]
        if not alike:
            raise FileError(path, f"its scan {name or path.stem!r} is not in the same folder")
        scan = alike[0]
    sources = sources_in(scan)
    if not 0 <= number < len(sources):
        raise FileError(path, f"its scan {scan.name!r} has no page {number + 1}")
    return sources[number]


def known_word(box: Box, text: str) -> Word:
    text = clean_text(text)
    return Word(box, typed=text or None, confirmed=bool(text), drawn=True)

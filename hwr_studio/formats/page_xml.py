"""PAGE XML. The 2019 schema is written; any version is read."""

import re
from collections.abc import Iterable
from datetime import UTC, datetime
from pathlib import Path

from lxml import etree

from hwr_studio import __version__
from hwr_studio.document.geometry import Box, Point
from hwr_studio.document.page import Line, Page, Reading, Word
from hwr_studio.document.turning import turned
from hwr_studio.formats.xml_files import known_word, scan_beside

NAMESPACE = "http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15"
_NOT_XML = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")
_SCAN_PAGE = "scanPage"  # which page of a multi-page scan, from 1


def write_page(page: Page) -> bytes:
    """Coordinates are those of the scan; a turn made in the window goes in ``orientation``."""
    orientation = (0, 90, 180, -90)[page.turns]
    page = turned(page, -page.turns)
    root = etree.Element(f"{{{NAMESPACE}}}PcGts", nsmap={None: NAMESPACE})
    metadata, now = _child(root, "Metadata"), datetime.now(UTC).isoformat(timespec="seconds")
    _child(metadata, "Creator").text = f"HWR Studio {__version__}"
    _child(metadata, "Created").text = _child(metadata, "LastChange").text = now
    if page.source.of > 1:
        _child(
            metadata, "MetadataItem", type="other", name=_SCAN_PAGE, value=page.source.number + 1
        )
    sheet = _child(
        root,
        "Page",
        imageFilename=page.source.path.name,
        imageWidth=page.width,
        imageHeight=page.height,
    )
    if orientation:
        sheet.set("orientation", str(orientation))
    if page.lines:
        group = _child(_child(sheet, "ReadingOrder"), "OrderedGroup", id="order")
        _child(group, "RegionRefIndexed", index=0, regionRef="region")
        region = _child(sheet, "TextRegion", id="region")
        _coords(region, Box.around(line.box for line in page.lines))
        for number, line in enumerate(page.lines, 1):
            _write_line(region, line, f"l{number}", page)
        _text(region, page.text.rstrip("\n"))
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True)


def _write_line(region: etree._Element, line: Line, name: str, page: Page) -> None:
    element = _child(region, "TextLine", id=name)
    _coords(element, line.box)
    if len(line.base_line) > 1:
        on_page = (Box.through([p]).within(page.width, page.height)[:2] for p in line.base_line)
        _child(element, "Baseline", points=_points(on_page))
    for number, word in enumerate(line.words, 1):
        child = _child(
            element, "Word", id=f"{name}w{number}", custom=f"status {{value:{word.status.value};}}"
        )
        _coords(child, word.box)
        rivals = [] if word.confirmed else [r for r in word.readings if r.text != word.text]
        for index, reading in enumerate([Reading(word.text, word.confidence), *rivals], 1):
            _text(child, reading.text, index=index, conf=reading.confidence)
    _text(element, line.text)


def _child(parent: etree._Element, tag: str, /, **attributes: object) -> etree._Element:
    values = {name: _NOT_XML.sub("\ufffd", str(value)) for name, value in attributes.items()}
    return etree.SubElement(parent, f"{{{NAMESPACE}}}{tag}", values)


def _text(parent: etree._Element, text: str, **attributes: object) -> None:
    _child(_child(parent, "TextEquiv", **attributes), "Unicode").text = _NOT_XML.sub("\ufffd", text)


def _points(points: Iterable[Point]) -> str:
    return " ".join(f"{x},{y}" for x, y in points)


def _coords(parent: etree._Element, box: Box) -> None:
    left, top, right, bottom = box.left, box.top, box.right - 1, box.bottom - 1
    _child(
        parent,
        "Coords",
        points=_points([(left, top), (right, top), (right, bottom), (left, bottom)]),
    )


def read_page(root: etree._Element, path: Path) -> Page:
    """Read lines and words as confirmed text. Raises ValueError where the file makes no sense."""
    sheet = root.find("{*}Page")
    if sheet is None:
        raise ValueError("it has no Page element")
    item = root.find(f"{{*}}Metadata/{{*}}MetadataItem[@name='{_SCAN_PAGE}']")
    number = 0 if item is None else int(item.get("value", 1)) - 1
    source = scan_beside(path, sheet.get("imageFilename", ""), number)
    references = sheet.iterfind("{*}ReadingOrder//{*}RegionRefIndexed")
    rank = {ref.get("regionRef"): int(ref.get("index", 0)) for ref in references}
    regions = sorted(
        sheet.iter("{*}TextRegion"), key=lambda r: rank.get(r.get("id"), len(rank) + 1)
    )
    lines = tuple(_read_line(line) for region in regions for line in region.iterfind("{*}TextLine"))
    page = Page(source, int(sheet.get("imageWidth", 0)), int(sheet.get("imageHeight", 0)), lines)
    return turned(page, round(float(sheet.get("orientation", 0)) / 90))


def _read_line(element: etree._Element) -> Line:
    words = tuple(_read_word(word) for word in element.iterfind("{*}Word"))
    if not any(word.text for word in words):
        words = (_read_word(element),)
    return Line(words, tuple(_read_points(element.find("{*}Baseline"))))


def _read_word(element: etree._Element) -> Word:
    points = _read_points(element.find("{*}Coords"))
    if not points:
        raise ValueError(f"the element on line {element.sourceline} has no coordinates")
    versions = sorted(element.iterfind("{*}TextEquiv"), key=lambda e: int(e.get("index", 0)))
    return known_word(
        Box.through(points), versions[0].findtext("{*}Unicode", "") if versions else ""
    )


def _read_points(element: etree._Element | None) -> list[Point]:
    if element is None:
        return []
    pairs = [pair.split(",") for pair in element.get("points", "").split()]
    pairs += [[p.get("x", ""), p.get("y", "")] for p in element.iterfind("{*}Point")]
    return [(round(float(x)), round(float(y))) for x, y in pairs]

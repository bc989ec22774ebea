"""PAGE XML. The 2019 schema is written; any version is read."""

import re
from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path

from lxml import etree

from hwr_studio import __version__
from hwr_studio.document.framing import on_scan
from hwr_studio.document.geometry import Box, Point
from hwr_studio.document.page import Line, Page, Reading, Word
from hwr_studio.formats import xml_files as xml
from hwr_studio.formats.described import Described
from hwr_studio.formats.xml_files import add

NAMESPACE = "http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15"
_SCAN_PAGE = "scanPage"  # which page of a multi-page scan, from 1
_SCAN_PATH = "scanPath"


def write_page(page: Page, folder: Path | None = None) -> bytes:
    """Coordinates are those of the scan; a turn goes in ``orientation``."""
    orientation, page = (0, 90, 180, -90)[page.turns], on_scan(page)
    root = etree.Element(f"{{{NAMESPACE}}}PcGts", nsmap={None: NAMESPACE})
    metadata, now = add(root, "Metadata"), datetime.now(UTC).isoformat(timespec="seconds")
    add(metadata, "Creator", f"HWR Studio {__version__}")
    add(metadata, "Created", now)
    add(metadata, "LastChange", now)
    if page.source.of > 1:
        add(metadata, "MetadataItem", type="other", name=_SCAN_PAGE, value=page.source.number + 1)
    if folder:
        add(
            metadata,
            "MetadataItem",
            type="other",
            name=_SCAN_PATH,
            value=xml.way_to_scan(page, folder),
        )
    size = {"imageWidth": page.width, "imageHeight": page.height}
    sheet = add(root, "Page", imageFilename=page.source.path.name, **size)
    if orientation:
        sheet.set("orientation", str(orientation))
    if page.lines:
        group = add(add(sheet, "ReadingOrder"), "OrderedGroup", id="order")
        add(group, "RegionRefIndexed", index=0, regionRef="region")
        region = add(sheet, "TextRegion", id="region")
        around = Box.through(point for line in page.lines for point in xml.outline_of(line))
        add(region, "Coords", points=xml.spelt_points(around.corner_pixels, page))
        for number, line in enumerate(page.lines, 1):
            _write_line(add(region, "TextLine", id=f"l{number}"), line, page)
        add(add(region, "TextEquiv"), "Unicode", page.text.rstrip("\n"))
    return xml.serialised(root)


def _write_line(element: etree._Element, line: Line, page: Page) -> None:
    add(element, "Coords", points=xml.spelt_points(xml.outline_of(line), page))
    if len(line.base_line) > 1:
        add(element, "Baseline", points=xml.spelt_points(line.base_line, page))
    for number, word in enumerate(line.words, 1):
        status = f"status {{value:{word.status.value};}}"
        child = add(element, "Word", id=f"{element.get('id')}w{number}", custom=status)
        add(child, "Coords", points=xml.spelt_points(word.box.corner_pixels, page))
        rivals = [] if word.confirmed else [r for r in word.readings if r.text != word.text]
        for index, reading in enumerate([Reading(word.text, word.confidence), *rivals], 1):
            add(
                add(child, "TextEquiv", index=index, conf=reading.confidence),
                "Unicode",
                reading.text,
            )
    add(add(element, "TextEquiv"), "Unicode", line.text)


def read_page(root: etree._Element) -> list[Described]:
    """Raises ValueError where the file makes no sense."""
    sheet = root.find("{*}Page")
    if sheet is None:
        raise ValueError("it has no Page element")
    items = {
        i.get("name"): i.get("value", "") for i in root.iterfind("{*}Metadata/{*}MetadataItem")
    }
    rank = {name: place for place, name in enumerate(_reading_order(sheet.find("{*}ReadingOrder")))}

    def place(element: etree._Element) -> int:
        holders = (element, *element.iterancestors())
        return next((rank[h.get("id")] for h in holders if h.get("id") in rank), len(rank))

    holders = sorted(sheet.iter("{*}TextRegion", "{*}TableCell"), key=place)
    return [
        Described(
            (items.get(_SCAN_PATH, ""), sheet.get("imageFilename", "")),
            xml.number(items.get(_SCAN_PAGE, "1")) - 1,
            (
                xml.number(sheet.get("imageWidth") or "0"),
                xml.number(sheet.get("imageHeight") or "0"),
            ),
            tuple(line for holder in holders for line in _read_region(holder)),
            round(xml.number(sheet.get("orientation") or "0") / 90),
        )
    ]


def _reading_order(group: etree._Element | None) -> Iterator[str | None]:
    for member in sorted([] if group is None else group, key=_index):
        yield from filter(None, [member.get("regionRef")])
        yield from _reading_order(member)


def _index(element: etree._Element) -> int:
    return xml.number(element.get("index", "0"))


def _read_region(region: etree._Element) -> list[Line]:
    """Where only the region has the text, its lines get it; or are made, of equal heights."""
    elements = region.findall("{*}TextLine")
    if elements and all("index" in element.attrib for element in elements):
        elements.sort(key=_index)
    lines = list(map(_read_line, elements))
    texts = [t for text, _ in _versions(region)[:1] for t in text.split("\n") if t.strip()]
    if any(line.text for line in lines) or region.find("{*}TextRegion") is not None:
        return lines
    boxes = [line.box for line in lines]
    if not lines and texts and (points := _points(region, "Coords")):
        whole = Box.through(points)
        rows = [whole.top + whole.height * i // len(texts) for i in range(len(texts) + 1)]
        boxes = [whole._replace(top=rows[i], bottom=rows[i + 1]) for i in range(len(texts))]
    if len(boxes) != len(texts):
        return lines
    return [Line((xml.known_word(box, text),)) for box, text in zip(boxes, texts, strict=True)]


def _read_line(element: etree._Element) -> Line:
    outline, base_line = _points(element, "Coords"), _points(element, "Baseline")
    if not outline and not base_line:
        raise ValueError(f"the element on line {element.sourceline} has no coordinates")
    box = (
        Box.through(outline) if len(set(outline)) > 1 or not base_line else xml.box_over(base_line)
    )
    whole, parts = xml.imported_word(box, _versions(element)), element.findall("{*}Word")
    words = tuple(map(_read_word, parts)) if all(_points(p, "Coords") for p in parts) else ()
    # Some tools keep the words as they were first read when the line's text is corrected.
    stale = whole.text and "".join(whole.text.split()) != "".join(Line(words).text.split())
    return Line(
        (whole,) if stale or not words else words, base_line, outline=outline * (len(outline) > 2)
    )


def _read_word(element: etree._Element) -> Word:
    status = re.search(r"status \{value:(\w+);", element.get("custom", ""))
    box = Box.through(_points(element, "Coords"))
    return xml.imported_word(box, _versions(element), status[1] if status else "")


def _versions(element: etree._Element) -> list[tuple[str, str | None]]:
    return [
        (
            version.findtext("{*}Unicode") or version.findtext("{*}PlainText", ""),
            version.get("conf"),
        )
        for version in sorted(element.iterfind("{*}TextEquiv"), key=_index)
    ]


def _points(parent: etree._Element, tag: str) -> tuple[Point, ...]:
    element = parent.find(f"{{*}}{tag}")
    if element is None:
        return ()
    listed = (
        (xml.number(p.get("x")), xml.number(p.get("y"))) for p in element.iterfind("{*}Point")
    )
    return (*xml.read_points(element.get("points", "")), *listed)

"""Read ALTO, of any version, measured in pixels."""

from pathlib import Path

from lxml import etree

from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Line, Page
from hwr_studio.formats.xml_files import known_word, scan_beside


def read_alto(root: etree._Element, path: Path) -> Page:
    """Read lines and words as confirmed text. Raises ValueError where the file makes no sense."""
    unit = root.findtext(".//{*}MeasurementUnit", "pixel").strip()
    if unit != "pixel":
        raise ValueError(f"it is measured in {unit} and not in pixels")
    sheets = root.findall(".//{*}Page")
    if len(sheets) != 1:
        raise ValueError(f"it has {len(sheets)} Page elements and not one")
    source = scan_beside(path, root.findtext(".//{*}sourceImageInformation/{*}fileName", ""))
    width, height = (round(float(sheets[0].get(side, 0))) for side in ("WIDTH", "HEIGHT"))
    return Page(source, width, height, tuple(map(_read_line, sheets[0].iter("{*}TextLine"))))


def _read_line(element: etree._Element) -> Line:
    strings = element.findall("{*}String")
    texts = [string.get("CONTENT", "") for string in strings]
    if texts and element.find("{*}HYP") is not None:
        texts[-1] += "-"
    if strings and all("HPOS" in string.attrib for string in strings):
        words = tuple(known_word(_box(s), text) for s, text in zip(strings, texts, strict=True))
    else:
        words = (known_word(_box(element), " ".join(texts)),)
    numbers = [round(float(n)) for n in element.get("BASELINE", "").replace(",", " ").split()]
    return Line(words, tuple(zip(numbers[::2], numbers[1::2], strict=False)))


def _box(element: etree._Element) -> Box:
    names = ("HPOS", "VPOS", "WIDTH", "HEIGHT")
    if not all(name in element.attrib for name in names):
        raise ValueError(f"the element on line {element.sourceline} has no coordinates")
    left, top, width, height = (round(float(element.attrib[name])) for name in names)
    return Box(left, top, left + max(1, width), top + max(1, height))

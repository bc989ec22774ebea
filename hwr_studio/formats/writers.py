"""The formats that a page can be written in, and the names that its files get."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from hwr_studio.document.page import Page, Source


@dataclass(frozen=True)
class Format:
    title: str
    suffix: str
    write: Callable[[Page], bytes]
    needs_size: bool = True


def _write_page_xml(page: Page) -> bytes:
    from hwr_studio.formats.page_xml import write_page  # lxml is not loaded until it is needed

    return write_page(page)


FORMATS = {
    "txt": Format("Plain text", ".txt", lambda page: page.text.encode(), needs_size=False),
    "page": Format("PAGE XML", ".xml", _write_page_xml),
}


class OutputNames:
    """Gives each page ``<stem><suffix>`` in a folder; a repeated stem gets ``_2``, ``_3``."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._taken: set[str] = set()

    def claim(self, source: Source, suffix: str) -> Path:
        stem, copy = source.stem, 1
        while stem.casefold() in self._taken:
            copy += 1
            stem = f"{source.stem}_{copy}"
        self._taken.add(stem.casefold())
        return self._folder / (stem + suffix)

"""Find the pages among the files and folders that a user opens."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from hwr_studio.arrays import Grey
from hwr_studio.document.levelling import word_on_page
from hwr_studio.document.page import Line, Page, Source
from hwr_studio.engines.loading import shipped_engine
from hwr_studio.errors import StudioError
from hwr_studio.files import is_folder
from hwr_studio.formats.layouts import read_layout
from hwr_studio.formats.listing import Item
from hwr_studio.imaging.colour import to_grey
from hwr_studio.imaging.scans import load_page
from hwr_studio.jobs.pipeline.given_lines import as_line
from hwr_studio.jobs.progress import Job
from hwr_studio.jobs.sources.inputs import list_input, sources_of
from hwr_studio.project.scan_links import ScanLink


@dataclass
class Opened:
    #: Each scan's pages, by number; those of a PAGE or ALTO file come with their lines.
    scans: dict[ScanLink, dict[int, Page]] = field(default_factory=dict)
    errors: list[StudioError] = field(default_factory=list)
    left_out: list[Path] = field(default_factory=list)  # subfolders


def open_paths(
    paths: Sequence[Path | str],
    store: Path = Path(),
    with_layouts: bool = True,
    recursive: bool = False,
) -> Job[Opened]:
    """A string is the address of a manifest. Scans on the web will be kept in ``store``."""
    opened, items = Opened(), []
    for path in paths:
        try:
            layouts = with_layouts or not (isinstance(path, Path) and is_folder(path))
            whole = path.resolve() if isinstance(path, Path) else path
            listing = list_input(whole, store, layouts=layouts, recursive=recursive)
        except StudioError as error:
            opened.errors.append(error)
        else:
            items += listing.items
            opened.errors += listing.faults
            opened.left_out += listing.left_out
    for count, item in enumerate(items, 1):
        try:
            pages = _pages_of(item, opened.errors)
            known = opened.scans.setdefault(_link(pages[0].source), {})
            known |= {p.source.number: p for p in pages if p.lines or p.source.number not in known}
        except StudioError as error:
            opened.errors.append(error)
        yield count / len(items)
    return opened


def _link(source: Source) -> ScanLink:
    path = source.path.resolve()
    return ScanLink(path, 0, source.remote.address) if source.remote else ScanLink.to(path)


def _pages_of(item: Item, errors: list[StudioError]) -> list[Page]:
    """A scan whose text cannot be read is opened without it."""
    if item.layout:
        try:
            pages = read_layout(item.layout, errors.append, item.scan)
            return [_in_words(replace(page, source=item.placed(page.source))) for page in pages]
        except StudioError as error:
            if not item.scan:
                raise
            errors.append(error)
    return [Page(source) for source in sources_of(item)]


def _in_words(page: Page) -> Page:
    """A line that has a text but no word boxes gets them from the shipped model."""
    if not any(map(_is_unparted, page.lines)):
        return page
    grey = to_grey(load_page(page))
    return replace(page, lines=tuple(_parted(grey, line, page) for line in page.lines))


def _is_unparted(line: Line) -> bool:
    return len(line.words) == 1 and " " in line.text


def _parted(grey: Grey, line: Line, page: Page) -> Line:
    if not _is_unparted(line):
        return line
    whole, (strip,) = line.words[0], as_line(grey, line).strips
    placed = shipped_engine().align(strip.image, line.text.split())
    words = (
        replace(
            word_on_page(word, strip.axes, page.width, page.height),
            typed=whole.typed and word.text,
            confirmed=whole.confirmed,
        )
        for word in placed
    )
    return replace(line, words=tuple(words) or line.words)

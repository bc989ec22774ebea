"""The pages that a path holds: a scan, a PAGE or ALTO file, a list, or a collection."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from hwr_studio.document.page import Page, Source
from hwr_studio.errors import FileError, StudioError
from hwr_studio.fetching import FetchError, fetch, host_of
from hwr_studio.files import is_file, is_folder, read_bytes
from hwr_studio.formats.folders import is_mets
from hwr_studio.formats.iiif import MAX_MANIFEST_BYTES, read_manifest
from hwr_studio.formats.image_list import LIST_SUFFIXES, read_image_list
from hwr_studio.formats.listing import Item, Listing
from hwr_studio.formats.trees import list_tree
from hwr_studio.imaging.remote import hosts_of
from hwr_studio.imaging.scans import SCAN_SUFFIXES, sources_in
from hwr_studio.jobs.batches.batch import KEPT, Task
from hwr_studio.wording import counted

_MOST_NAMED = 3
_MANIFESTS = (".json", ".jsonld")


def list_input(
    path: Path | str,
    store: Path = Path(),
    *,
    scans: bool = True,
    layouts: bool = False,
    recursive: bool = False,
    avoid: Iterable[Path] = (),
) -> Listing:
    """A string is the address of a IIIF manifest. Scans on the web will be kept in ``store``."""
    if isinstance(path, str) or (path.suffix.lower() in _MANIFESTS and not is_folder(path)):
        if not scans:
            raise StudioError(f"{path}: a IIIF manifest has no layout to keep")
        return _list_manifest(path, store)
    if is_mets(path):
        from hwr_studio.formats.mets import read_mets  # most runs read no XML

        listing = read_mets(path, store)
        if not (items := listing.only(scans, layouts)) and not listing.faults:
            raise FileError(path, f"it lists no {'scans' if scans else 'PAGE or ALTO files'} here")
        return replace(listing, items=items)
    if is_folder(path):
        return list_tree(
            path, store, scans=scans, layouts=layouts, recursive=recursive, avoid=avoid
        )
    is_layout = not scans or (layouts and path.suffix.lower() == ".xml")
    return Listing([Item(layout=path) if is_layout else Item(path)])


def _list_manifest(path: Path | str, store: Path) -> Listing:
    if isinstance(path, Path):
        return read_manifest(read_bytes(path, MAX_MANIFEST_BYTES), path, store)
    try:
        return read_manifest(fetch(path, MAX_MANIFEST_BYTES), Path(host_of(path)), store)
    except FetchError as error:
        raise StudioError(f"{path}: {error}") from error


def hosts_needed(listing: Listing) -> list[str]:
    """For the scans that have not been fetched yet."""
    return hosts_of(i.remote for i in listing.items if i.remote and i.scan and not is_file(i.scan))


def left_out_notice(folders: list[Path]) -> str:
    names = ", ".join(folder.name for folder in folders[:_MOST_NAMED])
    more = ", …" * (len(folders) > _MOST_NAMED)
    return f"left out {counted(len(folders), 'subfolder')} with more pages ({names}{more})"


def sources_of(item: Item) -> list[Source]:
    assert item.scan
    if item.remote:
        return [item.placed(Source(item.scan, remote=item.remote))]
    return [item.placed(source) for source in sources_in(item.scan)]


def layout_tasks(item: Item) -> list[Task]:
    from hwr_studio.formats.layouts import read_layout  # most runs read no XML

    path = item.layout
    assert path
    if path.suffix.lower() in SCAN_SUFFIXES:
        raise FileError(path, "a scan has no layout to keep; give the PAGE or ALTO file beside it")
    pages = [
        replace(page, source=item.placed(page.source)) for page in read_layout(path, scan=item.scan)
    ]
    stems = (Source(path, number, len(pages)).stem for number in range(len(pages)))
    return [Task(page, stem, KEPT) for page, stem in zip(pages, stems, strict=True)]


def scan_tasks(item: Item, unit: str | None, figures: str) -> list[Task]:
    path = item.scan
    assert path
    if path.suffix.lower() == ".xml":
        raise FileError(path, "not a scan; a PAGE or ALTO file is read with --keep-layout")
    if path.suffix.lower() not in LIST_SUFFIXES:
        return [Task(Page(s), s.stem, unit or "page", figures) for s in sources_of(item)]
    tasks = []
    for row in read_image_list(path, with_text=False):
        task = Task(Page(Source(row.image)), row.image.stem, unit or "line", row.figures or figures)
        shown = path.parent / row.figures.replace("\\", "/")
        is_picture = row.figures and shown.suffix.lower() in SCAN_SUFFIXES
        tasks.append(replace(task, figures=shown) if is_picture else task)
    return tasks

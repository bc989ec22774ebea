"""The pages that a path holds: a scan, a PAGE or ALTO file, a list of images, or a folder."""

from dataclasses import replace
from pathlib import Path

from hwr_studio.document.page import Page, Source
from hwr_studio.errors import FileError
from hwr_studio.formats.folders import layout_files
from hwr_studio.formats.image_list import LIST_SUFFIXES, read_image_list
from hwr_studio.imaging.scans import SCAN_SUFFIXES, sources_in
from hwr_studio.jobs.batch import KEPT, Task


def layouts_in(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    if not (found := layout_files(path)):
        raise FileError(path, "the folder holds no PAGE or ALTO files")
    return found


def layout_tasks(path: Path) -> list[Task]:
    from hwr_studio.formats.layouts import read_layout  # most runs read no XML

    if path.suffix.lower() in SCAN_SUFFIXES:
        raise FileError(path, "a scan has no layout to keep; give the PAGE or ALTO file beside it")
    pages = read_layout(path)
    stems = (Source(path, number, len(pages)).stem for number in range(len(pages)))
    return [Task(page, stem, KEPT) for page, stem in zip(pages, stems, strict=True)]


def scan_tasks(path: Path, unit: str | None, figures: str) -> list[Task]:
    if path.suffix.lower() == ".xml":
        raise FileError(path, "not a scan; a PAGE or ALTO file is read with --keep-layout")
    if path.suffix.lower() not in LIST_SUFFIXES:
        return [Task(Page(s), s.stem, unit or "page", figures) for s in sources_in(path)]
    tasks = []
    for row in read_image_list(path, with_text=False):
        task = Task(Page(Source(row.image)), row.image.stem, unit or "line", row.figures or figures)
        shown = path.parent / row.figures.replace("\\", "/")
        is_picture = row.figures and shown.suffix.lower() in SCAN_SUFFIXES
        tasks.append(replace(task, figures=shown) if is_picture else task)
    return tasks

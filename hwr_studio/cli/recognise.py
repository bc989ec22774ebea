"""``hwr-studio recognise``."""

import io
import itertools
import sys
import tempfile
from argparse import ArgumentError, Namespace
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

from hwr_studio.cli.batch import Batch, say, with_progress
from hwr_studio.cli.consent import allow_hosts
from hwr_studio.cli.export import settings_from
from hwr_studio.cli.reading import reader_from, warn_of
from hwr_studio.cores import use_one_core
from hwr_studio.document.page import Page
from hwr_studio.errors import FileError, StudioError
from hwr_studio.fetching import host_of
from hwr_studio.files import identity, is_file, require_writable
from hwr_studio.formats.listing import Listing
from hwr_studio.formats.writers import FORMATS, OutputNames, Settings
from hwr_studio.jobs.batches.batch import (
    Result,
    Task,
    read_here,
    read_in_processes,
    usual_jobs,
    with_figures,
)
from hwr_studio.jobs.export import write_result
from hwr_studio.jobs.reading.reader import Reader
from hwr_studio.jobs.sources import inputs
from hwr_studio.language.amounts import figures_value
from hwr_studio.templates.file import read_template
from hwr_studio.wording import counted

_SHARED_NAMES = (
    "some results are numbered, since their names were taken. If the inputs are not those of the "
    "earlier run, in the same order, run again without --resume"
)


def run(options: Namespace) -> int:
    settings = settings_from(options)
    _check(options)
    if options.out:
        return _recognise(options, settings, options.out)
    with tempfile.TemporaryDirectory() as store:
        return _recognise(options, settings, Path(store))


def _recognise(options: Namespace, settings: Settings, store: Path) -> int:
    """Scans that are fetched are kept in ``store``."""
    batch, form, reader = Batch(), FORMATS[options.format], reader_from(options)
    work = _planned(batch, options, store)
    if options.out is None and options.format != "txt" and len(work) > 1:
        raise ArgumentError(None, f"--format {options.format} needs --out for more than one page")
    if form.suffix == ".csv" and isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(newline="")  # its rows end in CR LF already
    pages, printed = _pages(work, batch, reader, options), False
    if options.one_file:
        if work and (first := next(pages, None)):
            every = (page for _, _, page in itertools.chain([first], pages))
            files = form.files(every, first[1], replace(settings, joined=True))
            for path, content in files.items():
                write_result(path, content, {task.page.source.path.parent for task, _ in work})
        return batch.status
    for task, target, page in pages:
        with batch.attempt():
            for path, content in form.files([page], target, settings).items():
                if options.out:
                    write_result(path, content, [page.source.path.parent])
                elif task.unit in ("line", "word"):  # one row for each image, even an empty one
                    say(content.decode().rstrip("\n"), sys.stdout)
                else:
                    say("\n" * printed + content.decode(), sys.stdout, end="")
                printed = True
    return batch.status


def _pages(
    work: list[tuple[Task, Path]], batch: Batch, reader: Reader, options: Namespace
) -> Iterator[tuple[Task, Path, Page]]:
    """Each page that can be read, in order. The others are reported."""
    results = _results([task for task, _ in work], reader, options)
    for (task, target), result in zip(with_progress(work, "page"), results, strict=True):
        page = None
        with batch.attempt():
            if isinstance(result, StudioError):
                raise result
            page = with_figures(result, task.figures, reader) if task.figures else result
        if page and page.misfit:
            batch.report(
                StudioError(f"{page.source.path.parent / page.source.title}: it {page.misfit}")
            )
        if page:
            warn_of(page)
            yield task, target, page


def _check(options: Namespace) -> None:
    joining = f"--format {options.format}" if FORMATS[options.format].whole else "--one-file"
    rules = {
        f"{joining} needs --out": options.one_file and not options.out,
        f"--resume does not go with {joining}": options.resume and options.one_file,
        "--resume needs --out": options.resume and not options.out,
        f"--format {options.format} needs --out": FORMATS[options.format].binary
        and not options.out,
        "--figures needs --grammar": options.figures and not options.grammar,
        "--figures must be a sum, such as 1250": options.figures
        and not figures_value(options.figures),
        "--template goes with whole pages, and not with --keep-layout": options.template
        and (options.keep_layout or options.unit in ("line", "word")),
        "--unit does not go with --keep-layout": options.keep_layout and options.unit,
        "--figures does not go with --keep-layout": options.keep_layout and options.figures,
        "--out is an input folder, so the next run would read these results": _feeds_itself(
            options
        ),
        "--jobs does not go with --scheduler": options.jobs and options.scheduler,
    }
    for message in (message for message, broken in rules.items() if broken):
        raise ArgumentError(None, message)
    if options.out:
        try:
            require_writable(options.out / "any")
        except FileError as error:
            raise FileError(options.out, error.cause) from error


def _feeds_itself(options: Namespace) -> bool:
    readable = ("page", "alto") if options.keep_layout else ("pdf", "lines")
    folders = {identity(path) for path in options.inputs if isinstance(path, Path)}
    return bool(options.out) and options.format in readable and identity(options.out) in folders


def _listed(options: Namespace, store: Path, path: Path | str) -> Listing:
    if isinstance(path, str):
        allow_hosts(path, "this manifest and its pages", [host_of(path)], options.download)
    listing = inputs.list_input(
        path,
        store,
        scans=not options.keep_layout,
        layouts=options.keep_layout,
        recursive=options.recursive,
        avoid=[options.out] if options.out else [],
    )
    allow_hosts(path, "its pages", inputs.hosts_needed(listing), options.download)
    return listing


def _name_for_all(paths: list[Path | str]) -> str:
    if isinstance(paths[0], str):
        return ""
    first = paths[0].resolve()
    return first.name if first.is_dir() else first.parent.name if len(paths) > 1 else first.stem


def _planned(batch: Batch, options: Namespace, store: Path) -> list[tuple[Task, Path]]:
    """Each page that is still to be read, and where it goes."""
    list_one = partial(_listed, options, store)
    items = batch.items(options.inputs, list_one, "--recursive includes them")
    files = [path for item in items for path in (item.scan, item.layout) if path]
    if options.keep_layout:
        tasks = batch.expand(items, inputs.layout_tasks)
    else:
        template = options.template and read_template(options.template)
        unit = "page" if template else options.unit
        find = partial(inputs.scan_tasks, unit=unit, figures=options.figures or "")
        tasks = [replace(task, template=template) for task in batch.expand(items, find)]
    names = OutputNames(options.out or Path(), [*files, *(task.page.source.path for task in tasks)])
    if options.one_file:
        form = FORMATS[options.format]
        target = names.claim(form.stem or _name_for_all(options.inputs) or "pages", form.suffix)
        return [(task, target) for task in tasks]
    suffix = FORMATS[options.format].suffix
    work = [(task, names.claim(task.stem, suffix, task.page.source.folder)) for task in tasks]
    left = [(task, target) for task, target in work if not (options.resume and is_file(target))]
    if len(left) < len(work):
        say(f"hwr-studio: {counted(len(work) - len(left), 'page')} done already", sys.stderr)
        if any(target.stem != task.stem for task, target in work):
            say(f"hwr-studio: {_SHARED_NAMES}", sys.stderr)
    return left


def _results(tasks: list[Task], reader: Reader, options: Namespace) -> Iterator[Result]:
    if options.scheduler:
        from hwr_studio.jobs.batches.cluster import read_on_cluster

        return read_on_cluster(tasks, reader, options.scheduler)
    if options.jobs == 1:
        use_one_core()
    if (jobs := min(options.jobs or usual_jobs(tasks, reader), len(tasks))) > 1:
        if reader.model or reader.lexicon:
            reader.load()  # so that a bad model or lexicon is reported once
        return read_in_processes(tasks, reader, jobs)
    return read_here(tasks, reader)

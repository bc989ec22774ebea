"""Read many pages: here, in several processes, or on a cluster. The results come in order."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import CancelledError, Future, ProcessPoolExecutor, ThreadPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypeVar

from hwr_studio.cores import cores, use_one_core
from hwr_studio.document import edits
from hwr_studio.document.page import Page, Place, Source
from hwr_studio.engines.trocr.checkpoints import is_checkpoint
from hwr_studio.errors import FileError, StudioError
from hwr_studio.imaging.remote import fetch_scan
from hwr_studio.imaging.scans import load_grey, load_page
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.reading.kept_layout import read_in_boxes
from hwr_studio.jobs.reading.reader import Reader
from hwr_studio.jobs.reading.recognise import Recogniser
from hwr_studio.jobs.reading.templating import read_by_template
from hwr_studio.onnx_session import gpu_wanted
from hwr_studio.templates.template import Template

#: What a task came to.
Result = Page | StudioError
KEPT = "kept"
Made = TypeVar("Made")
_AT_ONCE = 2  # pages, in one process
_WORTH_PROCESSES, _MOST_UNASKED = 5, 4  # pages; and processes, each of which takes its own memory


@dataclass(frozen=True)
class Task:
    page: Page
    stem: str  # of its output
    unit: str = "page"  # or ``line``, ``word``, or KEPT: in the boxes that the page has
    figures: str | Path = ""  # of its worded amounts: as text, or a file that shows them
    template: Template | None = None


def perform(
    task: Task, recogniser: Recogniser, report: Callable[[float], object] = lambda _: None
) -> Result:
    try:
        picture = load_page(task.page)
        if task.unit == KEPT:
            return finish(read_in_boxes(picture, task.page, recogniser), report)
        if task.template:
            job = read_by_template(picture, task.page, task.template, recogniser)
            return finish(job, report)[1]
        return finish(recogniser.read_picture(picture, task.page, task.unit), report)
    except StudioError as error:
        return error
    except Exception as error:  # a fault of ours on one page must not stop a whole archive
        return FileError(task.page.source.path, f"reading it failed unexpectedly: {error!r}")


def with_figures(page: Page, figures: str | Path, reader: Reader) -> Page:
    if isinstance(figures, Path):
        shown = Source(figures)
        read = finish(reader.load().read_picture(load_grey(shown), Page(shown), "word"))
        sure = [word.text for _, word in read.words() if not word.grammar and not word.doubtful]
        figures = sure[0] if sure else "?"
    amounts: list[Place] = [place for place, word in page.words() if word.grammar]
    return edits.change_words(page, amounts, lambda word: replace(word, figures=figures))


def usual_jobs(tasks: Sequence[Task], reader: Reader) -> int:
    """Processes are quicker than threads, given enough pages to repay their start."""
    heavy = gpu_wanted() or (reader.model and is_checkpoint(reader.model))
    pages = sum(task.unit in ("page", KEPT) for task in tasks)
    return 1 if heavy or pages < _WORTH_PROCESSES else min(cores(), _MOST_UNASKED)


def read_here(tasks: Iterable[Task], reader: Reader) -> Iterator[Result]:
    """Given the cores, the next page is decoded and laid out while the lines of one are read.

    Only one is laid out at a time, since that takes the most memory.
    """
    recogniser = reader.load()
    if cores() == 1:
        yield from (perform(task, recogniser) for task in tasks)
        return
    stopped, last_laid_out = threading.Event(), list[threading.Event]()

    def work(task: Task, turn: list[threading.Event], laid_out: threading.Event) -> Result:
        def report(share: float) -> None:
            if stopped.is_set():
                raise StudioError("the batch was stopped")
            if share:
                laid_out.set()

        try:
            for earlier in turn:
                earlier.wait()
            report(0)
            return perform(task, recogniser, report)
        finally:
            laid_out.set()

    def submit(task: Task) -> Future[Result]:
        turn, last_laid_out[:] = last_laid_out.copy(), [threading.Event()]
        return pool.submit(work, task, turn, last_laid_out[0])

    with ThreadPoolExecutor(_AT_ONCE) as pool:
        try:
            pool.submit(recogniser.get_ready)
            yield from (future.result() for _, future in ahead(tasks, submit, lambda: 2 * _AT_ONCE))
        finally:
            stopped.set()


def read_in_processes(tasks: Iterable[Task], reader: Reader, jobs: int) -> Iterator[Result]:
    """A page that ends its process, as by using all the memory, is tried once more by itself."""
    pool = _pool(jobs)

    def submit(task: Task) -> Future[Result]:
        nonlocal pool
        try:
            fetch_scan(task.page.source)  # here, since only this process has been allowed to
        except StudioError as error:
            failed: Future[Result] = Future()
            failed.set_result(error)
            return failed
        try:
            return pool.submit(_perform_apart, task, reader)
        except BrokenProcessPool:
            _end(pool)
            pool = _pool(jobs)
            return pool.submit(_perform_apart, task, reader)

    def result(task: Task, future: Future[Result]) -> Result:
        with suppress(BrokenProcessPool, CancelledError):
            return future.result()
        with suppress(BrokenProcessPool), _pool(1) as alone:
            return alone.submit(_perform_apart, task, reader).result()
        return FileError(task.page.source.path, "the process that was reading it ended")

    try:
        yield from (result(*started) for started in ahead(tasks, submit, lambda: 3 * jobs))
    finally:
        _end(pool)


def ahead(
    tasks: Iterable[Task], submit: Callable[[Task], Future[Made]], most: Callable[[], int]
) -> Iterator[tuple[Task, Future[Made]]]:
    """Each task with its future, in order, with only so many under way: memory stays flat."""
    started: deque[tuple[Task, Future[Made]]] = deque()
    for task in tasks:
        started.append((task, submit(task)))
        while len(started) >= most():
            yield started.popleft()
    while started:
        yield started.popleft()


def _pool(jobs: int) -> ProcessPoolExecutor:
    return ProcessPoolExecutor(
        min(jobs, 61) if os.name == "nt" else jobs, multiprocessing.get_context("spawn"), _begin
    )


def _end(pool: ProcessPoolExecutor) -> None:
    for child in multiprocessing.active_children():
        child.kill()
    pool.shutdown(cancel_futures=True)


def _begin() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    use_one_core()
    parent = multiprocessing.parent_process()
    assert parent

    def end_with_parent() -> None:
        parent.join()
        os._exit(0)

    threading.Thread(target=end_with_parent, daemon=True).start()


def _perform_apart(task: Task, reader: Reader) -> Result:
    return perform(task, reader.load())

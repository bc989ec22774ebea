"""Read pages on a Dask cluster. The scans and the model are sent, so no disk need be shared."""

import io
import tempfile
import uuid
from collections.abc import Iterable, Iterator
from concurrent.futures import Future
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from PIL import Image

from hwr_studio import __version__
from hwr_studio.bundled import how_to_get
from hwr_studio.cores import use_one_core
from hwr_studio.document.page import Page, Source
from hwr_studio.engines.interface import ReadingOptions
from hwr_studio.engines.loading import Model, load_model, shipped_model, shipped_name
from hwr_studio.engines.model_file import ModelFile, read_model
from hwr_studio.engines.trocr.checkpoints import is_checkpoint
from hwr_studio.errors import FileError, StudioError
from hwr_studio.files import read_bytes
from hwr_studio.imaging.remote import fetch_scan
from hwr_studio.imaging.scans import load_picture
from hwr_studio.jobs.batches.batch import Result, Task, ahead, perform
from hwr_studio.jobs.reading.reader import Reader
from hwr_studio.jobs.reading.recognise import Recogniser
from hwr_studio.templates.template import Template

_CONNECT_SECONDS, _WAIT_SECONDS, _LOOK_SECONDS = 10, 60, 2


@dataclass
class _Kit:
    """All that a worker needs besides a page. A TrOCR checkpoint must be on the worker already."""

    version: str
    model: ModelFile | str  # or its name; empty to choose among the shipped ones
    options: ReadingOptions

    @cached_property
    def recogniser(self) -> Recogniser:
        if isinstance(self.model, ModelFile):
            model = Model.of(self.model)
        else:
            model = load_model(Path(self.model)) if self.model else shipped_model()
        return Recogniser(model, self.options)

    def __getstate__(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if name != "recogniser"}


def read_on_cluster(tasks: Iterable[Task], reader: Reader, address: str) -> Iterator[Result]:
    """Dask runs again whatever a lost worker held, the kit included, since that is a task too."""
    try:
        import distributed
    except ImportError as error:
        raise StudioError(how_to_get("cluster", "--scheduler")) from error
    kit = _Kit(__version__, _sent(reader.model), reader.load().options)
    try:
        client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise StudioError(f"no Dask scheduler answers at {address} ({error})") from error
    with client:
        _await_workers(client, f"the scheduler at {address} has no workers")
        shared = client.submit(_unpacked, kit, key=f"kit-{uuid.uuid4()}")

        def submit(task: Task) -> Any:
            try:
                scan = _scan(task.page.source)
            except StudioError as error:
                failed: Future[Result] = Future()
                failed.set_result(error)
                return failed
            return client.submit(
                _perform_there,
                shared,
                _pathless(task.page),
                task.unit,
                task.template,
                scan,
                key=f"page-{uuid.uuid4()}",
            )

        def threads() -> int:
            return sum(client.nthreads().values())

        def result(task: Task, future: Any) -> Result:
            while True:
                try:
                    return _at_home(future.result(_LOOK_SECONDS), task.page.source)
                except Exception as error:  # whatever a worker raised, or Dask on its behalf
                    if client.status != "running":
                        raise
                    if not isinstance(error, TimeoutError) or future.status == "error":
                        cause = f"the cluster could not read it: {error}"
                        return FileError(task.page.source.path, cause)
                if not threads():
                    _await_workers(client, f"the scheduler at {address} has lost its workers")

        try:
            for task, future in ahead(tasks, submit, lambda: 2 + 2 * threads()):
                yield result(task, future)
        except StudioError:
            raise
        except Exception as error:  # a closed client raises several kinds, with no common base
            if client.status == "running" and not isinstance(error, OSError):
                raise
            raise StudioError(f"the scheduler at {address} has gone") from error


def _await_workers(client: Any, complaint: str) -> None:
    try:
        client.wait_for_workers(1, timeout=_WAIT_SECONDS)
    except TimeoutError as error:
        raise StudioError(complaint) from error


def _sent(model: Path | None) -> ModelFile | str:
    if model is None or shipped_name(model):
        return shipped_name(model)
    return model.as_posix() if is_checkpoint(model) else read_model(model)


def _scan(source: Source) -> bytes:
    """One page of many is sent alone."""
    fetch_scan(source)
    if source.of == 1:
        return read_bytes(source.path)
    Image.fromarray(load_picture(source)).save(buffer := io.BytesIO(), "PNG", compress_level=1)
    return buffer.getvalue()


def _unpacked(kit: _Kit) -> _Kit:
    return kit


def _pathless(page: Page) -> Page:
    """A path of one kind of system cannot even be unpickled on another."""
    return replace(page, source=Source(None))  # type: ignore[arg-type]


def _at_home(sent: Result | str, source: Source) -> Result:
    if isinstance(sent, str):
        return FileError(source.path, sent)
    return replace(sent, source=source) if isinstance(sent, Page) else sent


def _perform_there(
    kit: _Kit, page: Page, unit: str, template: Template | None, scan: bytes
) -> Page | str:
    """The page, or why it cannot be read."""
    if kit.version != __version__:
        return f"a worker has HWR Studio {__version__}, and not {kit.version}"
    use_one_core()
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, "scan")
        copy.write_bytes(scan)
        result = perform(
            Task(replace(page, source=Source(copy)), "", unit, template=template), kit.recogniser
        )
    if isinstance(result, Page):
        return _pathless(result)
    return result.cause if isinstance(result, FileError) else str(result)

"""Train in a process of its own, so that the window never waits for it and Cancel is at once.

The two ends send each other pickles through a pipe. The child writes no file, and ends when the
pipe closes, so neither a crash nor a kill of either can harm a project or a model.
"""

import os
import pickle
import queue
import subprocess
import threading
import traceback
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path
from typing import IO, Any

from hwr_studio.document.page import Page
from hwr_studio.errors import StudioError
from hwr_studio.jobs.batches.child import start_child
from hwr_studio.jobs.progress import Job, finish
from hwr_studio.jobs.sources.truth import Truth, project_truths, read_truth
from hwr_studio.jobs.training.guesses import MOST_UNLABELLED
from hwr_studio.jobs.training.plan import Outcome, Plan, Point
from hwr_studio.project.store import Store

_POLL_SECONDS = 0.1
_DIED = "training ended unexpectedly, perhaps for want of memory; nothing has been changed"


def train_apart(
    truth: Path,
    plan: Plan,
    skip: Callable[[StudioError], object],
    plot: Callable[[Point], object],
    stop: threading.Event,
) -> Job[Outcome]:
    """As ``Trainer.run``. Once ``stop`` is set, it ends soon with the best that it has."""
    child = start_child(serve)
    assert child.stdin and child.stdout
    messages: queue.SimpleQueue[Any] = queue.SimpleQueue()
    talker = threading.Thread(target=_talk, args=(child, (truth, plan), messages))
    talker.start()
    share, told = 0.0, False
    try:
        while True:
            with suppress(queue.Empty):
                message = messages.get(timeout=_POLL_SECONDS)
                if isinstance(message, Outcome):
                    return message
                if isinstance(message, str):
                    raise StudioError(message)
                if isinstance(message, float):
                    share = message
                else:
                    (plot if isinstance(message, Point) else skip)(message)
            if stop.is_set() and share and not told:
                told = True
                _send(child.stdin, None)
            yield share
    finally:
        child.kill()
        talker.join()
        with suppress(OSError), child:
            pass


def _talk(child: "subprocess.Popen[bytes]", request: object, out: "queue.SimpleQueue[Any]") -> None:
    assert child.stdin and child.stdout
    _send(child.stdin, request)
    with suppress(EOFError, pickle.UnpicklingError):
        while True:
            out.put(pickle.load(child.stdout))
    out.put(_DIED)


def _send(pipe: IO[bytes], message: object) -> None:
    with suppress(OSError):  # the other end has gone, which its reader will find
        pickle.dump(message, pipe)
        pipe.flush()


def _material(path: Path, plan: Plan) -> tuple[list[Truth], list[Page], list[Page]]:
    """The known text, the pages whose layout is right, and those that were only read."""
    if path.suffix.lower() != ".hwr":
        return read_truth(path), [], []
    with closing(Store(path)) as store:
        summaries = [(i, store.summaries[i]) for i in store.order]
        read = [i for i, s in summaries if plan.unconfirmed and s.words > s.confirmed]
        worked = (store.page(i) for i, s in summaries if s.confirmed or s.bare.layout_right)
        laid_out = [page for page in worked if page.layout_put_right]
        return project_truths(store), laid_out, [store.page(i) for i in read[:MOST_UNLABELLED]]


def serve() -> None:
    """The child's side."""
    answers, requests = os.fdopen(os.dup(1), "wb"), os.fdopen(os.dup(0), "rb")
    # A library's print must not get into the pipe; and on Windows, a library that is being loaded
    # can hang on a standard input that another thread is reading.
    for standard in (0, 1):
        os.dup2(os.open(os.devnull, os.O_RDWR), standard)
    truth, plan = pickle.load(requests)
    from hwr_studio.jobs.training.layout import train_with_layout
    from hwr_studio.jobs.training.run import Trainer

    stop, last = threading.Event(), 0.0

    def listen() -> None:
        with suppress(EOFError, pickle.UnpicklingError):
            while True:
                pickle.load(requests)
                stop.set()
        os._exit(0)

    def send(message: object) -> None:
        _send(answers, message)

    def report(share: float) -> None:
        nonlocal last
        if share > last + 0.001:
            send(last := float(share))

    threading.Thread(target=listen, daemon=True).start()
    try:
        truths, laid_out, read = _material(truth, plan)
        trainer = Trainer(plan, send, send, stop.is_set)
        send(finish(train_with_layout(trainer, truths, laid_out, read=read), report))
    except StudioError as error:
        send(str(error))
    except Exception as error:
        traceback.print_exc()
        send(f"training failed unexpectedly: {error!r}")
    os._exit(0)

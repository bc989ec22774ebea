"""A job is a generator: it yields the share of its work that is done, and returns its result.

Closing the generator cancels the job.
"""

from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from concurrent.futures import CancelledError, ThreadPoolExecutor, wait
from contextlib import closing
from typing import TypeAlias, TypeVar

from hwr_studio.cores import MOST_THREADS, cores

Item = TypeVar("Item")
Result = TypeVar("Result")
Job: TypeAlias = Generator[float, None, Result]


def finish(job: Job[Result], report: Callable[[float], object] = lambda _: None) -> Result:
    """Run a job to its end."""
    while True:
        try:
            report(next(job))
        except StopIteration as end:
            result: Result = end.value
            return result


def share_of(job: Job[Result], start: float, end: float) -> Job[Result]:
    """Run a job as that part of a larger one which lies between two shares."""
    with closing(job):
        while True:
            try:
                yield start + (end - start) * next(job)
            except StopIteration as stop:
                result: Result = stop.value
                return result


def consumed(
    items: Iterable[Item], count: int, consume: Callable[[Iterable[Item]], Result]
) -> Job[Result]:
    """Run a function that works through ``count`` items as a job, in a thread of its own."""
    taken, cancelled = 0, False

    def counted() -> Iterator[Item]:
        nonlocal taken
        for item in items:
            if cancelled:
                raise CancelledError
            yield item
            taken += 1

    with ThreadPoolExecutor(1) as pool:
        future = pool.submit(consume, counted())
        try:
            while wait([future], timeout=0.1).not_done:
                yield taken / max(count, 1)
        finally:
            cancelled = True
        return future.result()


def each_in_parallel(
    work: Callable[[Item], Result], items: Sequence[Item]
) -> Generator[Result, None, None]:
    """The results in order, each as soon as it is there. Closing drops the work not yet begun."""
    threads = min(cores(), MOST_THREADS, len(items))
    pool = ThreadPoolExecutor(max(threads, 1))
    try:
        yield from pool.map(work, items) if threads > 1 else map(work, items)
    finally:
        pool.shutdown(cancel_futures=True)


def in_parallel(work: Callable[[Item], Result], items: Sequence[Item]) -> Job[list[Result]]:
    results = []
    with closing(each_in_parallel(work, items)) as each:
        for result in each:
            results.append(result)
            yield len(results) / len(items)
    return results

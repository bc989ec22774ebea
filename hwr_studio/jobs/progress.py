"""A job is a generator: it yields the share of its work that is done, and returns its result.

Closing the generator cancels the job.
"""

from collections.abc import Callable, Generator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from typing import TypeAlias, TypeVar

from hwr_studio.cores import cores

Item = TypeVar("Item")
Result = TypeVar("Result")
Job: TypeAlias = Generator[float, None, Result]

_MOST_THREADS = 4  # beyond this the threads only wait for the interpreter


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


def in_parallel(work: Callable[[Item], Result], items: Sequence[Item]) -> Job[list[Result]]:
    if len(items) == 1:  # a word image is read in less time than it takes to share out
        return [work(items[0])]
    pool = ThreadPoolExecutor(min(cores(), _MOST_THREADS))
    results = []
    try:
        for result in pool.map(work, items):
            results.append(result)
            yield len(results) / len(items)
    finally:
        pool.shutdown(cancel_futures=True)
    return results

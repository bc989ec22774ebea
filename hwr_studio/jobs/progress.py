"""A job is a generator: it yields the share of its work that is done, and returns its result.

Closing the generator cancels the job.
"""

import os
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeAlias, TypeVar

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


def in_parallel(work: Callable[[Item], Result], items: Sequence[Item]) -> Job[list[Result]]:
    if len(items) == 1:  # a word image is read in less time than it takes to share out
        return [work(items[0])]
    pool = ThreadPoolExecutor(min(os.cpu_count() or 1, _MOST_THREADS))
    results = []
    try:
        for result in pool.map(work, items):
            results.append(result)
            yield len(results) / len(items)
    finally:
        pool.shutdown(cancel_futures=True)
    return results

"""How many threads this process should keep busy."""

import os

import cv2

MOST_THREADS = 4  # for one page; beyond this they only wait for the interpreter
_limit: int | None = None


def cores() -> int:
    allowed = getattr(os, "sched_getaffinity", None)
    return _limit or (len(allowed(0)) if allowed else os.cpu_count() or 1)


def use_one_core() -> None:
    """For a process that works beside others like it."""
    global _limit
    _limit = 1
    cv2.setNumThreads(1)

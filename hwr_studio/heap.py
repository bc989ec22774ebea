"""Keep the memory that one thread has freed within reach of the others."""

import ctypes
import sys

_MOST_ARENAS = -8  # M_ARENA_MAX in glibc's malloc.h


def share_one_heap() -> None:
    """glibc gives each thread a heap of its own, which adds up to a third to a large page's peak.

    To be called before any thread starts. Other systems are left as they are.
    """
    if sys.platform == "linux" and (set_option := getattr(ctypes.CDLL(None), "mallopt", None)):
        set_option(_MOST_ARENAS, 1)

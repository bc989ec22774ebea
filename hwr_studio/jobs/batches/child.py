"""Run a function of this program in a process of its own, at a low priority."""

import importlib
import os
import signal
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

from hwr_studio.bundled import SELF_CONTAINED

#: The self-contained application has no Python to start, so it starts itself with this first.
CHILD_FLAG = "--child-process"
_WINDOWS_FLAGS = ("BELOW_NORMAL_PRIORITY_CLASS", "CREATE_NO_WINDOW")


def start_child(function: Callable[[], None]) -> "subprocess.Popen[bytes]":
    """Its standard input and output are pipes. Ctrl+C in the terminal is left to the parent."""
    home = str(Path(__file__).parents[3])  # this very copy
    script = (
        f"import sys; sys.path.append({home!a});"
        f"from {__name__} import be_child; be_child(*sys.argv[1:])"
    )
    start = [CHILD_FLAG] if SELF_CONTAINED else ["-P", "-c", script]
    return subprocess.Popen(
        [sys.executable, *start, function.__module__, function.__name__],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        creationflags=sum(getattr(subprocess, flag, 0) for flag in _WINDOWS_FLAGS),
    )


def be_child(module: str, function: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    getattr(os, "nice", int)(10)
    getattr(importlib.import_module(module), function)()

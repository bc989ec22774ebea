"""Run a function of this program in a process of its own, at a low priority."""

import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

_WINDOWS_FLAGS = ("BELOW_NORMAL_PRIORITY_CLASS", "CREATE_NO_WINDOW")


def start_child(function: Callable[[], None]) -> "subprocess.Popen[bytes]":
    """Its standard input and output are pipes. Ctrl+C in the terminal is left to the parent."""
    home, name = str(Path(__file__).parents[2]), function.__name__  # this very copy
    script = (
        "import os, signal, sys; signal.signal(signal.SIGINT, signal.SIG_IGN);"
        f"getattr(os, 'nice', int)(10); sys.path.append({home!a});"
        f"from {function.__module__} import {name}; {name}()"
    )
    return subprocess.Popen(
        [sys.executable, "-P", "-c", script],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        creationflags=sum(getattr(subprocess, flag, 0) for flag in _WINDOWS_FLAGS),
    )

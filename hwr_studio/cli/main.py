"""Parse the command line and hand over to a command. Heavy modules load only once one is chosen."""

import argparse
import atexit
import errno
import gc
import importlib
import io
import logging
import os
import sys

from hwr_studio.cli.parsers import COMMANDS, parser_for
from hwr_studio.errors import StudioError
from hwr_studio.heap import share_one_heap

_INTERRUPTED = 130
_OBJECTS_BETWEEN_COLLECTIONS = 50_000


def main(arguments: list[str] | None = None) -> int:
    """Return 0 if all was done, 1 if some input failed and 2 for wrong usage."""
    arguments = sys.argv[1:] if arguments is None else arguments
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    logging.basicConfig(format="hwr-studio: %(message)s")
    command = arguments[0] if arguments and arguments[0] in COMMANDS else None
    parser = parser_for(command)
    options = parser.parse_intermixed_args(arguments[1:] if command else arguments)
    share_one_heap()
    if command == "recognise":  # looking for garbage would take a tenth of a page's time
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
        atexit.register(gc.freeze)
        sys.setswitchinterval(0.0002)  # or a thread waits 5 ms after each call into a library
    try:
        status: int = importlib.import_module(f"hwr_studio.cli.{command or 'window'}").run(options)
        sys.stdout.flush()
    except argparse.ArgumentError as error:
        parser.error(str(error))
    except StudioError as error:
        print(f"hwr-studio: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return _INTERRUPTED
    except OSError as error:  # the reader, such as `head`, has had enough
        on_windows = error.errno == errno.EINVAL and error.filename is None
        if not (isinstance(error, BrokenPipeError) or on_windows):
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    return status

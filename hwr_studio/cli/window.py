"""``hwr-studio`` with no command."""

import difflib
from argparse import ArgumentError, Namespace

from hwr_studio.cli.parsers import COMMANDS
from hwr_studio.gui.startup import check_qt_can_start


def run(options: Namespace) -> int:
    for path in options.scans[:1]:
        if (
            not path.exists()
            and not path.suffix
            and (meant := difflib.get_close_matches(str(path), COMMANDS))
        ):
            raise ArgumentError(
                None, f"no command or file called '{path}'; did you mean '{meant[0]}'?"
            )
    check_qt_can_start()
    from hwr_studio.gui.application import run_window  # loads Qt, so it comes after the check

    return run_window(options.project, options.scans)

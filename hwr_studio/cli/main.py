"""Parse the command line and hand over to a command. Heavy modules load only once one is chosen."""

import argparse
import importlib
import io
import os
import sys
from pathlib import Path

from hwr_studio import __version__
from hwr_studio.errors import StudioError
from hwr_studio.formats.writers import FORMATS
from hwr_studio.language.names import LANGUAGES, NO_LANGUAGE

_UNITS = ("page", "line", "word")
COMMANDS = {
    "recognise": "read scans and write their text",
    "evaluate": "measure a model against known text",
    "export": "write out the pages of a project",
}
_INTERRUPTED = 130


def main(arguments: list[str] | None = None) -> int:
    """Return 0 if all was done, 1 if some input failed and 2 for wrong usage."""
    arguments = sys.argv[1:] if arguments is None else arguments
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    command = arguments[0] if arguments and arguments[0] in COMMANDS else None
    parser = parser_for(command)
    options = parser.parse_intermixed_args(arguments[1:] if command else arguments)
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
    except BrokenPipeError:  # the reader, such as `head`, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    return status


def parser_for(command: str | None) -> argparse.ArgumentParser:
    if command is None:
        return _window_parser()
    parser = argparse.ArgumentParser(
        f"hwr-studio {command}",
        description=COMMANDS[command].capitalize() + ".",
        allow_abbrev=False,
    )
    add = parser.add_argument
    if command == "recognise":
        add(
            "inputs",
            nargs="+",
            type=Path,
            metavar="INPUT",
            help="a scan, a PDF or a folder of them",
        )
        _add_reading_options(parser)
        add("--unit", choices=_UNITS, default="page", help="what each image shows (default: page)")
        add("--format", choices=FORMATS, default="txt", help="default: txt")
        add(
            "--out",
            type=Path,
            metavar="DIR",
            help="write a file for each page, not standard output",
        )
    elif command == "evaluate":
        add(
            "truth",
            nargs="+",
            type=Path,
            metavar="TRUTH",
            help="a project, a PAGE or ALTO file, a folder of them, or a list of images",
        )
        _add_reading_options(parser)
        add(
            "--unit",
            choices=_UNITS,
            default="page",
            help="read whole pages (the default), or the true line or word boxes",
        )
        add("--json", action="store_true", help="print the figures as JSON")
    else:
        add("project", type=Path, metavar="FILE.hwr")
        add("--format", choices=FORMATS, required=True)
        add("--out", type=Path, metavar="DIR", required=True)
    return parser


def _add_reading_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--model", type=Path, metavar="FILE.hwrm", help="default: the shipped neural model")
    add("--language", choices=[*LANGUAGES, NO_LANGUAGE], default="en", help="default: en")
    add("--lexicon", type=Path, metavar="FILE", help="allow only these words, one on each line")


def _window_parser() -> argparse.ArgumentParser:
    commands = "".join(f"\n  {name:<11}{summary}" for name, summary in COMMANDS.items())
    parser = argparse.ArgumentParser(
        "hwr-studio",
        description="Turn scanned handwriting into text. With no command, open the window.",
        epilog=f"commands (see hwr-studio COMMAND --help):{commands}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("scans", nargs="*", type=Path, metavar="SCAN|FOLDER")
    parser.add_argument("--project", type=Path, metavar="FILE.hwr", help="open or create a project")
    parser.add_argument("--version", action="version", version=f"HWR Studio {__version__}")
    return parser

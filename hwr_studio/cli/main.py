"""Parse the command line and hand over to a command. Heavy modules load only once one is chosen."""

import argparse
import importlib
import io
import os
import sys
from collections.abc import Callable
from pathlib import Path

from hwr_studio import __version__
from hwr_studio.engines.frames.settings import PRESETS
from hwr_studio.errors import StudioError
from hwr_studio.formats.writers import FORMATS
from hwr_studio.language.names import LANGUAGES, NO_LANGUAGE

_UNITS = ("page", "line", "word")
COMMANDS = {
    "recognise": "read scans and write their text",
    "train": "train a model on known text",
    "evaluate": "measure a model against known text",
    "export": "write out the pages of a project",
    "experiment": "repeat the experiments of Senior's Table 3 on your own words",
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
    elif command == "train":
        _add_training_options(parser)
    elif command == "experiment":
        add("truth", nargs="+", type=Path, metavar="TRUTH", help="the words to train on")
        add("--validation", type=Path, metavar="TRUTH", help="default: some of the training words")
        add("--test", type=Path, metavar="TRUTH", required=True)
        add("--lexicon", type=Path, metavar="FILE", help="default: the words of all three sets")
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
    add(
        "--reject",
        type=_number(float, 0, 1),
        default=0.0,
        metavar="P",
        help="read a word with less confidence than this (0 to 1) as [?]",
    )


def _add_training_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("truth", nargs="+", type=Path, metavar="TRUTH", help="as for evaluate")
    add("--engine", choices=["frames"], required=True)
    add("--out", type=Path, metavar="FILE.hwrm", required=True)
    add("--validation", type=Path, metavar="TRUTH", help="default: some of the training words")
    add("--lexicon", type=Path, metavar="FILE", help="kept in the model; default: the words shown")
    add(
        "--minutes",
        type=_number(float, 0.001, 1e6),
        metavar="N",
        help="the longest that it may take",
    )
    add("--seed", type=_number(int, 0, 2**32), default=0, metavar="N")
    add("--preset", choices=PRESETS, default="default")
    add = parser.add_argument_group("changes to the preset").add_argument
    add("--inputs", type=int, choices=(64, 161), help="without or with feature points")
    add("--labels", choices=("equal", "auto"), help="equal-length, or bootstrapped")
    add("--priors", choices=("weight", "divide"), help="how rare letters are made up for")
    add("--states", type=int, choices=(1, 2, 4), help="in each letter's duration model")


def _number(kind: Callable[[str], float], least: float, most: float) -> Callable[[str], float]:
    def number(text: str) -> float:
        if not least <= (value := kind(text)) <= most:
            raise argparse.ArgumentTypeError(f"must be from {least:g} to {most:g}")
        return value

    return number


def _window_parser() -> argparse.ArgumentParser:
    commands = "".join(f"\n  {name:<12}{summary}" for name, summary in COMMANDS.items())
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

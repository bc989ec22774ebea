"""The commands and their flags."""

import argparse
from collections.abc import Callable
from pathlib import Path

from hwr_studio import __version__
from hwr_studio.engines.kinds import TRAINABLE
from hwr_studio.fetching import is_address
from hwr_studio.formats.writers import FORMATS, SEPARATORS, TEXTS
from hwr_studio.jobs.training.plan import PRESET_NAMES
from hwr_studio.language.names import AUTO, GRAMMAR_TITLES, LANGUAGE_TITLES

Parser = argparse.ArgumentParser

COMMANDS = {
    "recognise": "read scans and write their text",
    "train": "train a model on known text",
    "evaluate": "measure a model against known text",
    "export": "write out the pages of a project",
    "experiment": "repeat the experiments of either paper on your own words",
}
#: The flags that belong to one engine; for the last two, changes to the preset.
PRESET_CHANGES = {
    "neural": ("unlabelled",),
    "frames": ("inputs", "labels", "priors", "states"),
    "strokes": ("list_length",),
}
_UNITS = ("page", "line", "word")
_TRUTH = "a project, a PAGE or ALTO file, a folder of them, or a list of images"


def parser_for(command: str | None) -> Parser:
    if command is None:
        return _window_parser()
    summary = COMMANDS[command]
    description = summary[0].upper() + summary[1:] + "."
    parser = Parser(f"hwr-studio {command}", description=description, allow_abbrev=False)
    adders = {
        "recognise": _recognise,
        "train": _train,
        "evaluate": _evaluate,
        "export": _export,
        "experiment": _experiment,
    }
    adders[command](parser)
    return parser


# fmt: off
def _recognise(parser: Parser) -> None:
    add = parser.add_argument
    add("inputs", nargs="+", type=_input, metavar="INPUT",
        help="a scan, a PDF, a folder or zip of them, METS, a IIIF manifest, or a list of images")
    add("--recursive", action="store_true",
        help="read the subfolders too of a folder that has scans of its own")
    _reading(parser)
    add("--figures", metavar="SUM", help="with --grammar: say whether the words agree with this")
    add("--unit", choices=_UNITS, help="what each image shows (default: page; in a list, line)")
    add("--keep-layout", action="store_true",
        help="the inputs are PAGE or ALTO files, to be read again in their own boxes")
    add("--template", type=Path, metavar="FILE.hwrt", help="read each page as this form or table")
    add("--format", choices=FORMATS, default="txt", help="default: txt")
    add("--out", type=Path, metavar="DIR", help="write a file for each page, not standard output")
    add("--one-file", action="store_true", help="with --out: put all the pages in one file")
    _records(parser)
    add = parser.add_argument_group("batches").add_argument
    add("--resume", action="store_true", help="skip the pages that are in --out already")
    add("--jobs", type=_number(int, 1, 256), metavar="N", help="read N pages at once, a core each")
    add("--scheduler", metavar="ADDRESS", help="read on the workers of this Dask scheduler")


def _records(parser: Parser) -> None:
    parser.add_argument("--text", choices=TEXTS,
                        help="line for line (default for txt), or reading text (default for docx)")
    add = parser.add_argument_group("spreadsheets").add_argument
    add("--separator", type=_separator, choices=SEPARATORS, help="of a CSV file; default: comma")
    add("--fill-dittos", action="store_true", help="put the entry above in place of a ditto mark")


def _evaluate(parser: Parser) -> None:
    add = parser.add_argument
    add("truth", nargs="+", type=Path, metavar="TRUTH", help=_TRUTH)
    _reading(parser)
    add("--unit", choices=_UNITS, default="page",
        help="read whole pages (the default), or the true line or word boxes")
    add("--json", action="store_true", help="print the figures as JSON")


def _reading(parser: Parser) -> None:
    add = parser.add_argument
    add("--model", type=Path, metavar="FILE.hwrm",
        help="or western, kurrent, frames or strokes; or hf:NAME, or a folder, for TrOCR; "
        "default: the shipped model that suits each page")
    add("--download", action="store_true", help="fetch a checkpoint or IIIF pages without asking")
    add("--language", choices=LANGUAGE_TITLES, default=AUTO, help="default: auto")
    only = parser.add_mutually_exclusive_group().add_argument
    only("--lexicon", type=Path, metavar="FILE", help="allow only these words, one on each line")
    only("--grammar", choices=GRAMMAR_TITLES, help="read worded amounts, and give their numbers")
    add("--reject", type=_number(float, 0, 1), metavar="P",
        help="read a word with less confidence than this (0 to 1) as [?]")
    add("--careful", action="store_true", help="fewer errors, in up to four times as long")
    add("--gpu", action="store_true", help="run the networks on a GPU, if onnxruntime offers one")


def _train(parser: Parser) -> None:
    add = parser.add_argument
    add("truth", nargs="+", type=Path, metavar="TRUTH", help=_TRUTH)
    add("--engine", choices=TRAINABLE, required=True)
    add("--out", type=Path, metavar="FILE.hwrm", required=True)
    add("--model", type=Path, metavar="FILE.hwrm",
        help="a neural model (or kurrent) to go on from, or a strokes model to keep the edits of")
    add("--unlabelled", action="store_true",
        help="the inputs are scans with no text: adapt to them on the model's own surest words")
    add("--layout", action="store_true", help="also fit the layout to the truth's whole pages")
    add("--validation", type=Path, metavar="TRUTH", help="default: some of the truth")
    add("--lexicon", type=Path, metavar="FILE", help="kept by a frames or strokes model")
    add("--minutes", type=_number(float, 0.001, 1e6), metavar="N", help="the longest it may take")
    add("--seed", type=_number(int, 0, 2**32), default=0, metavar="N")
    add("--download", action="store_true", help="fetch PyTorch, if it is needed, without asking")
    add("--preset", choices=PRESET_NAMES, default="default", help="for frames and strokes")
    add = parser.add_argument_group("changes to a frames preset").add_argument
    add("--inputs", type=int, choices=(64, 161), help="without or with feature points")
    add("--labels", choices=("equal", "auto"), help="equal-length, or bootstrapped")
    add("--priors", choices=("weight", "divide"), help="how rare letters are made up for")
    add("--states", type=int, choices=(1, 2, 4), help="in each letter's duration model")
    add = parser.add_argument_group("changes to a strokes preset").add_argument
    add("--list-length", type=_number(int, 1, 1000), metavar="N",
        help="shorten each stroke's ranked list to N groups")
# fmt: on


def _experiment(parser: Parser) -> None:
    add = parser.add_argument
    add("truth", nargs="+", type=Path, metavar="TRUTH", help="the words to train on")
    add(
        "--engine",
        choices=("frames", "strokes"),
        default="frames",
        help="whose paper: Senior's, or that of Congedo et al.",
    )
    add("--validation", type=Path, metavar="TRUTH", help="default: some of the training words")
    add("--test", type=Path, metavar="TRUTH", required=True)
    add("--lexicon", type=Path, metavar="FILE", help="default: the words of all three sets")


def _export(parser: Parser) -> None:
    parser.add_argument("project", type=Path, metavar="FILE.hwr")
    parser.add_argument("--format", choices=FORMATS, required=True)
    parser.add_argument("--out", type=Path, metavar="DIR", required=True)
    parser.add_argument("--one-file", action="store_true", help="put all the pages in one file")
    _records(parser)


def _input(text: str) -> Path | str:
    return text if is_address(text) else Path(text)


def _separator(text: str) -> str:
    """Its name, or the character itself."""
    return next((name for name, mark in SEPARATORS.items() if text == mark), text)


def _number(kind: Callable[[str], float], least: float, most: float) -> Callable[[str], float]:
    def number(text: str) -> float:
        if not least <= (value := kind(text)) <= most:
            raise argparse.ArgumentTypeError(f"must be from {least:g} to {most:g}")
        return value

    return number


def _window_parser() -> Parser:
    commands = "".join(f"\n  {name:<12}{summary}" for name, summary in COMMANDS.items())
    parser = Parser(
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

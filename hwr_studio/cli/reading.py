"""The flags that say how to read."""

import sys
from argparse import Namespace

from hwr_studio.engines.trocr import checkpoints
from hwr_studio.errors import StudioError
from hwr_studio.jobs.reader import Reader


def reader_from(options: Namespace) -> Reader:
    model = options.model
    if model and checkpoints.is_checkpoint(model) and not checkpoints.find(model):
        if not options.download and not _agreed(checkpoints.download_question(model)):
            raise StudioError(f"{model}: it is not on this computer; --download would fetch it")
        checkpoints.download(model)
    return Reader(model, options.language, options.lexicon, options.reject, options.grammar)


def _agreed(question: str) -> bool:
    if not sys.stdin or not sys.stdin.isatty():
        return False
    print(f"{question} [y/N] ", end="", file=sys.stderr, flush=True)
    return sys.stdin.readline().strip().lower() in ("y", "yes")

"""The flags that say how to read."""

from argparse import Namespace

from hwr_studio.jobs.reader import Reader


def reader_from(options: Namespace) -> Reader:
    return Reader(options.model, options.language, options.lexicon, options.reject, options.grammar)

"""``hwr-studio recognise``."""

import sys
from argparse import ArgumentError, Namespace

from tqdm import tqdm

from hwr_studio.cli.batch import Batch, with_progress
from hwr_studio.cli.reading import reader_from
from hwr_studio.files import write_atomically
from hwr_studio.formats.writers import FORMATS, OutputNames
from hwr_studio.imaging.scans import scan_files, sources_in
from hwr_studio.jobs.progress import finish


def run(options: Namespace) -> int:
    batch, form = Batch(), FORMATS[options.format]
    sources = batch.expand(batch.expand(options.inputs, scan_files), sources_in)
    if options.out is None and options.format != "txt" and len(sources) > 1:
        raise ArgumentError(None, f"--format {options.format} needs --out for more than one page")
    recogniser = reader_from(options).load()
    options.unit = options.unit or "page"
    names = OutputNames(options.out) if options.out else None
    separator = ""
    for source in with_progress(sources, options.unit):
        with batch.attempt():
            target = names.claim(source, form.suffix) if names else None
            content = form.write(finish(recogniser.read_scan(source, options.unit)))
            if target:
                write_atomically(target, content)
            elif options.unit == "page":
                tqdm.write(separator + content.decode(), sys.stdout, end="")
                separator = "\n"
            else:  # one row for each image, even an empty one
                tqdm.write(content.decode().rstrip("\n"), sys.stdout)
    return batch.status

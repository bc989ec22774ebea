"""``hwr-studio export``."""

from argparse import ArgumentError, Namespace
from contextlib import closing

from hwr_studio.cli.batch import Batch, run_with_bar, with_progress
from hwr_studio.formats.writers import FORMATS, OutputNames
from hwr_studio.jobs.export import export_pages, for_export
from hwr_studio.jobs.progress import finish
from hwr_studio.project.store import Store


def run(options: Namespace) -> int:
    batch, form = Batch(), FORMATS[options.format]
    if options.one_file and not form.joins:
        raise ArgumentError(None, f"--format {options.format} holds one page in each file")
    with closing(Store(options.project)) as store:
        names = OutputNames(options.out, (link.path for link in store.scans.values()))
        if options.one_file:
            target = names.claim(options.project.stem, form.suffix)
            run_with_bar(export_pages([store.page(i) for i in store.order], form, target))
            return 0
        for page_id in with_progress(list(store.order), "page"):
            with batch.attempt():
                page = for_export(store.page(page_id), form)
                finish(export_pages([page], form, names.claim(page.source.stem, form.suffix)))
    return batch.status

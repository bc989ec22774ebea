"""``hwr-studio export``."""

from argparse import Namespace
from contextlib import closing

from hwr_studio.cli.batch import Batch, with_progress
from hwr_studio.formats.writers import FORMATS, OutputNames
from hwr_studio.jobs.export import export_page
from hwr_studio.jobs.progress import finish
from hwr_studio.project.store import Store


def run(options: Namespace) -> int:
    batch, form, names = Batch(), FORMATS[options.format], OutputNames(options.out)
    with closing(Store(options.project)) as store:
        for page_id in with_progress(list(store.order), "page"):
            with batch.attempt():
                page = store.page(page_id)
                finish(export_page(page, form, names.claim(page.source, form.suffix)))
    return batch.status

from dataclasses import replace

import numpy as np
import pytest

from hwr_studio import api
from hwr_studio.bundled import SAMPLE_PAGES
from hwr_studio.document.page import Page, Source
from hwr_studio.errors import StudioError
from hwr_studio.imaging.scans import load_grey
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.reading.templating import draft_of
from hwr_studio.templates.file import read_template, write_template
from hwr_studio.templates.fitting import fittings
from hwr_studio.templates.making import printed_on, sample_of, template_of
from tests.pages import LETTER
from tests.registers import form_page


@pytest.fixture(scope="module")
def draft():
    pages = api.load(SAMPLE_PAGES / "cheque")
    template = read_template(SAMPLE_PAGES / "cheque" / "cheque.hwrt")
    (drawn,) = fittings(load_grey(pages[0].source), pages[0], template)
    return finish(
        draft_of(replace(drawn, fit=None), [Page(Source(LETTER.with_stem("gone"))), *pages[1:]])
    )


@pytest.mark.parametrize("others", [0, 2, 3])
def test_a_template_keeps_the_print_and_none_of_the_handwriting(draft, others):
    sample = draft.sample
    printed = printed_on(sample, draft.witnesses[:others])
    assert len(draft.witnesses) == 3
    assert printed[sample.marks & ~sample.written].mean() > 0.85
    for region in sample.regions[:3]:
        left, top, right, bottom = region.box
        above_its_rule = np.s_[top + 15 : bottom - 32, left + 10 : right - 10]
        assert sample.marks[above_its_rule].sum() > 500 and not printed[above_its_rule].any()


def test_a_page_with_no_fields_or_no_print_is_refused_with_the_cause():
    blank = np.full((800, 1000), 250, np.uint8)
    with pytest.raises(StudioError, match="Set this page up first"):
        sample_of(blank, Page(Source(LETTER)))
    sample = sample_of(blank, form_page(Name=""))
    with pytest.raises(StudioError, match="too little print"):
        template_of("a", sample, printed_on(sample), frozenset())


def test_rows_that_the_template_leaves_free_are_found_on_the_page(tmp_path):
    template = read_template(SAMPLE_PAGES / "register" / "register.hwrt")
    (region,) = template.regions
    table = region.table
    table = replace(
        table, crossings=(*table.crossings[:2], table.crossings[-1]), cells=table.cells[:12]
    )
    free = replace(template, regions=(replace(region, table=table),), free_rows={region.id})
    write_template(tmp_path / "a.hwrt", free)
    page = api.recognise(api.load(SAMPLE_PAGES / "register")[1], template=tmp_path / "a.hwrt")
    assert page.regions[0].table.shape in ((12, 6), (13, 6))  # of 13
    assert page.text.startswith("No.\nDate\nName\n") and "Jane Walker" in page.text

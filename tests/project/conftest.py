import shutil

import pytest

from hwr_studio.document.page import Page, Source
from hwr_studio.project.project import Project
from hwr_studio.project.scan_links import ScanLink
from hwr_studio.project.store import Store
from tests.pages import SHEET, proposed_page


@pytest.fixture
def project(tmp_path):
    """Two pages of text, in a folder with their scan."""
    (tmp_path / "box").mkdir()
    scan = shutil.copy(SHEET, tmp_path / "box" / "scan.tif")
    project = Project(Store(tmp_path / "box" / "work #1%.hwr", edit=True))
    sources = [Source(scan, number, 2) for number in range(2)]
    first, second = project.add_pages([(ScanLink.to(scan), list(map(Page, sources)))])
    pages = {
        first: proposed_page("Herr Müller of the mill", "100% of Straße", source=sources[0]),
        second: proposed_page("the Miller|Muller and MULLER'S son", source=sources[1]),
    }
    project.edit("Recognise", pages)
    yield project
    project.store.close()

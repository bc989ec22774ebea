import shutil
from dataclasses import replace

import pytest
from lxml import etree

from hwr_studio.document import edits
from hwr_studio.document.framing import turned
from hwr_studio.document.page import Page, Place, Source
from hwr_studio.errors import FileError
from hwr_studio.formats.page_xml import write_page
from hwr_studio.jobs.truth import read_truth
from tests.pages import LETTER, proposed_page

AWKWARD = proposed_page('<b>&amp; ]]> "é"|e', "𝔞 =1+1")


@pytest.fixture
def page(tmp_path):
    return replace(AWKWARD, source=Source(shutil.copy(LETTER, tmp_path / "1 & scan.jpg")))


@pytest.mark.parametrize("turns", range(4))
def test_page_xml_brings_back_text_boxes_and_order(page, tmp_path, turns):
    page = edits.move_line(turned(page, turns), 1, 0)
    (tmp_path / "a.xml").write_bytes(write_page(page))
    read = read_truth(tmp_path / "a.xml")[0].page
    assert (read.source, read.turns, read.width) == (page.source, turns, page.width)
    assert [(p, w.box, w.text) for p, w in read.words()] == [
        (p, w.box, w.text) for p, w in page.words()
    ]


def test_page_xml_passes_the_schema(data, page):
    schema = etree.XMLSchema(file=data / "formats" / "xsd" / "page-2019-07-15.xsd")
    odd = edits.type_text(turned(page, 3), Place(0, 0), "\ufffe")
    sloping = replace(page, lines=(replace(page.lines[0], base_line=((-4, 70), (300, 75))),))
    for variant in (page, odd, sloping, Page(Source(LETTER, 1, 3), 10, 10)):
        schema.assertValid(etree.fromstring(write_page(variant)))


def test_other_tools_files_give_lines_of_text(data):
    for path in (data / "formats" / "samples").rglob("*.xml"):
        if "prima" not in path.parent.name:  # those hold regions, and some of them no lines
            assert len(read_truth(path)[0].page.text) > 20, path.name


def test_an_entity_is_never_read_from_another_file(page, tmp_path):
    (tmp_path / "other.txt").write_text("private")
    doctype = f'?><!DOCTYPE x [<!ENTITY e SYSTEM "{(tmp_path / "other.txt").as_uri()}">]>'
    xml = write_page(page).replace(b"?>", doctype.encode(), 1).replace(b"=1+1", b"&e;")
    (tmp_path / "a.xml").write_bytes(xml)
    assert "private" not in read_truth(tmp_path / "a.xml")[0].page.text


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.xml", "<PcGts>", "not well-formed"),
        ("a.xml", "<html/>", "neither PAGE nor ALTO"),
        (
            "a.xml",
            "<PcGts><Page imageFilename='gone.png'/></PcGts>",
            "'gone.png' is not in the same folder",
        ),
        ("a.tsv", "one.png\tone\n", "no header row"),
        ("a.tsv", "file\ttext\n\none.png one\n", "line 3"),
    ],
)
def test_bad_truth_is_named_with_the_cause(tmp_path, name, content, cause):
    (tmp_path / name).write_text(content)
    with pytest.raises(FileError, match=f"{name}: .*{cause}"):
        read_truth(tmp_path / name)

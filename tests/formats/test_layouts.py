import shutil
from dataclasses import replace

import pytest
from lxml import etree
from PIL import Image

from hwr_studio import api
from hwr_studio.document import edits
from hwr_studio.document.framing import turned, with_corners
from hwr_studio.document.geometry import Box, Corners
from hwr_studio.document.page import Page, Place, Source, Status
from hwr_studio.errors import FileError
from hwr_studio.formats.alto import write_alto
from hwr_studio.formats.layouts import read_layout
from hwr_studio.formats.page_xml import write_page
from hwr_studio.jobs.sources.truth import read_truth, truth_files
from tests.pages import LETTER, proposed_page, truth_of

WRITERS = {"page": write_page, "alto": write_alto}
AWKWARD = proposed_page('<b>&amp; ]]> "é"|e', "𝔞 =1+1")


@pytest.fixture
def page(tmp_path):
    Image.new("L", (1000, 800), 255).save(tmp_path / "1 & scan.png")
    page = edits.confirm(edits.type_text(AWKWARD, Place(0, 0), "<i>"), [Place(0, 0), Place(0, 1)])
    return replace(
        edits.type_text(page, Place(1, 0), "𝔟"), source=Source(tmp_path / "1 & scan.png")
    )


def facts(page):
    return [(p, w.box, w.text, w.status, w.rivals) for p, w in page.words()]


@pytest.mark.parametrize("form", WRITERS)
@pytest.mark.parametrize("turns", range(4))
def test_an_export_brings_back_text_boxes_order_and_status(page, tmp_path, form, turns):
    page = edits.move_line(turned(page, turns), 1, 0)
    (read,) = api.load(*api.export([page], form, tmp_path / "far" / "away" / "out"))
    assert (read.source.path.resolve(), read.turns, read.width) == (
        page.source.path,
        turns,
        page.width,
    )
    assert facts(read) == facts(page)
    assert {word.status for _, word in read.words()} == set(Status)


@pytest.mark.parametrize("form", WRITERS)
def test_a_sheet_that_was_cut_out_is_exported_in_the_pixels_of_its_photo(page, tmp_path, form):
    cut = with_corners(page, Corners(((5, 10), (905, 10), (905, 710), (5, 710)), (1000, 800)))
    assert cut.word(Place(0, 0)).box == page.word(Place(0, 0)).box.moved(-5, -10)
    assert facts(api.load(*api.export([cut], form, tmp_path))[0]) == facts(page)


@pytest.mark.parametrize("form", WRITERS)
def test_exports_pass_the_schemas(data, schemas, page, tmp_path, form):
    odd = edits.type_text(turned(page, 3), Place(0, 0), "\ufffe")
    sloping = replace(page, lines=(replace(page.lines[0], base_line=((-4, 70), (300, 75))),))
    others = [read_layout(path)[0] for path in (data / "formats" / "samples").rglob("*.xml")]
    for variant in (page, odd, sloping, Page(Source(LETTER, 1, 3), 10, 10), *others):
        schemas[form].assertValid(etree.fromstring(WRITERS[form](variant, tmp_path)))


def test_other_tools_files_give_their_text_and_are_read_again_in_their_boxes(data, run, tmp_path):
    for path in (data / "formats" / "samples").rglob("*.xml"):
        (given,) = read_layout(path)
        assert len(given.text) > 20, path.name
        assert (
            run("recognise", path, "--keep-layout", "--format", "page", "--out", tmp_path)[0] == 0
        )
        (read,) = read_layout(tmp_path / path.name)
        for old, new in zip(given.lines, read.lines, strict=True):
            outline = Box.through(old.outline or old.box.corner_pixels)
            assert Box.through(new.outline) == outline.within(given.width, given.height)
            assert len(old.words) == 1 or [w.box for w in new.words] == [w.box for w in old.words]


@pytest.mark.parametrize("scans", [".", "images"])
def test_another_tools_truth_in_a_page_folder_is_not_written_over(tmp_path, scans):
    for name in ("page", scans):
        (tmp_path / name).mkdir(exist_ok=True)
    Image.new("L", (90, 90), 255).save(tmp_path / scans / "a.png")
    (tmp_path / "page" / "a.xml").write_text("<PcGts/>")
    written = api.export(api.load(tmp_path / scans / "a.png"), "page", tmp_path / "page")
    assert written == [tmp_path / "page" / "a_2.xml"]
    assert (tmp_path / "page" / "a.xml").read_text() == "<PcGts/>"


def test_a_kept_layout_is_read_afresh_and_never_written_over_its_file(run, tmp_path):
    truth = truth_of(LETTER)
    shutil.copy(LETTER, tmp_path)
    (tmp_path / "a.xml").write_bytes(given := write_page(truth).replace(b"kitchen", b"wrong"))
    assert (
        run(
            "recognise", tmp_path / "a.xml", "--keep-layout", "--format", "alto", "--out", tmp_path
        )[0]
        == 0
    )
    (read,) = read_layout(tmp_path / "a_2.xml")
    assert "the kitchen shelf" in read.text and (tmp_path / "a.xml").read_bytes() == given
    assert [word.box for _, word in read.words()] == [word.box for _, word in truth.words()]


@pytest.mark.parametrize(
    ("xml", "scan", "named"),
    [
        ("a.xml", "SCAN.PNG", "scan.png"),
        ("page/a.xml", "scan.png", "scan.png"),
        ("alto/a.xml", "images/scan.png", r"C:\elsewhere\scan.tif"),
        ("a.xml", "a.png", ""),
    ],
)
def test_a_scan_is_found_in_another_case_or_folder_and_at_another_size(tmp_path, xml, scan, named):
    for name in (xml, scan):
        (tmp_path / name).parent.mkdir(exist_ok=True)
    Image.new("L", (500, 400)).save(tmp_path / scan)
    (tmp_path / "mets.xml").write_text("<mets:mets xmlns:mets='m'/>")
    (tmp_path / xml).write_bytes(write_page(AWKWARD).replace(b"page.png", named.encode()))
    (truth,) = read_truth(*truth_files(tmp_path))
    assert truth.page.source.path.samefile(tmp_path / scan)
    assert truth.page.word(Place(1, 0)).box == Box(10, 60, 20, 90)


def test_nested_order_foreign_elements_and_lines_with_a_base_line_alone(page, tmp_path):
    def region(name, line):
        text = f"<TextEquiv><Unicode>{name} <!-- note -->text</Unicode></TextEquiv>"
        return f"<TextRegion id='{name}'><x:y xmlns:x='x'/><TextLine>{line}{text}</TextLine></TextRegion>"

    order = "<OrderedGroupIndexed index='1'><RegionRefIndexed index='0' regionRef='a'/></OrderedGroupIndexed>"
    (tmp_path / "1 & scan.xml").write_text(
        f"<PcGts><Page><ReadingOrder><OrderedGroup>{order}<RegionRefIndexed index='0' regionRef='b'/>"
        "</OrderedGroup></ReadingOrder>"
        + region("a", "<Baseline points='10,100 400,104'/>")
        + region("b", "<Coords points='1,2 50.4,30'/><Word><Coords points='1,2 9,9'/></Word>")
        + "</Page></PcGts>",
        "utf-16",
    )
    (read,) = read_layout(tmp_path / "1 & scan.xml")
    assert read.text == "b text\na text\n" and read.lines[1].box.contains(200, 85)


def test_an_entity_is_never_read_from_another_file(page, tmp_path):
    (tmp_path / "other.txt").write_text("private")
    doctype = f'?><!DOCTYPE x [<!ENTITY e SYSTEM "{(tmp_path / "other.txt").as_uri()}">]>'
    xml = write_page(page).replace(b"?>", doctype.encode(), 1).replace(b"=1+1", b"&e;")
    (tmp_path / "a.xml").write_bytes(xml)
    with pytest.raises(FileError, match="uses the entity &e;"):
        read_truth(tmp_path / "a.xml")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("<PcGts>", "not XML"),
        ("<html/>", "neither PAGE nor ALTO"),
        ("<PcGts><Page imageFilename='gone.png'/></PcGts>", "'gone.png' is neither in its folder"),
        (
            "<PcGts><Page imageFilename='1 &amp; scan.png' imageWidth='9' imageHeight='90'/></PcGts>",
            "9 × 90",
        ),
        ("<alto/>", "it has no Page element"),
    ],
)
def test_a_bad_file_is_named_with_the_cause(page, tmp_path, content, cause):
    (tmp_path / "a.xml").write_text(content)
    with pytest.raises(FileError, match=rf"a\.xml: .*{cause}"):
        read_truth(tmp_path / "a.xml")


def test_truth_beside_a_scan_is_never_written_over(run, page, tmp_path):
    (truth,) = api.export([page], "page", tmp_path)
    before = truth.read_bytes()
    for _ in range(2):
        assert run("recognise", tmp_path, "--format", "alto", "--out", tmp_path)[0] == 0
    assert (truth.read_bytes(), len(list(tmp_path.glob("*.xml")))) == (before, 2)
    assert run("recognise", tmp_path, "--format", "pdf", "--out", tmp_path)[0] == 2


def test_another_volumes_scan_is_not_taken_for_a_missing_one(tmp_path):
    for volume in ("one", "two"):
        (tmp_path / volume).mkdir()
    Image.new("L", (1000, 800)).save(tmp_path / "two" / "page.png")
    (tmp_path / "one" / "page.xml").write_bytes(write_page(AWKWARD))
    with pytest.raises(FileError, match="is neither"):
        read_layout(tmp_path / "one" / "page.xml")

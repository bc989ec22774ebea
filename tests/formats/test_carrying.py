"""Regions, and all that we do not understand, go through PAGE and ALTO."""

from collections import Counter
from dataclasses import replace

import pytest
from lxml import etree
from PIL import Image

from hwr_studio import api
from hwr_studio.document import edits
from hwr_studio.document.framing import turned
from hwr_studio.document.geometry import Box
from hwr_studio.document.outlines import crosses_itself
from hwr_studio.document.page import Kind, Place, Region
from hwr_studio.document.tables import Cell
from hwr_studio.errors import FileError
from hwr_studio.formats.alto import write_alto
from hwr_studio.formats.layouts import read_layout
from hwr_studio.formats.page_xml import write_page
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.sources.opening import open_paths
from tests.laid_out import full_page
from tests.registers import form_page, rows_of

WRITERS = {"page": write_page, "alto": write_alto}


def coords(left, top, right, bottom):
    return f"<Coords points='{left},{top} {right},{top} {right},{bottom} {left},{bottom}'/>"


def text(words):
    return f"<TextEquiv><Unicode>{words}</Unicode></TextEquiv>"


def line(name, top, words, left=20):
    return (
        f"<TextLine id='{name}'>{coords(left, top, left + 150, top + 30)}{text(words)}</TextLine>"
    )


def page_file(scan, body, size=(1000, 800)):
    path = scan.path.with_suffix(".xml")
    path.write_text(
        "<PcGts xmlns='http://schema.primaresearch.org/PAGE/gts/pagecontent/2013-07-15'><Metadata><Creator>them</Creator>"
        "<Created>2020-01-01T00:00:00</Created><LastChange>2021-01-01T00:00:00</LastChange><Theirs docId='77'/></Metadata>"
        f"<Page imageFilename='scan.png' imageWidth='{size[0]}' imageHeight='{size[1]}'>{body}</Page></PcGts>"
    )
    return path


def layout(page):
    def cells(table):
        return table and (
            [(c[:4], table.outline_of(c)) for c in table.cells],
            table.columns,
            table.header_rows,
        )

    regions = [(r.id, r.kind, r.outline, r.left_out, r.field, cells(r.table)) for r in page.regions]
    return regions, [
        (li.home, li.text, li.words[0].axes and li.words[0].axes.angle % 360) for li in page.lines
    ]


def one_of_everything(scan):
    page, form = full_page(scan), form_page(Payee="A. <Smith>")
    kinds = [
        Region(f"k{n}", Box(20 * n, 720, 20 * n + 15, 750).corner_pixels, k)
        for n, k in enumerate(Kind)
    ]
    lines = (*page.lines, *form.lines)
    return replace(page, regions=(*page.regions, *kinds[::-1], *form.regions), lines=lines)


@pytest.mark.parametrize("form", WRITERS)
@pytest.mark.parametrize("turns", [0, 1])
def test_regions_tables_fields_and_angled_lines_come_back(scan, tmp_path, form, turns):
    page = one_of_everything(scan)
    if turns:  # it was scanned on its side
        Image.new("L", (800, 1000), 255).save(scan.path)
        page = replace(page, turns=1)
    (read,) = api.load(*api.export([page], form, tmp_path / "out"))
    assert layout(read) == layout(page)
    for (_, old), (_, new) in zip(page.words(), read.words(), strict=True):
        assert old.box.overlap(new.box) > 0.9
    (again,) = api.load(*api.export([read], form, tmp_path / "again"))
    assert layout(again) == layout(page)


@pytest.mark.parametrize("form", WRITERS)
def test_such_a_page_is_valid_and_stays_so(schemas, scan, tmp_path, form):
    page = one_of_everything(scan)
    odd = tuple(
        replace(r, id=f"{n} odd") if r.id.startswith("k") else r for n, r in enumerate(page.regions)
    )
    page, sizes = replace(page, regions=(*odd, Region("l1", odd[0].outline))), []
    for _ in range(3):
        (path,) = api.export([page], form, tmp_path / "out")
        schemas[form].assertValid(tree := etree.parse(path))
        sizes.append(sum(1 for _ in tree.iter()))
        (page,) = api.load(path)
    assert len(set(sizes)) == 1


def facts_of(root):
    """Every attribute and text, by the nearest id around it."""
    found = Counter()
    for element in root.iter(etree.Element):
        tag = etree.QName(element).localname
        owner = next(
            (
                name
                for e in (element, *element.iterancestors())
                if (name := e.get("id") or e.get("ID")) and etree.QName(e).localname != "String"
            ),
            "",
        )
        if points := element.findall("{*}Point"):
            element.set("points", " ".join(f"{p.get('x')},{p.get('y')}" for p in points))
        for name, value in (*element.items(), ("", (element.text or "").strip())):
            if value and tag != "Point" and "schemaLocation" not in name:
                found[owner, tag, name, value] += 1
    return found


def test_every_sample_comes_back_with_nothing_lost(data, schemas, tmp_path):
    for path in (data / "formats" / "samples").rglob("*.xml"):
        form = path.parent.name[:4]
        (page,) = read_layout(path)
        written = etree.fromstring(WRITERS[form](page))
        schemas[form].assertValid(written)
        values = {value for *_, value in facts_of(written)}
        for owner, tag, name, value in facts_of(etree.parse(path).getroot()) - facts_of(written):
            moved = tag in ("TranskribusMetadata", "LastChange", "FrameRegion")
            moved |= name in ("primaryScript", "textColour", "bgColour")
            assert moved and any(value in each for each in values), (
                path.name,
                owner,
                tag,
                name,
                value,
            )
        other = "alto" if form == "page" else "page"
        (crossed,) = api.load(*api.export([page], other, tmp_path))
        assert layout(crossed) == layout(page), path.name
        for old, new in zip(page.lines, crossed.lines, strict=True):
            assert not old.carried or (new.carried.id, new.outline) == (old.carried.id, old.outline)


WORDS = (
    f"<TextRegion id='a' custom='readingOrder {{index:0;}} structure {{type:footer;}}' theirs='1'>{coords(10, 10, 400, 100)}"
    f"<TextLine id='x' custom='person {{offset:4; length:3;}} sic {{offset:0; length:3;}}'>{coords(20, 20, 300, 60)}"
    f"<Word id='w1'>{coords(20, 20, 100, 60)}<Glyph id='g1'>{coords(20, 20, 40, 60)}{text('o')}</Glyph>{text('old')}</Word>"
    f"<Word id='w2' language='French'>{coords(120, 20, 300, 60)}<Glyph id='g2'>{coords(120, 20, 140, 60)}{text('A')}</Glyph>{text('Ann')}</Word>"
    f"{text('old Ann')}</TextLine></TextRegion>"
    f"<MusicRegion id='b' bgColour='red'>{coords(10, 200, 400, 300)}<TextRegion id='c'>{coords(20, 210, 300, 290)}{line('y', 220, 'la la')}</TextRegion></MusicRegion>"
    "<Relations><Relation type='link'><RegionRef regionRef='a'/><RegionRef regionRef='b'/></Relation></Relations>"
)


def test_what_was_carried_follows_a_persons_edits(scan):
    (page,) = read_layout(page_file(scan, WORDS))
    root = etree.fromstring(write_page(page))
    assert root.find(".//{*}MusicRegion[@bgColour='red']/{*}TextRegion").get("id") == "c"
    assert root.find(".//{*}Relation/{*}TargetRegionRef").get("regionRef") == "b"
    kept = {a.get("name"): a.get("value") for a in root.iter("{*}UserAttribute")}
    assert kept == {"Theirs/@docId": "77", "@theirs": "1"}

    page = edits.type_text(page, Place(0, 0), "older")
    first, _, last = page.regions
    root = etree.fromstring(
        write_page(replace(page, regions=(last, replace(first, kind=Kind.HEADING))))
    )
    assert [glyph.get("id") for glyph in root.iter("{*}Glyph")] == ["g2"]
    assert root.find(".//*[@id='w2']").get("language") == "French"
    assert (
        root.find(".//*[@id='x']").get("custom")
        == "person {offset:6; length:3;} sic {offset:0; length:3;}"
    )
    assert (
        root.find(".//*[@id='a']").get("custom")
        == "readingOrder {index:1;} structure {type:heading;}"
    )
    assert root.find(".//{*}Relations") is None


def test_what_is_carried_is_scaled_with_its_scan(scan):
    (page,) = read_layout(page_file(scan, WORDS, size=(2000, 1600)))
    glyph = etree.fromstring(write_page(page)).find(".//{*}Glyph/{*}Coords")
    assert glyph.get("points") == "10,10 20,10 20,30 10,30"


def test_altos_margins_order_hyphens_and_styles_come_back(scan, tmp_path):
    def block(name, top, content, more="", hyphen=""):
        place = f"HPOS='20' VPOS='{top}' WIDTH='200' HEIGHT='40'"
        return f"<TextBlock ID='{name}' {place} {more}><TextLine {place}><String {place} STYLEREFS='s' CONTENT='{content}'/>{hyphen}</TextLine></TextBlock>"

    blocks = block("b", 300, "ken", "theirs='1'") + block(
        "a", 100, "bro", "IDNEXT='b'", "<HYP CONTENT='¬'/>"
    )
    (tmp_path / "scan.xml").write_text(
        "<alto><Styles><TextStyle ID='s' FONTSIZE='9'/></Styles><Layout><Page ID='p' WIDTH='1000' HEIGHT='800'>"
        f"<LeftMargin>{block('n', 500, 'aside')}</LeftMargin><PrintSpace>{blocks}</PrintSpace></Page></Layout></alto>",
        "utf-8",
    )
    (page,) = read_layout(tmp_path / "scan.xml")
    assert [(r.id, r.kind) for r in page.regions] == [
        ("n", Kind.MARGIN_NOTE),
        ("a", Kind.BODY),
        ("b", Kind.BODY),
    ]
    assert page.text == "aside\nbro-\nken\n"
    root = etree.fromstring(write_alto(page))
    assert root.find(".//{*}LeftMargin//{*}String").get("STYLEREFS") == "s"
    hyphen = root.find(".//{*}HYP")
    assert (hyphen.getprevious().get("CONTENT"), hyphen.get("CONTENT")) == ("bro", "¬")
    assert root.find(".//{*}OtherTag[@LABEL='b']/{*}XmlData/*").get("theirs") == "1"


def table_cell(row, column, words, more=""):
    left, top = 100 + 200 * column, 100 + 100 * row
    name, right = f"c{row}{column}", left + (400 if "colSpan" in more else 200)
    return f"<TableCell id='{name}' row='{row}' col='{column}' leftBorderVisible='true' {more}>{coords(left, top, right, top + 100)}{line(name + 'l', top + 9, words, left + 9)}<CornerPts>0 1 2 3</CornerPts></TableCell>"


def test_transkribus_cells_come_in_as_a_table(scan):
    head = table_cell(0, 0, "Born", "colSpan='2' custom='structure {type:heading;}'")
    cells = table_cell(1, 1, "May") + head + table_cell(1, 0, "3") + table_cell(2, 1, "June")
    (page,) = read_layout(
        page_file(scan, f"<TableRegion id='t'>{coords(100, 100, 500, 400)}{cells}</TableRegion>")
    )
    table = page.regions[0].table
    assert (rows_of(page), table.header_rows, table.cells[0][:4]) == (
        ["Born", "3,May", ",June"],
        1,
        (0, 0, 1, 2),
    )
    assert table.outline_of(Cell(2, 0)) == ((100, 300), (300, 300), (300, 400), (100, 400))
    cell = etree.fromstring(write_page(page)).find(".//{*}TableRegion/{*}TextRegion[@id='c11']")
    assert cell.find("{*}Roles/{*}TableCellRole").get("columnIndex") == "1"
    assert [a.get("value") for a in cell.iter("{*}UserAttribute")] == ["true", "0 1 2 3"]


def test_a_table_over_the_limit_is_refused_by_name_and_a_senseless_one_keeps_its_text(scan):
    with pytest.raises(
        FileError, match=r"the table big: its 501 rows .* limit of 500 rows and 100 columns"
    ):
        read_layout(
            page_file(scan, f"<TableRegion id='big'>{table_cell(500, 0, 'a')}</TableRegion>")
        )
    told = []
    (page,) = read_layout(
        page_file(scan, f"<TableRegion id='t'>{table_cell(-1, 0, 'a')}</TableRegion>"), told.append
    )
    assert page.text == "a\n" and "the cells of table t are kept as regions" in str(told[0])


def test_bad_outlines_are_mended_or_refused_by_name_and_the_rest_is_kept(scan):
    path = page_file(
        scan,
        f"<TextRegion id='bow'><Coords points='10,10 300,100 300,10 10,100'/>{line('l1', 20, 'one')}</TextRegion>"
        f"<TextRegion id='bare'><Coords points=''/>{line('l2', 120, 'two')}<TextLine id='lost'/></TextRegion>"
        f"<TextRegion id='good'>{coords(10, 200, 300, 300)}<TextLine id='odd'><Coords points='nan,3'/>{text('three')}</TextLine></TextRegion>"
        f"<ImageRegion id='away'>{coords(2000, 10, 2300, 100)}</ImageRegion>"
        f"<TextRegion id='good'>{coords(-50, 700, 300, 900)}{line('low', 850, 'four')}</TextRegion>",
    )
    opened = finish(open_paths([path]))
    ((page,),) = (pages.values() for pages in opened.scans.values())
    assert page.text == "one\ntwo\nthree\nfour\n" and len({r.id for r in page.regions}) == 4
    assert [error.cause for error in opened.errors] == [
        "region bow is mended: its outline crosses itself",
        "line lost is left out: its outline is empty",
        "region bare is drawn around its lines: its outline is empty",
        "line odd is put in its region's box: its outline is empty",
        "region away is left out: its outline lies off the page",
        "line low is moved to the page's edge: its outline lies off the page",
    ]
    for region in turned(page, 2).regions:
        assert not crosses_itself(region.outline) and region.box == region.box.within(1000, 800)


def test_another_tools_truth_is_still_guarded_once_it_has_been_through_us(scan, tmp_path):
    (page,) = read_layout(path := page_file(scan, WORDS))
    path.write_bytes(write_page(page))
    assert api.export(api.load(scan.path), "page", tmp_path) == [tmp_path / "scan_2.xml"]

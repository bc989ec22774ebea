import zipfile
from dataclasses import replace
from pathlib import Path

from hwr_studio import api
from hwr_studio.document.page import Source
from hwr_studio.formats.page_xml import write_page
from hwr_studio.imaging.scans import load_page
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.sources.opening import open_paths
from tests.archives import png, tree, zipped
from tests.pages import proposed_page

SCAN = png(size=(1000, 800))


def text_of(name):
    return write_page(proposed_page(f"page {name}", source=Source(Path(f"{name}.png"))))


def mets(groups, divisions, area=False):
    files = "".join(
        f'<m:fileGrp USE="{use}">'
        + "".join(
            f'<m:file ID="{use}{n}"><m:FLocat x:href="{href.format(n)}"/></m:file>' for n in "ab"
        )
        + "</m:fileGrp>"
        for use, href in groups.items()
    )
    pointer = '<m:fptr><m:area FILEID="{}"/></m:fptr>' if area else '<m:fptr FILEID="{}"/>'
    pages = "".join(
        f"<m:div {facts}>{''.join(pointer.format(use + n) for use in groups)}</m:div>"
        for n, facts in divisions.items()
    )
    return (
        '<m:mets xmlns:m="http://www.loc.gov/METS/" xmlns:x="http://www.w3.org/1999/xlink">'
        f"<m:fileSec>{files}</m:fileSec><m:structMap><m:div>{pages}</m:div></m:structMap></m:mets>"
    ).encode()


ORDER = {"a": 'ORDER="10" ORDERLABEL="1v"', "b": 'ORDER="9" ORDERLABEL="1r"'}
TRANSKRIBUS = {
    "77/Letters/mets.xml": mets({"IMG": "{}.png", "PAGEXML": "page/{}.xml"}, ORDER, area=True),
    "77/Letters/metadata.xml": b"<trpDocMetadata/>",
    **{f"77/Letters/{n}.png": SCAN for n in "ab"},
    **{f"77/Letters/page/{n}.xml": text_of(n) for n in "ab"},
}
ESCRIPTORIUM = {
    "METS.xml": mets({"image": "{}.png", "manual": "{}.xml"}, dict(reversed(ORDER.items()))),
    **{f"{n}.png": SCAN for n in "ab"},
    **{f"{n}.xml": text_of(n) for n in "ab"},
}
EXPECTED = [("1r", "page b\n"), ("1v", "page a\n")]


def opened(path):
    found = finish(open_paths([path]))
    return [p for pages in found.scans.values() for p in pages.values()], list(
        map(str, found.errors)
    )


def seen(pages):
    return [(page.source.label, page.text) for page in pages]


def test_exports_open_with_order_labels_and_text_and_go_back_so(tmp_path):
    for name, files in (("t", TRANSKRIBUS), ("e", ESCRIPTORIUM)):
        pages, errors = opened(zipped(tmp_path / f"{name}.zip", files))
        assert (seen(pages), errors) == (EXPECTED, [])
        pages = [replace(page, source=replace(page.source, rights="<CC0>")) for page in pages]
        (back,) = api.export(pages, "zip", tmp_path, name=name)
        assert back.name == f"{name}_2.zip"  # and not the input
        with zipfile.ZipFile(back) as archive:
            assert archive.read("a.png") == SCAN and "page/a.xml" in archive.namelist()
        again, errors = opened(back)
        assert (seen(again), errors, again[0].source.rights) == (EXPECTED, [], "<CC0>")


def test_scans_of_one_name_stay_apart_in_the_zip(tmp_path):
    pages = api.load(tree(tmp_path / "in", {"x/1.png": png(1), "y/1.png": png(2)}))
    again = api.load(*api.export(pages, "zip", tmp_path))
    assert [load_page(page)[0, 0] for page in again] == [1, 2]


def test_a_librarys_mets_gives_the_master_and_names_what_is_missing(tmp_path):
    listing = mets({"THUMBS": "t/{}.png", "MASTER": "file://m/{}%201.png"}, ORDER)
    root = tree(tmp_path, {"book.xml": listing, "t/b.png": png(), "m/b 1.png": SCAN})
    (page,), (error,) = opened(root / "book.xml")
    assert page.source.path.name == "b 1.png" and "page 2" in error


def test_damaged_text_or_mets_loses_no_scan(tmp_path):
    pages, (error,) = opened(zipped(tmp_path / "a.zip", ESCRIPTORIUM | {"a.xml": b"<PcGts"}))
    assert seen(pages) == [EXPECTED[0], ("1v", "")] and "a.xml" in error
    pages, (error,) = opened(zipped(tmp_path / "b.zip", ESCRIPTORIUM | {"METS.xml": b"<mets >"}))
    assert [page.text for page in pages] == ["page a\n", "page b\n"] and "METS.xml" in error


def test_a_folder_of_scans_is_read_by_name_as_ever_and_its_mets_in_order(tmp_path):
    root = tree(tmp_path, ESCRIPTORIUM)
    assert [page.source.stem for page in api.load(root)] == ["a", "b"]
    assert [page.source.stem for page in api.load(root / "METS.xml")] == ["b", "a"]


def test_scans_on_the_web_are_fetched_when_needed(server, tmp_path):
    listing = mets({"DEFAULT": server.address + "/v2/{}/full/100,/0/default.jpg"}, ORDER)
    first, _ = api.load(tree(tmp_path, {"mets.xml": listing}), fetch_to=tmp_path)
    assert load_page(first).shape == (50, 100) and [p[:5] for p in server.pictures] == ["/v2/b"]

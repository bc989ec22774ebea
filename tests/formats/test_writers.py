import csv
import json
import sys
from dataclasses import replace
from types import SimpleNamespace

import pypdf
import pypdfium2
import pytest
from lxml import html
from PIL import Image

from hwr_studio import api
from hwr_studio.document import edits
from hwr_studio.document.page import Place, Source
from hwr_studio.formats.writers import FORMATS, Format
from hwr_studio.jobs.sources.truth import read_truth
from tests.archives import png, tree
from tests.pages import LETTER, proposed_page, truth_of

ROWS = "Où <b>est</b> l'été|x (ça) &amp;", "=1+1 @cmd -x Жук 𝔞 a\\b"
TEXT = "Où <b>est</b> l'été (ça) &amp;\n=1+1 @cmd -x Жук 𝔞 a\\b\n"


@pytest.fixture
def page(tmp_path):
    Image.new("L", (1000, 800), 240).save(tmp_path / "=scan é.png")
    return edits.confirm(
        proposed_page(*ROWS, source=Source(tmp_path / "=scan é.png")), [Place(0, 0)]
    )


def extracted(path):
    """Each page's lines, by each of two extractors."""
    by_pdfium = [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(path)]
    by_pypdf = [page.extract_text() for page in pypdf.PdfReader(path, strict=True).pages]
    return [
        [[row.split() for row in text.splitlines()] for text in each]
        for each in (by_pdfium, by_pypdf)
    ]


def test_two_extractors_get_spaces_order_and_accents_from_a_pdf(page, tmp_path):
    many = proposed_page(*("".join(map(chr, range(n, n + 45))) for n in range(0x4E00, 0x4EFF, 45)))
    pages = [page, truth_of(LETTER), replace(many, source=page.source)]
    (path,) = api.export(pages, "pdf", tmp_path, name="all")
    assert extracted(path) == [[[row.split() for row in p.text.splitlines()] for p in pages]] * 2


def test_a_pdfs_text_lies_on_its_words_and_cannot_be_seen(page, tmp_path):
    (sheet,) = pypdfium2.PdfDocument(*api.export([page], "pdf", tmp_path))
    zoom, (left, top, right, bottom) = sheet.get_width() / 1000, page.word(Place(0, 2)).box
    area = zoom * left, zoom * (800 - bottom), zoom * right, zoom * (800 - top)
    assert sheet.get_textpage().get_text_bounded(*area).strip() == "l'été"
    assert sheet.render().to_numpy()[5:-5, 5:-5].min() > 230


def test_hocr_holds_text_and_not_markup(page, tmp_path):
    root = html.parse(*api.export([page], "hocr", tmp_path)).getroot()
    assert [line.text_content().split() for line in root.find_class("ocr_line")] == [
        row.split() for row in TEXT.splitlines()
    ]
    assert root.find_class("ocrx_word")[0].get("title") == "bbox 20 20 60 80; x_wconf 100"
    assert root.findall(".//b") == []


def test_no_cell_of_a_csv_is_a_formula(page, tmp_path):
    (path,) = api.export([page], "csv", tmp_path)
    rows = list(csv.DictReader(path.read_text("utf-8-sig").splitlines()))
    assert [row["text"] for row in rows[5:9]] == ["'=1+1", "'@cmd", "'-x", "Жук"]
    assert not any(cell.startswith(("=", "+", "-", "@")) for row in rows for cell in row.values())
    assert [(row["confirmed_by"], row["right"]) for row in rows[:2]] == [
        ("person", "60"),
        ("", "280"),
    ]


def test_json_has_boxes_readings_and_who_confirmed(page, tmp_path):
    (read,) = json.loads(api.export([page], "json", tmp_path)[0].read_bytes())["pages"]
    words = read["lines"][0]["words"]
    assert (words[0]["box"], words[0]["confirmed_by"], words[1]["confirmed_by"]) == (
        [20, 20, 60, 80],
        "person",
        None,
    )
    assert [reading["text"] for reading in words[2]["readings"]] == ["l'été", "x"]


def test_line_images_have_their_text_beside_them_and_serve_as_truth(page, tmp_path):
    assert (
        api.export([page], "lines", tmp_path)[0].read_text() == "file\ttext\n"
    )  # none is confirmed
    page = edits.change_words(
        page, [p for p, _ in page.words()], lambda w: replace(w, confirmed=True)
    )
    (listing,) = api.export([page], "lines", tmp_path / "out")
    assert "".join(truth.page.text for truth in read_truth(listing)) == TEXT
    assert "".join(p.read_text("utf-8") for p in sorted(listing.parent.glob("*.gt.txt"))) == TEXT
    assert Image.open(read_truth(listing)[0].page.source.path).height == 68


@pytest.mark.parametrize("form", [name for name, form in FORMATS.items() if not form.whole])
def test_a_page_with_no_text_is_written_and_equal_stems_get_files_of_their_own(
    page, tmp_path, form
):
    written = api.export([api.load(page.source.path)[0], page], form, tmp_path / "out")
    assert len(set(written)) == 2 and all(path.exists() for path in written)


def test_a_pdf_is_never_written_over_the_pdf_that_it_was_read_from(run, tmp_path):
    Image.new("L", (300, 300), 255).save(tmp_path / "a.pdf")
    before = (tmp_path / "a.pdf").read_bytes()
    assert run("recognise", tmp_path / "a.pdf", "--format", "pdf", "--out", tmp_path)[0] == 0
    assert ((tmp_path / "a.pdf").read_bytes(), (tmp_path / "a_2.pdf").exists()) == (before, True)


@pytest.mark.parametrize("damaged", [False, True])
def test_a_moved_or_damaged_scan_is_left_out_of_a_pdf_and_named(page, tmp_path, damaged):
    if damaged:
        (tmp_path / "gone.png").write_bytes(b"\x89PNG")
    moved = replace(page, source=Source(tmp_path / "gone.png"))
    with pytest.raises(api.StudioError, match=r"without 1 page: .*gone\.png"):
        api.export([moved, page], "pdf", tmp_path, name="all")
    assert len(pypdf.PdfReader(tmp_path / "all.pdf").pages) == 1


def test_a_transcript_beside_its_scan_is_kept_however_often_it_is_replaced(run, tmp_path):
    Image.new("L", (300, 300), 255).save(tmp_path / "a.png")
    for text in ("by hand", "from an earlier run"):
        (tmp_path / "a.txt").write_text(text)
        assert run("recognise", tmp_path, "--out", tmp_path)[0] == 0
        assert (tmp_path / "a.txt.bak").read_text() == "by hand"


def test_a_new_format_is_one_module_and_one_entry(run, tmp_path, monkeypatch):
    module = SimpleNamespace(write=lambda pages: b"%d pages" % len(list(pages)))
    monkeypatch.setitem(sys.modules, "hwr_studio.formats.count", module)
    monkeypatch.setitem(FORMATS, "count", Format("Count", "For a test.", ".n", "count.write"))
    scans = tree(tmp_path / "scans", {"a.png": png(), "b.png": png()})
    assert run("recognise", scans, "--format", "count", "--one-file", "--out", tmp_path)[0] == 0
    assert (tmp_path / "scans.n").read_bytes() == b"2 pages"
    (written,) = api.export(api.load(scans / "a.png"), "count", tmp_path)
    assert written.read_bytes() == b"1 pages"

"""With the shipped models: from a pile of cheques to a row for each."""

import shutil

import openpyxl
from PIL import Image

from hwr_studio.bundled import SAMPLE_PAGES
from hwr_studio.document.tables import Holds
from hwr_studio.formats.writers import FORMATS
from hwr_studio.project.review import most_doubtful
from hwr_studio.templates.file import read_template

CHEQUES = SAMPLE_PAGES / "cheque"


def draw_field(user, box, column):
    user.drag(box[:2], box[2:])
    dialog = user.shown_dialog()
    dialog.editor.show_column(column)
    user.accept(dialog)


def test_one_cheque_is_set_up_and_the_pile_becomes_a_sheet(start, answer, tmp_path):
    (pile := tmp_path / "pile").mkdir()
    for number in (2, 4):
        shutil.copy(CHEQUES / f"synthetic-cheque-{number}.png", pile)
    Image.new("L", (400, 300), 250).save(pile / "x.png")
    user = start()
    user.open(pile)
    user.choose("save_template")
    assert "Set this page up first" in user.window.banner.label.text()
    user.press("Ctrl+0", "Ctrl+Shift+F")
    for region in read_template(CHEQUES / "cheque.hwrt").regions[2:]:
        draw_field(user, region.box.grown(4, 8), region.field)
    user.wait()
    answer(tmp_path / "bank")
    user.choose("save_template")
    user.wait()
    user.accept(user.shown_dialog())
    user.wait()
    assert read_template(tmp_path / "bank.hwrt").regions[0].field.holds is Holds.AMOUNT
    assert "“bank” fits 2 of 3 pages. x.png does not fit" in user.window.banner.label.text()

    project = user.session.project
    assert {doubt.page for doubt in most_doubtful(project.store, 99)} == {project.order[1]}
    answer(tmp_path / "all.xlsx")
    user.export(FORMATS["xlsx"].title)
    book = openpyxl.load_workbook(tmp_path / "all.xlsx")
    _, agreeing, differing = book["Records"].values
    assert (agreeing[2:4], differing[3]) == (("agree", 3500), 416) and differing[2] != "agree"
    assert book["Not fitted"]["A2"].value == "x.png"
    user.choose("undo")
    assert [project.page(i).fit for i in project.order] == [None] * 3


def test_a_template_opened_with_scans_is_for_those_alone_and_a_bad_one_is_named(user, tmp_path):
    user.open(CHEQUES / "synthetic-cheque-1.png", CHEQUES / "cheque.hwrt")
    project = user.session.project
    assert [bool(project.page(i).fit) for i in project.order] == [False, False, True]
    assert user.session.grid.title == "Form"
    user.choose("forget_template")
    assert user.session.page.fit is None and user.session.grid.title == "Form"
    (tmp_path / "bad.hwrt").write_text("{}")
    user.open(tmp_path / "bad.hwrt")
    assert "bad.hwrt: not an HWR Studio template" in user.window.banner.errors[0]

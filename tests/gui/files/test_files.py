import sys

import numpy as np
import pytest
from PIL import Image
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMessageBox

from hwr_studio import api
from hwr_studio.bundled import MANUAL
from hwr_studio.document.page import Place
from hwr_studio.gui.crash import CrashReporter
from hwr_studio.gui.help.manual import PAGES
from tests.pages import FIXTURES, LETTER, proposed_page, truth_of
from tests.scan_variants import photographed


def test_a_pasted_picture_becomes_a_page_with_a_file_beside_the_project(user, tmp_path):
    QApplication.clipboard().setImage(QImage(str(LETTER)).scaledToWidth(300))
    user.press("Ctrl+V")
    user.wait()
    QApplication.clipboard().clear()
    assert (len(user.session.project.order), user.session.page.width) == (3, 300)
    assert user.session.page.source.path.parent == tmp_path / "Pasted pictures"


def test_a_photo_is_cut_out_and_turned_and_its_corners_can_be_dragged(start, tmp_path):
    grey = np.asarray(Image.open(LETTER).convert("L").reduce(3))
    Image.fromarray(photographed(grey)).rotate(180).save(tmp_path / "a.png")
    user = start()
    user.open(tmp_path / "a.png")
    user.recognise()
    page = user.session.page
    assert (page.turns, "the kitchen shelf" in page.text) == (2, True)
    assert (user.session.picture.width, user.session.picture.height) == page.corners.size
    dialog = user.dialog("corners")
    QTest.mouseClick(
        dialog.view,
        Qt.MouseButton.LeftButton,
        pos=dialog.view.to_screen().map(dialog.view.rect().topLeft()),
    )
    user.accept(dialog)
    user.wait()
    assert user.session.page.corners.points[0] == pytest.approx((0, 0), abs=3)
    user.session.select(Place(1, 2))
    user.recognise("Ctrl+R")
    assert user.field.text() == "sister,"
    user.press("Ctrl+Z", "Ctrl+Z")
    assert user.session.page == page


def test_a_page_that_a_person_turned_is_not_turned_back(start):
    user = start()
    user.open(FIXTURES / "synthetic-letter.heic")
    user.press("Ctrl+Shift+R", "Ctrl+Shift+R")
    user.recognise()
    assert user.session.page.turns == 2


def test_imported_lines_get_word_boxes_and_never_replace_a_persons_work(user, tmp_path):
    user.press("Return")
    sources = [user.session.project.page(i).source for i in user.session.project.order]
    api.export([proposed_page("other text", source=s) for s in sources], "alto", tmp_path / "xml")
    user.open(tmp_path / "xml")
    assert [user.session.project.page(i).text[:7] for i in user.session.project.order] == [
        "the old",
        "other t",
    ]
    assert "Kept your own work" in user.window.banner.label.text()

    line = truth_of(LETTER).lines[4]
    Image.open(LETTER).save(tmp_path / "b.jpg")
    points = " ".join(f"{x},{y}" for x, y in line.box.corner_pixels)
    text = f"<Coords points='{points}'/><TextEquiv><Unicode>{line.text}</Unicode></TextEquiv>"
    (tmp_path / "b.xml").write_text(
        f"<PcGts><Page><TextRegion><TextLine>{text}</TextLine></TextRegion></Page></PcGts>"
    )
    user.open(tmp_path / "b.xml")
    pairs = zip(user.session.page.lines[0].words, line.words, strict=True)
    assert all(ours.confirmed and ours.box.overlap(true.box) > 0.7 for ours, true in pairs)


def test_an_unexpected_error_gets_a_dialog_and_a_log_and_the_work_goes_on(
    user, tmp_path, monkeypatch
):
    reporter = CrashReporter(user.window, tmp_path / "errors.log")
    monkeypatch.setattr(sys, "excepthook", reporter.report)
    monkeypatch.setattr("hwr_studio.gui.reading.commands.load_page", lambda page: 1 / 0)
    user.type("kept")
    user.recognise()
    box = user.shown_dialog()
    assert isinstance(box, QMessageBox) and "errors.log" in box.text()
    assert "ZeroDivisionError" in (tmp_path / "errors.log").read_text()
    user.accept(box)
    user.press("Return")
    assert user.session.page.word(Place(0, 0)).confirmed and user.texts[0][0] == "kept"


def test_the_whole_manual_is_at_hand_offline(user):
    assert set(PAGES) == {path.name for path in MANUAL.glob("*.md")}
    dialog = user.dialog("glossary")
    assert "half line" in dialog.text.toPlainText()
    for row in range(len(PAGES)):
        dialog.contents.setCurrentRow(row)
        assert len(dialog.text.toPlainText()) > 500

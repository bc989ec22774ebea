import threading

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QApplication

from hwr_studio.document.page import Place
from hwr_studio.gui.reading.transcript_dialog import TranscriptDialog
from hwr_studio.jobs.reading.recognise import Recogniser
from tests.pages import LETTER, LEXICON, RULED, SHEET, proposed_page, sheet, truth_of


@pytest.fixture
def late(monkeypatch):
    """Makes recognition go on until the event is set."""
    event = threading.Event()

    def read_picture(self, grey, page, unit="page"):
        while not event.wait(0.005):
            yield 0.5
        return proposed_page("THE OLD MILL", "BY THE RIVER", source=page.source)

    monkeypatch.setattr(Recogniser, "read_picture", read_picture)
    return event


def test_open_a_sample_press_f5_and_find_its_words(start):
    user = start()
    assert user.window.windowTitle() == "HWR Studio"
    user.window.welcome.samples_button.click()
    user.wait()
    user.press("F5")
    user.wait()
    assert "and we can cross by the old bridge again" in user.space.text.toPlainText()
    assert user.window.windowTitle().endswith("HWR Studio")
    assert (user.session.place, user.field.selectedText(), user.field.hasFocus()) == (
        Place(0, 0),
        "The",
        True,
    )


def test_dropped_files_open_and_a_bad_one_is_named_as_plain_text(start, tmp_path):
    user, data = start(), QMimeData()
    (tmp_path / "&amp;bad.png").touch()
    data.setUrls(
        [QUrl.fromLocalFile(path) for path in (tmp_path / "&amp;bad.png", SHEET, RULED, SHEET)]
    )
    user.window.dropEvent(
        QDropEvent(
            QPointF(),
            Qt.DropAction.CopyAction,
            data,
            Qt.MouseButton.LeftButton,
            Qt.KeyboardModifier.NoModifier,
        )
    )
    user.wait()
    assert len(user.session.project.order) == 2
    assert user.window.banner.label.text().endswith("&amp;bad.png: the file is empty")
    assert user.window.banner.label.textFormat() == Qt.TextFormat.PlainText


def test_recognise_all_uses_the_lexicon_and_is_one_step_to_undo(start, answer):
    user, sheets = start(), [SHEET, sheet(2)]
    user.open(*sheets)
    answer(LEXICON)
    dialog = user.dialog("lexicon")
    dialog.load.click()
    dialog.only.click()
    user.accept(dialog)
    user.press("Shift+F5")
    user.wait()
    project = user.session.project
    assert [project.page(i).text for i in project.order] == [truth_of(s).text for s in sheets]
    user.press("Ctrl+Z")
    assert [project.page(i).text for i in project.order] == ["", ""]


def test_a_recognition_that_ends_late_leaves_the_work_done_meanwhile(user, late):
    user.press("F5", "Return")
    user.type("od")
    late.set()
    user.wait()
    user.type("d")
    assert user.texts == [["the", "odd", "MILL"], ["BY", "THE", "RIVER"]]


def test_cancel_stops_the_job_and_all_that_wait(user, late):
    before = user.texts
    user.press("Shift+F5")
    assert user.window.status.progress.isVisible()
    user.window.status.cancel.click()
    user.wait()
    assert (user.texts, user.window.status.progress.isVisible()) == (before, False)


def test_closing_during_a_job_cancels_it_and_keeps_the_project(user, late, start, tmp_path):
    before = user.texts
    user.press("F5")
    assert user.window.close()
    user.wait()
    assert start(tmp_path / "work.hwr").texts == before


def test_a_drawn_line_or_word_is_read_at_once_in_one_step(start):
    user, truth = start(), truth_of(LETTER)
    user.open(LETTER)
    user.choose("fit_page")
    for tool, box in (
        ("tool_line", truth.lines[4].box),
        ("tool_word", truth.lines[2].words[4].box),
    ):
        user.choose(tool)
        user.drag(box.grown(10, 10)[:2], box.grown(10, 10)[2:])
        user.wait()
    assert user.texts == [["Tuesday,"], truth.lines[4].text.split()]
    user.press("Ctrl+Z")
    assert len(user.texts) == 1


def test_a_transcript_attaches_to_the_boxes_and_a_poor_match_is_flagged(start):
    user, truth = start(), truth_of(LETTER)
    user.open(LETTER)
    user.press("Ctrl+T")
    dialog = user.window.findChild(TranscriptDialog)
    dialog.text.setPlainText(" ".join(truth.text.replace("gloves", "hat").split()))
    dialog.accept()
    user.wait()
    page = user.session.page
    assert page.text == truth.text.replace("gloves", "hat")
    assert all(
        a.box.overlap(b.box) > 0.5
        for (_, a), (_, b) in zip(page.words(), truth.words(), strict=True)
    )
    assert [word.text for _, word in page.words() if word.doubtful] == ["hat."]
    user.choose("undo")
    assert user.texts == []


def test_the_text_is_copied_and_saved(user, answer, tmp_path):
    answer(tmp_path / "out.txt")
    user.press("Ctrl+Shift+C", "Ctrl+S")
    expected = "the old mill\nby the river\nat the ford\n"
    user.wait()
    assert QApplication.clipboard().text() == (tmp_path / "out.txt").read_text() == expected


def test_a_reading_that_ends_does_not_take_the_focus_from_the_search_box(start, late):
    user = start()
    user.open(LETTER)
    user.press("F5", "Ctrl+F")
    user.type("gov")
    late.set()
    user.wait()
    user.type("ern")
    assert (user.space.search.query.text(), user.texts[0][0]) == ("govern", "THE")


def test_a_reading_that_ends_does_not_disturb_a_line_being_typed(user, late):
    user.press("F5", "F2", "End")
    user.type(" one ")
    late.set()
    user.wait()
    user.type("two")
    assert user.session.page.text == "the old mill one two\nBY THE RIVER\n"


def test_a_transcript_that_starts_and_stops_inside_lines_leaves_the_rest_of_them(start):
    user = start()
    user.open(LETTER)
    user.press("F5")
    user.wait()
    before = user.session.page
    user.window.reading.align(user.session.page_id, "The river is down at last and we can cross")
    user.wait()
    page = user.session.page
    assert page.text == before.text
    assert (
        " ".join(w.text for _, w in page.words() if w.typed)
        == "The river is down at last and we can cross"
    )


def test_lines_show_as_they_are_read_and_go_if_that_is_cancelled(start, monkeypatch):
    def read_picture(self, grey, page, unit="page"):
        self.options.preview("<b>The</b> mill")
        self.options.preview("by the river")
        while not threading.Event().wait(0.005):
            yield 0.5

    monkeypatch.setattr(Recogniser, "read_picture", read_picture)
    user = start()
    user.window.welcome.samples_button.click()
    user.wait()
    user.press("F5")
    shown = user.space.text.placeholderText
    user.qtbot.waitUntil(lambda: shown() == "<b>The</b> mill\nby the river")
    user.window.worker.cancel()
    user.wait()
    assert shown() == "Press Recognise (F5)."
    assert not user.session.page.lines

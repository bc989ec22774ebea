from collections import Counter
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QInputMethodEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from hwr_studio.document import edits
from hwr_studio.document.page import Place, Reading, Status
from hwr_studio.gui.help.keys import KeysDialog
from hwr_studio.gui.widgets.actions import Scope
from tests.pages import LETTER, truth_of


def test_a_whole_sample_page_is_corrected_by_keyboard_and_a_right_word_costs_one_key(start):
    user, truth = start(), truth_of(LETTER)
    user.open(LETTER)
    user.choose("language_de")  # the wrong language, so that there are errors to correct
    user.press("F5")
    user.wait()
    assert user.session.page.text != truth.text
    for line in truth.lines:
        if len(user.texts[user.session.place.line]) != len(line.words):
            user.press("F2", "Ctrl+A")
            user.type(line.text)
            user.press("Return", "F2")
            continue
        for word in line.words:
            before, right = user.keys_pressed, user.field.text() == word.text
            if not right:
                user.type(word.text)
            user.press("Return")
            assert user.keys_pressed - before == (1 if right else 1 + len(word.text))
    assert user.session.page.text == truth.text
    assert all(word.confirmed for _, word in user.session.page.words())
    assert "All confirmed" in user.space.page_list.currentIndex().data()


def test_keys_move_among_words_lines_doubts_and_pages(user):
    visited = []
    for key in (
        "Tab",
        "Down",
        "Shift+Tab",
        "Up",
        "F8",
        "F8",
        "F8",
        "Shift+F8",
        "PgDown",
        "Shift+Return",
    ):
        user.press(key)
        visited.append(user.field.selectedText())
    assert visited == [
        "old",
        "the",
        "by",
        "the",
        "old",
        "river",
        "<b>mill</b>",
        "river",
        "a",
        "ford",
    ]
    assert user.session.project.undo_label == "Recognise"


def test_a_reading_is_picked_and_a_line_confirmed_with_one_key_each(user):
    user.press("Tab", "Ctrl+2")
    assert (user.texts[0], user.field.text()) == (["the", "cold", "mill"], "mill")
    user.press("Ctrl+Return")
    assert [w.status for w in user.session.page.lines[0].words] == [
        Status.CONFIRMED,
        Status.CORRECTED,
        Status.CONFIRMED,
    ]
    assert user.session.place == Place(1, 0)


def test_undo_takes_back_a_word_with_its_enter_and_returns_to_it(user):
    user.type("one")
    user.press("Return")
    user.type("odd")
    user.press("Return", "Ctrl+Z")
    assert (user.texts[0], user.field.selectedText()) == (["one", "old", "mill"], "old")
    user.press("PgDown", "Ctrl+Shift+Z")
    assert user.texts[0] == ["one", "odd", "mill"]


def test_enter_on_an_emptied_word_deletes_it_and_on_two_words_splits_it(user):
    user.press("Backspace", "Return")
    user.type("so old")
    user.press("Return")
    assert (user.texts[0], user.field.text()) == (["so", "old", "mill"], "mill")


def test_a_line_is_edited_as_running_text_and_the_boxes_follow(user):
    boxes = [word.box for word in user.session.page.lines[0].words]
    user.press("F2", "End", *["Left"] * 4, "Backspace")
    assert user.texts[0] == ["the", "oldmill"]
    user.type(" ")
    assert [word.box for word in user.session.page.lines[0].words] == boxes
    user.press("Ctrl+A")
    user.type("the old windmill")
    user.press("Return")
    assert [(w.box, w.confirmed) for w in user.session.page.lines[0].words] == [
        (b, True) for b in boxes
    ]
    assert user.field.text() == "by the river"
    user.press("Esc")
    assert user.field.text() == "by"


def test_composing_an_accent_never_advances_the_word(user):
    user.type("th")
    QApplication.sendEvent(user.field, QInputMethodEvent("´", []))
    user.press("Return", "Down")
    assert user.session.place == Place(0, 0)
    commit = QInputMethodEvent()
    commit.setCommitString("e\u0301")
    QApplication.sendEvent(user.field, commit)
    user.press("Return")
    assert (user.texts[0][0], user.session.place) == ("thé", Place(0, 1))


def test_the_palette_inserts_a_character_by_keyboard(user):
    user.type("th")
    user.press("F3", "E", "E", "Return")
    assert user.texts[0][0] == "thé"


def test_text_that_was_typed_but_not_confirmed_survives_turning_and_closing(user, start, tmp_path):
    user.type("one")
    user.press("PgDown", "Tab")
    user.type("tw")
    user.window.close()
    user = start(tmp_path / "work.hwr")
    assert (user.field.text(), user.session.word.status) == ("tw", Status.TYPED)
    user.press("PgUp")
    assert user.texts[0][0] == "one"


def test_on_a_full_disk_the_text_stays_in_the_field_until_it_can_be_stored(user):
    connection = user.session.project.store._connection
    connection.execute("PRAGMA max_page_count = 1")
    user.field.insert("x" * 30_000)
    user.press("Return")
    assert "the disk is full" in user.window.banner.label.text()
    assert (user.session.place, len(user.field.text())) == (Place(0, 0), 30_000)
    connection.execute("PRAGMA max_page_count = 100000")
    user.press("Return")
    assert len(user.texts[0][0]) == 30_000


def test_the_selection_is_linked_both_ways_and_markup_stays_text(user):
    text = user.space.text
    user.click(user.session.page.word(Place(1, 2)).box.centre)
    assert [mark.cursor.selectedText() for mark in text.extraSelections()] == ["river"]
    QTest.mouseClick(
        text.viewport(),
        Qt.MouseButton.LeftButton,
        pos=text.cursorRect(text.cursor_on(Place(2, 1))).center(),
    )
    assert (user.session.place, user.field.hasFocus()) == (Place(2, 1), True)
    user.press("PgDown")
    assert text.toPlainText() == "a <b>mill</b> race"


def test_the_states_of_a_word_differ_by_more_than_colour(user):
    user.press("Return", "Ctrl+2")
    user.type("x")
    formats = [
        user.space.text.cursor_on(Place(*p)).charFormat()
        for p in ((0, 0), (0, 1), (0, 2), (1, 0), (1, 2))
    ]
    assert len({(f.fontItalic(), f.fontWeight(), f.underlineStyle()) for f in formats}) == 5


def test_f4_hides_the_boxes(user):
    def colours():
        image = user.space.scan.viewport().grab().toImage()
        return {image.pixel(x, 45) for x in range(image.width())}

    shown = colours()
    user.press("F4")
    assert len(colours()) <= 3 < len(shown)


def test_no_key_has_two_meanings_and_f1_lists_them(user):
    commands = user.window.commands
    modes = {commands[n]: s for s in (Scope.GRID, Scope.REGIONS) for n in commands.in_scope(s)}
    keys = Counter(
        (k.toString(), modes.get(a))
        for menu in commands.menus.values()
        for a in menu.actions()
        for k in a.shortcuts()
    )
    twice = [key for (key, _), count in keys.items() if count > 1]
    assert twice == ["Del"]  # on the scan, in the list
    user.press("F1")
    sheet = user.window.findChild(KeysDialog).sheet.toPlainText()
    assert "Next Doubtful Word" in sheet
    assert "F8" in sheet


@pytest.mark.parametrize("detour", [("Ctrl+F", "Esc"), ("F6",), ("F6", "F6"), ()])
def test_typing_replaces_the_word_wherever_the_focus_has_been(user, detour):
    user.press(*detour)
    if not detour:
        user.drag((500, 500), (450, 450))
    user.type("two")
    assert (user.texts[0], user.field.hasFocus()) == (["two", "old", "mill"], True)


def test_long_readings_do_not_widen_the_window(user):
    readings = tuple(Reading(f"four hundred and sixty {n} pounds only", 0.1) for n in range(5))
    page = edits.change_words(
        user.session.page, [Place(0, 1)], lambda w: replace(w, readings=readings)
    )
    user.session.edit("Read", page)
    user.session.select(Place(0, 1))
    assert all(button.isVisible() for button in user.space.correction.readings)
    assert user.space.correction.minimumSizeHint().width() < 500

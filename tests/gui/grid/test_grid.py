"""Correcting text in the grid beside the scan."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QInputMethodEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from hwr_studio.document.page import Home, Place, Status
from hwr_studio.gui.widgets.theme import colour
from tests.pages import proposed_page
from tests.registers import at, form_page, register_page, rows_of

LEFT = Qt.MouseButton.LeftButton


def states(user, home):
    return [w.status for line in user.session.page.lines if line.home == home for w in line.words]


def middle_of(user, row, column):
    view = user.space.beside.view
    return view.visualRect(view.cells.index(row, column)).center()


def test_the_grid_is_file_only_on_pages_with_a_table(clerk):
    pane, project = clerk.space.beside, clerk.session.project
    assert pane.view.isVisible()
    assert clerk.session.cell == at(1, 0)
    assert QApplication.focusWidget() is clerk.editor
    second = project.order[1]
    project.edit("Text", {second: proposed_page("a letter", source=project.page(second).source)})
    clerk.press("PgDown")
    assert not pane.view.isVisible()
    assert not pane.tabs.isVisible()
    assert QApplication.focusWidget() is clerk.field
    clerk.press("PgUp")
    assert QApplication.focusWidget() is clerk.editor


def test_keys_move_as_in_a_spreadsheet(clerk):
    for key, cell in (
        ("Right", (1, 1)),
        ("Down", (2, 1)),
        ("End", (2, 2)),
        ("Right", (2, 2)),
        ("Tab", (3, 0)),
        ("Shift+Tab", (2, 2)),
        ("Shift+Return", (1, 2)),
        ("Ctrl+Home", (0, 0)),
        ("F8", (1, 1)),
        ("Ctrl+Down", (3, 1)),
        ("Shift+F8", (1, 1)),
    ):
        clerk.press(key)
        assert clerk.session.cell == at(*cell), key


def test_enter_confirms_down_a_column_through_the_pages_and_then_starts_the_next(clerk):
    first, second = clerk.session.project.order
    clerk.press("Return")
    assert states(clerk, at(1, 0)) == [Status.CONFIRMED]
    clerk.press("Return", "Return")
    assert (clerk.session.page_id, clerk.session.cell) == (second, at(1, 0))
    clerk.press("Return", "Return")
    assert (clerk.session.page_id, clerk.session.cell) == (first, at(1, 1))


def test_typing_replaces_a_cell_and_is_one_step_with_its_confirmation(clerk):
    before = clerk.session.page
    clerk.press("Right")
    clerk.type("Anna Maria")
    assert rows_of(clerk.session.page)[1] == "1,Anna Maria,Ulm"
    clerk.press("Tab")
    assert set(states(clerk, at(1, 1))) == {Status.CORRECTED}
    clerk.press("Ctrl+Z")
    assert clerk.session.page == before


def test_f2_edits_and_keeps_the_lines_and_escape_puts_the_cell_back(clerk):
    before = clerk.session.page
    clerk.press("Down", "Right", "F2", "Backspace")
    clerk.type("ge")
    assert rows_of(clerk.session.page)[2] == "2,Karl Otto/Lange,"
    assert states(clerk, at(2, 1)) == [Status.PROPOSED, Status.PROPOSED, Status.TYPED]
    clerk.press("Esc")
    assert clerk.session.page == before
    assert clerk.editor.text == "Karl Otto\nLang"
    assert clerk.session.project.undo_label == "Recognise"


def test_an_empty_cell_is_typed_into_cleared_and_filled_from_above(clerk):
    clerk.click((650, 380))
    assert (clerk.session.cell, clerk.session.place) == (at(2, 2), None)
    clerk.type("Bonn")
    clerk.press("Down", "Up")
    assert states(clerk, at(2, 2)) == [Status.TYPED]
    clerk.press("Del")
    assert rows_of(clerk.session.page)[2].endswith(",")
    clerk.press("Ctrl+D")
    assert rows_of(clerk.session.page)[2].endswith(",Ulm")
    clerk.press("Left", "Ctrl+Z")
    assert (clerk.session.cell, clerk.editor.text) == (at(2, 2), "")


def test_blocks_are_copied_and_pasted_as_spreadsheets_have_them(clerk):
    clerk.press("Shift+Right", "Shift+Down", "Ctrl+C")
    assert QApplication.clipboard().text() == "1\tAnna\n2\tKarl Otto Lang\n"
    QApplication.clipboard().setText('"\t<b>\tover\r\n=1\t\t\r\n')
    clerk.press("Ctrl+V")
    assert rows_of(clerk.session.page)[1:3] == ['",<b>,over', "=1,,"]
    clerk.press("Ctrl+Z", "Ctrl+End", "Ctrl+V")
    assert rows_of(clerk.session.page)[3] == '3,Eva,"'
    assert "no room for 3 cells" in clerk.window.status.currentMessage()


def test_one_key_takes_another_reading_and_one_confirms_the_row(clerk):
    clerk.press("Right", "Ctrl+2")
    assert rows_of(clerk.session.page)[1] == "1,Arno,Ulm"
    assert clerk.session.cell == at(2, 1)
    clerk.press("Ctrl+Return")
    assert {*states(clerk, at(2, 0)), *states(clerk, at(2, 1))} == {Status.CONFIRMED}
    assert clerk.session.cell == at(3, 0)


def test_doubtful_cells_are_tinted_and_the_mouse_selects_and_opens_cells(clerk):
    viewport = clerk.space.beside.view.viewport()
    image = viewport.grab().toImage()
    tinted = [image.pixelColor(middle_of(clerk, 1, j)) == colour("doubt") for j in range(3)]
    assert tinted == [False, True, False]
    QTest.mouseClick(viewport, LEFT, pos=middle_of(clerk, 3, 1))
    QTest.mouseDClick(viewport, LEFT, pos=middle_of(clerk, 3, 1))
    clerk.type("n")
    assert rows_of(clerk.session.page)[3] == "3,Evan,Kiel"


def test_the_image_shows_the_whole_of_the_cells_writing(clerk):
    clerk.press("Down", "Right")
    image, page = clerk.space.cell.image, clerk.session.page
    for line in (line for line in page.lines if line.home == at(2, 1)):
        assert all(
            image.rect().contains(*image.to_screen().map(*p)) for p in line.box.corner_pixels
        )


def test_composing_an_accent_never_leaves_the_cell(clerk):
    QApplication.sendEvent(clerk.editor, QInputMethodEvent("e", []))
    clerk.press("Return")
    done = QInputMethodEvent()
    done.setCommitString("é")
    QApplication.sendEvent(clerk.editor, done)
    assert (clerk.session.cell, rows_of(clerk.session.page)[1]) == (at(1, 0), "é,Anna,Ulm")


@pytest.mark.parametrize("key", ["Return", "Esc"])
def test_a_reading_that_ends_meanwhile_does_not_disturb_typing(clerk, key):
    session = clerk.session
    clerk.type("4")
    late = session.page.lines[-1]
    late = replace(late, words=register_page("a,b,c", "a,b,c", "a,b,c", "a,b,Graz").lines[-1].words)
    with session.taking_proposal():
        session.edit("Recognise", replace(session.page, lines=(*session.page.lines[:-1], late)))
    clerk.type("2")
    clerk.press(key)
    assert rows_of(session.page)[1::2] == [f"{'1' if key == 'Esc' else 42},Anna,Ulm", "3,Eva,Graz"]


def test_a_table_can_be_corrected_as_text_instead(clerk):
    clerk.press("Shift+F6")
    assert clerk.space.text.isVisible()
    clerk.type("7")
    clerk.press("Return")
    assert (clerk.session.cell, clerk.session.place) == (None, Place(4, 0))
    clerk.choose("next_tab")
    assert clerk.session.cell == at(1, 1)
    assert rows_of(clerk.session.page)[1] == "7,Anna,Ulm"


def test_a_form_is_a_grid_of_its_fields(user):
    user.session.edit("Form", form_page(user.session.page.source, Name="Ada", Town=""))
    user.session.select_cell(Home("Name"))
    user.press("Return")
    user.type("York")
    user.press("Return")
    assert user.session.page.text == "Ada\nYork\n"
    assert all(word.confirmed for _, word in user.session.page.words())

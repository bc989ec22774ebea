"""Correcting a table's rules, cells and columns."""

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

from hwr_studio.document.geometry import Box
from hwr_studio.document.tables import Column, Holds
from hwr_studio.jobs.reading.recognise import Recogniser
from tests.registers import at, entry_lines, rows_of


@pytest.fixture
def asked(monkeypatch):
    """The cells that were read again. Each reads as "x", where the first word of a cell lies."""
    asked = []

    def read_regions(self, picture, page, homes):
        yield 0.0
        asked.extend(homes)
        boxes = (Box.through(page.region(home.region).outline_of(home.cell)) for home in homes)
        return [entry_lines("x", box, home)[0] for box, home in zip(boxes, homes, strict=True)]

    monkeypatch.setattr(Recogniser, "read_regions", read_regions)
    return asked


def table_of(user):
    return user.session.page.regions[0].table


def test_a_dragged_rule_has_its_cells_read_again_and_typed_text_stays(clerk, asked):
    clerk.type("17")
    clerk.press("Return", "Ctrl+Shift+T")
    before = clerk.session.page
    clerk.drag((300, 250), (260, 250))
    clerk.wait()
    assert table_of(clerk).crossings[2][1][0] == pytest.approx(260, abs=2)
    assert set(asked) == {at(i, j) for i in range(4) for j in (0, 1)}
    assert rows_of(clerk.session.page)[1] == "17,x,Ulm"
    clerk.press("Ctrl+Z")
    assert clerk.session.page == before


def test_the_mouse_adds_and_deletes_rules(clerk, asked):
    clerk.press("Ctrl+Shift+T")
    clerk.drag((400, 350), (470, 352))
    clerk.drag((620, 220), (622, 280))
    clerk.wait()
    assert table_of(clerk).shape == (5, 4)
    scan = clerk.space.scan
    point = scan.to_screen().map(QPointF(620, 250)).toPoint()
    QTest.mouseDClick(scan.viewport(), Qt.MouseButton.LeftButton, pos=point)
    QTest.mouseRelease(scan.viewport(), Qt.MouseButton.LeftButton, pos=point)
    clerk.wait()
    assert table_of(clerk).shape == (5, 3)


def test_the_keyboard_adds_moves_and_deletes_a_rule(clerk, asked):
    clerk.press("Down", "Right", "F2", "Backspace", "Return", "Up", "Ctrl+B")
    clerk.wait()
    assert [row.split(",")[1] for row in rows_of(clerk.session.page)[2:4]] == ["Karl Otto", "Lan"]
    y = table_of(clerk).crossings[3][0][1]
    clerk.press("Down", "Down")
    assert table_of(clerk).crossings[3][0][1] > y
    clerk.press("Esc", "Alt+Down", "Del", "Esc")
    clerk.wait()
    assert rows_of(clerk.session.page)[2].split(",")[1] == "Karl Otto/Lan"
    assert clerk.editor.hasFocus()


def test_cells_are_joined_and_split_and_header_rows_marked(clerk, asked):
    clerk.press("Ctrl+Return", "Up", "Shift+Right", "Ctrl+J")
    clerk.wait()
    assert rows_of(clerk.session.page)[1] == "1 Anna,Ulm"
    assert clerk.space.beside.view.columnSpan(1, 0) == 2
    clerk.press("Ctrl+K", "Ctrl+Shift+H")
    clerk.wait()
    assert rows_of(clerk.session.page)[1] == "1,Anna,Ulm"
    assert table_of(clerk).header_rows == 2
    assert clerk.space.beside.view.cells.headings[1][0] == "Name / Anna"


def test_a_reading_that_ends_after_an_undo_is_dropped(clerk, asked):
    before = clerk.session.page
    clerk.press("Ctrl+J", "Ctrl+Z")
    clerk.wait()
    assert clerk.session.page == before
    assert clerk.session.project.redo_label == "Join cells"


def test_a_rule_with_no_room_is_refused(clerk, asked):
    clerk.window.grids.tables.add_rule("t", True, (301, 250))
    assert clerk.window.banner.errors == ["There is no room for a rule there."]
    assert table_of(clerk).shape == (4, 3)


def test_a_column_is_set_in_all_like_tables_in_one_step(clerk, asked):
    project = clerk.session.project
    dialog = clerk.dialog("column")
    dialog.editor.show_column(Column("Entry", Holds.NUMBER))
    clerk.accept(dialog)
    clerk.wait()

    def first_columns():
        return [project.page(i).regions[0].table.columns[0] for i in project.order]

    assert first_columns() == [Column("Entry", Holds.NUMBER)] * 2
    assert sorted(home.cell for home in asked) == [(1, 0), (1, 0), (2, 0), (2, 0), (3, 0)]
    assert not any(project.page(i).layout_put_right for i in project.order)
    clerk.press("Ctrl+Z")
    assert first_columns() == [Column()] * 2


def test_a_table_turns_into_text(clerk, asked):
    clerk.press("Ctrl+Return")
    clerk.choose("table_to_text")
    clerk.wait()
    assert "1 Anna Ulm" in clerk.session.page.text
    assert clerk.field.hasFocus()
    assert not clerk.space.beside.tabs.isVisible()

from hwr_studio.document.tables import Column, Holds
from hwr_studio.gui.grid.column_editor import ColumnEditor


def test_a_list_is_typed_pasted_and_loaded_and_a_bad_file_loses_nothing(qtbot, answer, tmp_path):
    editor = ColumnEditor()
    qtbot.addWidget(editor)
    editor.show_column(Column("Trade", Holds.LIST, ("smith",)))
    editor.values.appendPlainText("cooper\tfarm  hand\n\nsmith")
    (tmp_path / "trades.txt").write_text("Mu\u0308ller\r\ncooper\r\n", encoding="utf-16")
    answer(tmp_path / "trades.txt")
    editor.load.click()
    answer(tmp_path / "gone.txt")
    editor.load.click()
    assert "gone.txt" in editor.problem.text()
    assert editor.column == Column("Trade", Holds.LIST, ("smith", "cooper", "farm hand", "Müller"))


def test_only_a_worded_amount_has_a_grammar_and_only_a_list_has_values(qtbot):
    editor = ColumnEditor()
    qtbot.addWidget(editor)
    editor.show_column(Column("Sum", Holds.AMOUNT, ("left over",), "en-amount"))
    assert editor.column == Column("Sum", Holds.AMOUNT, (), "en-amount")
    editor.holds.setCurrentText("Number")
    assert editor.column == Column("Sum", Holds.NUMBER)

from dataclasses import replace

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

from hwr_studio.document.page import UNTUNED, Line, Word
from hwr_studio.engines.loading import SHIPPED_MODELS, load_model
from hwr_studio.engines.strokes.editing import move_classes
from tests.pages import STROKES_MODEL, sheet, truth_of

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton


@pytest.fixture
def user(start, tmp_path):
    """Has read the word "seventeen" with a strokes model, and is in the stroke editor."""
    user, truth = start(tmp_path / "work.hwr"), truth_of(sheet(7))
    user.open(sheet(7))
    user.window.models.use_file(STROKES_MODEL)
    boxes = Line(tuple(Word(word.box) for word in truth.lines[0].words))
    user.session.edit("Boxes", replace(user.session.page, lines=(boxes,)))
    user.press("Tab", "Ctrl+R", "Ctrl+Shift+E")
    user.editor = user.window.inspector.panel.strokes
    settle(user)
    assert user.field.text() == "seventeen"
    return user


def settle(user):
    user.wait()
    QTest.qWait(30)
    return user.editor.view.inspection.word.cutting


def at(view, x, y, *_):
    return view.to_screen().map(QPointF(x, y)).toPoint()


def select(tab, *nodes):
    tab.tree.clearSelection()
    for node in nodes:
        tab.tree.items[node].setSelected(True)


def test_cuts_are_moved_removed_and_added_by_mouse_and_each_is_undone(user):
    view, before = user.editor.view, settle(user)
    QTest.mousePress(view, LEFT, pos=at(view, *before.cuts[2]))
    QTest.mouseMove(view, goal := at(view, *(before.cuts[2] + (-3, 0, 0))))
    QTest.mouseRelease(view, LEFT, pos=goal)
    assert settle(user).cuts[2, 0] == pytest.approx(before.cuts[2, 0] - 3, abs=0.8)
    QTest.mouseClick(view, RIGHT, pos=at(view, *before.cuts[0]))
    assert len(settle(user)) == len(before) - 1
    QTest.mouseDClick(view, LEFT, pos=at(view, *before.cuts[0]))
    assert len(settle(user)) == len(before)
    user.press("Ctrl+Z", "Ctrl+Z", "Ctrl+Z")
    assert user.session.word.tuning == UNTUNED


def test_a_strokes_letter_and_class_are_stored_and_why_follows_at_once(user):
    editor, model = user.editor, user.window.choices.strokes_model()
    assert (
        editor.why.current.text == "seventeen" and "strokes =" in editor.why.account.toPlainText()
    )
    user.press("Right", "x")
    settle(user)
    assert "x" in editor.why.current.text and "x" in user.session.word.proposed
    user.press("Backspace")
    settle(user)
    last = editor.view.inspection.ranking.classes[1, -1]
    editor.card.stroke_class.setEditText(model.classes[last].name)
    QTest.keyClick(editor.card.stroke_class, Qt.Key.Key_Return)
    settle(user)
    assert editor.view.inspection.ranking.classes[1, 0] == last
    assert [label[2:] for label in user.session.word.tuning.stroke_labels] == [
        (model.classes[last].name, "")
    ]


def test_edits_of_classes_are_in_the_models_file_and_in_the_windows_history(user, monkeypatch):
    def stored():
        return load_model(user.window.choices.model).engine.model

    editor, first = user.dialog("classes"), stored()
    tab, (large, other) = editor.classes, first.classifier.sizes.argsort()[-2:].tolist()
    select(tab, large)
    tab.gallery.item(0).setSelected(True)
    (stroke,) = tab.gallery.chosen()
    tab.drop(False, other)
    assert stroke in stored().members(other)
    tab.split.click()
    assert len(stored().classes) == len(first.classes) + 1
    select(tab, large, other)
    tab.drop(True, first.classes[0].group)
    assert {stored().classes[n].group for n in (large, other)} == {first.classes[0].group}
    tab.merge.click()
    select(tab, first.classes[0].group)
    monkeypatch.setattr("PySide6.QtWidgets.QInputDialog.getText", lambda *_, **__: ("<hump>", True))
    tab.rename.click()
    assert (tab.tree.chosen(), len(stored().classes)) == (["<hump>"], len(first.classes))
    for _ in range(5):
        user.choose("undo")
    assert stored().classes == editor.model.classes == first.classes
    assert (stored().samples.classes == first.samples.classes).all()
    assert user.window.choices.active.name == "Number words"


def test_removing_and_adding_a_letters_sequences_changes_why_a_word_is_chosen(user):
    used, tab = user.editor.why.current.letters[0], user.dialog("classes").letters
    tab.letters.setCurrentItem(*tab.letters.findItems("s", Qt.MatchFlag.MatchExactly))
    tab.table.selectAll()
    tab.remove.click()
    settle(user)
    assert all(
        "s" in why.missing for why in user.editor.view.inspection.candidates if "s" in why.text
    )
    tab.add.click()
    dialog = user.shown_dialog()
    for (box, _), group in zip(dialog.rows, used.groups, strict=False):
        box.setCurrentIndex(box.findData(group))
    dialog.accept()
    settle(user)
    assert user.editor.why.current.letters[0][:3] == used[:3]


def test_any_engines_words_are_cut_and_explained_by_the_shipped_model(user):
    user.choose("shipped_model")
    count = len(settle(user))
    texts = [why.text for why in user.editor.view.inspection.candidates]
    assert user.editor.why.isVisible() and "seventeen" in texts and len(texts) >= 10
    user.press("Space")
    assert len(settle(user)) == count + 1


def test_regrouping_the_shipped_model_makes_the_users_own_copy(user):
    shipped, choices = SHIPPED_MODELS["strokes"], user.window.choices
    content = shipped.read_bytes()
    user.choose("engine_neural")
    editor = user.dialog("classes")
    for name in ("first", "second"):
        editor.edit("Move classes", lambda model, name=name: move_classes(model, [0], name))
    (copy,) = (e for e in choices.library.entries() if e.name == "Strokes (my copy)")
    assert choices.model == copy.path and editor.model.classes[0].group == "second"
    user.choose("undo")
    assert editor.model.classes[0].group == "first" and shipped.read_bytes() == content


def test_the_operator_is_led_to_a_word_whose_cuts_do_not_fit_and_to_misplaced_classes(user):
    worth = user.window.inspector.panel.worth_cutting
    user.field.setFocus()
    user.type("seventeenseventeen")
    user.press("Return")
    user.editor.tabs.setCurrentWidget(worth)
    user.qtbot.waitUntil(lambda: bool(worth.doubts), timeout=30_000)
    worth.table.itemClicked.emit(worth.table.topLevelItem(0), 0)
    assert user.session.word.text == "seventeenseventeen" and user.editor.view.hasFocus()
    assert user.editor.view.marked == worth.doubts[0].part
    user.press("Space")
    settle(user)
    assert worth.doubts == []  # it has been cut by hand
    user.choose("engine_neural")
    user.choose("engine_strokes")
    assert user.window.choices.model == SHIPPED_MODELS["strokes"]
    editor = user.dialog("classes")
    (number, group, _), tab = editor.classes.advice[0], editor.classes
    tab.worth_a_look.choose(0)
    assert tab.tree.chosen() == [number] and editor.model.classes[number].group != group
    tab.take.click()
    assert editor.model.classes[number].group == group

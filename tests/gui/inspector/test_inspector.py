from contextlib import closing
from dataclasses import replace

import pytest
from PIL import Image
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtTest import QTest

from hwr_studio.document import edits
from hwr_studio.document.geometry import Box
from hwr_studio.document.page import UNTUNED, Line, Place, Word
from hwr_studio.engines.loading import PAPERS_MODELS
from hwr_studio.gui.inspector.stages_tab import arranged
from hwr_studio.jobs.sources.truth import read_truth
from hwr_studio.jobs.training.engines.frames import frames_examples_in
from hwr_studio.project.store import Store
from tests.pages import FRAMES_MODEL, sheet, truth_of

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton


@pytest.fixture
def user(start, answer, tmp_path):
    """Has read the word "seventeen" with a frames model, and is inspecting it."""
    user, truth = start(tmp_path / "work.hwr"), truth_of(sheet(7))
    user.open(sheet(7))
    answer(FRAMES_MODEL)
    user.choose("model")
    boxes = Line(tuple(Word(word.box) for word in truth.lines[0].words))
    user.session.edit("Boxes", replace(user.session.page, lines=(boxes,)))
    user.press("Tab", "Ctrl+R", "Ctrl+I")
    user.wait()
    user.panel = user.space.inspector_dock.widget()
    settle(user)
    assert user.field.text() == "seventeen"
    return user


def settle(user):
    user.wait()
    QTest.qWait(30)


def on_screen(view, x, y):
    return view.mapFromScene(view.plot_item.getViewBox().mapViewToScene(QPointF(x, y)))


def on_cut(editor, index, shift=0):
    box = editor._word.box
    return (
        editor.to_screen().map(QPointF(editor.letters.cuts[index] + shift, box.centre[1])).toPoint()
    )


def test_the_frames_engines_working_is_shown_whichever_model_is_in_use(user):
    assert user.panel.note.text().startswith("The frames engine reads:  seventeen")
    assert len(user.panel.inspection.recognition.edges) == 10
    user.choose("engine_neural")
    settle(user)
    assert len(user.panel.inspection.recognition.edges) == 10
    user.choose("engine_frames")
    assert user.window.choices.model == PAPERS_MODELS["frames"]


def test_all_stages_are_in_sight_and_one_can_be_enlarged_and_put_back(user):
    sheet = user.panel.stages.sheet
    assert all(view.isVisible() and sheet.rect().contains(view.geometry()) for view in sheet.views)
    long, short = (arranged(QRectF(sheet.rect()), aspect)["skeleton"] for aspect in (6, 1))
    assert long.width() > 2 * short.width() and short.height() > 1.5 * long.height()
    frames, place = sheet.views[4], sheet.views[4].geometry()
    sheet.enlargers["frames"].click()
    assert frames.window() is user.shown_dialog() and frames.height() > 2 * place.height()
    user.shown_dialog().reject()
    assert (frames.parent(), frames.geometry(), frames.isVisible()) == (sheet, place, True)


def test_the_neural_engines_working_is_shown_for_the_words_line(user):
    tab = user.panel.line
    user.panel.tabs.setCurrentWidget(tab)
    user.qtbot.waitUntil(lambda: tab.view.evidence is not None, timeout=60_000)
    (current,) = (s for s in tab.view.evidence.stretches if s.word.text == "seventeen")
    assert tab.view.current.contains(*current.word.box.centre)
    assert "language model changed" in tab.caption.text()
    assert len(Image.fromqpixmap(tab.view.grab()).getcolors(10**6)) > 50


def test_a_label_stands_under_its_letter_and_buttons_do_as_their_keys(user):
    user.press("Ctrl+E")
    editor, buttons = user.panel.letters.editor, user.panel.letters.keys.buttons
    word, (cuts, slant) = user.session.word, editor.letters
    for _ in range(10):
        buttons["Lean More"].click()
    leaning, rise = user.session.word.hand_letters, word.box.centre[1] - editor.body_row
    assert leaning.slant == pytest.approx(slant + 0.5, abs=0.01)
    body = (cuts[3] + cuts[4]) / 2 + slant * rise
    under = editor.to_screen().map(QPointF(body, word.box.bottom + 0.3 * word.box.height))
    QTest.mouseClick(editor, LEFT, pos=under.toPoint())
    buttons["Join to Next"].click()
    assert user.field.text() == "seveteen"


def test_hovering_over_a_frame_marks_it_in_every_view(user):
    frames, upright = user.panel.inspection.frames, user.panel.stages.sheet.views[1]
    QTest.mouseMove(upright.viewport(), on_screen(upright, frames.columns(9.5), 60))
    for view in user.panel.stages.sheet.views[1:-1]:
        assert view.mark.boundingRect().center().x() == pytest.approx(frames.columns(9.5))
    in_scan = user.panel.inspection.stages.to_scan @ [frames.columns(9.5), 60, 1]
    assert user.panel.stages.sheet.scan.mark.contains(QPointF(*in_scan))


def test_dragging_the_half_line_shows_live_and_is_stored_used_and_undone(user):
    view, before, word = user.panel.stages.sheet.scan, user.panel.inspection, user.session.word
    x, row = before.stages.scan.ink.shape[1] / 2, before.stages.zones.half + 0.5
    start, end = on_screen(view, x, row), on_screen(view, x, row + 18)
    QTest.mouseMove(view.viewport(), start)
    QTest.mousePress(view.viewport(), LEFT, pos=start)
    for point in ((start + end) / 2, end):
        QTest.qWait(30)  # pyqtgraph drops moves that come too fast
        QTest.mouseMove(view.viewport(), point)
    assert len(user.panel.inspection.frames.values) > 1.3 * len(before.frames.values)
    assert user.session.word == word
    QTest.mouseRelease(view.viewport(), LEFT, pos=end)
    settle(user)
    tuned = user.session.word
    assert tuned.tuning.lines[0] == pytest.approx(before.stages.page_row(row + 17.5), abs=3)
    assert tuned.readings == user.panel.inspection.recognition.readings != word.readings
    with closing(Store(user.session.project.store.path)) as store:
        assert store.page(user.session.page_id).word(Place(0, 1)) == tuned
    user.press("F5")
    settle(user)
    assert user.session.word == tuned
    user.press("Ctrl+Z", "Ctrl+Z")
    assert user.session.page.word(Place(0, 1)) == word


@pytest.mark.parametrize("shipped", [False, True])
def test_the_sliders_tune_the_word_for_either_engine_and_automatic_clears_them(user, shipped):
    if shipped:
        user.choose("shipped_model")
        user.press("Ctrl+R")
        settle(user)
    readings, controls = user.session.word.readings, user.panel.stages.controls
    controls.slant.setValue(-45)
    controls.threshold.setValue(90)
    settle(user)
    assert user.session.word.tuning[:3] == (None, -1.0, 0.9)
    assert user.session.word.readings != readings
    controls.automatic.click()
    settle(user)
    assert (user.session.word.tuning, user.session.word.readings) == (UNTUNED, readings)


def test_cuts_start_from_the_engine_and_are_edited_by_mouse_and_reach_training(user):
    user.panel.tabs.setCurrentWidget(user.panel.letters)
    settle(user)
    editor, cuts = user.panel.letters.editor, user.session.word.cuts
    assert editor.letters == (cuts, user.session.word.slant)
    QTest.mousePress(editor, LEFT, pos=on_cut(editor, 2))
    for shift in (4, 4):
        QTest.mouseMove(editor, on_cut(editor, 2, shift))
    QTest.mouseRelease(editor, LEFT)
    assert user.session.word.hand_letters.cuts[2] == pytest.approx(cuts[2] + 8, abs=2)
    QTest.mouseClick(editor, RIGHT, pos=on_cut(editor, 5))
    assert user.field.text() == "seveneen"
    QTest.mouseDClick(editor, LEFT, pos=on_cut(editor, 5, -25))
    user.type("t")
    assert user.field.text() == "seventeen"
    user.field.setFocus()
    user.press("Return")
    (example,) = frames_examples_in(read_truth(user.session.project.store.path)[0])
    assert (example.text, example.cut_by_hand) == ("seventeen", True)
    for _ in range(5):
        user.press("Ctrl+Z")
    assert user.session.page.word(Place(0, 1)).letters is None


def test_cuts_are_edited_by_keyboard(user):
    cuts = user.session.word.cuts
    user.press("Ctrl+E")
    settle(user)
    user.press("Right", "Shift+Right", "Shift+Right")
    assert user.session.word.hand_letters.cuts[2] > cuts[2]
    user.press("Del")
    assert user.field.text() == "seenteen"
    user.press("Space")
    assert user.field.text() == "se□enteen"
    user.press("Return")  # not while a letter has no name
    user.type("v")
    user.press("Return")
    assert (user.session.page.word(Place(0, 1)).confirmed, user.session.place) == (
        True,
        Place(0, 2),
    )
    assert user.panel.letters.editor.hasFocus()


def test_a_typed_text_is_aligned_afresh_and_one_too_long_is_explained(user):
    user.type("x" * 90)
    settle(user)
    assert "too many letters" in user.panel.stages.sheet.letters.toolTip()
    user.press("Ctrl+E")
    settle(user)
    assert len(user.panel.letters.editor.letters.cuts) == 91


@pytest.mark.parametrize("box", [Box(5, 5, 6, 6), Box(50, 50, 300, 150)])
def test_an_inkless_box_gets_a_plain_message(user, box):
    user.session.edit("Draw", edits.add_word(user.session.page, box))
    user.session.select_box(box)
    settle(user)
    assert "no ink" in user.panel.note.text()


def test_any_view_saves_as_a_picture(user, answer, tmp_path):
    for view in user.panel.stages.sheet.views:
        answer(tmp_path / f"{view.name}.png")
        user.panel.save_picture(view, view.name)
        assert len(Image.open(tmp_path / f"{view.name}.png").getcolors(10**6)) > 5


def test_notches_of_a_slider_are_one_step_and_typing_still_goes_to_the_field(user):
    word, slider = user.session.word, user.panel.stages.controls.threshold
    for value in (58, 61, 64):
        slider.setValue(value)
    settle(user)
    user.press("Ctrl+Z")
    assert user.session.word == word
    QTest.mouseClick(slider, LEFT)
    user.type("abc")
    assert user.session.word.text == "abc"


def test_a_model_that_has_gone_is_reported_and_the_other_views_stay(user, tmp_path):
    user.session.project.store.set_settings(model=str(tmp_path / "gone.hwrm"))
    user.press("Tab")
    settle(user)
    assert "gone.hwrm" in user.window.banner.label.text()
    assert user.panel.inspection.frames.values.size


def test_a_confirmed_word_whose_letters_do_not_fit_is_listed_until_it_is_cut_by_hand(user):
    user.type("xqwzkxqwz")
    user.press("Return", "Ctrl+E")
    tab = user.panel.letters
    user.qtbot.waitUntil(lambda: bool(tab.worth_a_look.doubts), timeout=30_000)
    tab.worth_a_look.table.itemClicked.emit(tab.worth_a_look.table.topLevelItem(0), 0)
    assert (user.field.text(), tab.editor.marked) == ("xqwzkxqwz", tab.worth_a_look.doubts[0].part)
    user.press("Shift+Up")
    settle(user)
    assert tab.worth_a_look.doubts == []

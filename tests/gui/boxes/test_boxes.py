import pytest
from PySide6.QtCore import QPointF, Qt

from hwr_studio.document.page import Place
from hwr_studio.gui.widgets.page_picture import to_rect

SHIFT, CONTROL = Qt.KeyboardModifier.ShiftModifier, Qt.KeyboardModifier.ControlModifier


def test_a_drag_moves_or_resizes_the_selected_box_as_one_step(user):
    box = user.session.word.box
    user.drag(box.centre, box.moved(300, 10).centre)
    assert user.session.word.box == pytest.approx(box.moved(300, 10), abs=2)
    user.drag((380, 90), (420, 110))
    assert user.session.word.box == pytest.approx((320, 30, 420, 110), abs=3)
    user.press("Ctrl+Z", "Ctrl+Z")
    assert (user.session.word.box, user.session.project.undo_label) == (box, "Recognise")


def test_a_drag_elsewhere_pans_and_zooming_holds_the_point_under_the_pointer(user):
    scan, page, pointer = user.space.scan, user.session.page, QPointF(200, 150)
    held = scan.to_page(pointer)
    scan.zoom_by(3, pointer, glide=False)
    assert (scan.to_page(pointer) - held).manhattanLength() < 2
    user.drag((230, 250), (200, 230))
    assert (scan.to_page(pointer) - held - QPointF(30, 20)).manhattanLength() < 3
    assert user.session.page == page


def test_the_mouse_splits_selects_joins_and_orders(user):
    user.choose("tool_cut")
    user.click((220, 50))
    user.click((100, 150), SHIFT)
    assert user.texts[:3] == [["the", "old", "mi", "ll"], ["by"], ["the", "river"]]
    user.choose("tool_select")
    user.drag((400, 95), (150, 5), SHIFT)
    user.click((130, 50), CONTROL)
    user.choose("join_words")
    assert user.texts[0] == ["the", "oldmill"]
    user.choose("tool_order")
    for point in ((40, 50), (40, 250), (100, 150)):
        user.click(point)
    assert [line[0] for line in user.texts] == ["the", "at", "the", "by"]


def test_the_keyboard_splits_joins_orders_and_deletes(user):
    user.press("Tab", "Home", "Right", "Ctrl+K")
    assert user.texts[0] == ["the", "o", "ld", "mill"]
    user.press("Ctrl+J", "Ctrl+Shift+K", "Alt+Down")
    assert user.texts[:3] == [["the"], ["by", "the", "river"], ["old", "mill"]]
    user.press("Alt+Up", "Up", "Ctrl+Shift+J")
    assert user.texts[0] == ["the", "old", "mill"]
    user.press("Ctrl+D")
    assert (user.texts[0], user.field.text()) == (["old", "mill"], "old")
    user.press("Ctrl+L", "Ctrl+D")
    assert len(user.texts) == 2


def test_the_keyboard_draws_moves_and_sizes_a_box(user):
    user.press("Tab", "Tab", "Ctrl+B")
    new = user.session.word.box
    user.press("Ctrl+Right", "Ctrl+Right", "Ctrl+Shift+Down", "Alt+Shift+Up", "Return")
    box = user.session.word.box
    assert (box.left > new.left, box.width, box.top < new.top, box.bottom > new.bottom) == (
        True,
        new.width,
        True,
        True,
    )
    user.type("race")
    assert user.texts[0] == ["the", "old", "mill", "race"]
    user.press("F6", "Shift+Left", "Del")
    assert user.texts[0] == ["the", "old"]


def test_a_rotated_page_turns_its_picture_and_its_boxes_together(user):
    user.press("Tab", "Ctrl+Shift+R")
    user.wait()
    assert (user.session.picture.width, user.session.page.width) == (800, 800)
    assert user.session.page.word(Place(0, 0)).box == (720, 20, 780, 80)
    assert user.field.text() == "old"


def test_pages_are_reordered_and_removed_and_undo_brings_the_text_back(user):
    first, second = user.session.project.order
    user.press("Alt+PgDown")
    assert (user.session.project.order, user.session.page_id) == ((second, first), first)
    user.press("F6", "F6", "Del", "Del")
    assert user.window.welcome.isVisible()
    user.choose("undo")
    user.choose("undo")
    assert (user.session.project.order, user.texts[0]) == ((second, first), ["the", "old", "mill"])


def test_the_current_word_stays_in_sight_when_the_scan_loses_room(user):
    scan, line = user.space.scan, user.session.page.lines[0]
    user.session.select(Place(0, len(line.words) - 1))
    scan.zoom_by(3, scan.to_screen().map(to_rect(line.words[-1].box).center()), glide=False)
    scan.reveal(to_rect(line.words[-1].box))
    shown = scan.to_screen().mapRect(to_rect(line.words[-1].box))
    scan.setMinimumWidth(1)
    scan.resize(int(shown.right()) - 10, scan.height())
    shown = scan.to_screen().mapRect(to_rect(line.words[-1].box))
    assert 0 < shown.center().x() < shown.right() <= scan.viewport().width()

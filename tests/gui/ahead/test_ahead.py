"""Confirming several words with one key, and seeing a dense page."""

from dataclasses import replace

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QFontMetrics, QKeyEvent, QTransform
from PySide6.QtWidgets import QApplication

from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Line, Place, Reading, Word
from hwr_studio.gui.ahead.strip import DIGIT_KEY
from hwr_studio.gui.scan.overlay import line_badges
from tests.pages import proposed_page
from tests.registers import at, rows_of


def confirmed(user):
    return " ".join(word.text for _, word in user.session.page.words() if word.confirmed)


def show_ahead(user):
    user.press("Space")
    QApplication.processEvents()
    assert confirmed(user) == "" and user.space.ahead.isVisible()


def test_space_confirms_up_to_the_next_doubt_as_one_step_and_a_digit_stops_sooner(user):
    show_ahead(user)
    user.press("Space")
    assert (confirmed(user), user.field.text()) == ("the", "old")
    user.press("Space")
    assert (confirmed(user), user.field.text()) == ("the old mill by the", "river")
    user.press("Ctrl+Z")
    assert (confirmed(user), user.field.text()) == ("the", "old")
    user.type("very old")
    user.press(f"{DIGIT_KEY}+2")
    assert (confirmed(user), user.field.text()) == ("the very old mill", "by")
    held = QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_Space, Qt.NoModifier, " ", autorep=True)
    QApplication.sendEvent(user.field, held)
    assert (confirmed(user), user.field.text()) == ("the very old mill", "by")


def test_no_word_is_confirmed_that_was_not_shown(user):
    rows = ["incomprehensibilities notwithstanding"] * 6
    user.session.edit("Read", proposed_page(*rows, source=user.session.page.source))
    user.session.select(Place(0, 0))
    show_ahead(user)
    cards = user.space.ahead.cards()
    assert 1 < len(cards) < 9 and cards[-1].rect.right() < user.space.ahead.width()
    user.press("Space")
    done = [place for place, word in user.session.page.words() if word.confirmed]
    assert done == [Place(0, 0), *(card.place for card in cards)]


def test_in_a_grid_it_goes_along_the_rows_and_into_a_cell_of_several_words(clerk):
    show_ahead(clerk)
    clerk.press("Space")
    assert (confirmed(clerk), clerk.session.cell) == ("1", at(1, 1))
    clerk.press("Ctrl+2", f"{DIGIT_KEY}+3")
    assert confirmed(clerk) == "1 Arno Ulm 2 Karl"
    clerk.press("Backspace", f"{DIGIT_KEY}+1")  # the word after one that is deleted is not passed
    assert confirmed(clerk) == "1 Arno Ulm 2 Karl"
    clerk.type("Long")
    clerk.press("Ctrl+Shift+Return")
    assert rows_of(clerk.session.page)[2] == "2,Karl/Long,"
    assert confirmed(clerk) == "1 Arno Ulm 2 Karl Long 3 Eva Kiel"


def test_a_word_that_is_being_typed_is_finished_from_those_confirmed(user):
    user.type("Wainwright")
    user.press("Return", "PgDown")
    user.type("W")
    assert user.space.correction.readings[0].text() == "1  Wainwright"
    user.press("Ctrl+1")
    assert confirmed(user) == "Wainwright"


def test_small_writing_is_brought_closer_unless_the_user_has_chosen_the_zoom(user):
    boxes = [Box(0, 0, 30, 8).moved(40 * n, 700) for n in range(20)]
    line = Line(tuple(Word(box, (Reading("a", 0.9),)) for box in boxes))
    with user.session.taking_proposal():
        user.session.edit("Read", replace(user.session.page, lines=(line,)))
    scan, overview = user.space.scan, user.space.scan.zoom
    user.press("Tab")
    assert 8 * overview < 10 and 8 * scan.zoom >= 16
    assert (
        scan.viewport()
        .rect()
        .contains(*map(int, scan.to_screen().map(*user.session.word.box.centre)))
    )
    user.press("Ctrl+9", "Tab")
    assert scan.zoom == overview


def test_a_lines_number_is_left_out_where_it_would_lie_on_a_word(qapp):
    boxes = Box(100, 0, 300, 40), Box(310, 0, 500, 40), Box(100, 100, 300, 140)
    page = replace(proposed_page(), lines=tuple(Line((Word(box),)) for box in boxes))
    for every, numbers in ((False, [1, 3]), (True, [1, 2, 3])):
        assert [
            n for n, _ in line_badges(page, QTransform(), QFontMetrics(qapp.font()), every)
        ] == numbers

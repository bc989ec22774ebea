import random
from collections import Counter
from dataclasses import replace

from hypothesis import given
from hypothesis import strategies as st

from hwr_studio.document import edits
from hwr_studio.document.framing import turned
from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Line, Place
from hwr_studio.document.proposals import (
    accept_line,
    accept_page,
    accept_transcribed_line,
    accept_words,
)
from tests.pages import proposed_page, texts
from tests.random_edits import edited_by_hand, proposal_for

PAGE = proposed_page("the old mill", "by the river", "at the ford")
AGAIN = proposed_page("THE OLD MILL", "BY THE RIVER", "AT THE FORD")


def by_hand(page):
    return Counter((w.box, w.typed, w.confirmed, w.drawn) for _, w in page.words() if w.touched)


def test_a_new_reading_replaces_all_but_what_was_typed_or_confirmed():
    page = edits.confirm(edits.type_text(PAGE, Place(0, 1), "odd"), [Place(1, 0)])
    assert accept_page(page, AGAIN).text == "THE odd MILL\nby THE RIVER\nAT THE FORD\n"


def test_a_word_that_a_new_reading_runs_into_its_corrected_neighbour_stays():
    joined = edits.merge_words(AGAIN, [Place(0, 0), Place(0, 1)])
    page = edits.type_text(PAGE, Place(0, 1), "odd")
    assert accept_page(page, joined).text.startswith("the odd MILL\n")


def test_deleted_boxes_stay_deleted():
    page = edits.delete_words(PAGE, [Place(0, 1), *edits.places_in_line(PAGE, 2)])
    assert accept_page(page, AGAIN).text == "THE MILL\nBY THE RIVER\n"


def test_an_order_set_by_hand_stays():
    assert (
        accept_page(edits.move_line(PAGE, 2, 0), AGAIN).text
        == "AT THE FORD\nTHE OLD MILL\nBY THE RIVER\n"
    )


def test_lines_split_or_joined_by_hand_stay_so():
    page = edits.merge_lines(edits.split_line(PAGE, Place(0, 1)), [2, 3])
    assert accept_page(page, AGAIN).text == "THE\nOLD MILL\nBY THE RIVER AT THE FORD\n"


def test_the_halves_of_a_split_word_do_not_take_the_reading_of_the_whole():
    page = edits.split_word(PAGE, Place(0, 2), 1)
    assert texts(accept_page(page, AGAIN))[0] == ["THE", "OLD", "m", "ill"]


def test_a_reading_of_the_page_before_it_was_turned_is_dropped():
    assert accept_page(turned(PAGE, 1), AGAIN) == turned(PAGE, 1)


def test_a_drawn_line_is_filled_with_words_unless_it_was_typed_in_meanwhile():
    page = edits.add_line(replace(PAGE, lines=()), Box(10, 10, 300, 90))
    assert texts(accept_line(page, page.lines[0], AGAIN.lines[0])) == [["THE", "OLD", "MILL"]]
    typed = edits.type_text(page, Place(0, 0), "mine")
    assert accept_line(typed, page.lines[0], AGAIN.lines[0]) == typed


@given(st.integers())
def test_no_reading_changes_what_a_person_typed_drew_or_confirmed(seed):
    rng, page = random.Random(seed), PAGE
    for _ in range(12):
        page = edited_by_hand(page, rng)
        proposal = proposal_for(page, rng)
        assert by_hand(accept_page(page, proposal)) == by_hand(page)
        reread = [replace(w, readings=AGAIN.word(Place(0, 0)).readings) for _, w in page.words()]
        assert by_hand(accept_words(page, reread)) == by_hand(page)
        for line in (line for line in page.lines if line.text):
            assert by_hand(accept_line(page, line, Line(proposal.lines[0].words))) == by_hand(page)


def test_a_transcript_leaves_confirmed_words_and_fills_drawn_boxes():
    page = edits.move_words(edits.confirm(PAGE, [Place(0, 0)]), [Place(0, 2)], 3, 0)
    words = [replace(word, typed=word.text) for word in AGAIN.lines[0].words]
    line = accept_transcribed_line(page, page.lines[0], words).lines[0]
    assert line.text == "the OLD MILL"
    assert line.words[1].proposed == "old"
    assert line.words[2].box == page.word(Place(0, 2)).box

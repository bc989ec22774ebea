import random

from hypothesis import given
from hypothesis import strategies as st

from hwr_studio.document import edits
from hwr_studio.document.framing import turned
from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Place, Status
from tests.pages import proposed_page, texts
from tests.random_edits import edited_by_hand

PAGE = proposed_page("the old mill", "by the river")
OLD = Place(0, 1)


def test_a_word_goes_from_proposed_through_typed_to_corrected_and_keeps_its_reading():
    typed = edits.type_text(PAGE, OLD, "cold")
    corrected = edits.confirm(typed, [OLD])
    states = [
        page.word(OLD).status for page in (PAGE, typed, corrected, edits.confirm(PAGE, [OLD]))
    ]
    assert states == [Status.PROPOSED, Status.TYPED, Status.CORRECTED, Status.CONFIRMED]
    assert edits.release(corrected, [OLD]) == PAGE


def test_typed_text_is_composed_and_loses_control_characters():
    assert edits.type_text(PAGE, OLD, " e\u0301\x07t\te ").word(OLD).text == "ét e"


def test_confirming_an_emptied_word_deletes_it_and_one_with_a_space_splits_it():
    assert texts(edits.confirm(edits.type_text(PAGE, OLD, ""), [OLD]))[0] == ["the", "mill"]
    page = edits.confirm(edits.type_text(PAGE, OLD, "o l d"), [OLD])
    assert texts(page)[0] == ["the", "o", "l", "d", "mill"]
    assert [word.confirmed for word in page.lines[0].words] == [False, True, True, True, False]


def test_a_word_splits_at_its_letter_cut_and_joins_again():
    split = edits.split_word(PAGE, Place(0, 2), 1)
    assert texts(split)[0] == ["the", "old", "m", "ill"]
    assert split.word(Place(0, 3)).box.left == PAGE.word(Place(0, 2)).cuts[1]
    joined = edits.merge_words(split, [Place(0, 2), Place(0, 3)])
    assert [(w.box, w.text) for _, w in joined.words()] == [
        (w.box, w.text) for _, w in PAGE.words()
    ]


def test_a_line_broken_in_two_is_joined_in_one_action_whatever_the_order_of_its_pieces():
    broken = edits.move_line(edits.split_line(PAGE, OLD), 1, 0)
    assert texts(broken)[:2] == [["old", "mill"], ["the"]]
    assert texts(edits.merge_lines(broken, [0, 1])) == texts(PAGE)


def test_a_drawn_box_joins_the_line_that_it_stands_on_or_starts_one():
    assert texts(edits.add_word(PAGE, Box(300, 25, 360, 75)))[0] == ["the", "old", "mill", ""]
    assert texts(edits.add_word(PAGE, Box(20, 84, 90, 116)))[1] == [""]


def test_resizing_a_line_moves_only_the_words_on_that_edge():
    line = PAGE.lines[0]
    page = edits.resize_words(PAGE, edits.places_in_line(PAGE, 0), line.box._replace(right=400))
    assert page.lines[0].words[:2] == line.words[:2]
    assert page.lines[0].box.right == page.lines[0].words[2].cuts[-1] == 400


def test_four_turns_bring_every_box_home():
    page = turned(turned(PAGE, 1), 3)
    assert [w.box for _, w in page.words()] == [w.box for _, w in PAGE.words()]
    assert turned(PAGE, 1).word(Place(0, 0)).box == Box(720, 20, 780, 80)


@given(st.integers())
def test_any_edits_leave_real_boxes_on_the_page_and_no_empty_line(seed):
    rng, page = random.Random(seed), PAGE
    for _ in range(30):
        page = edited_by_hand(page, rng)
        assert all(line.words for line in page.lines)
        assert all(w.box == w.box.within(page.width, page.height) for _, w in page.words())

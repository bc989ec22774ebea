import pytest
from hypothesis import given
from hypothesis import strategies as st

from hwr_studio.document.running_text import retype_line
from tests.pages import proposed_page

PAGE = proposed_page("the old mill wheel")


@pytest.mark.parametrize(
    ("text", "spans"),
    [
        ("the cold mill wheel", [(20, 80), (100, 160), (180, 260), (280, 380)]),
        ("the old millwheel", [(20, 80), (100, 160), (180, 380)]),
        ("the old mill wh eel", [(20, 80), (100, 160), (180, 260), (280, 320), (320, 380)]),
        ("the mill wheel", [(20, 80), (180, 260), (280, 380)]),
    ],
)
def test_boxes_follow_the_words(text, spans):
    line = retype_line(PAGE, 0, text).lines[0]
    assert [(word.box.left, word.box.right) for word in line.words] == spans
    assert line.words[0] == PAGE.lines[0].words[0]


@given(st.lists(st.sampled_from(["the", "old", "mill", "x", "wheelbarrow", "é"]), max_size=12))
def test_the_line_says_exactly_what_was_typed(words):
    line = retype_line(PAGE, 0, " ".join(words)).lines[0]
    assert line.text == " ".join(words)
    assert all(word.box.area > 0 for word in line.words)

import pytest

from hwr_studio.document.transcript import share_out
from hwr_studio.errors import StudioError

READ = [
    "Tbe river is dovn at last",
    "and we can cross by the old",
    "bridge again to-",
    "morrow morning",
]
TRUE = [
    "The river is down at last",
    "and we can cross by the old",
    "bridge again to-",
    "morrow morning",
]


def shared(transcript):
    shares = share_out(transcript, READ)
    return [" ".join(words) for words in shares.by_line], " ".join(shares.left_out)


def test_line_breaks_in_the_transcript_do_not_matter_and_a_broken_word_is_broken():
    assert shared(" ".join(TRUE).replace("to- ", "to")) == (TRUE, "")


def test_a_transcript_of_part_of_the_page_goes_to_that_part():
    assert shared(TRUE[1]) == (["", TRUE[1], "", ""], "")


def test_a_passage_that_is_not_on_the_page_is_left_out():
    extra = "Folio twelve, pencil, in a very different hand"
    assert shared("\n".join([TRUE[0], extra, *TRUE[1:]])) == (TRUE, extra)


def test_a_page_with_no_lines_takes_nothing():
    assert share_out("some words", []).left_out == ["some", "words"]


def test_a_whole_book_is_refused():
    with pytest.raises(StudioError, match="one page at a time"):
        share_out("word " * 10_000, READ)

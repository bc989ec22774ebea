from hwr_studio.document.error_estimate import BEYOND_THE_MODEL, estimated_error
from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Line, Reading, Word


def estimate(confidence, *rivals):
    readings = Reading("Antrage", confidence), *(Reading(text, 0.1) for text in rivals)
    return estimated_error([Line((Word(Box(0, 0, 9, 9), readings),))])


def test_a_doubt_about_one_letter_counts_for_less_than_one_about_the_whole_word():
    assert 0 < estimate(0.5, "Antragn") < BEYOND_THE_MODEL < estimate(0.5, "Ordnung")


def test_a_word_with_no_rival_is_judged_by_its_confidence():
    assert 0 == estimate(1.0) < estimate(0.9) < estimate(0.4)


def test_there_is_no_estimate_where_nothing_was_read():
    assert estimated_error([Line((Word(Box(0, 0, 9, 9)),))]) is None

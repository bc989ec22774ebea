from hwr_studio.document.geometry import Box
from hwr_studio.jobs.measuring.measures import Tally


def test_errors_are_counted_by_character_and_by_word():
    tally = Tally()
    tally.add_text("The old, grey\nmill’s", "the old , gray mill's")
    assert tally.percentages() == {"cer": round(100 * 2 / 19, 1), "wer": 20.0}


def test_a_found_box_counts_for_one_true_box_only():
    tally, box = Tally(), Box(0, 0, 100, 10)
    tally.add_boxes("line_f1", [box, box.moved(5, 0), box.moved(0, 50)], [box, box.moved(60, 50)])
    assert tally.percentages() == {"line_f1": 40.0}

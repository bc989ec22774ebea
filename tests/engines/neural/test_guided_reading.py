"""Columns' types, votes among views, and what a page teaches of its own hand."""

import pytest

from hwr_studio.document.page import Reading
from hwr_studio.document.tables import Column, Holds
from hwr_studio.engines.neural.beam import Scorer
from hwr_studio.engines.neural.decoding import decode_line, greedy_text
from hwr_studio.engines.neural.engine import Trial
from hwr_studio.engines.neural.entry_decoding import guided
from hwr_studio.engines.neural.hand import Hand
from hwr_studio.engines.neural.script import for_script
from hwr_studio.language.fitting import fits
from tests.engines.neural.test_decoding import ALPHABET, frames_of

NUMBER, DATE = Column(holds=Holds.NUMBER), Column(holds=Holds.DATE)
TOWNS = Column(holds=Holds.LIST, values=("Ulm", "Bad Ems"))


def text_of(words):
    return " ".join(word.readings[0].text for word in words)


@pytest.mark.parametrize(
    ("marks", "column", "expected"),
    [
        (["l1", "O0", "5"], NUMBER, "105"),
        ([*"Gratis"], NUMBER, "Gratis"),
        (['"1'], NUMBER, '"'),
        (["d", "o0"], DATE, "do"),
        (["3", " ", "M", "oa", "i"], DATE, "3 Mai"),
        ([*"Bod Ems"[:1], "oa", *"d E", "nm", "s"], TOWNS, "Bad Ems"),
        ([*"Ulf"], TOWNS, "Ulf"),
        (["U", "tl", "m"], Column(values=("Ulm",)), "Ulm"),
    ],
)
def test_a_type_settles_doubt_and_never_overrules_plain_ink_or_a_ditto(marks, column, expected):
    frames = frames_of(*marks)
    free = decode_line(frames, ALPHABET, Scorer(None))
    assert text_of(guided(free, frames, ALPHABET, column)) == expected


@pytest.mark.parametrize(
    ("column", "fitting", "misfits"),
    [
        (NUMBER, '007|3,75|2.20.|1 250|511 bis|"|idem|-', "1O5|Gratis|3 7|."),
        (
            DATE,
            "24|1er|2.7bre|3/8/21|3rd Aug. 1921|den 4. März|1790|do.",
            "45|0|123|3 Mxi|40/50/60",
        ),
        (TOWNS, 'ulm.|Bad Ems|"', "Bad|Kiel"),
    ],
)
def test_what_fits_a_column(column, fitting, misfits):
    texts = f"{fitting}|{misfits}".split("|")
    assert [text for text in texts if fits(text, column)] == fitting.split("|")


def test_other_views_outvote_the_first():
    first, other = frames_of(*"a c", "ua", "t"), frames_of(*"a cat")
    assert text_of(decode_line(first, ALPHABET, Scorer(None))) == "a cut"
    assert text_of(decode_line(first, ALPHABET, Scorer(None), "", [other, other])) == "a cat"


def test_a_form_that_sure_words_show_to_be_another_letter_is_read_so_on_other_lines():
    frames = frames_of("t", "h", "ce")
    hand = Hand.of([([frames], [Reading("the", 0.9)])] * 3, ALPHABET)
    assert greedy_text(hand.applied_to(frames_of("Z", "ce"), 3), ALPHABET) == "Ze"
    alone = Hand.of([([frames], [Reading("the", 0.9)])], ALPHABET)
    assert greedy_text(alone.applied_to(frames, 0), ALPHABET) == "thc"


class Judging:
    def __init__(self, sure):
        self.trial = Trial(sure, 100, 3)

    def letters_seen(self, _):
        return self.trial

    def in_view_for(self, _):
        return self

    measured_on = in_view_for


@pytest.mark.parametrize(
    ("western", "kurrent", "wins"), [(55, 75, True), (70, 69, True), (70, 65, False)]
)
def test_kurrent_is_chosen_unless_it_is_plainly_the_less_legible(western, kurrent, wins):
    assert for_script([], Judging(western), lambda: Judging(kurrent))[1] is wins


def test_the_kurrent_model_is_not_even_loaded_for_a_plain_hand():
    assert not for_script([], Judging(95), pytest.fail)[1]

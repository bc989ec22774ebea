from types import SimpleNamespace

import numpy as np

from hwr_studio.engines.interface import ReadingOptions
from hwr_studio.engines.neural.alphabet import Alphabet
from hwr_studio.engines.neural.evidence import evidence_of
from tests.pages import proposed_page

ALPHABET = Alphabet(" abcdefghijklmnopqrstuvwxyz")


def evidence(frames, reading):
    """A dash is a frame with nothing new."""
    best = [ALPHABET.classes.get(character, 0) for character in frames]
    look = SimpleNamespace(
        engine=SimpleNamespace(alphabet=ALPHABET),
        frames=np.log(0.001 + 0.972 * np.eye(ALPHABET.size)[best]),
        normal=SimpleNamespace(image=np.zeros((60, 6 * len(best)))),
        words=lambda *_: proposed_page(reading).lines[0].words,
    )
    return evidence_of(look, ReadingOptions())


def test_each_word_gets_its_frames_and_the_letters_that_the_network_saw_there():
    found = evidence("-tth-e -mi-l-l-rac-c-", "the mill race")
    assert [(s.start, s.end, s.seen, s.changed) for s in found.stretches] == [
        (0, 6, "the", False),
        (6, 15, "mill", False),
        (15, 21, "racc", True),
    ]
    assert found.characters[found.probabilities[1].argmax()] == "t"


def test_words_that_were_joined_or_not_seen_at_all_still_cover_the_frames():
    assert [s.seen for s in evidence("to day", "today").stretches] == ["to day"]
    assert [s[:3] for s in evidence("----", "a b").stretches] == [(0, 4, ""), (4, 4, "")]
    assert evidence("--", "").stretches == ()

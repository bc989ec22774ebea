import itertools
from collections import defaultdict

import numpy as np
import pytest

from hwr_studio.engines.neural.alphabet import WESTERN, Alphabet
from hwr_studio.engines.neural.beam import Scorer, beam_search
from hwr_studio.engines.neural.ctc import best_alignment, likelihoods
from hwr_studio.engines.neural.decoding import decode_line
from hwr_studio.engines.neural.lexicon_decoding import decode_with_lexicon
from hwr_studio.language.lexicon import Lexicon
from hwr_studio.language.mixture import language_model

ALPHABET = Alphabet(WESTERN)


def brute_force(frames):
    """The summed and the best log P of each text, over every path."""
    paths = defaultdict(list)
    for path in itertools.product(range(frames.shape[1]), repeat=len(frames)):
        label = tuple(c for c, _ in itertools.groupby(path) if c)
        paths[label].append((frames[range(len(frames)), path].sum(), path))
    return paths


def frames_of(*marks):
    """A frame for each mark, a blank after it; "ab" is a letter that may be a, or less likely b."""
    frames = np.full((2 * len(marks), ALPHABET.size), 1e-7)
    frames[1::2, 0] = 1
    for frame, mark in zip(frames[::2], marks, strict=True):
        frame[ALPHABET.encode(mark)] = [1] if len(mark) == 1 else [0.6, 0.4]
    return np.log(frames)


@pytest.mark.parametrize("seed", range(5))
def test_likelihood_alignment_and_search_agree_with_brute_force(seed):
    frames = np.log(np.random.default_rng(seed).dirichlet([2, 2, 2], 6))
    paths = brute_force(frames)
    totals = {label: np.logaddexp.reduce([p for p, _ in found]) for label, found in paths.items()}
    assert likelihoods(frames, [list(label) for label in totals]) == pytest.approx(
        list(totals.values())
    )
    best = max(totals, key=totals.get)
    assert beam_search(frames, Alphabet("ab"), Scorer(None), "", 200)[0] == Alphabet("ab").decode(
        best
    )
    path = np.zeros(6, int)
    for letter, (start, end) in zip([1, 1, 2], best_alignment(frames, [1, 1, 2]), strict=True):
        path[start:end] = letter
    assert tuple(path) == max(paths[1, 1, 2])[1]


def test_a_text_too_long_for_its_frames_has_no_alignment():
    assert best_alignment(frames_of("a"), [1, 1]) is None


def test_a_lone_stroke_that_may_be_a_figure_is_offered_as_doubtful():
    frames = frames_of("1")
    frames[0, [0, *ALPHABET.encode("1")]] = np.log([0.7, 0.3])
    (word,) = decode_line(frames, ALPHABET, Scorer(None))
    assert word.readings == (("1", 0.3),)
    frames[0, [0, *ALPHABET.encode("1")]] = np.log([0.95, 0.05])
    assert not decode_line(frames, ALPHABET, Scorer(None))


def test_the_language_model_settles_a_doubt_and_the_loser_is_kept_as_a_reading():
    frames = frames_of(*"on t", "bh", *"e way")
    assert decode_line(frames, ALPHABET, Scorer(None))[1].readings[0].text == "tbe"
    word = decode_line(frames, ALPHABET, Scorer(language_model("en")))[1]
    assert [reading.text for reading in word.readings] == ["the", "tbe"]
    assert 1 > word.readings[0].confidence > word.readings[1].confidence


@pytest.mark.parametrize(
    ("seen", "expected"),
    [
        ("Sevem, tem.", ["seven", "ten"]),
        ("seven teem", ["seventeen"]),
        ("new york", ["New York"]),
        ("Lodz", ["Łódź"]),
    ],
)
def test_a_lexicon_gives_only_its_own_entries(seen, expected):
    lexicon = Lexicon(["seven", "ten", "seventeen", "New York", "Łódź"])
    words = decode_with_lexicon(frames_of(*seen), ALPHABET, lexicon, one_word=False)
    assert [word.readings[0].text for word in words] == expected

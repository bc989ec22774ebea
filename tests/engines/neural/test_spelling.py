"""Words that are divided between lines, and the German ß."""

import numpy as np
import pytest

from hwr_studio.engines.neural.beam import Scorer
from hwr_studio.engines.neural.decoding import decode_line
from hwr_studio.engines.neural.line_ends import opening_of
from hwr_studio.engines.neural.normalise import FRAME_WIDTH, HEIGHT, Measures, NormalLine
from hwr_studio.engines.neural.sharp_s import with_sharp_s
from hwr_studio.language.mixture import language_model
from tests.engines.neural.test_decoding import ALPHABET, frames_of


def last_word(marks, next_line):
    frames, opening = frames_of(*marks), opening_of(frames_of(*next_line), ALPHABET)
    words = decode_line(frames, ALPHABET, Scorer(language_model("en")), opening=opening)
    return words[-1].readings[0].text


@pytest.mark.parametrize(
    ("marks", "next_line", "word"),
    [
        ("read the instruc", "tions well", "instruc-"),
        ([*"every ", "oe", "f"], "fective man", "ef-"),
        ([*"some ", "eo", "f"], "the men", "of"),
        ("we went in", "to see it", "in"),
        ("read the instruc", "Tions well", "instruc"),
    ],
)
def test_the_next_line_shows_whether_a_word_goes_on(marks, next_line, word):
    assert last_word(marks, next_line) == word


@pytest.mark.parametrize(
    ("text", "long_s", "readings"),
    [
        ("grosse", True, ["große", "grosse"]),
        ("grosse", False, ["grosse"]),
        ("Kissen", True, ["Kissen"]),
        ([*"gross", "ec"], True, ["große", "grosse", "grossc"]),
    ],
)
def test_a_long_s_beside_a_round_one_is_a_sharp_s_where_german_has_that(text, long_s, readings):
    frames = frames_of(*text)
    line = np.zeros((HEIGHT, FRAME_WIDTH * len(frames)), np.float32)
    line[22:38] = 0.3
    line[:, 2 * FRAME_WIDTH * "".join(text).index("ss") + 3] = long_s
    (word,) = decode_line(frames, ALPHABET, Scorer(None))
    columns = np.arange(line.shape[1])
    normal = NormalLine(line, columns, 0 * columns, Measures(1.0, 0.0, 1.0))
    word = with_sharp_s(word, frames, normal, ALPHABET, language_model("de"))
    assert [reading.text for reading in word.readings] == readings
    assert word.label == ALPHABET.encode(readings[0])

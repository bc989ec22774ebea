"""Give decoded words their boxes and letter cuts on the page."""

import numpy as np

from hwr_studio.arrays import Floats
from hwr_studio.document.page import Word
from hwr_studio.engines.neural.ctc import best_alignment
from hwr_studio.engines.neural.decoding import DecodedWord
from hwr_studio.engines.neural.letters import letter_edges, letter_marks, word_gaps
from hwr_studio.engines.neural.normalise import NormalLine
from hwr_studio.layout.line_image import LineImage
from hwr_studio.layout.words import share_strokes

_END_REACH = 6.0  # spreads beyond a line's outermost marks that may still be its letters


def place_words(
    words: list[DecodedWord], frames: Floats, normal: NormalLine, line: LineImage
) -> tuple[Word, ...]:
    if not words:
        return ()
    marks = [word_marks(word, frames, normal) for word in words]
    between = word_gaps(normal.image, marks)
    first, last = _source_x(normal, np.array([marks[0][0], marks[-1][-1]]))
    spread, slant, _ = normal.measures
    reach = _END_REACH * spread
    edges = np.array([first - reach, *normal.source_x[between], last + reach])
    centre = np.interp(np.arange(line.ink.shape[1]), normal.source_x, normal.source_y)
    pixels = share_strokes(line, centre, spread, slant, edges)
    letters = letter_edges(normal.image, marks, [word.readings[0].text for word in words])

    placed = []
    for word, its_marks, its_edges, (x, y) in zip(words, marks, letters, pixels, strict=True):
        if x.size == 0:  # ink too faint for the threshold: the marks say where it is
            x = _source_x(normal, its_marks[[0, -1]]) + np.array([-1, 1]) * spread
            y = np.interp(x, normal.source_x, normal.source_y) + np.array([-2, 2]) * spread
        box = line.page_box(x, y)
        columns = its_edges[1:-1]
        cut_x, cut_y = line.page_points(normal.source_x[columns], normal.source_y[columns])
        lean = line.to_page[:, :2] @ (slant, -1)
        slant = float(lean[0] / -lean[1])
        inner = np.clip(cut_x + slant * (cut_y - box.centre[1]), box.left, box.right)
        cuts = (box.left, *np.maximum.accumulate(inner).round().astype(int).tolist(), box.right)
        placed.append(Word(box, word.readings, cuts, round(slant, 3)))
    return tuple(placed)


def word_marks(word: DecodedWord, frames: Floats, normal: NormalLine) -> Floats:
    letters = best_alignment(frames[word.start : word.end], word.label)
    assert letters is not None, "a decoded word fits its own frames"
    return letter_marks(letters + word.start, len(frames), normal.image.shape[1])


def _source_x(normal: NormalLine, columns: Floats) -> Floats:
    return np.interp(columns, np.arange(len(normal.source_x)), normal.source_x)

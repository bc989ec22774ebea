"""The shipped model, and the letters that it lends to a model of few words."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from hwr_studio.engines.loading import shipped_model
from hwr_studio.engines.strokes.engine import StrokesEngine
from hwr_studio.engines.strokes.examples import Strokes
from hwr_studio.engines.strokes.features import LOOP_FEATURE
from hwr_studio.engines.strokes.model import StrokesModel

_ENOUGH = 80  # examples of a letter; more from other hands would only blur the user's own


def shipped_strokes() -> StrokesEngine:
    engine = shipped_model("strokes").engine
    assert isinstance(engine, StrokesEngine)
    return engine


def borrowed_letters(stock: StrokesModel, words: Sequence[Strokes]) -> list[Strokes]:
    """Each as a word of one letter. Only the strokes that a model shows keep their features."""
    samples, had = stock.samples, Counter("".join(word.text for word in words))
    starts, lengths = samples.runs
    firsts = np.searchsorted(samples.shown, starts)
    whole = np.searchsorted(samples.shown, starts + lengths) - firsts == lengths
    borrowed = []
    for start, first, length in np.column_stack([starts, firsts, lengths])[whole].tolist():
        letter, own = stock.alphabet[samples.letters[start]], slice(first, first + length)
        if had[letter] < _ENOUGH:
            had[letter] += 1
            borrowed.append(
                Strokes(
                    letter,
                    samples.features[own],
                    samples.positions[start : start + length],
                    (np.arange(length) + 0.5) / length,
                    samples.images[own],
                    samples.features[own, LOOP_FEATURE] > 0,
                    ("",) * length,
                    (letter,) * length,
                )
            )
    return borrowed

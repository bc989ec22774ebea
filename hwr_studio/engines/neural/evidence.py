"""The neural engine's working on one line, in a form that can be drawn."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from rapidfuzz.distance import Levenshtein

from hwr_studio.arrays import Floats, Ink
from hwr_studio.document.page import Word
from hwr_studio.engines.interface import ReadingOptions
from hwr_studio.engines.neural.alphabet import BLANK
from hwr_studio.engines.neural.engine import Look


class Stretch(NamedTuple):
    """The frames of one word, with the network's likeliest letters there, and what was read."""

    start: int
    end: int
    seen: str
    word: Word

    @property
    def changed(self) -> bool:
        return self.seen != self.word.text


@dataclass(frozen=True)
class LineEvidence:
    image: Ink  # the normalised line, over whose width the frames lie evenly
    characters: str
    probabilities: Floats  # [frames, characters]; the rest of a frame is "nothing new"
    stretches: tuple[Stretch, ...]  # they cover all the frames, if any word was read


def evidence_of(
    look: Look, options: ReadingOptions, before: str = "", after: Look | None = None
) -> LineEvidence:
    """``before`` is the text of the line that it follows, and ``after`` the next line."""
    characters, best = look.engine.alphabet.characters, look.frames.argmax(1)
    firsts = np.flatnonzero((best != BLANK) & (np.diff(best, prepend=BLANK) != 0)).tolist()
    seen = "".join(characters[best[frame] - 1] for frame in firsts)
    words = look.words(options, before, after)
    starts = [0, *(_origin(seen, words, n) for n in range(1, len(words))), len(seen)]
    edges = [0, *([*firsts, len(best)][start] for start in starts[1:])]
    stretches = tuple(
        Stretch(edges[n], edges[n + 1], seen[starts[n] : starts[n + 1]].strip(), word)
        for n, word in enumerate(words)
    )
    probabilities = np.exp(np.delete(look.frames, BLANK, 1))
    return LineEvidence(look.normal.image, characters, probabilities, stretches)


def _origin(seen: str, words: tuple[Word, ...], number: int) -> int:
    """Where the space before one of the words falls among the letters that were ``seen``."""
    space = len(" ".join(word.text for word in words[:number]))
    steps = Levenshtein.opcodes(seen, " ".join(word.text for word in words))
    step = next(step for step in steps if step.dest_start <= space < step.dest_end)
    return min(step.src_start + space - step.dest_start, step.src_end)

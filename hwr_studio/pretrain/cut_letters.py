"""Cut the real lines into letters with a partly trained reader, for splicing.

The same reading shows which lines do not say what their labels do.
"""

import json
import re
import statistics
from collections import Counter
from itertools import groupby

from rapidfuzz.distance import Levenshtein
from torch import nn

from hwr_studio.arrays import Floats, Ink
from hwr_studio.engines.neural.ctc import best_alignment
from hwr_studio.engines.neural.decoding import greedy_text
from hwr_studio.engines.neural.letters import letter_edges, letter_marks
from hwr_studio.engines.neural.network import log_probabilities
from hwr_studio.files import write_atomically
from hwr_studio.pretrain.real_lines import RealLine, RealLines
from hwr_studio.pretrain.validation import ALPHABET

_MOST_ERRORS = 0.2  # a line read worse than this may be mislabelled, and is cut unreliably
#: A line is a misfit if this share of it is misread, and so many times the share usual in its set.
_MISFIT, _TIMES_USUAL = 0.45, 3
_SHORTEST_MISFIT = 6  # characters
_ILLEGIBLE = "XXX"  # how the notaries' sets mark a word that could not be made out


def cut_letters(network: nn.Module, real: RealLines) -> None:
    """Of the sets that have not been cut before. A misfit is given no edges."""
    cuts, recipe = real.cuts(), real.recipe
    done = {line.collection for line in real.training if str(line.start) in cuts}
    tried: Counter[str] = Counter()
    for collection, lines in groupby(real.training, lambda line: line.collection):
        if collection in done or not recipe.splices(collection):
            continue
        errors = {}
        for line in lines:
            frames = log_probabilities(network, real.as_read(line))
            wrong = Levenshtein.distance(greedy_text(frames, ALPHABET), line.text)
            errors[line] = wrong / len(line.text)
            if errors[line] <= _MOST_ERRORS and tried[line.writer] <= recipe.cut_characters:
                tried[line.writer] += len(line.text)
                if edges := _edges(real.image(line), frames, line.text):
                    cuts[str(line.start)] = edges
        cuts |= {str(line.start): [] for line in misfits(errors)}
    write_atomically(real.cuts_file, json.dumps(cuts).encode())


def misfits(errors: dict[RealLine, float]) -> list[RealLine]:
    """Of one set's lines, given the share of each that was misread."""
    limit = max(_MISFIT, _TIMES_USUAL * statistics.median(errors.values()))
    return [
        line
        for line, error in errors.items()
        if _ILLEGIBLE in line.text or (error > limit and len(line.text) >= _SHORTEST_MISFIT)
    ]


def _edges(image: Ink, frames: Floats, text: str) -> list[int]:
    letters = best_alignment(frames, ALPHABET.encode(text))
    if letters is None:
        return []
    marks = letter_marks(letters, len(frames), image.shape[1])
    by_word = [marks[word.start() : word.end()] for word in re.finditer("[^ ]+", text)]
    return [edge for word in letter_edges(image, by_word, text.split(" ")) for edge in word]

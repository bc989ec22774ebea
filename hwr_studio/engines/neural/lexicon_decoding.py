"""Read a line as words of a lexicon, spelt as the lexicon spells them."""

import numpy as np

from hwr_studio.arrays import Floats
from hwr_studio.engines.neural.alphabet import BLANK, Alphabet
from hwr_studio.engines.neural.ctc import IMPOSSIBLE, likelihoods
from hwr_studio.engines.neural.decoding import DecodedWord, greedy_text, ranked
from hwr_studio.language.lexicon import Lexicon

_SHORTLIST = 60  # entries scored against the ink; the rest are spelt too differently
_POSSIBLE_SPACE = np.log(0.02)
_MOST_PIECES = 4  # a word may span this many stretches between possible spaces
_SKIPPED_SPACE = -3.0  # log P of a gap inside a word
_OTHER_CASE = -1.0


def decode_with_lexicon(
    frames: Floats, alphabet: Alphabet, lexicon: Lexicon, one_word: bool
) -> list[DecodedWord]:
    """Choose among the possible spaces, and an entry between each two, for the best total."""
    space = alphabet.classes[" "]
    tolerant = _tolerant(frames, alphabet)
    edges = [-1, *([] if one_word else _possible_spaces(frames[:, space])), len(frames)]
    best: list[tuple[float, list[DecodedWord]]] = [(0.0, [])]
    for last, end in enumerate(edges[1:], 1):
        options = []
        gap = float(frames[end, space]) if end < len(frames) else 0.0
        for first in range(max(0, last - _MOST_PIECES), last):
            score, words = _best_entry(frames, tolerant, edges[first] + 1, end, alphabet, lexicon)
            options.append((best[first][0] + score + gap, best[first][1] + words))
        best.append(max(options, key=lambda option: option[0]))
    return best[-1][1]


def _possible_spaces(space: Floats) -> list[int]:
    likely = np.flatnonzero(space > _POSSIBLE_SPACE)
    runs = np.split(likely, np.flatnonzero(np.diff(likely) > 2) + 1)
    return [int(run[space[run].argmax()]) for run in runs if run.size]


def _tolerant(frames: Floats, alphabet: Alphabet) -> Floats:
    """Let a letter stand for its other case, and punctuation and stray gaps for nothing."""
    result = frames.copy()
    for character, number in alphabet.classes.items():
        if character.isalnum():
            other = alphabet.classes.get(character.swapcase(), number)
            result[:, number] = np.maximum(frames[:, number], frames[:, other] + _OTHER_CASE)
        else:
            cost = _SKIPPED_SPACE if character == " " else 0.0
            result[:, BLANK] = np.logaddexp(result[:, BLANK], frames[:, number] + cost)
    return result


def _best_entry(
    frames: Floats, tolerant: Floats, start: int, end: int, alphabet: Alphabet, lexicon: Lexicon
) -> tuple[float, list[DecodedWord]]:
    seen = greedy_text(frames[start:end], alphabet)
    nothing = float(tolerant[start:end, BLANK].sum())
    if not any(character.isalnum() for character in seen):
        return nothing, []
    entries = lexicon.nearest(seen, _SHORTLIST)
    labels = [alphabet.nearest_classes(entry) for entry in entries]
    scores = likelihoods(tolerant[start:end], labels)
    fitting = np.flatnonzero(scores > IMPOSSIBLE / 2)
    if fitting.size == 0:
        return nothing, []
    readings = ranked([entries[i] for i in fitting], scores[fitting], np.zeros(len(fitting)))
    return float(scores.max()), [DecodedWord(start, end, readings, labels[scores.argmax()])]

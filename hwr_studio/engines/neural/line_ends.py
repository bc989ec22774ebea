"""Judge a line's last word by how the next line opens, since it may go on there.

A hyphen at the edge of a page is often faint, or joined to a letter, and half a word is no word.
"""

from collections.abc import Sequence

import numpy as np

from hwr_studio.arrays import Floats
from hwr_studio.engines.neural.alphabet import BLANK, Alphabet
from hwr_studio.engines.neural.beam import Scorer, beam_search
from hwr_studio.engines.neural.ctc import IMPOSSIBLE, likelihoods

#: Readings of a line's first word that owe nothing to a language, each with its log P.
Opening = Sequence[tuple[str, float]]

_OPENINGS, _STEMS = 4, 6
_POSSIBLE_HYPHEN = np.log(0.005)
_UNSEEN_HYPHEN = -5.0  # log P that a hyphen was meant where the network saw none


def is_divided(text: str) -> bool:
    return text.endswith("-") and text[-3:-1].isalpha()


def opening_of(frames: Floats, alphabet: Alphabet) -> Opening:
    """Nothing unless it has a small letter first, as the rest of a word would."""
    path, space = frames.argmax(1), alphabet.classes[" "]
    written = np.maximum.accumulate((path != BLANK) & (path != space))
    word = frames[: next(iter(np.flatnonzero(written & (path == space))), None)]
    texts = beam_search(word, alphabet, Scorer(None), "", _OPENINGS)
    if not texts[0][:1].islower():
        return ()
    return list(zip(texts, likelihoods(word, list(map(alphabet.encode, texts))), strict=True))


def stems(rivals: list[str], word: Floats, alphabet: Alphabet, opening: Opening) -> list[str]:
    """Further rivals for the last word, which are cut short by a hyphen."""
    if not opening and word[:, alphabet.classes.get("-", BLANK)].max() <= _POSSIBLE_HYPHEN:
        return []
    plain = beam_search(word, alphabet, Scorer(None), "", _STEMS)
    stripped = (text.rstrip(".,-") for text in [*rivals[:_STEMS], *plain])
    return [plain[0], *(f"{stem}-" for stem in stripped if stem)]


def with_unseen_hyphens(ink: Floats, texts: list[str], word: Floats, alphabet: Alphabet) -> Floats:
    """The log P of each text, raised where a hyphen is all that the ``word`` lacks of it."""
    divided = [i for i, text in enumerate(texts) if is_divided(text) and ink[i] > IMPOSSIBLE / 2]
    if not divided:
        return ink
    bare = likelihoods(word, [alphabet.encode(texts[i][:-1]) for i in divided])
    ink = ink.copy()
    ink[divided] = np.maximum(ink[divided], bare + _UNSEEN_HYPHEN)
    return ink

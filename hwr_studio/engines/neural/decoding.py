"""From the network's frames to words, each with ranked readings."""

import itertools
from dataclasses import dataclass

import numpy as np

from hwr_studio.arrays import Floats
from hwr_studio.document.page import Reading
from hwr_studio.engines.interface import MOST_READINGS
from hwr_studio.engines.neural.alphabet import BLANK, Alphabet
from hwr_studio.engines.neural.beam import Scorer, beam_search
from hwr_studio.engines.neural.ctc import best_alignment, likelihoods
from hwr_studio.language.mixture import LanguageModel

LINE_START = LanguageModel.start
_LINE_BEAM, _WORD_BEAM = 10, 8
_MEMORY = 7  # characters: the language model looks no further back
#: Scores are divided by this before they are compared, since the network is too sure of itself.
_TEMPERATURE = 1.3
#: A reading with no rival may still fit the ink badly: confidence falls with its log P a letter.
_MISFIT_WEIGHT = 0.5


@dataclass(frozen=True)
class DecodedWord:
    start: int  # frames
    end: int
    readings: tuple[Reading, ...]
    label: list[int]  # the best reading as classes, one for each of its characters


def word_spans(frames: Floats, alphabet: Alphabet, label: list[int]) -> list[tuple[int, int]]:
    """The frames between the spaces of a known text; nothing if it cannot fit."""
    letters = best_alignment(frames, label)
    if letters is None:
        return []
    spaces = letters[np.array(label, int) == alphabet.classes[" "]]
    edges = [0, *spaces.ravel().tolist(), len(frames)]
    return list(zip(edges[::2], edges[1::2], strict=True))


def as_one_word(frames: Floats, alphabet: Alphabet) -> Floats:
    """The frames with every space taken for a blank."""
    frames, space = frames.copy(), alphabet.classes[" "]
    frames[:, BLANK] = np.logaddexp(frames[:, BLANK], frames[:, space])
    frames[:, space] = -50
    return frames


def greedy_text(frames: Floats, alphabet: Alphabet) -> str:
    path = frames.argmax(1).tolist()
    return alphabet.decode([c for c, _ in itertools.groupby(path) if c != BLANK]).strip()


def best_text(frames: Floats, alphabet: Alphabet, scorer: Scorer) -> str:
    return beam_search(frames, alphabet, scorer, LINE_START, _LINE_BEAM, _MEMORY)[0]


def ranked(texts: list[str], ink: Floats, language: Floats) -> tuple[Reading, ...]:
    """Rank texts by their log P given the ink plus their language score."""
    scores = (ink + language) / _TEMPERATURE
    share = np.exp(scores - np.logaddexp.reduce(scores))
    order = np.argsort(-scores, kind="stable")[:MOST_READINGS]
    fit = np.exp(_MISFIT_WEIGHT * min(0.0, ink[order[0]]) / max(1, len(texts[order[0]])))
    return tuple(Reading(texts[i], round(float(share[i] * fit), 4)) for i in order)


def decode_line(frames: Floats, alphabet: Alphabet, scorer: Scorer) -> list[DecodedWord]:
    """Search the whole line for its words, then each word's frames for its rivals."""
    text = best_text(frames, alphabet, scorer)
    if not text:
        return []
    texts, words, state = text.split(" "), list[DecodedWord](), LINE_START
    joined = as_one_word(frames, alphabet)
    for i, (start, end) in enumerate(word_spans(frames, alphabet, alphabet.encode(text))):
        rivals = beam_search(joined[start:end], alphabet, scorer, state, _WORD_BEAM)
        candidates = list(dict.fromkeys([texts[i], *filter(None, rivals)]))
        after = f" {texts[i + 1][:3]}" if i + 1 < len(texts) else " "
        before, following = words[-1].readings[0].text if words else "", "".join(texts[i + 1 :][:1])
        language = [
            scorer.score(state, c + after)[0] + scorer.word_score(state, before, c, following)
            for c in candidates
        ]
        ink = likelihoods(joined[start:end], [alphabet.encode(c) for c in candidates])
        readings = ranked(candidates, ink, np.array(language))
        words.append(DecodedWord(start, end, readings, alphabet.encode(readings[0].text)))
        state = scorer.score(state, readings[0].text + " ")[1]
    return words

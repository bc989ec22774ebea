"""From the network's frames to words, each with ranked readings."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from hwr_studio.arrays import Floats
from hwr_studio.compiled.library import library
from hwr_studio.document.page import Reading
from hwr_studio.engines.interface import MOST_READINGS
from hwr_studio.engines.neural.alphabet import BLANK, Alphabet
from hwr_studio.engines.neural.beam import Scorer, beam_search
from hwr_studio.engines.neural.ctc import best_alignment
from hwr_studio.engines.neural.line_ends import Opening, is_divided, stems, with_unseen_hyphens
from hwr_studio.engines.neural.voting import agreed_text, mean_likelihoods
from hwr_studio.language.mixture import LanguageModel

LINE_START = LanguageModel.start
_LINE_BEAM, _WORD_BEAM = 40, 8
_LINE_BEAM_IN_PYTHON = 10  # where the C library was not built; it makes about 4% more errors
_MEMORY = 7  # characters: the language model looks no further back
#: Scores are divided by this before they are compared, since the network is too sure of itself.
_TEMPERATURE = 1.15
#: A reading with no rival may still fit the ink badly: confidence falls with its log P a letter.
_MISFIT_WEIGHT = 0.5
_POSSIBLE_MARK = 0.2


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


def ranked(texts: list[str], ink: Floats, language: Floats) -> tuple[Reading, ...]:
    """Rank texts by their log P given the ink plus their language score."""
    scores = (ink + language) / _TEMPERATURE
    share = np.exp(scores - np.logaddexp.reduce(scores))
    order = np.argsort(-scores, kind="stable")[:MOST_READINGS]
    fit = np.exp(_MISFIT_WEIGHT * min(0.0, ink[order[0]]) / max(1, len(texts[order[0]])))
    return tuple(Reading(texts[i], round(float(share[i] * fit), 4)) for i in order)


def decode_line(
    frames: Floats,
    alphabet: Alphabet,
    scorer: Scorer,
    before: str = "",
    other_views: Sequence[Floats] = (),
    opening: Opening = (),
) -> list[DecodedWord]:
    """Search the whole line for its words, then each word's frames for its rivals.

    The language model goes on from the text ``before``, and so through a word that was divided.
    The frames of ``other_views`` of the same line have an equal vote, and the ``opening`` of
    the next line bears on the last word.
    """
    divided = is_divided(before)
    context = before[:-1] if divided else before and f"{before} "
    state = scorer.score(LINE_START, context[-_MEMORY:])[1]
    views, width = [frames, *other_views], _LINE_BEAM if library() else _LINE_BEAM_IN_PYTHON
    found = [beam_search(view, alphabet, scorer, state, width, _MEMORY)[0] for view in views]
    text = agreed_text(found, views, alphabet, lambda text: scorer.score(state, text)[0])
    if not text:
        return _lone_mark(frames, alphabet)
    texts, words = text.split(" "), list[DecodedWord]()
    spans = [word_spans(view, alphabet, alphabet.encode(text)) for view in views]
    joined = [as_one_word(view, alphabet) for view in views]
    for i, (start, end) in enumerate(spans[0]):
        own, *others = (view[slice(*at[i])] for view, at in zip(joined, spans, strict=True) if at)
        following = "".join(texts[i + 1 : i + 2])
        rivals = beam_search(own, alphabet, scorer, state, _WORD_BEAM)
        rivals += [r for view in others for r in beam_search(view, alphabet, scorer, state, 3)]
        rivals += [] if following else stems(rivals, own, alphabet, opening)
        candidates = list(dict.fromkeys([texts[i], *filter(alphabet.covers, filter(None, rivals))]))
        ink = mean_likelihoods([own, *others], [alphabet.encode(c) for c in candidates])
        place = _Place(scorer, state, None if divided and i == 0 else before)
        if len(candidates) == 1:
            language = np.zeros(1)
        elif following:
            language = np.array([place.within_line(c, following) for c in candidates])
        else:
            ink = with_unseen_hyphens(ink, candidates, own, alphabet) if opening else ink
            language = np.array([place.at_end(c, opening) for c in candidates])
        readings = ranked(candidates, ink, language)
        before = readings[0].text
        words.append(DecodedWord(start, end, readings, alphabet.encode(before)))
        state = scorer.score(state, before + " ")[1]
    return words


@dataclass(frozen=True)
class _Place:
    """What the language makes of a word in one place."""

    scorer: Scorer
    state: str
    before: str | None  # None if this is the rest of a divided word

    def within_line(self, text: str, following: str) -> float:
        return self._score(f"{text} {following[:3]}", text, following)

    def at_end(self, text: str, opening: Opening) -> float:
        if not is_divided(text):
            scores = (ink + self._score(f"{text} {rest} ", text, rest) for rest, ink in opening)
            return max(scores) if opening else self.within_line(text, "")
        stem = text[:-1]
        scores = (ink + self._score(f"{stem}{rest} ", stem + rest, "") for rest, ink in opening)
        begun = max(scores) if opening else self.scorer.score(self.state, stem)[0]
        return begun + self.scorer.hyphen_score

    def _score(self, letters: str, word: str, following: str) -> float:
        score = self.scorer.score(self.state, letters)[0]
        if self.before is None:
            return score
        return score + self.scorer.word_score(self.state, self.before, word, following)


def _lone_mark(frames: Floats, alphabet: Alphabet) -> list[DecodedWord]:
    """The network often takes a 1 that stands alone for a stray stroke. It is offered, doubtful."""
    chances = np.exp(frames).max(0) * [False, *map(str.isalnum, alphabet.characters)]
    if chances.sum() < _POSSIBLE_MARK:
        return []
    best = np.argsort(-chances)[:MOST_READINGS].tolist()
    readings = (Reading(alphabet.decode([c]), round(float(chances[c]), 4)) for c in best)
    return [DecodedWord(0, len(frames), tuple(filter(lambda r: r.confidence, readings)), best[:1])]

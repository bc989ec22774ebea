"""CTC prefix beam search with a character language model."""

import math
from dataclasses import dataclass

import numpy as np

from hwr_studio.arrays import Floats
from hwr_studio.compiled import library as c
from hwr_studio.engines.neural.alphabet import BLANK, Alphabet
from hwr_studio.language.mixture import CompiledModel, LanguageModel
from hwr_studio.language.words import WORD

#: How much the language model counts beside the ink, and what each letter earns back so that
#: the model does not favour short readings. Chosen on writers held out of training.
LANGUAGE_WEIGHT = 0.6
LETTER_BONUS = 1.6
WORD_WEIGHT = 0.35

_DIVIDED = math.log(0.03)
_UNLIKELY = math.log(1e-3)  # a letter less likely than this in a frame is not tried there
_BEAM_DEPTH = 3e-4  # a hypothesis this much less likely than the best is dropped


@dataclass(frozen=True)
class Scorer:
    """The language model's part of a reading's score."""

    model: LanguageModel | None

    def score(self, state: str, text: str) -> tuple[float, str]:
        if self.model is None:
            return 0.0, ""
        log_p, state = self.model.score(state, text)
        return LANGUAGE_WEIGHT * log_p + LETTER_BONUS * len(text), state

    @property
    def hyphen_score(self) -> float:
        """For dividing a word at the end of a line, which running text cannot teach."""
        return 0.0 if self.model is None else LANGUAGE_WEIGHT * _DIVIDED + 2 * LETTER_BONUS

    def word_score(self, state: str, before: str, text: str, after: str) -> float:
        """What the word model adds for ``text`` and the word ``after`` it, given the one before."""
        if self.model is None:
            return 0.0
        text, total, done = f"{text} {after} ", 0.0, 0
        before = WORD.findall(before)[-1] if before[-1:].isalpha() else ""
        for word in WORD.finditer(text):
            state = self.model.score(state, text[done : word.start()])[1]
            letters, state = self.model.score(state, word[0])
            ending = self.model.score(state, text[word.end()])[0]
            letters += max(ending, self.model.score(state, " ")[0])
            total += self.model.words.gain(before, word[0], letters)
            before, done = word[0] if text[word.end()] in " '-" else "", word.end()
        return WORD_WEIGHT * total


def beam_search(
    frames: Floats, alphabet: Alphabet, scorer: Scorer, state: str, width: int, memory: int = 100
) -> list[str]:
    """Return the likeliest texts, best first, for frames that follow the language state.

    Of texts that share their last ``memory`` characters only the best goes on.
    """
    compiled = isinstance(scorer.model, CompiledModel | None) and c.library()
    search = _search_in_c if compiled else _search
    texts = search(frames, alphabet, scorer, state, width, memory)
    return list(dict.fromkeys(text.strip() for text in texts))


def _search_in_c(
    frames: Floats, alphabet: Alphabet, scorer: Scorer, state: str, width: int, memory: int
) -> list[str]:
    frames, library = np.ascontiguousarray(frames, np.float32), c.library()
    assert library and frames.shape[1] == alphabet.size
    out = np.empty(width * (len(frames) + 1), np.uint32)
    written = library.beam_search(
        frames.ctypes.data,
        *frames.shape,
        c.code_points(alphabet.characters),
        scorer.model.record if isinstance(scorer.model, CompiledModel) else None,
        c.code_points(state),
        len(state),
        c.Settings(LANGUAGE_WEIGHT, LETTER_BONUS, _UNLIKELY, _BEAM_DEPTH, width, memory),
        out.ctypes.data,
    )
    if written == c.OUT_OF_MEMORY:
        raise MemoryError
    return c.text_of(out[: written - 1].tobytes()).split("\n")


def _search(
    frames: Floats, alphabet: Alphabet, scorer: Scorer, state: str, width: int, memory: int
) -> list[str]:
    tried: list[list[tuple[str, float]]] = [[] for _ in frames]
    times, classes = np.nonzero(frames[:, 1:] > _UNLIKELY)
    for t, k, p in zip(
        times.tolist(), classes.tolist(), np.exp(frames[times, classes + 1]).tolist(), strict=True
    ):
        tried[t].append((alphabet.characters[k], p))

    # For each text: its weight ending in a blank, its weight ending in its last letter.
    beam = {"": [1.0, 0.0]}
    states = {"": (1.0, state)}  # the language's factor for the last letter, and its state
    advance = scorer.model.advance if scorer.model else None
    for blank, letters in zip(np.exp(frames[:, BLANK]).tolist(), tried, strict=True):
        if not letters:  # a blank for all alike, which changes no text's rank
            for ends in beam.values():
                ends[:] = ends[0] + ends[1], 0.0
            continue
        blank = max(blank, 1e-30)
        grown = {text: [(ends[0] + ends[1]) * blank, 0.0] for text, ends in beam.items()}
        for text, (after_blank, after_letter) in beam.items():
            last = text[-1:] or " "
            for letter, p in letters:
                weight = after_blank + after_letter
                if letter == last:
                    if letter == " ":  # spaces do not double, nor lead
                        grown[text][1] += weight * p
                        continue
                    grown[text][1] += after_letter * p
                    weight = after_blank
                if weight * p < _BEAM_DEPTH:
                    continue
                longer = text + letter
                if longer not in states:
                    log_p, after = advance(states[text][1], letter) if advance else (0.0, "")
                    factor = math.exp(LANGUAGE_WEIGHT * log_p + LETTER_BONUS) if advance else 1.0
                    states[longer] = factor, after
                grown.setdefault(longer, [0.0, 0.0])[1] += weight * p * states[longer][0]
        ranked = sorted(grown.items(), key=lambda item: -item[1][0] - item[1][1])
        best = sum(ranked[0][1])
        if best == 0:  # nothing that was tried can explain this frame
            continue
        beam, endings = {}, set()
        for text, (after_blank, after_letter) in ranked:
            if len(beam) == width or after_blank + after_letter < _BEAM_DEPTH * best:
                break
            if text[-memory:] not in endings:
                endings.add(text[-memory:])
                beam[text] = [after_blank / best, after_letter / best]
    return list(beam)

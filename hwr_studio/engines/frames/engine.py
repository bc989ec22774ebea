"""The frames engine: one writer, a known lexicon, and a few examples of each word."""

import itertools
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from hwr_studio.arrays import Floats, Ints
from hwr_studio.document.page import Reading, Tuning, Word
from hwr_studio.engines.frames.coding import Frames
from hwr_studio.engines.frames.model import FramesModel
from hwr_studio.engines.frames.spelling import Speller
from hwr_studio.engines.frames.viterbi import SPACE, Trellis
from hwr_studio.engines.interface import ReadingOptions
from hwr_studio.engines.listed import amount_readings, lexicon_readings
from hwr_studio.engines.model_file import ModelFile
from hwr_studio.language.automaton import Automaton, trie
from hwr_studio.language.lexicon import Lexicon
from hwr_studio.layout.line_image import LineImage
from hwr_studio.preprocess.stages import Stages, preprocess

_TEMPERATURE = 1.5  # scores are divided by this before they are turned into shares
#: log P a frame by which a right word may trail the best letters; one further behind is doubted.
_USUAL_MISFIT = 0.8
_GAP_IN_LETTER = -1.0


@dataclass(frozen=True)
class Evidence:
    """How a word was read."""

    frames: Frames
    log_probabilities: Floats  # [frames, letters]
    readings: tuple[Reading, ...]
    trellis: Trellis


class FramesEngine:
    def __init__(self, model: FramesModel) -> None:
        self.model = model
        self.speller = Speller(model.alphabet)
        self._trie = lru_cache(2)(self._spelt_trie)

    def read_word(self, word: LineImage, options: ReadingOptions, tuning: Tuning) -> Word | None:
        if not word.strokes.any():
            return None
        stages = preprocess(word, tuning)
        evidence = self.explain(stages, options)
        path = evidence and evidence.readings and self.path(evidence, evidence.readings[0].text)
        if not evidence or not path:
            return None
        box = word.stroke_box()
        return Word(
            box,
            evidence.readings,
            *stages.cuts_on_page(evidence.frames.columns(path[1][1:-1]), box),
        )

    def align(self, line: LineImage, texts: list[str]) -> tuple[Word, ...]:
        stages = preprocess(line, Tuning())
        frames = self.model.frames(stages.skeleton)
        if len(frames.values) == 0:
            return ()
        scores = self.scores(self.model.log_probabilities([frames.values])[0])
        spelling = self.speller.spell(" ".join(texts))
        path = Trellis(scores, self.model.durations).align(spelling)
        if path is None:
            return ()
        edges, words = path[1], []
        misfit = scores.max(1, keepdims=True) - scores
        starts = np.cumsum([0, *(len(text) + 1 for text in texts)])
        limits = frames.columns((edges[starts[1:-1] - 1] + edges[starts[1:-1]]) / 2)
        y, x = np.nonzero(stages.smoothed > stages.threshold)
        for i, (start, end) in enumerate(itertools.pairwise(starts)):
            own = edges[start:end]
            letters = np.repeat(spelling[start : end - 1], np.diff(own))
            fit = np.exp(-misfit[np.arange(own[0], own[-1]), letters].mean() / _TEMPERATURE)
            inside = np.searchsorted(limits, x) == i
            if not inside.any():
                return ()
            box = line.page_box(
                *(stages.to_scan @ np.stack([x[inside], y[inside], np.ones(inside.sum())]))
            )
            reading = Reading(texts[i], round(float(fit), 3))
            words.append(
                Word(box, (reading,), *stages.cuts_on_page(frames.columns(own[1:-1]), box))
            )
        return tuple(words)

    def explain(self, stages: Stages, options: ReadingOptions) -> Evidence | None:
        """Read a preprocessed word. None if it has no skeleton; no readings if no word fits."""
        frames = self.model.frames(stages.skeleton)
        if len(frames.values) == 0:
            return None
        return self.weigh(frames, self.model.log_probabilities([frames.values])[0], options)

    def weigh(self, frames: Frames, log_probabilities: Floats, options: ReadingOptions) -> Evidence:
        scores = self.scores(log_probabilities)
        if options.grammar:  # a gap between basic words is taken for part of a letter
            scores = np.maximum(scores, scores[:, SPACE, None] + _GAP_IN_LETTER)
        trellis = Trellis(scores, self.model.durations)
        if options.grammar:  # blank frames would be filled with letters that are not there
            scores = np.delete(scores, 1 + np.flatnonzero(~frames.values[1:-1].any(1)), 0)

        def misfit(_: str, score: float) -> float:
            return float(scores.max(1).sum() - score) / len(scores) - _USUAL_MISFIT

        if options.grammar:
            inked = Trellis(scores, self.model.durations)
            readings = amount_readings(
                options.grammar, self.speller.spell, inked, _TEMPERATURE, misfit
            )
        else:
            spelt = self._trie(options.lexicon)
            readings = lexicon_readings(*spelt, trellis, _TEMPERATURE, misfit)
        return Evidence(frames, log_probabilities, readings, trellis)

    def path(self, evidence: Evidence, text: str) -> tuple[float, Ints] | None:
        """The score and letter edges of a text's best path, if there are frames enough."""
        return evidence.trellis.align(self.speller.spell(text)) if text else None

    def scores(self, log_probabilities: Floats) -> Floats:
        return self.speller.tolerant(self.model.scores(log_probabilities))

    def _spelt_trie(self, lexicon: Lexicon | None) -> tuple[Automaton, Ints]:
        automaton = lexicon.trie if lexicon else trie(self.model.words)
        return automaton, np.array(self.speller.spell(automaton.characters), int)


def load(file: ModelFile) -> FramesEngine:
    return FramesEngine(FramesModel.from_file(file))

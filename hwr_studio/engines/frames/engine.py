"""The frames engine: one writer, a known lexicon, and a few examples of each word."""

import itertools
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from hwr_studio.arrays import Floats, Ints
from hwr_studio.document.page import Reading, Tuning, Word
from hwr_studio.engines.frames.coding import Frames
from hwr_studio.engines.frames.model import FramesModel
from hwr_studio.engines.frames.spelling import Speller, SpeltLexicon
from hwr_studio.engines.frames.viterbi import Trellis
from hwr_studio.engines.interface import MOST_READINGS, ReadingOptions
from hwr_studio.language.lexicon import Lexicon
from hwr_studio.layout.line_image import LineImage
from hwr_studio.preprocess.stages import Stages, preprocess

_TEMPERATURE = 1.5  # scores are divided by this before they are turned into shares
#: log P a frame by which a right word may trail the best letters; one further behind is doubted.
_USUAL_MISFIT = 0.8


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
        self._spelt = lru_cache(2)(self._spell_lexicon)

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
        return self.weigh(frames, self.model.log_probabilities([frames.values])[0], options.lexicon)

    def weigh(self, frames: Frames, log_probabilities: Floats, lexicon: Lexicon | None) -> Evidence:
        scores, spelt = self.scores(log_probabilities), self._spelt(lexicon)
        trellis = Trellis(scores, self.model.durations)
        spellings, totals = trellis.search(spelt.trie)
        readings: list[Reading] = []
        if totals.size:
            misfit = (scores.max(1).sum() - totals.max()) / len(scores)
            shares = np.exp(totals / _TEMPERATURE - np.logaddexp.reduce(totals / _TEMPERATURE))
            shares *= min(1.0, np.exp(_USUAL_MISFIT - misfit))
            for best in np.argsort(-totals, kind="stable")[:MOST_READINGS]:
                entries = spelt.entries[spellings[best]]
                readings += [
                    Reading(text, round(float(shares[best]) / len(entries), 3)) for text in entries
                ]
        return Evidence(frames, log_probabilities, tuple(readings[:MOST_READINGS]), trellis)

    def path(self, evidence: Evidence, text: str) -> tuple[float, Ints] | None:
        """The score and letter edges of a text's best path, if there are frames enough."""
        return evidence.trellis.align(self.speller.spell(text)) if text else None

    def scores(self, log_probabilities: Floats) -> Floats:
        return self.speller.tolerant(self.model.scores(log_probabilities))

    def _spell_lexicon(self, lexicon: Lexicon | None) -> SpeltLexicon:
        return SpeltLexicon(lexicon.words if lexicon else self.model.words, self.speller)

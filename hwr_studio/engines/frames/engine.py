"""The frames engine: one writer, a known lexicon, and a few examples of each word."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache, partial

import numpy as np

from hwr_studio.arrays import Floats, Ints
from hwr_studio.document.page import Reading, Tuning, Word
from hwr_studio.engines.frames.coding import Frames
from hwr_studio.engines.frames.model import FramesModel
from hwr_studio.engines.frames.spelling import Speller
from hwr_studio.engines.frames.viterbi import SPACE, Trellis
from hwr_studio.engines.interface import ReadingOptions, Weighed
from hwr_studio.engines.listed import LINE_BEAM, amount_readings, belief, lexicon_readings
from hwr_studio.engines.model_file import ModelFile
from hwr_studio.language.automaton import Automaton, trie
from hwr_studio.language.lexicon import Lexicon
from hwr_studio.language.prefix_search import search
from hwr_studio.layout.line_image import LineImage
from hwr_studio.preprocess.stages import Stages, preprocess

_TEMPERATURE = 1.5  # scores are divided by this before they are turned into shares
#: A word that trails the best letters further than right ones usually do is doubted. At this many
#: times as far it is half believed, and each time more takes the second figure off the log odds.
_HALF_BELIEVED, _STEEPNESS = 1.7, 5.0
_UNLISTED = 3.2  # times as far as a right word
#: log P a frame, for an amount, and for a model that does not say how far its right words trail.
_ALLOWED_MISFIT, _ASSUMED_MISFIT = 0.8, 0.45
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
        self._trie = lru_cache(4)(self._spelt_trie)

    def read_word(self, word: LineImage, options: ReadingOptions, tuning: Tuning) -> Word | None:
        if not word.strokes.any():
            return None
        stages = preprocess(word, tuning)
        evidence = self.explain(stages, options)
        return (
            self._placed(stages, evidence.frames, evidence.trellis, evidence.readings)
            if evidence
            else None
        )

    @property
    def words(self) -> tuple[str, ...]:
        return self.model.words

    def weigh_words(
        self, images: Sequence[tuple[LineImage, Tuning]], lexicon: Lexicon | None, most: int
    ) -> list[Weighed | None]:
        stages = [preprocess(*image) for image in images]
        coded = self.model.coded([each.skeleton for each in stages])
        outputs = self.model.log_probabilities([frames.values for frames in coded])
        each = zip(stages, coded, outputs, strict=True)
        return [self._weighed(*word, lexicon, most) for word in each]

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
            blank = 1 + np.flatnonzero(~frames.values[1:-1].any(1))
            inked = Trellis(np.delete(scores, blank, 0), self.model.durations)
            readings = amount_readings(
                options.grammar,
                self.speller.spell,
                inked,
                _TEMPERATURE,
                lambda _, score: inked.misfit(score) - _ALLOWED_MISFIT,
            )
        else:
            readings = lexicon_readings(
                *self._trie(options.lexicon),
                trellis,
                _TEMPERATURE,
                lambda _, score: self._doubt(trellis.misfit(score)),
            )
        return Evidence(frames, log_probabilities, readings, trellis)

    def path(self, evidence: Evidence, text: str) -> tuple[float, Ints] | None:
        """The score and letter edges of a text's best path, if there are frames enough."""
        return evidence.trellis.align(self.speller.spell(text)) if text else None

    def scores(self, log_probabilities: Floats) -> Floats:
        return self.speller.tolerant(self.model.scores(log_probabilities))

    def _weighed(
        self, stages: Stages, frames: Frames, outputs: Floats, lexicon: Lexicon | None, most: int
    ) -> Weighed | None:
        if len(outputs) == 0:
            return None
        scores = self.scores(outputs)
        trellis = Trellis(scores, self.model.durations)
        found = search(*self._trie(lexicon), trellis, most, LINE_BEAM)
        if not found.texts:
            return None
        usual = self.model.misfit or _ASSUMED_MISFIT
        return Weighed(
            found.texts,
            found.scores[:most] / _TEMPERATURE,
            (trellis.best_possible - _UNLISTED * usual * trellis.frames) / _TEMPERATURE,
            belief(self._doubt(trellis.misfit(float(found.scores[0])))),
            partial(self._placed, stages, frames, trellis),
        )

    def _doubt(self, misfit: float) -> float:
        """Minus the logarithm of the chance that a word which fits so badly is a listed one."""
        if not self.model.misfit:
            return misfit - _ALLOWED_MISFIT
        return float(np.logaddexp(0, _STEEPNESS * (misfit / self.model.misfit - _HALF_BELIEVED)))

    def _placed(
        self, stages: Stages, frames: Frames, trellis: Trellis, readings: tuple[Reading, ...]
    ) -> Word | None:
        if not readings or not (path := trellis.align(self.speller.spell(readings[0].text))):
            return None
        box = stages.scan.stroke_box()
        return Word(box, readings, *stages.cuts_on_page(frames.columns(path[1][1:-1]), box))

    def _spelt_trie(self, lexicon: Lexicon | None) -> tuple[Automaton, Ints]:
        automaton = lexicon.trie if lexicon else trie(self.model.words)
        return automaton, np.array(self.speller.spell(automaton.characters), int)


def load(file: ModelFile) -> FramesEngine:
    return FramesEngine(FramesModel.from_file(file))

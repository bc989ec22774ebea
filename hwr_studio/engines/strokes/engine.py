"""The strokes engine: many writers, a small lexicon, and every decision open to the operator."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache, partial

import cv2
import numpy as np

from hwr_studio.arrays import Ints
from hwr_studio.document.page import BINDING_LABEL, UNTUNED, Reading, Tuning, Word
from hwr_studio.engines.interface import MOST_READINGS, ReadingOptions, Weighed
from hwr_studio.engines.listed import LINE_BEAM, amount_readings, belief, lexicon_readings
from hwr_studio.engines.model_file import ModelFile
from hwr_studio.engines.strokes.classes import Ranking
from hwr_studio.engines.strokes.letters import LONGEST
from hwr_studio.engines.strokes.model import StrokesModel
from hwr_studio.engines.strokes.search import IndexFit, Lattice, Span, SumFit
from hwr_studio.engines.strokes.word import StrokedWord
from hwr_studio.language.automaton import Automaton, trie
from hwr_studio.language.lexicon import Lexicon
from hwr_studio.language.prefix_search import search
from hwr_studio.layout.line_image import LineImage

#: By likelihoods, then by ranks: what a letter with no description scores on one stroke and on two;
#: what scores are divided by to give shares; and how far a stroke of a right word may trail.
_UNKNOWN = {True: (-1.0, -2.0), False: (-5.0, -10.0)}
_TEMPERATURE = {True: 1.6, False: 0.3}
_USUAL_MISFIT = {True: 0.9, False: 4.0}
_UNLISTED = 2.5  # for each stroke, by which a word that is not in the list trails


@dataclass(frozen=True)
class Evidence:
    word: StrokedWord
    ranking: Ranking
    lattice: Lattice
    fit: SumFit | IndexFit


class StrokesEngine:
    def __init__(self, model: StrokesModel) -> None:
        self.model = model
        self._trie = lru_cache(2)(self._spelt_trie)
        missed = dict(zip(model.alphabet, model.missed.tolist(), strict=True))
        self._missing = np.log([*(missed.get(c, 0.03) for c in model.letters), 0.03, 1])
        self._binding = math.log(max(float(np.mean(model.samples.letters < 0)), 0.02))

    def read_word(self, word: LineImage, options: ReadingOptions, tuning: Tuning) -> Word | None:
        evidence = self._evidence(word, tuning)
        if not evidence or not (readings := self.readings(evidence, options)):
            return None
        return self._as_word(evidence, readings)

    @property
    def words(self) -> Sequence[str]:
        return self.model.words

    def weigh_words(
        self, images: Sequence[tuple[LineImage, Tuning]], lexicon: Lexicon | None, most: int
    ) -> list[Weighed | None]:
        found = (self._evidence(*image) for image in images)
        return [self._weighed(each, lexicon, most) if each else None for each in found]

    def align(self, line: LineImage, texts: list[str]) -> tuple[Word, ...]:
        if not (evidence := self._evidence(line, UNTUNED)):
            return ()
        score, spans = evidence.fit.path(self.model.spell("".join(texts)))
        fit = math.exp(-max(0.0, self._misfit(evidence, score)))
        starts = np.cumsum([0, *map(len, texts)]).tolist()
        edges = [0, *(spans[start].first for start in starts[1:-1]), len(evidence.word.cutting)]
        if score == -math.inf or min(np.diff(edges)) < 1:
            return ()
        return tuple(
            _placed(
                evidence.word,
                (Reading(text, round(fit, 3)),),
                spans[starts[i] : starts[i + 1]],
                *edges[i : i + 2],
            )
            for i, text in enumerate(texts)
        )

    def weigh(self, word: StrokedWord) -> Evidence:
        """Classify the strokes of a word, which must have some."""
        model, positions = self.model, word.cutting.positions
        given = np.full(len(positions), -1)
        for stroke, label in word.labels.items():
            known = model.class_called(label.stroke_class)
            given[stroke] = -1 if known is None else known
        ranking = model.classifier.rank(model.points(word.features.values), positions, given)
        lattice, settings = self._lattice(word, ranking), model.settings
        if settings.likelihoods:
            return Evidence(word, ranking, lattice, SumFit(lattice))
        fit = IndexFit(lattice, settings.binding_penalty, settings.letter_penalty)
        return Evidence(word, ranking, lattice, fit)

    def readings(
        self, evidence: Evidence, options: ReadingOptions, most: int = MOST_READINGS
    ) -> tuple[Reading, ...]:
        def misfit(_: str, score: float) -> float:
            return self._misfit(evidence, score)

        scoring = evidence.fit, _TEMPERATURE[self.model.settings.likelihoods], misfit
        if options.grammar:
            return amount_readings(options.grammar, self.model.spell, *scoring)
        automaton, classes = self._trie(options.lexicon)
        return lexicon_readings(automaton, classes, *scoring, most)

    def _weighed(self, evidence: Evidence, lexicon: Lexicon | None, most: int) -> Weighed | None:
        found = search(*self._trie(lexicon), evidence.fit, most, LINE_BEAM)
        if not found.texts:
            return None
        scores, strokes = found.scores[:most], len(evidence.word.cutting)
        if isinstance(evidence.fit, SumFit):
            scores = scores / _TEMPERATURE[True]
            unlisted = (evidence.fit.best_possible - _UNLISTED * strokes) / _TEMPERATURE[True]
        else:  # the index is a mean rank, and only a sum adds along a line
            scores, unlisted = (scores + _USUAL_MISFIT[False]) * strokes, -_UNLISTED * strokes
        believed = belief(self._misfit(evidence, float(found.scores[0])))
        return Weighed(found.texts, scores, unlisted, believed, partial(self._as_word, evidence))

    def _as_word(self, evidence: Evidence, readings: tuple[Reading, ...]) -> Word:
        spans = evidence.fit.path(self.model.spell(readings[0].text))[1]
        return _placed(evidence.word, readings, spans, 0, len(evidence.word.cutting))

    def _evidence(self, image: LineImage, tuning: Tuning) -> Evidence | None:
        if not image.strokes.any():
            return None
        word = StrokedWord.of(image, tuning, self.model.settings)
        return self.weigh(word) if len(word.cutting) else None

    def _misfit(self, evidence: Evidence, score: float) -> float:
        if isinstance(evidence.fit, SumFit):
            behind = (evidence.fit.best_possible - score) / len(evidence.word.cutting)
            return 2 * (behind - _USUAL_MISFIT[True])
        return (-score - _USUAL_MISFIT[False]) / 2

    def _lattice(self, word: StrokedWord, ranking: Ranking) -> Lattice:
        count = len(word.cutting)
        others = np.full((2, LONGEST, count), -np.inf, np.float32)
        for length, score in enumerate(_UNKNOWN[self.model.settings.likelihoods]):
            others[0, length, : count - length] = score
        described = self.model.descriptions.spans(ranking.group_scores, word.cutting.positions)
        spans, bindings = np.concatenate([described, others]), np.full(count, self._binding)
        for stroke, label in word.labels.items():
            if not label.letter:
                continue
            barred = np.ones(len(spans), bool)
            if label.letter != BINDING_LABEL:
                (letter,) = self.model.spell(label.letter[0])
                barred[letter], bindings[stroke] = False, -np.inf
            for length in range(LONGEST):
                spans[barred, length, max(0, stroke - length) : stroke + 1] = -np.inf
        return Lattice(spans, bindings, self._missing, len(spans) - 1)

    def _spelt_trie(self, lexicon: Lexicon | None) -> tuple[Automaton, Ints]:
        automaton = lexicon.trie if lexicon else trie(self.model.words)
        return automaton, np.array(self.model.spell(automaton.characters), int)


def _placed(
    word: StrokedWord, readings: tuple[Reading, ...], spans: list[Span], first: int, end: int
) -> Word:
    """A word of the strokes from ``first`` to before ``end``. Letters part between strokes."""
    labels, boxes = word.cutting.labels, word.cutting.boxes
    own = cv2.inRange(labels, first + 1, end)
    outlines = cv2.findContours(own, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0]
    points = cv2.transform(np.concatenate(outlines).astype(float), word.stages.to_scan)
    box = word.stages.scan.page_box(*points[:, 0].T)
    gaps = np.concatenate([boxes[:1, 0], (boxes[:-1, 2] + boxes[1:, 0]) / 2, boxes[-1:, 2]])
    columns = np.maximum.accumulate(gaps)[[span.first for span in spans[1:]]]
    return Word(box, readings, *word.stages.cuts_on_page(columns, box))


def load(file: ModelFile) -> StrokesEngine:
    return StrokesEngine(StrokesModel.from_file(file))

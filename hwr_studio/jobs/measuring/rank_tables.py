"""The tables of Congedo et al.: how far down its ranked list the right answer stands."""

from collections import Counter
from dataclasses import dataclass, field

import numpy as np

from hwr_studio.document.page import Word
from hwr_studio.document.search import bare_words
from hwr_studio.engines.interface import ReadingOptions
from hwr_studio.engines.strokes.engine import StrokesEngine
from hwr_studio.engines.strokes.word import StrokedWord
from hwr_studio.jobs.sources.truth import Truth
from hwr_studio.jobs.training.words import known_words
from hwr_studio.layout.line_image import LineImage

ABSENT = "error"
_ROWS = {"words": 10, "words_cut_by_hand": 10, "classes": 5, "groups": 5}
_WHOLE_LIST = 300


@dataclass
class RankTables:
    engine: StrokesEngine
    options: ReadingOptions
    _ranks: dict[str, list[int | None]] = field(default_factory=lambda: {k: [] for k in _ROWS})
    _any_cut_by_hand: bool = False

    def add(self, truth: Truth) -> None:
        for word, image in known_words(truth):
            self._add_word(word, image)

    def percentages(self) -> dict[str, dict[str, float]]:
        """The columns that have anything to count, each from its row's title to its share."""
        tables = {}
        for column, rows in _ROWS.items():
            ranks = self._ranks[column]
            if ranks and (column != "words_cut_by_hand" or self._any_cut_by_hand):
                titles = [*map(str, range(1, rows + 1)), f"more than {rows}", ABSENT]
                counts = Counter(titles[-1 if rank is None else min(rank, rows)] for rank in ranks)
                tables[column] = {t: round(100 * counts[t] / len(ranks), 1) for t in titles}
        return tables

    def _add_word(self, word: Word, image: LineImage) -> None:
        """The operator's labels are the truth here, so the engine is not shown them."""
        settings, tuning = self.engine.model.settings, word.tuning
        stroked = StrokedWord.of(image, tuning, settings)
        unlabelled = StrokedWord(stroked.stages, stroked.cutting, stroked.features, {})
        rank = self._rank(word.text, unlabelled)
        self._ranks["words_cut_by_hand"].append(rank)
        if tuning.stroke_cuts is not None:
            self._any_cut_by_hand = True
            automatic = tuning._replace(stroke_cuts=None, stroke_labels=())
            rank = self._rank(word.text, StrokedWord.of(image, automatic, settings))
        self._ranks["words"].append(rank)
        for stroke, label in stroked.labels.items():
            if label.stroke_class:
                self._add_stroke(unlabelled, stroke, label.stroke_class)

    def _rank(self, text: str, word: StrokedWord) -> int | None:
        if not len(word.cutting):
            return None
        readings = self.engine.readings(self.engine.weigh(word), self.options, _WHOLE_LIST)
        texts = [bare_words(reading.text) for reading in readings]
        return texts.index(bare_words(text)) if bare_words(text) in texts else None

    def _add_stroke(self, word: StrokedWord, stroke: int, name: str) -> None:
        model, ranking = self.engine.model, self.engine.weigh(word).ranking
        number = model.class_called(name)
        if number is None:
            ranks: tuple[int | None, int | None] = None, None
        else:
            group = model.classifier.group_of[number]
            listed = np.isfinite(ranking.group_scores[stroke, group])
            ranks = (
                ranking.classes[stroke].tolist().index(number) if listed else None,
                int(ranking.group_ranks[stroke, group]) - 1 if listed else None,
            )
        self._ranks["classes"].append(ranks[0])
        self._ranks["groups"].append(ranks[1])

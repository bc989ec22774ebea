"""The tables of Congedo et al.: how far down its ranked list the right answer stands."""

from collections import Counter
from dataclasses import dataclass, field

import numpy as np

from hwr_studio.document.page import Word
from hwr_studio.document.search import bare_words
from hwr_studio.engines.interface import ReadingOptions
from hwr_studio.engines.strokes.classes import Ranking
from hwr_studio.engines.strokes.engine import StrokesEngine
from hwr_studio.engines.strokes.model import StrokesModel
from hwr_studio.engines.strokes.word import StrokedWord
from hwr_studio.jobs.sources.truth import Truth
from hwr_studio.jobs.training.words import known_words
from hwr_studio.layout.line_image import LineImage

ABSENT = "error"
_ROWS = {"words": 10, "words_cut_by_hand": 10, "classes": 5, "groups": 5}
_WHOLE_LIST = 300
#: In a ranked list, from 0; None if it is not in the list.
Place = int | None


@dataclass
class RankTables:
    engine: StrokesEngine
    options: ReadingOptions
    _ranks: dict[str, list[Place]] = field(default_factory=lambda: {k: [] for k in _ROWS})
    _any_cut_by_hand: bool = False

    def add(self, truth: Truth) -> None:
        for word, image in known_words(truth):
            self._add_word(word, image)

    def percentages(self) -> dict[str, dict[str, float]]:
        """The columns that have anything to count, each from its row's title to its share."""
        return {
            column: shares(column, places)
            for column, places in self._ranks.items()
            if places and (column != "words_cut_by_hand" or self._any_cut_by_hand)
        }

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

    def _rank(self, text: str, word: StrokedWord) -> Place:
        return place_of_word(self.engine, self.options, text, word)

    def _add_stroke(self, word: StrokedWord, stroke: int, name: str) -> None:
        model, ranking = self.engine.model, self.engine.weigh(word).ranking
        number = model.class_called(name)
        places = (None, None) if number is None else places_of_class(model, ranking, stroke, number)
        self._ranks["classes"].append(places[0])
        self._ranks["groups"].append(places[1])


def shares(column: str, places: list[Place]) -> dict[str, float]:
    """One column of the tables, from each row's title to its percentage."""
    rows = _ROWS[column]
    titles = [*map(str, range(1, rows + 1)), f"more than {rows}", ABSENT]
    counts = Counter(titles[-1 if place is None else min(place, rows)] for place in places)
    return {title: round(100 * counts[title] / len(places), 1) for title in titles}


def place_of_word(
    engine: StrokesEngine, options: ReadingOptions, text: str, word: StrokedWord
) -> Place:
    if not len(word.cutting):
        return None
    readings, wanted = engine.readings(engine.weigh(word), options, _WHOLE_LIST), bare_words(text)
    return next((i for i, r in enumerate(readings) if bare_words(r.text) == wanted), None)


def places_of_class(
    model: StrokesModel, ranking: Ranking, stroke: int, number: int
) -> tuple[Place, Place]:
    """Of a class among a stroke's classes, and of its group among the groups."""
    group = model.classifier.group_of[number]
    if not np.isfinite(ranking.group_scores[stroke, group]):
        return None, None
    return ranking.classes[stroke].tolist().index(number), int(
        ranking.group_ranks[stroke, group]
    ) - 1

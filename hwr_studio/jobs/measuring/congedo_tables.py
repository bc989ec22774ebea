"""The experiments of Congedo et al., and what corrections and departures are worth, on any words.

The paper's operator is simulated. It corrects the cuts of the words, and regroups the classes.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from hwr_studio.document.page import Word
from hwr_studio.engines.interface import ReadingOptions
from hwr_studio.engines.strokes.engine import StrokesEngine
from hwr_studio.engines.strokes.examples import Example
from hwr_studio.engines.strokes.model import StrokesModel
from hwr_studio.engines.strokes.settings import PRESETS, Settings
from hwr_studio.engines.strokes.training import Training
from hwr_studio.engines.strokes.word import StrokedWord
from hwr_studio.errors import StudioError
from hwr_studio.jobs.measuring import simulated_operator as operator
from hwr_studio.jobs.measuring.rank_tables import Place, place_of_word, places_of_class, shares
from hwr_studio.jobs.progress import Job
from hwr_studio.language.lexicon import Lexicon
from hwr_studio.layout.line_image import LineImage

SEEDS = range(4)
_PAPER, _DEFAULT = PRESETS["paper"], PRESETS["default"]
#: From the paper's preset to the default, each row with the changes of those before it.
DEPARTURES = {
    "paper": _PAPER,
    "+ slant corrected": replace(_PAPER, deslant=True),
    "+ dots joined to their strokes": replace(_PAPER, deslant=True, dots_apart=False),
    "+ learnt distance": replace(_PAPER, deslant=True, dots_apart=False, learnt_distance=True),
    "+ likelihoods for ranks": replace(_DEFAULT, copies=0),
    "+ distorted copies: default": _DEFAULT,
}
#: Whether the cuts of the training words are corrected, and whether the classes are regrouped.
CORRECTIONS = {
    "none": (False, False),
    "classes regrouped": (False, True),
    "cuts corrected": (True, False),
    "both": (True, True),
}
Known = Sequence[tuple[Word, LineImage]]


class Words:
    """Words as strokes under one way of cutting: as found, and as the operator corrects them."""

    def __init__(self, known: Known, settings: Settings) -> None:
        self._known, self._settings = known, settings

    @cached_property
    def automatic(self) -> list[tuple[Word, StrokedWord]]:
        return [
            (word, StrokedWord.of(image, word.tuning, self._settings))
            for given, image in self._known
            for tuning in [given.tuning._replace(stroke_cuts=None, stroke_labels=())]
            for word in [replace(given, letters=None, tuning=tuning)]
        ]

    @cached_property
    def corrected(self) -> list[tuple[Word, StrokedWord]]:
        found = []
        for (given, image), (_, stroked) in zip(self._known, self.automatic, strict=True):
            word = replace(given, tuning=given.tuning._replace(stroke_labels=()))
            word = operator.with_stroke_cuts(operator.with_letter_cuts(word, image), stroked)
            if word.tuning.stroke_cuts is not None:
                stroked = StrokedWord.cut(stroked.stages, word.tuning, self._settings)
            found.append((word, stroked))
        return found

    def cut(self, corrected: bool) -> list[tuple[Word, StrokedWord]]:
        return self.corrected if corrected else self.automatic


class Tables(NamedTuple):
    departures: dict[str, list[float]]  # percent right for each seed
    #: By preset and correction, for each seed: on test words as found, and as corrected.
    corrections: dict[tuple[str, str], list[tuple[float, float]]]
    places: dict[str, dict[str, float]]  # the columns of the paper's Tables 1 and 2


@dataclass
class Experiments:
    training: Known
    test: Known
    lexicon: Lexicon
    seeds: Sequence[int] = SEEDS
    _words: dict[tuple[bool, bool], tuple[Words, Words]] = field(default_factory=dict)
    _places: dict[str, list[Place]] = field(default_factory=lambda: defaultdict(list))

    def run(self) -> Job[Tables]:
        found = Tables(defaultdict(list), defaultdict(list), {})
        runs = [(title, seed) for title in DEPARTURES for seed in self.seeds]
        for done, (title, seed) in enumerate(runs):
            yield done / len(runs)
            settings = DEPARTURES[title]
            model = self._trained(settings, seed, corrected=False)
            found.departures[title].append(_percent(self._tested(model, corrected=False)))
            if preset := {_PAPER: "paper", _DEFAULT: "default"}.get(settings):
                for name, percentages in self._corrected(model, seed):
                    found.corrections[preset, name].append(percentages)
                    yield done / len(runs)
        return found._replace(places={name: shares(name, p) for name, p in self._places.items()})

    def _corrected(
        self, model: StrokesModel, seed: int
    ) -> Iterator[tuple[str, tuple[float, float]]]:
        """Each correction is followed by training again."""
        settings = model.settings
        for name, (cuts, classes) in CORRECTIONS.items():
            if cuts or classes:
                model = self._trained(
                    settings, seed, cuts, operator.regrouped(model) if classes else None
                )
            automatic, corrected = self._tested(model, False), self._tested(model, True)
            if settings == _PAPER and cuts and classes:  # the paper's own conditions
                self._places["words"] += automatic
                self._places["words_cut_by_hand"] += corrected
                self._classify(model)
            yield name, (_percent(automatic), _percent(corrected))

    def _sets(self, settings: Settings) -> tuple[Words, Words]:
        fresh = Words(self.training, settings), Words(self.test, settings)
        return self._words.setdefault((settings.deslant, settings.dots_apart), fresh)

    def _trained(
        self, settings: Settings, seed: int, corrected: bool, earlier: StrokesModel | None = None
    ) -> StrokesModel:
        if not (examples := _examples(self._sets(settings)[0].cut(corrected))):
            raise StudioError("there is no word with both a known text and ink to learn from")
        training = Training(examples, self.lexicon.words, settings, seed, earlier=earlier)
        for _ in training:
            pass
        return training.model

    def _tested(self, model: StrokesModel, corrected: bool) -> list[Place]:
        engine, options = StrokesEngine(model), ReadingOptions(lexicon=self.lexicon)
        words = self._sets(model.settings)[1].cut(corrected)
        return [place_of_word(engine, options, word.text, stroked) for word, stroked in words]

    def _classify(self, model: StrokesModel) -> None:
        words = [e.strokes for e in _examples(self._sets(model.settings)[1].corrected)]
        classes = iter(operator.true_classes(model, words).tolist() if words else ())
        for word in words:
            unlabelled = np.full(len(word.positions), -1)
            ranking = model.classifier.rank(model.points(word.features), word.positions, unlabelled)
            for stroke in range(len(word.positions)):
                if (number := next(classes)) >= 0:
                    of_class, of_group = places_of_class(model, ranking, stroke, number)
                    self._places["classes"].append(of_class)
                    self._places["groups"].append(of_group)


def _examples(words: list[tuple[Word, StrokedWord]]) -> list[Example]:
    return list(filter(None, (Example.of_strokes(*pair) for pair in words)))


def _percent(places: list[Place]) -> float:
    return 100 * places.count(0) / len(places)

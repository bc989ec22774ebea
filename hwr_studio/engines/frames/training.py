"""Train a frames model."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from time import monotonic
from typing import NamedTuple

import numpy as np

from hwr_studio.arrays import Floats, Ints
from hwr_studio.document.search import bare_words
from hwr_studio.engines.frames.coding import Frames, pitch_of
from hwr_studio.engines.frames.durations import LONGEST
from hwr_studio.engines.frames.engine import FramesEngine
from hwr_studio.engines.frames.examples import Example, distorted
from hwr_studio.engines.frames.learning import Adam, DeltaBarDelta
from hwr_studio.engines.frames.model import FramesModel
from hwr_studio.engines.frames.network import Batch, Network
from hwr_studio.engines.frames.settings import Settings
from hwr_studio.engines.frames.spelling import Speller
from hwr_studio.engines.frames.viterbi import SPACE, Trellis
from hwr_studio.engines.interface import ReadingOptions
from hwr_studio.engines.model_file import ModelFile
from hwr_studio.engines.training import TrainingRun

FRAMES_PER_LETTER = 3.22  # the paper's mean; the frames' width is set to give it

_HELD_OUT_SHARE = 0.1
_MOST_VALIDATED = 200
# Delta-bar-delta: passes between validations, validations without gain, most passes.
_PASSES, _PATIENCE, _MOST_PASSES = 10, 8, 1200
_ROUNDS = 12  # of Adam, after some of which it relabels or validates
_INHERITED = 500  # letters, that the lengths of the model it goes on from count for
_DROPOUT = 0.1
_ALIGNING = 0.5  # in relabelling the frames count for less, or a letter shrinks to its best one
#: How far a word that is new to a network trails its best letters, and the words that counts for.
_USUAL_MISFIT, _FEW_MISFITS = 0.55, 5
_TOGETHER = 0.92  # of that, when several networks read it


class Pace(NamedTuple):
    """How each network learns by Adam."""

    shown: int  # distorted words, in all
    rate: float  # at first; it falls steadily
    batch: int = 24
    distortion: float = 1.0

    @classmethod
    def usual(cls, examples: int, going_on: bool) -> "Pace":
        """The words shown grow as the root of the number of examples."""
        per_root, rate = (500, 0.008) if going_on else (1100, 0.02)
        return cls(int(per_root * math.sqrt(examples)), rate)


class Training(TrainingRun):
    def __init__(
        self,
        examples: Sequence[Example],
        validation: Sequence[Example],
        words: Sequence[str],
        settings: Settings,
        seed: int,
        seconds: float = math.inf,
        start: FramesModel | None = None,
        pace: Pace | None = None,
    ) -> None:
        """Without ``validation`` words, each network holds out some examples of its own.

        It goes on from the networks of ``start``, which must have been made with these settings.
        """
        super().__init__(seconds)
        self.examples, self._validation, self._start = list(examples), validation, start
        self._rng = np.random.default_rng(seed)
        self._pace = pace or Pace.usual(len(examples), going_on=start is not None)
        known = start.alphabet if start else " "
        alphabet = known + "".join(sorted({c for e in examples for c in e.text} - set(known)))
        width = sum(np.ptp(e.edges) for e in examples) / sum(len(e.text) for e in examples)
        frame_width = max(1.0, float(width) / FRAMES_PER_LETTER)
        lengths = [len(example.text) for example in examples]
        pitch = max(1.0, float(np.average([pitch_of(e.skeleton) for e in examples], 0, lengths)))
        self._speller = Speller(alphabet)
        self.model = FramesModel(
            settings, alphabet, frame_width, (), np.zeros(0), tuple(words), pitch
        )
        self.model = replace(self.model, lengths=self._lengths())
        #: With bootstrapped labels by the paper's rule, the model as it was before them.
        self.with_equal_labels: FramesModel | None = None

    def __iter__(self) -> Iterator[float]:
        settings, networks = self.model.settings, list[Network]()
        misfits: list[float] = []
        if self._start:
            self._relabel(self._start)
        for number in range(settings.networks):
            network = self._first_network(number)
            chosen, validation = self._split()
            learn = self._by_adam if settings.learning == "adam" else self._by_delta_bar_delta
            judged_on = validation or [self.examples[i] for i in chosen]
            for share in learn(network, chosen, judged_on, self._seconds / settings.networks):
                yield (number + share) / settings.networks
            if not (self.stopped and networks):  # a half-trained network would spoil the others
                networks.append(network)
            if validation:
                self.errors.append(100 - 100 * recognition_rate(self._with(network), validation))
                misfits += misfits_of(self._with(network), validation)
            yield (number + 1) / settings.networks
            if self.stopped:
                break
        usual = float(np.median([*misfits, *[_USUAL_MISFIT] * _FEW_MISFITS]))
        usual *= _TOGETHER if len(networks) > 1 else 1
        self.model = replace(self._with(*networks), misfit=round(usual, 3))

    def to_file(self) -> ModelFile:
        return self.model.to_file()

    def _first_network(self, number: int) -> Network:
        settings, alphabet = self.model.settings, self.model.alphabet
        if start := self._start:
            like = Speller(start.alphabet).spell(alphabet[len(start.alphabet) :])
            return start.networks[number].with_letters([c % len(start.alphabet) for c in like])
        size = settings.inputs, len(alphabet), settings.feedback, settings.delay
        backwards = number % 2 == 1
        network = Network.random(*size, self._rng, settings.context, backwards, settings.rectified)
        return network if settings.rectified else network.as_delay_line()

    def _by_delta_bar_delta(
        self, network: Network, chosen: list[int], validation: Sequence[Example], seconds: float
    ) -> Iterator[float]:
        """The paper's way: pass over the whole set until validation stops improving; then again."""
        phases = 2 if self.model.settings.labels == "auto" else 1
        for phase in range(phases):
            if phase:
                self.with_equal_labels = self._with(
                    replace(network, weights=network.weights.copy())
                )
                self._relabel(self._with(network))
            rule, began = DeltaBarDelta(network.weights), monotonic()
            batches = [
                self._coded(network, chosen[i : i + 256]) for i in range(0, len(chosen), 256)
            ]
            best, best_weights, waited = -1.0, network.weights.copy(), 0
            for done in range(_PASSES, _MOST_PASSES + 1, _PASSES):
                for _ in range(_PASSES):
                    errors, gradients = zip(
                        *(self._gradient(network, *b) for b in batches), strict=True
                    )
                    rule.step(network.weights, np.mean(gradients, 0), float(np.mean(errors)))
                    yield (phase + done / _MOST_PASSES) / phases
                rate = recognition_rate(self._with(network), validation)
                waited = 0 if rate > best else waited + 1
                if rate >= best:
                    best, best_weights = rate, network.weights.copy()
                if self.stopped or waited == _PATIENCE or monotonic() - began > seconds / phases:
                    break
            network.weights = best_weights

    def _by_adam(
        self, network: Network, chosen: list[int], validation: Sequence[Example], seconds: float
    ) -> Iterator[float]:
        """Small batches of distorted words, relabelled as it goes; the best late state is kept."""
        rule, began = Adam(network.weights), monotonic()
        steps = math.ceil(self._pace.shown / self._pace.batch)
        batches, rounds, share, step = self._batches(chosen), 0, 0.0, 0
        best, best_weights = -1.0, network.weights
        while share < 1:
            batch, labels = self._coded(network, next(batches), distort=True)
            rule.step(
                network.weights,
                self._gradient(network, batch, labels)[1],
                self._pace.rate * (1.02 - share),
            )
            step += 1
            share = min(1.0, max(step / steps, (monotonic() - began) / seconds, self.stopped))
            if int(share * _ROUNDS) > rounds:
                rounds = int(share * _ROUNDS)
                if rounds > _ROUNDS - 3:
                    if (rate := recognition_rate(self._with(network), validation)) >= best:
                        best, best_weights = rate, network.weights.copy()
                elif rounds % 2 == 0 and self.model.settings.labels == "auto":
                    self._relabel(self._with(network))
            yield share
        network.weights = best_weights

    def _split(self) -> tuple[list[int], Sequence[Example]]:
        """Hold out only examples whose letters all stay in the training words."""
        chosen = list(range(len(self.examples)))
        if self._validation:
            return chosen, self._validation
        left = Counter(c for example in self.examples for c in set(example.text))
        held: list[int] = []
        wanted = min(math.ceil(_HELD_OUT_SHARE * len(chosen)), _MOST_VALIDATED)
        for i in self._rng.permutation(chosen).tolist():
            letters = set(self.examples[i].text)
            if len(held) < wanted and all(left[c] > 2 for c in letters):
                left.subtract(letters)
                held.append(i)
        return sorted(set(chosen) - set(held)), [self.examples[i] for i in held]

    def _batches(self, chosen: list[int]) -> Iterator[list[int]]:
        """Words of like length go together, since a batch is as long as its longest word."""
        widths = np.array([np.ptp(self.examples[i].edges) for i in chosen])
        while True:
            order = np.array(chosen)[
                (widths * np.exp(self._rng.normal(0, 0.3, len(chosen)))).argsort()
            ]
            batches = np.array_split(order, math.ceil(len(order) / self._pace.batch))
            yield from (batches[i].tolist() for i in self._rng.permutation(len(batches)))

    def _coded(
        self, network: Network, chosen: list[int], distort: bool = False
    ) -> tuple[Batch, Ints]:
        examples = [self.examples[i] for i in chosen]
        examples = distorted(examples, self._rng, self._pace.distortion) if distort else examples
        coded = self.model.coded([example.skeleton for example in examples])
        words = [frames.values for frames in coded]
        if distort:
            values = np.concatenate(words) / np.float32(1 - _DROPOUT)
            values *= self._rng.integers(256, size=values.shape, dtype=np.uint8) >= 256 * _DROPOUT
            words = np.split(values, np.cumsum([len(word) for word in words[:-1]], dtype=int))
        spell = self._speller.spell
        labels = [e.labels(f, spell(e.text)) for e, f in zip(examples, coded, strict=True)]
        return network.batch(words), np.concatenate(labels)

    def _gradient(self, network: Network, batch: Batch, labels: Ints) -> tuple[float, Floats]:
        frames = np.maximum(self.model.lengths @ np.arange(LONGEST + 1), 1)
        weights = (
            frames.mean() / frames
            if self.model.settings.priors == "weight"
            else np.ones(len(frames))
        )
        found = network.gradient(batch, labels, weights, self.model.settings.squared_error)
        self.losses.append(found[0])
        return found

    def _relabel(self, model: FramesModel) -> None:
        """Bootstrap: let the model say where each letter is, unless the operator has."""
        free = [i for i, example in enumerate(self.examples) if not example.cut_by_hand]
        speller, examples = Speller(model.alphabet), [self.examples[i] for i in free]
        for i, example, (frames, outputs) in zip(
            free, examples, _outputs(model, examples), strict=True
        ):
            scores = speller.with_unseen(_ALIGNING * model.scores(outputs))
            if path := Trellis(scores, model.durations).align(speller.spell(example.text)):
                first, last = example.edges[[0, -1]]
                inner = np.clip(frames.columns(path[1][1:-1]), first, last)
                self.examples[i] = replace(example, edges=np.array([first, *inner, last]))
        if free:
            self.model = replace(self.model, lengths=self._lengths())

    def _lengths(self) -> Floats:
        lengths = np.zeros((len(self.model.alphabet), LONGEST + 1))
        lengths[SPACE, 1] = 2 * len(self.examples)
        for example in self.examples:
            width = self.model.width_for(example.skeleton)
            frames = np.clip(
                np.diff(np.round((example.edges - example.edges[0]) / width)), 1, LONGEST
            )
            np.add.at(lengths, (list(self._speller.spell(example.text)), frames.astype(int)), 1)
        if start := self._start:
            lengths[: len(start.lengths)] += _INHERITED * start.lengths / start.lengths.sum()
        return lengths

    def _with(self, *networks: Network) -> FramesModel:
        return replace(self.model, networks=networks)


def _outputs(model: FramesModel, examples: Sequence[Example]) -> Iterator[tuple[Frames, Floats]]:
    for start in range(0, len(examples), 64):
        coded = model.coded([example.skeleton for example in examples[start : start + 64]])
        yield from zip(
            coded, model.log_probabilities([frames.values for frames in coded]), strict=True
        )


def misfits_of(model: FramesModel, examples: Sequence[Example]) -> Iterator[float]:
    """How far the path of each word's true text trails the best letters."""
    engine = FramesEngine(model)
    for example, (_, outputs) in zip(examples, _outputs(model, examples), strict=True):
        trellis = Trellis(engine.scores(outputs), model.durations)
        if path := trellis.align(engine.speller.spell(example.text)):
            yield trellis.misfit(path[0])


def recognition_rate(model: FramesModel, examples: Sequence[Example]) -> float:
    """The share of the words that are read rightly, case and punctuation aside."""
    engine, right = FramesEngine(model), 0
    for example, (frames, outputs) in zip(examples, _outputs(model, examples), strict=True):
        readings = engine.weigh(frames, outputs, ReadingOptions()).readings
        right += bool(readings) and bare_words(readings[0].text) == bare_words(example.text)
    return right / len(examples)

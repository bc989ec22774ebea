"""Train a frames model."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from time import monotonic

import numpy as np

from hwr_studio.arrays import Floats
from hwr_studio.document.search import bare_words
from hwr_studio.engines.frames.coding import Frames
from hwr_studio.engines.frames.durations import LONGEST
from hwr_studio.engines.frames.engine import FramesEngine
from hwr_studio.engines.frames.examples import Example
from hwr_studio.engines.frames.learning import Adam, DeltaBarDelta
from hwr_studio.engines.frames.model import FramesModel
from hwr_studio.engines.frames.network import Network
from hwr_studio.engines.frames.settings import Settings
from hwr_studio.engines.frames.spelling import Speller
from hwr_studio.engines.frames.viterbi import SPACE, Trellis
from hwr_studio.engines.interface import ReadingOptions
from hwr_studio.engines.model_file import ModelFile
from hwr_studio.engines.training import TrainingRun

FRAMES_PER_LETTER = 3.22  # the paper's mean; the frames' width is set to give it

_HELD_OUT_SHARE = 0.1
_MOST_VALIDATED = 200
_BATCH = 24
# Delta-bar-delta: passes between validations, validations without gain, most passes.
_PASSES, _PATIENCE, _MOST_PASSES = 20, 8, 1200
# Adam: the number of distorted words shown grows as the root of the number of examples.
_SHOWN_PER_ROOT, _PEAK_RATE, _ROUNDS = 1100, 0.035, 12
_DROPOUT = 0.1
_ALIGNING = 0.5  # in relabelling the frames count for less, or a letter shrinks to its best one


class Training(TrainingRun):
    def __init__(
        self,
        examples: Sequence[Example],
        validation: Sequence[Example],
        words: Sequence[str],
        settings: Settings,
        seed: int,
        seconds: float = math.inf,
    ) -> None:
        """Without ``validation`` words, each network holds out some examples of its own."""
        super().__init__(seconds)
        self.examples, self._validation = list(examples), validation
        self._rng = np.random.default_rng(seed)
        alphabet = " " + "".join(sorted({c for e in examples for c in e.text} - {" "}))
        width = sum(np.ptp(e.edges) for e in examples) / sum(len(e.text) for e in examples)
        frame_width = max(1.0, float(width) / FRAMES_PER_LETTER)
        self._speller = Speller(alphabet)
        self.model = FramesModel(settings, alphabet, frame_width, (), np.zeros(0), tuple(words))
        self.model = replace(self.model, lengths=self._lengths())
        #: With bootstrapped labels by the paper's rule, the model as it was before them.
        self.with_equal_labels: FramesModel | None = None

    def __iter__(self) -> Iterator[float]:
        settings, networks = self.model.settings, list[Network]()
        for number in range(settings.networks):
            size = settings.inputs, len(self.model.alphabet), settings.feedback, settings.delay
            network = Network.random(*size, self._rng, settings.context, backwards=number % 2 == 1)
            chosen, validation = self._split()
            learn = self._by_adam if settings.learning == "adam" else self._by_delta_bar_delta
            judged_on = validation or [self.examples[i] for i in chosen]
            for share in learn(network, chosen, judged_on, self._seconds / settings.networks):
                yield (number + share) / settings.networks
            if not (self.stopped and networks):  # a half-trained network would spoil the others
                networks.append(network)
            if validation:
                self.errors.append(100 - 100 * recognition_rate(self._with(network), validation))
            yield (number + 1) / settings.networks
            if self.stopped:
                break
        self.model = self._with(*networks)

    def to_file(self) -> ModelFile:
        return self.model.to_file()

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
                self._relabel(network)
            rule, began = DeltaBarDelta(network.weights), monotonic()
            batches = [self._coded(chosen[i : i + 256]) for i in range(0, len(chosen), 256)]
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
        steps = int(_SHOWN_PER_ROOT * math.sqrt(len(chosen)) / _BATCH)
        batches, rounds, share, step = self._batches(chosen), 0, 0.0, 0
        best, best_weights = -1.0, network.weights
        while share < 1:
            words, labels = self._coded(next(batches), distort=True)
            words = [
                w * (self._rng.random(w.shape, np.float32) > _DROPOUT) / np.float32(1 - _DROPOUT)
                for w in words
            ]
            rule.step(
                network.weights,
                self._gradient(network, words, labels)[1],
                _PEAK_RATE * (1.02 - share),
            )
            step += 1
            share = min(1.0, max(step / steps, (monotonic() - began) / seconds, self.stopped))
            if int(share * _ROUNDS) > rounds:
                rounds = int(share * _ROUNDS)
                if rounds > _ROUNDS - 3:
                    if (rate := recognition_rate(self._with(network), validation)) >= best:
                        best, best_weights = rate, network.weights.copy()
                elif rounds % 2 == 0 and self.model.settings.labels == "auto":
                    self._relabel(network)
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
            batches = np.array_split(order, math.ceil(len(order) / _BATCH))
            yield from (batches[i].tolist() for i in self._rng.permutation(len(batches)))

    def _coded(self, chosen: list[int], distort: bool = False) -> tuple[list[Floats], list[Floats]]:
        words, labels = [], []
        for example in (self.examples[i] for i in chosen):
            example = example.distorted(self._rng) if distort else example
            frames = self.model.frames(example.skeleton)
            words.append(frames.values)
            labels.append(example.labels(frames, self._speller.spell(example.text)))
        return words, labels

    def _gradient(
        self, network: Network, words: list[Floats], labels: list[Floats]
    ) -> tuple[float, Floats]:
        frames = np.maximum(self.model.lengths @ np.arange(LONGEST + 1), 1)
        weights = (
            frames.mean() / frames
            if self.model.settings.priors == "weight"
            else np.ones(len(frames))
        )
        found = network.gradient(words, labels, weights, self.model.settings.squared_error)
        self.losses.append(found[0])
        return found

    def _relabel(self, network: Network) -> None:
        """Bootstrap: let the network say where each letter is, unless the operator has."""
        model = self._with(network)
        durations = model.durations
        for i, (frames, outputs) in enumerate(_outputs(model, self.examples)):
            example = self.examples[i]
            path = Trellis(_ALIGNING * model.scores(outputs), durations).align(
                self._speller.spell(example.text)
            )
            if path and not example.cut_by_hand:
                edges = np.clip(frames.columns(path[1]), example.edges[0], example.edges[-1])
                self.examples[i] = replace(
                    example,
                    edges=np.concatenate([example.edges[:1], edges[1:-1], example.edges[-1:]]),
                )
        self.model = replace(self.model, lengths=self._lengths())

    def _lengths(self) -> Floats:
        lengths = np.zeros((len(self.model.alphabet), LONGEST + 1))
        lengths[SPACE, 1] = 2 * len(self.examples)
        for example in self.examples:
            frames = np.diff(np.round((example.edges - example.edges[0]) / self.model.frame_width))
            np.add.at(
                lengths,
                (list(self._speller.spell(example.text)), np.clip(frames, 1, LONGEST).astype(int)),
                1,
            )
        return lengths

    def _with(self, *networks: Network) -> FramesModel:
        return replace(self.model, networks=networks)


def _outputs(model: FramesModel, examples: Sequence[Example]) -> Iterator[tuple[Frames, Floats]]:
    for start in range(0, len(examples), 64):
        coded = [model.frames(example.skeleton) for example in examples[start : start + 64]]
        yield from zip(
            coded, model.log_probabilities([frames.values for frames in coded]), strict=True
        )


def recognition_rate(model: FramesModel, examples: Sequence[Example]) -> float:
    """The share of the words that are read rightly, case and punctuation aside."""
    engine, right = FramesEngine(model), 0
    for example, (frames, outputs) in zip(examples, _outputs(model, examples), strict=True):
        readings = engine.weigh(frames, outputs, ReadingOptions()).readings
        right += bool(readings) and bare_words(readings[0].text) == bare_words(example.text)
    return right / len(examples)

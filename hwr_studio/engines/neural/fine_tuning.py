"""Train all the layers of a line reader further, on a user's own writing. Needs torch."""

import copy
import math
from collections.abc import Iterator, Sequence
from typing import cast

import numpy as np
import torch
from rapidfuzz.distance import Levenshtein

from hwr_studio.cores import cores
from hwr_studio.engines.model_file import ModelFile
from hwr_studio.engines.neural.alphabet import Alphabet
from hwr_studio.engines.neural.batches import batched
from hwr_studio.engines.neural.decoding import greedy_text
from hwr_studio.engines.neural.engine import NETWORK_PART, TEXT_PART
from hwr_studio.engines.neural.material import Passage, endless_lines
from hwr_studio.engines.neural.network import LineReader, ctc_loss, log_probabilities
from hwr_studio.engines.neural.onnx_weights import load_weights, reader_to_onnx
from hwr_studio.engines.neural.optimiser import Optimiser, bfloat16_is_faster
from hwr_studio.engines.training import TrainingRun
from hwr_studio.errors import StudioError
from hwr_studio.language.mixture import MOST_FAMILIAR

_BATCH_COLUMNS = 4000  # about ten lines
_WIDTHS = (96, 160, 240, 320, 416, 544, 704, 1000)
#: For a hand that is read fairly well already. A page shows only some of its letters, and large
#: steps forget the others, so the weights are also drawn back by a share towards where they began.
_PEAK_RATE, _DRAWN_BACK = 4e-4, 0.3
#: A stranger hand has more to learn and less to lose: both yield in step with its errors.
_FAIR_ERRORS, _STRANGEST = 0.1, 4.0
_SAMPLED = 40  # passages, to judge that by
_NEW_AS_ERRORS = 3  # what a character that is new to the alphabet counts as, beside its own
_HEAD_RATE = 4e-3  # the outputs have further to go than the layers under them
_WARM_UP_STEPS = 10
_TRIALS = 12
#: Past this many showings of each word, more time only teaches it those words by heart.
_MOST_SHOWINGS = 600


class FineTuning(TrainingRun):
    def __init__(
        self,
        base: ModelFile,
        known: Sequence[Passage],
        held_out: Sequence[Passage],
        seconds: float,
        seed: int,
    ) -> None:
        super().__init__(seconds)
        self._base, self._known, self._held_out, self._seed = base, known, held_out, seed
        torch.manual_seed(seed)
        torch.set_num_threads(cores())
        old = base.details["alphabet"]
        written = {character for passage in known for character in "".join(passage.texts)}
        self._alphabet = Alphabet(old + "".join(sorted(written - set(old))))
        self._best = LineReader(len(old) + 1)
        try:
            load_weights(self._best, base.parts[NETWORK_PART])
        except RuntimeError as error:
            raise StudioError("the model to start from has a network of another shape") from error
        self._best.grow(self._alphabet.nearest_classes_among(Alphabet(old)))
        self._old_classes = len(old) + 1

    def __iter__(self) -> Iterator[float]:
        device = _device()
        half = device == "cpu" and bfloat16_is_faster()
        start = copy.deepcopy(self._best).to(device, memory_format=torch.channels_last)  # type: ignore[call-overload]
        network = copy.deepcopy(start).train()
        optimiser = Optimiser(network, half)
        strangeness = self._strangeness(start.eval())
        lines = endless_lines(self._known, np.random.default_rng(self._seed))
        enough = _MOST_SHOWINGS * sum(len(passage.texts) for passage in self._known)
        fewest, share, shown, trials = self._trial(start), 0.0, 0, 0
        for images, texts in batched(lines, _BATCH_COLUMNS, _WIDTHS):
            with torch.autocast("cpu", torch.bfloat16, enabled=half):
                outputs = network(torch.from_numpy(images).to(device))
            warm = min(1.0, (optimiser.steps + 1) / _WARM_UP_STEPS)
            loss = ctc_loss(outputs, texts, self._alphabet)
            pace = warm * (1.01 - share)
            optimiser.step(loss, _PEAK_RATE * strangeness * pace, _HEAD_RATE * pace)
            self.losses.append(loss.item())
            shown += sum(text.count(" ") + 1 for text in texts)
            share = min(1.0, max(self.time_used, shown / enough))
            if int(share * _TRIALS) > trials:
                tried = cast(LineReader, copy.deepcopy(optimiser.averaged))
                tried.draw_towards(start, _DRAWN_BACK / strangeness, self._old_classes)
                trials, errors = int(share * _TRIALS), self._trial(tried)
                # Within the noise of so few lines, the one that has learnt longer is the better.
                if errors <= fewest + math.sqrt(fewest + 1):
                    fewest = min(fewest, errors)
                    self._best.load_state_dict(tried.state_dict())
            yield share
            if share == 1:
                return

    def to_file(self) -> ModelFile:
        earlier = self._base.parts.get(TEXT_PART, b"").decode(errors="replace").split("\n")
        lines = dict.fromkeys([*earlier, *(" ".join(passage.texts) for passage in self._known)])
        text = "\n".join(filter(None, lines))[-MOST_FAMILIAR:]
        kept = {k: v for k, v in self._base.details.items() if k in ("licence", "calibration")}
        parts = {NETWORK_PART: reader_to_onnx(self._best), TEXT_PART: text.encode()}
        return ModelFile("neural", kept | {"alphabet": self._alphabet.characters}, parts)

    def _strangeness(self, network: torch.nn.Module) -> float:
        """From 1, for a hand that the network reads fairly well, up."""
        sample = self._known[:: 1 + len(self._known) // _SAMPLED]
        errors, length = self._errors(network, sample)
        text = "".join(word for passage in sample for word in passage.texts)
        new = sum(label >= self._old_classes for label in self._alphabet.encode(text))
        return min(max(1.0, (errors + _NEW_AS_ERRORS * new) / length / _FAIR_ERRORS), _STRANGEST)

    def _trial(self, network: torch.nn.Module) -> int:
        errors, length = self._errors(network, self._held_out)
        self.errors += [100 * errors / length] if length else []
        return errors

    def _errors(self, network: torch.nn.Module, passages: Sequence[Passage]) -> tuple[int, int]:
        """Character edits, and of how many characters."""
        errors = length = 0
        for image, text in (passage.part(0, len(passage.texts)) for passage in passages):
            read = greedy_text(log_probabilities(network, image), self._alphabet)
            errors, length = errors + Levenshtein.distance(read, text), length + len(text)
        return errors, length


def _device() -> str:
    if torch.cuda.is_available():
        return "cuda"
    return "mps" if torch.backends.mps.is_available() else "cpu"

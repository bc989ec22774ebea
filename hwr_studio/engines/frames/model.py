"""A trained frames model, and its file."""

import io
import math
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from functools import cached_property

import numpy as np

from hwr_studio.arrays import Floats
from hwr_studio.engines.frames.coding import Frames, code_words, pitch_of
from hwr_studio.engines.frames.durations import LONGEST, duration_curve
from hwr_studio.engines.frames.network import Network
from hwr_studio.engines.frames.settings import Settings
from hwr_studio.engines.frames.viterbi import SPACE
from hwr_studio.engines.model_file import ModelFile
from hwr_studio.language.prefix_search import IMPOSSIBLE
from hwr_studio.preprocess.skeleton import Skeleton

_ARRAYS = "arrays.npz"
_OF_FORMAT_1 = {"aligned": 0.25}  # what its files leave unsaid
_SHARED_LENGTHS = 4.0  # a letter's own lengths are joined by this many from all the letters
_LENGTH_BLUR = (0.05, 0.25, 0.4, 0.25, 0.05)
#: Dividing by the whole prior overrates letters that were seen once or twice.
_PRIOR_POWER = 0.6
#: Neighbouring frames say much the same, so together they count for less than their sum.
_EVIDENCE = 0.6


@dataclass(frozen=True)
class FramesModel:
    settings: Settings
    alphabet: str  # the space comes first
    frame_width: float
    networks: tuple[Network, ...]
    lengths: Floats  # [letters, LONGEST + 1]: how often each letter lasted so many frames
    words: tuple[str, ...]  # the lexicon to use when none is given
    pitch: float = 0.0  # the columns from stroke to stroke for which ``frame_width`` holds
    misfit: float = 0.0  # by which right words usually trail the best letters; 0 if unknown

    def width_for(self, skeleton: Skeleton) -> float:
        """Of a word's frames."""
        if not self.settings.pitched:
            return self.frame_width
        return self.frame_width * min(max(pitch_of(skeleton) / self.pitch, 0.25), 4.0)

    def frames(self, skeleton: Skeleton) -> Frames:
        return self.coded([skeleton])[0]

    def coded(self, skeletons: Sequence[Skeleton]) -> list[Frames]:
        widths = [self.width_for(skeleton) for skeleton in skeletons]
        settings = self.settings
        return code_words(skeletons, widths, settings.inputs, settings.graded, settings.aligned)

    def log_probabilities(self, words: Sequence[Floats]) -> list[Floats]:
        """The mean over the networks, for each word's frames."""
        outputs = [network.log_probabilities(words) for network in self.networks]
        return [np.add.reduce(opinions) / len(opinions) for opinions in zip(*outputs, strict=True)]

    def scores(self, log_probabilities: Floats) -> Floats:
        """What the search takes as each letter's likelihood in each frame."""
        if self.settings.priors == "weight":  # the training has already evened the letters out
            return _EVIDENCE * log_probabilities
        scores: Floats = _EVIDENCE * (log_probabilities - self._log_priors)
        return scores

    @cached_property
    def _log_priors(self) -> Floats:
        frames = self.lengths @ np.arange(LONGEST + 1) + 3
        return (_PRIOR_POWER * np.log(frames / frames.mean())).astype(np.float32)

    def observed(self, letter: int | None = None) -> Floats:
        """The lengths that a letter's duration model is fitted to; by default, all letters'."""
        everyone = np.delete(self.lengths, SPACE, 0).sum(0)
        if letter is None or not self.settings.letter_durations:
            return everyone
        own = self.lengths[letter] + _SHARED_LENGTHS * everyone / everyone.sum()
        # Labels that began at equal lengths vary less than letters do, and would stay that way.
        return np.append(0, np.convolve(own[1:], _LENGTH_BLUR, "same"))

    @cached_property
    def durations(self) -> Floats:
        """log P(duration) for each letter, and in a last row for a letter that was never seen."""
        general = duration_curve(self.observed(), self.settings.states, LONGEST)
        curves = np.tile(general, (len(self.alphabet) + 1, 1))
        for letter in range(1, len(self.alphabet)) if self.settings.letter_durations else ():
            curves[letter] = duration_curve(self.observed(letter), self.settings.states, LONGEST)
        curves[SPACE, 1:] = 1 / LONGEST  # a gap between words may be of any width
        return np.where(curves > 0, np.log(np.maximum(curves, 1e-30)), IMPOSSIBLE)

    def to_file(self) -> ModelFile:
        buffer = io.BytesIO()
        weights = np.array([network.weights for network in self.networks], np.float16)
        np.savez(buffer, lengths=self.lengths, weights=weights)
        details = {
            "settings": asdict(self.settings),
            "alphabet": self.alphabet,
            "frame_width": self.frame_width,
            "pitch": self.pitch,
            "misfit": self.misfit,
            "words": self.words,
        }
        return ModelFile("frames", details, {_ARRAYS: buffer.getvalue()})

    @classmethod
    def from_file(cls, file: ModelFile) -> "FramesModel":
        """Raises ValueError if the file does not hold a whole model."""
        try:
            settings, alphabet = (
                Settings(**_OF_FORMAT_1 | file.details["settings"]),
                str(file.details["alphabet"]),
            )
            arrays = file.arrays(_ARRAYS)
            lengths, weights = arrays["lengths"].astype(float), arrays["weights"].astype(np.float32)
            shape = settings.feedback, settings.delay, settings.context
            networks = tuple(
                Network(layer, *shape, i % 2 == 1, settings.rectified)
                for i, layer in enumerate(weights)
            )
            words = tuple(map(str, file.details["words"]))
            width, pitch = float(file.details["frame_width"]), float(file.details.get("pitch", 0))
            misfit = float(file.details.get("misfit", 0))
            model = cls(settings, alphabet, width, networks, lengths, words, pitch, misfit)
            (trial,) = model.log_probabilities([np.zeros((2, settings.inputs), np.float32)])
            whole = trial.shape == (2, len(alphabet)) and np.isfinite(model.scores(trial)).all()
            sized = 1 <= width < math.inf and (1 <= pitch < math.inf or not settings.pitched)
            if (
                whole
                and words
                and sized
                and 0 <= misfit < math.inf
                and np.isfinite(model.durations).all()
            ):
                return model
        except Exception as error:  # a zip, its arrays and their shapes each fail in their own way
            raise ValueError("its networks cannot be run") from error
        raise ValueError("its parts do not fit together")

"""The neural engine: a convolutional-recurrent line reader trained with CTC."""

import numpy as np

from hwr_studio.arrays import Floats
from hwr_studio.document.page import UNTUNED, Reading, Tuning, Word
from hwr_studio.engines.interface import ReadingOptions
from hwr_studio.engines.model_file import ModelFile
from hwr_studio.engines.neural.alphabet import Alphabet
from hwr_studio.engines.neural.beam import Scorer
from hwr_studio.engines.neural.ctc import likelihoods
from hwr_studio.engines.neural.decoding import DecodedWord, as_one_word, decode_line, word_spans
from hwr_studio.engines.neural.lexicon_decoding import decode_with_lexicon
from hwr_studio.engines.neural.normalise import INPUT_HEIGHT, NormalLine, network_input, normalise
from hwr_studio.engines.neural.placing import place_words
from hwr_studio.language.ngrams import shipped_model
from hwr_studio.layout.line_image import LineImage
from hwr_studio.onnx_session import Network

NETWORK_PART = "network.onnx"
#: log P below which no frame goes when a known text is aligned: one wrong letter, or one that
#: the transcript leaves out, must not drag its neighbours off their ink.
_ALIGNMENT_FLOOR = -10.0


class NeuralEngine:
    def __init__(self, model: ModelFile) -> None:
        try:
            self.alphabet = Alphabet(model.details["alphabet"])
            self._network = Network(model.parts[NETWORK_PART])
            classes = self._network(np.zeros((INPUT_HEIGHT, 16))).shape[1]
        except Exception as error:  # onnxruntime's errors have no nearer common base
            raise ValueError("its network cannot be run") from error
        if classes != self.alphabet.size or " " not in self.alphabet.classes:
            raise ValueError("its alphabet does not match its network")

    def read_line(self, line: LineImage, options: ReadingOptions) -> tuple[Word, ...]:
        return self._read(line, options, UNTUNED, one_word=False)

    def read_word(self, word: LineImage, options: ReadingOptions, tuning: Tuning) -> Word | None:
        return next(iter(self._read(word, options, tuning, one_word=True)), None)

    def align(self, line: LineImage, texts: list[str]) -> tuple[Word, ...]:
        normal = normalise(line.ink)
        frames = np.maximum(self.frames(normal), _ALIGNMENT_FLOOR)
        labels = [self.alphabet.nearest_classes(text) for text in texts]
        spans = word_spans(frames, self.alphabet, self.alphabet.nearest_classes(" ".join(texts)))
        if len(spans) != len(texts):
            return ()
        words = []
        for text, label, (start, end) in zip(texts, labels, spans, strict=True):
            fit = np.exp(min(0.0, likelihoods(frames[start:end], [label])[0]) / len(label))
            words.append(DecodedWord(start, end, (Reading(text, round(float(fit), 3)),), label))
        return place_words(words, frames, normal, line)

    def frames(self, normal: NormalLine) -> Floats:
        """log P of each class in each frame."""
        scores = self._network(network_input(normal.image))
        scores -= scores.max(1, keepdims=True)
        scores -= np.log(np.exp(scores).sum(1, keepdims=True))
        return scores

    def _read(
        self, line: LineImage, options: ReadingOptions, tuning: Tuning, one_word: bool
    ) -> tuple[Word, ...]:
        if not line.strokes.any():
            return ()
        ink = line.ink if tuning.threshold is None else line.ink * (line.ink > tuning.threshold)
        body = tuning.lines and (line.row_of(tuning.lines[0]), line.row_of(tuning.lines[1]))
        normal = normalise(ink, body, tuning.slant)
        frames = self.frames(normal)
        if options.lexicon:
            words = decode_with_lexicon(frames, self.alphabet, options.lexicon, one_word)
        else:
            frames = as_one_word(frames, self.alphabet) if one_word else frames
            words = decode_line(frames, self.alphabet, Scorer(shipped_model(options.language)))
        return place_words(words, frames, normal, line)

"""Turn checkpoints and text into the files in ``resources/``."""

import datetime
from pathlib import Path

import numpy as np
import torch

from hwr_studio.engines.calibration import UNCALIBRATED, Calibration, right_words
from hwr_studio.engines.model_file import ModelFile, read_model, write_model
from hwr_studio.engines.neural.alphabet import WESTERN, Alphabet
from hwr_studio.engines.neural.beam import Scorer
from hwr_studio.engines.neural.decoding import decode_line
from hwr_studio.engines.neural.engine import NETWORK_PART, SHAPE_SHARE, TEXT_PART, NeuralEngine
from hwr_studio.engines.neural.network import LineReader
from hwr_studio.engines.neural.onnx_weights import reader_from_onnx, reader_to_onnx
from hwr_studio.files import write_atomically
from hwr_studio.language.estimate import estimate
from hwr_studio.language.identify import TRIPLES_FILE, triples_file
from hwr_studio.language.mixture import language_model
from hwr_studio.language.names import LANGUAGES
from hwr_studio.language.ngrams import model_file_name
from hwr_studio.language.words import WordTable, words_file_name
from hwr_studio.pretrain.corpus import language_of, paragraphs, transcripts
from hwr_studio.pretrain.entries import german_entry
from hwr_studio.pretrain.real_lines import RealLines

#: The order and number of character n-grams, and how often a pair of words must be seen.
_SIZES = {
    "en": (7, 1_400_000, 2),
    "fr": (7, 900_000, 1),
    "de": (7, 1_000_000, 2),
    "es": (6, 350_000, 2),
    "it": (7, 600_000, 1),
}
_SHAPE_SHARE = 0.26  # chosen on held-out writers
_ENTRIES = 2500
_SENATE_NOTE = (
    "It learnt from the senate minutes of Tübingen. They are in the public domain by age, and the "
    "university library publishes them as ground truth for training, but states no licence."
)


def export_reader(
    checkpoint: Path, real: RealLines, out: Path, start: Path | None = None, blend: float = 0.0
) -> None:
    """The weights go a share ``blend`` of the way back to those that the run had at its ``start``.

    That often reads held-out writers better than either.
    """
    size = Alphabet(WESTERN).size
    weights = torch.load(checkpoint, weights_only=True)["averaged"]
    network = LineReader(size).eval()
    network.load_state_dict(weights)
    if start and blend:
        earlier = reader_from_onnx(read_model(start).parts[NETWORK_PART], size)
        network.draw_towards(earlier, blend, size)
    details: dict[str, object] = {
        "name": real.recipe.title,
        "alphabet": WESTERN,
        "date": datetime.date.today().isoformat(),
        "data": "public sets; see the model card",
        "licence": "CC-BY-SA-4.0",
        SHAPE_SHARE: _SHAPE_SHARE,
    }
    if real.recipe.boost("senate"):
        details["note"] = _SENATE_NOTE
    content = reader_to_onnx(network)
    file = ModelFile("neural", details, {NETWORK_PART: content})
    if len(real.recipe.languages) == 1:
        (details["language"],) = real.recipe.languages
        file.parts[TEXT_PART] = _own_text(real, str(details["language"])).encode()
    file.details["calibration"] = _calibration(NeuralEngine(file), real)
    write_model(out, file)


def _own_text(real: RealLines, language: str) -> str:
    """What the language model of a reader for one language favours: minutes, and registers."""
    rng = np.random.default_rng(0)
    entries = [german_entry(rng).replace("^", "") for _ in range(_ENTRIES * (language == "de"))]
    return "\n".join(
        [*entries, *(line.text for line in real.training if line.collection == "senate")]
    )


def _calibration(engine: NeuralEngine, real: RealLines) -> Calibration:
    """Fitted to the words of running text by the writers held out of training."""
    judged: list[tuple[float, bool]] = []
    for line in real.validation:
        if (language := language_of(line)) in real.recipe.languages:
            frames = engine.frames_of(real.as_read(line))
            scorer = Scorer(language_model(language, engine.text))
            read = [word.readings[0] for word in decode_line(frames, engine.alphabet, scorer)]
            right = right_words(line.text, [reading.text for reading in read])
            judged += [(read[i].confidence, is_right) for i, is_right in right.items()]
    return UNCALIBRATED.refitted(*zip(*judged, strict=True)) if judged else UNCALIBRATED


def export_language_models(data: Path, real: RealLines, folder: Path) -> None:
    texts = {language: " ".join(paragraphs(data, language)) for language in LANGUAGES}
    write_atomically(folder / TRIPLES_FILE, triples_file(texts))
    for language, transcript in transcripts(real).items():
        texts[language] += " " + transcript
    for language, text in texts.items():
        order, size, least = _SIZES[language]
        write_atomically(folder / model_file_name(language), estimate(text, order, size).to_bytes())
        words = WordTable.counted(text, least)
        write_atomically(folder / words_file_name(language), words.to_bytes())

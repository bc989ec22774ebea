"""Turn checkpoints and text into the files in ``resources/``."""

import datetime
from pathlib import Path

import torch
from torch import nn

from hwr_studio.engines.model_file import ModelFile, write_model
from hwr_studio.engines.neural.alphabet import WESTERN, Alphabet
from hwr_studio.engines.neural.engine import NETWORK_PART
from hwr_studio.engines.neural.network import LineReader
from hwr_studio.engines.neural.normalise import INPUT_HEIGHT
from hwr_studio.engines.neural.onnx_weights import to_onnx
from hwr_studio.files import write_atomically
from hwr_studio.language.estimate import estimate
from hwr_studio.language.names import LANGUAGES
from hwr_studio.language.ngrams import model_file_name
from hwr_studio.pretrain.corpus import paragraphs
from hwr_studio.pretrain.finder_network import LineFinder

#: Order and number of n-grams. English has sixteen times the text of the others.
_ENGLISH_SIZE, _OTHER_SIZE = (7, 1_400_000), (6, 350_000)


def load_checkpoint(network: nn.Module, checkpoint: Path) -> float:
    """Set ``network`` to a run's averaged weights, and return the minutes that it trained."""
    state = torch.load(checkpoint, weights_only=True)
    network.load_state_dict(state["averaged"])
    network.eval()
    return float(state["seconds"]) / 60


def export_reader(checkpoint: Path, out: Path) -> None:
    network = LineReader(Alphabet(WESTERN).size)
    minutes = load_checkpoint(network, checkpoint)
    details = {
        "name": "Western handwriting",
        "alphabet": WESTERN,
        "date": datetime.date.today().isoformat(),
        "minutes": round(minutes),
        "licence": "CC-BY-SA-4.0",
    }
    content = to_onnx(network, torch.zeros(1, 1, INPUT_HEIGHT, 64), free_axes=(3,))
    write_model(out, ModelFile("neural", details, {NETWORK_PART: content}))


def export_finder(checkpoint: Path, out: Path) -> None:
    network = LineFinder()
    load_checkpoint(network, checkpoint)
    write_atomically(out, to_onnx(network, torch.zeros(1, 1, 64, 64), free_axes=(2, 3)))


def export_language_models(data: Path, folder: Path) -> None:
    for language in LANGUAGES:
        order, size = _ENGLISH_SIZE if language == "en" else _OTHER_SIZE
        trie = estimate(" ".join(paragraphs(data, language)), order, size)
        write_atomically(folder / model_file_name(language), trie.to_bytes())

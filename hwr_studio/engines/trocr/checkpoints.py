"""Name, find and fetch a checkpoint: ``hf:NAME`` on Hugging Face, or a folder."""

import importlib.util
from pathlib import Path

from hwr_studio.bundled import how_to_get
from hwr_studio.errors import StudioError

HUB = "hf:"
SUGGESTED = "hf:microsoft/trocr-base-handwritten"
#: Settings, vocabularies and weights that hold no code.
_WEIGHTS = "model.safetensors"
_VOCABULARIES = (
    ("tokenizer.json",),
    ("vocab.json", "merges.txt"),
    ("sentencepiece.bpe.model",),
    ("vocab.txt",),
)
_FILES = [
    _WEIGHTS,
    "config.json",
    "generation_config.json",
    "preprocessor_config.json",
    "tokenizer_config.json",
    "special_tokens_map.json",
    "added_tokens.json",
    *(name for names in _VOCABULARIES for name in names),
]


def is_checkpoint(model: Path) -> bool:
    return str(model).startswith(HUB) or model.is_dir()


def find(checkpoint: Path) -> Path | None:
    """Its folder on this computer, or None if it is not all there. Needs no network."""
    if not all(map(importlib.util.find_spec, ("transformers", "torch"))):
        raise StudioError(how_to_get("transformers", "A TrOCR checkpoint"))
    if not str(checkpoint).startswith(HUB):
        return checkpoint
    from huggingface_hub import try_to_load_from_cache

    try:
        weights = try_to_load_from_cache(hub_name(checkpoint), _WEIGHTS)
    except ValueError as error:
        raise StudioError(f"{checkpoint}: not a name of the form hf:owner/model") from error
    folder = Path(weights).parent if isinstance(weights, str) else None
    return folder if folder and _is_complete(folder) else None


def _is_complete(folder: Path) -> bool:
    """A download that was cut short may have left the weights alone."""
    there = {path.name for path in folder.iterdir() if path.is_file()}
    return "config.json" in there and any(there >= set(names) for names in _VOCABULARIES)


def download(checkpoint: Path) -> None:
    """Call it only once the user has agreed."""
    from huggingface_hub import snapshot_download

    try:
        snapshot_download(hub_name(checkpoint), allow_patterns=_FILES)
    except Exception as error:  # the hub's errors, and those of the network under it
        raise StudioError(f"{checkpoint}: the download failed ({error})") from error
    if not find(checkpoint):
        raise StudioError(
            f"{checkpoint}: it lacks config.json, a vocabulary, or model.safetensors, "
            "the only form of weights that is loaded"
        )


def download_question(checkpoint: Path) -> str:
    return (
        f"{hub_name(checkpoint)} is not on this computer. Download it from huggingface.co? "
        "A TrOCR checkpoint is often over 1 GB."
    )


def hub_name(checkpoint: Path) -> str:
    return checkpoint.as_posix().removeprefix(HUB)

"""Name, find and fetch a checkpoint: ``hf:NAME`` on Hugging Face, or a folder."""

import importlib.util
from pathlib import Path

from hwr_studio.errors import StudioError

HUB = "hf:"
SUGGESTED = "hf:microsoft/trocr-base-handwritten"
#: Settings, vocabularies and weights that hold no code.
_FILES = ["*.json", "*.txt", "*.model", "*.safetensors"]
_HOW_TO_GET = (
    "A TrOCR checkpoint needs the transformers extra. In the folder of HWR Studio's source, and "
    'with the Python that runs it:  python -m pip install ".[transformers]"'
)


def is_checkpoint(model: Path) -> bool:
    return str(model).startswith(HUB) or model.is_dir()


def find(checkpoint: Path) -> Path | None:
    """Its folder on this computer, or None if it has not been downloaded. Needs no network."""
    if not all(map(importlib.util.find_spec, ("transformers", "torch"))):
        raise StudioError(_HOW_TO_GET)
    if not str(checkpoint).startswith(HUB):
        return checkpoint
    from huggingface_hub import try_to_load_from_cache

    try:
        weights = try_to_load_from_cache(hub_name(checkpoint), "model.safetensors")
    except ValueError as error:
        raise StudioError(f"{checkpoint}: not a name of the form hf:owner/model") from error
    return Path(weights).parent if isinstance(weights, str) else None


def download(checkpoint: Path) -> None:
    """The only use that HWR Studio makes of the internet. Call it once the user has agreed."""
    from huggingface_hub import snapshot_download

    try:
        snapshot_download(hub_name(checkpoint), allow_patterns=_FILES)
    except Exception as error:  # the hub's errors, and those of the network under it
        raise StudioError(f"{checkpoint}: the download failed ({error})") from error
    if not find(checkpoint):
        raise StudioError(
            f"{checkpoint}: it has no model.safetensors, the only form that is loaded"
        )


def download_question(checkpoint: Path) -> str:
    return (
        f"{hub_name(checkpoint)} is not on this computer. Download it from huggingface.co? "
        "A TrOCR checkpoint is often over 1 GB."
    )


def hub_name(checkpoint: Path) -> str:
    return checkpoint.as_posix().removeprefix(HUB)

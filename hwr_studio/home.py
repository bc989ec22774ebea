"""The folder in which the program keeps what belongs to no project."""

import os
from pathlib import Path

import platformdirs


def home_folder() -> Path:
    """The user's data folder, or ``HWR_STUDIO_HOME`` if that is set."""
    home = os.environ.get("HWR_STUDIO_HOME") or platformdirs.user_data_dir("hwr-studio", False)
    return Path(home).resolve()

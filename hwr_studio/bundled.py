"""The folders that ship with the program: inside the package in a wheel, beside it in a clone."""

import sys
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE if (_PACKAGE / "resources").is_dir() else _PACKAGE.parent

RESOURCES = _ROOT / "resources"
SAMPLE_PAGES = _ROOT / "sample_pages"
MANUAL = _ROOT / "docs"
#: Whether this is the application that carries its own Python, to which nothing can be added.
SELF_CONTAINED: bool = getattr(sys, "frozen", False)


def how_to_get(extra: str, what: str) -> str:
    """The message for something that needs an optional part which is not installed."""
    if SELF_CONTAINED:
        return f"{what} needs HWR Studio installed with Python: see Installing, in the manual."
    return (
        f"{what} needs the {extra} extra. In the folder of HWR Studio's source, run:  "
        f'{sys.executable} -m pip install ".[{extra}]"'
    )

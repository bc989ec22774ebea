"""Load the C library, and say how its functions and records are laid out."""

import ctypes
from ctypes import POINTER, c_char_p, c_double, c_int32, c_void_p
from functools import cache

from hwr_studio.compiled.build import library_file

MOST_ORDER = 8
OUT_OF_MEMORY = -1
_ENCODING = "utf-32-le", "surrogatepass"


class Trie(ctypes.Structure):
    _fields_ = (
        *((name, c_void_p) for name in ("symbols", "first_child", "costs", "back_offs")),
        ("cost_unit", c_double),
        ("unknown", c_double),
        ("order", c_int32),
    )


class Language(ctypes.Structure):
    _fields_ = (
        ("shipped", Trie),
        ("familiar", Trie),
        ("shares", c_double * MOST_ORDER),
        ("least_in_number", c_double),
    )


class Settings(ctypes.Structure):
    _fields_ = (
        *((name, c_double) for name in ("weight", "bonus", "unlikely", "depth")),
        ("width", c_int32),
        ("memory", c_int32),
    )


_FRAMES, _TEXT, _LABEL = (c_void_p, c_int32, c_int32), (c_char_p, c_int32), (c_void_p, c_int32)
_SIGNATURES = {
    "text_score": (c_double, POINTER(Language), *_TEXT, c_int32),
    "beam_search": (
        c_int32, *_FRAMES, c_char_p, POINTER(Language), *_TEXT, POINTER(Settings), c_void_p
    ),
    "likelihood": (c_double, *_FRAMES, *_LABEL, c_void_p),
    "best_path": (c_int32, *_FRAMES, *_LABEL, c_void_p, c_void_p, c_void_p),
}  # fmt: skip


@cache
def library() -> ctypes.PyDLL | None:
    """None if it was not built, or was built for another machine.

    Its calls keep the interpreter's lock: they are over sooner than that could be won back.
    """
    try:
        loaded = ctypes.PyDLL(str(library_file()))
    except OSError:
        return None
    for name, (result, *arguments) in _SIGNATURES.items():
        function = getattr(loaded, name)
        function.restype, function.argtypes = result, arguments
    return loaded


def code_points(text: str) -> bytes:
    return text.encode(*_ENCODING)


def text_of(points: bytes) -> str:
    return points.decode(*_ENCODING)

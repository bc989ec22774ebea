"""Match text without regard to case or accents."""

import re
import unicodedata
from functools import cache

_SPELT_OUT = {"œ": "oe", "æ": "ae", "ø": "o", "ł": "l", "đ": "d", "’": "'", "‘": "'"}


@cache
def _folded_character(character: str) -> str:
    bare = unicodedata.normalize("NFKD", character).casefold()
    return "".join(_SPELT_OUT.get(c, c) for c in bare if not unicodedata.combining(c))


def folded(text: str) -> str:
    return text.lower() if text.isascii() else "".join(map(_folded_character, text))


def bare_words(text: str) -> list[str]:
    """The words of a text, without case or punctuation."""
    return re.findall(r"\w+", unicodedata.normalize("NFC", text).casefold())


def occurrences(text: str, query: str) -> list[tuple[int, int]]:
    """The spans of ``text``, not overlapping, that match ``query`` once both are folded."""
    needle, haystack = folded(query), folded(text)
    origin = [i for i, character in enumerate(text) for _ in _folded_character(character)]
    spans: list[tuple[int, int]] = []
    start = haystack.find(needle) if needle else -1
    while start >= 0:
        span = origin[start], origin[start + len(needle) - 1] + 1
        if not spans or span[0] >= spans[-1][1]:
            spans.append(span)
        start = haystack.find(needle, start + len(needle))
    return spans

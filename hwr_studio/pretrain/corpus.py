"""Running text, for synthetic lines and for the language models."""

import lzma
import re
import statistics
from collections import Counter
from pathlib import Path

from numpy.random import Generator

from hwr_studio.engines.neural.alphabet import WESTERN, Alphabet, plain
from hwr_studio.pretrain.real_lines import RealLine, RealLines

#: English gets most of the synthetic lines, since the real ones are mostly French.
LANGUAGE_SHARES = {"en": 0.7, "de": 0.06, "es": 0.06, "it": 0.06, "fr": 0.12}
_SET_LANGUAGES = {"hooker": "en", "stanford1905": "en", "breta": "", "dhsd": ""}  # or else French
_MOST_REPEATS = 8
_RARE = WESTERN[WESTERN.index("à") :]


def paragraphs(data: Path, language: str) -> list[str]:
    """Return the paragraphs of one language that the alphabet can write."""
    alphabet, found = Alphabet(WESTERN), []
    for path in sorted((data / "text").glob(f"{language}-*.txt.xz")):
        for row in lzma.decompress(path.read_bytes()).decode().splitlines():
            text = plain(re.sub("—|--", " - ", row.replace("_", "")))
            if text and alphabet.covers(text):
                found.append(text)
    return found


def language_of(line: RealLine) -> str:
    """Empty for the sets of single words and names."""
    return _SET_LANGUAGES.get(line.collection, "fr")


def transcripts(real: RealLines) -> dict[str, str]:
    """The text of the real training lines, by language: what people write by hand.

    A line of a passage that many writers copied counts a few times only.
    """
    texts: dict[str, list[str]] = {"en": [], "fr": []}
    seen: Counter[str] = Counter()
    for line in real.training:
        phrases = [line.text[i : i + 20] for i in range(max(1, len(line.text) - 19))]
        if " " in line.text and statistics.median(seen[p] for p in phrases) < _MOST_REPEATS:
            seen.update(phrases)
            if language := language_of(line):
                texts[language].append(line.text)
    return {language: " ".join(lines) for language, lines in texts.items()}


class Corpus:
    def __init__(self, data: Path) -> None:
        self._texts = {code: " ".join(paragraphs(data, code)) for code in LANGUAGE_SHARES}

    def draw(self, rng: Generator, length: int) -> str:
        """Return about ``length`` characters, at times with capitals, figures and rare signs."""
        text = self._texts[rng.choice(list(LANGUAGE_SHARES), p=list(LANGUAGE_SHARES.values()))]
        start = text.find(" ", int(rng.integers(max(1, len(text) - 300)))) + 1
        words = text[start : text.find(" ", start + length)][: length + 20].split() or ["a"]
        style = rng.random()
        if style < 0.03:
            words = [word.upper() for word in words]
        elif style < 0.18:
            words = [w[0].upper() + w[1:] if rng.random() < 0.5 else w for w in words]
        if rng.random() < 0.12:
            words.insert(int(rng.integers(len(words) + 1)), _figures(rng))
        if rng.random() < 0.06:
            which = int(rng.integers(len(words)))
            cut = int(rng.integers(len(words[which]) + 1))
            words[which] = words[which][:cut] + rng.choice(list(_RARE)) + words[which][cut:]
        if rng.random() < 0.05 and len(words[-1]) > 5:
            words[-1] = words[-1][: int(rng.integers(2, len(words[-1]) - 2))] + "-"
        return " ".join(words)


def _figures(rng: Generator) -> str:
    day, month, year = rng.integers(1, 32), rng.integers(1, 13), rng.integers(1600, 2040)
    number = rng.integers(10 ** int(rng.integers(1, 6)))
    forms = [f"{year}", f"{day}", f"{number}", f"{number:,}", f"{day}/{month}/{year}", f"{day}th"]
    forms += [f"{rng.choice(list('£$€#§'))}{number}", f"{number}.{day:02}", f"{day}%", f"({day})"]
    return forms[rng.integers(len(forms))]

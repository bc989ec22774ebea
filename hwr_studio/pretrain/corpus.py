"""Running text, for synthetic lines and for the language models."""

import lzma
import re
import statistics
from collections import Counter, defaultdict
from pathlib import Path

from numpy.random import Generator

from hwr_studio.engines.neural.alphabet import WESTERN, Alphabet, plain
from hwr_studio.pretrain.entries import entry, figures, ordinal
from hwr_studio.pretrain.real_lines import RealLine, RealLines
from hwr_studio.pretrain.recipes import Recipe
from hwr_studio.pretrain.sources import LINE_SETS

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
    return LINE_SETS[line.collection].language if line.collection in LINE_SETS else ""


def transcripts(real: RealLines) -> dict[str, str]:
    """The text of the real training lines, by language: what people write by hand.

    A line of a passage that many writers copied counts a few times only.
    """
    texts: dict[str, list[str]] = defaultdict(list)
    seen: Counter[str] = Counter()
    for line in real.training:
        phrases = [line.text[i : i + 20] for i in range(max(1, len(line.text) - 19))]
        if " " in line.text and statistics.median(seen[p] for p in phrases) < _MOST_REPEATS:
            seen.update(phrases)
            if language := language_of(line):
                texts[language].append(line.text)
    return {language: " ".join(lines) for language, lines in texts.items()}


class Corpus:
    def __init__(self, data: Path, recipe: Recipe) -> None:
        self._recipe = recipe
        self._texts = {code: " ".join(paragraphs(data, code)) for code in recipe.languages}
        self._names = {code: _names(text) for code, text in self._texts.items()}

    def entry(self, rng: Generator) -> str:
        language = self._language(rng)
        return entry(rng, language, self._names[language])

    def draw(self, rng: Generator, length: int) -> str:
        """Return about ``length`` characters, at times with capitals, figures and rare signs."""
        language = self._language(rng)
        text = self._texts[language]
        start = text.find(" ", int(rng.integers(max(1, len(text) - 300)))) + 1
        words = text[start : text.find(" ", start + length)][: length + 20].split() or ["a"]
        style = rng.random()
        if style < 0.03:
            words = [word.upper() for word in words]
        elif style < 0.24:
            words = [w[0].upper() + w[1:] if rng.random() < 0.5 else w for w in words]
        if rng.random() < 0.2:
            words = ["&" if word in ("and", "et") else word for word in words]
        if rng.random() < 0.18:
            added = (
                figures(rng) if rng.random() < 0.5 else entry(rng, language, self._names[language])
            )
            words.insert(int(rng.integers(len(words) + 1)), added)
        if rng.random() < 0.04:
            words.insert(int(rng.integers(len(words) + 1)), ordinal(rng, language))
        if rng.random() < 0.06:
            which = int(rng.integers(len(words)))
            cut = int(rng.integers(len(words[which].partition("^")[0]) + 1))
            words[which] = words[which][:cut] + rng.choice(list(_RARE)) + words[which][cut:]
        if rng.random() < 0.05 and len(words[-1]) > 5 and words[-1].isalpha():
            words[-1] = words[-1][: int(rng.integers(2, len(words[-1]) - 2))] + "-"
        return " ".join(words)

    def _language(self, rng: Generator) -> str:
        shares = self._recipe.languages
        return str(rng.choice(list(shares), p=list(shares.values())))


def _names(text: str) -> list[str]:
    """Words that have a capital in the middle of a sentence, about as many for each capital."""
    by_initial = defaultdict(list)
    for name in dict.fromkeys(re.findall("[a-z] ([A-Z][a-zà-ü]{2,})", text[:4_000_000])):
        by_initial[name[0]].append(name)
    return [name for names in by_initial.values() for name in names[:150]] or ["Anna"]

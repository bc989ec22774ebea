"""The characters that a model can write, and their class numbers."""

import string
import unicodedata
from dataclasses import dataclass
from functools import cached_property

BLANK = 0

#: English, French, German, Spanish and Italian.
WESTERN = (
    " "
    + string.ascii_letters
    + string.digits
    + "àáâäæçèéêëìíîïñòóôöœùúûüÿß"
    + "ÀÁÂÄÆÇÈÉÊËÌÍÎÏÑÒÓÔÖŒÙÚÛÜŸ"
    + ".,;:!?¡¿'\"«»()[]-/&%*+=_#@°§£$€"
)

_PLAIN = str.maketrans(
    {"’": "'", "‘": "'", "‚": "'", "`": "'", "“": '"', "”": '"', "„": '"', "º": "°", "…": "..."}
    | dict.fromkeys("–—‐‑−¬", "-")
)


def plain(text: str) -> str:
    """Drop the differences that a pen does not make: styles of quote, dash and space."""
    return " ".join(unicodedata.normalize("NFC", text).translate(_PLAIN).split())


@dataclass(frozen=True)
class Alphabet:
    """Character ``i`` has class ``i + 1``; class 0 is the CTC blank."""

    characters: str

    @cached_property
    def classes(self) -> dict[str, int]:
        return {character: i + 1 for i, character in enumerate(self.characters)}

    @property
    def size(self) -> int:
        return len(self.characters) + 1

    def covers(self, text: str) -> bool:
        return all(character in self.classes for character in text)

    def encode(self, text: str) -> list[int]:
        return [self.classes[character] for character in text]

    def decode(self, classes: list[int]) -> str:
        return "".join(self.characters[c - 1] for c in classes)

    def nearest_classes_among(self, older: "Alphabet") -> list[int]:
        """For each character beyond those of an ``older`` alphabet, the nearest class there."""
        return older.nearest_classes(self.characters[len(older.characters) :])

    def nearest_classes(self, text: str) -> list[int]:
        """One class for each character: its own, its bare letter's, or failing both the blank."""
        stand_ins = ((c, plain(c)[:1], unicodedata.normalize("NFKD", c)[0]) for c in text)
        return [next((self.classes[c] for c in s if c in self.classes), BLANK) for s in stand_ins]

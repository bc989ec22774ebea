"""Worded amounts in Italian and English, from one to just under a million millions.

An amount is matched as its bare letters, so it may be joined or spaced, in any case.
"""

import itertools
import re
from abc import ABC, abstractmethod
from decimal import Decimal
from functools import cached_property

from hwr_studio.document.search import folded
from hwr_studio.language.automaton import Automaton
from hwr_studio.language.grammar import Rule, automaton_of, either, perhaps

LARGEST = 10**12 - 1
_FIGURES = re.compile(
    r"(?P<whole>[1-9]\d{0,2}(?P<mark>[.,' ])\d{3}(?:(?P=mark)\d{3})*|\d+)"
    r"(?:[.,/] ?(?P<cents>\d\d?))?",
    re.ASCII,
)


def figures_value(text: str) -> Decimal | None:
    """The sum in such as ``1,250``, ``€ 1.250,00`` or ``#1250#``; None if it is no sum."""
    plain = " ".join(text.replace("’", "'").split())
    match = _FIGURES.fullmatch(plain.strip(" £$€#*=-").rstrip(".,/"))
    return match and Decimal(re.sub(r"\D", "", match["whole"]) + "." + (match["cents"] or "0"))


class AmountGrammar(ABC):
    #: The value of each basic word; 0 for those that add nothing.
    words: dict[str, int]

    @abstractmethod
    def rule(self) -> Rule: ...

    @abstractmethod
    def basic_words(self, number: int) -> list[str]:
        """The usual wording of a number."""

    @abstractmethod
    def joined(self, words: list[str]) -> str: ...

    @cached_property
    def automaton(self) -> Automaton:
        return automaton_of(self.rule())

    def spell(self, number: int) -> str:
        if not 1 <= number <= LARGEST:
            raise ValueError(f"an amount must be from 1 to {LARGEST}")
        return self.joined(self.basic_words(number))

    def written(self, letters: str) -> str:
        """Letters that the automaton accepts, with the language's usual spacing."""
        return self.joined(self._pattern.findall(letters))

    def value(self, text: str) -> int | None:
        """None if the text is not an amount."""
        letters = "".join(filter(str.isalnum, folded(text)))
        if not self.automaton.accepts(letters):
            return None
        total = group = 0
        for word in self._pattern.findall(letters):
            value = 100 if word == "cent" else self.words[word]
            if value >= 1000:
                total, group = total + max(group, 1) * value, 0
            else:
                group = max(group, 1) * 100 if value == 100 else group + value
        return total + group

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        return re.compile("|".join(["cent(?=ott)", *sorted(self.words, key=len, reverse=True)]))

    def _named(self, *values: int) -> Rule:
        return either(*(word for word, value in self.words.items() if value in values))

    def _name(self, value: int) -> str:
        return next(word for word, its_value in self.words.items() if its_value == value)


def _counted(names: str, start: int, step: int = 1) -> dict[str, int]:
    return {name: start + step * i for i, name in enumerate(names.split())}


def _groups(number: int) -> list[tuple[int, int]]:
    """The thousands, millions and so on that are not nought, as their count and their scale."""
    return [(n, 1000**power) for power in (3, 2, 1, 0) if (n := number // 1000**power % 1000)]


_DECINE = _counted("venti trenta quaranta cinquanta sessanta settanta ottanta novanta", 20, 10)
_ITALIAN_SCALES = {
    10**9: ("unmiliardo", "miliardi"),
    10**6: ("unmilione", "milioni"),
    10**3: ("mille", "mila"),
}


class Italian(AmountGrammar):
    """The fifty basic words of Congedo et al. Cento may lose its o before otto and ottanta."""

    words = (
        _counted("uno due tre quattro cinque sei sette otto nove dieci undici dodici", 1)
        | _counted("tredici quattordici quindici sedici diciassette diciotto diciannove", 13)
        | _DECINE
        | {name[:-1] + "uno": value + 1 for name, value in _DECINE.items()}
        | {name[:-1] + "otto": value + 8 for name, value in _DECINE.items()}
        | {"cento": 100}
        | {name: scale for scale, names in _ITALIAN_SCALES.items() for name in names}
    )

    def rule(self) -> Rule:
        unit = perhaps(self._named(2, 3, 4, 5, 6, 7, 9))
        whole = self._named(*(n for n in range(2, 100) if n < 20 or n % 10))
        tens = either(whole, (self._named(*_DECINE.values()), unit))
        eights = either("otto", self._named(81, 88), ("ottanta", unit))
        hundred = either(("cento", perhaps(either("uno", tens))), ("cent", eights))
        several = either(tens, (perhaps(self._named(*range(2, 10))), hundred))
        amount: Rule = either("uno", several)
        for one, many in reversed(_ITALIAN_SCALES.values()):
            amount = either((either(one, (several, many)), perhaps(amount)), amount)
        return amount

    def basic_words(self, number: int) -> list[str]:
        words = []
        for count, scale in _groups(number):
            if count == 1 and scale > 1:
                words.append(_ITALIAN_SCALES[scale][0])
                continue
            hundreds, rest = divmod(count, 100)
            words += [self._name(hundreds)] * (hundreds > 1) if hundreds else []
            words += ["cento"] * (hundreds > 0)
            parts = [rest] if rest in self.words.values() else [rest - rest % 10, rest % 10]
            words += [self._name(part) for part in parts if part]
            words += [_ITALIAN_SCALES[scale][1]] if scale > 1 else []
        return words

    def joined(self, words: list[str]) -> str:
        return "".join(words)


_TENS = _counted("twenty thirty forty fifty sixty seventy eighty ninety", 20, 10)
_CURRENCIES = ("pound", "pounds", "dollar", "dollars", "euro", "euros")


class English(AmountGrammar):
    """With or without "and"; "twelve hundred"; and a currency or "only" at the end."""

    words = (
        _counted("one two three four five six seven eight nine ten eleven twelve", 1)
        | _counted("thirteen fourteen fifteen sixteen seventeen eighteen nineteen", 13)
        | _TENS
        | {"hundred": 100, "thousand": 10**3, "million": 10**6, "billion": 10**9}
        | dict.fromkeys(["and", "only", *_CURRENCIES], 0)
    )

    def rule(self) -> Rule:
        unit, teen = self._named(*range(1, 10)), self._named(*range(11, 20))
        decade = self._named(*_TENS.values())
        tens = either(unit, "ten", teen, (decade, perhaps(unit)))
        hundred = "hundred", perhaps(perhaps("and"), tens)
        group = either(tens, (unit, hundred))
        amount: Rule = group
        for scale in ("thousand", "million", "billion"):
            amount = either((group, scale, perhaps(either(amount, ("and", tens)))), amount)
        in_hundreds = either(teen, (decade, unit)), hundred
        return either(amount, in_hundreds), perhaps(either(*_CURRENCIES)), perhaps("only")

    def basic_words(self, number: int) -> list[str]:
        words: list[str] = []
        for count, scale in _groups(number):
            hundreds, rest = divmod(count, 100)
            words += [self._name(hundreds), "hundred"] if hundreds else []
            words += ["and"] if rest and (hundreds or (words and scale == 1)) else []
            parts = [rest] if rest < 20 else [rest - rest % 10, rest % 10]
            words += [self._name(part) for part in parts if part]
            words += [self._name(scale)] if scale > 1 else []
        return words

    def joined(self, words: list[str]) -> str:
        text = words[0]
        for before, word in itertools.pairwise(words):
            text += ("-" if before in _TENS and 0 < self.words[word] < 10 else " ") + word
        return text


GRAMMARS: dict[str, AmountGrammar] = {"it-amount": Italian(), "en-amount": English()}

"""Rules that say how basic words may follow each other, and their automaton."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypeAlias

from hwr_studio.language.automaton import Automaton, explored


@dataclass(frozen=True, eq=False)
class Either:
    choices: "tuple[Rule, ...]"


#: Letters to be written, rules in a row, or a choice.
Rule: TypeAlias = "str | tuple[Rule, ...] | Either"
_Rest: TypeAlias = "tuple[Rule, ...]"


def either(*choices: Rule) -> Either:
    return Either(choices)


def perhaps(*rules: Rule) -> Either:
    return Either(((), rules))


def automaton_of(rule: Rule) -> Automaton:
    """A state is the set of all that may remain to be written."""
    return explored(frozenset(_opened((rule,))), _following, lambda state: () in state)


def _opened(rest: _Rest) -> Iterator[_Rest]:
    """The forms of ``rest`` that are empty or begin with letters."""
    if not rest or isinstance(rest[0], str):
        yield rest
    elif isinstance(rest[0], Either):
        for choice in rest[0].choices:
            yield from _opened((choice, *rest[1:]))
    else:
        yield from _opened((*rest[0], *rest[1:]))


def _following(state: frozenset[_Rest]) -> dict[str, frozenset[_Rest]]:
    after: dict[str, set[_Rest]] = defaultdict(set)
    for letters, *rest in filter(None, state):
        assert isinstance(letters, str)
        after[letters[0]].update(_opened((letters[1:] or (), *rest)))
    return {character: frozenset(rests) for character, rests in after.items()}

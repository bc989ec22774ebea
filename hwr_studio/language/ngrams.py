"""Character n-gram language models with back-off."""

import io
import math
from dataclasses import asdict, dataclass
from functools import cache, cached_property

import numpy as np

from hwr_studio.arrays import Ints
from hwr_studio.bundled import RESOURCES
from hwr_studio.files import read_bytes

#: Log probabilities are stored as whole multiples of this many nats.
COST_UNIT = 0.125
UNKNOWN = math.log(1e-5)  # log P of a character that was never seen
_MEMO_LIMIT = 400_000


@dataclass(frozen=True)
class NgramTrie:
    """A trie in breadth-first order. Node 0 is the empty context; siblings lie side by side."""

    order: int
    symbols: Ints  # uint16 code point of each node's last character
    children: Ints  # uint8
    costs: Ints  # uint8: -log P(last character | those before)
    back_offs: Ints  # uint8: the cost of leaving this context for a shorter one

    @cached_property
    def first_child(self) -> Ints:
        """Of each node, and one more: so a node's children end where the next one's begin."""
        first = np.ones(len(self.children) + 1, np.int32)
        first[1:] += np.cumsum(self.children, dtype=np.int32)
        return first

    def to_bytes(self) -> bytes:
        buffer = io.BytesIO()
        np.savez_compressed(buffer, **asdict(self))
        return buffer.getvalue()

    @classmethod
    def from_bytes(cls, data: bytes) -> "NgramTrie":
        with np.load(io.BytesIO(data), allow_pickle=False) as arrays:
            tables = (arrays[name] for name in ("symbols", "children", "costs", "back_offs"))
            return cls(int(arrays["order"]), *tables)


class CharacterModel:
    """Scores a character after a context. A state is the longest known end of the text so far."""

    def __init__(self, trie: NgramTrie) -> None:
        self._longest = trie.order - 1
        self._symbols = trie.symbols.astype("<u2").tobytes().decode("utf-16-le")
        self._first_child = trie.first_child.data
        self._costs, self._back_offs = trie.costs.tobytes(), trie.back_offs.tobytes()
        self._memo: dict[str, tuple[float, str]] = {}
        self._nodes = {"": 0}

    def advance(self, state: str, character: str) -> tuple[float, str]:
        """Return log P(character | state) and the next state."""
        gram = state + character
        found = self._memo.get(gram)
        if found is None:
            node = self._node(gram)
            if node > 0:
                found = -COST_UNIT * self._costs[node], gram[-self._longest :]
            elif state:
                shorter, after = self.advance(state[1:], character)
                context = self._node(state)
                found = (
                    shorter - (COST_UNIT * self._back_offs[context] if context > 0 else 0),
                    after,
                )
            else:
                found = UNKNOWN, ""
            if len(self._memo) > _MEMO_LIMIT:
                self._memo, self._nodes = {}, {"": 0}
            self._memo[gram] = found
        return found

    def _node(self, gram: str) -> int:
        node = self._nodes.get(gram)
        if node is None:
            parent = node = self._node(gram[:-1])
            if parent >= 0:
                siblings = self._first_child[parent], self._first_child[parent + 1]
                node = self._symbols.find(gram[-1], *siblings)
            self._nodes[gram] = node
        return node


def model_file_name(language: str) -> str:
    return f"language-{language}.npz"


@cache
def shipped_trie(language: str) -> NgramTrie:
    return NgramTrie.from_bytes(read_bytes(RESOURCES / model_file_name(language)))

"""Which letter of a known word is most likely to be cut wrongly in training."""

import itertools
from typing import NamedTuple

import numpy as np

from hwr_studio.engines.frames.engine import FramesEngine
from hwr_studio.engines.frames.viterbi import SPACE, Trellis
from hwr_studio.preprocess.skeleton import Skeleton

_HALF_DOUBTED = 8.0  # log P that a word's letters lose in all
_BY_DISPUTE = 1.5  # log P for each frame by which the networks differ over a cut


class LetterDoubt(NamedTuple):
    letter: int  # its index in the text
    doubt: float  # of the whole word, from 0 to 1
    reason: str


def doubt_of(engine: FramesEngine, skeleton: Skeleton, text: str) -> LetterDoubt | None:
    """Cuts are doubted where the ink looks like other letters, and where the networks differ."""
    model, spelling = engine.model, engine.speller.spell(text)
    if len(frames := model.frames(skeleton).values) == 0 or not text:
        return None
    opinions = [engine.scores(n.log_probabilities([frames])[0]) for n in model.networks]
    scores = np.mean(opinions, 0)
    paths = [Trellis(each, model.durations).align(spelling) for each in (scores, *opinions)]
    if not all(paths):
        return LetterDoubt(0, 1.0, "The ink is too short for so many letters.")
    edges, *disputed = (path[1] for path in paths if path)
    spans = [scores[start:end] for start, end in itertools.pairwise(edges)]
    lost = np.array([(s.max(1) - s[:, c]).sum() for s, c in zip(spans, spelling, strict=True)])
    moved = _BY_DISPUTE * np.ptp(disputed, 0)
    unsettled = (moved[:-1] + moved[1:]) / 2
    worst, whole = int((lost + unsettled).argmax()), float((lost + unsettled).sum())
    seen = int(spans[worst][:, : len(model.alphabet)].sum(0).argmax())
    if unsettled[worst] > lost[worst] or seen == spelling[worst]:
        reason = f"It is unsure where “{text[worst]}” begins and ends."
    else:
        other = "a gap" if seen == SPACE else f"“{model.alphabet[seen]}”"
        reason = f"What it takes for “{text[worst]}” looks more like {other}."
    return LetterDoubt(worst, round(whole / (whole + _HALF_DOUBTED), 3), reason)

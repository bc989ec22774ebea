"""Tell Kurrent from Latin letters, by which of two readers makes more of a sample."""

from collections.abc import Callable, Sequence

from hwr_studio.engines.neural.engine import NeuralEngine, Trial
from hwr_studio.engines.neural.samples import fair_sample
from hwr_studio.layout.line_image import LineImage

#: How much less sure of a letter the Kurrent reader may be, on average, and still be chosen. It
#: trails further than this on Latin letters. From only a word or two, it must lead.
_MAY_TRAIL, _MUST_LEAD = 0.02, 0.01
_FEW_LETTERS = 10  # count as misread, so that a word or two prove little


def for_script(
    lines: Sequence[LineImage], western: NeuralEngine, kurrent: Callable[[], NeuralEngine]
) -> tuple[NeuralEngine, bool]:
    """The engine, set for the hand, and whether it is the Kurrent one, which is loaded late."""
    samples = fair_sample(lines)
    trial = western.letters_seen(samples)
    if not trial.plain:
        rival = kurrent().letters_seen(samples)
        lead = _legibility(rival) - _legibility(trial)
        if lead > (-_MAY_TRAIL if trial.telling else _MUST_LEAD):
            return kurrent().in_view_for(rival).measured_on(lines), True
    return western.in_view_for(trial).measured_on(lines), False


def _legibility(trial: Trial) -> float:
    return trial.sure / (trial.letters + _FEW_LETTERS)

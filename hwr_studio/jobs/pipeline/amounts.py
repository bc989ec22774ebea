"""Read a strip as worded amounts, and sums in figures."""

from collections.abc import Sequence
from dataclasses import replace

from hwr_studio.document.page import UNTUNED, Reading, Tuning, Word
from hwr_studio.engines.interface import REJECTED, Engine, ReadingOptions
from hwr_studio.engines.loading import shipped_engine
from hwr_studio.language.amounts import figures_value
from hwr_studio.layout.line_image import LineImage
from hwr_studio.layout.straightening import Strip
from hwr_studio.preprocess.word_gaps import find_fields


def read_amounts(engine: Engine, options: ReadingOptions, strip: Strip) -> Sequence[Word]:
    if asked := strip.word:
        word = _amount(strip.image, engine, options, asked.tuning)
        return [word.with_box(asked.box) if word else Word(asked.box)]
    words = (_amount(field, engine, options, UNTUNED) for field in find_fields(strip.image))
    return [word for word in words if word]


def _by_value(readings: Sequence[Reading]) -> tuple[Reading, ...]:
    """Ways to write the best reading's sum, as 1,250 and 1.250, are no rivals of it."""
    best, *others = readings
    value = figures_value(best.text)
    alike = [each for each in others if value is not None and figures_value(each.text) == value]
    pooled = round(best.confidence + sum(each.confidence for each in alike), 4)
    return Reading(best.text, min(pooled, 1.0)), *(each for each in others if each not in alike)


def _amount(
    image: LineImage, engine: Engine, options: ReadingOptions, tuning: Tuning
) -> Word | None:
    if not image.strokes.any():
        return None
    if figures := shipped_engine().read_figures(image):
        return replace(figures, readings=_by_value(figures.readings))
    word = engine.read_word(image, options, tuning)
    unread = Word(image.stroke_box(), (Reading(REJECTED, 0),))
    return replace(word or unread, grammar=options.grammar or "")

"""Everything that the stroke editor and "Why this word" show of one word."""

from dataclasses import dataclass

from hwr_studio.arrays import Picture
from hwr_studio.document.page import Line, Word
from hwr_studio.engines.strokes.classes import Ranking
from hwr_studio.engines.strokes.engine import StrokesEngine
from hwr_studio.engines.strokes.explanation import Explanation, explain
from hwr_studio.engines.strokes.model import StrokesModel
from hwr_studio.engines.strokes.settings import PRESETS
from hwr_studio.engines.strokes.word import StrokedWord
from hwr_studio.jobs.reading.recognise import Recogniser
from hwr_studio.layout.line_image import cut_out
from hwr_studio.preprocess.stages import line_slope

_CANDIDATES = 10


@dataclass(frozen=True)
class StrokeInspection:
    """Without a strokes model there are only the strokes."""

    word: StrokedWord
    model: StrokesModel | None = None
    ranking: Ranking | None = None
    candidates: tuple[Explanation, ...] = ()  # the best first; then the typed text, if it is none


def inspect_strokes(
    picture: Picture, line: Line, word: Word, recogniser: Recogniser
) -> StrokeInspection:
    image, engine = cut_out(picture, [word.box], line_slope(picture, line)), recogniser.engine
    if not isinstance(engine, StrokesEngine):
        return StrokeInspection(StrokedWord.of(image, word.tuning, PRESETS["default"]))
    stroked = StrokedWord.of(image, word.tuning, engine.model.settings)
    if not len(stroked.cutting):
        return StrokeInspection(stroked, engine.model)
    evidence = engine.weigh(stroked)
    texts = [reading.text for reading in engine.readings(evidence, recogniser.options, _CANDIDATES)]
    texts += [word.typed] if word.typed and word.typed not in texts else []
    explained = filter(None, (explain(engine.model, evidence, text) for text in texts))
    return StrokeInspection(stroked, engine.model, evidence.ranking, tuple(explained))

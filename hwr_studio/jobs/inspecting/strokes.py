"""What the stroke editor and "Why this word" show of a word, and which words to look at."""

from dataclasses import dataclass

from hwr_studio.arrays import Picture
from hwr_studio.document.page import Line, Page, Word
from hwr_studio.engines.common_words import in_its_language
from hwr_studio.engines.strokes.advice import CutAdvice, cuts_worth_a_look
from hwr_studio.engines.strokes.classes import Ranking
from hwr_studio.engines.strokes.engine import StrokesEngine
from hwr_studio.engines.strokes.explanation import Explanation, explain
from hwr_studio.engines.strokes.model import StrokesModel
from hwr_studio.engines.strokes.stock import shipped_strokes
from hwr_studio.engines.strokes.word import StrokedWord
from hwr_studio.jobs.progress import Job
from hwr_studio.jobs.reading.recognise import Recogniser
from hwr_studio.layout.line_image import cut_out
from hwr_studio.preprocess.stages import line_slope, word_images

_CANDIDATES = 10


@dataclass(frozen=True)
class StrokeInspection:
    """By the active strokes model, or else the shipped one. A word with no ink has no ranking."""

    word: StrokedWord
    model: StrokesModel
    ranking: Ranking | None = None
    candidates: tuple[Explanation, ...] = ()  # the best first; then the word's text, if it is none
    advice: tuple[CutAdvice, ...] = ()  # if the word is to be read as its text


def inspect_strokes(
    picture: Picture, line: Line, word: Word, recogniser: Recogniser
) -> StrokeInspection:
    image, engine = cut_out(picture, [word.box], line_slope(picture, line)), _engine(recogniser)
    model, options = engine.model, recogniser.options
    stroked = StrokedWord.of(image, word.tuning, model.settings)
    if not len(stroked.cutting):
        return StrokeInspection(stroked, model)
    evidence = engine.weigh(stroked)
    listed = in_its_language(options, engine, "strokes")
    texts = [reading.text for reading in engine.readings(evidence, listed, _CANDIDATES)]
    own = explain(model, evidence, word.text) if word.text else None
    candidates = list(filter(None, (explain(model, evidence, text) for text in texts)))
    if engine is not recogniser.engine and own and not (options.lexicon or options.grammar):
        # Another engine's word need not be in the shipped list, and competes all the same.
        rivals = (c for c in candidates if model.spell(c.text) != model.spell(own.text))
        candidates = sorted([own, *rivals], key=lambda candidate: candidate.index)
    elif own and own.text not in texts:
        candidates.append(own)
    advice = cuts_worth_a_look(model, evidence, word.text)
    return StrokeInspection(stroked, model, evidence.ranking, tuple(candidates), tuple(advice))


def words_worth_cutting(
    picture: Picture, page: Page, recogniser: Recogniser
) -> Job[list[tuple[Word, CutAdvice]]]:
    """The confirmed words whose automatic cuts are in doubt, each with its worst; worst first."""
    engine, found = _engine(recogniser), []
    for done, line in enumerate(page.lines, 1):
        if any(map(_open_to_advice, line.words)):
            for word, image in zip(line.words, word_images(picture, line), strict=True):
                if not _open_to_advice(word):
                    continue
                stroked = StrokedWord.of(image, word.tuning, engine.model.settings)
                if len(stroked.cutting):
                    advice = cuts_worth_a_look(engine.model, engine.weigh(stroked), word.text)
                    found += [(word, worst) for worst in advice[:1]]
        yield done / len(page.lines)
    return sorted(found, key=lambda pair: -pair[1].weight)


def _open_to_advice(word: Word) -> bool:
    return (
        bool(word.confirmed and word.text and not word.angled) and word.tuning.stroke_cuts is None
    )


def _engine(recogniser: Recogniser) -> StrokesEngine:
    return recogniser.engine if isinstance(recogniser.engine, StrokesEngine) else shipped_strokes()

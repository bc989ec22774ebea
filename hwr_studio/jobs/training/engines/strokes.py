"""Train a strokes model on known words, keeping the edits of the one in use."""

from dataclasses import replace

from hwr_studio.engines.strokes.engine import StrokesEngine
from hwr_studio.engines.strokes.examples import Example
from hwr_studio.engines.strokes.settings import PRESETS, cuts_alike
from hwr_studio.engines.strokes.stock import shipped_strokes
from hwr_studio.engines.strokes.training import Training
from hwr_studio.jobs.progress import Job
from hwr_studio.jobs.sources.truth import Truth
from hwr_studio.jobs.training.course import Course, Prepared
from hwr_studio.jobs.training.words import known_words


def prepare(course: Course) -> Job[Prepared]:
    plan, engine = course.plan, course.current.engine
    settings = replace(PRESETS[plan.preset], **plan.changes)

    def find(truth: Truth) -> list[Example]:
        return list(filter(None, (Example.of(*known, settings) for known in known_words(truth))))

    examples = yield from course.lessons(find)
    words = course.words([example.word for example in examples])
    earlier = engine.model if isinstance(engine, StrokesEngine) and not plan.afresh else None
    stock = shipped_strokes().model if earlier and earlier.stocked else None
    if stock and not cuts_alike(stock.settings, settings):
        stock = None
    run = Training(examples, words, settings, plan.seed, course.seconds_left(), earlier, stock)
    return Prepared(run, len(examples))

"""Train a frames model on known words."""

from dataclasses import replace

from hwr_studio.engines.frames.engine import FramesEngine
from hwr_studio.engines.frames.examples import Example
from hwr_studio.engines.frames.model import FramesModel
from hwr_studio.engines.frames.settings import PRESETS, Settings
from hwr_studio.engines.frames.training import Training
from hwr_studio.engines.loading import shipped_model
from hwr_studio.jobs.progress import Job
from hwr_studio.jobs.sources.truth import Truth
from hwr_studio.jobs.training.course import Course, Prepared
from hwr_studio.jobs.training.words import known_words


def prepare(course: Course) -> Job[Prepared]:
    plan = course.plan
    settings = replace(PRESETS[plan.preset], **plan.changes)
    examples = yield from course.lessons(frames_examples_in)
    validation = yield from course.checks(course.given, frames_examples_in)
    words = course.words([example.text for example in examples])
    start = _start(course, settings)
    run = Training(examples, validation, words, settings, plan.seed, course.seconds_left(), start)
    return Prepared(run, len(examples))


def _start(course: Course, settings: Settings) -> FramesModel | None:
    """The model in use, or else the shipped one, if its networks suit the settings."""
    in_use = () if course.plan.afresh else (course.current.engine,)
    for engine in (*in_use, shipped_model("frames").engine):
        if isinstance(engine, FramesEngine) and settings.can_go_on_from(engine.model.settings):
            return engine.model
    return None


def frames_examples_in(truth: Truth) -> list[Example]:
    return list(filter(None, (Example.of(*known) for known in known_words(truth))))

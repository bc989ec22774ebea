"""Train a frames model on known words."""

from dataclasses import replace

from hwr_studio.engines.frames.examples import Example
from hwr_studio.engines.frames.settings import PRESETS
from hwr_studio.engines.frames.training import Training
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
    run = Training(examples, validation, words, settings, plan.seed, course.seconds_left())
    return Prepared(run, len(examples))


def frames_examples_in(truth: Truth) -> list[Example]:
    return list(filter(None, (Example.of(*known) for known in known_words(truth))))

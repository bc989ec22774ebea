"""Fine-tune the neural model in use, or else the shipped one that suits the script."""

from functools import partial

from hwr_studio.engines.model_file import read_model
from hwr_studio.engines.neural.engine import NeuralEngine
from hwr_studio.engines.neural.fine_tuning import FineTuning, OtherWriting
from hwr_studio.jobs.progress import Job
from hwr_studio.jobs.training import samples
from hwr_studio.jobs.training.course import Course, Prepared
from hwr_studio.jobs.training.lines import passages_in
from hwr_studio.jobs.training.material import usual_minutes


def prepare(course: Course) -> Job[Prepared]:
    plan = course.plan
    own = isinstance(course.current.engine, NeuralEngine) and not plan.afresh
    base = read_model((own and plan.model) or course.shipped)
    find = partial(passages_in, engine=NeuralEngine(base))
    known = yield from course.lessons(find)
    held_out = yield from course.checks(course.held_out, find)
    others = OtherWriting(samples.rehearsed_lines(), samples.checked_lines())
    words = sum(len(passage.texts) for passage in known)
    seconds = course.seconds_left(usual_minutes(words))
    return Prepared(FineTuning(base, known, held_out, others, seconds, plan.seed), words)

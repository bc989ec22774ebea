"""The training job."""

import datetime
import importlib
import statistics
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from time import monotonic

from hwr_studio.document.page import Page
from hwr_studio.engines.interface import ReadingOptions
from hwr_studio.engines.kinds import KINDS
from hwr_studio.engines.loading import PAIRS_PART, SHIPPED_READERS, Model, load_model
from hwr_studio.engines.model_file import ModelFile
from hwr_studio.engines.training import TrainingRun
from hwr_studio.errors import StudioError
from hwr_studio.jobs.measuring.evaluate import evaluate
from hwr_studio.jobs.measuring.measures import Tally
from hwr_studio.jobs.progress import Job, share_of
from hwr_studio.jobs.reading.recognise import Recogniser
from hwr_studio.jobs.sources.truth import Truth
from hwr_studio.jobs.training import material, pytorch
from hwr_studio.jobs.training.course import Course
from hwr_studio.jobs.training.guesses import guessed_truths
from hwr_studio.jobs.training.plan import Outcome, Plan, Point
from hwr_studio.jobs.training.script import suited_model
from hwr_studio.language.lexicon import Lexicon
from hwr_studio.language.words import WordTable
from hwr_studio.wording import counted

_READY, _TRAINED = 0.05, 0.98  # shares of the progress bar
_POINT_EVERY = 1.0  # seconds
_EXPORT_SECONDS = 3.0


@dataclass
class Trainer:
    """``run`` is the job. A scan that cannot be read is reported to ``skip``, and left out."""

    plan: Plan
    skip: Callable[[StudioError], object]
    plot: Callable[[Point], object] = lambda _: None
    should_stop: Callable[[], bool] = lambda: False

    def run(
        self, truths: Sequence[Truth], validation: Sequence[Truth] = (), read: Sequence[Page] = ()
    ) -> Job[Outcome]:
        """The sure words of pages that were only ``read`` are learnt too, and never measured on."""
        plan, self._began = self.plan, monotonic()
        if plan.engine == "neural":
            pytorch.make_importable()
        chosen = SHIPPED_READERS.get(next((page.read_by for page in read), ""))
        shipped = chosen or suited_model(truths, plan.language)
        current, self._unreadable = load_model(plan.model or shipped), set[object]()
        given = list(validation)
        if not validation and plan.hold_out:
            truths, validation = material.split(truths)
        validation = material.in_lines(validation)
        guesses = [truth for page in read for truth in guessed_truths(page)]
        truths, self._guessed = [*truths, *guesses], bool(guesses)
        start = monotonic()
        before = yield from share_of(self._measure(current, validation), 0, 0.01)
        reserve = monotonic() - start + _EXPORT_SECONDS
        course = Course(
            plan,
            truths,
            given,
            validation,
            current,
            shipped,
            self._skip,
            spent=lambda: monotonic() - self._began + reserve,
        )
        engine = importlib.import_module(f"hwr_studio.jobs.training.engines.{plan.engine}")
        run, learnt = yield from share_of(engine.prepare(course), 0.01, _READY)
        yield from share_of(self._watch(run), _READY, _TRAINED)
        file = _with_pairs(run.to_file(), truths)
        after = yield from share_of(self._measure(Model.of(file), validation), _TRAINED, 1)
        if not run.tries_itself:
            for seconds, tally in ((0.0, before), (monotonic() - self._began, after)):
                if tally.possible["wer"]:
                    self.plot(Point("error", seconds, tally.percentages()["wer"]))
        outcome = self._outcome(file, learnt, material.count_words(validation), before, after)
        telling = material.enough_to_tell(validation, truths if KINDS[plan.engine].spells else ())
        return replace(outcome, telling=telling, on_other_writing=run.on_other_writing)

    def _skip(self, truth: Truth, error: StudioError) -> None:
        if truth.page.source not in self._unreadable:
            self._unreadable.add(truth.page.source)
            self.skip(error)

    def _watch(self, run: TrainingRun) -> Job[None]:
        plotted = began = monotonic() - self._began
        for share in run:
            run.stopped, seconds = self.should_stop(), monotonic() - self._began
            if run.losses and seconds > plotted + min(_POINT_EVERY, (seconds - began) / 8):
                self.plot(Point("loss", seconds, statistics.fmean(run.losses)))
                run.losses, plotted = [], seconds
            while run.errors:
                self.plot(Point("error", seconds, run.errors.pop(0)))
            yield share

    def _measure(self, model: Model, truths: Sequence[Truth]) -> Job[Tally]:
        """Confidences are taken as the engine gives them, to be calibrated afterwards."""
        plan, tally = self.plan, Tally()
        lexicon = Lexicon(plan.lexicon) if plan.lexicon else None
        recogniser = Recogniser(Model(model.engine), ReadingOptions(plan.language, lexicon))
        for done, truth in enumerate(truths, 1):
            amounts = any(word.grammar for _, word in truth.page.words())
            by_word = amounts or (not KINDS[plan.engine].spells and truth.has_word_boxes)
            options = replace(recogniser.options, grammar=plan.grammar if amounts else None)
            try:
                job = evaluate(
                    truth, replace(recogniser, options=options), "word" if by_word else truth.unit
                )
                tally.include((yield from share_of(job, *[done / len(truths)] * 2)))
            except StudioError as error:
                self._skip(truth, error)
        return tally

    def _outcome(self, file: ModelFile, learnt: int, held: int, *tallies: Tally) -> Outcome:
        key, measure = ("cer", "character") if KINDS[file.engine].spells else ("wer", "word")
        before, after = (tally.percentages().get(key) for tally in tallies)
        data = counted(learnt, "word") + ", model-labelled ones among them" * self._guessed
        details = file.details | {
            "name": self.plan.name,
            "date": datetime.datetime.now().isoformat(" ", "minutes"),
            "data": data,
            "score": "" if after is None else f"{after:.1f}% {measure} errors",
        }
        if not self.plan.grammar and (judged := tallies[1].judged):
            details["calibration"] = Model.of(file).calibration.refitted(*zip(*judged, strict=True))
        file, held_out = replace(file, details=details), counted(held, "word") if held else ""
        return Outcome(file, data, held_out, f"{measure} errors", before, after)


def _with_pairs(file: ModelFile, truths: Sequence[Truth]) -> ModelFile:
    """An engine that picks words from a list keeps the pairs of the running text that it learnt."""
    lines = [line.text for truth in truths for line in truth.page.lines]
    if KINDS[file.engine].spells or not any(" " in line for line in lines):
        return file
    pairs = WordTable.counted(" ".join(lines), 1)
    return replace(file, parts=file.parts | {PAIRS_PART: pairs.to_bytes()})

"""``hwr-studio train``."""

import sys
from argparse import ArgumentError, Namespace

from hwr_studio.cli.batch import Batch, run_with_bar, with_progress
from hwr_studio.cli.consent import agreed
from hwr_studio.cli.parsers import PRESET_CHANGES
from hwr_studio.document.page import Page
from hwr_studio.engines.kinds import KINDS
from hwr_studio.engines.loading import model_path
from hwr_studio.engines.model_file import require_room_for_model, write_or_rescue
from hwr_studio.errors import FileError, StudioError
from hwr_studio.jobs.batches.batch import Task, read_here
from hwr_studio.jobs.reading.reader import Reader
from hwr_studio.jobs.sources.inputs import list_input, sources_of
from hwr_studio.jobs.training import pytorch
from hwr_studio.jobs.training.guesses import MOST_UNLABELLED, guessed_truths
from hwr_studio.jobs.training.layout import train_with_layout
from hwr_studio.jobs.training.material import count_words, too_little
from hwr_studio.jobs.training.plan import Plan
from hwr_studio.jobs.training.run import Trainer
from hwr_studio.language.lexicon import read_lexicon
from hwr_studio.wording import counted


def run(options: Namespace) -> int:
    plan, batch = _plan(options), Batch()
    require_room_for_model(options.out)
    read = _read(batch, options) if options.unlabelled else []
    truths = [] if options.unlabelled else batch.truths(options.truth)
    validation = batch.truths([options.validation]) if options.validation else []
    words = count_words([*truths, *(truth for page in read for truth in guessed_truths(page))])
    for path, found in ((options.truth[0], words), (options.validation, count_words(validation))):
        if path and not found:
            raise FileError(path, "no known text was found there")
    if warning := too_little(plan.engine, words):
        print(f"hwr-studio: only {counted(words, 'word')}. {warning}", file=sys.stderr)
    if pytorch.is_lacking_for("neural" if options.layout else plan.engine):
        _fetch_pytorch(options.download)
    laid_out = [t.page for t in truths if options.layout and t.unit == "page"]
    trainer = Trainer(plan, batch.report)
    outcome = run_with_bar(train_with_layout(trainer, truths, laid_out, validation, read))
    write_or_rescue(options.out, outcome.file)
    print(f"{options.out}: {outcome.summary}", file=sys.stderr)
    return batch.status


def _fetch_pytorch(download: bool) -> None:
    if reason := pytorch.why_not():
        raise StudioError(reason)
    if not download and not agreed(pytorch.question()):
        raise StudioError("this training needs PyTorch; --download would fetch it (about 250 MB)")
    print(f"hwr-studio: fetching PyTorch into {pytorch.folder()}", file=sys.stderr)
    run_with_bar(pytorch.fetch())


def _read(batch: Batch, options: Namespace) -> list[Page]:
    sources = batch.expand(batch.items(options.truth, list_input, "name them too"), sources_of)
    step, pages = 1 + (len(sources) - 1) // MOST_UNLABELLED, []
    tasks = [Task(Page(source), source.stem) for source in sources[:: max(step, 1)]]
    results = read_here(tasks, Reader(options.model))
    for _, result in zip(with_progress(tasks, "page"), results, strict=True):
        if isinstance(result, Page):
            pages.append(result)
        else:
            batch.report(result)
    return pages


def _plan(options: Namespace) -> Plan:
    flags = (name for names in PRESET_CHANGES.values() for name in names)
    changes = {name: value for name in flags if (value := getattr(options, name))}
    foreign = [name for name in changes if name not in PRESET_CHANGES[options.engine]]
    foreign += ["preset"] * (KINDS[options.engine].spells and options.preset != "default")
    if foreign:
        flag = foreign[0].replace("_", "-")
        raise ArgumentError(None, f"--{flag} does not apply to the {options.engine} engine")
    return Plan(
        options.engine,
        options.model and model_path(options.model),
        read_lexicon(options.lexicon).words if options.lexicon else (),
        minutes=options.minutes,
        seed=options.seed,
        preset=options.preset,
        changes=changes,
        name=options.out.stem,
        hold_out=KINDS[options.engine].spells,  # the others learn from too few words to spare any
    )

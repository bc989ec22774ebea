"""Fit the layout to the pages that a person has put right, and measure it on others."""

import datetime
from collections.abc import Sequence
from dataclasses import replace

from hwr_studio.document.geometry import Box
from hwr_studio.document.levelling import word_on_page
from hwr_studio.document.page import Kind, Page, Word
from hwr_studio.engines.loading import LAYOUT_PART, SHIPPED_MODEL, SHIPPED_READERS
from hwr_studio.engines.model_file import read_model
from hwr_studio.engines.trocr.checkpoints import is_checkpoint
from hwr_studio.errors import StudioError
from hwr_studio.files import read_bytes
from hwr_studio.imaging.colour import to_grey
from hwr_studio.imaging.scans import load_page
from hwr_studio.jobs.measuring.measures import paired
from hwr_studio.jobs.progress import Job, share_of
from hwr_studio.jobs.sources.truth import Truth
from hwr_studio.jobs.training import pytorch
from hwr_studio.jobs.training.plan import Outcome
from hwr_studio.jobs.training.run import Trainer
from hwr_studio.layout.analysis import find_layout
from hwr_studio.layout.maps import LAYOUT_FILE, load_network, mapped
from hwr_studio.layout.straightening import straighten
from hwr_studio.layout_training.corrected import corrected_page
from hwr_studio.onnx_session import Network
from hwr_studio.wording import counted

_Measured = tuple[Page, tuple[int, int]]

_MOST_PAGES = 24
_READER_SHARE = 0.6  # of the progress bar
_HELD_OUT_EVERY = 3
_NOTHING_TO_LEARN = 3.0  # percent of the lines
_SECONDS_A_PAGE, _MOST_SECONDS = 30.0, 240.0


def train_with_layout(
    trainer: Trainer,
    truths: Sequence[Truth],
    laid_out: Sequence[Page],
    validation: Sequence[Truth] = (),
    read: Sequence[Page] = (),
) -> Job[Outcome]:
    """Train the reader on the text, if there is any, and the layout on pages that it gets wrong.

    A layout that the model in use has learnt is handed on.
    """
    plan = trainer.plan
    own = plan.model and not plan.afresh and not is_checkpoint(plan.model)
    chosen = SHIPPED_READERS.get(laid_out[0].read_by if laid_out else "", SHIPPED_MODEL)
    start = read_model((own and plan.model) or chosen)
    base = start.parts.get(LAYOUT_PART)
    network = base or read_bytes(LAYOUT_FILE)
    errors = yield from share_of(
        _errors(laid_out if pytorch.is_there() else (), network, trainer), 0, 0.01
    )
    wanted = _percent([error for _, error in errors]) > _NOTHING_TO_LEARN
    middle = 0.01 if not (truths or read) else _READER_SHARE if wanted and errors[1:] else 1
    outcome = None
    if truths or read or not laid_out:
        outcome = yield from share_of(trainer.run(truths, validation, read), 0.01, middle)
    fitted, summary = None, ""
    if wanted and not trainer.should_stop():
        fitted, summary = yield from share_of(_fitted(errors, network, trainer), middle, 1)
    if outcome is None:
        if not fitted:
            raise StudioError(summary or "the layout already finds those pages' lines as they are")
        date = datetime.datetime.now().isoformat(" ", "minutes")
        file = replace(start, details=start.details | {"name": plan.name, "date": date})
        outcome = Outcome(file, "", "", "", None, None)
    if kept := fitted or base:
        outcome = replace(
            outcome, file=replace(outcome.file, parts=outcome.file.parts | {LAYOUT_PART: kept})
        )
    return replace(outcome, layout=summary)


def _errors(pages: Sequence[Page], network: bytes, trainer: Trainer) -> Job[list[_Measured]]:
    if not pages:
        return []
    measured, pages = [], pages[:: 1 + len(pages) // (_MOST_PAGES + 1)]
    loaded = load_network(network)
    for done, page in enumerate(pages, 1):
        try:
            measured.append((page, line_errors(page, loaded)))
        except StudioError as error:
            if not any(word.confirmed for _, word in page.words()):  # or the trainer reports it
                trainer.skip(error)
        yield done / len(pages)
    return measured


def _fitted(
    measured: Sequence[_Measured], base: bytes, trainer: Trainer
) -> Job[tuple[bytes | None, str]]:
    """The new network, if it is better on the pages held out; and what to report."""
    pytorch.make_importable()
    from hwr_studio.layout_training.fitting import fit_layout  # loads torch

    held, plan = measured[1::_HELD_OUT_EVERY], trainer.plan
    pages = (page for i, (page, _) in enumerate(measured) if i % _HELD_OUT_EVERY != 1)
    marked = list(filter(None, (corrected_page(to_grey(load_page(p)), p) for p in pages)))
    if not held or not marked:
        return None, "To teach the layout, put right that of one more page."
    seconds = min(_SECONDS_A_PAGE * (1 + len(marked)), _MOST_SECONDS)
    seconds = 60 * plan.minutes if plan.minutes else seconds
    fitted = yield from fit_layout(base, marked, seconds, plan.seed, trainer.should_stop)
    before = _percent([error for _, error in held])
    loaded = load_network(fitted)
    after = _percent([line_errors(page, loaded) for page, _ in held])
    summary = (
        f"The layout learnt from {counted(len(marked), 'page')}. Lines wrong on "
        f"{counted(len(held), 'page')} held out: {before:.1f}% before, {after:.1f}% after"
    )
    return (fitted, f"{summary}.") if after < before else (None, f"{summary}, so it is unchanged.")


def line_errors(page: Page, network: Network) -> tuple[int, int]:
    """The lines missed or invented, of all that are true or found.

    A note that is taken for part of the body, or the reverse, is both.
    """
    grey = to_grey(load_page(page))
    left_out = [region for region in page.regions if region.left_out]
    layout = find_layout(grey, mapped(grey, network), left_out)
    notes = {region.id for region in layout.regions if region.kind is Kind.MARGIN_NOTE}
    found = []
    for line in straighten(layout, grey):
        words = [
            word_on_page(Word(strip.image.stroke_box()), strip.axes, *grey.shape[::-1])
            for strip in line.strips
            if strip.image.strokes.any()
        ]
        if words:
            found.append((Box.around(w.box for w in words), line.strips[0].home.region in notes))
    notes = {region.id for region in page.regions if region.kind is Kind.MARGIN_NOTE}
    true = [(line.box, line.home.region in notes) for line in page.lines]
    pairs = sum(
        len(paired(*([box for box, kind in lines if kind == is_note] for lines in (true, found))))
        for is_note in (False, True)
    )
    count = len(true) + len(found)
    return count - 2 * pairs, count


def _percent(errors: Sequence[tuple[int, int]]) -> float:
    return 100 * sum(wrong for wrong, _ in errors) / max(sum(count for _, count in errors), 1)

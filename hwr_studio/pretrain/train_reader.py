"""Train the line reader."""

import itertools
import logging
from contextlib import closing
from functools import partial
from pathlib import Path

import torch

from hwr_studio.engines.model_file import read_model
from hwr_studio.engines.neural.engine import NETWORK_PART
from hwr_studio.engines.neural.network import LineReader
from hwr_studio.engines.neural.onnx_weights import reader_from_onnx
from hwr_studio.engines.neural.optimiser import Optimiser, bfloat16_is_faster
from hwr_studio.pretrain.batches import LineBatches
from hwr_studio.pretrain.cut_letters import cut_letters
from hwr_studio.pretrain.real_lines import RealLines
from hwr_studio.pretrain.recipes import Recipe
from hwr_studio.pretrain.schedule import Schedule
from hwr_studio.pretrain.team import Team
from hwr_studio.pretrain.validation import ALPHABET, validate
from hwr_studio.pretrain.winograd import speed_up

log = logging.getLogger(__name__)

_PEAK_RATE, _PEAK_RATE_GOING_ON = 2e-3, 1e-3
_MINUTES_BEFORE_CUTTING = 24
_SAVES_TO_A_TRIAL, _TRIAL_LINES = 4, 120


def checkpoint_of(recipe: Recipe, work: Path) -> Path:
    return work / f"{recipe.name}.pt"


def train_reader(
    data: Path,
    work: Path,
    recipe: Recipe,
    minutes: float,
    start_from: Path | None = None,
    peak: float | None = None,
    cut_after: float | None = None,
    keep_front: bool = False,
    processes: int = 1,
) -> None:
    """Train until ``minutes`` have been spent, counting those in the checkpoint in ``work``.

    Spliced lines join in once the network reads well enough to cut the real lines into letters,
    which is taken to be ``cut_after`` so many minutes. To ``keep_front`` is to leave the first
    convolutions as they are, which makes each step quicker.
    """
    real, half = RealLines(data, work, recipe), bfloat16_is_faster()
    network = LineReader(ALPHABET.size)
    if start_from:
        network = reader_from_onnx(read_model(start_from).parts[NETWORK_PART], ALPHABET.size)
    network.dropout.p = recipe.dropout
    network.to(memory_format=torch.channels_last)  # type: ignore[call-overload]
    optimiser = Optimiser(network, half)
    if keep_front:
        network.keep_front()
    if not half:
        speed_up(network)
    peak = peak or (_PEAK_RATE_GOING_ON if start_from else _PEAK_RATE)
    schedule = Schedule(optimiser, checkpoint_of(recipe, work), minutes, peak)
    if cut_after is None:
        cut_after = 0 if start_from else _MINUTES_BEFORE_CUTTING
    losses, cut, source = [], False, partial(LineBatches, data, work, recipe)
    saves = itertools.count(1)
    with closing(Team(optimiser, half, source, processes)) as team:
        for rate in schedule:
            if schedule.seconds >= 60 * cut_after and not cut:
                cut = True
                team.close()
                with schedule.paused(), torch.autocast("cpu", torch.bfloat16, enabled=half):
                    cut_letters(optimiser.averaged, real)
            losses.append(team.step(rate))
            if len(losses) == 100:
                minute, mean = schedule.seconds / 60, sum(losses) / len(losses)
                log.info("%.1f min, step %d, loss %.3f", minute, optimiser.steps, mean)
                losses = []
            if schedule.just_saved and next(saves) % _SAVES_TO_A_TRIAL == 0:
                log.info("held-out CER %s", validate(optimiser.averaged, real, most=_TRIAL_LINES))
    log.info("held-out CER %s", validate(optimiser.averaged, real))

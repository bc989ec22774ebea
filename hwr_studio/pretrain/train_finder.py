"""Train the line finder."""

import logging
from pathlib import Path

import cv2
import numpy as np
import torch
from numpy.random import Generator

from hwr_studio.arrays import Floats, Ink
from hwr_studio.engines.neural.onnx_weights import load_weights
from hwr_studio.engines.neural.optimiser import Optimiser, bfloat16_is_faster
from hwr_studio.files import read_bytes
from hwr_studio.layout.finder import BEST_SPREAD, finder_input
from hwr_studio.pretrain.finder_network import LineFinder
from hwr_studio.pretrain.finder_pages import MarkedPage, real_pages, synthetic_page
from hwr_studio.pretrain.real_lines import RealLines
from hwr_studio.pretrain.schedule import Schedule

log = logging.getLogger(__name__)

_CROP = (192, 320)
_BATCH = 10
_POOL = 80  # pages kept ready at some scale; one is replaced at each step
_SYNTHETIC_SHARE = 0.3


def train_finder(data: Path, work: Path, minutes: float, start_from: Path | None = None) -> None:
    """Train until ``minutes`` have been spent, counting those in the checkpoint in ``work``."""
    pages, lines = list(real_pages(data)), RealLines(data, work)
    half = bfloat16_is_faster()
    network = LineFinder()
    if start_from:
        load_weights(network, read_bytes(start_from))
    network.to(memory_format=torch.channels_last)  # type: ignore[call-overload]
    optimiser = Optimiser(network, half)
    schedule = Schedule(optimiser, work / "finder.pt", minutes, 3e-3)
    rng = np.random.default_rng(optimiser.steps)

    def another_page() -> tuple[Ink, Floats]:
        if rng.random() < _SYNTHETIC_SHARE:
            return _rescaled(synthetic_page(lines, rng), rng)
        return _rescaled(pages[rng.integers(len(pages))], rng)

    pool, losses = [another_page() for _ in range(_POOL)], []
    for rate in schedule:
        pool[optimiser.steps % _POOL] = another_page()
        crops = [_cropped(*pool[int(rng.integers(_POOL))], rng) for _ in range(_BATCH)]
        ink, bands = (
            torch.from_numpy(np.stack(part))[:, None] for part in zip(*crops, strict=True)
        )
        with torch.autocast("cpu", torch.bfloat16, enabled=half):
            logits = network(ink)
        loss = torch.nn.functional.binary_cross_entropy_with_logits(logits.float(), bands)
        optimiser.step(loss, rate)
        losses.append(loss.item())
        if len(losses) == 200:
            log.info("%.1f min, loss %.4f", schedule.seconds / 60, np.mean(losses))
            losses = []


def _rescaled(page: MarkedPage, rng: Generator) -> tuple[Ink, Floats]:
    """Mostly near the best size; at times far from it, as when a page's size is first probed."""
    spread = BEST_SPREAD * np.exp(
        rng.normal(0, 0.2) if rng.random() < 0.7 else rng.uniform(-0.9, 1.2)
    )
    ink = finder_input(page.grey, min(spread / page.spread, 1.8))
    bands = cv2.resize(page.bands, ink.shape[::-1], interpolation=cv2.INTER_AREA)
    return ink, bands.astype(np.float32) / 255


def _cropped(ink: Ink, bands: Floats, rng: Generator) -> tuple[Ink, Floats]:
    centre = rng.uniform(0.12, 0.88, 2) * ink.shape[::-1]
    turn = cv2.getRotationMatrix2D((0, 0), rng.normal(0, 2 if rng.random() < 0.8 else 7), 1)
    turn[:, :2] = turn[:, :2] @ [[np.exp(rng.normal(0, 0.15)), rng.normal(0, 0.15)], [0, 1]]
    turn[:, 2] = np.array(_CROP[::-1]) / 2 - turn[:, :2] @ centre
    ink = cv2.warpAffine(ink, turn, _CROP[::-1]) * np.float32(rng.uniform(0.7, 1.3))
    bands = cv2.warpAffine(bands, turn, _CROP[::-1])
    halved = cv2.resize(bands, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA)
    return np.minimum(ink, 1), halved

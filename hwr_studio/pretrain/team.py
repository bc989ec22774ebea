"""Train one reader on several cores.

Each process draws its own batches and steps the same weights, in shared memory, without waiting
for the others. A gradient is then a step or so out of date, which momentum makes it anyway.
"""

from collections.abc import Callable, Iterable, Iterator
from multiprocessing.process import BaseProcess

import cv2
import torch
from torch import Tensor, multiprocessing, nn

from hwr_studio.engines.neural.batches import Batch
from hwr_studio.engines.neural.network import ctc_loss
from hwr_studio.engines.neural.optimiser import Optimiser
from hwr_studio.pretrain.validation import ALPHABET

#: Gives endless batches, for a seed.
Source = Callable[[int], Iterable[Batch]]


class Team:
    """This process and its helpers, which begin with its first step and go on until ``close``."""

    def __init__(self, optimiser: Optimiser, half: bool, source: Source, processes: int) -> None:
        self._optimiser, self._half, self._source = optimiser, half, source
        self._processes = processes
        self._context = multiprocessing.get_context("spawn")  # a fork hangs if OpenCV has threads
        self._rate = torch.zeros(()).share_memory_()
        self._helpers: list[BaseProcess] = []
        self._batches: Iterator[Batch] | None = None

    def step(self, rate: float) -> float:
        """Learn from one batch, and return its loss."""
        self._rate.fill_(rate)
        if self._batches is None:
            seed = self._optimiser.steps * self._processes
            self._helpers = [self._helper(seed + number) for number in range(1, self._processes)]
            self._batches = iter(self._source(seed))
        if not all(helper.is_alive() for helper in self._helpers):
            raise RuntimeError("a training process has stopped")
        return _step(self._optimiser, next(self._batches), rate, self._half)

    def close(self) -> None:
        """A step after this begins afresh, with batches of whatever there is by then."""
        for helper in self._helpers:
            helper.terminate()
            helper.join()
        self._helpers, self._batches = [], None

    def _helper(self, seed: int) -> BaseProcess:
        shared = self._optimiser.network.share_memory(), self._rate
        given = *shared, self._source, seed, self._half, torch.get_num_threads()
        helper: BaseProcess = self._context.Process(target=_help, args=given, daemon=True)
        helper.start()
        return helper


def _help(
    network: nn.Module, rate: Tensor, source: Source, seed: int, half: bool, threads: int
) -> None:
    torch.set_num_threads(threads)
    cv2.setNumThreads(1)
    optimiser, leader = Optimiser(network, half), multiprocessing.parent_process()
    for batch in source(seed):
        if not (leader and leader.is_alive()):
            return
        _step(optimiser, batch, rate.item(), half)


def _step(optimiser: Optimiser, batch: Batch, rate: float, half: bool) -> float:
    images, texts = batch
    with torch.autocast("cpu", torch.bfloat16, enabled=half):
        outputs = optimiser.network(torch.as_tensor(images))
    loss = ctc_loss(outputs, texts, ALPHABET)
    optimiser.step(loss, rate)
    return loss.item()

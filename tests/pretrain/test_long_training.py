"""What makes a long run quicker."""

import copy
import itertools
from contextlib import closing

import numpy as np
import pytest
import torch

from hwr_studio.engines.neural.network import Convolution, LineReader
from hwr_studio.engines.neural.optimiser import Optimiser
from hwr_studio.pretrain.team import Team
from hwr_studio.pretrain.validation import ALPHABET
from hwr_studio.pretrain.winograd import speed_up


@pytest.mark.parametrize(
    ("kernel", "rows", "columns"),
    [((1, 3), 1, 12), ((3, 3), 5, 8), ((3, 3), 10, 16), ((3, 3), 5, 7), ((3, 3), 1, 8)],
)
def test_a_quickened_layer_gives_the_same_result_and_gradients(kernel, rows, columns, monkeypatch):
    monkeypatch.setattr("hwr_studio.pretrain.winograd._AT_ONCE", 2 * 3 * rows * columns)
    torch.manual_seed(0)
    plain = Convolution(3, 4, kernel)
    speed_up(quick := copy.deepcopy(plain))
    lines = torch.randn(5, 3, rows, columns, requires_grad=True)
    slope = torch.randn(5, 4, rows, columns)
    found = [
        (result := layer(lines), *torch.autograd.grad(result, (lines, layer.weight), slope))
        for layer in (plain.conv, quick.conv)
    ]
    assert type(quick.conv) is not type(plain.conv)
    torch.testing.assert_close(*found, atol=1e-3, rtol=1e-3)


def blots(seed):
    image = np.random.default_rng(seed).random((1, 1, 40, 32), np.float32)
    return itertools.repeat((image, ["ab"]))


def test_a_helper_steps_the_same_weights_and_stops_with_its_team():
    network = LineReader(ALPHABET.size)
    counter = network.convolutions[0].norm.num_batches_tracked
    with closing(Team(Optimiser(network, half=False), False, blots, processes=2)) as team:
        team.step(1e-3)
        after_one = network.head.bias.detach().clone()
        while counter < 4:
            assert not team._helpers[0].join(0.05) and team._helpers[0].is_alive()
    assert not torch.equal(network.head.bias, after_one)
    assert not torch.multiprocessing.active_children()

"""The line finder's network: a small U-Net that marks the band between base line and half line."""

import torch
from torch import Tensor, nn

from hwr_studio.engines.neural.network import Convolution, Residual


def _halving(inputs: int, outputs: int, *blocks: nn.Module) -> nn.Sequential:
    halve = Convolution(inputs, outputs, (4, 4), (2, 2), padding=(1, 1))
    return nn.Sequential(halve, nn.ReLU(inplace=True), *blocks)


class _Doubling(nn.Module):
    def __init__(self, inputs: int, outputs: int) -> None:
        super().__init__()
        self.narrow = Convolution(inputs, outputs, (1, 1))
        self.blend = Convolution(outputs, outputs)

    def forward(self, coarse: Tensor, fine: Tensor) -> Tensor:
        doubled = nn.functional.interpolate(self.narrow(coarse), scale_factor=2.0)
        return torch.relu_(self.blend(torch.relu_(doubled + fine)))


class LineFinder(nn.Module):
    """Maps ink ``[batch, 1, 16m, 16n]`` to logits ``[batch, 1, 8m, 8n]``."""

    def __init__(self) -> None:
        super().__init__()
        self.down = nn.ModuleList(
            [
                _halving(1, 16),
                _halving(16, 32),
                _halving(32, 48, Residual(48)),
                _halving(48, 64, Residual(64, dilation=(1, 2)), Residual(64, dilation=(1, 3))),
            ]
        )
        self.up = nn.ModuleList([_Doubling(64, 48), _Doubling(48, 32), _Doubling(32, 16)])
        self.head = nn.Conv2d(16, 1, 1)

    def forward(self, x: Tensor) -> Tensor:
        levels = []
        for halve in self.down:
            x = halve(x)
            levels.append(x)
        for double, fine in zip(self.up, levels[-2::-1], strict=True):
            x = double(x, fine)
        logits: Tensor = self.head(x)
        return logits

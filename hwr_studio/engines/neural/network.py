"""The line reader's network, in torch. Only training imports this."""

import torch
from torch import Tensor, nn

from hwr_studio.engines.neural.normalise import INPUT_HEIGHT

Pair = tuple[int, int]


class Convolution(nn.Module):
    """Convolution and batch normalisation."""

    def __init__(
        self,
        inputs: int,
        outputs: int,
        kernel: Pair = (3, 3),
        stride: Pair = (1, 1),
        dilation: Pair = (1, 1),
        padding: Pair | None = None,
    ) -> None:
        super().__init__()
        padding = padding or (kernel[0] // 2 * dilation[0], kernel[1] // 2 * dilation[1])
        self.conv = nn.Conv2d(inputs, outputs, kernel, stride, padding, dilation, bias=False)
        self.norm = nn.BatchNorm2d(outputs)

    def forward(self, x: Tensor) -> Tensor:
        result: Tensor = self.norm(self.conv(x))
        return result


class Residual(nn.Module):
    def __init__(self, channels: int, kernel: Pair = (3, 3), dilation: Pair = (1, 1)) -> None:
        super().__init__()
        self.first = Convolution(channels, channels, kernel)
        self.second = Convolution(channels, channels, kernel, dilation=dilation)
        nn.init.constant_(self.second.norm.weight, 0.3)

    def forward(self, x: Tensor) -> Tensor:
        return torch.relu_(x + self.second(torch.relu_(self.first(x))))


class LineReader(nn.Module):
    """Maps lines ``[batch, 1, 40, width]`` to scores ``[batch, width / 4, classes]``.

    Class 0 is the CTC blank. The shortcut head reads the convolutions alone; it serves to train
    them faster and to keep them from leaning on the spelling that the recurrent layers learn.
    """

    def __init__(self, classes: int) -> None:
        super().__init__()
        self.convolutions = nn.Sequential(
            Convolution(1, 32, (6, 6), (2, 2), padding=(2, 2)),
            nn.ReLU(inplace=True),
            Convolution(32, 64, stride=(2, 2)),
            nn.ReLU(inplace=True),
            Residual(64),
            Convolution(64, 96, stride=(2, 1)),
            nn.ReLU(inplace=True),
            Residual(96),
            Convolution(96, 256, (INPUT_HEIGHT // 8, 1), padding=(0, 0)),
            nn.ReLU(inplace=True),
            Residual(256, (1, 3), dilation=(1, 2)),
            Residual(256, (1, 3)),
        )
        self.dropout = nn.Dropout(0.1)
        self.recurrent = nn.LSTM(256, 128, bidirectional=True, batch_first=True)
        self.second_recurrent = nn.LSTM(256, 128, bidirectional=True, batch_first=True)
        self.head = nn.Linear(768, classes)
        self.shortcut = nn.Linear(256, classes)

    def forward(self, lines: Tensor) -> tuple[Tensor, Tensor]:
        seen = self.dropout(self.convolutions(lines)[:, :, 0].transpose(1, 2))
        context, _ = self.recurrent(seen)
        wider, _ = self.second_recurrent(self.dropout(context + seen).to(context.dtype))
        scores = self.head(torch.cat([seen, context.to(seen.dtype), wider.to(seen.dtype)], 2))
        return scores, self.shortcut(seen)

"""The line reader's network, in torch. Only training imports this."""

import torch
from torch import Tensor, nn

from hwr_studio.arrays import Floats, Ink
from hwr_studio.engines.neural.alphabet import BLANK, Alphabet
from hwr_studio.engines.neural.batches import stacked
from hwr_studio.engines.neural.normalise import INPUT_HEIGHT, network_input

Pair = tuple[int, int]

_SHORTCUT_WEIGHT = 0.25
_FRONT = 5  # layers, which see strokes and not yet letters
_SOFTENING = 2.0  # of scores that are compared, so that the less likely letters count too
_FRAMES_A_LETTER = 3
_GLIMPSED = 0.05  # a softened probability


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
        self.dropout = nn.Dropout(0.0)  # a long run sets it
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

    def keep_front(self) -> None:
        """Leave the first layers as they are, which makes each step of training quicker."""
        self.convolutions[:_FRONT].requires_grad_(False)

    def adapt(self) -> None:
        """Get ready to learn from a few lines, which must not set the statistics of all writing."""
        self.eval()
        self.keep_front()
        for layer in (self.recurrent, self.second_recurrent):
            layer.train()  # or a GPU refuses to find its gradients

    def grow(self, like: list[int]) -> None:
        """Add classes, each a fainter copy of one that it is ``like``, or else of them all."""
        for head in (self.head, self.shortcut):
            weights, biases = head.weight.detach(), head.bias.detach()
            alike = torch.tensor(like, dtype=torch.long)
            new = torch.where(alike[:, None] == BLANK, weights.mean(0), weights[alike])
            head.weight = nn.Parameter(torch.cat([weights, new]))
            head.bias = nn.Parameter(torch.cat([biases, biases[alike].clamp(max=0) - 2]))
            head.out_features += len(like)

    def draw_towards(self, other: "LineReader", share: float, classes: int) -> None:
        """Move a ``share`` of the way to another's weights; of the classes, only the first few."""
        theirs = other.state_dict()
        for name, weights in self.state_dict().items():
            if weights.is_floating_point():
                rows = classes if name.startswith(("head", "shortcut")) else None
                weights[:rows].lerp_(theirs[name][:rows], share)


def ctc_loss(outputs: tuple[Tensor, Tensor], texts: list[str], alphabet: Alphabet) -> Tensor:
    """For each character, of both heads. On the processor, since not every GPU has it."""
    targets = torch.tensor(alphabet.encode("".join(texts)))
    lengths = [outputs[0].shape[1]] * len(texts), [len(text) for text in texts]
    main, shortcut = (
        nn.functional.ctc_loss(
            scores.float().log_softmax(2).transpose(0, 1).cpu(),
            targets,
            *lengths,  # type: ignore[arg-type]
            reduction="sum",
            zero_infinity=True,
        )
        for scores in outputs
    )
    return (main + _SHORTCUT_WEIGHT * shortcut) / len(targets)


def drift(network: nn.Module, start: nn.Module, lines: Tensor, free: list[int]) -> Tensor:
    """How far a network's answers are from another's: their divergence, for each letter.

    Frames in which the other saw one of the ``free`` classes do not count.
    """
    with torch.no_grad():
        was = (start(lines)[0].float() / _SOFTENING).log_softmax(2)
    now = (network(lines)[0].float() / _SOFTENING).log_softmax(2)
    held = was.exp()[:, :, free].sum(2) < _GLIMPSED
    divergence: Tensor = (held * (was.exp() * (was - now)).sum(2)).mean()
    return _SOFTENING**2 * _FRAMES_A_LETTER * divergence


def log_probabilities(network: nn.Module, line: Ink) -> Floats:
    """Run the network on one normalised line."""
    image = network_input(line)
    batch = torch.from_numpy(stacked([image], -(-image.shape[1] // 64) * 64))
    with torch.inference_mode():
        scores, _ = network(batch.to(next(network.parameters()).device))
    result: Floats = scores[0, : image.shape[1] // 4].float().log_softmax(1).cpu().numpy()
    return result

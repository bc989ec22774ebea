"""Gather normalised lines into batches of like width."""

from collections.abc import Iterable, Iterator

import numpy as np

from hwr_studio.arrays import Floats, Ink
from hwr_studio.engines.neural.normalise import INPUT_HEIGHT, network_input

Batch = tuple[Floats, list[str]]

#: Few distinct widths, because the convolution library keeps a kernel for each shape.
WIDTHS = (64, 96, 128, 176, 224, 272, 320, 368, 416, 480, 544, 608, 704, 832, 1024, 1280)


def stacked(images: list[Ink], width: int) -> Floats:
    batch = np.zeros((len(images), 1, INPUT_HEIGHT, width), np.float32)
    for row, image in zip(batch, images, strict=True):
        row[0, :, : image.shape[1]] = image
    return batch


def batched(
    lines: Iterable[tuple[Ink, str]], columns: int, widths: tuple[int, ...] = WIDTHS
) -> Iterator[Batch]:
    """A line that has too few frames for its text, or too many for any batch, is left out."""
    waiting: dict[int, list[tuple[Ink, str]]] = {width: [] for width in widths}
    for line, text in lines:
        image = network_input(line)
        if not 4.6 * len(text) <= image.shape[1] <= widths[-1]:
            continue
        width = next(width for width in widths if width >= image.shape[1])
        waiting[width].append((image, text))
        if len(waiting[width]) >= columns // width:
            full, waiting[width] = waiting[width], []
            yield stacked([image for image, _ in full], width), [text for _, text in full]

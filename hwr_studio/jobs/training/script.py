"""Which shipped model a user's own should start from."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from hwr_studio.engines.loading import SHIPPED_MODELS, shipped_model
from hwr_studio.errors import StudioError
from hwr_studio.jobs.pipeline.given_lines import as_line
from hwr_studio.jobs.sources.truth import Truth
from hwr_studio.layout.line_image import LineImage

_ENOUGH = 20  # lines


def suited_model(truths: Sequence[Truth], language: str) -> Path:
    """The one that would be chosen to read the first of these lines."""
    images: list[LineImage] = []
    for truth in truths:
        if len(images) < _ENOUGH:
            with suppress(StudioError):  # training reports the scan when it comes to it
                grey = truth.load_grey()
                lines = (truth.in_context or truth.page.lines)[: 2 * _ENOUGH]
                images += [as_line(grey, line).strips[0].image for line in lines]
    return SHIPPED_MODELS[shipped_model().suited_to(images, language).name]

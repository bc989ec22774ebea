"""What the inspector shows of the neural engine's work on a line."""

from itertools import zip_longest

from hwr_studio.arrays import Picture
from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Line, Page
from hwr_studio.engines.loading import shipped_model
from hwr_studio.engines.neural.engine import NeuralEngine
from hwr_studio.engines.neural.evidence import LineEvidence, evidence_of
from hwr_studio.jobs.inspecting.page import inspect_page
from hwr_studio.jobs.progress import Job
from hwr_studio.jobs.reading.recognise import Recogniser
from hwr_studio.layout.line_image import LineImage, cut_line
from hwr_studio.templates.removal import without_print

_SAME_LINE = 0.7  # the overlap of a found line's box with that of the page's words

#: By its box, each upright line with the one into which it may run on.
_Images = dict[Box, tuple[LineImage, LineImage | None]]


class LineInspector:
    """For one page, whose lines it finds once. With another engine, it takes the shipped model."""

    def __init__(self, picture: Picture, page: Page, recogniser: Recogniser) -> None:
        if not isinstance(recogniser.engine, NeuralEngine):
            recogniser = Recogniser(shipped_model(), recogniser.options)
        self._picture, self._page, self._recogniser = picture, page, recogniser
        self._found: tuple[NeuralEngine, _Images] | None = None

    def inspect(self, level: Picture, line: Line, before: str) -> Job[LineEvidence]:
        """Read a line afresh: as the layout finds it, or else from its boxes on ``level``."""
        own = self._recogniser.for_page(self._page)
        if not self._found:
            self._found = yield from self._find(own)
        engine, images = self._found
        upright = images if level is self._picture and not line.drawn else ()
        found = next((box for box in upright if box.overlap(line.box) > _SAME_LINE), None)
        image, following = images[found] if found else (cut_line(level, line), None)
        look, after = engine.look(image), engine.look(following) if following else None
        yield 0.9
        return evidence_of(look, own.options, before, after)

    def _find(self, own: Recogniser) -> Job[tuple[NeuralEngine, _Images]]:
        picture = without_print(self._picture, self._page)
        seen = yield from inspect_page(picture, self._page, own.model.layout)
        strips = [s for line in seen.lines for s in line.strips if s.image.strokes.any()]
        yield 0.7
        assert isinstance(own.engine, NeuralEngine)
        engine = own.engine.suited_to([strip.image for strip in strips])
        return engine, {
            strip.image.stroke_box(): (
                strip.image,
                following.image if following and following.home == strip.home else None,
            )
            for strip, following in zip_longest(strips, strips[1:])
            if strip.axes is None
        }

"""Known lines as the neural engine will see them."""

from hwr_studio.arrays import Grey
from hwr_studio.document.geometry import Box
from hwr_studio.document.levelling import level_line
from hwr_studio.engines.neural.engine import NeuralEngine
from hwr_studio.engines.neural.material import Passage, passages
from hwr_studio.jobs.pipeline.given_lines import as_line, as_words
from hwr_studio.jobs.sources.truth import Truth
from hwr_studio.layout.analysis import find_layout
from hwr_studio.layout.line_image import LineImage
from hwr_studio.layout.maps import mapped, shipped_network
from hwr_studio.layout.straightening import Strip, straighten

_SAME_ENDS = 0.5  # heights of a line by which the layout's may be longer or shorter


def passages_in(truth: Truth, engine: NeuralEngine) -> list[Passage]:
    """Where the layout finds the same line, its image is used: that is what a page is read by."""
    grey, known = truth.load_grey(), []
    strips = [] if truth.listed else _found(grey)
    sheet = any(strip.word for strip in strips)
    engine = engine if sheet else engine.suited_to([strip.image for strip in strips])
    found = {s.image.stroke_box(): s.image for s in strips if not s.axes and s.image.strokes.any()}
    for line in truth.in_context or truth.page.lines:
        given = (as_words if sheet else as_line)(grey, line).strips
        words_along = level_line(line, given[0].axes).words
        if sheet:
            images, parts = (
                [strip.image for strip in given],
                [words_along[i : i + 1] for i in range(len(given))],
            )
        else:
            same = None if given[0].axes else _same_line(line.box, found)
            images, parts = [same or given[0].image], [words_along]
        for image, words in zip(images, parts, strict=True):
            if image.strokes.any() and any(word.confirmed for word in words):
                known += passages(engine.look(image), words)
    return known


def _found(grey: Grey) -> list[Strip]:
    layout = find_layout(grey, mapped(grey, shipped_network()))
    return [strip for line in straighten(layout, grey) for strip in line.strips]


def _same_line(box: Box, found: dict[Box, LineImage]) -> LineImage | None:
    best = max(found, key=box.overlap, default=None)
    if best is None or best.overlap(box) < 0.5:
        return None
    astray = max(abs(best.left - box.left), abs(best.right - box.right))
    return found[best] if astray <= _SAME_ENDS * min(best.height, box.height) else None

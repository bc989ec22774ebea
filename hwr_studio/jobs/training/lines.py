"""Known lines as the neural engine will see them."""

from hwr_studio.document.geometry import Box
from hwr_studio.engines.neural.engine import NeuralEngine
from hwr_studio.engines.neural.material import Passage, passages
from hwr_studio.jobs.truth import Truth
from hwr_studio.layout.analysis import analyse_page
from hwr_studio.layout.line_image import LineImage, cut_line
from hwr_studio.preprocess.stages import word_images

_SAME_ENDS = 0.5  # heights of a line by which the layout's may be longer or shorter


def passages_in(truth: Truth, engine: NeuralEngine) -> list[Passage]:
    """Where the layout finds the same line, its image is used: that is what a page is read by."""
    grey, known = truth.load_grey(), []
    layout = None if truth.listed else analyse_page(grey)
    found = {line.image.stroke_box(): line.image for line in layout.lines} if layout else {}
    for line in truth.in_context or truth.page.lines:
        if layout and layout.sheet and layout.sheet.single_words:
            images, parts = (
                word_images(grey, line),
                [line.words[i : i + 1] for i in range(len(line.words))],
            )
        else:
            images, parts = [_same_line(line.box, found) or cut_line(grey, line)], [line.words]
        for image, words in zip(images, parts, strict=True):
            if image.strokes.any() and any(word.confirmed for word in words):
                known += passages(engine.look(image), words)
    return known


def _same_line(box: Box, found: dict[Box, LineImage]) -> LineImage | None:
    best = max(found, key=box.overlap, default=None)
    if best is None or best.overlap(box) < 0.5:
        return None
    astray = max(abs(best.left - box.left), abs(best.right - box.right))
    return found[best] if astray <= _SAME_ENDS * min(best.height, box.height) else None

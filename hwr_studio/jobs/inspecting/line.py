"""What the inspector shows of the neural engine's work on a line."""

from hwr_studio.arrays import Picture
from hwr_studio.document.page import Line, Page
from hwr_studio.engines.loading import shipped_model
from hwr_studio.engines.neural.engine import NeuralEngine
from hwr_studio.engines.neural.evidence import LineEvidence, evidence_of
from hwr_studio.jobs.progress import Job
from hwr_studio.jobs.reading.recognise import Recogniser
from hwr_studio.layout.line_image import cut_line


def inspect_line(
    picture: Picture, line: Line, before: str, page: Page, recogniser: Recogniser
) -> Job[LineEvidence]:
    """Read a level line afresh; with the shipped model, if another engine is in use."""
    if not isinstance(recogniser.engine, NeuralEngine):
        recogniser = Recogniser(shipped_model(), recogniser.options)
    own, image = recogniser.for_page(page), cut_line(picture, line)
    assert isinstance(own.engine, NeuralEngine)
    yield 0.1
    look = own.engine.suited_to([image]).look(image)
    yield 0.6
    return evidence_of(look, own.options, before)

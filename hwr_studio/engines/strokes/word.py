"""A word as strokes, with what the operator has said of them."""

from dataclasses import dataclass

import numpy as np

from hwr_studio.arrays import Floats
from hwr_studio.document.page import StrokeCut, StrokeLabel, Tuning
from hwr_studio.engines.strokes.cutting import Cutting, cut_word
from hwr_studio.engines.strokes.features import Features, describe
from hwr_studio.engines.strokes.settings import Settings
from hwr_studio.layout.line_image import LineImage
from hwr_studio.preprocess.stages import Stages, preprocess


@dataclass(frozen=True)
class StrokedWord:
    stages: Stages
    cutting: Cutting
    features: Features
    labels: dict[int, StrokeLabel]  # by stroke

    @classmethod
    def of(cls, image: LineImage, tuning: Tuning, settings: Settings) -> "StrokedWord":
        if not settings.deslant and tuning.slant is None:
            tuning = tuning._replace(slant=0.0)
        return cls.cut(preprocess(image, tuning), tuning, settings)

    @classmethod
    def cut(cls, stages: Stages, tuning: Tuning, settings: Settings) -> "StrokedWord":
        by_hand = None if tuning.stroke_cuts is None else _upright(tuning.stroke_cuts, stages)
        cutting = cut_word(stages.ink, settings.dots_apart, by_hand)
        labels = {}
        for label in tuning.stroke_labels:
            point = stages.from_page(np.array([label.x]), np.array([label.y]))[:, 0]
            if (stroke := cutting.stroke_at(*point)) is not None:
                labels[stroke] = label
        return cls(stages, cutting, describe(cutting), labels)

    def cuts_on_page(self, cuts: Floats) -> tuple[StrokeCut, ...]:
        x, y, slant = cuts.T
        foot, head = self.stages.on_page(x, y), self.stages.on_page(x + slant, y - 1)
        rows = np.column_stack([*foot, (head[0] - foot[0]) / (foot[1] - head[1])])
        return tuple(StrokeCut(*row) for row in rows.round(3).tolist())

    def label(self, stroke: int) -> StrokeLabel:
        """The stroke's label, or a blank one that is fixed to it."""
        x, y = self.stages.on_page(*self.cutting.heart(stroke)[:, None])[:, 0].round(1).tolist()
        return self.labels.get(stroke, StrokeLabel(x, y))


def _upright(cuts: tuple[StrokeCut, ...], stages: Stages) -> Floats:
    x, y, slant = np.array(cuts, float).reshape(-1, 3).T
    foot, head = stages.from_page(x, y), stages.from_page(x + slant, y - 1)
    return np.column_stack([*foot, (head[0] - foot[0]) / (foot[1] - head[1])])

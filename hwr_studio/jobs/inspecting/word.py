"""Everything that the inspector and the letter editor show of one word."""

from dataclasses import dataclass, replace

import numpy as np

from hwr_studio.arrays import Floats, Ints, Picture
from hwr_studio.document.page import Letters, Line, Reading, Word
from hwr_studio.engines.common_words import in_its_language
from hwr_studio.engines.frames.coding import USUAL_FRAME_WIDTH, Frames, code_frames
from hwr_studio.engines.frames.durations import LONGEST, duration_curve
from hwr_studio.engines.frames.engine import FramesEngine
from hwr_studio.engines.interface import REJECTED
from hwr_studio.engines.loading import shipped_model
from hwr_studio.jobs.reading.recognise import Recogniser
from hwr_studio.language.lexicon import Lexicon
from hwr_studio.layout.line_image import cut_out
from hwr_studio.preprocess.stages import Stages, line_slope, preprocess


@dataclass(frozen=True)
class Recognition:
    """What a frames model made of the word."""

    alphabet: str
    probabilities: Floats  # [frames, letters]
    readings: tuple[Reading, ...]
    text: str  # whose path is shown
    spelling: tuple[int, ...]
    edges: Ints | None  # the frames where its letters begin and end; None if it cannot fit
    observed: Floats  # the share of training letters that lasted so many frames
    curves: dict[int, Floats]  # the same by the models of 1, 2 and 4 states
    states: int


@dataclass(frozen=True)
class Inspection:
    stages: Stages
    frames: Frames
    recognition: Recognition | None


def frames_engine(recogniser: Recogniser) -> FramesEngine:
    """The one in use, or else the shipped one."""
    engine = recogniser.engine
    engine = engine if isinstance(engine, FramesEngine) else shipped_model("frames").engine
    assert isinstance(engine, FramesEngine)
    return engine


def inspect_word(picture: Picture, line: Line, word: Word, recogniser: Recogniser) -> Inspection:
    stages = preprocess(cut_out(picture, [word.box], line_slope(picture, line)), word.tuning)
    engine = frames_engine(recogniser)
    options = in_its_language(recogniser.options, engine, "frames")
    if not (evidence := engine.explain(stages, options)):
        return Inspection(stages, code_frames(stages.skeleton, USUAL_FRAME_WIDTH, 161, False), None)
    best = [reading.text for reading in evidence.readings[:1]]
    text = word.typed or "".join(best)
    if not options.grammar and word.proposed not in ("", REJECTED, *best):
        # Another engine read it, or its neighbours helped: that reading joins the rivals.
        rivals = Lexicon([word.proposed, *(reading.text for reading in evidence.readings)])
        outputs = evidence.frames, evidence.log_probabilities
        evidence, text = engine.weigh(*outputs, replace(options, lexicon=rivals)), word.text
    path, observed = engine.path(evidence, text), engine.model.observed()
    recognition = Recognition(
        engine.model.alphabet,
        np.exp(evidence.log_probabilities),
        evidence.readings,
        text,
        engine.speller.spell(text),
        path[1] if path else None,
        observed / observed.sum(),
        {states: duration_curve(observed, states, LONGEST) for states in (1, 2, 4)},
        engine.model.settings.states,
    )
    return Inspection(stages, evidence.frames, recognition)


def starting_letters(word: Word, inspection: Inspection, recogniser: Recogniser) -> Letters | None:
    """The operator's cuts; or else the engine's alignment of the text; or else equal ones."""
    if not word.text or word.hand_letters:
        return word.hand_letters
    if word.text == word.proposed and len(word.cuts) == len(word.text) + 1:
        return Letters(word.cuts, word.slant)
    stages = inspection.stages
    for aligned in recogniser.engine.align(stages.scan, [word.text]):
        return Letters(aligned.with_box(word.box).cuts, aligned.slant)
    inner = np.linspace(0, stages.upright.shape[1], len(word.text) + 1)[1:-1]
    return Letters(*stages.cuts_on_page(inner, word.box))

"""The words of a page whose letter cuts are most worth an operator's look."""

from typing import NamedTuple

from hwr_studio.arrays import Picture
from hwr_studio.document.page import Page, Word
from hwr_studio.engines.frames.advice import doubt_of
from hwr_studio.jobs.inspecting.word import frames_engine
from hwr_studio.jobs.progress import Job
from hwr_studio.jobs.reading.recognise import Recogniser
from hwr_studio.layout.line_image import cut_out
from hwr_studio.preprocess.stages import line_slope, preprocess


class CutDoubt(NamedTuple):
    word: Word
    letter: int  # the index of the one that fits worst
    doubt: float  # from 0 to 1
    reason: str


def words_worth_a_look(picture: Picture, page: Page, recogniser: Recogniser) -> Job[list[CutDoubt]]:
    """The confirmed words that nobody has cut yet, the most doubtful first."""
    engine, found = frames_engine(recogniser), []
    for done, line in enumerate(page.lines, 1):
        words = [word for word in line.words if _may_be_cut(word)]
        slope = line_slope(picture, line) if words else ()
        for word in words:
            skeleton = preprocess(cut_out(picture, [word.box], slope), word.tuning).skeleton
            if doubt := doubt_of(engine, skeleton, word.text):
                found.append(CutDoubt(word, *doubt))
        yield done / len(page.lines)
    return sorted(found, key=lambda each: -each.doubt)


def _may_be_cut(word: Word) -> bool:
    return word.teaches and len(word.text) > 1 and not (word.hand_letters or word.angled)

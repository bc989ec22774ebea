"""Read a page again in the boxes that it came with."""

from dataclasses import replace

from hwr_studio.arrays import Picture
from hwr_studio.document.page import Line, Page, Word
from hwr_studio.imaging.colour import to_grey
from hwr_studio.jobs.progress import Job, share_of
from hwr_studio.jobs.reading.recognise import Recogniser

_SHARED = 0.7  # of their widths, for a word that was found to be the one in a given box


def read_in_boxes(picture: Picture, page: Page, recogniser: Recogniser) -> Job[Page]:
    """Lines are read whole, for their context. A word box that no one word fills is read alone."""
    grey = to_grey(picture)
    fresh = yield from share_of(recogniser.read_lines(grey, page), 0, 0.8)
    lines = [_in_boxes(given, read) for given, read in zip(page.lines, fresh.lines, strict=True)]
    page = replace(fresh, lines=tuple(lines), recognised=True)
    job = recogniser.read_words(grey, page, lambda word: not word.readings)
    alone = {word.box: word for word in (yield from share_of(job, 0.8, 1))}

    def filled_in(word: Word) -> Word:
        return replace(alone.get(word.box, word), carried=word.carried)

    filled = (
        replace(line, words=tuple(w if w.readings else filled_in(w) for w in line.words))
        for line in lines
    )
    return replace(page, lines=tuple(filled))


def _in_boxes(given: Line, read: Line) -> Line:
    if len(given.words) == 1:
        outline = given.outline or given.box.corner_pixels
        return replace(read, outline=outline)
    return replace(given, words=tuple(_found_in(word, read) for word in given.words))


def _found_in(given: Word, read: Line) -> Word:
    box = given.box
    if given.angled:
        return Word(box, angled=given.angled, carried=given.carried)
    for word in read.words:
        shared = min(box.right, word.box.right) - max(box.left, word.box.left)
        if shared >= _SHARED * max(box.width, word.box.width):
            return replace(word.with_box(box), carried=given.carried)
    return Word(box, carried=given.carried)

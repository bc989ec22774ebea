"""Make a page of what was read: without scraps, and with its amounts checked."""

import math
import statistics
from collections.abc import Sequence
from dataclasses import replace

from hwr_studio.document.edits import change_words
from hwr_studio.document.error_estimate import estimated_error
from hwr_studio.document.homes import settled
from hwr_studio.document.outlines import hull
from hwr_studio.document.page import Kind, Line, Page, Region, Word
from hwr_studio.engines.interface import REJECTED
from hwr_studio.jobs.pipeline.forms import wanted_on
from hwr_studio.jobs.pipeline.reading import Read
from hwr_studio.language.amount_checks import AGREE, DIFFER, check_amounts, sums_of

#: A short line that the engine hardly believes is a blot, an erasure or the sheet's edge. By the
#: most characters that it has, the confidence that it needs.
_SCRAPS = {2: 0.3, 5: 0.15}
#: But one as tall as the page's words, and so many times as wide as that, may be a signature.
_SIGNATURE = 2.5
_VOUCHED = 0.95  # the least confidence in a sum whose words and figures were read alike
_WORDLESS = (Kind.STAMP, Kind.PICTURE, Kind.TABLE)


def judge(page: Page, reading: Read) -> Page:
    """``page`` has its frame and regions."""
    lines = without_scraps(reading, page)
    written = {line.home.region for line in lines}
    wordless = () if wanted_on(page) else _WORDLESS
    regions = (
        _holding(r, lines) for r in page.regions if r.id in written or r.fixed or r.kind in wordless
    )
    page = replace(page, regions=tuple(regions), language=reading.language)
    return finished(estimated(replace(page, lines=tuple(lines)), reading))


def estimated(page: Page, reading: Read) -> Page:
    """With its likely errors, unless it was read word by word, or held to a lexicon or grammar."""
    error = estimated_error(page.lines) if reading.language else None
    return replace(page, estimated_error=error, read_by=reading.read_by)


def _holding(region: Region, lines: Sequence[Line]) -> Region:
    """A found region was drawn around bands, and must take in their ascenders too."""
    points = [point for line in lines if line.home.region == region.id for point in line.outline]
    if region.fixed or region.table or not points:
        return region
    return replace(region, outline=hull([*region.outline, *points]))


def finished(page: Page) -> Page:
    page = settled(replace(page, recognised=True))
    page = replace(page, lines=tuple(checked_against(page, page.lines)))
    differing = [place for place, check in check_amounts(page).items() if check.verdict == DIFFER]
    return change_words(page, differing, lambda word: replace(word, flagged=True))


def checked_against(page: Page, lines: Sequence[Line]) -> list[Line]:
    """Fresh lines of a page, with its sums checked: words and figures vouch for each other."""
    fresh = {line.home for line in lines}
    others = (line for line in page.lines if line.home not in fresh)
    agrees = {
        home: each.check.verdict == AGREE
        for each in sums_of(replace(page, lines=(*others, *lines)))
        if each.figures or each.check.verdict
        # Figures that were doubted would no longer be said to differ.
        for home in (each.words, None if each.check.verdict == DIFFER else each.figures)
    }

    def checked(word: Word, agreed: bool) -> Word:
        if not (agreed and word.readings):
            return replace(word, flagged=True)
        best = word.readings[0]._replace(confidence=max(word.confidence, _VOUCHED))
        rivals = (r._replace(confidence=min(r.confidence, 1 - _VOUCHED)) for r in word.readings[1:])
        return replace(word, readings=(best, *rivals), flagged=False)

    return [
        replace(line, words=tuple(checked(word, agrees[line.home]) for word in line.words))
        if line.home in agrees
        else line
        for line in lines
    ]


def without_scraps(reading: Read, page: Page) -> list[Line]:
    """In a cell or a field, a stroke or a single figure may be all that there is."""
    exact = {region.id for region in page.regions if region.table or region.field}
    written = (line for line in reading.lines if not _is_scrap(line))
    heights = [word.level_box.height for line in written for word in line.words]
    usual = statistics.median(heights) if heights else math.inf
    return [
        line
        for found, line in zip(reading.found, reading.lines, strict=True)
        if line.text
        and (found.strips[0].word or line.home.region in exact or not _is_scrap(line, usual))
    ] + list(reading.given)


def _is_scrap(line: Line, word_height: float = math.inf) -> bool:
    text = " ".join(
        next((r.text for r in word.readings if r.text != REJECTED), "") for word in line.words
    )
    if not any(character.isalnum() for character in text):
        return True
    boxes = (word.level_box for word in line.words)
    if any(box.height >= word_height and box.width >= _SIGNATURE * word_height for box in boxes):
        return False
    believed = max(word.confidence for word in line.words)
    return any(len(text) <= most and believed < least for most, least in _SCRAPS.items())

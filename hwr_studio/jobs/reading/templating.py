"""Make a template of one page of a pile, and read the others by it."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from hwr_studio.arrays import Grey, Mask, Picture
from hwr_studio.document.page import Page
from hwr_studio.errors import StudioError
from hwr_studio.imaging.colour import to_grey
from hwr_studio.imaging.scans import load_page
from hwr_studio.jobs.progress import Job, share_of
from hwr_studio.jobs.reading.recognise import Recogniser
from hwr_studio.layout.level_page import level_page
from hwr_studio.layout.maps import mapped, probe
from hwr_studio.layout.tables.finding import rows_in
from hwr_studio.layout.tables.placing import moved
from hwr_studio.layout.tracing import trace_bands
from hwr_studio.onnx_session import Network
from hwr_studio.templates.fitting import accept_fitting, fittings
from hwr_studio.templates.making import MOST_WITNESSES, Sample, sample_of, witness
from hwr_studio.templates.removal import without_print
from hwr_studio.templates.template import Template

_MOST_TRIED = 8  # other pages, in looking for those that show the same print


@dataclass(frozen=True)
class Draft:
    """A page that was set up, and the marks of other pages of the same form."""

    sample: Sample
    witnesses: tuple[Mask, ...]


def draft_of(page: Page, others: Sequence[Page]) -> Job[Draft]:
    yield 0.0
    sample, witnesses = sample_of(to_grey(load_page(page)), page), list[Mask]()
    for tried, other in enumerate(others[:_MOST_TRIED], 1):
        yield max(tried / (_MOST_TRIED + 1), len(witnesses) / MOST_WITNESSES)
        with suppress(StudioError):  # a scan that has gone is told of elsewhere
            marks = witness(sample, to_grey(load_page(other)))
            witnesses += [] if marks is None else [marks]
        if len(witnesses) == MOST_WITNESSES:
            break
    return Draft(sample, tuple(witnesses))


def read_by_template(
    picture: Picture, page: Page, template: Template, recogniser: Recogniser
) -> Job[tuple[Page, Page]]:
    """The fitting, and a reading of the page once it has that.

    A page that does not fit is flagged, and read as any other page is.
    """
    yield 0.0
    network = recogniser.model.layout
    ways = [
        (way, picture if way.framing == page.framing else load_page(way))
        for way in fittings(to_grey(picture), page, template)
    ]
    if len(ways) > 1:  # the print is the same either way up, so the writing decides
        ways.sort(key=lambda way: probe(without_print(to_grey(way[1]), way[0]), network).turns > 0)
    fitted, picture = ways[0]
    if template.free_rows and not fitted.misfit:
        writing = to_grey(without_print(picture, fitted))
        fitted = _with_its_rows(fitted, writing, template, network)
    yield 0.3
    laid = accept_fitting(page, fitted)
    return fitted, (yield from share_of(recogniser.read_picture(picture, laid), 0.3, 1))


def _with_its_rows(page: Page, writing: Grey, template: Template, network: Network) -> Page:
    traced = trace_bands(mapped(writing, network), writing)
    level = level_page(writing, traced)
    bands, regions = [band.transformed(level.to_level) for band in traced], []
    for region in page.regions:
        if region.table and region.id in template.free_rows:
            table = rows_in(moved(region.table, level.to_level), level.dark, bands, level.spread)
            region = replace(region, table=moved(table, level.to_page))
        regions.append(region)
    return replace(page, regions=tuple(regions))

"""The evidence of each stage between a page's picture and the images of its lines."""

from dataclasses import dataclass

from hwr_studio.arrays import Grey, Picture
from hwr_studio.document.page import Page
from hwr_studio.imaging.colour import to_grey
from hwr_studio.jobs.progress import Job
from hwr_studio.layout.analysis import Layout, find_layout
from hwr_studio.layout.maps import Maps, mapped
from hwr_studio.layout.straightening import FoundLine, straighten
from hwr_studio.onnx_session import Network


@dataclass(frozen=True, eq=False)
class PageInspection:
    grey: Grey
    maps: Maps
    layout: Layout
    lines: list[FoundLine]


def inspect_page(picture: Picture, page: Page, network: Network) -> Job[PageInspection]:
    """Of the page as it is now framed, with the regions that a person gave it."""
    yield 0.0
    grey = to_grey(picture)
    maps = mapped(grey, network)
    yield 0.5
    layout = find_layout(grey, maps, [region for region in page.regions if region.fixed])
    return PageInspection(grey, maps, layout, straighten(layout, grey))

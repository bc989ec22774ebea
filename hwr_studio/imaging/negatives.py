"""Turn light writing on a dark ground, as on negative microfilm, into dark writing on light.

Strokes are thin, so a wide median leaves only the ground. Where far more stands out lighter than
that ground than darker, the picture is a negative.
"""

import cv2
import numpy as np

from hwr_studio.arrays import Grey, Mask, Picture

_LONG_SIDE = 800  # pixels, of the copy that is looked at
_WINDOW = 25  # its pixels: much wider than a stroke
_STANDS_OUT = 20  # grey levels from the ground, which is more than film's grain
_PLAINLY = 3  # times as much light writing as dark
_LIGHTEST_GROUND = 175  # the negative of dark parchment is itself quite light
_LEAST_DARK = 40  # percent of some patch, if there is any dark ground
_LEAST_WRITING = 0.0005  # of the area
#: Of the picture's shorter side. A ruler or a black caption strip beside the sheet is narrower.
_NARROWEST_PANEL = 0.12
_LEAST_ON_PANEL = 0.004  # of its area: dust on a dark table is not writing
_WRITING_AROUND = 0.03  # of that on the panels, from which the rest is a page and not a border


def positive(picture: Picture) -> Picture:
    """The picture itself, unless all of it or some panels on it are negative."""
    small = _reduced(picture)
    if min(small.shape) < _WINDOW // 2 or not _has_a_dark_area(small):
        return picture
    ground = cv2.medianBlur(small, _WINDOW)
    step = cv2.morphologyEx(ground, cv2.MORPH_GRADIENT, np.ones((_WINDOW, _WINDOW), np.uint8))
    even = step < 3 * _STANDS_OUT  # beside the edge of a sheet, its rim stands out too
    lighter = _strokes(cv2.subtract(small, ground)) & even
    darker = _strokes(cv2.subtract(ground, small)) & even
    if lighter.mean() < _LEAST_WRITING:
        return picture
    panels = _panels(ground, lighter, darker)
    near = cv2.dilate(panels, np.ones((_WINDOW, _WINDOW), np.uint8)) > 0
    page_around = darker[~near].sum() > _WRITING_AROUND * lighter[near].sum()
    if panels.any() and (page_around or near.mean() < 0.5):
        return _inverted_within(picture, panels, ground)
    dark_ground = np.median(small) < _LIGHTEST_GROUND
    negative = panels.any() or (dark_ground and lighter.sum() > _PLAINLY * darker.sum())
    return 255 - picture if negative else picture


def _has_a_dark_area(small: Grey) -> bool:
    """One as broad as a panel, and as the window through which the ground is found."""
    dark = (small < _LIGHTEST_GROUND) * np.uint8(100)

    def darkest(side: int) -> int:
        return int(cv2.blur(dark, (side, side)).max())

    panel = 1 + round(_NARROWEST_PANEL * min(small.shape))
    return darkest(panel) > 50 and darkest(2 * _WINDOW + 1) >= _LEAST_DARK


def _strokes(contrast: Grey) -> Mask:
    """What stands out, but for long straight runs: rules, a gutter and the edges of leaves."""
    marked = (contrast > _STANDS_OUT).astype(np.uint8)
    for shape in ((1, 2 * _WINDOW + 1), (2 * _WINDOW + 1, 1)):
        runs = cv2.morphologyEx(marked, cv2.MORPH_OPEN, np.ones(shape, np.uint8))
        marked[cv2.dilate(runs, np.ones((5, 5), np.uint8)) > 0] = 0
    return marked > 0


def _reduced(picture: Picture) -> Grey:
    step = max(1, max(picture.shape[:2]) // (2 * _LONG_SIDE))
    some = (
        np.ascontiguousarray(picture[::step, ::step]) if min(picture.shape[:2]) > step else picture
    )
    grey = some if some.ndim == 2 else cv2.cvtColor(some, cv2.COLOR_RGB2GRAY)
    zoom = min(1.0, _LONG_SIDE / max(grey.shape))
    size = [max(1, round(zoom * side)) for side in grey.shape[::-1]]
    return cv2.resize(grey, size, interpolation=cv2.INTER_AREA)


def _panels(ground: Grey, lighter: Mask, darker: Mask) -> Grey:
    """1 on the broad dark areas that hold light writing, where there is a light area too."""
    panels = np.zeros_like(ground)
    level, dark = cv2.threshold(ground, 0, 1, cv2.THRESH_BINARY_INV | cv2.THRESH_OTSU)
    if dark.all() or not dark.any() or level >= 254:
        return panels
    if np.median(ground[dark == 0]) - np.median(ground[dark > 0]) < 3 * _STANDS_OUT:
        return panels
    side = max(2 * _WINDOW, round(_NARROWEST_PANEL * min(ground.shape))) | 1
    broad = cv2.erode(dark, np.ones((side, side), np.uint8), borderValue=0)
    _, labels = cv2.connectedComponents(dark)
    for label in np.unique(labels[broad > 0]):
        # The hull of a dark table takes in the sheet that lies on it, and so its dark writing.
        hull = cv2.convexHull(cv2.findNonZero((labels == label).astype(np.uint8)))
        panel = cv2.fillConvexPoly(np.zeros_like(ground), hull, 1)
        inside = cv2.erode(panel, np.ones((9, 9), np.uint8), borderValue=0) > 0
        light = lighter[inside].sum()
        solid = dark[inside].mean() > 0.8
        if solid and light > max(_PLAINLY * darker[inside].sum(), _LEAST_ON_PANEL * inside.sum()):
            panels |= panel
    return panels


def _inverted_within(picture: Picture, panels: Grey, ground: Grey) -> Picture:
    """The panels take the tone of the paper around them, which also covers their edges."""
    paper, film = (
        float(np.median(ground[panels == 0])),
        float(np.percentile(ground[panels > 0], 20)),
    )
    tones = np.clip((255 - np.arange(256)) * paper / max(255 - film, 1), 0, 255).astype(np.uint8)
    seam, size = np.ones((5, 5), np.uint8), picture.shape[1::-1]
    # The median rounds a panel's corners off, so its rectangle is taken where that fits.
    for outline in cv2.findContours(panels, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0]:
        corners = cv2.boxPoints(cv2.minAreaRect(outline))
        if cv2.contourArea(outline) > 0.95 * cv2.contourArea(corners):
            cv2.fillConvexPoly(panels, corners.round().astype(np.int32), 1)
    outer, inner = (
        cv2.resize(change(panels, seam), size, interpolation=cv2.INTER_NEAREST)
        for change in (cv2.dilate, cv2.erode)
    )
    result = picture.copy()
    result[outer > 0] = round(paper)
    return cv2.copyTo(cv2.LUT(picture, tones), inner, result)

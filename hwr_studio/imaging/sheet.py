"""Find the sheet of paper in a photograph, and cut it out square."""

from collections.abc import Iterator

import cv2
import numpy as np

from hwr_studio.arrays import Floats, Mask, Picture
from hwr_studio.document.framing import to_scan
from hwr_studio.document.geometry import Corners

_SIDE = 400  # pixels, of the copy in which the sheet is looked for
_LEAST_SHARE, _FILLED = 0.12, 0.93  # of the picture; and of the quadrilateral that is paper
#: A scan's sheet fills more of the picture than this and lies squarer, and is left as it is.
_MOST_SHARE, _SQUARE_DEGREES = 0.6, 4.0
_STEP, _EDGED = 12, 0.6  # shades across a sheet's edge, and the share of a side that must show it
_INSET = 0.004  # of the sheet's size, so that none of the table is left along its edges


def find_corners(picture: Picture) -> Corners | None:
    """None unless a sheet lies on something else, and is small or askew there."""
    height, width = picture.shape[:2]
    if min(height, width) < _SIDE / 2 or max(height, width) > min(4 * min(height, width), 30_000):
        return None
    step = max(1, max(height, width) // (2 * _SIDE))
    zoom = _SIDE / max(height, width)
    size = round(width * zoom), round(height * zoom)
    small = cv2.resize(picture[::step, ::step], size, interpolation=cv2.INTER_AREA)
    blank = cv2.medianBlur(cv2.morphologyEx(small, cv2.MORPH_CLOSE, np.ones((7, 7))), 5)
    blank = blank.reshape(*size[::-1], -1)
    for region in _regions(blank):
        quad = _quadrilateral(region)
        if quad is not None and _worth_cutting(quad, size) and _has_edges(blank, quad):
            quad = (quad + 0.5 + 2 * _INSET * (quad.mean(0) - quad)) / zoom
            points = np.clip(quad.round(), 0, (width, height)).astype(int).tolist()
            corners = Corners(tuple((x, y) for x, y in points), (width, height))
            return corners if corners.convex else None
    return None


def cut_out_sheet(picture: Picture, corners: Corners) -> Picture:
    """``picture`` may be a reduced copy of the scan; the sheet is then reduced as much."""
    zoom = picture.shape[1] / corners.scan_size[0]
    size = [max(1, round(side * zoom)) for side in corners.size]
    centres = np.array([[1 / zoom, 0, 0.5 / zoom], [0, 1 / zoom, 0.5 / zoom], [0, 0, 1]])
    matrix = np.linalg.inv(centres) @ to_scan(corners) @ centres
    flags = cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP
    return cv2.warpPerspective(picture, matrix, size, flags=flags, borderMode=cv2.BORDER_REPLICATE)


def _regions(blank: Picture) -> Iterator[Mask]:
    """What no edge divides, which holds in shadow; and then what is bright."""
    edges = cv2.morphologyEx(blank, cv2.MORPH_GRADIENT, np.ones((3, 3))).reshape(blank.shape)
    yield edges.max(2) < _STEP
    yield cv2.threshold(blank.min(2), 0, 1, cv2.THRESH_OTSU)[1] > 0


def _quadrilateral(region: Mask) -> Floats | None:
    """Of the part that holds the middle of the picture, clockwise from the top left."""
    _, labels = cv2.connectedComponents(region.view(np.uint8), connectivity=4)
    height, width = region.shape
    middle = labels[height // 3 : 2 * height // 3, width // 3 : 2 * width // 3]
    if not middle.any():
        return None
    own = (labels == np.bincount(middle[middle > 0]).argmax()).view(np.uint8)
    outline = max(cv2.findContours(own, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0], key=len)
    if len(hull := cv2.convexHull(outline)) < 4:
        return None
    quad = cv2.approxPolyN(hull, 4).reshape(-1, 2).astype(np.float32)
    if len(quad) != 4 or cv2.contourArea(outline) < _FILLED * cv2.contourArea(quad):
        return None
    across, down = (quad - quad.mean(0)).T
    quad = quad[np.arctan2(down, across).argsort()]
    return np.roll(quad, -int(quad.sum(1).argmin()), 0)


def _worth_cutting(quad: Floats, size: tuple[int, int]) -> bool:
    share = cv2.contourArea(quad) / (size[0] * size[1])
    across, down = (np.roll(quad, -1, 0) - quad).T
    askew = np.abs((np.degrees(np.arctan2(down, across)) + 45) % 90 - 45).max()
    return bool(share > _LEAST_SHARE and (share < _MOST_SHARE or askew > _SQUARE_DEGREES))


def _has_edges(blank: Picture, quad: Floats) -> bool:
    """Three sides at least are a step in shade; any other runs along the picture's border."""
    limit, edged = np.array(blank.shape[1::-1]) - 1, 0
    for start, end in zip(quad, np.roll(quad, -1, 0), strict=True):
        along = np.linspace(start, end, 30)[2:-2]
        out = 4 * (end - start)[::-1] * (1, -1) / np.hypot(*(end - start))
        inner, outer = (np.clip(along + side * out, 0, limit).astype(int).T for side in (-1, 1))
        step = np.abs(blank[inner[1], inner[0]].astype(int) - blank[outer[1], outer[0]]).max(1)
        if np.mean(step > _STEP) > _EDGED:
            edged += 1
        elif np.mean(((along < 3) | (along > limit - 3)).any(1)) < _EDGED:
            return False
    return edged >= 3

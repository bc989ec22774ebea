"""The scan's part of the View menu."""

from functools import partial

from hwr_studio.gui.scan.canvas import ZOOM_STEP
from hwr_studio.gui.scan.scan_view import ScanView
from hwr_studio.gui.widgets.actions import Action, Entries, Needs

PICTURE = Needs.PICTURE


# fmt: off
def zoom_actions(scan: ScanView) -> Entries:
    return [
        Action("zoom_in", "Zoom &In", partial(scan.zoom_by, ZOOM_STEP), "Ctrl++ Ctrl+=", PICTURE,
               icon="zoom_in"),
        Action("zoom_out", "Zoom &Out", partial(scan.zoom_by, 1 / ZOOM_STEP), "Ctrl+-", PICTURE,
               icon="zoom_out"),
        Action("fit_page", "Fit &Page", partial(scan.fit, "page"), "Ctrl+0", PICTURE, icon="fit"),
        Action("fit_width", "Fit &Width", partial(scan.fit, "width"), "Ctrl+9", PICTURE),
        Action("fit_writing", "Fit the Writin&g", scan.fit_writing, "Ctrl+8", PICTURE),
    ]
# fmt: on

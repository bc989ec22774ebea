"""Line icons on a 24-unit grid, drawn in the colour of the theme's text."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication

from hwr_studio.bundled import RESOURCES

_LENS = "M4 10.5a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0-13 0M15.5 15.5L20.5 20.5"
_CORNERS = "M3 8V4h4M17 4h4v4M21 16v4h-4M7 20H3v-4"
_PATHS = {
    "open": "M3 19V5h6l2 3h8v3M3 19l3-8h16l-3 8z",
    "recognise": f"{_CORNERS}M8.5 16.5L12 7.5l3.5 9M9.7 13.5h4.6",
    "recognise_all": "M8 6V3h12v15h-3M4 6h13v15H4zM7.5 17.5l3-8l3 8M8.5 15h4",
    "undo": "M8 5L3.5 9.5L8 14M4 9.5h10a5 5 0 0 1 0 10h-4",
    "redo": "M16 5l4.5 4.5L16 14M20 9.5H10a5 5 0 0 0 0 10h4",
    "select": "M6 3.5v15l4.2-3.8l2.8 6l2.6-1.2l-2.8-5.8l5.6-.6z",
    "word": "M13 17H4V6h15v6M18.5 14.5v7M15 18h7",
    "line": "M13 15H2V8h20v4M18.5 14.5v7M15 18h7M6 11.5h3M12 11.5h4",
    "angled": "M2 15L16 3l4.5 5.3L6.5 20.3zM18.5 14.5v7M15 18h7",
    "regions": "M9.5 4H21v16H9.5zM3 7h3.5v7H3zM12.5 8.5H18M12.5 12H18M12.5 15.5H16",
    "cut": "M9 7H3v10h6M15 7h6v10h-6M12 3v3M12 10v4M12 18v3",
    "order": "M11 6h10M11 12h10M11 18h10M5 4v15M2.5 16.5L5 19.5l2.5-3",
    "zoom_in": f"{_LENS}M8 10.5h5M10.5 8v5",
    "zoom_out": f"{_LENS}M8 10.5h5",
    "fit": f"{_CORNERS}M9 8h6v8H9z",
    "search": _LENS,
    "save": "M12 3v12M7.5 10.5L12 15l4.5-4.5M4 16v4h16v-4",
    "enlarge": "M14 4h6v6M20 4l-6.5 6.5M10 20H4v-6M4 20l6.5-6.5",
    "close": "M7 7l10 10M17 7L7 17",
    "train": "M2 9.5L12 5l10 4.5L12 14zM6.5 12v4.5c3 2.5 8 2.5 11 0V12M22 9.5V15",
    "review": "M3 6l2 2l3-4M3 13l2 2l3-4M12 6.5h9M12 13h9M12 19.5h9M4 19.5h3",
    "inspect": "M3 20h18M6 20v-6M10 20V5M14 20v-9M18 20v-4",
}


def icon(name: str, ink: str = "") -> QIcon:
    """With ``ink``, in that colour whatever the theme."""
    result, palette = QIcon(), QApplication.palette()
    for mode, group in (
        (QIcon.Mode.Normal, QPalette.ColorGroup.Active),
        (QIcon.Mode.Disabled, QPalette.ColorGroup.Disabled),
    ):
        stroke = ink or palette.color(group, QPalette.ColorRole.WindowText).name()
        _render(_stroked(_PATHS[name], stroke), result, mode)
    return result


def application_icon() -> QIcon:
    return _render((RESOURCES / "icon.svg").read_text("utf-8"), QIcon(), QIcon.Mode.Normal)


def _stroked(path: str, stroke: str) -> str:
    style = 'fill="none" stroke-width="1.7" stroke-linecap="round" stroke-linejoin="round"'
    content = f'<path d="{path}" stroke="{stroke}" {style}/>'
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">{content}</svg>'


def _render(svg: str, result: QIcon, mode: QIcon.Mode) -> QIcon:
    renderer = QSvgRenderer(svg.encode())
    for size in (20, 40, 128):
        pixmap = QPixmap(size, size)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            renderer.render(painter)
        result.addPixmap(pixmap, mode)
    return result

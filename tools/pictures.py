"""Make the pictures of the manual's walks and of the pipeline, from the synthetic samples.

    python tools/pictures.py [letter] [register] [papers] [pipeline] [reference]

It takes each walk as the manual tells it, with the tests' driver, and so needs the dev extra.
"""

import os
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))
os.environ["QT_QPA_PLATFORM"] = "offscreen"

from PIL import ImageQt
from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtWidgets import QApplication, QWidget

from hwr_studio.bundled import MANUAL, SAMPLE_PAGES
from hwr_studio.document.page import Place
from tests.gui.conftest import User

WINDOW = 1260, 720
_WITH_INSPECTOR = 1500, 900
_LETTERS_HEIGHT = 260
_SETTLING_MS = 600


class Waiter:
    """The one thing that the driver wants of pytest-qt."""

    def waitUntil(self, done: Callable[[], object], timeout: int = 60_000) -> None:
        end = time.monotonic() + timeout / 1000
        while not done():
            if time.monotonic() > end:
                raise TimeoutError
            QApplication.processEvents()
            time.sleep(0.02)


def settle(user: User) -> None:
    user.wait()
    end = time.monotonic() + _SETTLING_MS / 1000
    user.qtbot.waitUntil(lambda: time.monotonic() > end)


def save(image: QImage, name: str) -> None:
    ImageQt.fromqimage(image).convert("RGB").save(MANUAL / f"{name}.png", optimize=True)


def take(user: User, name: str, widget: QWidget | None = None) -> None:
    settle(user)
    save((widget or user.window).grab().toImage(), name)


def turn_to(user: User, scan: str) -> None:
    while user.session.page.source.path.name != scan:
        user.press("PgDown")
    user.wait()


def letter(user: User) -> None:
    user.window.welcome.samples_button.click()
    user.wait()
    user.recognise()
    take(user, "walk-letter-read")
    user.press("Return", "Return", "Space")
    take(user, "walk-letter-ahead")
    dialog = user.dialog("export")
    (word,) = dialog.formats.findItems("Word document", Qt.MatchFlag.MatchExactly)
    dialog.formats.setCurrentItem(word)
    dialog.selected.click()
    take(user, "walk-letter-export", dialog)
    dialog.reject()


def register(user: User) -> None:
    user.choose("sample_register")
    settle(user)
    take(user, "walk-register-read")
    user.press("Right", "Ctrl+L")
    take(user, "walk-register-column", dialog := user.shown_dialog())
    dialog.reject()
    user.return_to_window()
    user.press("F8")
    take(user, "walk-register-doubt")
    (dialog := user.dialog("export")).dittos.click()
    take(user, "walk-register-export", dialog)
    dialog.reject()


def papers(user: User) -> None:
    user.window.resize(*_WITH_INSPECTOR)
    user.open(SAMPLE_PAGES / "synthetic-letter.jpg")
    user.recognise()
    user.session.select(next(at for at, word in user.session.page.words() if word.text == "bridge"))
    user.press("Ctrl+I")
    panel = user.window.inspector.panel
    panel.tabs.setCurrentWidget(panel.stages)
    take(user, "walk-papers-stages")
    panel.tabs.setCurrentWidget(panel.letters)
    panel.letters.editor.setFixedHeight(_LETTERS_HEIGHT)
    take(user, "walk-papers-letters", panel.letters.editor)
    panel.tabs.setCurrentWidget(panel.strokes)
    take(user, "walk-papers-strokes", panel)


def pipeline(user: User) -> None:
    """The scan, the inspector's views of the page, and the text, side by side."""
    user.open(SAMPLE_PAGES / "synthetic-spread.jpg")
    user.recognise()
    user.press("Ctrl+I")
    panel = user.window.inspector.panel
    panel.tabs.setCurrentWidget(stages := panel.page_stages)
    user.qtbot.waitUntil(lambda: stages.inspection)
    width, height, gap, head = 400, 300, 24, 32
    stages.plot.setFixedSize(width, height)
    scan = QImage(str(user.session.page.source.path))
    smooth = Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation
    tiles = {"frame: the sheet, upright": scan.scaled(width, height, *smooth)}
    for number, title in enumerate(["map", "lines", "regions, and their order", "straighten"]):
        stages.stage.setCurrentIndex(number)
        settle(user)
        tiles[title] = stages.plot.grab().toImage()
    user.space.text.setFixedSize(width, height)
    settle(user)
    tiles["read, and judge"] = user.space.text.grab().toImage()
    sheet = QImage(3 * width + 2 * gap, 2 * (height + head) + gap, QImage.Format.Format_RGB32)
    sheet.fill(QColor("white"))
    with QPainter(sheet) as painter:
        font = painter.font()
        font.setPixelSize(20)
        painter.setFont(font)
        for number, (title, tile) in enumerate(tiles.items()):
            left, top = number % 3 * (width + gap), number // 3 * (height + head + gap)
            painter.drawText(QRect(left, top, width, head), f"{number + 1}  {title}")
            painter.drawImage(left, top + head + (height - tile.height()) // 2, tile)
    save(sheet, "pipeline")


def reference(user: User) -> None:
    """The pictures of the README and of the reference pages."""
    user.open(SAMPLE_PAGES / "synthetic-letter.jpg", SAMPLE_PAGES / "synthetic-ruled.jpg")
    user.recognise("Shift+F5")
    user.press(*["Space"] * 4)
    take(user, "window")
    user.press("Shift+F4", "Ctrl+I")
    panel, dock = user.window.inspector.panel, user.space.inspector_dock
    places = {word.text: place for place, word in user.session.page.words()}
    user.session.select(places["Tuesday,"])
    for name in ("stages", "letters", "strokes"):
        panel.tabs.setCurrentWidget(getattr(panel, name))
        settle(user)
        user.qtbot.waitUntil(lambda: not panel.letters.worth_a_look.worker.busy)
        take(user, name, dock)
    panel.tabs.setCurrentWidget(panel.line)
    user.open(SAMPLE_PAGES / "synthetic-spread.jpg")
    turn_to(user, "synthetic-spread.jpg")
    user.recognise()
    user.session.select(Place(len(user.session.page.lines) - 1, 0))
    settle(user)
    user.qtbot.waitUntil(lambda: panel.line.view.evidence)
    take(user, "neural", dock)
    dock.close()
    (dialog := user.dialog("classes")).classes.worth_a_look.choose(0)
    take(user, "classes", dialog)
    dialog.reject()
    user.return_to_window()
    user.choose("new_project")
    user.choose("sample_register")
    settle(user)
    user.press("Ctrl+9", "Right", "Return", "Return", "Right")
    take(user, "grid")


def main() -> None:
    walks = {walk.__name__: walk for walk in (letter, register, papers, pipeline, reference)}
    application = QApplication([])
    for name in sys.argv[1:] or walks:
        with tempfile.TemporaryDirectory() as home:
            os.environ["HWR_STUDIO_HOME"] = home
            user = User(Waiter(), None)
            user.window.resize(*WINDOW)
            try:
                walks[name](user)
            finally:
                user.window.close()
    application.quit()


if __name__ == "__main__":
    main()

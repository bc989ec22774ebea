import pytest
from PIL import Image
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog

from hwr_studio.document.page import Place
from hwr_studio.gui.state.preferences import Preferences
from hwr_studio.gui.window import MainWindow
from tests.pages import proposed_page, texts
from tests.registers import at, register_page


class User:
    """Works a window by keyboard and mouse, and counts the keys."""

    def __init__(self, qtbot, project):
        self.qtbot, self.keys_pressed = qtbot, 0
        self.window = MainWindow(Preferences(), project)
        self.session, self.space = self.window.session, self.window.workspace
        self.field, self.editor = self.space.correction.field, self.space.cell.editor
        self.window.resize(1366, 768)
        self.window.show()
        self.return_to_window()

    def return_to_window(self):
        self.window.activateWindow()
        self.qtbot.waitUntil(self.window.isActiveWindow)

    @property
    def texts(self):
        return texts(self.session.page)

    def wait(self):
        def settled():
            return not self.window.worker.busy and bool(
                self.session.picture or not self.session.page
            )

        self.qtbot.waitUntil(settled, timeout=60_000)

    def open(self, *paths):
        self.window.files.open_paths(list(paths))
        self.wait()

    def press(self, *keys):
        for key in keys:
            combination = QKeySequence(key)[0]
            target = QApplication.activePopupWidget() or QApplication.focusWidget()
            QTest.keyClick(target, combination.key(), combination.keyboardModifiers())
            self.keys_pressed += 1

    def type(self, text):
        QTest.keyClicks(QApplication.focusWidget(), text)
        self.keys_pressed += len(text)

    def choose(self, action):
        assert self.window.commands[action].isEnabled()
        self.window.commands[action].trigger()

    def dialog(self, action):
        self.choose(action)
        return self.shown_dialog()

    def shown_dialog(self):
        return [dialog for dialog in self.window.findChildren(QDialog) if dialog.isVisible()][-1]

    def accept(self, dialog):
        dialog.accept()
        self.return_to_window()

    def export(self, title):
        dialog = self.dialog("export")
        (item,) = dialog.formats.findItems(title, Qt.MatchFlag.MatchExactly)
        dialog.formats.setCurrentItem(item)
        self.accept(dialog)
        self.wait()

    def recognise(self, key="F5"):
        self.press(key)
        self.wait()

    def correct(self, truth):
        """Type the true text of each line of the page on show over what was read."""
        self.session.select(Place(0, 0))
        self.press("F2")
        for line in truth.text.splitlines():
            self.field.selectAll()
            self.type(line)
            self.press("Return")
        self.press("F2")

    def start_training(self, engine, minutes=0):
        self.space.training_dock.open()
        panel = self.window.trainer.panel
        panel.engine.setCurrentIndex(panel.engine.findData(engine))
        panel.settings.minutes.setValue(minutes)
        panel.train.click()
        return panel

    def train(self, engine, minutes=0, until=None):
        """To the end, or ``until`` the errors on its curve are as wanted."""
        panel = self.start_training(engine, minutes)
        if until:
            self.qtbot.waitUntil(
                lambda: until([point.value for point in panel.curves.points["error"]]),
                timeout=900_000,
            )
            panel.stop.click()
        self.qtbot.waitUntil(lambda: not self.window.training.running, timeout=900_000)
        assert self.window.banner.errors == []
        return panel

    def drag(self, start, end, modifier=Qt.KeyboardModifier.NoModifier):
        """From one point of the page to another."""
        scan, left = self.space.scan, Qt.MouseButton.LeftButton
        start, end = (scan.to_screen().map(QPointF(*point)).toPoint() for point in (start, end))
        QTest.mousePress(scan.viewport(), left, modifier, start)
        for point in ((start + end) / 2, end):
            QTest.mouseMove(scan.viewport(), point)
        QTest.mouseRelease(scan.viewport(), left, modifier, end)

    def click(self, point, modifier=Qt.KeyboardModifier.NoModifier):
        self.drag(point, point, modifier)


@pytest.fixture
def start(qtbot):
    """Starts the program, as often as a test likes."""
    users = []

    def start(project=None):
        users.append(User(qtbot, project))
        qtbot.addWidget(users[-1].window)
        return users[-1]

    return start


@pytest.fixture
def user(start, tmp_path):
    """Has a project of two pages open, with made-up readings."""
    (tmp_path / "scans").mkdir()
    for name, shade in (("one.png", 250), ("two.png", 240)):
        Image.new("L", (1000, 800), shade).save(tmp_path / "scans" / name)
    user = start(tmp_path / "work.hwr")
    user.open(tmp_path / "scans")
    project = user.session.project
    rows = [
        ("the old|cold mill", "by the river|rivet", "at the ford"),
        ("a <b>mill</b>|mile race",),
    ]
    pages = {
        i: proposed_page(*r, source=project.page(i).source)
        for i, r in zip(project.order, rows, strict=True)
    }
    project.edit("Recognise", pages)
    return user


@pytest.fixture
def clerk(user):
    """Has two pages of a register open, with made-up readings."""
    project = user.session.project
    tables = [
        ("No,Name,Town", "1,Anna|Arno,Ulm", "2,Karl Otto/Lang,", "3,Eva,Kiel"),
        ("No,Name,Town", "4,Ida,Kiek|Kiel", "5,Max,Wien"),
    ]
    pages = {
        i: register_page(*rows, header_rows=1, source=project.page(i).source)
        for i, rows in zip(project.order, tables, strict=True)
    }
    project.edit("Recognise", pages)
    user.session.select_cell(at(1, 0))
    return user


@pytest.fixture
def answer(monkeypatch):
    """Sets what the next file dialogs return."""

    def answer(path):
        dialog = "PySide6.QtWidgets.QFileDialog"
        monkeypatch.setattr(f"{dialog}.getExistingDirectory", lambda *_: str(path))
        for name in ("getOpenFileName", "getSaveFileName"):
            monkeypatch.setattr(f"{dialog}.{name}", lambda *_: (str(path), ""))

    return answer

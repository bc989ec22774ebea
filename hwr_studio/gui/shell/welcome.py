"""What an empty window shows: what to do, the samples, and earlier work to go on with."""

from collections.abc import Callable, Mapping
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from hwr_studio.gui.widgets.buttons import button
from hwr_studio.gui.widgets.icons import application_icon
from hwr_studio.gui.widgets.labels import plain_label, tooltip

_STEPS = (
    "1.  Drop scans or a folder here: photos, TIFF, PNG, JPEG or PDF.\n"
    "2.  Press Recognise (F5) to read a page.\n"
    "3.  Type over each wrong word, and press Enter to go on.\n"
    "4.  Press Train, and the rest of the pile reads better.\n\n"
    "Every keystroke is saved, and nothing leaves this computer."
)


class Welcome(QWidget):
    project_chosen = Signal(Path)

    def __init__(
        self,
        open_scans: Callable[[], object],
        open_samples: Callable[[], object],
        links: Mapping[str, Callable[[], object]],
    ) -> None:
        super().__init__()
        logo = QLabel()
        logo.setPixmap(application_icon().pixmap(56))
        title = plain_label("Turn handwriting into text")
        font = title.font()
        font.setPointSizeF(1.9 * font.pointSizeF())
        title.setFont(font)
        heading = QHBoxLayout()
        heading.addWidget(logo)
        heading.addWidget(title, 1)

        self.open_button = QPushButton("Open Scans…")
        self.open_button.clicked.connect(lambda: open_scans())
        self.samples_button = QPushButton("Try the Synthetic Samples")
        self.samples_button.clicked.connect(lambda: open_samples())
        buttons = QHBoxLayout()
        for large in (self.open_button, self.samples_button):
            large.setMinimumHeight(38)
            large.setAutoDefault(True)
            buttons.addWidget(large)

        self.links, more = [button(title, run) for title, run in links.items()], QHBoxLayout()
        for link in self.links:
            link.setAutoDefault(True)
            more.addWidget(link)

        self._earlier_title = plain_label("Go on with earlier work", muted=True)
        self.earlier = QListWidget()
        self.earlier.setSpacing(3)
        self.earlier.setAccessibleName("Earlier work")
        self.earlier.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.earlier.setCursor(Qt.CursorShape.PointingHandCursor)
        self.earlier.itemClicked.connect(self._choose)
        self.earlier.itemActivated.connect(self._choose)

        column = QWidget()
        column.setFixedWidth(max(480, title.sizeHint().width() + 100))
        layout = QVBoxLayout(column)
        layout.setSpacing(14)
        layout.addLayout(heading)
        layout.addWidget(plain_label(_STEPS, wrap=True))
        layout.addLayout(buttons)
        layout.addLayout(more)
        layout.addWidget(self._earlier_title)
        layout.addWidget(self.earlier)
        QVBoxLayout(self).addWidget(column, alignment=Qt.AlignmentFlag.AlignCenter)

    def offer(self, projects: dict[Path, str]) -> None:
        self.earlier.clear()
        for path, title in projects.items():
            item = QListWidgetItem(title, self.earlier)
            item.setData(Qt.ItemDataRole.UserRole, str(path))
            item.setToolTip(tooltip(str(path)))
        self.earlier.setFixedHeight(
            (self.earlier.sizeHintForRow(0) + 6) * min(len(projects), 6) + 6
        )
        self._earlier_title.setVisible(bool(projects))
        self.earlier.setVisible(bool(projects))

    def _choose(self, item: QListWidgetItem) -> None:
        self.project_chosen.emit(Path(item.data(Qt.ItemDataRole.UserRole)))

"""The manual, read from the program's own copy of it."""

import re

from PySide6.QtCore import QSignalBlocker, Qt, QUrl
from PySide6.QtGui import QDesktopServices, QImage, QTextCursor, QTextDocument, QTextTable
from PySide6.QtWidgets import QDialog, QHBoxLayout, QListWidget, QTextBrowser, QWidget

from hwr_studio.bundled import MANUAL
from hwr_studio.text_files import read_text

PAGES = {
    "walk-letter.md": "Walk 1: a family letter",
    "walk-register.md": "Walk 2: a register",
    "walk-papers.md": "Walk 3: the papers' stages",
    "window.md": "The window",
    "regions.md": "Regions and angles",
    "grid.md": "Correcting tables",
    "training.md": "Training",
    "engines.md": "Choosing an engine",
    "frames.md": "The frames engine",
    "strokes.md": "The strokes engine",
    "amounts.md": "Cheque amounts",
    "projects.md": "Projects",
    "templates.md": "Templates, forms and cheques",
    "spreadsheets.md": "Spreadsheets",
    "editions.md": "Marks and editions",
    "collections.md": "Collections",
    "formats.md": "Formats and limits",
    "installing.md": "Installing",
    "command-line.md": "Command line",
    "api.md": "Python API",
    "benchmarks.md": "Benchmarks",
    "model-card.md": "Model card",
    "architecture.md": "Architecture",
    "glossary.md": "Glossary",
}
_BESIDE_PICTURES = 100  # pixels, for the margins and the scroll bar


class ManualDialog(QDialog):
    def __init__(self, parent: QWidget, page: str) -> None:
        super().__init__(parent)
        self.setWindowTitle("Manual")
        self.resize(min(1060, parent.width()), min(760, parent.height()))
        self.contents, self.text = QListWidget(), QTextBrowser(openLinks=False)
        self.contents.addItems(list(PAGES.values()))
        self.contents.setFixedWidth(self.contents.sizeHintForColumn(0) + 24)
        self.contents.setAccessibleName("Contents")
        self.text.setAccessibleName("Manual")
        self.text.document().setDocumentMargin(16)
        layout = QHBoxLayout(self)
        layout.addWidget(self.contents)
        layout.addWidget(self.text, 1)
        self.contents.currentRowChanged.connect(lambda row: self.turn_to(list(PAGES)[row]))
        self.text.anchorClicked.connect(self._follow)
        self.turn_to(page)

    def turn_to(self, page: str, section: str = "") -> None:
        source, document = read_text(MANUAL / page), self.text.document()
        with QSignalBlocker(self.contents):
            self.contents.setCurrentRow(list(PAGES).index(page))
        self.text.setMarkdown(source)
        room, ratio = (
            self.width() - self.contents.width() - _BESIDE_PICTURES,
            self.devicePixelRatio(),
        )
        for name in re.findall(r"\]\(([\w-]+\.png)\)", source):
            picture = QImage(str(MANUAL / name))
            width = round(min(picture.width(), room) * ratio)
            picture = picture.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
            picture.setDevicePixelRatio(ratio)
            document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), picture)
        document.markContentsDirty(0, document.characterCount())
        for table in document.rootFrame().childFrames():
            if isinstance(table, QTextTable):
                style = table.format()
                style.setBottomMargin(12)
                table.setFormat(style)
        block = document.begin()
        while block.isValid():
            if block.blockFormat().headingLevel() > 1:
                heading = block.blockFormat()
                heading.setTopMargin(16)
                QTextCursor(block).setBlockFormat(heading)
                if re.sub(r"[^\w-]", "", block.text().lower().replace(" ", "-")) == section:
                    top = document.documentLayout().blockBoundingRect(block).top()
                    self.text.verticalScrollBar().setValue(round(top))
            block = block.next()

    def _follow(self, link: QUrl) -> None:
        page = link.path() or list(PAGES)[self.contents.currentRow()]
        if link.scheme():
            QDesktopServices.openUrl(link)
        elif page in PAGES:
            self.turn_to(page, link.fragment())

"""Choose words or sentences, and print them as sheets to copy out."""

from pathlib import Path

from PySide6.QtCore import QBuffer, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPagedPaintDevice, QPageSize, QPainter, QPdfWriter, QPen
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QFileDialog,
    QPlainTextEdit,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from hwr_studio.document.page import clean_text
from hwr_studio.errors import StudioError
from hwr_studio.files import write_atomically
from hwr_studio.gui.state.preferences import Preferences
from hwr_studio.gui.widgets.buttons import button, row
from hwr_studio.gui.widgets.labels import plain_label, warning_label
from hwr_studio.gui.widgets.page_picture import to_image
from hwr_studio.language.prompts import PROMPTS
from hwr_studio.layout import copy_sheets as sheets
from hwr_studio.wording import counted

_EXPLANATION = (
    "Print the sheets and copy each prompt into its box. Then scan or photograph them, open them "
    "here and press Recognise: the words are labelled from the prompts, ready to train on."
)
_HEADING = (
    "Copy each prompt into the box under it, in your usual hand. Keep the corner marks clear."
)
_LONGEST_PROMPT = 50  # characters
_UNIT = 10  # to a millimetre, so that whole-pixel font sizes are fine enough


def draw_sheets(device: QPagedPaintDevice, pages: list[sheets.CopySheet]) -> None:
    with QPainter(device) as painter:
        zoom = min(device.width() / sheets.WIDTH, device.height() / sheets.HEIGHT)
        zoom = min(zoom, device.logicalDpiX() / 25.4)
        spare = device.width() - zoom * sheets.WIDTH, device.height() - zoom * sheets.HEIGHT
        painter.translate(spare[0] / 2, spare[1] / 2)
        painter.scale(zoom / _UNIT, zoom / _UNIT)
        for number, page in enumerate(pages):
            if number:
                device.newPage()
            _draw_sheet(painter, page)


def _draw_sheet(painter: QPainter, sheet: sheets.CopySheet) -> None:
    def rect(x: float, y: float, width: float, height: float) -> QRectF:
        return QRectF(_UNIT * x, _UNIT * y, _UNIT * width, _UNIT * height)

    for (x, y), mark in zip(sheets.MARK_CORNERS, sheet.marks(), strict=True):
        sharp = to_image(mark.repeat(40, 0).repeat(40, 1))
        painter.drawImage(rect(x, y, sheets.MARK, sheets.MARK), sharp)
    font = QFont()
    font.setPixelSize(3 * _UNIT)
    painter.setFont(font)
    painter.setPen(QColor("black"))
    painter.drawText(rect(0, 0, sheets.WIDTH, sheets.MARK), Qt.AlignmentFlag.AlignCenter, _HEADING)
    for prompt, (left, top, right, bottom) in zip(sheet.prompts, sheet.cells(), strict=True):
        painter.setPen(QColor("black"))
        strip = rect(left, top - sheets.PROMPT, right - left, sheets.PROMPT - 0.4)
        painter.drawText(strip, Qt.AlignmentFlag.AlignBottom, prompt)
        painter.setPen(QPen(QColor("#c8c8c8"), 2))
        painter.drawRect(rect(left, top, right - left, bottom - top))


class CopySheetDialog(QDialog):
    def __init__(self, parent: QWidget, preferences: Preferences) -> None:
        super().__init__(parent)
        self._preferences = preferences
        self.setWindowTitle("Copy Sheets")
        self.resize(560, 480)
        self.choice, self.prompts = QComboBox(), QPlainTextEdit(tabChangesFocus=True)
        self.choice.addItems(list(PROMPTS))
        self.choice.setAccessibleName("What to copy")
        self.prompts.setAccessibleName("Prompts, one on each line")
        self.prompts.setToolTip("One prompt on each line; you can change them, or paste your own")
        self.copies = QSpinBox(minimum=1, maximum=50, suffix=" ×")
        self.copies.setAccessibleName("Copies")
        self.copies.setToolTip("The frames engine wants three copies of each word")
        self.count, self.problem = plain_label(muted=True), warning_label()
        self.save, self.print = button("&Save as PDF…", self._save), button("&Print…", self._print)
        layout = QVBoxLayout(self)
        for part in (plain_label(_EXPLANATION, wrap=True), self.choice, self.prompts, self.problem):
            layout.addWidget(part)
        close = button("Close", self.reject)
        layout.addLayout(row(self.copies, self.count, None, self.save, self.print, close))
        self.choice.currentTextChanged.connect(self._fill)
        self.prompts.textChanged.connect(self._check)
        self.copies.valueChanged.connect(self._check)
        self._fill(self.choice.currentText())

    @property
    def sheets(self) -> list[sheets.CopySheet]:
        lines = filter(None, map(clean_text, self.prompts.toPlainText().splitlines()))
        return sheets.sheets_of(list(lines)) * self.copies.value()

    def _fill(self, title: str) -> None:
        self.prompts.setPlainText("\n".join(PROMPTS[title]))

    def _check(self) -> None:
        pages = self.sheets
        long = [p for page in pages for p in page.prompts if len(p) > _LONGEST_PROMPT]
        self._say(f"This is too long to write on one line: {long[0][:80]}" if long else "")
        self.count.setText(counted(len(pages), "sheet"))
        for output in (self.save, self.print):
            output.setEnabled(bool(pages) and not long)

    def _say(self, problem: str) -> None:
        self.problem.setText(problem)
        self.problem.setVisible(bool(problem))

    def _save(self) -> None:
        suggestion = Path(self._preferences.get("output", "") or Path.home(), "copy-sheets.pdf")
        if name := QFileDialog.getSaveFileName(self, "Save", str(suggestion), "PDF (*.pdf)")[0]:
            buffer = QBuffer()
            buffer.open(QBuffer.OpenModeFlag.WriteOnly)
            writer = QPdfWriter(buffer)
            writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
            draw_sheets(writer, self.sheets)
            try:
                write_atomically(Path(name), bytes(buffer.data().data()))
                self._done()
            except StudioError as error:
                self._say(str(error))

    def _print(self) -> None:
        from PySide6.QtPrintSupport import QPrintDialog, QPrinter  # looks for printers as it loads

        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        if QPrintDialog(printer, self).exec():
            draw_sheets(printer, self.sheets)
            self._done()

    def _done(self) -> None:
        self._preferences.remember_sheets(self.sheets)
        self.accept()

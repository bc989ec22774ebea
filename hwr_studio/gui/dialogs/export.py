"""Ask what to export, and in which format."""

from PySide6.QtWidgets import QCheckBox, QDialog, QListWidget, QVBoxLayout, QWidget

from hwr_studio.formats.writers import FORMATS, Format
from hwr_studio.gui.buttons import button, row
from hwr_studio.gui.labels import plain_label
from hwr_studio.wording import counted

_ABOUT = {
    "txt": "A line of text for each line of writing.",
    "docx": "For Word or LibreOffice: a page for each page.",
    "pdf": "The scans, with text that can be searched and copied.",
    "page": "For Transkribus, eScriptorium and OCR-D: boxes, base lines and other readings.",
    "alto": "For libraries and archives: each word with its box and confidence.",
    "hocr": "HTML with each word's box and confidence.",
    "csv": "For a spreadsheet: a row for each word.",
    "json": "For programs: lines, words, boxes and other readings.",
    "lines": "For other trainers: each confirmed line as a picture beside its text.",
}


class ExportDialog(QDialog):
    def __init__(self, parent: QWidget, last: str, selected: int, pages: int) -> None:
        super().__init__(parent)
        self.setWindowTitle("Export")
        self.setMinimumWidth(440)
        self.formats, self._about = QListWidget(), plain_label(muted=True, wrap=True)
        self.formats.setSpacing(1)
        self.formats.setAccessibleName("Format")
        self.formats.addItems([form.title for form in FORMATS.values()])
        self.formats.setMinimumHeight((self.formats.sizeHintForRow(0) + 2) * len(FORMATS) + 6)
        self._about.setMinimumHeight(2 * self.fontMetrics().height())
        self.selected = QCheckBox(f"Only the &selected: {counted(selected, 'page')} of {pages}")
        self.selected.setChecked(1 < selected < pages)
        self.one_file = QCheckBox("All in &one file")
        self.one_file.setChecked(True)
        self.export = button("Export…", self.accept)
        self.export.setDefault(True)
        layout = QVBoxLayout(self)
        for part in (self.formats, self._about, self.one_file, self.selected):
            layout.addWidget(part)
        layout.addLayout(row(None, self.export, button("Cancel", self.reject)))
        self.formats.currentRowChanged.connect(self._describe)
        self.formats.itemDoubleClicked.connect(self.accept)
        self.formats.setCurrentRow(list(FORMATS).index(last) if last in FORMATS else 0)

    @property
    def name(self) -> str:
        return list(FORMATS)[self.formats.currentRow()]

    @property
    def form(self) -> Format:
        return FORMATS[self.name]

    def _describe(self) -> None:
        self._about.setText(_ABOUT.get(self.name, ""))
        self.one_file.setEnabled(self.form.joins)

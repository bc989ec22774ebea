"""Ask what to export, and in which format."""

from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QListWidget, QVBoxLayout, QWidget

from hwr_studio.formats.writers import FORMATS, SEPARATORS, Format, Settings
from hwr_studio.gui.widgets.buttons import button, row
from hwr_studio.gui.widgets.labels import plain_label
from hwr_studio.wording import counted

_FIRST = ("txt", "docx", "html", "xlsx", "records")
NAMES = [*_FIRST, *(name for name in FORMATS if name not in _FIRST)]  # in the order shown


class ExportDialog(QDialog):
    def __init__(self, parent: QWidget, last: str, selected: int, pages: int) -> None:
        super().__init__(parent)
        self.setWindowTitle("Export")
        self.setMinimumWidth(440)
        self.formats, self._about = QListWidget(), plain_label(muted=True, wrap=True)
        self.formats.setSpacing(1)
        self.formats.setAccessibleName("Format")
        self.formats.addItems([FORMATS[name].title for name in NAMES])
        self.formats.setMinimumHeight((self.formats.sizeHintForRow(0) + 2) * len(FORMATS) + 6)
        self._about.setMinimumHeight(2 * self.fontMetrics().height())
        self.selected = QCheckBox(f"Only the &selected: {counted(selected, 'page')} of {pages}")
        self.selected.setChecked(1 < selected < pages)
        self.one_file = QCheckBox("All in &one file")
        self.one_file.setChecked(True)
        self.reading = QCheckBox("As &reading text, and not line for line")
        self.reading.setToolTip(
            "Lines flow into paragraphs, broken words are joined, struck words are "
            "dropped and abbreviations are written out"
        )
        self.dittos = QCheckBox("Fill in &ditto marks")
        self.separator, self._separator_label = QComboBox(), plain_label("Se&parator:")
        self.separator.addItems([name.capitalize() for name in SEPARATORS])
        self._separator_label.setBuddy(self.separator)
        self.export = button("Export…", self.accept)
        self.export.setDefault(True)
        layout = QVBoxLayout(self)
        for part in (self.formats, self._about, self.reading, self.one_file, self.selected):
            layout.addWidget(part)
        layout.addLayout(row(self.dittos, None, self._separator_label, self.separator))
        layout.addLayout(row(None, self.export, button("Cancel", self.reject)))
        self.formats.currentRowChanged.connect(self._describe)
        self.formats.itemDoubleClicked.connect(self.accept)
        self.formats.setCurrentRow(NAMES.index(last) if last in FORMATS else 0)

    @property
    def name(self) -> str:
        return NAMES[self.formats.currentRow()]

    @property
    def form(self) -> Format:
        return FORMATS[self.name]

    @property
    def settings(self) -> Settings:
        separator = SEPARATORS[self.separator.currentText().lower()]
        return Settings(separator, self.dittos.isChecked(), reading=self.reading.isChecked())

    def _describe(self) -> None:
        self.reading.setEnabled(self.form.takes == "text pages")
        self.reading.setChecked(self.name == "docx")
        self.dittos.setEnabled(self.form.has_records)
        for part in (self.separator, self._separator_label):
            part.setEnabled(self.form.suffix == ".csv")
        self._about.setText(self.form.about)
        self.one_file.setEnabled(self.form.joins and not self.form.whole)

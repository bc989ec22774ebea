"""Show what a template will hold, before it is saved."""

import cv2
import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import QCheckBox, QDialog, QHBoxLayout, QLabel, QVBoxLayout, QWidget

from hwr_studio.arrays import Mask, Picture
from hwr_studio.gui.widgets.buttons import button, row
from hwr_studio.gui.widgets.labels import plain_label
from hwr_studio.gui.widgets.page_picture import to_image
from hwr_studio.jobs.reading.templating import Draft
from hwr_studio.templates.making import LEAST_WITNESSES, printed_on, template_of, unprinted_rows
from hwr_studio.templates.template import Template
from hwr_studio.wording import counted

_PREVIEW = 560, 520  # the most that it takes up, in pixels
_FIELD = 205, 225, 255  # the tint of what is read
_ABOUT = (
    "This is all that the template keeps of the page: its print, which finds the other pages and "
    "is taken out of them, and in blue what is read."
)


class TemplateDialog(QDialog):
    def __init__(self, parent: QWidget, draft: Draft, pages: int) -> None:
        super().__init__(parent)
        self.setWindowTitle("Save as Template")
        self._draft, sample = draft, draft.sample
        self._printed = printed_on(sample, draft.witnesses)
        self._unprinted = unprinted_rows(sample, self._printed)
        self._preview = QLabel()
        self._preview.setFrameShape(QLabel.Shape.Box)
        self._preview.setAccessibleName("The template's print")
        self._source = plain_label(muted=True, wrap=True)
        self.blank = QCheckBox("This page is a &blank form")
        self.free_rows = QCheckBox("&Rows differ from page to page", self)
        self.free_rows.setChecked(bool(self._unprinted))
        self.free_rows.setVisible(bool(sample.tables))
        self.apply = QCheckBox(f"&Apply it to all {counted(pages, 'page')}", self)
        self.apply.setChecked(pages > 1)
        self.apply.setVisible(pages > 1)
        save = button("Save…", self.accept)
        save.setDefault(True)
        about = plain_label(_ABOUT, wrap=True)
        about.setFixedWidth(44 * self.fontMetrics().averageCharWidth())
        side = QVBoxLayout()
        side.setSpacing(10)
        for part in (about, self._source, self.blank, self.free_rows, self.apply):
            side.addWidget(part)
        side.addStretch()
        side.addLayout(row(None, save, button("Cancel", self.reject)))
        layout = QHBoxLayout(self)
        layout.setSpacing(14)
        layout.addWidget(self._preview, alignment=Qt.AlignmentFlag.AlignTop)
        layout.addLayout(side)
        self.blank.toggled.connect(self._show)
        self._show()

    def template(self, name: str) -> Template:
        """Raises StudioError if there is too little print."""
        free = self._unprinted or frozenset(self._draft.sample.tables)
        free = free if self.free_rows.isChecked() else frozenset()
        return template_of(name, self._draft.sample, self._print(), free)

    def _print(self) -> Mask:
        return self._draft.sample.marks if self.blank.isChecked() else self._printed

    def _show(self) -> None:
        others = len(self._draft.witnesses)
        self._source.setText(
            "Everything on it is taken for print."
            if self.blank.isChecked()
            else f"Print is what {counted(others, 'other page')} have too."
            if others >= LEAST_WITNESSES
            else "With so few pages of this form open, whatever lies in a field or cell is taken "
            "for handwriting. If labels are printed there, open more pages, or use a blank form."
        )
        pixmap = QPixmap.fromImage(to_image(self._picture()))
        pixmap.setDevicePixelRatio(self.devicePixelRatioF())
        self._preview.setPixmap(pixmap)

    def _picture(self) -> Picture:
        printed = self._print()
        picture = np.full((*printed.shape, 3), 255, np.uint8)
        for region in self._draft.sample.regions:
            if not region.left_out:
                cv2.fillPoly(picture, [np.array(region.outline, np.int32)], _FIELD)
        picture[printed] = 0
        zoom = self.devicePixelRatioF() * min(np.divide(_PREVIEW, printed.shape[::-1]))
        return cv2.resize(picture, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_AREA)

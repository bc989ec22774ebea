"""The inspector's tab for a word's letter cuts."""

import numpy as np
from PySide6.QtWidgets import QVBoxLayout, QWidget

from hwr_studio.document.letters import leaning
from hwr_studio.document.page import Word
from hwr_studio.gui.inspector.letter_editor import LetterEditor
from hwr_studio.gui.inspector.worth_a_look import WorthALook, letter_doubts
from hwr_studio.gui.widgets.key_buttons import KeyButtons
from hwr_studio.gui.widgets.labels import plain_label
from hwr_studio.gui.widgets.page_picture import PagePicture
from hwr_studio.jobs.inspecting.word import Inspection, starting_letters
from hwr_studio.jobs.reading.recognise import Recogniser

_KEYS = (
    ("Previous", "Left"),
    ("Next", "Right"),
    ("Split", "Space"),
    ("Join to Next", "Del"),
    ("Confirm", "Return"),
    ("Cut Left", "Shift+Left"),
    ("Cut Right", "Shift+Right"),
    ("Lean Less", "Shift+Down"),
    ("Lean More", "Shift+Up"),
    ("Leave", "Esc"),
)


class LettersTab(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.editor = LetterEditor()
        self.keys = KeyButtons(self.editor, _KEYS, 5)
        self.worth_a_look = WorthALook(letter_doubts)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.editor, 1)
        column.addWidget(plain_label("Drag a cut, or type to name the marked letter.", wrap=True))
        column.addWidget(self.keys)
        column.addWidget(self.worth_a_look, 1)

    def display(
        self, picture: PagePicture, word: Word, inspection: Inspection, recogniser: Recogniser
    ) -> None:
        """An engine's cuts have the slant of the whole line; here they get the word's own."""
        stages, letters = inspection.stages, starting_letters(word, inspection, recogniser)
        row = min(max(stages.page_row(stages.zones.centre), word.box.top), word.box.bottom)
        if letters and not word.hand_letters:
            letters = leaning(word, letters, stages.cuts_on_page(np.zeros(0), word.box)[1], row)
        self.editor.body_row = row
        self.editor.display(picture, word, letters)

"""The inspector's dock: the selected word's line, stages, letters and strokes, and the page."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QBuffer, QPoint, Qt, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QFileDialog,
    QMenu,
    QTabWidget,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from hwr_studio.document import edits
from hwr_studio.document.levelling import level_word
from hwr_studio.document.page import Tuning, Word
from hwr_studio.errors import StudioError
from hwr_studio.files import write_atomically
from hwr_studio.gui.inspector.letters_tab import LettersTab
from hwr_studio.gui.inspector.levelled import Levelled
from hwr_studio.gui.inspector.line_tab import LineTab
from hwr_studio.gui.inspector.page_stages import PageStages
from hwr_studio.gui.inspector.stages_tab import StagesTab
from hwr_studio.gui.inspector.view import StageView
from hwr_studio.gui.inspector.worth_a_look import Doubt, WorthALook, stroke_doubts
from hwr_studio.gui.reading.commands import ReadingCommands
from hwr_studio.gui.state.choices import Choices
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.strokes.stroke_editor import StrokeEditor
from hwr_studio.gui.widgets.labels import plain_label
from hwr_studio.gui.widgets.page_picture import PagePicture
from hwr_studio.jobs.inspecting.strokes import inspect_strokes
from hwr_studio.jobs.inspecting.word import Inspection, inspect_word
from hwr_studio.jobs.reading.reader import Reader
from hwr_studio.jobs.reading.recognise import Recogniser

_BURST_MS = 700
_TUNE = "Tune word"
_THINNEST_BODY = 3  # rows between the half and base lines
_NO_INK = "This box has no ink above the threshold."


class InspectorPanel(QWidget):
    def __init__(
        self,
        session: Session,
        choices: Choices,
        reading: ReadingCommands,
        edit_classes: Callable[[], object],
    ) -> None:
        super().__init__()
        self.worth_cutting = WorthALook(stroke_doubts)
        self.strokes = StrokeEditor(edit_classes, self.worth_cutting)
        self._session, self._choices, self._reading = session, choices, reading
        self.inspection: Inspection | None = None
        self._inspected: object = None
        self._levelled = Levelled()
        self._step, self._burst = object(), QTimer(self, singleShot=True, interval=_BURST_MS)
        self.line, self.stages, self.letters = LineTab(), StagesTab(), LettersTab()
        self.page_stages = PageStages()
        self.note = plain_label(muted=True, wrap=True)
        self._lay_out()
        own = {"frames": self.stages, "strokes": self.strokes}
        self.tabs.setCurrentWidget(own.get(choices.active.engine, self.line))
        self._lists = self.letters.worth_a_look, self.worth_cutting
        for working in (self.line, self.page_stages, *self._lists):
            session.closing.connect(working.forget)
        for each in self._lists:
            each.chosen.connect(self._go_to)

        self._soon = QTimer(self, singleShot=True, interval=0)  # several signals, one redraw
        self._soon.timeout.connect(self.refresh)
        for signal in (
            session.selection_changed,
            session.picture_changed,
            choices.changed,
            self.tabs.currentChanged,
            self.strokes.tabs.currentChanged,
        ):
            signal.connect(self._refresh_soon)
        for view in self.stages.sheet.views:
            view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
            view.customContextMenuRequested.connect(partial(self._offer_to_save, view))
        self.stages.sheet.scan.lines_moved.connect(self._move_lines)
        self.stages.controls.changed.connect(self._tune_one)
        self.stages.controls.reset.connect(self._measure_again)
        self.strokes.tuned.connect(lambda label, tuning: self._tune(tuning, True, label))
        self.letters.editor.edited.connect(self._store)

    def refresh(self, tuning: Tuning | None = None) -> None:
        """Show the selected word; while a line or slider is being dragged, with that tuning."""
        session, picture, word = self._session, self._session.picture, self._session.word
        if (tab := self.tabs.currentWidget()) is self.page_stages:
            self._show_page()
            return
        if (
            not session.page
            or not session.place
            or not word
            or not isinstance(picture, PagePicture)
        ):
            self._show_only("Select a word to see its stages.")
            return
        recogniser = self._recogniser()
        self._show_tabs(True)
        for each in self._lists:
            if each.isVisible():
                each.display(picture, session.page, recogniser)
        level = self._levelled.line_at(picture, session.page, session.place)
        if tab is self.line:
            self.line.display(picture, session.page, session.place, level, recogniser)
            self._inspected = None
            self._say("")
            return
        picture, line = level
        word = replace(line.words[session.place.word], tuning=tuning or word.tuning)
        wanted = picture, word, recogniser.model, recogniser.options, tab
        if wanted == self._inspected:
            return
        self._inspected, own = wanted, recogniser.for_page(session.page)
        if tab is self.strokes:
            found = inspect_strokes(picture.pixels, line, word, own)
            self.strokes.display(word, found)
            advice = "".join(each.reason for each in found.advice[:1])
            self._say(advice if len(found.word.cutting) else _NO_INK)
        else:
            self.inspection = inspect_word(picture.pixels, line, word, own)
            self._say(_summary(self.inspection, tab is self.stages))
            if tab is self.letters:
                self.letters.display(picture, word, self.inspection, recogniser)
            else:
                self.stages.display(word, self.inspection)

    def start_editing(self, strokes: bool) -> None:
        """In the stroke editor, or else in the letter editor."""
        self.tabs.setCurrentWidget(self.strokes if strokes else self.letters)
        self.refresh()
        self.activateWindow()
        (self.strokes.view if strokes else self.letters.editor).setFocus()

    def save_picture(self, view: QWidget, name: str) -> None:
        path, _ = QFileDialog.getSaveFileName(
            self, "Save as a Picture", f"{name}.png", "PNG (*.png)"
        )
        if path:
            path += "" if Path(path).suffix else ".png"
            self.stages.sheet.mark_frame(-1)
            buffer = QBuffer()
            view.grab().save(buffer, "PNG")
            if self._session.attempt(
                lambda: write_atomically(Path(path), bytes(buffer.data().data()))
            ):
                self._session.told.emit(f"Saved {path}")

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh_soon()

    def _lay_out(self) -> None:
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.tabBar().setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.tabs.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setFocusProxy(self.tabs)
        tabs = (  # each with the part that is saved as a picture
            ("Neural", self.line, self.line.view, "How the neural engine reads this line"),
            ("Stages", self.stages, self.stages.sheet, "How the frames engine reads this word"),
            ("Letters", self.letters, self.letters.editor, "The cuts between its letters"),
            ("Strokes", self.strokes, self.strokes, "How the strokes engine reads this word"),
            ("Page", self.page_stages, self.page_stages.plot, "How the page's lines are found"),
        )
        for title, tab, _, tip in tabs:
            self.tabs.setTabToolTip(self.tabs.addTab(tab, title), tip)

        def save() -> None:
            title, _, picture, _ = tabs[self.tabs.currentIndex()]
            self.save_picture(picture, title.lower())

        self._save = QToolButton(autoRaise=True)
        self._save.setText("Save…")
        self._save.setToolTip("Saves this tab as a picture. Right-click a stage to save it alone.")
        self._save.clicked.connect(save)
        self.tabs.setCornerWidget(self._save)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(2, 0, 4, 2)
        layout.addWidget(self.tabs, 1)
        layout.addWidget(self.note)

    def _show_only(self, message: str) -> None:
        self.inspection = self._inspected = None
        self._show_tabs(False)
        self._say(message)

    def _show_tabs(self, filled: bool) -> None:
        """Their bar always stays, since the page can be inspected with no word selected."""
        if page := self.tabs.currentWidget():
            page.setVisible(filled)
        self._save.setEnabled(filled)

    def _show_page(self) -> None:
        page, picture = self._session.page, self._session.picture
        self._show_only("Open a scan to see the stages of its layout.")
        if page and isinstance(picture, PagePicture):
            self._show_tabs(True)
            self._say("")
            self.page_stages.display(picture, page, self._recogniser().model.layout)

    def _recogniser(self) -> Recogniser:
        try:
            return self._choices.reader().load()
        except StudioError as error:
            self._session.failed.emit(str(error))
            return Reader().load()

    def _go_to(self, doubt: Doubt) -> None:
        in_strokes = self.tabs.currentWidget() is self.strokes
        self._session.select_box(doubt.word.box)
        self.start_editing(in_strokes)
        if in_strokes:
            self.strokes.point_at(doubt.word.text, doubt.part)
        else:
            self.letters.editor.mark(doubt.part)

    def _say(self, note: str) -> None:
        self.note.setText(note)
        self.note.setVisible(bool(note))

    def _refresh_soon(self) -> None:
        if self.isVisible():
            self._soon.start()

    def _offer_to_save(self, view: StageView, point: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction("Save This View as a Picture…", partial(self.save_picture, view, view.name))
        menu.popup(view.mapToGlobal(point))

    def _move_lines(self, half: float, base: float, final: bool) -> None:
        if self.inspection:
            stages = self.inspection.stages
            height = len(stages.scan.ink)
            half, base = sorted(min(max(row, 0), height) for row in (half, base))
            rows = (
                round(stages.page_row(row), 1) for row in (min(half, base - _THINNEST_BODY), base)
            )
            self._tune_one("lines", tuple(rows), final)

    def _tune_one(self, name: str, value: object, final: bool) -> None:
        if word := self._session.word:
            self._tune(word.tuning._replace(**{name: value}), final)  # type: ignore[arg-type]

    def _measure_again(self) -> None:
        if word := self._session.word:
            self._tune(word.tuning._replace(lines=None, slant=None, threshold=None), final=True)

    def _tune(self, tuning: Tuning, final: bool, label: str = _TUNE) -> None:
        """Store the change and read the word again, as one step."""
        if not final:
            self.refresh(tuning)
        elif word := self._session.word:
            # Notches of the wheel, or a held key, are one step.
            if not self._burst.isActive() or label not in (_TUNE, "Move cut"):
                self._step = object()
            self._burst.start()
            step, self._inspected = (self._step, word.box, label), None
            if self._store(label, replace(level_word(word, word.axes), tuning=tuning), step):
                self._reading.reread_word(step, label)
            self.refresh()

    def _store(self, label: str, word: Word, group: object) -> bool:
        """``word`` is as it is along its line."""
        page, place = self._session.page, self._session.place
        if not page or not place or page.word(place).level_box != word.box:
            return False
        return self._session.edit(label, edits.change_level(page, [place], lambda _: word), group)


def _summary(inspection: Inspection, with_readings: bool) -> str:
    if not (len(inspection.frames.values) and (found := inspection.recognition)):
        return _NO_INK
    if not with_readings:
        return ""
    if not found.readings:
        return "Every word has more letters than this has frames."
    ranked = ",  ".join(f"{r.text} {r.confidence:.0%}" for r in found.readings[:3])
    return f"The frames engine reads:  {ranked}"

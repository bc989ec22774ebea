"""Add a TrOCR checkpoint to the list of models."""

import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from PySide6.QtWidgets import QDialog, QFileDialog, QLineEdit, QVBoxLayout, QWidget

from hwr_studio.engines.model_file import ModelFile
from hwr_studio.engines.trocr import checkpoints
from hwr_studio.errors import StudioError
from hwr_studio.gui.state.worker import Task, Worker
from hwr_studio.gui.widgets.buttons import button, row
from hwr_studio.gui.widgets.labels import agreed, plain_label
from hwr_studio.jobs.batches.child import start_child
from hwr_studio.jobs.progress import Job
from hwr_studio.project.library import Library

_EXPLANATION = (
    "TrOCR is a large model trained by others. It is much slower than the shipped one, and cannot "
    "be trained here. Give a name on Hugging Face, or a folder."
)


def fetch() -> None:
    """Runs in a process of its own, since a download cannot otherwise be cancelled."""
    try:
        checkpoints.download(Path(sys.stdin.buffer.read().decode()))
    except StudioError as error:
        sys.stdout.buffer.write(str(error).encode())


def _download(checkpoint: Path) -> Job[None]:
    with start_child(fetch) as child:
        request: bytes | None = str(checkpoint).encode()
        try:
            while child.returncode is None:
                with suppress(subprocess.TimeoutExpired):
                    asked, request = request, None
                    problem = child.communicate(asked, timeout=0.2)[0].decode()
                yield 0.0
        finally:
            child.kill()
    if problem or child.returncode:
        raise StudioError(problem or f"{checkpoint}: the download failed")


class TrocrDialog(QDialog):
    def __init__(self, parent: QWidget, library: Library, added: Callable[[], object]) -> None:
        super().__init__(parent)
        self._library, self._worker = library, Worker()
        self.setWindowTitle("Add a TrOCR Checkpoint")
        self.setMinimumWidth(520)
        self.name, self.note = QLineEdit(checkpoints.SUGGESTED), plain_label(wrap=True)
        self.name.setAccessibleName("Checkpoint")
        self.add = button("&Add", self._add)
        self.add.setDefault(True)
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(_EXPLANATION, wrap=True))
        layout.addLayout(row(self.name, button("&Folder…", self._choose)))
        layout.addWidget(self.note)
        layout.addLayout(row(None, self.add, button("Cancel", self.reject)))
        self._worker.failed.connect(self.note.setText)
        self._worker.idle.connect(lambda: self.add.setEnabled(True))
        self.finished.connect(self._worker.dismiss)
        self.accepted.connect(lambda: added())

    def _choose(self) -> None:
        if name := QFileDialog.getExistingDirectory(self, "A Checkpoint's Folder"):
            self.name.setText(name)

    def _add(self) -> None:
        checkpoint = Path(self.name.text().strip())
        try:
            if not self.name.text().strip() or not checkpoints.is_checkpoint(checkpoint):
                raise StudioError("That is neither a folder nor a name of the form hf:owner/model.")
            if checkpoints.find(checkpoint):
                self._list(checkpoint)
            elif agreed(self, "Download", checkpoints.download_question(checkpoint)):
                self.note.setText("Downloading. This may take many minutes.")
                self.add.setEnabled(False)
                task = Task("", lambda: _download(checkpoint), lambda _: self._list(checkpoint))
                self._worker.submit([task])
        except StudioError as error:
            self.note.setText(str(error))

    def _list(self, checkpoint: Path) -> None:
        details = {
            "checkpoint": checkpoint.as_posix(),
            "name": checkpoint.name,
            "date": datetime.now().isoformat(" ", "minutes"),
        }
        self._library.add(ModelFile("trocr", details, {}))
        self.accept()

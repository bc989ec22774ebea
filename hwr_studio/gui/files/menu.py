"""The File menu."""

from collections.abc import Callable

from PySide6.QtGui import QKeySequence

from hwr_studio.gui.files.output import OutputCommands
from hwr_studio.gui.files.projects import ProjectCommands
from hwr_studio.gui.files.scans import FileCommands
from hwr_studio.gui.widgets.actions import Action, Menu, Needs

PAGE, Standard = Needs.PAGE, QKeySequence.StandardKey


# fmt: off
def file_menu(
    files: FileCommands, projects: ProjectCommands, output: OutputCommands,
    close: Callable[[], object],
) -> Menu:
    return Menu("&File", [
        Action("open", "&Open Scans…", files.choose_scans, "Ctrl+O", icon="open", short="Open",
               standard=Standard.Open),
        Action("open_folder", "Open &Folder…", files.choose_folder, "Ctrl+Shift+O"),
        Action("open_address", "Open a &IIIF Manifest…", files.fetching.ask_for_address),
        Action("paste", "Paste a Pi&cture", files.paste_picture, "Ctrl+Shift+V"),
        Action("samples", "Open the Synthetic Sa&mples", files.open_samples),
        Action("relink", "Find Mo&ved Scans…", files.find_moved, needs=PAGE),
        Action("fetch", "&Try Fetching Again", files.fetching.try_again, needs=PAGE),
        None,
        Action("new_project", "&New Project", projects.start_unnamed, "Ctrl+N", PAGE),
        Action("open_project", "Open &Project…", projects.choose),
        Menu("&Recent Projects", []),
        Action("save_project", "Save Project &As…", projects.save_as, "Ctrl+Shift+S", PAGE),
        None,
        Action("save_text", "&Save Text…", output.save_text, "Ctrl+S", PAGE),
        Action("export", "&Export…", output.ask_to_export, "Ctrl+Shift+X", PAGE, icon="save"),
        Action("extract", "E&xtract Words…", output.extract_words, needs=PAGE),
        None,
        Action("quit", "&Quit", close, "Ctrl+Q", standard=Standard.Quit),
    ])
# fmt: on

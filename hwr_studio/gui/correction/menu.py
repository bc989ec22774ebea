"""The Correct menu."""

from collections.abc import Callable
from functools import partial

from hwr_studio.gui.correction.commands import WordCommands
from hwr_studio.gui.correction.completion import READINGS_SHOWN
from hwr_studio.gui.correction.panel import CorrectionPanel
from hwr_studio.gui.review.alike import ALIKE_KEY
from hwr_studio.gui.widgets.actions import Action, Entries, Menu, Needs, Scope

PAGE, WORD, EDITOR = Needs.PAGE, Needs.WORD, Scope.EDITOR


# fmt: off
def correct_menu(
    words: WordCommands, panel: CorrectionPanel, show_characters: Callable[[], object],
    ahead: Entries, review: Action,
) -> Menu:
    return Menu("&Correct", [
        Action("confirm", "&Confirm and Go On", words.confirm, "Return Enter", WORD, EDITOR),
        Action("confirm_line", "Confirm the &Line", words.confirm_line, "Ctrl+Return Ctrl+Enter",
               WORD, EDITOR),
        *ahead,
        Action("confirm_selection", "Confirm the &Selection", words.confirm_selection, needs=WORD),
        Action("release", "&Unconfirm and Restore the Reading", words.release, "Ctrl+U", WORD),
        Menu("Take a &Reading", [
            Action(f"reading_{n}", f"Reading {n}", partial(words.take_reading, n - 1),
                   f"Ctrl+{n}", WORD)
            for n in range(1, READINGS_SHOWN + 1)
        ], summary=f"1 to {READINGS_SHOWN}"),
        Action("alike", "Put Right Words &Misread Alike", panel.alike.accept, ALIKE_KEY, WORD),
        Action("whole_line", "&Edit the Line as Text", words.toggle_whole_line, "F2", WORD,
               checked=lambda: panel.field.whole_line),
        Action("characters", "Special C&haracters…", show_characters, "F3", WORD),
        None,
        Action("next_word", "&Next Word", partial(words.step, 1), "Tab", WORD, EDITOR),
        Action("back", "&Back", partial(words.step, -1), "Shift+Tab Shift+Return Shift+Enter",
               WORD, EDITOR),
        Action("line_down", "Line Belo&w", partial(words.step_line, 1), "Down", WORD, EDITOR),
        Action("line_up", "Line &Above", partial(words.step_line, -1), "Up", WORD, EDITOR),
        Action("next_doubtful", "Next &Doubtful Word", partial(words.seek_doubtful, 1), "F8", PAGE),
        Action("previous_doubtful", "&Previous Doubtful Word", partial(words.seek_doubtful, -1),
               "Shift+F8", PAGE),
        review,
    ])
# fmt: on

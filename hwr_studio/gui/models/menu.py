"""The models' part of the Train menu."""

from functools import partial

from hwr_studio.gui.models.commands import ModelCommands
from hwr_studio.gui.state.choices import Choices
from hwr_studio.gui.widgets.actions import Action, Entries, Needs


# fmt: off
def model_actions(models: ModelCommands, choices: Choices) -> Entries:
    return [
        Action("copy_sheets", "&Copy Sheets…", models.make_sheets),
        None,
        Action("models", "&Models…", models.show_list, "Shift+F9"),
        Action("model", "&Use a Model File…", models.choose_file),
        Action("shipped_model", "Use the &Shipped Neural Model", partial(choices.activate, None),
               needs=Needs.MODEL),
        Action("evaluate", "&Evaluate…", models.evaluate),
        Action("classes", "Edit Classes and &Groups…", models.edit_classes),
    ]
# fmt: on

"""The Recognise menu."""

from functools import partial

from hwr_studio.engines.loading import KURRENT, SHIPPED_MODELS, WESTERN
from hwr_studio.gui.reading.commands import ReadingCommands
from hwr_studio.gui.state.choices import Choices
from hwr_studio.gui.state.worker import Worker
from hwr_studio.gui.widgets.actions import Action, Menu, Needs
from hwr_studio.language.names import GRAMMAR_TITLES, LANGUAGE_TITLES
from hwr_studio.onnx_session import gpu_name, gpu_wanted

PAGE, PICTURE, WORD = Needs.PAGE, Needs.PICTURE, Needs.WORD
_PAPERS = {"frames": "&Frames (Senior)", "strokes": "&Strokes (Congedo and Others)"}
_SCRIPTS = {"auto": "&Automatic", WESTERN: "&Latin Letters", KURRENT: "German &Kurrent"}


# fmt: off
def recognise_menu(reading: ReadingCommands, choices: Choices, worker: Worker) -> Menu:
    return Menu("&Recognise", [
        Action("recognise", "&Recognise", reading.recognise, "F5", PAGE, icon="recognise"),
        Action("recognise_all", "Recognise &All", reading.recognise_all, "Shift+F5", PAGE,
               icon="recognise_all"),
        Action("reread", "Read &Selection Again", reading.reread, "Ctrl+R", WORD | PICTURE),
        Action("align", "Align a &Transcript…", reading.ask_for_transcript, "Ctrl+T", PICTURE),
        Action("cancel", "&Cancel", worker.cancel, "Ctrl+.", Needs.JOB),
        None,
        Menu("&Engine", [
            Action("engine_neural", "&Neural (Reads Best)", partial(reading.use_engine, "neural"),
                   checked=lambda: choices.active.engine == "neural"),
            *(_engine(reading, choices, *item) for item in _PAPERS.items()
              if item[0] in SHIPPED_MODELS),
        ]),
        Menu("&Language", [_writing(choices, *item) for item in LANGUAGE_TITLES.items()]),
        Menu("Scri&pt", [_script(choices, *item) for item in _SCRIPTS.items()]),
        Menu("&Worded Amounts", [_writing(choices, *item) for item in GRAMMAR_TITLES.items()]),
        Action("lexicon", "Le&xicon…", reading.edit_lexicon),
        Action("careful", "Care&ful (Slower)", choices.toggle_careful,
               checked=lambda: choices.careful),
        *[Action("gpu", f"Use the &GPU ({gpu_name()})", choices.toggle_gpu,
                 checked=gpu_wanted)] * bool(gpu_name()),
    ])


def _engine(reading: ReadingCommands, choices: Choices, name: str, title: str) -> Action:
    return Action(f"engine_{name}", title, partial(reading.use_engine, name),
                  checked=lambda: choices.active.engine == name)


def _script(choices: Choices, name: str, title: str) -> Action:
    model = SHIPPED_MODELS.get(name)
    return Action(f"script_{name}", title, partial(choices.activate, model),
                  checked=lambda: choices.model == model)


def _writing(choices: Choices, code: str, title: str) -> Action:
    return Action(f"language_{code}", title, partial(choices.set_writing, code),
                  checked=lambda: choices.writing == code, choice="language")
# fmt: on

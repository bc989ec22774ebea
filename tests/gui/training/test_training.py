from dataclasses import replace

import numpy as np
import pypdfium2
import pytest
from PIL import Image, ImageDraw
from PySide6.QtWidgets import QMessageBox

from hwr_studio.document import edits
from hwr_studio.document.page import Place, Reading
from hwr_studio.engines.model_file import read_model
from hwr_studio.errors import StudioError
from hwr_studio.jobs.training import pytorch
from hwr_studio.jobs.training.plan import Outcome
from hwr_studio.language.prompts import NUMBER_WORDS
from hwr_studio.layout.copy_sheets import find_marks, sheets_of
from tests.pages import FRAMES_MODEL, LETTER, STROKES_MODEL, sheet, truth_of
from tests.scan_variants import photographed
from tests.wheels import without_pytorch


@pytest.fixture
def taught(start, tmp_path):
    """Has three sheets with their true text."""
    user = start(tmp_path / "work.hwr")
    user.open(*(sheet(number).with_suffix(".xml") for number in (1, 2, 3)))
    return user


def test_the_dock_says_how_much_there_is_warns_of_too_little_and_of_no_torch(user, monkeypatch):
    user.press("F9")
    panel = user.window.trainer.panel
    assert (panel.train.isEnabled(), "Correct a page" in panel.material.text()) == (False, True)
    user.press("Ctrl+Return")
    assert panel.material.text().startswith("3 confirmed words on 1 page.")
    assert panel.train.isEnabled() and "little to learn from" in panel.warning.text()
    monkeypatch.setattr(pytorch, "is_there", lambda: False)
    monkeypatch.setattr(pytorch, "why_not", lambda: "Not made for this computer.")
    user.press("Return")
    assert not panel.train.isEnabled() and "Not made" in panel.warning.text()


@pytest.mark.parametrize("agrees", [False, True])
def test_train_asks_before_it_fetches_pytorch_and_then_trains(user, tmp_path, monkeypatch, agrees):
    done = []

    def job(name):
        done.append((name, user.window.training.fetching))
        yield 0.5
        if name == "train":
            raise StudioError("enough")

    without_pytorch(tmp_path, monkeypatch)
    monkeypatch.setattr(pytorch, "fetch", lambda: job("fetch"))
    monkeypatch.setattr("hwr_studio.gui.training.run.train_apart", lambda *_: job("train"))
    monkeypatch.setattr("hwr_studio.gui.training.panel.agreed", lambda *_: agrees)
    user.press("Ctrl+Return")
    user.start_training("neural")
    user.qtbot.waitUntil(lambda: not user.window.training.running)
    assert done == [("fetch", True), ("train", False)] * agrees


@pytest.mark.parametrize("after", [9.0, None])
def test_a_worse_or_unmeasured_model_is_never_activated_unasked(user, monkeypatch, after):
    def training(*_):
        yield 0.5
        return Outcome(read_model(FRAMES_MODEL), "3 words", "1 word", "word errors", 5.0, after)

    monkeypatch.setattr("hwr_studio.gui.training.run.train_apart", training)
    user.press("Ctrl+Return")
    panel = user.train("frames")
    assert (user.window.choices.model, "not in use" in panel.state.text()) == (None, True)
    panel.use.click()
    assert (user.window.choices.active.engine, panel.read_again.isVisible()) == ("frames", True)


@pytest.mark.parametrize("ending", ["cancel", "close"])
def test_a_run_that_is_cancelled_or_closed_on_harms_nothing(taught, start, tmp_path, ending):
    taught.window.models.use_file(STROKES_MODEL)
    model = taught.window.choices.model
    before, panel = model.read_bytes(), taught.start_training("frames")
    taught.qtbot.waitUntil(lambda: bool(panel.curves.points["loss"]), timeout=60_000)
    taught.type("typed meanwhile")
    if ending == "cancel":
        panel.cancel.click()
        taught.qtbot.waitUntil(lambda: not taught.window.training.running)
    taught.window.close()
    user = start(tmp_path / "work.hwr")
    assert (user.texts[0][0], user.window.choices.model) == ("typed meanwhile", model)
    assert (list(model.parent.iterdir()), model.read_bytes()) == ([model], before)


def test_a_name_corrected_on_one_page_is_favoured_on_the_next(start, tmp_path):
    line = truth_of(LETTER).lines[4]
    blurred = Image.open(LETTER).crop(line.box.grown(60, 60)).reduce(5)
    for name in ("a.png", "b.png"):
        blurred.save(tmp_path / name)
    user = start()
    user.open(tmp_path / "a.png", tmp_path / "b.png")
    user.recognise("Shift+F5")
    place, word = min(user.session.page.words(), key=lambda item: item[1].confidence)
    name, before = word.readings[2]  # like a name, it is in no dictionary
    user.session.select(place)
    user.press("Ctrl+3", "PgDown")
    user.recognise()
    assert dict(user.session.page.word(place).readings)[name] > 2 * before


def test_a_lexicon_is_made_from_the_confirmed_text_edited_saved_and_kept(
    user, start, answer, tmp_path
):
    user.press("Ctrl+Return")
    dialog = user.dialog("lexicon")
    dialog.gather.click()
    dialog.text.appendPlainText("Müller")
    answer(tmp_path / "words.txt")
    dialog.save.click()
    user.accept(dialog)
    user.window.close()
    choices = start(tmp_path / "work.hwr").window.choices
    assert choices.words == tuple((tmp_path / "words.txt").read_text("utf-8").split())
    assert (choices.words, choices.lexicon) == (("mill", "old", "the", "Müller"), ())
    assert "Müller" in choices.loader()().options.familiar


def test_models_are_imported_renamed_activated_exported_and_deleted(
    user, answer, monkeypatch, tmp_path
):
    dialog, choices = user.dialog("models"), user.window.choices
    (tmp_path / "bad.hwrm").write_text("no")
    answer(tmp_path / "bad.hwrm")
    dialog.bring_in.click()
    assert "bad.hwrm: not an HWR Studio model" in dialog.problem.text()
    assert (len(dialog.entries), dialog.delete.isEnabled()) == (5, False)
    answer(STROKES_MODEL)
    dialog.bring_in.click()
    monkeypatch.setattr("PySide6.QtWidgets.QInputDialog.getText", lambda *_, **__: ("A & B", True))
    dialog.rename.click()
    dialog.activate.click()
    assert (choices.active.name, choices.active.data) == ("A & B", "93 words")
    assert user.window.status.model.text() == "Model: A && B"
    answer(tmp_path / "out.hwrm")
    dialog.export.click()
    monkeypatch.setattr(QMessageBox, "question", lambda *_: QMessageBox.StandardButton.Yes)
    dialog.delete.click()
    assert (choices.model, len(dialog.entries)) == (None, 5)
    assert read_model(tmp_path / "out.hwrm").parts == read_model(STROKES_MODEL).parts


def test_the_evaluation_shows_two_models_by_page_by_confusion_and_by_line(taught):
    taught.window.models.use_file(STROKES_MODEL)
    true = taught.texts[0][0]
    taught.type(f"<b>{true}")
    taught.press("Return")
    dialog = taught.dialog("evaluate")
    dialog.source.setCurrentIndex(0)
    dialog.run.click()
    taught.qtbot.waitUntil(dialog.run.isEnabled, timeout=60_000)
    assert (dialog.pages.topLevelItemCount(), dialog.pages.columnCount()) == (4, 5)
    assert float(dialog.pages.topLevelItem(1).text(1)) > 0
    rows = map(dialog.confusions.topLevelItem, range(dialog.confusions.topLevelItemCount()))
    assert ["<", "(none)", "1", "1"] in [[row.text(i) for i in range(4)] for row in rows]
    assert f"<b>{true}" in dialog.lines.toPlainText() and "<img" in dialog.lines.toHtml()


def test_the_review_queue_goes_through_all_pages_from_the_most_doubtful(user):
    project, second = user.session.project, user.session.project.order[1]
    least = edits.change_words(
        project.page(second), [Place(0, 2)], lambda w: replace(w, readings=(Reading("race", 0.1),))
    )
    project.edit("Recognise", {second: least})
    user.press("F7")
    seen = []
    for _ in range(4):
        seen.append(user.field.text())
        user.press("Return")
    assert seen[0] == "race" and set(seen[1:]) == {"old", "river", "<b>mill</b>"}
    assert user.space.review.summary.text().startswith("8 words not confirmed")


def test_a_copy_sheet_is_saved_filled_in_photographed_and_labelled(start, answer, tmp_path):
    user, prompts = start(), [*NUMBER_WORDS[:7], "Wrong"]
    dialog = user.dialog("copy_sheets")
    dialog.prompts.setPlainText("\n".join(prompts))
    answer(tmp_path / "sheets.pdf")
    dialog.save.click()
    (printed,) = pypdfium2.PdfDocument(tmp_path / "sheets.pdf")
    paper = printed.render(scale=2.5).to_pil().convert("L")
    written = {word.text: word.box for _, word in truth_of(sheet(1)).words()} | {"Wrong": None}
    to_paper = find_marks(np.asarray(paper))[1]
    for prompt, cell in list(zip(prompts, sheets_of(prompts)[0].cells(), strict=True))[1:]:
        x, y, depth = to_paper @ (cell[0] + 4, cell[1] + 2, 1)
        word = Image.open(sheet(1)).crop(written[prompt] or written["million"])
        paper.paste(
            word.resize((word.width * 2 // 3, word.height * 2 // 3)),
            (int(x / depth), int(y / depth)),
        )
    ImageDraw.Draw(paper).point((300, 260), 0)
    Image.fromarray(photographed(np.asarray(paper))).rotate(90, expand=True).save(
        tmp_path / "a.jpg"
    )
    user.return_to_window()
    user.open(tmp_path / "a.jpg")
    user.recognise()
    words = [word for _, word in user.session.page.words()]
    assert ([word.text for word in words], user.session.page.turns) == (prompts[1:], 1)
    assert [word.confirmed for word in words] == [True] * 6 + [False]


def test_the_evaluation_can_be_closed_while_it_runs(taught):
    dialog = taught.dialog("evaluate")
    dialog.run.click()
    dialog.reject()
    taught.qtbot.wait(200)
    assert taught.window.findChildren(type(dialog)) == []


def test_typing_goes_to_the_field_once_the_training_dock_covers_the_search(user):
    user.session.select(Place(0, 0))
    user.press("Ctrl+F")
    user.type("mill")
    user.press("F9")
    user.qtbot.waitUntil(user.field.hasFocus)
    user.type("x")
    assert (user.space.search.query.text(), user.field.text()) == ("mill", "x")

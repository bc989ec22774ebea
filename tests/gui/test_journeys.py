"""Four people's work, from the first scan to the last export."""

import shutil
from dataclasses import replace

import docx
import numpy as np
import pypdf
from PIL import Image
from rapidfuzz.distance import Levenshtein

from hwr_studio import api
from hwr_studio.document.page import Place, Status
from hwr_studio.language.prompts import NUMBER_WORDS
from tests.pages import AMOUNTS, LETTER, sheet, truth_of
from tests.scan_variants import photographed


def test_family_letters(start, answer, tmp_path):
    """The hand is the sample's, but the family takes its e for a c, as only training can learn."""
    truth, scan, texts = truth_of(LETTER), Image.open(LETTER).convert("L"), []
    (tmp_path / "letters").mkdir()
    for number, lines in enumerate([truth.lines[1:6], truth.lines[6:10], truth.lines[10:]], 1):
        paper = Image.new("L", (2480, 1400), int(np.median(scan)))
        for row, line in enumerate(lines):
            paper.paste(scan.crop(line.box), (200, 200 + 200 * row))
        photo = Image.fromarray(photographed(np.asarray(paper.reduce(2))))
        photo.rotate(90 * number, expand=True).save(tmp_path / "letters" / f"IMG_{number}.JPG")
        retyped = (
            replace(
                line, words=tuple(replace(w, typed=w.text.replace("e", "c")) for w in line.words)
            )
            for line in lines
        )
        texts.append(replace(truth, lines=tuple(retyped)))
    user = start()
    user.open(tmp_path / "letters")
    user.recognise("Shift+F5")
    assert user.window.tools.language.currentText() == "Auto: English"
    for true in texts[:2]:
        user.correct(true)
        assert user.session.page.text == true.text
        user.press("PgDown")
    before = Levenshtein.distance(user.session.page.text, texts[2].text)

    # With an hour allowed, the pace is set by the words shown and not by the clock.
    panel = user.train(
        "neural", 60, until=lambda errors: len(errors) > 3 and max(errors[-2:]) < errors[0] / 2
    )
    assert "before" in panel.state.text() and "is in use" in panel.state.text()
    assert len(panel.curves.points["loss"]) > 1 and len(panel.curves.points["error"]) > 1
    panel.read_again.click()
    user.wait()
    assert Levenshtein.distance(user.session.page.text, texts[2].text) < before / 2

    user.press("Ctrl+F")
    user.type("tucsday")
    user.press("Return", "Esc")
    assert user.field.text() == "Tucsday,"
    for title, name in (("Searchable PDF", "all.pdf"), ("Word document", "all.docx")):
        answer(tmp_path / name)
        user.export(title)
    assert ["Tucsday" in p.extract_text() for p in pypdf.PdfReader(tmp_path / "all.pdf").pages] == [
        1,
        0,
        0,
    ]
    assert docx.Document(tmp_path / "all.docx").paragraphs[0].text == "My dcar sistcr,"
    user.window.close()
    user = start()
    user.window.welcome.earlier.itemActivated.emit(user.window.welcome.earlier.item(0))
    assert (user.field.text(), user.window.choices.active.name) == ("Tucsday,", "letters, neural 1")


def test_the_first_paper(start, answer, tmp_path):
    user = start(tmp_path / "numbers.hwr")
    user.open(*map(sheet, (1, 2, 3, 7)))
    user.window.choices.set_words(tuple(NUMBER_WORDS), only=True)
    for number in (1, 2, 3):
        user.recognise()
        user.correct(truth_of(sheet(number)))
        user.press("PgDown")
    answer(tmp_path / "words")
    user.choose("extract")
    user.wait()
    assert len((tmp_path / "words" / "words.tsv").read_text().splitlines()) == 1 + 93

    user.press("PgUp", "Ctrl+I")
    user.window.inspector.panel.tabs.setCurrentWidget(user.window.inspector.panel.stages)
    user.qtbot.waitUntil(lambda: user.window.inspector.panel.inspection is not None)
    assert user.window.inspector.panel.inspection.stages.skeleton.segments.size
    user.press("Ctrl+E", "Shift+Right", "Esc")
    assert user.session.word.hand_letters and user.session.word.confirmed

    panel = user.train("frames", until=bool)
    panel.use.click()
    assert user.window.choices.active.engine == "frames"
    user.press("PgDown")
    user.recognise()
    pairs = zip(user.session.page.text.split(), truth_of(sheet(7)).text.split(), strict=True)
    assert sum(read == true for read, true in pairs) >= 27


def test_cheques(start, tmp_path):
    user = start(tmp_path / "cheques.hwr")
    user.open(*(sheet(number).with_suffix(".xml") for number in (1, 2, 3)))
    user.train("strokes").use.click()
    editor = user.dialog("classes")
    moved, group = editor.model.classes[-1], editor.model.classes[0].group
    editor.classes.tree.setCurrentItem(editor.classes.tree.items[len(editor.model.classes) - 1])
    editor.classes.drop(True, group)
    user.accept(editor)
    assert replace(moved, group=group) in user.window.choices.strokes_model().classes

    user.open(AMOUNTS["en-amount"])
    user.choose("language_en-amount")
    user.recognise()
    bar = user.space.correction.amount
    assert (user.field.text(), bar.number.text()) == ("seventy-two", "In words: 72")
    assert "agree" in bar.verdict.text()
    user.press("Ctrl+Shift+E")
    why = user.window.inspector.panel.strokes.why.current
    assert "".join(use.letter for use in why.letters if use.strokes) == "seventytwo"
    user.press("Esc")
    bar.figures.setFocus()
    user.type("27")
    assert "differ" in bar.verdict.text()
    user.press("Return")
    user.type("twenty seven")
    user.press("Return", "Shift+Tab")
    assert (user.texts[0][0], "agree" in bar.verdict.text()) == ("twenty seven", True)


def test_an_archive(start, answer, run, tmp_path):
    """tests/cli/test_batches.py interrupts a run with Ctrl+C; the benchmark reads 300 pages."""
    user = start(tmp_path / "truth.hwr")
    user.open(sheet(1).with_suffix(".xml"))
    user.train("neural", minutes=0.05).use.click()
    answer(model := tmp_path / "archive.hwrm")
    dialog = user.dialog("models")
    dialog.export.click()
    user.accept(dialog)

    (scans := tmp_path / "scans").mkdir()
    flags = "--model", model, "--format", "page", "--out", tmp_path / "read"
    for count in (2, 4):
        for number in range(4, 4 + count):
            shutil.copy(sheet(number), scans)
        status, _, err = run("recognise", scans, *flags, "--resume")
    assert (status, "2 pages done already" in err) == (0, True)

    user.window.projects.open(tmp_path / "archive.hwr")
    user.open(tmp_path / "read")
    project = user.session.project
    least = min(w.confidence for i in project.order for _, w in project.page(i).words())
    user.press("F7")
    assert user.session.word.confidence == least
    page, place = project.order.index(user.session.page_id), user.session.place
    user.type("checked")
    user.press("Return")
    answer(tmp_path / "alto")
    user.export("ALTO XML")
    (exported,) = api.load(sorted((tmp_path / "alto").iterdir())[page])
    assert (exported.word(place).text, exported.word(place).status) == ("checked", Status.CORRECTED)
    assert exported.word(Place(10, 0)).status is Status.PROPOSED or place == (10, 0)

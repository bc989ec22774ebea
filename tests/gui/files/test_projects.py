import json
import shutil

import numpy as np
from PIL import Image
from PySide6.QtWidgets import QApplication

from hwr_studio.cli.main import main
from hwr_studio.document.page import Place
from hwr_studio.gui.widgets.page_picture import PagePicture
from hwr_studio.gui.widgets.picture_rows import ROW_ROLE
from hwr_studio.gui.widgets.theme import apply_theme
from hwr_studio.language.prompts import NUMBER_WORDS
from tests.pages import FIXTURES, LEXICON, SHEET


def offers(user):
    earlier = user.window.welcome.earlier
    return [earlier.item(row).text() for row in range(earlier.count())]


def test_unnamed_work_is_offered_at_the_next_start_until_it_is_named(start, answer, tmp_path):
    user = start()
    user.open(SHEET)
    user.press("Ctrl+B", "Return")
    user.type("kept")
    user.window.close()
    start().window.close()  # a start with no work leaves nothing behind

    user = start()
    assert ["Unnamed work" in offer and SHEET.name in offer for offer in offers(user)] == [True]
    user.window.welcome.earlier.itemActivated.emit(user.window.welcome.earlier.item(0))
    assert user.texts == [["kept"]]
    user.type("x")
    answer(tmp_path / "Letters")
    user.press("Ctrl+Shift+S", "Ctrl+Z")
    assert (user.texts, "Letters" in user.window.windowTitle()) == ([["kept"]], True)
    user.window.close()
    assert [offer.split()[0] for offer in offers(start())] == ["Letters"]


def test_a_project_that_cannot_be_opened_is_explained_and_the_present_one_stays(
    user, start, answer, tmp_path
):
    (tmp_path / "bad.hwr").write_text("damaged " * 99)
    answer(tmp_path / "bad.hwr")
    user.choose("open_project")
    assert "bad.hwr: not an HWR Studio project" in user.window.banner.label.text()
    assert user.texts[0] == ["the", "old", "mill"]
    second = start(tmp_path / "work.hwr")
    assert "open in another window" in second.window.banner.label.text()
    assert (second.window.banner.isVisible(), second.window.windowTitle()) == (True, "HWR Studio")


def test_moved_scans_keep_their_text_export_and_are_relinked(user, start, answer, tmp_path):
    user.window.close()
    (tmp_path / "scans").rename(tmp_path / "moved")
    user = start(tmp_path / "work.hwr")
    user.wait()
    assert "one.png and 1 other scan" in user.window.banner.label.text()
    answer(tmp_path / "out")
    user.export("PAGE XML")
    user.wait()
    assert "river" in (tmp_path / "out" / "one.xml").read_text("utf-8")
    answer(tmp_path)
    user.window.banner.button.click()
    user.wait()
    assert isinstance(user.session.picture, PagePicture)
    assert (user.texts[0], user.window.banner.isVisible()) == (["the", "old", "mill"], False)


def test_extracted_words_and_the_project_itself_serve_as_truth(start, answer, tmp_path, capsys):
    user = start(tmp_path / "sheet.hwr")
    user.open(SHEET)
    user.window.choices.set_words(tuple(NUMBER_WORDS), only=True)
    user.press("F5")
    user.wait()
    user.press("Ctrl+Return", "Ctrl+Return")
    answer(tmp_path / "words")
    user.choose("extract")
    user.wait()
    assert len(list((tmp_path / "words").glob("*.tif"))) == 31
    first = Image.open(tmp_path / "words" / f"{SHEET.stem}-001-01.tif")
    assert np.array_equal(first, Image.open(SHEET).crop(user.session.page.word(Place(0, 0)).box))
    for truth, images in ((tmp_path / "words" / "words.tsv", 6), (tmp_path / "sheet.hwr", 1)):
        assert main(["evaluate", str(truth), "--lexicon", str(LEXICON), "--json"]) == 0
        figures = json.loads(capsys.readouterr().out)
        assert (figures["images"], figures["cer"]) == (images, 0)


def test_search_shows_word_images_goes_to_a_match_and_replaces_in_one_step(user):
    panel = user.space.search
    user.press("Ctrl+F")
    user.type("MIL")
    user.press("Return", "Return")
    assert (panel.summary.text(), user.field.text()) == ("2 matches", "<b>mill</b>")
    user.qtbot.waitUntil(lambda: panel.results.model().index(0, 0).data(ROW_ROLE).image is not None)
    panel.replacement.setText("hal")
    panel.replace_all.click()
    assert user.texts == [["a", "<b>hall</b>", "race"]]
    user.press("Esc", "Ctrl+Z", "PgUp")
    assert (user.texts[0][2], panel.isVisible()) == ("mill", False)


def test_the_theme_and_the_layout_are_remembered(user, start, tmp_path):
    user.choose("theme_dark")
    user.space.widget.setSizes([330, 1000])
    user.window.close()
    apply_theme("light")
    user = start(tmp_path / "work.hwr")
    assert QApplication.palette().window().color().lightness() < 80
    assert abs(user.space.page_list.width() - 330) < 20


def test_opening_a_project_of_format_1_says_where_the_old_file_is_kept(start, tmp_path):
    path = shutil.copy(FIXTURES / "format-1.hwr", tmp_path / "old.hwr")
    user = start(path)
    assert user.session.page.text == "by the rivière\nthe odd mill\n"
    assert "old.hwr.v1.bak" in user.window.status.currentMessage()

"""Regions, and lines at an angle."""

import cv2
import numpy as np
import pytest
from PIL import Image
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

from hwr_studio.document import edits
from hwr_studio.document.geometry import Box
from hwr_studio.document.overlaps import coincide
from hwr_studio.document.page import Kind, Place
from hwr_studio.formats.writers import FORMATS
from hwr_studio.jobs.reading.recognise import Recogniser
from tests.laid_out import noted_page
from tests.pages import LETTER, truth_of

CONTROL, SHIFT = Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.ShiftModifier


@pytest.fixture
def asked(monkeypatch):
    """The regions that were read again. Each reads as it did."""
    asked = []

    def read_regions(self, picture, page, homes):
        yield 0.0
        asked.extend(home.region for home in homes)
        return [line for line in page.lines if line.home in homes]

    monkeypatch.setattr(Recogniser, "read_regions", read_regions)
    return asked


@pytest.fixture
def editor(user, asked):
    """Is editing the regions of a page with a body, and a note that runs up the margin."""
    page = noted_page("one two three", "uno due tre", source=user.session.page.source)
    user.session.edit("Recognise", page)
    user.session.select(Place(0, 0))
    user.press("Ctrl+0", "Ctrl+G")
    return user


def by_region(user):
    user.wait()
    page = user.session.page
    return ["/".join(line.text for line in page.lines_in(region)) for region in page.regions]


def box_of(user, name):
    return user.session.page.region(name).box


def test_the_text_shows_regions_apart_but_not_on_a_plain_page(editor):
    text = editor.space.text
    assert text.headings == {0: "1  Body", 2: "2  Margin note"}
    tops = [text.cursorRect(text.cursor_on(Place(line, 0))).top() for line in range(3)]
    assert tops[2] - tops[1] > 1.5 * (tops[1] - tops[0])
    editor.press("PgDown")
    assert text.headings == {}


def test_a_drawn_region_is_read_and_is_one_step(editor, asked):
    before = editor.session.page
    editor.drag((172, 40), (400, 185))
    assert by_region(editor) == ["one two/uno due", "three/tre", "see below"]
    assert asked == [editor.session.page.regions[1].id]
    assert editor.window.commands["layout_right"].isChecked()
    editor.press("Ctrl+Z")
    assert editor.session.page == before


def test_the_mouse_drags_edges_and_corners_and_adds_a_corner(editor, asked):
    editor.drag((699, 100), (500, 100))
    assert box_of(editor, "body") == pytest.approx((10, 10, 500, 200), abs=3)
    editor.drag((500, 199), (600, 300))
    assert box_of(editor, "body") == pytest.approx((10, 10, 600, 300), abs=4)
    scan = editor.space.scan
    point = scan.to_screen().map(QPointF(400, 10)).toPoint()
    QTest.mouseDClick(scan.viewport(), Qt.MouseButton.LeftButton, pos=point)
    QTest.mouseRelease(scan.viewport(), Qt.MouseButton.LeftButton, pos=point)
    editor.wait()
    assert (len(editor.session.page.region("body").outline), set(asked)) == (5, {"body"})


def test_the_mouse_cuts_joins_and_orders(editor):
    editor.drag((50, 100), (300, 100), CONTROL)
    assert by_region(editor) == ["one two three", "uno due tre", "see below"]
    editor.choose("tool_region_order")
    for point in ((850, 400), (400, 150), (400, 50)):
        editor.click(point)
    assert by_region(editor) == ["see below", "uno due tre", "one two three"]
    editor.press("Ctrl+G")
    editor.click((400, 150))
    editor.click((400, 50), CONTROL)
    editor.choose("join_regions")
    assert by_region(editor) == ["see below", "one two three/uno due tre"]


def test_the_keyboard_does_it_all(editor):
    editor.press("Down", "Ctrl+Shift+K")
    assert by_region(editor) == ["one two three", "uno due tre", "see below"]
    editor.press("Shift+Tab", "Alt+Up", "3")
    assert by_region(editor) == ["one two three", "see below", "uno due tre"]
    assert editor.session.page.region("note").kind is Kind.HEADING
    before = box_of(editor, "note")
    editor.press("Ctrl+Left", "Ctrl+Shift+Down")
    after = box_of(editor, "note")
    assert after.left < before.left and after.height > before.height
    editor.press("Space")
    assert editor.session.page.text == "one two three\nuno due tre\n"
    editor.press("Tab", "Shift+Tab", "Space")
    assert by_region(editor)[1] == "see below"
    editor.press("Del", "Ctrl+J")
    assert by_region(editor) == ["one two three/uno due tre"]
    editor.press("Ctrl+L", "Ctrl+B", "Esc")
    assert len(by_region(editor)) == 2
    assert editor.field.hasFocus()


def test_a_bad_outline_is_refused_by_name_and_the_page_is_kept(editor):
    before = editor.session.page
    editor.drag((300, 199), (300, 11))
    editor.drag((100, 500), (300, 500), SHIFT)
    assert editor.window.banner.errors == [
        "Region 1 (Body) cannot be reshaped: its outline is empty.",
        "The region cannot be drawn: its outline is empty.",
    ]
    assert editor.session.page == before


def test_a_word_at_an_angle_is_level_in_the_strip_and_resized_along_its_line(editor):
    editor.press("Tab", "Esc")
    strip, word = editor.space.correction.strip, editor.session.word
    first, second, third, _ = (strip.to_screen().map(QPointF(*point)) for point in word.outline)
    assert first.y() == pytest.approx(second.y(), abs=1)
    assert first.x() < second.x() and second.y() < third.y()
    x = word.box.centre[0]
    editor.drag((x, word.box.bottom), (x, word.box.bottom + 15))
    assert editor.session.word.level_box.width == pytest.approx(75, abs=3)
    assert editor.session.word.level_box.height == 60


@pytest.fixture
def slanting(start, tmp_path):
    """Has drawn along a line of the sample letter, which is turned by 60 degrees."""
    line = max(truth_of(LETTER).lines, key=lambda line: len(line.text))
    left, top, right, bottom = line.box
    grey = np.asarray(Image.open(LETTER).convert("L"))[top:bottom, left:right]
    turn = cv2.getRotationMatrix2D((0, 0), 60, 1)
    turn[:, 2] = 100, right - left
    size = round(0.5 * (right - left)) + 300, right - left + 200
    turned = cv2.warpAffine(grey, turn, size, borderValue=float(np.median(grey)))
    Image.fromarray(turned).save(tmp_path / "slanting.png")
    user = start()
    user.open(tmp_path / "slanting.png")
    user.press("Ctrl+0")
    user.choose("tool_angled")
    user.drag(*(turn @ (x, 0.7 * (bottom - top), 1) for x in (-5, right - left + 5)))
    user.wait()
    user.truth = line.text
    return user


def test_a_line_drawn_at_an_angle_is_read_and_its_letters_edited_and_extracted_level(
    slanting, answer, tmp_path
):
    user = slanting
    (line,) = user.session.page.lines
    assert len(set(line.text.split()) & set(user.truth.split())) > 0.6 * len(user.truth.split())
    user.session.select(
        Place(0, max(range(len(line.words)), key=lambda j: len(line.words[j].text)))
    )
    word = user.session.word
    assert word.axes.angle == pytest.approx(-60, abs=1)

    user.window.reading.align(user.session.page_id, user.truth)
    user.wait()
    assert user.session.page.text == f"{user.truth}\n"
    user.press("Ctrl+Z")
    user.session.select_box(word.box)

    user.press("Ctrl+E", "Shift+Right")
    edited = user.session.word
    assert (edited.angled, edited.hand_letters.cuts[0]) == (word.angled, word.level_box.left)
    assert edited.hand_letters.cuts[1] > word.cuts[1]
    user.press("Ctrl+Shift+E")
    user.type("x")
    user.wait()
    (label,) = user.session.word.tuning.stroke_labels
    assert word.level_box.contains(label.x, label.y)

    answer(tmp_path / "words")
    (tmp_path / "words").mkdir()
    user.choose("extract")
    user.wait()
    image = Image.open(sorted((tmp_path / "words").glob("*.tif"))[user.session.place.word])
    assert Box(0, 0, *image.size) == word.level_box.moved(-word.level_box.left, -word.level_box.top)
    assert np.ptp(np.asarray(image)) > 100


def test_an_imported_line_at_an_angle_is_parted_into_words_along_it(slanting, start, tmp_path):
    page = slanting.session.page
    whole = edits.merge_words(page, edits.places_in_line(page, 0))
    whole = edits.type_text(whole, Place(0, 0), slanting.truth)
    for path, content in FORMATS["page"].files([whole], tmp_path / "slanting.xml").items():
        path.write_bytes(content)
    user = start()
    user.open(tmp_path / "slanting.xml")
    assert user.texts == [slanting.truth.split()]
    for end in (0, -1):
        assert coincide(user.session.page.lines[0].words[end], page.lines[0].words[end])

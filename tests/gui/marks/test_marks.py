from PySide6.QtWidgets import QPushButton

from hwr_studio.document.marking import spans_in
from hwr_studio.document.page import Place
from hwr_studio.project.search import Query, replace_hits, search


def marked(user):
    lines = user.session.page.lines
    return [(span.kind, span.text_in(lines), span.value) for span in spans_in(lines)]


def reply(user, text):
    dialog = user.shown_dialog()
    dialog.setTextValue(text)
    user.accept(dialog)


def test_a_run_and_some_letters_are_marked_by_key_and_undone(user):
    user.press("Tab", "Shift+Down", "Shift+Down", "Ctrl+M", "S")
    assert marked(user) == [("struck", "old mill by", "")] and user.texts[0][1] == "old"
    assert user.space.text.cursor_on(Place(0, 1)).charFormat().fontStrikeOut()
    user.press("Ctrl+M", "S")
    assert marked(user) == []
    user.press("Ctrl+Z")
    assert len(marked(user)) == 1
    user.press("Ctrl+Z")
    user.session.select(Place(2, 2))
    user.press("End", "Shift+Left", "Ctrl+M", "R")
    assert marked(user) == [("superscript", "d", "")]


def test_names_and_notes_are_found_listed_and_removed(user):
    project, (first, second) = user.session.project, user.session.project.order
    for page_id, place in ((first, Place(0, 2)), (second, Place(0, 1))):
        user.session.show_page(page_id)
        user.session.select(place)
        user.press("Ctrl+M", "L")
        reply(user, "<i>Mühle</i>")
    user.press("Ctrl+M", "N")
    reply(user, "burnt in 1848")

    def pages(text):
        return [hit.page for hit in search(project, Query(text))]

    assert pages("muhle") == pages("#place") == [first, second]
    assert pages("burnt") == [second] and pages("place") == []
    assert replace_hits(project, search(project, Query("burnt")), "x") == 0

    index = user.dialog("index")
    name = index.tree.topLevelItem(0).child(0)
    assert (name.text(0), name.text(1)) == ("<i>Mühle</i>", "one.png, two.png")
    index.tree.setCurrentItem(name)
    assert (user.session.page_id, user.session.place) == (first, Place(0, 2))
    user.accept(index)
    dialog = user.dialog("mark_place")
    next(b for b in dialog.findChildren(QPushButton) if "Remove" in b.text()).click()
    assert marked(user) == []


def test_a_word_in_a_cell_is_marked(clerk):
    clerk.press("Tab", "Ctrl+M", "U")
    assert marked(clerk) == [("underlined", "Anna", "")]


def test_editions_are_exported_from_the_dialog(user, answer, tmp_path):
    user.press("Tab", "Ctrl+M", "S")
    answer(tmp_path / "For Anna")
    user.export("Web edition")
    assert '<title id="title">For Anna<' in (tmp_path / "For Anna" / "index.html").read_text(
        "utf-8"
    )
    answer(tmp_path / "all.txt")
    dialog = user.dialog("export")
    dialog.formats.setCurrentRow(0)
    dialog.reading.setChecked(True)
    user.accept(dialog)
    user.wait()
    assert (tmp_path / "all.txt").read_text("utf-8").startswith("the mill by the river")

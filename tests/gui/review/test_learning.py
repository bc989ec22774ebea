from dataclasses import replace

from hwr_studio.document.page import Place
from tests.pages import proposed_page, texts


def test_a_correction_is_offered_for_the_words_misread_alike_and_is_one_step(user):
    project = user.session.project
    rows = ("Wimchester and Wimchester,", "at Wimchester")
    pages = {
        i: replace(proposed_page(row, source=project.page(i).source), language="en")
        for i, row in zip(project.order, rows, strict=True)
    }
    project.edit("Recognise", pages)
    user.session.select(Place(0, 0))
    user.type("Winchester")
    user.press("Return")
    offer = user.space.correction.alike
    user.qtbot.waitUntil(offer.isVisible)
    assert "2 more" in offer.text()
    user.press("Ctrl+Shift+A")
    assert user.texts == [["Winchester", "and", "Winchester,"]] and not offer.isVisible()
    assert texts(project.page(project.order[1])) == [["at", "Winchester"]]
    user.press("Ctrl+Z")
    assert user.texts == [["Winchester", "and", "Wimchester,"]]
    assert texts(project.page(project.order[1])) == [["at", "Wimchester"]]


def test_enter_goes_through_the_line_that_teaches_most_and_then_to_the_next(user):
    user.press("Shift+F7")
    best, second = user.space.review.doubts[:2]
    for number in range(len(best.line.words)):
        assert user.session.page_id == best.page
        assert user.session.place == Place(best.place.line, number)
        user.press("Return")
    assert (user.session.page_id, user.session.place) == (second.page, (second.place.line, 0))

from hwr_studio.document import edits
from hwr_studio.document.marking import Tag, mark, spans_in, unmark
from hwr_studio.document.names import index_of
from hwr_studio.document.page import GAP, Place
from hwr_studio.document.proposals import accept_page
from hwr_studio.formats.writers import FORMATS
from hwr_studio.jobs.export import for_export
from hwr_studio.jobs.sources.truth import confirmed_truths
from tests.pages import proposed_page


def marked(page):
    return [(span.kind, span.text_in(page.lines)) for span in spans_in(page.lines)]


def places(*pairs):
    return [Place(*pair) for pair in pairs]


def test_a_run_goes_on_over_lines_and_parts_where_a_word_is_unmarked():
    page = mark(proposed_page("a b", "c d"), places((0, 0), (0, 1), (1, 0), (1, 1)), Tag.STRUCK)
    assert marked(page) == [("struck", "a b c d")]
    assert marked(unmark(page, places((0, 1)))) == [("struck", "a"), ("struck", "c d")]
    apart = mark(page, places((0, 0)), Tag.STRUCK)
    assert marked(apart) == [("struck", "a"), ("struck", "b c d")]


def test_marks_survive_reading_again():
    page = mark(proposed_page("Mr Anna came"), places((0, 1)), Tag.PERSON)
    page = mark(page, places((0, 0)), Tag.SUPERSCRIPT, letters=(1, 2))
    again = accept_page(page, proposed_page("Hi Arna come"))
    assert again.text == "Mr Arna come\n"
    assert marked(again) == [("superscript", "r"), ("person", "Arna")]


def test_an_illegible_word_has_no_guess_and_teaches_nothing():
    page = proposed_page("the old mill", "by the ford")
    page = edits.confirm(page, [place for place, _ in page.words()])
    page = mark(page, gap := places((0, 1)), Tag.ILLEGIBLE)
    assert page.lines[0].text == f"the {GAP} mill"
    truths = confirmed_truths(page)
    assert [truth.page.text for truth in truths] == ["by the ford\n", "the mill\n"]
    assert not truths[1].in_context[0].words[1].confirmed
    assert for_export(page, FORMATS["lines"]).text == "by the ford\n"
    assert unmark(page, gap).word(gap[0]).text == "old"
    assert not edits.type_text(page, gap[0], "odd").word(gap[0]).marks


def test_the_index_joins_forms_of_a_name_and_broken_words():
    one = mark(proposed_page("to Nürn-", "berg, Annie"), places((0, 1), (1, 0)), Tag.PLACE)
    one = mark(one, places((1, 1)), Tag.PERSON, "Anna")
    two = mark(proposed_page("dear anna."), places((0, 1)), Tag.PERSON)
    found = [(name.text, list(name.pages)) for name in index_of([(1, one), (2, two)])]
    assert found == [("Anna", [1, 2]), ("Nürnberg", [1])]

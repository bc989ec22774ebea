import pytest

from hwr_studio.document import edits
from hwr_studio.document.page import Place
from hwr_studio.project.search import Query, replace_hits, search
from tests.random_edits import state


def found(project, query):
    return [hit.reading or hit.line.text[slice(*hit.span)] for hit in search(project, query)]


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        (Query("mu\u0308ller"), ["Müller", "Muller", "MULLER"]),
        (Query("muller", other_readings=False), ["Müller", "MULLER"]),
        (Query("mill"), ["mill", "Mill"]),
        (Query("mill", whole_words=True), ["mill"]),
        (Query("STRASSE"), ["Straße"]),
        (Query("of  the"), ["of the"]),
        (Query("%"), ["%"]),
        (Query("_"), []),
        (Query("' OR 1 --"), []),
        (Query(" "), []),
    ],
)
def test_search_is_blind_to_case_and_accents_and_takes_signs_literally(project, query, expected):
    assert found(project, query) == expected


def test_the_other_readings_of_a_confirmed_word_are_not_searched(project):
    page_id = project.order[1]
    project.edit("Confirm", {page_id: edits.confirm(project.page(page_id), [Place(0, 1)])})
    assert found(project, Query("muller")) == ["Müller", "MULLER"]


def test_replacing_across_pages_is_one_step(project):
    before = state(project.store)
    assert replace_hits(project, search(project, Query("muller")), "Möller") == 3
    assert [page.lines[0].text for page in state(project.store)] == [
        "Herr Möller of the mill",
        "the Möller and Möller'S son",
    ]
    project.undo()
    assert state(project.store) == before


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [("l", "LL", "Herr MüLLLLer of the miLLLL"), ("of the", "at", "Herr Müller at mill")],
)
def test_replacing_inside_a_word_and_across_words(project, old, new, line):
    replace_hits(project, search(project, Query(old)), new)
    assert project.page(project.order[0]).lines[0].text == line


def test_a_match_that_was_edited_since_the_search_is_not_replaced(project):
    hits, page_id = list(search(project, Query("herr"))), project.order[0]
    project.edit("Typing", {page_id: edits.type_text(project.page(page_id), Place(0, 0), "Frau")})
    assert replace_hits(project, hits, "x") == 0

from dataclasses import replace

from hwr_studio.engines.loading import SHIPPED_MODELS
from tests.registers import at, register_page, rows_of


def test_pages_show_their_estimated_errors_and_are_sorted_by_them(user):
    project = user.session.project
    first, second = project.order
    errors = {first: 4.2, second: 41.0}
    project.edit(
        "Read", {i: replace(project.page(i), estimated_error=e) for i, e in errors.items()}
    )
    user.choose("sort_worst")
    assert project.order == (second, first)
    rows = user.space.page_list.model()
    assert "⚠ About 41% errors" in rows.index(0, 0).data()
    assert rows.index(1, 0).data().endswith(", About 4% errors")
    user.choose("sort_by_name")
    assert project.order == (first, second)


def test_the_script_and_a_careful_reading_are_kept_with_the_project(user, start, tmp_path):
    user.choose("script_kurrent")
    user.choose("careful")
    user.window.close()
    reader = start(tmp_path / "work.hwr").window.choices.reader()
    assert (reader.model, reader.careful) == (SHIPPED_MODELS["kurrent"], True)


def test_a_confirmed_value_counts_at_once_for_its_own_column_only(clerk):
    project, page_id = clerk.session.project, clerk.session.page_id
    rows = "Town,Name", "Kiel,Ida", "Kiek|Kiel,Kiek|Kiel"
    page = register_page(*rows, header_rows=1, source=clerk.session.page.source)
    project.edit("Recognise", {page_id: page})
    clerk.session.select_cell(at(1, 0))
    clerk.press("Return")
    assert rows_of(clerk.session.page)[2] == "Kiel,Kiek"
    assert clerk.window.choices.loader()().options.confirmed == {"0/2": ("Kiel",)}
    clerk.press("Ctrl+Z")
    assert rows_of(clerk.session.page)[2] == "Kiek,Kiek"

import json
from dataclasses import replace

import pytest
from PIL import Image

from hwr_studio.document.page import Line, Page, Source
from hwr_studio.document.tables import Column, Holds
from hwr_studio.engines.loading import SHIPPED_MODELS
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.reading.reader import Reader
from hwr_studio.jobs.sources.truth import Truth, read_truth, truth_files
from hwr_studio.jobs.training.script import suited_model
from tests.pages import LETTER, truth_of
from tests.registers import form_page

PAGE = truth_of(LETTER)


@pytest.fixture
def scan(tmp_path):
    """Three lines of the letter."""
    top, bottom = PAGE.lines[2].box.top - 20, PAGE.lines[4].box.bottom + 20
    Image.open(LETTER).crop((0, top, PAGE.width, bottom)).reduce(2).save(tmp_path / "a.png")
    return tmp_path / "a.png"


def test_a_plain_page_is_read_by_the_western_model_unless_another_is_named(run, scan):
    def read(*flags):
        status, out, err = run("recognise", scan, "--format", "json", *flags)
        assert status == 0
        return json.loads(out)["pages"][0], err

    page, err = read("--careful")
    assert (page["read_by"], page["estimated_error"] < 5, "warning" in err) == (
        "western",
        True,
        False,
    )
    assert "Your letter" in page["lines"][0]["text"]
    assert read("--model", "kurrent")[0]["read_by"] == "kurrent"


def test_writing_that_is_beyond_the_model_is_warned_of_and_marked_in_the_export(run, scan):
    Image.open(scan).transpose(Image.Transpose.FLIP_LEFT_RIGHT).save(scan)
    status, out, err = run("recognise", scan, "--format", "page", "--model", "western")
    assert status == 0 and "estimatedCharacterErrorPercent" in out
    assert "a.png: this hand or script is beyond the model" in err and "--model kurrent" in err


def test_parts_of_a_page_are_read_by_the_model_that_was_chosen_for_it():
    page = Page(Source(LETTER), read_by="kurrent")
    assert Reader().load().for_page(page).model.name == "kurrent"
    assert Reader(SHIPPED_MODELS["western"]).load().for_page(page).model.name == "western"


def test_an_entry_that_does_not_fit_its_field_is_read_as_it_stands_and_is_doubtful(recogniser):
    grey, form = Truth(PAGE, "page").load_grey(), form_page(count="x")
    line = Line(PAGE.lines[2].words[1:2], home=form.lines[0].home)

    def read(column, **options):
        page = replace(form, regions=(replace(form.regions[0], field=column),))
        own = replace(recogniser, options=replace(recogniser.options, **options))
        (word,) = finish(own.read_boxes(grey, [line], "line", page))[0].words
        return word.text, word.doubtful

    assert read(Column("count")) == ("letter", False)
    assert read(Column("count", Holds.NUMBER)) == ("letter", True)
    assert read(Column("count", Holds.LIST, ("parcel",))) == ("letter", True)
    known = {"count": ("letter",)}
    assert read(Column("count", Holds.LIST, ("parcel",)), confirmed=known) == ("letter", False)


@pytest.mark.parametrize(("name", "model"), [("minutes", "kurrent"), ("german", "western")])
def test_real_german_is_read_and_learnt_in_its_own_script(data, name, model):
    (truth,) = read_truth(truth_files(data / "pages" / name)[0])
    page = finish(Reader().load().read_lines(truth.load_grey(), truth.page))
    assert (page.read_by, page.estimated_error < 20) == (model, True)
    assert suited_model([truth], "auto") == SHIPPED_MODELS[model]

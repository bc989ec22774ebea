import csv
from dataclasses import replace

import numpy as np
import pytest
from PIL import Image

from hwr_studio import api
from hwr_studio.bundled import SAMPLE_PAGES
from hwr_studio.document import edits
from hwr_studio.document.entries import entries_of
from hwr_studio.document.page import Fit, Home, Line, Page, Place, Source, Word
from hwr_studio.document.tables import Column, Holds
from hwr_studio.imaging.scans import load_grey
from hwr_studio.jobs.pipeline.forms import read_entries
from hwr_studio.jobs.pipeline.given_lines import as_line
from hwr_studio.jobs.pipeline.judging import finished
from hwr_studio.jobs.pipeline.reading import read
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.sources.truth import confirmed_truths
from hwr_studio.language.amount_checks import sums_of
from hwr_studio.pretrain import form_designs
from hwr_studio.pretrain.forms import on_paper, photographed
from hwr_studio.templates.file import read_template
from hwr_studio.templates.fitting import accept_fitting, fittings
from hwr_studio.templates.removal import without_print
from tests.pages import LETTER
from tests.registers import form_page, register_page, rows_of


def sample(kind, number=1):
    return SAMPLE_PAGES / kind / f"synthetic-{kind}-{number}.png"


def template(kind):
    return SAMPLE_PAGES / kind / f"{kind}.hwrt"


def fitted(grey, kind):
    return fittings(grey, Page(Source(sample(kind))), read_template(template(kind)))[0]


def test_a_photographed_form_on_its_side_gives_its_fields_and_tick_boxes(tmp_path):
    photo, _ = photographed(load_grey(Source(sample("form"))), np.random.default_rng(1), turns=1)
    Image.fromarray(photo).save(tmp_path / "a.jpg")
    page = api.recognise(*api.load(tmp_path / "a.jpg"), template=template("form"))
    entries = entries_of(page)
    values = {region.field.name: entries[Home(region.id)].text for region in page.regions}
    assert (page.misfit, page.turns) == ("", 3)
    assert [values[name] for name in ("Surname", "Town")] == ["Palmer", "Ashford"]
    assert list(values.values())[-3:] == ["yes", "no", "yes"]


def test_writing_too_faint_to_be_found_is_read_and_doubted(recogniser):
    grey = load_grey(Source(sample("cheque")))
    page = fitted(grey, "cheque")
    grey, (payee, date, *_) = without_print(grey, page), page.regions
    found = [as_line(grey, Line((Word(payee.box),), home=Home(payee.id)))]

    def by_engine(lines, options):
        return read(lines, grey, recogniser.model, options, page)

    job = read_entries(found, grey, page, [Home(date.id)], recogniser.options, by_engine)
    _, missed = finish(job).lines
    assert "January" in missed.text and all(word.doubtful for word in missed.words)


def test_the_print_is_taken_out_and_the_writing_is_left():
    blank = form_designs.cheque()
    pen = np.zeros_like(blank.ink)
    pen[260:340, 400:404] = 1  # it crosses the payee's rule
    grey = on_paper(blank.ink, pen)
    left = without_print(grey, fitted(grey, "cheque")) < 160
    assert left[pen > 0].mean() > 0.95 and left[blank.ink > 0.5].mean() < 0.01


@pytest.mark.parametrize("cut", [False, True])
def test_another_form_or_one_that_is_cut_short_is_flagged_and_not_forced(cut):
    other = on_paper(ink := form_designs.form("boxes", np.random.default_rng(5)).ink, 0 * ink)
    page = fitted(load_grey(Source(sample("form")))[:1400] if cut else other, "form")
    assert page.misfit.startswith("does not fit “form”") and not page.regions


def test_a_pile_of_cheques_gives_a_row_each_and_a_stray_page_is_named(run, tmp_path):
    Image.open(LETTER).crop((0, 0, 900, 400)).save(stray := tmp_path / "stray.png")
    flags = "--template", template("cheque"), "--format", "records", "--one-file", "--out", tmp_path
    status, _, errors = run("recognise", sample("cheque", 2), sample("cheque", 4), stray, *flags)
    rows = list(csv.DictReader((tmp_path / "cheque.csv").read_text("utf-8-sig").splitlines()))
    assert [row["Amount in words (number)"] for row in rows] == ["3500", "416", ""]
    assert rows[0]["Check"] == "agree" and rows[1]["Check"] in ("differ", "refused")
    assert status == 1 and "stray.png: it does not fit “cheque”" in errors
    assert (rows[2]["Scan"], rows[2]["Problem"][:12]) == ("stray.png", "does not fit")
    assert run("recognise", stray, "--template", template("cheque"), "--unit", "word")[0] == 2


def cheque(words, figures):
    page = form_page(Serial="17", Words=words, Figures=figures)
    columns = (
        Column("Serial", Holds.NUMBER),
        Column("Words", Holds.AMOUNT, grammar="en-amount"),
        Column("Figures", Holds.NUMBER),
    )
    regions = (replace(r, field=column) for r, column in zip(page.regions, columns, strict=True))
    return finished(replace(page, regions=tuple(regions)))


@pytest.mark.parametrize(
    ("words", "figures", "verdict", "doubts"),
    [
        ("two hundred/and ten", "210|216", "agree", []),
        ("two hundred", "210", "differ", ["two", "hundred"]),
        ("", "210", "refused", ["210"]),
        ("ten", "", "", ["ten"]),
    ],
)
def test_a_cheques_fields_vouch_for_each_other_or_are_doubted(words, figures, verdict, doubts):
    page = cheque(words, figures)
    assert [each.check.verdict for each in sums_of(page)] == [verdict]
    assert [word.text for _, word in page.words() if word.doubtful] == doubts


def test_a_table_that_a_person_worked_in_keeps_its_rows_and_text():
    own = edits.type_text(register_page("a,b", "c,d"), Place(0, 0), "typed")
    (region,) = (other := register_page("1,2", "3,4", "5,6")).regions
    columns = Column("One"), Column("Two")
    region = replace(region, id="new", table=replace(region.table, columns=columns))
    page = accept_fitting(own, replace(other, lines=(), regions=(region,), fit=Fit("births")))
    assert (rows_of(page), page.regions[0].table.columns) == (["typed,", ","], columns)


def test_a_confirmed_tick_is_never_learnt_as_writing():
    page = form_page(Name="Ann", Member="yes")
    tick = replace(page.regions[1], field=Column("Member", Holds.TICK))
    page = edits.confirm(replace(page, regions=(page.regions[0], tick)), [Place(0, 0), Place(1, 0)])
    assert [truth.page.text for truth in confirmed_truths(page)] == ["Ann\n"]

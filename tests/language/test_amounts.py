from dataclasses import replace
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from hwr_studio.language.amount_checks import check_amounts
from hwr_studio.language.amounts import GRAMMARS, LARGEST, figures_value
from tests.pages import AMOUNTS, FRAMES_MODEL, LETTER, STROKES_MODEL, proposed_page, truth_of

NUMBERS = st.lists(st.sampled_from([0, 1]) | st.integers(0, 999), min_size=1, max_size=4).map(
    lambda groups: max(1, sum(group * 1000**i for i, group in enumerate(groups)))
)


@pytest.mark.parametrize("grammar", GRAMMARS.values(), ids=GRAMMARS)
@given(number=NUMBERS)
def test_number_to_words_to_number_joined_or_spaced(grammar, number):
    words = grammar.basic_words(number)
    assert set(words) <= set(grammar.words)
    for text in (grammar.spell(number), "".join(words), " ".join(words).upper()):
        assert grammar.value(text) == number


@pytest.mark.parametrize("grammar", GRAMMARS.values(), ids=GRAMMARS)
def test_every_number_to_two_thousand_and_the_largest(grammar):
    numbers = [*range(1, 2001), LARGEST]
    assert [grammar.value(grammar.spell(number)) for number in numbers] == numbers


@pytest.mark.parametrize(
    ("name", "text", "number"),
    [
        ("it-amount", "centottantatré", 183),
        ("it-amount", "un milione duecentomila", 1_200_000),
        ("it-amount", "ventiuno", None),
        ("it-amount", "unomila", None),
        ("it-amount", "millemille", None),
        ("en-amount", "Twelve hundred and six pounds only", 1206),
        ("en-amount", "one hundred five", 105),
        ("en-amount", "twenty-five hundred", 2500),
        ("en-amount", "five twenty", None),
        ("en-amount", "one thousand one million", None),
    ],
)
def test_other_wordings_and_wrong_ones(name, text, number):
    assert GRAMMARS[name].value(text) == number
    assert len(GRAMMARS["it-amount"].words) == 50


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1,250", "1250"),
        ("€ 1.250,50", "1250.5"),
        ("#70/00#", "70"),
        ("1’250", "1250"),
        ("1\xa0250", "1250"),
        ("1.250,000", None),
        ("1.2.3", None),
        ("£.50", None),
        ("0.125", None),
        ("", None),
    ],
)
def test_figures(text, value):
    assert figures_value(text) == (value and Decimal(value))


def test_figures_are_those_typed_or_the_nearest_box_and_doubtful_ones_are_refused():
    page = proposed_page("ten 10", "six 60|6", "two", "one 1", "nonsense 4")
    lines = [
        replace(
            line,
            words=(replace(line.words[0], grammar="en-amount", figures=typed), *line.words[1:]),
        )
        for line, typed in zip(page.lines, ["", "", "", "7", ""], strict=True)
    ]
    verdicts = [
        check.verdict for check in check_amounts(replace(page, lines=tuple(lines))).values()
    ]
    assert verdicts == ["agree", "refused", "", "differ", "refused"]


@pytest.mark.parametrize(
    ("grammar", "flags"),
    [
        ("it-amount", []),
        ("en-amount", []),
        ("en-amount", ["--model", STROKES_MODEL, "--reject", 0]),
        ("en-amount", ["--model", FRAMES_MODEL, "--reject", 0]),
    ],
    ids=["italian", "neural", "strokes", "frames"],
)
def test_each_engine_reads_the_sample_amounts_and_checks_their_figures(run, grammar, flags):
    rows = run("recognise", AMOUNTS[grammar], "--grammar", grammar, *flags)[1].splitlines()
    true = [GRAMMARS[grammar].value(line.text) for line in truth_of(AMOUNTS[grammar]).lines[::2]]
    expected = [[str(n), v] for n, v in zip(true, ["agree"] * 4 + ["differ"], strict=True)]
    right = sum(row.split("\t")[1:] == cells for row, cells in zip(rows, expected, strict=True))
    assert right >= (3 if flags else 5)


def test_a_list_gives_figures_as_text_or_as_a_picture_and_what_is_no_amount_is_refused(
    run, tmp_path
):
    scan, (words, figures) = (
        Image.open(AMOUNTS["it-amount"]),
        truth_of(AMOUNTS["it-amount"]).lines[2:4],
    )
    scan.crop(words.box.grown(9, 9)).save(tmp_path / "a.png")
    scan.crop(figures.box.grown(9, 9)).save(tmp_path / "n.png")
    Image.open(LETTER).crop(truth_of(LETTER).lines[4].box).save(tmp_path / "b.png")
    (tmp_path / "l.csv").write_text("file;figures\na.png;1.450\na.png;1540\na.png;n.png\nb.png;3\n")
    rows = run("recognise", tmp_path / "l.csv", "--grammar", "it-amount")[1].splitlines()
    assert rows[0] == "millequattrocentocinquanta\t1450\tagree"
    assert [row.split("\t")[1:] for row in rows[1:]] == [
        ["1450", "differ"],
        ["1450", "agree"],
        ["", "refused"],
    ]

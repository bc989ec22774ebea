import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from hwr_studio.cli import congedo
from hwr_studio.document.geometry import Box
from hwr_studio.document.page import UNTUNED, Tuning
from hwr_studio.engines.interface import ReadingOptions
from hwr_studio.engines.loading import load_model
from hwr_studio.engines.model_file import read_model, write_model
from hwr_studio.engines.strokes import editing
from hwr_studio.engines.strokes.advice import classes_worth_a_look, cuts_worth_a_look
from hwr_studio.engines.strokes.engine import StrokesEngine
from hwr_studio.engines.strokes.examples import Example
from hwr_studio.engines.strokes.explanation import explain
from hwr_studio.engines.strokes.letters import Sequence
from hwr_studio.engines.strokes.model import StrokesModel
from hwr_studio.engines.strokes.settings import PRESETS
from hwr_studio.engines.strokes.training import Training
from hwr_studio.engines.strokes.word import StrokedWord
from hwr_studio.errors import FileError, StudioError
from hwr_studio.imaging.scans import load_grey
from hwr_studio.jobs.measuring import congedo_tables
from hwr_studio.jobs.measuring.rank_tables import RankTables
from hwr_studio.jobs.measuring.simulated_operator import with_letter_cuts, with_stroke_cuts
from hwr_studio.jobs.reading.reader import Reader
from hwr_studio.jobs.sources.truth import Truth
from hwr_studio.jobs.training.words import known_words
from hwr_studio.language.lexicon import Lexicon
from hwr_studio.language.prompts import NUMBER_WORDS
from hwr_studio.layout.line_image import cut_out
from tests.pages import STROKES_MODEL, read_scan, sheet, truth_of

QUICK = replace(PRESETS["default"], copies=60, classes=60, groups=24)
TRUTH = truth_of(sheet(7))
UNSEEN = {word.text: (word, image) for word, image in known_words(Truth(TRUTH, "page"))}


@pytest.fixture(scope="module")
def model():
    return load_model(STROKES_MODEL).engine.model


def trained(sheets, settings=QUICK, earlier=None, without=(), extra=()):
    known = [pair for n in sheets for pair in known_words(Truth(truth_of(sheet(n)), "page"))]
    examples = [Example.of(*p, settings) for p in (*known, *extra) if p[0].text not in without]
    list(training := Training(examples, NUMBER_WORDS, settings, 0, earlier=earlier))
    return StrokesModel.from_file(training.to_file())


def reading(model, text, tuning=UNTUNED, **options):
    return StrokesEngine(model).read_word(UNSEEN[text][1], ReadingOptions(**options), tuning)


def test_a_model_of_format_1_reads_a_sheet_with_ranked_readings_and_cuts():
    page = read_scan(Reader(STROKES_MODEL).load(), TRUTH.source)
    assert sum(a == b for a, b in zip(page.text.split(), TRUTH.text.split(), strict=True)) >= 29
    for _, word in page.words():
        assert word.readings[0].confidence >= word.readings[1].confidence
        assert len(word.cuts) == len(word.text) + 1 and list(word.cuts) == sorted(word.cuts)


def test_a_paper_model_of_format_2_reads_and_one_of_format_1_keeps_its_rule():
    path = STROKES_MODEL.with_name("strokes-format-2.hwrm")
    model, file = load_model(path).engine.model, read_model(path)
    assert sum(reading(model, text).text == text for text in UNSEEN) >= 20
    del file.details["settings"]["least_telling"], file.details["stocked"]
    old = StrokesModel.from_file(file)
    seen = [sequence.seen for sequence in old.letters["e"]]
    total = np.count_nonzero(old.samples.opening & (old.samples.letters == old.spell("e")[0]))
    assert sum(seen[:-1]) < 0.9 * total <= sum(seen)


def test_the_shipped_model_reads_untrained_and_lends_the_letters_that_few_words_lack(run, tmp_path):
    shipped, numbers = load_model(Path("strokes")).engine.model, Lexicon(NUMBER_WORDS)
    assert sum(reading(shipped, text, lexicon=numbers).text == text for text in UNSEEN) >= 20
    assert reading(shipped, "seven").text in shipped.words  # with no lexicon: common words
    out, truth = tmp_path / "own.hwrm", sheet(1).with_suffix(".xml")
    flags = "--engine", "strokes", "--minutes", "0.01", "--out", out
    for start in ("strokes", out):
        assert run("train", truth, "--model", start, *flags)[0] == 0
        assert load_model(out).engine.model.letters["q"]  # which no number word has


def test_a_word_with_no_example_is_read_from_its_letters():
    left_out = ("sixteen", "forty", "nine")
    model = trained([1, 2], without=left_out)
    assert tuple(reading(model, text).text for text in left_out) == left_out


@pytest.mark.parametrize("settings", [QUICK, PRESETS["paper"]], ids=["default", "paper"])
def test_an_explanation_adds_up_to_the_score_and_uses_each_stroke_once(settings):
    engine = StrokesEngine(model := trained([1, 2], settings))
    evidence = engine.weigh(StrokedWord.of(UNSEEN["seventeen"][1], UNTUNED, settings))
    readings = engine.readings(evidence, ReadingOptions())
    whys = [explain(model, evidence, reading.text) for reading in readings]
    assert whys[0].text == "seventeen"
    assert [why.index for why in whys] == sorted(why.index for why in whys)
    for why in whys:
        score = evidence.fit.path(model.spell(why.text))[0]
        assert -score == pytest.approx(
            why.index * (why.divisor if settings.likelihoods else 1), abs=1e-3
        )
        used = [*why.bindings, *(stroke for use in why.letters for stroke in use.strokes)]
        assert sorted(used) == list(range(len(evidence.word.cutting)))


def test_an_inkless_box_an_empty_lexicon_and_one_example_get_plain_results(model):
    blank = cut_out(load_grey(TRUTH.source), [Box(0, 0, 90, 60)])
    assert StrokesEngine(model).read_word(blank, ReadingOptions(), UNTUNED) is None
    assert StrokesEngine(model).align(blank, ["one"]) == ()
    assert reading(model, "two", lexicon=Lexicon([])) is None
    assert reading(trained([], extra=[UNSEEN["two"]]), "two").text in NUMBER_WORDS


def test_known_words_are_placed_on_their_line(model):
    line = TRUTH.lines[0]
    placed = StrokesEngine(model).align(
        cut_out(load_grey(TRUTH.source), [line.box]), line.text.split()
    )
    assert all(a.box.overlap(b.box) > 0.7 for a, b in zip(placed, line.words, strict=True))


def labelled(text, stroke, **label):
    made = StrokedWord.of(UNSEEN[text][1], UNTUNED, QUICK).label(stroke)._replace(**label)
    return Tuning(stroke_labels=(made,))


def test_a_strokes_letter_binds_the_search(model):
    assert "x" in reading(model, "ten", labelled("ten", 1, letter="x")).text
    assert reading(model, "ten", labelled("ten", 1, letter="q"), lexicon=Lexicon(["ten"])) is None


def test_a_label_founds_a_class_and_evaluate_then_prints_table_1():
    word, image = UNSEEN["two"]
    word = replace(word, tuning=labelled("two", 0, stroke_class="cross"))
    model = trained([1], extra=[(word, image)])
    assert model.classes[model.class_called("cross")].by_hand
    tables = RankTables(StrokesEngine(model), ReadingOptions())
    by_hand = replace(word, tuning=word.tuning._replace(stroke_cuts=()))
    tables.add(
        Truth(replace(TRUTH, lines=(replace(TRUTH.lines[0], words=(word, by_hand)),)), "word")
    )
    found = tables.percentages()
    assert list(found) == ["words", "words_cut_by_hand", "classes", "groups"]
    assert (found["words"]["1"], found["classes"]["1"] >= 50, len(found["groups"])) == (
        100,
        True,
        7,
    )


def test_the_operators_edits_stand_through_retraining(model):
    large = model.classifier.sizes.argsort()[::-1].tolist()
    stroke = model.members(large[3])[0]
    image = model.samples.images[stroke].tobytes()
    model = editing.rename_class(model, large[0], "bowl")
    model = editing.move_strokes(model, [stroke], large[0])
    model = editing.move_classes(model, large[:2], "round")
    model = editing.split_class(model, large[2])
    gone, made = model.letters["e"][0], Sequence(("round", "round"), (2, 3))
    model = editing.change_sequences(editing.change_sequences(model, "e", [gone]), "q", add=[made])
    model = editing.merge_groups(model, ["round"], "ring")
    model = editing.merge_classes(model, [large[4], large[5]])
    before = {known.name: known.group for known in model.classes}

    for sheets in ([1, 4], [5]):  # with the words that it learnt from, and without
        model = trained(sheets, earlier=model)
        assert before.items() <= {known.name: known.group for known in model.classes}.items()
        in_bowl = model.samples.images[model.members(model.class_called("bowl"))]
        assert image in {member.tobytes() for member in in_bowl}
        assert model.letters["q"] == [made._replace(groups=("ring", "ring"))]
        assert gone.groups not in [sequence.groups for sequence in model.letters["e"]]
        assert sum(reading(model, text).text == text for text in UNSEEN) >= 26


def test_a_class_in_the_wrong_group_is_the_first_that_is_advised(model):
    large = int(model.classifier.sizes.argmax())
    home = model.classes[large].group
    other = max(set(model.classifier.groups) - {home}, key=[c.group for c in model.classes].count)
    mate = editing.split_class(model, large)  # so that its group outlives its leaving
    (advice,) = classes_worth_a_look(editing.move_classes(mate, [large], other), 1)
    assert (advice.number, advice.group) == (large, home) and home in advice.reason


def test_a_word_that_lacks_cuts_is_advised_where_it_lacks_them(model):
    engine, image = StrokesEngine(model), UNSEEN["seventeen"][1]
    whole = StrokedWord.of(image, UNTUNED, QUICK)
    cuts = whole.cutting.cuts[whole.cutting.cuts[:, 0].argsort()]
    joined = StrokedWord.of(image, Tuning(stroke_cuts=whole.cuts_on_page(cuts[:-4])), QUICK)
    sound, lacking = (
        cuts_worth_a_look(model, engine.weigh(w), "seventeen") for w in (whole, joined)
    )
    assert "no stroke of its own" in lacking[0].reason
    assert lacking[0].strokes.stop > len(joined.cutting) / 2
    assert all(advice.weight < lacking[0].weight for advice in sound)


def test_edits_that_cannot_be_made_say_why(model):
    alone = editing.new_class(model, [0])
    with pytest.raises(StudioError, match="too few"):
        editing.split_class(alone, len(alone.classes) - 1)
    with pytest.raises(StudioError, match="already"):
        editing.rename_class(model, 0, model.classes[1].name)
    assert reading(alone, "two").text == "two"
    emptied = editing.move_strokes(model, model.members(0).tolist(), 1)
    assert (
        emptied.class_called(model.classes[0].name)
        == 0
        == len(emptied.classes) - len(model.classes) + 1
    )


def test_a_model_whose_parts_do_not_fit_is_refused(tmp_path):
    file = read_model(STROKES_MODEL)
    write_model(tmp_path / "a.hwrm", replace(file, details=file.details | {"classes": []}))
    with pytest.raises(FileError, match=r"a\.hwrm: the model is damaged"):
        load_model(tmp_path / "a.hwrm")


def test_the_experiment_prints_the_papers_tables_and_says_what_is_simulated(run, monkeypatch):
    monkeypatch.setattr(congedo, "SEEDS", range(2))
    monkeypatch.setattr(congedo_tables, "DEPARTURES", {"paper": PRESETS["paper"]})
    training, test = (sheet(n).with_suffix(".xml") for n in (1, 7))
    status, out, *_ = run("experiment", training, "--test", test, "--engine", "strokes")
    assert status == 0 and "simulated operator" in out and "label for a stroke" in out
    (row,) = (line for line in out.splitlines() if line.startswith("paper: both"))
    assert float(row.split()[2]) > 60


def test_the_simulated_operator_parts_letters_that_share_a_stroke():
    word, image = UNSEEN["seventeen"]
    uncut = StrokedWord.of(image, Tuning(stroke_cuts=()), QUICK)
    corrected = with_stroke_cuts(with_letter_cuts(word, image), uncut)
    assert len(StrokedWord.of(image, corrected.tuning, QUICK).cutting) >= 8 > len(uncut.cutting)


def test_200_words_by_many_writers_reach_the_papers_figures(data, run, tmp_path, monkeypatch):
    monkeypatch.setitem(PRESETS, "default", replace(PRESETS["default"], copies=600))
    months, out = data / "words" / "months", tmp_path / "months.hwrm"
    flags = "--engine", "strokes", "--lexicon", months / "lexicon.txt", "--out", out
    assert run("train", months / "reference.tsv", *flags)[0] == 0
    ranks = json.loads(run("evaluate", months / "test.tsv", "--model", out, "--json")[1])["ranks"]
    shares = np.array(list(ranks["words"].values()))
    assert shares[0] >= 70.7 and shares[:10].sum() >= 93.9

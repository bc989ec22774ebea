from dataclasses import replace

import numpy as np
import pytest

from hwr_studio.document.edits import change_words
from hwr_studio.document.page import Reading
from hwr_studio.engines.frames.settings import PRESETS
from hwr_studio.engines.frames.training import Pace, Training, recognition_rate
from hwr_studio.engines.loading import load_model, shipped_model
from hwr_studio.imaging.scans import load_grey
from hwr_studio.jobs.inspecting.letters import words_worth_a_look
from hwr_studio.jobs.inspecting.word import inspect_word
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.sources.truth import read_truth
from hwr_studio.jobs.training.engines.frames import frames_examples_in
from tests.pages import FRAMES_MODEL, sheet, truth_of

(TRUTH,) = read_truth(sheet(7).with_suffix(".xml"))
GREY = load_grey(TRUTH.page.source)


@pytest.fixture(scope="module")
def examples():
    return frames_examples_in(TRUTH)


def test_it_reads_a_sheet_by_its_name_with_no_training(run):
    lexicon = sheet(7).with_name("number-words.txt")
    status, out, _ = run("recognise", sheet(7), "--model", "frames", "--lexicon", lexicon)
    true = truth_of(sheet(7)).text.split()
    assert status == 0
    assert sum(a == b for a, b in zip(out.split(), true, strict=True)) >= 25


def test_the_inspector_has_its_evidence_on_a_word_that_another_engine_read(recogniser):
    line = TRUTH.page.lines[0]
    word = replace(line.words[0], typed=None, confirmed=False, readings=(Reading("hurdled", 0.5),))
    found = inspect_word(GREY, line, word, recogniser).recognition
    assert (found.text, len(found.edges)) == ("hurdled", 8)
    assert found.readings[0].text == "hundred"


def test_training_goes_on_from_it_and_adds_new_letters(examples):
    start = shipped_model("frames").engine.model
    taught = [replace(example, text=example.text.replace("e", "ε")) for example in examples]
    words = [example.text for example in taught]
    training = Training(taught, [], words, PRESETS["default"], 0, 60, start, Pace(400, 0.008))
    list(training)
    assert training.model.alphabet == start.alphabet + "ε"
    assert recognition_rate(training.model, taught) > 0.9
    assert not replace(PRESETS["default"], inputs=64).can_go_on_from(start.settings)


def test_a_word_whose_text_does_not_fit_its_ink_is_first_to_be_looked_at(recogniser):
    place = next(place for place, word in TRUTH.page.words() if word.text == "hundred")
    page = change_words(TRUTH.page, [place], lambda word: replace(word, typed="hunygred"))
    first, *others = finish(words_worth_a_look(GREY, page, recogniser))
    assert first.word.text == "hunygred"
    assert first.letter in (3, 4)
    assert first.doubt > np.median([other.doubt for other in others]) + 0.2


def test_a_model_of_format_2_reads_as_it_did(examples):
    model = load_model(FRAMES_MODEL.with_name("frames-format-2.hwrm"))
    assert recognition_rate(model.engine.model, examples) == 28 / 31
    assert model.own_pairs

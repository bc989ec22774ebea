import copy
import os
import signal
import subprocess
import sys
import threading
from dataclasses import replace

import numpy as np
import pytest
from PIL import Image

from hwr_studio.document import edits
from hwr_studio.document.page import Place, Reading, Word
from hwr_studio.engines.calibration import Calibration
from hwr_studio.engines.loading import SHIPPED_MODEL, Model, shipped_engine
from hwr_studio.engines.model_file import read_model
from hwr_studio.engines.neural import fine_tuning
from hwr_studio.engines.neural.network import LineReader
from hwr_studio.engines.neural.normalise import network_input, normalise
from hwr_studio.engines.neural.rehearsal import retaught_letters
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.reading.reader import Reader
from hwr_studio.jobs.sources.truth import Truth, confirmed_truths
from hwr_studio.jobs.training import material, plan
from hwr_studio.jobs.training.guesses import guessed_truths
from hwr_studio.jobs.training.lines import passages_in
from hwr_studio.jobs.training.plan import Plan
from hwr_studio.jobs.training.process import train_apart
from hwr_studio.jobs.training.run import Trainer
from hwr_studio.layout.line_image import cut_line
from hwr_studio.onnx_session import Network
from tests.pages import LETTER, NEURAL_MODEL, RULED, proposed_page, read_scan, sheet, truth_of

PAGE = Truth(truth_of(LETTER), "page")


def retyped(page, change):
    places = [place for place, _ in page.words()]
    return edits.change_words(page, places, lambda word: replace(word, typed=change(word.text)))


def test_the_lines_held_out_were_never_learnt_from_as_the_truth_grows():
    pages, learnt = [Truth(truth_of(sheet(n)), "page") for n in range(1, 11)], set()
    for count in range(2, 11):
        training, held = (
            {(t.page.source, line) for t in part for line in t.page.lines}
            for part in material.split(pages[:count])
        )
        assert 3 <= len(held) <= len(training) / 3 and not held & (learnt | training)
        learnt |= training
    assert material.split([pages[0].only([0, 1])])[1] == []


def test_a_line_that_was_learnt_in_part_is_not_held_out_once_it_is_finished():
    last_words = [Place(i, len(line.words) - 1) for i, line in enumerate(PAGE.page.lines)]
    begun = edits.change_words(PAGE.page, last_words, lambda w: replace(w, confirmed=False))
    done = edits.change_words(begun, last_words, lambda w: replace(w, confirmed=True))
    early, late = (
        [
            line.words[0]
            for truth in material.split(confirmed_truths(page))[1]
            for line in truth.page.lines
        ]
        for page in (begun, done)
    )
    assert early == late != []


def test_only_the_confirmed_words_of_a_partly_confirmed_line_are_learnt():
    page = replace(PAGE.page, lines=PAGE.page.lines[2:3])
    page = edits.change_words(
        page, [Place(0, 2)], lambda w: replace(w, typed="cane", confirmed=False)
    )
    (truth,) = confirmed_truths(page)
    first, second = passages_in(truth, shipped_engine())
    assert (first.texts, second.texts[:2]) == (("Your", "letter"), ("on", "Tuesday,"))
    assert first.edges[-1] < second.edges[0]


def test_the_alphabet_grows_and_the_old_weights_stay():
    truth = Truth(retyped(PAGE.page, lambda text: text.replace("w", "ŵ").replace("&", "þ")), "page")
    known = passages_in(truth.only([2, 4]), shipped_engine())
    file = fine_tuning.FineTuning(
        read_model(SHIPPED_MODEL), known, [], fine_tuning.OtherWriting([], []), 1, 0
    ).to_file()
    assert file.details["alphabet"] == shipped_engine().alphabet.characters + "ŵ"
    normal = normalise(cut_line(truth.load_grey(), truth.page.lines[4]).ink)
    old, new = (
        np.array(Network(each.parts["network.onnx"]).outputs(network_input(normal.image)[None]))
        for each in (read_model(SHIPPED_MODEL), file)
    )
    np.testing.assert_allclose(new[..., :-1], old, atol=1e-3)
    assert not (new.argmax(2) == old.shape[2]).any()


def test_drawing_a_network_back_leaves_its_new_characters_as_they_were_learnt():
    start, learnt = LineReader(5), LineReader(5)
    before = copy.deepcopy(learnt)
    learnt.draw_towards(start, 0.25, classes=4)
    for name in ("head.weight", "shortcut.bias", "recurrent.weight_ih_l0"):
        old, was, now = (net.state_dict()[name].numpy() for net in (start, before, learnt))
        assert np.allclose(now[:4], 0.25 * old[:4] + 0.75 * was[:4], atol=1e-6)
        assert np.array_equal(now[4], was[4]) == (not name.startswith("recurrent"))


def test_a_run_that_collapses_keeps_the_best_checkpoint(monkeypatch):
    monkeypatch.setattr(fine_tuning, "_PEAK_RATE", 3.0)
    monkeypatch.setattr(fine_tuning, "_MOST_SHOWINGS", 2)
    points = []
    outcome = finish(Trainer(Plan(minutes=1), print, points.append).run([PAGE]))
    assert max(point.value for point in points if point.curve == "error") > 50
    assert outcome.after < 10


def test_a_few_words_get_a_warning_and_a_model_that_still_reads(run, tmp_path, monkeypatch):
    monkeypatch.setattr(fine_tuning, "_MOST_SHOWINGS", 30)
    Image.open(LETTER).crop(PAGE.page.lines[-1].box).save(tmp_path / "a.png")
    (tmp_path / "l.tsv").write_text(f"file\ttext\na.png\t{PAGE.page.lines[-1].text}\ngone.png\tx\n")
    flags = "--engine", "neural", "--model", NEURAL_MODEL, "--out", tmp_path / "m.hwrm"
    status, _, err = run("train", tmp_path / "l.tsv", *flags)
    assert (status, "only 6 words" in err, "gone.png" in err, "unknown" in err) == (
        1,
        True,
        True,
        True,
    )
    assert "On a distorted sample" in err
    assert "the beans" in read_scan(Reader(tmp_path / "m.hwrm").load(), truth_of(RULED).source).text
    earlier, text = (read_model(m).parts["text.txt"] for m in (NEURAL_MODEL, tmp_path / "m.hwrm"))
    assert text == earlier + b"\n" + PAGE.page.lines[-1].text.encode()


def test_one_word_learnt_with_another_text_leaves_the_rest_of_its_page_as_it_was(monkeypatch):
    monkeypatch.setattr(fine_tuning, "_MOST_SHOWINGS", 150)
    page = replace(PAGE.page, lines=PAGE.page.lines[2:3])
    page = edits.change_words(
        retyped(page, lambda _: "allnnd"),
        [Place(0, j) for j in range(len(page.lines[0].words)) if j != 1],
        lambda w: replace(w, confirmed=False),
    )
    outcome = finish(
        Trainer(Plan(minutes=1), print).run(confirmed_truths(page), [PAGE.only([4, 5, 6])])
    )
    assert outcome.learnt == "1 word" and outcome.after <= outcome.before + 0.3


def test_a_network_that_has_forgotten_other_writing_is_drawn_back(monkeypatch):
    monkeypatch.setattr(fine_tuning, "_PEAK_RATE", 3.0)
    monkeypatch.setattr(fine_tuning, "_MOST_SHOWINGS", 2)
    outcome = finish(Trainer(Plan(hold_out=False), print).run([PAGE.only([2, 3, 4])]))
    before, after = outcome.on_other_writing
    assert after <= before + 2 < 20


def test_only_a_letter_that_is_mostly_corrected_alike_is_retaught():
    read = "vpon vs " * 3 + "an a and an and a a " * 3
    assert retaught_letters(read, "upon us " * 3 + "on a and on and a a " * 3) == "v"


def test_a_few_words_held_out_prove_nothing():
    assert material.enough_to_tell([PAGE.only([2, 3, 4])])
    assert not material.enough_to_tell([PAGE.only([2])] * 9)
    assert not material.enough_to_tell([PAGE.only([2, 3, 4])], learnt=[PAGE])
    outcome = plan.Outcome(None, "9 words", "3 words", "character errors", 0.0, 0.0, telling=False)
    assert not outcome.no_worse and "too few" in outcome.summary


def test_stopping_keeps_a_model():
    stop = threading.Event()
    job = train_apart(
        sheet(1).with_suffix(".xml"), Plan("frames"), print, lambda _: stop.set(), stop
    )
    outcome = finish(job)
    assert len(Model.of(outcome.file).engine.model.networks) == 1
    assert outcome.after is not None


@pytest.mark.skipif(os.name == "nt", reason="needs a process to be killed outright")
def test_the_training_process_ends_when_its_parent_is_killed():
    code = f"""if True:
        import pathlib, threading
        from hwr_studio.jobs.training.plan import Plan
        from hwr_studio.jobs.training.process import train_apart
        truth = pathlib.Path({str(sheet(1).with_suffix(".xml"))!r})
        for share in train_apart(truth, Plan("frames", preset="paper", minutes=99), print, print, threading.Event()):
            print(share, flush=True) if share else None
    """  # noqa: E501
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", code], **pipes) as parent:
        parent.stdout.readline()
        parent.send_signal(signal.SIGKILL)
        assert parent.communicate(timeout=20)[1] == b""  # the child holds this pipe until it ends


def test_calibration_recovers_the_true_chance_and_keeps_the_order():
    rng = np.random.default_rng(0)
    odds = rng.normal(1, 3, 4000)
    right = rng.random(4000) < 1 / (1 + np.exp(1 - odds / 2))
    found = Calibration().refitted(1 / (1 + np.exp(-odds)), right)
    assert found == pytest.approx((0.5, -1), abs=0.1)
    word = found.applied_to(Word(None, (Reading("a", 0.5), Reading("b", 0.4))))
    assert word.confidence == pytest.approx(0.27, abs=0.02)
    assert word.readings[0].confidence >= word.readings[1].confidence
    assert Calibration().refitted([0.9] * 3, [True] * 3) == pytest.approx((1, 0), abs=0.1)


def test_with_no_labels_only_sure_words_of_unchecked_lines_are_learnt(run, tmp_path, monkeypatch):
    page = edits.confirm(proposed_page("the old|cold mill", "by the ford"), [Place(1, 0)])
    (guessed,) = guessed_truths(page)
    assert (guessed.page.text, guessed.in_context[0].text) == ("the mill\n", "the old mill")
    monkeypatch.setattr(fine_tuning, "_MOST_SHOWINGS", 2)
    status, _, err = run(
        "train", LETTER, "--engine", "neural", "--unlabelled", "--out", tmp_path / "m"
    )
    assert (status, "model-labelled" in err, "unknown" in err) == (0, True, True)


def test_a_model_is_never_written_over_the_truth(run, tmp_path):
    (truth := tmp_path / "work.hwr").write_bytes(b"corrections")
    status, _, err = run("train", truth, "--engine", "strokes", "--out", truth)
    assert (status, "would replace" in err, truth.read_bytes()) == (1, True, b"corrections")

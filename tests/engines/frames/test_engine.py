import json
from dataclasses import replace

import numpy as np
import pytest

from hwr_studio.cli.main import main
from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Letters, Line, Word
from hwr_studio.engines.frames.examples import Example
from hwr_studio.engines.frames.settings import PRESETS
from hwr_studio.engines.frames.training import Training
from hwr_studio.engines.interface import ReadingOptions
from hwr_studio.engines.loading import load_model
from hwr_studio.engines.model_file import read_model, write_model
from hwr_studio.errors import FileError
from hwr_studio.imaging.scans import load_grey
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.reading.reader import Reader
from hwr_studio.jobs.sources.truth import read_truth
from hwr_studio.jobs.training.engines.frames import frames_examples_in
from hwr_studio.language.lexicon import Lexicon
from hwr_studio.layout.line_image import cut_out
from tests.pages import FRAMES_MODEL, read_scan, sheet, truth_of

TRUTH = truth_of(sheet(7))
GREY = load_grey(TRUTH.source)


@pytest.fixture(scope="module")
def reader():
    return Reader(FRAMES_MODEL, "en", None).load()


def evaluated(capsys, *arguments):
    assert main(["evaluate", *map(str, arguments), "--json"]) == 0
    return json.loads(capsys.readouterr().out)


@pytest.mark.parametrize(
    "options",
    [
        ["--preset", "paper", "--validation", sheet(4).with_suffix(".xml")],
        ["--inputs", "64", "--states", "2"],
    ],
    ids=["paper", "default"],
)
def test_three_sheets_teach_it_to_read_a_fourth(tmp_path, capsys, monkeypatch, options):
    monkeypatch.setitem(PRESETS, "default", replace(PRESETS["default"], networks=1))
    sheets = [sheet(n).with_suffix(".xml") for n in (1, 2, 3)]
    arguments = ["train", *sheets, "--engine", "frames", "--out", tmp_path / "m.hwrm", *options]
    assert main(list(map(str, arguments))) == 0
    assert "Learnt from 93 words" in capsys.readouterr().err
    figures = evaluated(capsys, sheet(7).with_suffix(".xml"), "--model", tmp_path / "m.hwrm")
    assert (figures["wer"] < 15, figures["word_f1"]) == (True, 100)


def test_a_model_of_format_1_reads_a_sheet_with_ranked_readings_and_cuts(reader):
    page = read_scan(reader, TRUTH.source)
    right = [a == b for a, b in zip(page.text.split(), TRUTH.text.split(), strict=True)]
    assert sum(right) >= 29
    for _, word in page.words():
        assert word.readings[0].confidence > word.readings[1].confidence
        assert len(word.cuts) == len(word.text) + 1
        assert list(word.cuts) == sorted(word.cuts)


def test_a_word_outside_the_lexicon_is_rejected_and_the_others_are_not(capsys, tmp_path):
    known = [word.text for _, word in TRUTH.words() if word.text not in ("million", "hundred")]
    (tmp_path / "words.txt").write_text("\n".join(known))
    options = ["--model", FRAMES_MODEL, "--lexicon", tmp_path / "words.txt", "--unit", "word"]
    figures = evaluated(capsys, sheet(7).with_suffix(".xml"), *options, "--reject", 0.6)
    assert figures["accepted_accuracy"] == 100
    assert 6 < figures["rejected"] < 20


def test_words_that_it_has_no_example_or_no_letter_of_can_be_read(reader):
    lexicon = Lexicon(["Séventeen", "hundrÐd", "fifty", "nothing"])
    (line,) = finish(
        replace(reader, options=ReadingOptions(lexicon=lexicon)).read_boxes(
            GREY, TRUTH.lines[:1], "word"
        )
    )
    assert line.text == "hundrÐd Séventeen fifty"


def test_a_line_of_running_text_is_parted_at_its_gaps_or_aligned_to_its_text(reader):
    grey, x, boxes = np.full((220, 1300), 250, np.uint8), 20, []
    for word in TRUTH.lines[0].words:
        left, top, right, bottom = word.box
        boxes.append(word.box.moved(x - left, -250))
        grey[boxes[-1].top : boxes[-1].bottom, x : boxes[-1].right] = GREY[top:bottom, left:right]
        x = boxes[-1].right + 50
    whole = Box(0, 0, 1300, 220)
    (line,) = finish(reader.read_boxes(grey, [Line((Word(whole),))], "line"))
    aligned = reader.engine.align(cut_out(grey, [whole]), TRUTH.lines[0].text.split())
    for words in (line.words, aligned):
        assert [word.text for word in words] == TRUTH.lines[0].text.split()
        assert all(word.box.overlap(box) > 0.8 for word, box in zip(words, boxes, strict=True))


@pytest.mark.parametrize(
    "mark",
    [np.s_[:0], np.s_[20:24, 30:34], np.s_[20, 30], np.s_[5:45, 30:33], np.s_[20:22, :]],
    ids=["inkless", "dot", "pixel", "stroke", "rule"],
)
def test_a_box_with_too_little_in_it_gives_a_plain_result(reader, mark):
    grey = np.full((50, 80), 250, np.uint8)
    grey[mark] = 0
    long_words = replace(reader, options=ReadingOptions(lexicon=Lexicon(["seventeen" * 30])))
    assert finish(long_words.read_picture(grey, TRUTH, "word")).text == ""
    assert len(finish(reader.read_picture(grey, TRUTH, "word")).text.split()) <= 1
    assert reader.engine.align(cut_out(grey, [Box(0, 0, 80, 50)]), ["seventeen" * 30]) == ()


def test_cuts_made_by_hand_label_the_frames_and_outlast_bootstrapping():
    word = TRUTH.lines[0].words[2]
    left, width = word.box.left, word.box.width
    cuts = tuple(round(left + share * width) for share in (0, 0.6, 0.7, 0.8, 0.9, 1))
    example = Example.of(replace(word, letters=Letters(cuts, 0.0)), cut_out(GREY, [word.box]))
    settings = replace(PRESETS["paper"], feedback=5)
    others = frames_examples_in(read_truth(sheet(1).with_suffix(".xml"))[0])[:6]
    list(training := Training([example, *others], others, [word.text], settings, 0))
    assert np.array_equal(training.examples[0].edges, example.edges)
    assert any(
        not np.allclose(a.edges, b.edges)
        for a, b in zip(training.examples[1:], others, strict=True)
    )
    labels = example.labels(training.model.frames(example.skeleton), (1, 2, 3, 4, 5))
    assert (labels == 1).sum() > 0.45 * (labels > 0).sum()


def test_one_example_with_more_letters_than_frames_still_trains():
    word = TRUTH.lines[0].words[2]
    examples = [
        Example.of(replace(word, typed=text), cut_out(GREY, [word.box]))
        for text in ("x" * 400, "é")
    ]
    list(training := Training(examples, [], ["é"], PRESETS["default"], 0, seconds=0.1))
    assert (training.model.alphabet, training.errors) == (" xé", [])


def test_training_on_nothing_or_to_nowhere_is_explained(tmp_path, capsys):
    (tmp_path / "list.tsv").write_text("file\ttext\ngone.png\tone\n")
    for out, cause in (
        ("m.hwrm", "no word with both"),
        ("list.tsv/m.hwrm", "is not a folder"),
    ):
        assert (
            main(
                [
                    "train",
                    str(tmp_path / "list.tsv"),
                    "--engine",
                    "frames",
                    "--out",
                    str(tmp_path / out),
                ]
            )
            == 1
        )
        assert cause in capsys.readouterr().err


@pytest.mark.parametrize(
    "change",
    [{"alphabet": " ab"}, {"frame_width": 0}, {"settings": {"feedback": 3}}, {"words": []}],
)
def test_a_model_whose_parts_do_not_fit_is_refused(tmp_path, change):
    model = read_model(FRAMES_MODEL)
    write_model(tmp_path / "bad.hwrm", replace(model, details=model.details | change))
    with pytest.raises(FileError, match=r"bad\.hwrm: the model is damaged"):
        load_model(tmp_path / "bad.hwrm")


def test_the_experiment_prints_the_papers_table(capsys, monkeypatch):
    monkeypatch.setattr("hwr_studio.engines.frames.training._MOST_PASSES", 30)
    assert (
        main(
            [
                "experiment",
                str(sheet(1).with_suffix(".xml")),
                "--test",
                str(sheet(2).with_suffix(".xml")),
            ]
        )
        == 0
    )
    rows = capsys.readouterr().out.splitlines()
    assert rows[0] == "Percent right of 31 words, lexicon of 31, 4 seeds"
    means = {row[:32].strip(): float(row[32:41]) for row in rows[4:11]}
    assert means["tested on the training words"] > means["4 states, 161 inputs"] > 100 / 31
    assert sum("t(7) =" in row for row in rows) == 3


def test_a_real_writers_words_are_learnt_from_three_examples_each(data, tmp_path, capsys):
    words = data / "words" / "one-writer"
    assert (
        main(
            [
                "train",
                str(words / "train.tsv"),
                "--engine",
                "frames",
                "--out",
                str(tmp_path / "m.hwrm"),
            ]
        )
        == 0
    )
    assert evaluated(capsys, words / "test.tsv", "--model", tmp_path / "m.hwrm")["accuracy"] >= 87

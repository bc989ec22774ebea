"""The recipe, run on a tiny data set that is made from the sample pages."""

import csv
import itertools
import lzma
import re
import shutil
import zipfile
from dataclasses import replace

import numpy as np
import pytest
import torch
from PIL import Image, ImageDraw, ImageFont
from rapidfuzz.distance import Levenshtein

from hwr_studio.engines.loading import SHIPPED_MODEL, load_model, shipped_engine
from hwr_studio.engines.model_file import read_model
from hwr_studio.engines.neural.decoding import greedy_text
from hwr_studio.engines.neural.network import log_probabilities
from hwr_studio.engines.neural.normalise import normalise
from hwr_studio.engines.neural.onnx_weights import load_weights, reader_from_onnx
from hwr_studio.engines.neural.optimiser import Optimiser
from hwr_studio.files import read_bytes
from hwr_studio.language.names import LANGUAGES
from hwr_studio.layout.maps import LAYOUT_FILE
from hwr_studio.layout_training.network import LayoutNetwork
from hwr_studio.onnx_session import Network
from hwr_studio.pretrain import spliced_lines
from hwr_studio.pretrain.cut_letters import cut_letters, misfits
from hwr_studio.pretrain.entries import ordinal
from hwr_studio.pretrain.excerpts import Excerpts
from hwr_studio.pretrain.export import export_reader
from hwr_studio.pretrain.gather import gather
from hwr_studio.pretrain.real_lines import RealLine, RealLines, source_lines
from hwr_studio.pretrain.recipes import WESTERN_RECIPE
from hwr_studio.pretrain.schedule import Schedule
from hwr_studio.pretrain.spliced_lines import Splicer
from hwr_studio.pretrain.train_reader import train_reader
from hwr_studio.pretrain.transcribed_pages import paired
from hwr_studio.pretrain.validation import ALPHABET
from tests.pages import LETTER, RULED, read_scan, truth_of


@pytest.fixture
def tiny_data(tmp_path):
    truth, scan = truth_of(LETTER), Image.open(LETTER).convert("L")
    for folder in ("lines", "text"):
        (tmp_path / folder).mkdir()
    with zipfile.ZipFile(tmp_path / "lines" / "letter.zip", "w") as archive:
        for number, line in enumerate(truth.lines):
            with archive.open(f"letter/{number}.png", "w") as file:
                scan.crop(line.box).reduce(2).save(file, "PNG")
        rows = (f"{number}.png\t{line.text}\tfont\n" for number, line in enumerate(truth.lines))
        archive.writestr("letter/index.tsv", "file\ttext\twriter\n" + "".join(rows))
    with zipfile.ZipFile(tmp_path / "fonts.zip", "w") as archive:
        archive.writestr("fonts/plain.ttf", ImageFont.load_default(20).font_bytes)
        archive.writestr("fonts/index.tsv", "header\nplain.ttf\tPlain\tprint\tno\n")
    for language in LANGUAGES:
        (tmp_path / "text" / f"{language}-a.txt.xz").write_bytes(lzma.compress(truth.text.encode()))
    return tmp_path


def test_the_shipped_files_hold_every_weight_that_training_needs():
    reader = read_model(SHIPPED_MODEL).parts["network.onnx"]
    image = torch.rand(1, 1, 40, 200, generator=torch.Generator().manual_seed(0))
    network = reader_from_onnx(reader, ALPHABET.size).eval()
    assert Network(reader)(image[0, 0].numpy()) == pytest.approx(
        network(image)[0][0].detach().numpy(), abs=0.01
    )
    layout, page = LayoutNetwork().eval(), image[..., :32, :96].repeat(1, 2, 2, 1)
    load_weights(layout, read_bytes(LAYOUT_FILE))
    shipped = Network(read_bytes(LAYOUT_FILE)).outputs(page[0].numpy())
    for maps, trained in zip(shipped, layout(page), strict=True):
        assert maps == pytest.approx(trained[0].detach().numpy(), abs=0.01)


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_training_goes_on_from_the_shipped_model_and_exports_one_that_reads(tiny_data, recogniser):
    train_reader(tiny_data, tiny_data, WESTERN_RECIPE, minutes=0.001, start_from=SHIPPED_MODEL)
    assert torch.load(tiny_data / "western.pt")["steps"] >= 1
    export_reader(
        tiny_data / "western.pt", RealLines(tiny_data, tiny_data), tiny_data / "more.hwrm"
    )
    further = replace(recogniser, model=load_model(tiny_data / "more.hwrm"))
    assert "the kitchen shelf" in read_scan(further, truth_of(LETTER).source).text

    splicer = Splicer(RealLines(tiny_data, tiny_data))
    image, text = splicer.splice("the weather in Zanzibar", np.random.default_rng(0))
    assert text == "the weather in"  # the letter has no Z
    assert image.shape[1] > 8 * len(text)


def test_the_ending_of_a_number_may_stand_over_it(tiny_data, shipped_network, monkeypatch):
    cut_letters(shipped_network, real := RealLines(tiny_data, tiny_data))
    splicer, widths = Splicer(real), []
    number = re.search(r"\d+", " ".join(line.text for line in real.training))[0]
    for share in (0, 1):
        monkeypatch.setattr(spliced_lines, "STACKED", share)
        image, text = splicer.splice(f"{number}^th", np.random.default_rng(0))
        assert text == f"{number}^th"
        widths.append(image.shape[1])
    assert widths[1] < widths[0] - 8


def test_an_english_day_has_the_ending_that_suits_it():
    rng = np.random.default_rng(0)
    days = {re.sub(r"[.^]", "", ordinal(rng, "en")) for _ in range(900)}
    assert days >= {"1st", "2nd", "2d", "3rd", "11th", "12th", "21st", "30th"}
    assert not days & {"1th", "11st", "13rd", "22th"}


@pytest.fixture
def shipped_network():
    return reader_from_onnx(read_model(SHIPPED_MODEL).parts["network.onnx"], ALPHABET.size).eval()


def test_an_excerpt_shows_its_words_and_one_has_a_capital_or_a_figure(tiny_data, shipped_network):
    cut_letters(shipped_network, real := RealLines(tiny_data, tiny_data))
    excerpts, rng = Excerpts(real), np.random.default_rng(0)
    images, texts = zip(*(excerpts.draw(rng) for _ in range(30)), strict=True)
    read = [greedy_text(log_probabilities(shipped_network, image), ALPHABET) for image in images]
    assert sum(map(Levenshtein.distance, read, texts)) < 0.1 * sum(map(len, texts))
    assert all(re.search("[A-Z0-9£]", text) and text.count(" ") <= 2 for text in texts)


def test_a_line_with_anothers_label_is_not_trained_on(tiny_data, shipped_network):
    real = RealLines(tiny_data, tiny_data)
    wrong = real.training[4] = replace(real.training[4], text=real.training[5].text)
    cut_letters(shipped_network, real)
    real = RealLines(tiny_data, tiny_data)
    assert [li.start for li, w in zip(real.training, real.weights, strict=True) if not w] == [
        wrong.start
    ]


def test_a_script_that_is_not_learnt_yet_is_not_taken_for_wrong_labels():
    lines = [RealLine("ein Wort", "set", "set/writer", start, 100) for start in range(3)]
    assert misfits(dict(zip(lines, (0.5, 0.6, 1.0), strict=True))) == []


def test_a_set_is_cut_from_a_clone_without_the_pages_that_are_kept_for_measuring(tmp_path):
    (clone := tmp_path / "clones" / "JosephHookerHTR" / "aunt" / "page").mkdir(parents=True)
    for scan in (LETTER, RULED):
        for file in (scan, scan.with_suffix(".xml")):
            shutil.copy(file, clone)
    gather(tmp_path / "clones", tmp_path / "data", {f"letters-{LETTER.stem}"})
    lines = list(source_lines(tmp_path / "data" / "lines" / "hooker.zip"))
    assert [text for _, text, _ in lines] == truth_of(RULED).text.splitlines()
    assert {(len(ink), writer) for ink, _, writer in lines} == {(64, "aunt")}


def test_a_run_resumes_from_its_checkpoint_and_lowers_the_loss(tmp_path, monkeypatch):
    clock = itertools.count()
    monkeypatch.setattr("hwr_studio.pretrain.schedule.monotonic", lambda: next(clock))
    torch.manual_seed(0)
    x = torch.randn(32, 4)

    def run(minutes):
        optimiser = Optimiser(torch.nn.Linear(4, 4), half=False)
        losses = []
        for rate in Schedule(optimiser, tmp_path / "run.pt", minutes, peak=0.1):
            losses.append((optimiser.network(x) - x).square().mean())
            optimiser.step(losses[-1], rate)
        return optimiser.steps, losses

    steps, first = run(1)
    more_steps, second = run(3)
    assert (steps, more_steps) == (60, 180)
    assert second[-1] < second[0] <= first[-1] < first[0]


@pytest.mark.parametrize(
    ("reading", "row"),
    [
        ("I hope to sec you at dimer", "I hope to see you at dinner"),
        ("I hope to see you at din-", None),  # the transcriber has joined the word
        ("hope to see you", None),
        ("ner, and to hear the rest of it", None),
        ("Yours truly", None),
    ],
)
def test_a_line_takes_a_row_of_a_transcript_only_if_it_holds_all_of_it_and_no_more(reading, row):
    rows = ["My dear aunt,", "I hope to see you at dinner", "and to hear the rest of it"]
    assert dict(paired(["My dear annt", reading], rows)) == {0: rows[0]} | ({1: row} if row else {})


def test_sets_are_made_from_page_transcripts_and_from_single_digits(tmp_path):
    (images := tmp_path / "codeocr" / "experiments" / "images").mkdir(parents=True)
    Image.open(LETTER).convert("L").save(images / "0.jpg")
    rows = truth_of(LETTER).text.splitlines()
    with (images.parent / "rawdata.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([["Ground Truth"], ["\n".join(reversed(rows))]])
    for digit in "0123456789":
        (folder := tmp_path / "anagnostes" / "numbers" / "aunt" / digit).mkdir(parents=True)
        image = Image.new("L", (90, 90), 255)
        ImageDraw.Draw(image).text((25, 10), digit, 0, ImageFont.load_default(60))
        image.save(folder / "1.png")
    gather(tmp_path, tmp_path)
    texts = [text for _, text, _ in source_lines(tmp_path / "lines" / "programs.zip")]
    assert texts == [row for row in rows if row in texts]
    assert len(texts) >= 0.8 * len(rows)
    engine = shipped_engine()
    numbers = list(source_lines(tmp_path / "lines" / "digits.zip"))[:10]
    read = [greedy_text(engine.frames_of(normalise(ink).image), ALPHABET) for ink, _, _ in numbers]
    assert Levenshtein.normalized_distance(str(read), str([t for _, t, _ in numbers])) < 0.15

import json
import subprocess
import sys
import zipfile

import numpy as np
import pytest

from hwr_studio.bundled import RESOURCES
from hwr_studio.engines.loading import SHIPPED_MODEL, load_model
from hwr_studio.engines.model_file import ModelFile, read_model, write_model
from hwr_studio.engines.neural.engine import Trial
from hwr_studio.engines.neural.normalise import measure
from hwr_studio.errors import FileError
from hwr_studio.imaging.scans import load_grey
from hwr_studio.layout.line_image import cut_line, cut_out
from tests.pages import LETTER, read_scan, truth_of


def test_each_word_has_ranked_readings_and_cuts_that_tile_it(recogniser):
    words = [word for _, word in read_scan(recogniser, truth_of(LETTER).source).words()]
    for word in words:
        confidences = [reading.confidence for reading in word.readings]
        assert confidences == sorted(confidences, reverse=True)
        assert 0 < sum(confidences) <= 1.005
        assert (word.cuts[0], word.cuts[-1]) == (word.box.left, word.box.right)
        assert len(word.cuts) == len(word.text) + 1
    widths = np.concatenate([np.diff(word.cuts) for word in words])
    assert widths.min() >= 0
    assert np.percentile(widths, 10) > 0.35 * np.median(widths)
    assert 0.15 < np.median([word.slant for word in words]) < 0.8  # the letter's hand leans right


def test_a_cramped_hand_is_shown_larger_than_a_sprawling_one_if_there_is_enough_of_it(recogniser):
    engine = recogniser.engine
    cramped, sprawling = (engine.in_view_for(Trial(90, 100, pitch)).view for pitch in (2.2, 4.5))
    assert cramped.larger > engine.view.larger > sprawling.larger
    assert engine.in_view_for(Trial(9, 10, 2.2)).view == engine.view
    truth = truth_of(LETTER)
    ink = cut_line(load_grey(truth.source), truth.lines[2]).ink
    assert 2.5 < engine.letters_seen([ink]).pitch < 4.5


@pytest.mark.parametrize("slant", [-0.3, 0.0, 0.8])
def test_a_known_slant_is_recovered(slant):
    y, x = np.indices((60, 600))
    strokes = ((x + slant * (y - 30)) % 17 < 3) & (np.abs(y - 30) < 14)
    assert measure(strokes.astype(np.float32)).slant == pytest.approx(slant, abs=0.08)


def test_a_known_text_is_placed_on_its_ink_and_a_wrong_word_fits_badly(recogniser):
    truth = truth_of(LETTER)
    line = truth.lines[4]
    image = cut_out(load_grey(truth.source), [line.box])
    texts = line.text.replace("bridge", "ЖЖqq").split()
    words = recogniser.engine.align(image, texts)
    assert all(a.box.overlap(b.box) > 0.8 for a, b in zip(words, line.words, strict=True))
    assert min(words, key=lambda word: word.confidence).text == "ЖЖqq"
    assert recogniser.engine.align(image, texts * 20) == ()


def test_everything_that_is_shipped_fits_in_80_mb():
    assert sum(path.stat().st_size for path in RESOURCES.iterdir()) < 80e6


def test_reading_loads_neither_torch_nor_qt():
    code = "import sys; from hwr_studio.cli.main import main; main(); print(*sys.modules)"
    modules = subprocess.check_output(
        [sys.executable, "-c", code, "recognise", LETTER], text=True
    ).split()
    assert "onnxruntime" in modules
    assert not {"torch", "PySide6"} & set(modules)


def test_a_bad_model_is_refused_with_the_reason(tmp_path):
    path, shipped = tmp_path / "bad.hwrm", read_model(SHIPPED_MODEL)

    def assert_refused(cause):
        with pytest.raises(FileError, match=rf"bad\.hwrm: .*{cause}"):
            load_model(path)

    path.write_bytes(SHIPPED_MODEL.read_bytes()[:5000])
    assert_refused("damaged")
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("manifest.json", json.dumps({"format": 99}))
    assert_refused("newer")
    write_model(path, ModelFile("neural", shipped.details, {"network.onnx": b"junk"}))
    assert_refused("cannot be run")
    write_model(path, ModelFile("neural", {"alphabet": " ab"}, shipped.parts))
    assert_refused("alphabet")

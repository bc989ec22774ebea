import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from PIL import Image

from hwr_studio.gui import startup
from tests.pages import FIXTURES, LETTER, LEXICON, SHEET, truth_of


def test_a_sheet_read_with_its_lexicon_is_all_right(run):
    assert run("recognise", SHEET, "--lexicon", LEXICON) == (0, truth_of(SHEET).text, "")


def test_bad_inputs_are_named_and_the_others_are_still_read(run, tmp_path):
    (tmp_path / "empty.png").touch()
    (tmp_path / "cut.jpg").write_bytes(LETTER.read_bytes()[:20_000])
    shutil.copy(LETTER, tmp_path / "письмо 1.tif")
    Image.new("L", (500, 700), 255).save(tmp_path / "blank.png")
    status, out, err = run("recognise", tmp_path, tmp_path / "gone.png", "--out", tmp_path / "out")
    assert (status, out, len(err.splitlines())) == (1, "", 3)
    assert all(name in err for name in ("empty.png", "cut.jpg", "gone.png"))
    assert "the kitchen shelf" in (tmp_path / "out" / "письмо 1.txt").read_text("utf-8")
    assert (tmp_path / "out" / "blank.txt").read_text() == ""


def test_pages_of_one_file_and_files_of_one_stem_each_get_their_own_output(run, tmp_path):
    blank = Image.new("L", (60, 60), 255)
    blank.save(tmp_path / "book.tif", save_all=True, append_images=[blank])
    blank.save(tmp_path / "a.png")
    blank.save(tmp_path / "a.jpg")
    assert run("recognise", tmp_path, "--format", "page", "--out", tmp_path / "out")[0] == 0
    assert sorted(p.name for p in (tmp_path / "out").iterdir()) == [
        "a.xml",
        "a_2.xml",
        "book-0001.xml",
        "book-0002.xml",
    ]


def test_images_of_one_line_or_one_word_give_one_row_each(run, tmp_path):
    line, scan = truth_of(LETTER).lines[4], Image.open(LETTER)
    scan.crop(line.box).save(tmp_path / "line.png")
    scan.crop(line.words[7].box).save(tmp_path / "word.png")
    scan.crop((0, 0, 200, 80)).save(tmp_path / "none.png")
    assert run("recognise", "--unit", "line", tmp_path / "line.png")[1] == f"{line.text}\n"
    assert (
        run("recognise", tmp_path / "none.png", "--unit", "word", tmp_path / "word.png")[1]
        == "\nbridge\n"
    )


def test_evaluate_reports_pages_and_word_boxes(run):
    truth = SHEET.with_suffix(".xml")
    figures = json.loads(run("evaluate", truth, "--lexicon", LEXICON, "--json")[1])
    assert (figures["cer"], figures["wer"], figures["line_f1"], figures["word_f1"]) == (
        0,
        0,
        100,
        100,
    )
    table = run("evaluate", truth, "--lexicon", LEXICON, "--unit", "word")[1].splitlines()
    assert (table[0].split()[3], table[-1].split()[4]) == ("accuracy", "100.0")


def test_export_needs_no_scan_for_text_and_goes_on_past_a_page_that_does(run, tmp_path):
    project = FIXTURES / "format-1.hwr"
    assert run("export", project, "--format", "txt", "--out", tmp_path) == (0, "", "")
    assert (tmp_path / "scan-0001.txt").read_text(
        "utf-8"
    ) == "by the rivière\t\trefused\nthe odd mill\n"
    status, _, err = run("export", project, "--format", "page", "--out", tmp_path)
    assert (status, "scan.tif" in err) == (1, True)
    assert "rivière" in (tmp_path / "scan-0001.xml").read_text("utf-8")


def test_export_never_creates_a_project(run, tmp_path):
    status, _, err = run("export", tmp_path / "typo.hwr", "--format", "txt", "--out", tmp_path)
    assert (status, "typo.hwr: no such project" in err, list(tmp_path.iterdir())) == (1, True, [])


@pytest.mark.parametrize(
    "arguments",
    [
        ["recognise"],
        ["recognise", LETTER, "--language", "xx"],
        ["recognise", LETTER, SHEET, "--format", "page"],
        ["recognize", LETTER],
        ["export", "a.hwr"],
        ["export", "a.hwr", "--format", "alto", "--out", "a", "--one-file"],
        ["recognise", LETTER, "--format", "pdf"],
        ["recognise", LETTER, "--resume"],
        ["recognise", LETTER, "--figures", "12"],
        ["recognise", LETTER, "--grammar", "en-amount", "--lexicon", LEXICON],
        ["train", LETTER, "--engine", "neural", "--out", "a.hwrm", "--states", "2"],
    ],
)
def test_wrong_usage_exits_with_2(run, arguments):
    status, out, err = run(*arguments)
    assert (status, out, "usage:" in err) == (2, "", True)


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have these")
def test_a_missing_display_or_library_is_named_with_the_remedy(run, monkeypatch):
    for name in ("QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY"):
        monkeypatch.delenv(name, raising=False)
    status, _, err = run()
    assert (status, "no display" in err, "ssh -X" in err) == (1, True, True)
    monkeypatch.setenv("DISPLAY", ":0")
    monkeypatch.setattr(
        startup,
        "_unresolved",
        lambda _: ["libxcb-cursor.so.0", "libEGL.so.1", "libxkbcommon-x11.so.0"],
    )
    status, _, err = run()
    assert (status, "apt-get install libegl1 libxcb-cursor0 libxkbcommon-x11-0" in err) == (1, True)


def test_a_wheel_carries_the_models_and_the_samples(tmp_path):
    root = Path(__file__).parents[2]
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path],
        cwd=root,
        check=True,
    )
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    samples = tmp_path / "site" / "hwr_studio" / "sample_pages"
    assert sum(path.stat().st_size for path in samples.iterdir()) < 5e6
    code = """if True:
        from hwr_studio.bundled import RESOURCES, SAMPLE_PAGES
        from hwr_studio.cli.main import main
        print(RESOURCES)
        main(["recognise", str(SAMPLE_PAGES / "synthetic-letter.jpg")])
    """
    out = subprocess.check_output(
        [sys.executable, "-c", code],
        cwd=tmp_path / "site",
        env=os.environ | {"PYTHONPATH": ""},
        text=True,
    )
    assert out.startswith(str(samples.parent.resolve()))
    assert "the kitchen shelf" in out

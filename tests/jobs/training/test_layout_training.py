import itertools
from dataclasses import replace

import cv2
import pytest

from hwr_studio.document.page import Source
from hwr_studio.engines.loading import LAYOUT_PART, SHIPPED_MODEL, load_model
from hwr_studio.engines.model_file import read_model, write_model
from hwr_studio.errors import FileError, StudioError
from hwr_studio.files import read_bytes
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.sources.truth import read_truth
from hwr_studio.jobs.training.layout import train_with_layout
from hwr_studio.jobs.training.plan import Plan
from hwr_studio.jobs.training.run import Trainer
from hwr_studio.layout.maps import LAYOUT_FILE
from tests.pages import LETTER, SHEET, read_scan


@pytest.fixture
def pages(tmp_path, recogniser):
    """Two parts of the letter as they are read, each under a heavy line that is not wanted."""
    grey = cv2.resize(cv2.imread(str(LETTER), 0), None, None, 0.3, 0.3, cv2.INTER_AREA)
    pages = []
    for number, top in enumerate((215, 470)):
        part = grey[top : top + 300].copy()
        part[255:] = cv2.erode(part[51:96], None)
        cv2.imwrite(str(path := tmp_path / f"{number}.png"), part)
        pages.append(read_scan(recogniser, Source(path)))
    assert [len(page.lines) for page in pages] == [6, 6]
    return pages


def train(pages, minutes=1.0):
    return finish(train_with_layout(Trainer(Plan(minutes=minutes), pytest.fail), [], pages))


def test_the_layout_learns_what_was_put_right_and_the_model_keeps_it(
    pages, recogniser, tmp_path, monkeypatch
):
    clock = itertools.count()  # a step to a second
    monkeypatch.setattr("hwr_studio.layout_training.fitting.monotonic", lambda: next(clock))
    outcome = train([replace(page, lines=page.lines[:-1]) for page in pages], minutes=0.6)
    assert outcome.summary.endswith("1 page held out: 9.1% before, 0.0% after.")
    assert outcome.no_worse
    write_model(tmp_path / "own.hwrm", outcome.file)
    taught = replace(recogniser, model=load_model(tmp_path / "own.hwrm"))
    assert len(read_scan(taught, pages[1].source).lines) == 5


def test_nothing_is_trained_on_pages_that_were_right_already_or_on_one_alone(pages):
    with pytest.raises(StudioError, match="already finds"):
        train(pages)
    with pytest.raises(StudioError, match="one more page"):
        train([replace(pages[0], lines=pages[0].lines[:-1])])


def test_a_learnt_layout_is_handed_on_to_the_next_model(tmp_path):
    shipped, path = read_model(SHIPPED_MODEL), tmp_path / "own.hwrm"
    write_model(
        path, replace(shipped, parts=shipped.parts | {LAYOUT_PART: read_bytes(LAYOUT_FILE)})
    )
    trainer = Trainer(Plan("strokes", path, preset="paper", hold_out=False), pytest.fail)
    outcome = finish(train_with_layout(trainer, read_truth(SHEET.with_suffix(".xml")), []))
    assert outcome.file.parts[LAYOUT_PART] == read_bytes(LAYOUT_FILE)


@pytest.mark.parametrize("part", ["network.onnx", None])
def test_a_model_whose_layout_is_no_layout_is_refused_by_name(tmp_path, part):
    shipped, path = read_model(SHIPPED_MODEL), tmp_path / "odd.hwrm"
    content = shipped.parts.get(part, b"")
    write_model(path, replace(shipped, parts=shipped.parts | {LAYOUT_PART: content}))
    with pytest.raises(FileError, match=r"odd\.hwrm.*layout network"):
        load_model(path)

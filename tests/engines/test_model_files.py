import io
import json
import zipfile
from dataclasses import replace

import numpy as np
import onnx
import pytest

from hwr_studio.engines import model_file
from hwr_studio.engines.loading import SHIPPED_MODELS, load_model
from hwr_studio.engines.model_file import read_model, write_model
from hwr_studio.errors import FileError
from hwr_studio.jobs.reading.reader import Reader
from hwr_studio.project.library import Library
from tests.pages import FRAMES_MODEL, NEURAL_MODEL, RULED, STROKES_MODEL, read_scan, truth_of


def refused(tmp_path, file, cause):
    write_model(tmp_path / "a.hwrm", file)
    with pytest.raises(FileError, match=rf"a\.hwrm: .*{cause}"):
        load_model(tmp_path / "a.hwrm")


def test_a_neural_model_of_format_1_opens_whole():
    recogniser = Reader(NEURAL_MODEL).load()
    assert "Garden notes" in recogniser.engine.text and recogniser.model.calibration != (1, 0)
    assert "Sow the beans in two rows" in read_scan(recogniser, truth_of(RULED).source).text


@pytest.mark.parametrize("fault", ["loop", "domain", "outside"])
def test_a_network_may_not_loop_or_reach_outside_its_file(tmp_path, fault):
    file = read_model(NEURAL_MODEL)
    network = onnx.load_from_string(file.parts["network.onnx"])
    if fault == "outside":
        network.graph.initializer[0].external_data.add(key="location", value="other.bin")
    else:
        network.graph.node[0].op_type = "Loop" if fault == "loop" else "Cast"
        network.graph.node[0].domain = "" if fault == "loop" else "other"
    refused(
        tmp_path, replace(file, parts={"network.onnx": network.SerializeToString()}), "does more"
    )


def test_pickled_arrays_are_never_loaded(tmp_path):
    np.savez(buffer := io.BytesIO(), lengths=np.array([{}]), weights=np.array([{}]))
    refused(
        tmp_path,
        replace(read_model(FRAMES_MODEL), parts={"arrays.npz": buffer.getvalue()}),
        "damaged",
    )


def test_an_oversized_model_is_refused_even_if_the_bulk_is_nested(tmp_path, monkeypatch):
    file = read_model(FRAMES_MODEL)
    monkeypatch.setattr(model_file, "MAX_BYTES", 200_000)
    refused(tmp_path, replace(file, parts={"a": bytes(300_000)}), "over the limit")
    np.savez_compressed(buffer := io.BytesIO(), **file.arrays("arrays.npz"), more=np.zeros(10**5))
    refused(tmp_path, replace(file, parts={"arrays.npz": buffer.getvalue()}), "damaged")


def test_names_in_a_model_never_decide_where_a_file_goes(tmp_path):
    file = read_model(STROKES_MODEL)
    odd = replace(
        file, details=file.details | {"name": "../../x"}, parts=file.parts | {"../y": b""}
    )
    write_model(tmp_path / "a.hwrm", odd)
    library = Library(tmp_path / "in" / "models")
    path = library.bring_in(tmp_path / "a.hwrm")
    library.rename(path, "../z")
    assert {p for p in tmp_path.rglob("*") if p.is_file()} == {tmp_path / "a.hwrm", path}
    assert [entry.name for entry in library.entries()][1 : -len(SHIPPED_MODELS)] == ["../z"]


def test_a_newer_model_is_listed_with_the_reason(tmp_path):
    with zipfile.ZipFile(tmp_path / "new.hwrm", "w") as archive:
        archive.writestr("manifest.json", json.dumps({"format": 3}))
    assert "newer HWR Studio" in Library(tmp_path).entries()[1].score

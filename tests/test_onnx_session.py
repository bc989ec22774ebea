"""No GPU is used here: a stand-in takes the place of its session."""

import numpy as np
import onnxruntime
import pytest

from hwr_studio import onnx_session
from hwr_studio.layout.maps import LAYOUT_FILE

PAGE = np.zeros((2, 32, 32), np.float32)


@pytest.mark.parametrize("works", [True, False])
def test_a_gpu_is_used_when_asked_for_and_given_up_once_if_it_fails(works, monkeypatch, caplog):
    class Gpu:
        def run(self, _, batch):
            if not works:
                raise RuntimeError("out of memory")
            return [["from the GPU"]]

    monkeypatch.setenv("HWR_STUDIO_GPU", "")
    network = onnx_session.Network(LAYOUT_FILE.read_bytes())
    monkeypatch.setattr(onnxruntime, "get_available_providers", lambda: ["CUDAExecutionProvider"])
    monkeypatch.setattr(onnx_session, "_session", lambda *_: Gpu())
    usual = network.outputs(PAGE)[0]
    onnx_session.use_gpu(True)
    for _ in range(2):
        assert np.array_equal(network.outputs(PAGE)[0], "from the GPU" if works else usual)
    assert caplog.text.count("CUDA failed, so the processor reads instead") == (not works)

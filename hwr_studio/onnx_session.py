"""Run an ONNX network with one input and one output."""

import numpy as np
import onnxruntime

from hwr_studio.arrays import Floats

onnxruntime.disable_telemetry_events()


class Network:
    """Safe to call from several threads; each call uses ``threads`` cores."""

    def __init__(self, model: bytes, threads: int = 1) -> None:
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = threads
        options.log_severity_level = 3
        options.enable_mem_pattern = False  # every input has another size
        options.add_session_config_entry("session.intra_op.allow_spinning", "0")
        self._session = onnxruntime.InferenceSession(model, options, ["CPUExecutionProvider"])
        self._input = self._session.get_inputs()[0].name
        self._output = self._session.get_outputs()[0].name

    def __call__(self, image: Floats) -> Floats:
        batch = np.ascontiguousarray(image[None, None], np.float32)
        result: Floats = self._session.run([self._output], {self._input: batch})[0][0]
        return result

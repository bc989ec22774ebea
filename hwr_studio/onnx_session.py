"""Run an ONNX network with one input, on the processor or, if the user asks, on a GPU."""

import logging
import os
import threading

import numpy as np
import onnxruntime

from hwr_studio.arrays import Floats

onnxruntime.disable_telemetry_events()
log = logging.getLogger(__name__)

_PROCESSOR = "CPUExecutionProvider"
_GPUS = {
    "CUDAExecutionProvider": "CUDA",
    "DmlExecutionProvider": "DirectML",
    "CoreMLExecutionProvider": "Core ML",
}
_WANTED = "HWR_STUDIO_GPU"  # in the environment, so that child processes follow


def gpu_name() -> str:
    """What this build of onnxruntime offers besides the processor; empty if nothing."""
    return _GPUS.get(_gpu_provider(), "")


def use_gpu(wanted: bool) -> None:
    os.environ[_WANTED] = "1" if wanted else ""


def gpu_wanted() -> bool:
    return os.environ.get(_WANTED) == "1"


def _gpu_provider() -> str:
    return next((name for name in _GPUS if name in onnxruntime.get_available_providers()), "")


class Network:
    """Safe to call from several threads; each call uses ``threads`` cores.

    Unless it is ``frugal``, it keeps the memory of its largest call for the next.
    """

    def __init__(self, model: bytes, threads: int = 1, frugal: bool = False) -> None:
        self._session = _session(model, threads, _PROCESSOR, frugal)
        self._input = self._session.get_inputs()[0].name
        self._for_gpu: bytes | None = model  # until the GPU has failed
        self._gpu_session: onnxruntime.InferenceSession | None = None
        self._gpu_turn = threading.Lock()  # DirectML takes one call at a time

    def __call__(self, image: Floats) -> Floats:
        """The first output, for an image of one channel."""
        return self.outputs(image[None])[0]

    def outputs(self, channels: Floats) -> list[Floats]:
        batch = {self._input: np.ascontiguousarray(channels[None], np.float32)}
        outputs = (gpu_wanted() and self._on_gpu(batch)) or self._session.run(None, batch)
        return [output[0] for output in outputs]

    def _on_gpu(self, batch: dict[str, Floats]) -> list[Floats] | None:
        with self._gpu_turn:
            if not (self._for_gpu and (provider := _gpu_provider())):
                return None
            try:
                self._gpu_session = self._gpu_session or _session(self._for_gpu, 1, provider)
                return self._gpu_session.run(None, batch)
            except Exception as error:  # onnxruntime's errors have no nearer common base
                log.warning("%s failed, so the processor reads instead: %s", gpu_name(), error)
                self._for_gpu = self._gpu_session = None
                return None


def _session(
    model: bytes, threads: int, provider: str, frugal: bool = False
) -> onnxruntime.InferenceSession:
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = threads
    options.log_severity_level = 3
    options.enable_mem_pattern = False  # every input has another size
    options.enable_cpu_mem_arena = not frugal
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    return onnxruntime.InferenceSession(model, options, [*dict.fromkeys([provider, _PROCESSOR])])

"""Move a network between torch and ONNX.

The ONNX file keeps every weight under its torch name, unfused and at half precision, so the one
file that onnxruntime runs is also the checkpoint that training goes on from.
"""

import io
import warnings

import numpy as np
import onnx
import torch
from onnx import helper, numpy_helper
from torch import nn

from hwr_studio.engines.neural.network import LineReader
from hwr_studio.engines.neural.normalise import INPUT_HEIGHT

_STORED = ".half"


def to_onnx(network: nn.Module, example: torch.Tensor, free_axes: tuple[int, ...]) -> bytes:
    """Export ``network`` for inputs like ``example``, of any size along ``free_axes``."""
    buffer = io.BytesIO()
    with warnings.catch_warnings():
        # The tracing exporter warns that it is old, but only it leaves the weights unfused.
        warnings.simplefilter("ignore")
        torch.onnx.export(
            network.eval(),
            (example,),
            buffer,  # type: ignore[arg-type]
            input_names=["ink"],
            dynamic_axes={"ink": {axis: f"size{axis}" for axis in free_axes}},
            do_constant_folding=False,
            keep_initializers_as_inputs=True,  # or equal weights are merged and lose their names
            opset_version=17,
            dynamo=False,
        )
    model = onnx.load_from_string(buffer.getvalue())
    del model.graph.input[1:]
    for weights in model.graph.initializer:
        name, values = weights.name, numpy_helper.to_array(weights)
        if values.ndim > 1:  # the vectors are few, and variances need their range
            weights.CopyFrom(numpy_helper.from_array(values.astype(np.float16), name + _STORED))
            widen = helper.make_node("Cast", [name + _STORED], [name], to=onnx.TensorProto.FLOAT)
            model.graph.node.insert(0, widen)
    content: bytes = model.SerializeToString()
    return content


def reader_to_onnx(network: nn.Module) -> bytes:
    return to_onnx(network, torch.zeros(1, 1, INPUT_HEIGHT, 64), free_axes=(3,))


def load_weights(network: nn.Module, content: bytes) -> None:
    """Set ``network`` to the weights in a file that ``to_onnx`` made."""
    stored = {
        weights.name.removesuffix(_STORED): torch.tensor(numpy_helper.to_array(weights))
        for weights in onnx.load_from_string(content).graph.initializer
    }
    counters = {k: v for k, v in network.state_dict().items() if not v.is_floating_point()}
    network.load_state_dict(counters | stored)


def reader_from_onnx(content: bytes, classes: int) -> LineReader:
    network = LineReader(classes)
    load_weights(network, content)
    return network

"""Names for the kinds of array that pass between stages. Images are indexed ``[row, column]``."""

from typing import Any, TypeAlias

from numpy.typing import NDArray

# OpenCV's annotations do not carry dtypes, so the dtype is a convention and not a checked type.
Grey: TypeAlias = NDArray[Any]  # uint8, 0 black to 255 white
Picture: TypeAlias = NDArray[Any]  # uint8, grey or with a last axis of red, green and blue
Ink: TypeAlias = NDArray[Any]  # float32, 0 paper to 1 ink
Mask: TypeAlias = NDArray[Any]  # bool
Floats: TypeAlias = NDArray[Any]
Ints: TypeAlias = NDArray[Any]

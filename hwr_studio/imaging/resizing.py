"""Make a picture smaller, quickly."""

import cv2

from hwr_studio.arrays import Floats, Grey


def resized(image: Grey | Floats, size: tuple[int, int], smooth: bool = False) -> Grey | Floats:
    """To a width and height. It is halved as often as it can be, and then interpolated.

    A ``smooth`` last step averages each pixel's true area, which takes several times as long.
    """
    while (steps := _steps(image, size)) != (1, 1):
        width, height = image.shape[1] // steps[0], len(image) // steps[1]
        whole = image[: height * steps[1], : width * steps[0]]
        image = cv2.resize(whole, (width, height), interpolation=cv2.INTER_LINEAR)
    return cv2.resize(image, size, interpolation=cv2.INTER_AREA if smooth else cv2.INTER_LINEAR)


def _steps(image: Grey | Floats, size: tuple[int, int]) -> tuple[int, int]:
    return 1 + (image.shape[1] >= 2 * size[0]), 1 + (len(image) >= 2 * size[1])

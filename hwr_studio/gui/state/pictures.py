"""Scans, thumbnails and word images for the screen, loaded in the background."""

import threading
from collections.abc import Callable, Hashable, Sequence
from typing import Generic, TypeVar

import cv2
from PySide6.QtCore import QObject, QThread, Signal
from PySide6.QtGui import QImage

from hwr_studio.arrays import Picture
from hwr_studio.document.geometry import Angled, Box
from hwr_studio.document.page import Page
from hwr_studio.errors import StudioError
from hwr_studio.gui.widgets.page_picture import PagePicture, to_image
from hwr_studio.imaging.scans import load_page
from hwr_studio.imaging.turning import level_crop

Loaded = TypeVar("Loaded")

_MOST_WAITING = 40  # older requests are for rows that have been scrolled past
_THUMBNAIL, _WORD_IMAGE = (144, 144), (400, 96)  # twice their size on screen
_PREFETCH_BELOW = 25_000_000  # pixels


class _Loader(QThread, Generic[Loaded]):
    """Loads the latest request first, and keeps the most recently used results."""

    loaded = Signal()

    def __init__(self, capacity: int) -> None:
        super().__init__()
        self._capacity = capacity
        self._results: dict[Hashable, Loaded | StudioError] = {}
        self._waiting: dict[Hashable, Callable[[], Loaded]] = {}
        self._loading: Hashable = None
        self._changed = threading.Condition()
        self.start()

    def get(self, key: Hashable, load: Callable[[], Loaded]) -> Loaded | StudioError | None:
        with self._changed:
            if key in self._results:
                self._results[key] = self._results.pop(key)
                return self._results[key]
            if key != self._loading:
                self._waiting.pop(key, None)
                self._waiting[key] = load
                if len(self._waiting) > min(_MOST_WAITING, self._capacity - 1):
                    del self._waiting[next(iter(self._waiting))]
                self._changed.notify()
            return None

    def forget_failures(self) -> None:
        with self._changed:
            self._results = {
                k: v for k, v in self._results.items() if not isinstance(v, StudioError)
            }

    def stop(self) -> None:
        with self._changed:
            self.requestInterruption()
            self._changed.notify()
        self.wait()

    def run(self) -> None:
        while True:
            with self._changed:
                self._changed.wait_for(lambda: self._waiting or self.isInterruptionRequested())
                if self.isInterruptionRequested():
                    return
                self._loading, load = self._waiting.popitem()
            result: Loaded | StudioError
            try:
                result = load()
            except StudioError as error:
                result = error
            except Exception as error:  # the thread must live on to load other pages
                result = StudioError(f"The scan cannot be shown: {error!r}")
            with self._changed:
                self._results[self._loading], self._loading = result, None
                if len(self._results) > self._capacity:
                    del self._results[next(iter(self._results))]
            self.loaded.emit()


class Pictures(QObject):
    """Each method returns None until its picture is ready; a signal then says to ask again."""

    page_loaded = Signal()
    small_loaded = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._pages = _Loader[PagePicture](capacity=3)
        self._small = _Loader[QImage](capacity=600)
        self._last: tuple[Hashable, Picture] | None = None  # touched by the small loader alone
        self._pages.loaded.connect(self.page_loaded)
        self._small.loaded.connect(self.small_loaded)

    def page(self, page: Page, ahead: Sequence[Page] = ()) -> PagePicture | StudioError | None:
        found = self._pages.get(_key(page), lambda: PagePicture(load_page(page)))
        if isinstance(found, PagePicture):
            if page.lines and (found.width, found.height) != (page.width, page.height):
                return self._pages.get(
                    (_key(page), page.width), lambda: PagePicture(load_page(page))
                )
            if found.width * found.height < _PREFETCH_BELOW:
                for other in ahead:
                    self.page(other)
        return found

    def thumbnail(self, page: Page) -> QImage | StudioError | None:
        def load() -> QImage:
            return _fitted(load_page(page, enough=_THUMBNAIL), _THUMBNAIL)

        return self._small.get(_key(page), load)

    def word_image(self, page: Page, area: Box | Angled) -> QImage | StudioError | None:
        def load() -> QImage:
            return _fitted(level_crop(self._picture(page), area, 6), _WORD_IMAGE)

        return self._small.get((_key(page), area), load)

    def try_again(self) -> None:
        """Forget which scans failed, since they may have been put back."""
        self._pages.forget_failures()
        self._small.forget_failures()
        self.page_loaded.emit()
        self.small_loaded.emit()

    def stop(self) -> None:
        self._pages.stop()
        self._small.stop()

    def _picture(self, page: Page) -> Picture:
        if not self._last or self._last[0] != _key(page):
            self._last = _key(page), load_page(page)
        return self._last[1]


def _key(page: Page) -> Hashable:
    return page.source, page.framing


def _fitted(picture: Picture, size: tuple[int, int]) -> QImage:
    zoom = min(size[0] / picture.shape[1], size[1] / picture.shape[0], 1)
    small = max(1, round(picture.shape[1] * zoom)), max(1, round(picture.shape[0] * zoom))
    return to_image(cv2.resize(picture, small, interpolation=cv2.INTER_AREA))

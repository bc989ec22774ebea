"""What a new model must keep of the operator's work: labels on strokes, and an edited model."""

from collections.abc import Sequence

import numpy as np

from hwr_studio.arrays import Floats, Ints, Mask
from hwr_studio.engines.strokes.classes import StrokeClass, sums_by
from hwr_studio.engines.strokes.clustering import closeness
from hwr_studio.engines.strokes.examples import Strokes
from hwr_studio.engines.strokes.model import StrokesModel

_KEPT_EXAMPLES = 3  # so that a class outlives the loss of the words that it was learnt from


class Inheritance:
    """All the classes and groups of an edited model go on, since its letters are written in them.

    Strokes are known again by their images. Those that the operator placed, and that are not in
    the new words, are brought along: ``features``, ``positions`` and ``images`` hold them.
    """

    def __init__(self, earlier: StrokesModel | None, words: Sequence[Strokes]) -> None:
        earlier = earlier if earlier and earlier.edited else None
        self.classes = list(earlier.classes) if earlier else []
        self.letter_edits = dict(earlier.letter_edits) if earlier else {}
        self.features: list[Floats] = []
        self.positions: list[Ints] = []
        self.images: list[Ints] = []
        images = [image.tobytes() for word in words for image in word.images]
        self._former = np.full(len(images), -1)  # each real stroke's class in the earlier model
        self._pinned = self._former.copy()
        self._brought = np.zeros(0, int)
        if earlier:
            self._take_over(earlier, images)
        for stroke, name in enumerate(name for word in words for name in word.given_classes):
            if name and self._pinned[stroke] < 0:
                self._pinned[stroke] = self._number(name)

    def pinned(self, count: int) -> Ints:
        """For real strokes, copies and those brought along: the class each must have, or -1."""
        copies = np.full(count - len(self._pinned) - len(self._brought), -1)
        return np.concatenate([self._pinned, copies, self._brought])

    def means(self, points: Floats, pinned: Ints) -> tuple[Floats, Mask]:
        """Where the known classes lie, and the strokes at which a new class may begin."""
        count, members = len(self.classes), pinned.copy()
        if not count:
            return points[:0], members < 0
        members[: len(self._former)] = np.where(self._pinned >= 0, self._pinned, self._former)
        known = members >= 0
        sizes = np.maximum(np.bincount(members[known], minlength=count), 1)
        means = sums_by(members[known], points[known], count) / sizes[:, None]
        by_hand = np.array([bool(c.by_hand and c.group) for c in self.classes])
        return means, (pinned < 0) & ~by_hand[closeness(points, means).argmax(1)]

    def groups(self, count: int) -> Ints:
        """For ``count`` classes, the known ones first: the group that each must be in, or -1."""
        names = list(dict.fromkeys(known.group for known in self.classes if known.group))
        fixed = [names.index(known.group) if known.group else -1 for known in self.classes]
        return np.array(fixed + [-1] * (count - len(fixed)))

    def _take_over(self, earlier: StrokesModel, images: list[bytes]) -> None:
        samples = earlier.samples
        classes = samples.classes[samples.shown].astype(int)
        old = {image.tobytes(): stroke for stroke, image in enumerate(samples.images)}
        same = np.array([old.get(image, -1) for image in images])
        self._former = np.where(same >= 0, classes[same], -1)
        self._pinned = np.where(samples.pinned[same], self._former, -1)
        wanted = samples.pinned.copy()
        for number in range(len(self.classes)):
            wanted[earlier.members(number)[:_KEPT_EXAMPLES]] = True
        present = set(images)
        brought = [i for i in np.flatnonzero(wanted) if samples.images[i].tobytes() not in present]
        self._brought = classes[brought]
        self.features, self.images = [samples.features[brought]], [samples.images[brought]]
        self.positions = [samples.positions[samples.shown[brought]]]

    def _number(self, name: str) -> int:
        """A label that names no class founds one."""
        for number, known in enumerate(self.classes):
            if name == known.name or name in known.former:
                return number
        self.classes.append(StrokeClass(name, "", by_hand=True))
        return len(self.classes) - 1

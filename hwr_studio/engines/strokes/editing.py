"""The operator's edits of a model: pure functions from a model to the model afterwards."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from hwr_studio.arrays import Ints
from hwr_studio.document.page import clean_text
from hwr_studio.engines.strokes import letters
from hwr_studio.engines.strokes.classes import StrokeClass
from hwr_studio.engines.strokes.clustering import cluster
from hwr_studio.engines.strokes.letters import LetterEdits
from hwr_studio.engines.strokes.model import StrokesModel, letter_of
from hwr_studio.errors import StudioError


def move_strokes(model: StrokesModel, strokes: Sequence[int], to: int) -> StrokesModel:
    """Move shown strokes to a class. One that they leave empty is merged into it."""
    samples, moved = model.samples, list(strokes)
    classes, pinned = samples.classes.copy(), samples.pinned.copy()
    left = set(classes[samples.shown[moved]].tolist())
    classes[samples.shown[moved]], pinned[moved] = to, True
    model = replace(model, samples=replace(samples, classes=classes, pinned=pinned), edited=True)
    emptied = left - set(classes[samples.shown].tolist())
    return merge_classes(model, [to, *emptied]) if emptied else model


def new_class(model: StrokesModel, strokes: Sequence[int]) -> StrokesModel:
    """Make a class of these strokes, in the group of the first."""
    old = model.classes[model.samples.classes[model.samples.shown[strokes[0]]]]
    made = StrokeClass(_free_name(model, old.name), old.group, by_hand=True)
    return move_strokes(replace(model, classes=(*model.classes, made)), strokes, len(model.classes))


def merge_classes(model: StrokesModel, numbers: Sequence[int]) -> StrokesModel:
    """The first takes in the others."""
    first, *others = numbers
    model = move_classes(model, others, model.classes[first].group)
    gone = [model.classes[number] for number in others]
    former = (*model.classes[first].former, *(n for c in gone for n in (c.name, *c.former)))
    known = list(model.classes)
    known[first] = replace(known[first], former=former, by_hand=True)
    kept = [number for number in range(len(known)) if number not in others]
    classes = np.where(np.isin(model.samples.classes, others), first, model.samples.classes)
    return _with(model, [known[number] for number in kept], np.searchsorted(kept, classes), numbers)


def split_class(model: StrokesModel, number: int) -> StrokesModel:
    """Part a class in two, where its strokes differ most."""
    samples, old = model.samples, model.classes[number]
    shown = samples.points[samples.shown[model.members(number)]]
    own, classes = np.flatnonzero(samples.classes == number), samples.classes.copy()
    if len(shown) > 1:
        along = (shown - shown.mean(0)) @ np.linalg.svd(shown - shown.mean(0), False)[2][0]
        ends, pinned = shown[[along.argmin(), along.argmax()]], np.full(len(own), -1)
        anchors = samples.shown[model.members(number)[[along.argmin(), along.argmax()]]]
        pinned[np.searchsorted(own, anchors)] = 0, 1
        classes[own[cluster(samples.points[own], ends, pinned, 6) == 1]] = len(model.classes)
    if len(shown) < 2 or not (classes[samples.shown] == number).any():
        raise StudioError(f"The class “{old.name}” has too few different strokes to split.")
    known = [*model.classes, StrokeClass(_free_name(model, old.name), old.group, by_hand=True)]
    known[number] = replace(old, by_hand=True)
    return _with(model, known, classes, [number])


def rename_class(model: StrokesModel, number: int, name: str) -> StrokesModel:
    old, name = model.classes[number], _checked(name)
    if name != old.name and any(known.name == name for known in model.classes):
        raise StudioError(f"There is a class called “{name}” already; Merge joins two classes.")
    known = list(model.classes)
    known[number] = replace(old, name=name, former=(*old.former, old.name))
    return replace(model, classes=tuple(known), edited=True)


def move_classes(model: StrokesModel, numbers: Collection[int], group: str) -> StrokesModel:
    """The group need not exist yet. One that is left empty hands its place in sequences on."""
    group = _checked(group)
    known = tuple(
        replace(c, group=group) if i in numbers else c for i, c in enumerate(model.classes)
    )
    gone = set(model.classifier.groups) - {known_class.group for known_class in known}

    def renamed(groups: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(group if name in gone else name for name in groups)

    edits = {
        letter: LetterEdits(
            tuple(sequence._replace(groups=renamed(sequence.groups)) for sequence in added),
            tuple(map(renamed, removed)),
        )
        for letter, (added, removed) in model.letter_edits.items()
    }
    return replace(model, classes=known, letter_edits=edits, edited=True)


def merge_groups(model: StrokesModel, groups: Collection[str], name: str) -> StrokesModel:
    return move_classes(model, [i for i, c in enumerate(model.classes) if c.group in groups], name)


def rename_group(model: StrokesModel, group: str, name: str) -> StrokesModel:
    if (name := _checked(name)) != group and name in model.classifier.groups:
        raise StudioError(f"There is a group called “{name}” already; Merge joins two groups.")
    return merge_groups(model, [group], name)


def new_group(model: StrokesModel, numbers: Sequence[int]) -> StrokesModel:
    return move_classes(model, numbers, _free_name(model, model.classes[numbers[0]].group))


def split_group(model: StrokesModel, group: str) -> StrokesModel:
    own = np.array([i for i, known in enumerate(model.classes) if known.group == group])
    if len(own) < 2:
        raise StudioError(f"The group “{group}” has one class only; split that class first.")
    means = model.classifier.means[own] - model.classifier.means[own].mean(0)
    order = (means @ np.linalg.svd(means, False)[2][0]).argsort()
    return new_group(model, own[order[len(own) // 2 :]].tolist())


def change_sequences(
    model: StrokesModel,
    letter: str,
    remove: Collection[letters.Sequence] = (),
    add: Collection[letters.Sequence] = (),
) -> StrokesModel:
    """The letter need not have been seen in training."""
    letter = letter_of(_checked(letter))
    added, removed = model.letter_edits.get(letter, LetterEdits())
    gone = dict.fromkeys([*removed, *(sequence.groups for sequence in remove)])
    replaced = {sequence.groups for sequence in (*remove, *add)}
    added = (*(s._replace(seen=0) for s in add), *(s for s in added if s.groups not in replaced))
    edits = {**model.letter_edits, letter: LetterEdits(added, tuple(gone))}
    return replace(model, letter_edits=edits, edited=True)


def _with(
    model: StrokesModel, known: list[StrokeClass], classes: Ints, decided: Sequence[int]
) -> StrokesModel:
    """The shown strokes that were in the ``decided`` classes are pinned where they now are."""
    samples = model.samples
    pinned = samples.pinned | np.isin(samples.classes[samples.shown], decided)
    samples = replace(samples, classes=classes.astype(np.int16), pinned=pinned)
    return replace(model, classes=tuple(known), samples=samples, edited=True)


def _checked(name: str) -> str:
    if not (name := clean_text(name)):
        raise StudioError("A name cannot be empty.")
    return name


def _free_name(model: StrokesModel, like: str) -> str:
    taken = {name for c in model.classes for name in (c.name, c.group, *c.former)}
    stem = like.rstrip("0123456789 ") or "class"
    return next(name for n in range(1, len(taken) + 2) if (name := f"{stem} {n}") not in taken)

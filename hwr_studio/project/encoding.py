"""Lines as the project file stores them."""

import json
from collections.abc import Iterable
from typing import Any

from hwr_studio.document.geometry import Box, Point
from hwr_studio.document.page import (
    UNTUNED,
    Letters,
    Line,
    Reading,
    StrokeCut,
    StrokeLabel,
    Tuning,
    Word,
)
from hwr_studio.document.search import folded

_FLAGS = ("confirmed", "drawn", "flagged")


def encode_line(line: Line) -> str:
    words = [
        {"box": w.box, "readings": w.readings, "cuts": w.cuts, "slant": w.slant, "typed": w.typed}
        | {flag: True for flag in _FLAGS if getattr(w, flag)}
        | ({"tuning": w.tuning} if w.tuning != UNTUNED else {})
        | ({"letters": w.letters} if w.letters else {})
        | {name: text for name in ("grammar", "figures") if (text := getattr(w, name))}
        for w in line.words
    ]
    content = {"words": words, "base_line": line.base_line, "drawn": line.drawn}
    content |= {"outline": line.outline} if line.outline else {}
    return json.dumps(content, ensure_ascii=False, separators=(",", ":"))


def decode_line(text: str) -> Line:
    content = json.loads(text)
    words = tuple(
        Word(
            Box(*w["box"]),
            tuple(Reading(*reading) for reading in w["readings"]),
            tuple(w["cuts"]),
            w["slant"],
            w["typed"],
            "confirmed" in w,
            "drawn" in w,
            "flagged" in w,
            _tuning(*w["tuning"]) if "tuning" in w else UNTUNED,
            Letters(tuple(w["letters"][0]), w["letters"][1]) if "letters" in w else None,
            w.get("grammar", ""),
            w.get("figures", ""),
        )
        for w in content["words"]
    )
    outline = decode_points(content.get("outline", ()))
    return Line(words, decode_points(content["base_line"]), content["drawn"], outline)


def decode_points(points: Iterable[list[int]]) -> tuple[Point, ...]:
    return tuple((x, y) for x, y in points)


def _tuning(
    lines: list[float] | None,
    slant: float | None,
    threshold: float | None,
    cuts: list[list[float]] | None = None,
    labels: Iterable[list[Any]] = (),
) -> Tuning:
    return Tuning(
        (lines[0], lines[1]) if lines else None,
        slant,
        threshold,
        None if cuts is None else tuple(StrokeCut(*cut) for cut in cuts),
        tuple(StrokeLabel(*label) for label in labels),
    )


def searchable(line: Line) -> tuple[str, str, float | None]:
    """Its text and its other readings, both folded; and how sure its least sure word is."""
    others = (text for word in line.words for text in word.rivals)
    sureness = min((word.sureness for word in line.words if not word.confirmed), default=None)
    return folded(line.text), folded("\n".join(others)), sureness

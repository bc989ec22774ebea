""" "Why this word": the candidates, and how the strokes make each of them."""

import html

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QSplitter, QTextBrowser

from hwr_studio.engines.strokes.explanation import Explanation, LetterUse
from hwr_studio.gui.widgets.tables import Table


def _row(use: LetterUse) -> tuple[str, ...]:
    if not use.strokes:
        return use.letter, "–", "missing", ""
    first, last = use.strokes[0] + 1, use.strokes[-1] + 1
    groups = ", ".join(f"{g} (#{rank})" for g, rank in zip(use.groups, use.ranks, strict=True))
    strokes = f"{first}–{last}" if last > first else str(first)
    return use.letter, strokes, groups or "any: it has no description", f"{use.cost:.1f}"


def _account(why: Explanation) -> str:
    rows = [(use.strokes.start, _row(use)) for use in why.letters]
    rows += [(stroke + 0.5, ("", str(stroke + 1), "binding", "")) for stroke in why.bindings]  # type: ignore[misc]
    cells = "".join(
        "<tr>" + "".join(f"<td>{html.escape(cell)}&nbsp;&nbsp;</td>" for cell in row) + "</tr>"
        for _, row in sorted(rows, key=lambda item: item[0])
    )
    heads = "".join(
        f"<th align=left>{h}&nbsp;</th>" for h in ("", "Strokes", "Groups (rank)", "Cost")
    )
    return (
        f"<p>(letters {why.stroke_cost:.1f} + bindings {why.binding_cost + 0:.1f} + missing "
        f"{why.missing_cost:.1f}) / {why.divisor} strokes = <b>{why.index:.2f}</b></p>"
        f"<table><tr>{heads}</tr>{cells}</table>"
    )


class Why(QSplitter):
    chosen = Signal(object)  # an Explanation, or None

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal, childrenCollapsible=False)
        self._candidates: tuple[Explanation, ...] = ()
        self.table = Table("Candidates", ["Candidate", "Index"])
        self.table.setTextElideMode(Qt.TextElideMode.ElideLeft)  # amounts differ most at the end
        self.table.setToolTip("The lowest index wins")
        self.account = QTextBrowser()
        self.account.setAccessibleName("How the candidate is made")
        self.addWidget(self.table)
        self.addWidget(self.account)
        self.setSizes([170, 300])
        self.table.itemSelectionChanged.connect(self._show_chosen)

    def display(self, candidates: tuple[Explanation, ...], wanted: str = "") -> None:
        """Stays with the ``wanted`` candidate, so that its terms can be watched through an edit."""
        self._candidates, texts = candidates, [why.text for why in candidates]
        with QSignalBlocker(self.table):
            self.table.fill([(why.text, f"{why.index:.2f}") for why in candidates])
            self.table.choose(texts.index(wanted) if wanted in texts else 0)
        self._show_chosen()

    @property
    def current(self) -> Explanation | None:
        return next((self._candidates[row] for row in self.table.chosen()), None)

    def _show_chosen(self) -> None:
        why = self.current
        self.account.setHtml(_account(why) if why else "These strokes can make none of the words.")
        self.chosen.emit(why)

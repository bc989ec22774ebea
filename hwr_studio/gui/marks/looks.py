"""How marked letters look in the page's text, and what is said of a word's marks."""

from collections.abc import Iterator
from itertools import pairwise

from PySide6.QtGui import QColor, QTextCharFormat

from hwr_studio.document.marking import NAMES, Tag
from hwr_studio.document.page import Word
from hwr_studio.gui.widgets.labels import tooltip

_Style = QTextCharFormat.UnderlineStyle
_UNDERLINES = {
    Tag.ABBREVIATION: _Style.DashUnderline,
    Tag.UNCLEAR: _Style.WaveUnderline,
    Tag.UNDERLINED: _Style.SingleUnderline,
}
#: Faint enough to lie on a light ground or a dark one.
_NAME_TINT, _INSERTED_TINT = QColor(150, 90, 220, 70), QColor(30, 170, 170, 70)


def described(word: Word) -> str:
    return "  ·  ".join(m.kind.capitalize() + f": {m.value}" * bool(m.value) for m in word.marks)


def stretches(word: Word, plain: QTextCharFormat) -> Iterator[tuple[str, QTextCharFormat]]:
    """The word's text, in parts that each have one look."""
    text = word.text
    edges = {
        0,
        len(text),
        *(min(e, len(text)) for m in word.marks for e in (m.start, m.end_in(text))),
    }
    for start, end in pairwise(sorted(edges)):
        kinds = {m.kind for m in word.marks if m.start <= start < m.end_in(text)}
        look = QTextCharFormat(plain)
        look.setToolTip(tooltip(described(word)))
        look.setFontStrikeOut(Tag.STRUCK in kinds)
        look.setFontOverline(Tag.NOTE in kinds)
        if Tag.SUPERSCRIPT in kinds:
            look.setVerticalAlignment(QTextCharFormat.VerticalAlignment.AlignSuperScript)
        for kind in (kind for kind in _UNDERLINES if kind in kinds):
            look.setUnderlineStyle(_UNDERLINES[kind])
        if not word.doubtful and kinds & {*NAMES, Tag.INSERTED}:
            look.setBackground(_NAME_TINT if kinds & set(NAMES) else _INSERTED_TINT)
        yield text[start:end], look

"""DOCX: a paragraph for each line of writing, and a new page for each page."""

import io
from collections.abc import Iterable
from datetime import UTC, datetime

import docx

from hwr_studio.document.page import Page
from hwr_studio.formats.xml_files import harmless


def write_docx(pages: Iterable[Page]) -> bytes:
    document, buffer = docx.Document(), io.BytesIO()
    facts = document.core_properties
    facts.author = facts.comments = ""
    facts.created = facts.modified = datetime.now(UTC)
    for number, page in enumerate(pages):
        for row, text in enumerate(page.text.rstrip("\n").split("\n")):
            style = document.add_paragraph(harmless(text)).paragraph_format
            style.space_after, style.page_break_before = 0, (number > 0 and row == 0) or None
    document.save(buffer)
    return buffer.getvalue()

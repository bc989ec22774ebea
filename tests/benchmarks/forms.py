"""Synthetic forms in fonts that no model was trained on, photographed and read by a template.

python -m tests.benchmarks.forms FONT_FOLDER WORK_FOLDER [COUNT [SEED]]

Each of four designs gets a template as a person would make it: from one filled and photographed
page with its fields drawn, and four more pages of the pile. Those five are not counted.
"""

import sys
import time
from collections import Counter
from dataclasses import replace
from pathlib import Path

import cv2
import numpy as np
from rapidfuzz.distance import Levenshtein

from hwr_studio import api
from hwr_studio.document.entries import Entry
from hwr_studio.document.framing import on_scan
from hwr_studio.document.page import Home, Page, Source
from hwr_studio.document.tables import Holds
from hwr_studio.formats.records import records_of
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.reading.templating import draft_of
from hwr_studio.pretrain import form_designs, sample_forms
from hwr_studio.pretrain.font_lines import face_of
from hwr_studio.pretrain.forms import filled_in, on_paper, photographed
from hwr_studio.pretrain.sample_pages import X_HEIGHT
from hwr_studio.templates.file import write_template
from hwr_studio.templates.fitting import fittings
from hwr_studio.templates.making import printed_on, template_of

EMPTY = 0.1  # of the fields


def photo(blank, face, path, rng, turns=0):
    """The page; and for each field its text, and where the middles of its words are."""
    texts = form_designs.form_texts(blank, rng, EMPTY)
    filled = filled_in(blank, texts, face, rng)
    sheet = on_paper(blank.ink, filled.ink, rng.uniform(0.5, 0.9))
    picture, to_photo = photographed(sheet, rng, turns)
    cv2.imwrite(str(path), picture, [cv2.IMWRITE_JPEG_QUALITY, 95])
    middles = [
        (line.home, to_photo(np.array([word.box.centre]))[0])
        for line in filled.lines
        for word in line.words
    ]
    return Page(Source(path)), texts, middles


def make_template(blank, pile, path):
    """The fields are put where the true blank lies, in place of a person's drawing them."""
    grey = cv2.imread(str(pile[0].source.path), cv2.IMREAD_GRAYSCALE)
    drawn = replace(fittings(grey, pile[0], sample_forms.template_of("", blank))[0], fit=None)
    draft = finish(draft_of(drawn, pile[1:]))
    printed = printed_on(draft.sample, draft.witnesses)
    write_template(path, template_of(path.stem, draft.sample, printed, frozenset()))


def landed(page, home, entry, middles):
    """Whether a column's words lie over all of its field's writing, and over no other's."""
    boxes = [line.box for line in page.lines if line.home == home]
    if not (entry.text and any(owner == home for owner, _ in middles)):
        return not entry.text and all(owner != home for owner, _ in middles)
    return all(any(box.contains(*at) for box in boxes) == (owner == home) for owner, at in middles)


def measure(fonts, work, count=200, seed=0):
    rng, tally = np.random.default_rng(seed), Counter()
    faces = [face_of(path.name, path.read_bytes(), X_HEIGHT) for path in sorted(fonts.iterdir())]
    work.mkdir(parents=True, exist_ok=True)
    for style in form_designs.STYLES:
        blank, template = form_designs.form(style, rng), work / f"{style}.hwrt"
        pile = [photo(blank, faces[n], work / f"{style}-0{n}.jpg", rng)[0] for n in range(5)]
        make_template(blank, pile, template)
        for n in range(count // len(form_designs.STYLES)):
            face, turns = faces[n % len(faces)], n % 4 * (n % 5 == 0)
            page, texts, middles = photo(blank, face, work / f"{style}-{n}.jpg", rng, turns)
            start = time.process_time()
            page = api.recognise(page, template=template)
            tally.update(forms=1, misfits=bool(page.misfit), seconds=time.process_time() - start)
            entries = [] if page.misfit else records_of(page)[0].rows[0].entries
            seen = on_scan(page)
            for j, region in enumerate(blank.regions):
                entry, truth = entries[j] if entries else Entry("", True), texts[Home(region.id)]
                if region.field.holds is Holds.TICK:
                    tally.update(ticks=1, ticks_right=(right := entry.text == truth))
                else:
                    right = bool(entries) and landed(seen, Home(region.id), entry, middles)
                    tally.update(fields=1, landed=right, exact=entry.text == truth)
                    tally.update(edits=Levenshtein.distance(entry.text, truth), letters=len(truth))
                    tally.update(unseen=entry.text != truth and not entry.doubtful)
                if not right:
                    print(page.source.title, face.name, repr(truth), repr(entry.text), page.misfit)
    print(f"{tally['forms']} forms, {tally['misfits']} flagged as not fitting")
    for name, part, whole in (
        ("fields in the right column", "landed", "fields"),
        ("fields exactly right", "exact", "fields"),
        ("fields wrong and not doubted", "unseen", "fields"),
        ("CER", "edits", "letters"),
        ("tick boxes right", "ticks_right", "ticks"),
    ):
        print(f"{name}: {100 * tally[part] / tally[whole]:.1f}% ({tally[part]} of {tally[whole]})")
    print(f"{tally['seconds'] / tally['forms']:.1f} s of processor a form")


if __name__ == "__main__":
    measure(Path(sys.argv[1]), Path(sys.argv[2]), *map(int, sys.argv[3:]))

"""What a simulated operator, who knows a page's truth, wants in each box that was read."""

import itertools
from collections import defaultdict

import cv2
import numpy as np
from rapidfuzz import fuzz
from rapidfuzz.distance import Levenshtein

from hwr_studio.jobs.measuring.measures import scored_text

JOINED = None  # in place of a text: the box belongs with the one before it
_STEPS = ((1, 1), (1, 0), (2, 1), (3, 1), *((1, n) for n in range(2, 12)))  # boxes, words


def wanted_words(page, truth):
    """The true text of each box, which may be none or several words; and the lines not found."""
    lines = [line for line in truth.lines if line.text]
    outlines = [np.float32(line.outline or line.box.corner_pixels) for line in lines]
    members, wanted = defaultdict(list), {}
    for read in page.lines:
        # True outlines overlap, so the likeness of the texts settles which line a word is in.
        likeness = [fuzz.ratio(read.text, line.text) / 100 for line in lines]
        for word in read.words:
            depths = [cv2.pointPolygonTest(each, word.box.centre, True) for each in outlines]
            depths = np.array(depths) / word.box.height
            if depths.max() > -1:
                fits = np.where(depths > -1, np.minimum(depths, 0.5) + 2 * np.array(likeness), -9)
                members[int(fits.argmax())].append(word)
            wanted[word.box] = ""
    following = {a.box: b.box for line in page.lines for a, b in itertools.pairwise(line.words)}
    for index, words in members.items():
        words.sort(key=lambda word: word.box.centre[0])
        wanted |= _dealt(words, lines[index].text.split(), following)
    return wanted, [line.text for index, line in enumerate(lines) if index not in members]


def _dealt(words, tokens, following):
    """Share a line's true words among its boxes, at the least cost in characters."""
    best = {(0, 0): (0, ())}
    for i, j in itertools.product(range(1, len(words) + 1), range(len(tokens) + 1)):
        options = []
        for boxes, count in (*_STEPS, (1, j)):
            before, run = best.get((i - boxes, j - count)), words[i - boxes : i]
            if before and all(following.get(a.box) == b.box for a, b in itertools.pairwise(run)):
                read = [word.text for word in run]
                cost, texts = _shared(read, " ".join(tokens[j - count : j]))
                options.append((before[0] + cost + 0.1 * (boxes - 1), (*before[1], *texts)))
        best[i, j] = min(options, key=lambda option: option[0])
    return dict(zip((word.box for word in words), best[len(words), len(tokens)][1], strict=True))


def _shared(read, text):
    """Texts that differ from the truth only as the CER lets them are left as they are."""
    if scored_text(" ".join(read)) == scored_text(text):
        return 0, read
    return Levenshtein.distance(" ".join(read), text) + 0.5, [text] + [JOINED] * (len(read) - 1)

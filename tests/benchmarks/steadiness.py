"""How much of a reading changes when its scan is saved again as a JPEG of quality 95.

python -m tests.benchmarks.steadiness FOLDER_OF_PAGES [EVERY]
"""

import sys
from pathlib import Path

import cv2
from rapidfuzz.distance import Levenshtein

from hwr_studio.document.page import Page
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.reading.reader import Reader
from tests.benchmarks.frames import truths

if __name__ == "__main__":
    recogniser, edits, length = Reader().load(), 0, 0
    for truth in truths(Path(sys.argv[1]))[:: int(next(iter(sys.argv[2:]), 1))]:
        grey = truth.load_grey()
        saved = cv2.imdecode(cv2.imencode(".jpg", grey, [cv2.IMWRITE_JPEG_QUALITY, 95])[1], 0)
        jobs = (recogniser.read_picture(each, Page(truth.page.source)) for each in (grey, saved))
        first, second = (finish(job).text for job in jobs)
        edits, length = edits + Levenshtein.distance(first, second), length + len(first)
    print(f"{edits} of {length} characters: {edits / length:.2%}")

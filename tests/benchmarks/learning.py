"""What a little training does to the other pages of a hand, read in their true lines.

python -m tests.benchmarks.learning DATA_FOLDER [little] [page] [italian] [lessons]

Minutes are those of one core, however busy the machine is.
"""

import random
import sys
import time
from dataclasses import replace
from pathlib import Path

from hwr_studio.document.edits import change_words
from hwr_studio.engines import training
from hwr_studio.engines.interface import ReadingOptions
from hwr_studio.engines.loading import Model
from hwr_studio.engines.neural import fine_tuning
from hwr_studio.jobs.measuring.evaluate import evaluate
from hwr_studio.jobs.measuring.measures import Tally
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.reading.reader import Reader
from hwr_studio.jobs.reading.recognise import Recogniser
from hwr_studio.jobs.training import run
from hwr_studio.jobs.training.plan import Plan
from hwr_studio.project.lessons import by_worth
from tests.benchmarks.frames import truths

LESSONS = 12  # lines


def errors(pages, recogniser):
    tally = Tally()
    for page in pages:
        tally.include(finish(evaluate(page, recogniser, "line")))
    return "{cer:4.1f} /{wer:5.1f}".format(**tally.percentages())


def compare(test, *runs, **plan):
    print(f"{'nothing':28}", errors(test, Reader().load()), flush=True)
    for name, known, minutes in runs:
        outcome = finish(run.Trainer(Plan(minutes=minutes, **plan), print).run(known))
        after = errors(test, Recogniser(Model.of(outcome.file), ReadingOptions()))
        print(f"{name:28}", after, outcome.no_worse, outcome.summary, flush=True)


def mistyped(truth, rng):
    def slip(word):
        at = rng.randrange(len(word.text))
        return replace(word, typed=word.text[:at] + rng.choice("aeinost") + word.text[at + 1 :])

    places = [place for place, word in truth.page.words() if word.text and rng.random() < 0.25]
    return replace(truth, page=change_words(truth.page, places, slip))


def little(data, book, test):
    words, five = truths(data / "words/one-writer/train.tsv"), book[0].only([2, 3, 4, 5, 6])
    compare(
        test,
        ("five words", words[:5], 0.5),
        ("93 words", words, 0.5),
        ("five lines", [five], 0.5),
        ("five lines, mistyped", [mistyped(five, random.Random(0))], 0.5),
    )


def page(data, book, test):
    compare(test, ("one page", book[:1], 2))


def italian(data, *_):
    letters = truths(data / "pages/italian")
    compare(letters[2:], ("two Italian pages", letters[:2], 3))


def lessons(data, book, test):
    """The lines that teach most, and as many words in the order of the first page."""
    read = [finish(Reader().load().read_lines(t.load_grey(), t.page)).lines for t in book[:4]]
    places = [(i, j) for i, lines in enumerate(read) for j in range(len(lines))]
    best = [places[n] for n in by_worth([read[i][j] for i, j in places], "", LESSONS)]
    chosen = [book[i].only([j for k, j in best if k == i]) for i in {i for i, _ in best}]
    words, count = sum(len(truth.page.text.split()) for truth in chosen), 1
    while len(book[0].only(range(count)).page.text.split()) < words:
        count += 1
    runs = ("page order", [book[0].only(range(count))], 0.75), ("lessons", chosen, 0.75)
    compare(test, *runs, hold_out=False)


if __name__ == "__main__":
    training.monotonic = run.monotonic = time.process_time
    fine_tuning.cores = lambda: 1
    folder, parts = Path(sys.argv[1]), {f.__name__: f for f in (little, page, italian, lessons)}
    pages = truths(folder / "pages/washington-train"), truths(folder / "pages/washington")
    for part in sys.argv[2:] or parts:
        parts[part](folder, *pages)

"""Accuracy and speed of the strokes engine on month names by many writers.

python -m tests.benchmarks.strokes DATA_FOLDER
"""

import sys
from pathlib import Path

from hwr_studio.engines.interface import ReadingOptions
from hwr_studio.engines.loading import Model
from hwr_studio.jobs.measuring.rank_tables import RankTables
from hwr_studio.language.lexicon import Lexicon, read_lexicon
from tests.benchmarks.frames import measured, trained, truths

if __name__ == "__main__":
    folder = Path(sys.argv[1], "words", "months")
    test, fifty = truths(folder / "test.tsv"), read_lexicon(folder / "lexicon.txt")
    for preset in ("default", "paper"):
        for name in ("reference", "train"):
            model, seconds = trained(truths(folder / f"{name}.tsv"), preset, engine="strokes")
            tables = RankTables(Model.of(model).engine, ReadingOptions(lexicon=fifty))
            for truth in test:
                tables.add(truth)
            first, *others = tables.percentages()["words"].values()
            twelve, _ = measured(model, test, Lexicon(model.details["words"]))
            print(
                f"{preset}, {name}.tsv, trained in {seconds:.0f} s: first {first}, "
                f"first ten {first + sum(others[:9]):.1f}, of twelve {twelve['accuracy']}; "
                f"{measured(model, test[:200], fifty)[1]:.0f} words/s",
                flush=True,
            )

import itertools
import math
from dataclasses import replace

import numpy as np
import pytest

from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Line, Word
from hwr_studio.engines import parting
from hwr_studio.engines.interface import Weighed
from hwr_studio.engines.loading import PAIRS_PART, load_model
from hwr_studio.engines.model_file import read_model, write_model
from hwr_studio.engines.parting import best_chain, likely_runs
from hwr_studio.errors import FileError
from hwr_studio.imaging.scans import load_grey
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.reading.reader import Reader
from hwr_studio.language.pairs import Pairs
from hwr_studio.language.words import WordTable
from hwr_studio.layout.line_image import cut_out
from hwr_studio.preprocess.word_gaps import find_pieces
from tests.pages import FRAMES_MODEL, sheet, truth_of

NO_PAIRS = Pairs(["a"] * 50, "none")


def weighed(unlisted=-30.0, **scores):
    return Weighed(list(scores), np.array(list(scores.values()), float), unlisted, 1.0, None)


def texts(chain):
    return [readings[0].text for _, readings in chain]


def test_the_ink_can_overrule_the_gaps_both_ways():
    odds = np.array([2.0, -2.0])
    runs = dict.fromkeys(likely_runs(odds, 6), weighed(x=-12))
    chain = best_chain(runs | {(0, 2): weighed(into=-1), (2, 3): weighed(it=-1)}, odds, NO_PAIRS)
    assert [run for run, _ in chain] == [(0, 2), (2, 3)]


def test_the_pairs_of_the_training_text_settle_what_the_ink_leaves_open():
    runs = {(0, 1): weighed(Fort=-1), (1, 2): weighed(Chamberlain=-1, Cumberland=-2)}
    own = Pairs(["a"] * 50, "none", WordTable.counted("at Fort Cumberland, Mr Chamberlain " * 5, 1))
    assert texts(best_chain(runs, np.array([9.0]), NO_PAIRS))[1] == "Chamberlain"
    assert texts(best_chain(runs, np.array([9.0]), own))[1] == "Cumberland"


def test_an_unlisted_word_stays_whole_and_doubtful_and_is_not_made_of_short_ones():
    runs = {(0, 1): weighed(a=-9), (1, 2): weighed(to=-9), (0, 2): weighed(-6, atom=-19)}
    ((run, readings),) = best_chain(runs, np.array([0.0]), NO_PAIRS)
    assert (run, readings[0].text) == ((0, 2), "atom")
    assert readings[0].confidence < 0.01


def test_a_confidence_is_the_share_of_all_chains_that_hold_the_word():
    rng, odds = np.random.default_rng(0), np.array([0.5, -1.0])
    runs = {r: weighed(-6, of=-rng.random(), the=-1 - rng.random()) for r in likely_runs(odds, 9)}
    pairs, chains = Pairs(["of", "the"], "en"), {}
    for cuts in ((0, 3), (0, 1, 3), (0, 2, 3), (0, 1, 2, 3)):
        for words in itertools.product(("of", "the", ""), repeat=len(cuts) - 1):
            chain = tuple(zip(itertools.pairwise(cuts), words, strict=True))
            score = sum(parting._BY_GAPS * odds[cut - 1] + parting._EACH_WORD for cut in cuts[1:-1])
            for before, (run, word) in zip(("", *words), chain, strict=False):
                score += [*runs[run].scores, -6][("of", "the", "").index(word)]
                score += parting._follows(before, word, pairs)
            chains[chain] = math.exp(score)
    found = best_chain(runs, odds, pairs)
    assert [run for run, _ in found] == [run for run, _ in max(chains, key=chains.get)]
    for run, (best, _) in found:
        holding = sum(share for chain, share in chains.items() if (run, best.text) in chain)
        assert best.confidence == pytest.approx(holding / sum(chains.values()), abs=1e-3)


@pytest.mark.parametrize("engine", ["frames", "strokes"])
def test_words_that_stand_closer_than_their_own_letters_are_parted(engine):
    truth = truth_of(sheet(7))
    scan, grey, x = load_grey(truth.source), np.full((220, 1300), 250, np.uint8), 20
    for word, gap in zip(truth.lines[0].words, (6, 60, 0), strict=True):
        left, top, right, bottom = word.box
        grey[top - 250 : bottom - 250, x : x + right - left] = scan[top:bottom, left:right]
        x += right - left + gap
    whole = Box(0, 0, 1300, 220)
    assert (find_pieces(cut_out(grey, [whole])).odds > 0).sum() != 2
    reader = Reader(FRAMES_MODEL.with_name(f"{engine}-format-1.hwrm"), "en", None).load()
    (line,) = finish(reader.read_boxes(grey, [Line((Word(whole),))], "line"))
    assert line.text == truth.lines[0].text


@pytest.mark.parametrize(
    "pairs", [b"", WordTable(np.ones(2), np.zeros(1), np.zeros(2)).to_bytes()], ids=["no", "uneven"]
)
def test_a_model_with_damaged_pairs_is_refused(tmp_path, pairs):
    model = read_model(FRAMES_MODEL)
    write_model(tmp_path / "bad.hwrm", replace(model, parts=model.parts | {PAIRS_PART: pairs}))
    with pytest.raises(FileError, match=r"bad\.hwrm: the model is damaged: its word pairs"):
        load_model(tmp_path / "bad.hwrm")

"""The C library gives the answers of the Python that it stands in for."""

import shutil

import numpy as np
import pytest

from hwr_studio.compiled import build, library
from hwr_studio.engines.neural import ctc
from hwr_studio.engines.neural.alphabet import WESTERN, Alphabet
from hwr_studio.engines.neural.beam import Scorer, beam_search
from hwr_studio.language.mixture import CompiledModel, LanguageModel

ALPHABET = Alphabet(WESTERN + "\U0001d11e")
TEXTS = ("the little mill at Quillby, 1821", " a  café \U0001d11e", "", "Zzyx had 7/9.-3:x,5 here")
built = pytest.mark.skipif(not library.library(), reason="the C library has not been built")


def noisy_frames(text, rng):
    path = [k for k in ALPHABET.encode(text) for k in [k] * rng.integers(1, 3) + [0]]
    scores = rng.normal(0, 2.2, (len(path), ALPHABET.size))
    scores[np.arange(len(path)), np.array(path, int)] += 8
    return (scores - np.logaddexp.reduce(scores, 1, keepdims=True)).astype(np.float32)


@built
@pytest.mark.parametrize("familiar", [None, "", " at Quillby mill, Zzyx was " * 20])
def test_the_searches_agree(familiar, monkeypatch):
    rng = np.random.default_rng(0)
    lines = [noisy_frames(text, rng) for text in TEXTS]

    def answers(kind):
        scorer = Scorer(None if familiar is None else kind("en", familiar))
        state = scorer.score(LanguageModel.start, "down by ")[1]
        found = [beam_search(f, ALPHABET, scorer, state, 6, m) for f in lines for m in (3, 100)]
        return found, [scorer.score(state, text)[0] for text in TEXTS]

    found, scores = answers(CompiledModel)
    monkeypatch.setattr(library, "library", lambda: None)
    assert answers(LanguageModel) == (found, pytest.approx(scores))
    assert len(found[1]) == 6


@built
def test_the_alignments_agree(monkeypatch):
    rng = np.random.default_rng(1)
    lines, labels = [noisy_frames(t, rng) for t in TEXTS], list(map(ALPHABET.encode, TEXTS))

    def answers():
        spans = (ctc.best_alignment(frames, label) for frames in lines for label in labels)
        scores = np.maximum([ctc.likelihoods(frames, labels) for frames in lines], -1e6)
        return [None if each is None else each.tolist() for each in spans], scores

    spans, scores = answers()
    monkeypatch.setattr(ctc, "library", lambda: None)
    assert answers() == (spans, pytest.approx(scores))
    assert None in spans and spans[0]


def test_a_build_replaces_an_old_library_and_fails_quietly_with_no_compiler(tmp_path, monkeypatch):
    monkeypatch.setattr(build, "SOURCE", tmp_path / "search.c")
    build.SOURCE.write_text("int answer(void) { return 1; }\n")
    monkeypatch.setenv("CC", "no-such-compiler")
    assert build.build() is None
    if not shutil.which("cc"):
        pytest.skip("there is no C compiler")
    monkeypatch.delenv("CC")
    first = build.build()
    build.SOURCE.write_text("int answer(void) { return 2; }\n")
    assert build.build() != first
    assert set(tmp_path.iterdir()) == {build.SOURCE, build.library_file()}

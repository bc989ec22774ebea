import itertools
import math

import cv2
import numpy as np
import pytest

from hwr_studio.engines.strokes.classes import Classifier, Samples, StrokeClass
from hwr_studio.engines.strokes.cutting import POSITIONS, cut_word
from hwr_studio.engines.strokes.features import describe, slope_counts
from hwr_studio.engines.strokes.search import IndexFit, Lattice, Span, SumFit
from hwr_studio.engines.strokes.settings import Settings
from hwr_studio.language.automaton import trie
from hwr_studio.language.prefix_search import search


def drawn(*paths):
    """An upright word: its half line is row 50, and its base line row 70."""
    ink = np.zeros((115, 120), np.uint8)
    for path in paths:
        cv2.polylines(ink, [np.array(path)], False, 1, 2)
    return ink > 0


ZIGZAG = [(10, 50), (20, 69), (30, 50), (40, 69), (70, 50)]


def test_a_cut_halves_the_angle_at_each_minimum_of_the_upper_contour():
    cutting = cut_word(drawn(ZIGZAG), dots_apart=True)
    assert len(cutting) == 3
    assert cutting.minima[:, 0] == pytest.approx([20, 40], abs=2)
    # The second valley's arms lean 28° to the left and 58° to the right.
    assert np.degrees(np.arctan(cutting.cuts[:, 2])) == pytest.approx([0, 15], abs=5)
    assert (cutting.labels > 0).sum() == drawn(ZIGZAG).sum()


def test_each_of_the_five_positions_is_told_and_specks_go():
    bars = [(78, 95), (52, 95), (52, 68), (25, 68), (30, 38)]
    ink = drawn(*([(10 + 20 * i, top), (10 + 20 * i, end)] for i, (top, end) in enumerate(bars)))
    ink[60, 115] = True
    assert [POSITIONS[p] for p in cut_word(ink, dots_apart=True).positions] == list(POSITIONS)
    assert len(cut_word(ink, dots_apart=False)) == 3


def test_a_cut_by_hand_replaces_the_others_and_goes_right_through_a_loop():
    ring = [(20, 50), (60, 50), (60, 69), (20, 69), (20, 50)]
    assert len(cut_word(drawn(ring), True)) == 1
    assert len(cut_word(drawn(ring), True, np.array([[40.0, 50, 0]]))) == 2
    assert len(cut_word(drawn(ZIGZAG), True, np.zeros((0, 3)))) == 1
    assert len(cut_word(drawn(ZIGZAG), True, np.array([[500.0, -40, 0]]))) == 1


def test_a_full_square_has_its_contour_in_the_outer_zones_and_four_slopes():
    (slopes,), (loop,) = slope_counts(np.ones((1, 45, 45), bool))
    slopes = slopes.reshape(9, 8)
    assert (slopes.sum(), slopes[4].sum(), slopes[:, 1::2].sum(), loop) == (176, 0, 0, False)
    assert [slopes[1, 4], slopes[3, 6], slopes[7, 0], slopes[5, 2]] == [15] * 4


def test_no_ink_gives_no_strokes():
    cutting = cut_word(drawn(), dots_apart=False)
    assert (len(cutting), len(describe(cutting).values)) == (0, 0)


def classifier(points, classes, positions, groups, **settings):
    none = np.zeros(0, int)
    samples = Samples(np.array(points), np.array(positions), np.array(classes), *[none] * 6)
    known = tuple(StrokeClass(f"class {i}", group) for i, group in enumerate(groups))
    return Classifier(Settings(**settings), known, samples)


def test_the_distance_is_the_papers_and_a_class_of_one_stroke_has_one():
    points = np.random.default_rng(0).uniform(0, 9, (6, 72))
    known = classifier(points[:5], [0, 0, 0, 0, 1], [2] * 5, "ab")
    by_formula = (np.abs(points[5] - known.means) / known.deviations).sum(1) / 72
    assert known.distances(points[5:])[0] == pytest.approx(by_formula)
    assert known.means[0] == pytest.approx(points[:4].mean(0))
    assert np.isfinite(by_formula).all() and known.distances(points[4:5])[0, 1] == 0


def test_classes_are_ranked_by_position_and_distance_and_a_group_is_listed_once():
    points, where = np.arange(5.0)[:, None].repeat(72, 1), [3, 2, 2, 2, 2]
    arguments = points[:1], np.array([2]), np.array([-1])
    ranking = classifier(points, range(5), where, "abbcd").rank(*arguments)
    assert ranking.classes.tolist() == [[1, 2, 3, 4, 0]]
    assert ranking.group_ranks.tolist() == [[4, 1, 2, 3]]
    shortened = classifier(points, range(5), where, "abbcd", list_length=2).rank(*arguments)
    assert shortened.group_scores.tolist() == [[-math.inf, -1, -2, -math.inf]]


def test_the_index_of_an_example_worked_by_hand():
    """Six strokes for "abcd": a is 1 and 2, 3 is a binding, b is 4, c is missing, d is 5, and 6
    is a binding. The groups of a stand 1st and 2nd in their lists, b's 3rd and d's 1st."""
    spans = np.full((5, 4, 6), -np.inf)
    spans[0, 1, 0], spans[1, 0, 3], spans[3, 0, 4] = -(1 + 2), -3, -1
    fit = IndexFit(Lattice(spans, np.zeros(6), np.zeros(5), 4), binding_penalty=2, letter_penalty=5)
    score, path = fit.path([0, 1, 2, 3])
    assert -score == pytest.approx(((1 + 2 + 3 + 1) + 2 * (1 + 2) + 5 * 1) / 4)
    assert path == [Span(0, 2), Span(3, 1), Span(4, 0), Span(4, 1)]


def every_way(letters, strokes, first=0):
    """Each letter's first stroke and length; the strokes that are passed over are bindings."""
    if not letters:
        yield []
        return
    for start, length in itertools.product(range(first, strokes + 1), range(5)):
        if start + length <= strokes and (length or start == first):
            for rest in every_way(letters - 1, strokes, start + length):
                yield [(start, length), *rest]


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("by_index", [True, False])
def test_the_search_of_the_trie_agrees_with_brute_force(seed, by_index):
    rng, count = np.random.default_rng(seed), 5
    spans = -rng.integers(1, 12, (4, 4, count)).astype(float)
    spans[rng.random(spans.shape) < 0.4] = spans[3] = -np.inf
    lattice = Lattice(spans, -rng.uniform(1, 6, count), np.array([-4.0, -5, -6, 0]), 3)
    fit = IndexFit(lattice, 2, 3) if by_index else SumFit(lattice)

    def score(spelling, way):
        made = sum(spans[c, n - 1, at] for c, (at, n) in zip(spelling, way, strict=True) if n)
        missing = [c for c, (_, n) in zip(spelling, way, strict=True) if not n]
        bound = sorted(set(range(count)) - {at + i for at, n in way for i in range(n)})
        if not by_index:
            return made + lattice.missing[missing].sum() + lattice.bindings[bound].sum()
        penalties = 2 * sum(range(len(bound) + 1)) + 3 * sum(range(len(missing) + 1))
        used = count - len(bound)
        return (made - penalties) / used if used and len(missing) <= 2 else -math.inf

    words = ["".join(w) for n in (1, 2, 3) for w in itertools.product("012", repeat=n)] + ["01201"]
    expected = {}
    for word in words:
        spelling = list(map(int, word))
        best = max(score(spelling, way) for way in every_way(len(word), count))
        if best > -math.inf:
            expected[word] = best
            assert score(spelling, fit.path(spelling)[1]) == pytest.approx(best, abs=1e-4)
    found = search(trie(words), np.arange(3), fit, len(words))
    assert dict(zip(found.texts, found.scores, strict=True)) == pytest.approx(expected, abs=1e-4)

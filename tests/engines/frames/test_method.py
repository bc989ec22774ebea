import itertools

import numpy as np
import pytest

from hwr_studio.engines.frames.coding import ROW_HEIGHT, ROWS, TOP, code_frames
from hwr_studio.engines.frames.durations import LONGEST, duration_curve
from hwr_studio.engines.frames.learning import DeltaBarDelta
from hwr_studio.engines.frames.network import Network
from hwr_studio.engines.frames.settings import PRESETS
from hwr_studio.engines.frames.viterbi import IMPOSSIBLE, Trellis
from hwr_studio.jobs.measuring.senior_tables import paired_t_test
from hwr_studio.language.automaton import trie
from hwr_studio.language.prefix_search import search
from hwr_studio.preprocess.skeleton import Feature, Skeleton

OBSERVED = np.pad([0, 4, 22, 38, 24, 9, 3.0], (0, LONGEST - 6))


@pytest.mark.parametrize(("inputs", "weights"), [(64, 7035), (161, 13_534)])
def test_the_network_has_the_papers_number_of_weights(inputs, weights):
    paper = PRESETS["paper"]
    network = Network.random(
        inputs, 27, paper.feedback, paper.delay, np.random.default_rng(0), paper.context
    )
    assert network.weights.size == weights


@pytest.mark.parametrize("squared_error", [False, True])
@pytest.mark.parametrize(
    ("context", "backwards", "rectified"), [(0, False, False), (1, True, True)]
)
def test_the_gradient_agrees_with_finite_differences(squared_error, context, backwards, rectified):
    rng = np.random.default_rng(1)
    network = Network.random(3, 4, 5, 2, rng, context, backwards, rectified)
    network.weights = 8 * network.weights.astype(float)
    batch = (
        network.batch([rng.random((n, 3)) for n in (2, 6, 3)]),
        rng.integers(4, size=11),
        rng.random(4),
        squared_error,
    )
    _, gradient = network.gradient(*batch)
    for index in np.ndindex(gradient.shape):
        errors = []
        for change in (1e-5, -2e-5, 1e-5):
            network.weights[index] += change
            errors.append(network.gradient(*batch)[0])
        assert gradient[index] == pytest.approx((errors[0] - errors[1]) / 2e-5, abs=1e-8)


@pytest.mark.parametrize("backwards", [False, True])
def test_a_word_is_read_among_others_as_it_is_alone(backwards):
    rng = np.random.default_rng(3)
    network = Network.random(3, 4, 5, 2, rng, 2, backwards)
    words = [rng.random((n, 3), np.float32) for n in (3, 7, 1, 7)]
    for word, together in zip(words, network.log_probabilities(words), strict=True):
        assert together == pytest.approx(network.log_probabilities([word])[0], abs=1e-5)


def test_an_output_depends_on_two_later_frames_and_no_more():
    network, frames = (
        Network.random(3, 4, 5, 2, np.random.default_rng(2)),
        np.zeros((8, 3), np.float32),
    )
    changed = frames.copy()
    changed[5] = 1
    before, after = network.log_probabilities([frames, changed])
    assert np.flatnonzero(np.abs(after - before).max(1) > 1e-6)[0] == 3
    assert np.exp(after).sum(1) == pytest.approx(1)


def test_a_network_that_begins_as_a_delay_line_still_has_a_frame_when_its_letter_is_due():
    plain = Network.random(64, 27, 40, 2, np.random.default_rng(2))
    frames = np.zeros((9, 64), np.float32)
    frames[4, ::4] = 1
    heard = []
    for network in (plain, plain.as_delay_line()):
        marked, blank = network.log_probabilities([frames, 0 * frames])
        change = np.abs(marked - blank).mean(1)
        heard.append(change[4] / change[2])
    assert heard[1] > 5 * heard[0]


def test_delta_bar_delta_gives_each_weight_its_rate_and_drops_momentum_when_the_error_rises():
    curvature, weights = np.array([10, 0.1]), np.ones(2)
    rule = DeltaBarDelta(weights, rate=0.01)
    for _ in range(200):
        rule.step(weights, curvature * weights, float(curvature @ weights**2))
    assert np.abs(weights).max() < 0.01
    assert 1 < rule.rates[1] / rule.rates[0] <= 16**2 + 1e-6
    rule.change[:] = 1
    rule.step(weights, np.zeros(2), 1e9)
    assert not rule.change.any()


def test_duration_models_keep_the_mean_and_more_states_fit_better():
    curves = {states: duration_curve(OBSERVED, states) for states in (1, 2, 4)}
    mean = OBSERVED @ np.arange(LONGEST + 1) / OBSERVED.sum()
    for curve in curves.values():
        assert curve.sum() == pytest.approx(1, abs=1e-3)
        assert curve @ np.arange(len(curve)) == pytest.approx(mean, abs=0.25)
    assert [curve.argmax() for curve in curves.values()] == [1, 2, 3]
    assert curves[2][1] == 0
    misfit = [
        np.abs(curve[: LONGEST + 1] - OBSERVED / OBSERVED.sum()).sum() for curve in curves.values()
    ]
    assert misfit == sorted(misfit, reverse=True)


@pytest.mark.parametrize("states", [1, 2, 4])
@pytest.mark.parametrize("seed", range(3))
def test_viterbi_agrees_with_brute_force(seed, states):
    scores = np.log(np.random.default_rng(seed).dirichlet(np.ones(4), 8))
    curve = duration_curve(OBSERVED, states, LONGEST)
    durations = np.tile(np.where(curve > 0, np.log(curve + 1e-300), IMPOSSIBLE), (4, 1))
    spellings = [s for n in (1, 2, 3) for s in itertools.product((1, 2, 3), repeat=n)] + [
        (1,) * 5,
        (2,) * 9,
    ]

    def score(spelling, edges):
        spans = zip(spelling, itertools.pairwise(edges), strict=True)
        letters = sum(scores[a:b, c].sum() + durations[c, b - a] for c, (a, b) in spans)
        return scores[: edges[0], 0].sum() + letters + scores[edges[-1] :, 0].sum()

    expected = {}
    for i, spelling in enumerate(spellings):
        best = max(
            (score(spelling, e) for e in itertools.combinations(range(9), len(spelling) + 1)),
            default=IMPOSSIBLE,
        )
        expected |= {i: best} if best > IMPOSSIBLE / 2 else {}
    trellis = Trellis(scores, durations)
    texts = ["".join(map(str, spelling)) for spelling in spellings]
    found = search(trie(texts), np.array([1, 2, 3]), trellis, len(texts))
    scored = dict(zip(map(texts.index, found.texts), found.scores, strict=True))
    assert scored == pytest.approx(expected, abs=1e-4)
    for i, best in expected.items():
        assert score(spellings[i], trellis.align(spellings[i])[1]) == pytest.approx(best, abs=1e-4)
    assert trellis.align((2,) * 9) is None


@pytest.mark.parametrize(
    ("degrees", "angles"), [(0, [0]), (45, [1]), (90, [2]), (135, [3]), (50, [1, 2]), (158, [0, 3])]
)
def test_a_segment_fills_the_bin_of_its_angle_or_the_two_nearest(degrees, angles):
    middle = np.array([50, TOP + 7.5 * ROW_HEIGHT])
    reach = 2 * np.array([np.cos(np.radians(degrees)), -np.sin(np.radians(degrees))])
    skeleton = Skeleton(
        None,
        np.array([[middle - reach, middle + reach]]),
        np.array([middle, middle]),
        np.array([Feature.JUNCTION, Feature.DOT]),
    )
    short, long = (code_frames(skeleton, 8, inputs, graded=False).values for inputs in (64, 161))
    assert np.argwhere(short).tolist() == [[1, angle * ROWS + 7] for angle in angles]
    assert np.argwhere(long[:, 64:]).tolist() == [[1, ROWS + 7], [1, 96]]


def test_the_t_test_gives_the_significance_that_the_paper_reports():
    differences = np.array([1, -1] * 4) * np.sqrt(7)  # their standard error is 1
    assert paired_t_test(differences + 2.365, np.zeros(8)) == pytest.approx(
        (2.365, 0.025), abs=1e-3
    )
    assert paired_t_test([1, 2], [1, 2]) == pytest.approx((0, 0.5), abs=1e-3)

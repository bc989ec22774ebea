import functools
import math

import pytest

from hwr_studio.language.automaton import trie
from hwr_studio.language.estimate import estimate
from hwr_studio.language.identify import resolved
from hwr_studio.language.mixture import language_model
from hwr_studio.language.ngrams import CharacterModel, NgramTrie
from tests.pages import LETTER, truth_of

TEXT = truth_of(LETTER).text.replace("\n", " ")
PHRASES = {
    "en": "the children have gone to the river",
    "fr": "les enfants sont allés à la rivière",
    "de": "die Kinder sind zum Fluß gegangen",
    "es": "los niños se han ido al río",
    "it": "i bambini sono andati al fiume",
}


@pytest.mark.parametrize("size", [200, 10_000])
@pytest.mark.parametrize("context", ["", "th", "the ol", "qqq", "?"])
def test_probabilities_sum_to_one_however_hard_the_model_is_pruned(size, context):
    model = CharacterModel(NgramTrie.from_bytes(estimate(TEXT, 5, size).to_bytes()))
    state = functools.reduce(lambda state, c: model.advance(state, c)[1], context, "")
    assert sum(math.exp(model.advance(state, c)[0]) for c in set(TEXT)) == pytest.approx(1, abs=0.1)


@pytest.mark.parametrize("language", PHRASES)
def test_each_shipped_model_likes_its_own_language_best(language):
    models = {code: language_model(code) for code in PHRASES}
    assert max(models, key=lambda code: models[code].score(" ", PHRASES[language])[0]) == language


@pytest.mark.parametrize("language", PHRASES)
def test_a_rough_reading_tells_its_language(language):
    rough = f"{PHRASES[language]} {PHRASES[language].replace('e', 'c', 1)}"
    assert resolved("auto", rough) == language
    assert resolved("fr", rough) == "fr"


@pytest.mark.parametrize("text", ["", "1914", "Maria", "de"])
def test_a_scrap_is_taken_for_english(text):
    assert resolved("auto", text) == "en"


@pytest.mark.parametrize(("more_lines", "least", "most_lost"), [(0, 6, 0.3), (40, 10, 1.5)])
def test_confirmed_text_makes_a_name_likelier_and_costs_other_words_little(
    more_lines, least, most_lost
):
    """A short text counts for less."""
    text = "".join(f"paid on day {day} in full\n" for day in range(more_lines))
    plain, taught = language_model("en"), language_model("en", text + "Mr Quillfeather came\n")

    def gain(text):
        return taught.score(plain.start, text)[0] - plain.score(plain.start, text)[0]

    assert gain("to Quillfeather ") > least
    assert gain("by the river ") > -most_lost


def test_the_word_model_rewards_words_and_pairs_and_costs_a_name_only_a_fixed_share():
    words = language_model("en").words
    assert words.gain("united", "states", -9) > words.gain("jug", "states", -9) > math.log(0.25)
    assert words.gain("the", "Qwxzl", -40) == words.gain("the", "Zzyzx", -12) == math.log(0.25)


@pytest.mark.parametrize("words", [[], [""], ["a", "ab", "b", "año", "𝔞"]])
def test_a_trie_accepts_its_words_and_no_others(words):
    tried = ["", "a", "ab", "abc", "b", "añ", "año", "𝔞"]
    assert [text for text in tried if trie(words).accepts(text)] == list(filter(None, words))


@pytest.mark.parametrize("language", ["en", "fr", "de", "es", "it"])
def test_no_figure_or_mark_within_a_number_is_far_fetched(language):
    model = language_model(language)
    state = model.score(model.start, "7")[1]
    for rest in ("7.75", "/3/1901", ":08", ",250"):
        assert model.score(state, rest)[0] >= len(rest) * math.log(0.05) - 1e-6
    assert model.score(state, ",,,")[0] < 3 * math.log(0.05)

import math

import pytest

from hwr_studio.errors import FileError
from hwr_studio.language.estimate import estimate
from hwr_studio.language.lexicon import read_lexicon
from hwr_studio.language.ngrams import CharacterModel, NgramTrie, shipped_model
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
    _, state = model.score("", context)
    assert sum(math.exp(model.advance(state, c)[0]) for c in set(TEXT)) == pytest.approx(1, abs=0.1)


@pytest.mark.parametrize("language", PHRASES)
def test_each_shipped_model_likes_its_own_language_best(language):
    assert (
        max(PHRASES, key=lambda code: shipped_model(code).score(" ", PHRASES[language])[0])
        == language
    )


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_lexicon_is_read_as_people_save_it(tmp_path, encoding):
    (tmp_path / "words.txt").write_bytes("one \r\n\r\nmarc\u0327o\rone\n".encode(encoding))
    assert read_lexicon(tmp_path / "words.txt").words == ("one", "março")


@pytest.mark.parametrize(
    ("content", "cause"), [(b"\n \n", "no words"), (b"one\nmar\xe7o", "line 2 is not UTF-8")]
)
def test_a_bad_lexicon_is_named_with_the_cause(tmp_path, content, cause):
    (tmp_path / "words.txt").write_bytes(content)
    with pytest.raises(FileError, match=rf"words\.txt: .*{cause}"):
        read_lexicon(tmp_path / "words.txt")

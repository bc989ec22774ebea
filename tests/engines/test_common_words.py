from hwr_studio.engines.common_words import in_its_language
from hwr_studio.engines.interface import ReadingOptions
from hwr_studio.engines.loading import shipped_model


def test_a_shipped_list_keeps_to_the_language_once_that_is_known():
    def listed(language):
        engine = shipped_model("frames").engine
        return in_its_language(ReadingOptions(language), engine, "frames").lexicon

    english, german = ({word.lower() for word in listed(code).words} for code in ("en", "de"))
    assert {"letter", "17"} <= english and "leben" in german - english
    assert listed("auto") is None

from dataclasses import dataclass

from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Reading, Word
from hwr_studio.engines.interface import ReadingOptions
from hwr_studio.jobs.pipeline.line_by_line import read_by_lines
from hwr_studio.jobs.progress import finish
from hwr_studio.layout.straightening import Strip

ENGLISH = "what we have written here is the first thing that the reader of this page will see of it"
FRENCH = "nous avons reçu votre lettre et je vous remercie de toutes les nouvelles de la famille"


@dataclass
class Look:
    text: str

    def words(self, options, before="", after=None):
        readings = Reading(options.language, 1.0), Reading(after.text if after else "", 0.0)
        return (Word(Box(0, 0, 1, 1), readings),)


class Engine:
    language, look = "en", Look


def test_the_first_lines_are_shown_early_and_end_in_the_language_of_the_whole_page():
    shown = []
    strips = [Strip(text) for text in [ENGLISH, *[FRENCH] * 6]]
    job = read_by_lines(strips, Engine(), ReadingOptions(preview=shown.append), None)
    assert next(job) < 0.2 and shown == ["en"]
    lines, language = finish(job)
    assert language == "fr" and [words[0].text for words in lines] == ["fr"] * 7
    assert len(shown) == 7


def test_each_line_is_read_with_the_next_in_view():
    texts = [ENGLISH, "two", "three"]
    lines, _ = finish(read_by_lines(list(map(Strip, texts)), Engine(), ReadingOptions(), None))
    assert [words[0].readings[1].text for words in lines] == ["two", "three", ""]

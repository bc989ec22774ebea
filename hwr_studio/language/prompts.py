"""Words and sentences for a person to copy out, as training material."""

from hwr_studio.language.amounts import GRAMMARS

#: The vocabulary of Senior's experiments.
NUMBER_WORDS = (  # noqa: SIM905
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen "
    "sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety "
    "hundred thousand million"
).split()

#: Between them they have every small letter, capital and digit.
_SENTENCES = [
    "My dear Uncle Xavier, we arrived on Friday.",
    "The quick ferry to Zeeland left at 10.45.",
    "Jane just bought six boxes of quinces.",
    "Have you paid Mr King for the 27 lambs?",
    "Queen Street was frozen over in 1893.",
    "William and Olive married on 6 August.",
    "Please send Dr Young a dozen jars (large).",
    "Nobody expected such heavy rain in April!",
    "Edward's violin is kept in the back parlour.",
    "I walked from Bristol to Cardiff and home.",
    "Give our love to Rose, Lucy and Victor.",
]

PROMPTS: dict[str, list[str]] = {
    "Sentences with every letter and digit": _SENTENCES,
    "Senior's 31 number words": NUMBER_WORDS,
    "The 50 words of Italian amounts": list(GRAMMARS["it-amount"].words),
}

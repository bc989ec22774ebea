"""The languages that have a shipped model, and the grammars."""

LANGUAGES = {"en": "English", "fr": "French", "de": "German", "es": "Spanish", "it": "Italian"}
AUTO, NO_LANGUAGE = "auto", "none"
LANGUAGE_TITLES = {AUTO: "Automatic"} | LANGUAGES | {NO_LANGUAGE: "No language"}
GRAMMAR_TITLES = {"it-amount": "Italian amounts", "en-amount": "English amounts"}

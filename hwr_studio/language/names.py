"""The languages that have a shipped model."""

LANGUAGES = {"en": "English", "fr": "French", "de": "German", "es": "Spanish", "it": "Italian"}
NO_LANGUAGE = "none"

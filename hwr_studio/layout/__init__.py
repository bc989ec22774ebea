"""Lines, words and reading order."""

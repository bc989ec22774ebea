"""The inspector: each stage of a word, and its letter cuts."""

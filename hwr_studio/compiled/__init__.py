"""The inner loops of reading, in C. Where they have not been built, Python does the same."""

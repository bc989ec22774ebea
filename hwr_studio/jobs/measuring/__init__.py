"""How well a model reads: the measures, its worst lines, and the two papers' tables."""

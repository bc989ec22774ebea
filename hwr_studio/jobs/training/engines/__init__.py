"""How each engine gets ready to train: a module of its name, with ``prepare``."""

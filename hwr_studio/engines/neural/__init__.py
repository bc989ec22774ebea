"""The default engine: a CTC line reader with a language model."""

"""The words ahead of the current one, and the keys that confirm several of them at once."""

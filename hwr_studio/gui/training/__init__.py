"""The training dock, and copy sheets."""

"""The queue of doubtful words."""

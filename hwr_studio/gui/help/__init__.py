"""The sheet of keys, and the manual."""

"""Search and replace."""

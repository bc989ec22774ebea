"""Lexicons and n-gram models."""

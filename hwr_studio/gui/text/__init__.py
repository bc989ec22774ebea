"""The page's text."""

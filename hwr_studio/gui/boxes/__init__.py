"""The Boxes menu: add, move, split, join and order the boxes of words and lines."""

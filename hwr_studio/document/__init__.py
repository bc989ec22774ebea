"""Pages, lines and words as plain data, and the edits that change them."""

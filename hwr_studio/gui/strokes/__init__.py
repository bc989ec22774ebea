"""The stroke editor, "Why this word", and the editor of classes, groups and letters."""

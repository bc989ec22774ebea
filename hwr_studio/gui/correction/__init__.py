"""The enlarged line and the field that corrects it."""

"""The list of models, and the view of their errors."""

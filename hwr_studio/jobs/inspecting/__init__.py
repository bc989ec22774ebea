"""The evidence that the inspector and the editors draw."""

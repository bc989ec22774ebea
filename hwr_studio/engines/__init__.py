"""The recognisers, their interface and their model files."""

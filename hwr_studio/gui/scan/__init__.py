"""The scan with its boxes."""

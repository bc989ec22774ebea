"""The scan loader, and ink told from paper."""

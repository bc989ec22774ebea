"""The File menu: scans and projects in, and text out."""

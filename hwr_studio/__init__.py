"""HWR Studio: scanned handwriting to text, offline."""

__version__ = "0.2.0"

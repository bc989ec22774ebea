"""What all panels share: the page on show, what it is read with, and the worker."""

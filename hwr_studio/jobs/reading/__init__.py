"""Put text on a page: by reading it, or from a transcript, a template or a copy sheet."""

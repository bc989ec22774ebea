"""Run a TrOCR checkpoint, trained by others, on our lines. Needs the transformers extra."""

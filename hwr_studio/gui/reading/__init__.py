"""The Recognise menu: read pages and their parts, and align transcripts."""

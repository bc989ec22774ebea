"""Errors whose message is meant for the user."""

from pathlib import Path


class StudioError(Exception):
    """Something that the user can understand and put right."""


class FileError(StudioError):
    """A file that cannot be read or written. The message names it and the cause."""

    def __init__(self, path: Path, cause: str | OSError) -> None:
        if isinstance(cause, OSError):
            text = cause.strerror or str(cause)
            cause = text[:1].lower() + text[1:]
        super().__init__(path, cause)
        self.path, self.cause = path, cause

    def __str__(self) -> str:
        return f"{self.path}: {self.cause}"

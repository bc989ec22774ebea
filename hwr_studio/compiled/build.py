"""Build the C library beside its source: ``python -m hwr_studio.compiled.build``.

Installing runs this too, before any dependency is there, so it uses the standard library alone.
"""

import os
import shlex
import shutil
import subprocess
import sys
import tempfile
import zlib
from pathlib import Path

SOURCE = Path(__file__).with_name("search.c")
WITHOUT = (
    "No C compiler could build hwr_studio/compiled. Reading is then slower, and a little worse."
)
_SUFFIX = {"win32": "dll", "darwin": "dylib"}.get(sys.platform, "so")


def library_file() -> Path:
    """It is named after what it was built from, so one that is out of date is never loaded."""
    stamp = zlib.crc32(SOURCE.read_text("utf-8").encode())
    return SOURCE.with_name(f"search-{stamp:08x}.{_SUFFIX}")


def build() -> Path | None:
    """The library, made if it is missing; or None if that cannot be done here."""
    if (library := library_file()).exists():
        return library
    for compiler in _compilers():
        try:
            with tempfile.TemporaryDirectory(dir=library.parent) as work:
                command = _command(compiler, library.name)
                subprocess.run(command, cwd=work, check=True, capture_output=True)
                Path(work, library.name).replace(library)
            for old in set(library.parent.glob(f"search-*.{_SUFFIX}")) - {library}:
                old.unlink()
        except (OSError, subprocess.CalledProcessError):
            continue
        break
    return library if library.exists() else None


def _compilers() -> list[list[str]]:
    if given := os.environ.get("CC"):
        return [shlex.split(given, posix=os.name != "nt")]
    if (
        sys.platform == "darwin"
        and subprocess.run(["xcode-select", "-p"], capture_output=True).returncode
    ):
        return []  # its cc would only ask to download the developer tools
    return [[name] for name in ("cc", "gcc", "clang", "cl") if shutil.which(name)]


def _command(compiler: list[str], out: str) -> list[str]:
    if Path(compiler[0]).stem == "cl":
        return [*compiler, "/O2", "/LD", str(SOURCE), f"/Fe{out}"]
    unix = ["-fPIC", "-lm"] if os.name != "nt" else []
    return [*compiler, "-O2", "-std=c99", "-shared", str(SOURCE), "-o", out, *unix]


if __name__ == "__main__":
    print(build() or WITHOUT)

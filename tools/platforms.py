"""Ask a resolver on which systems HWR Studio can be installed from ready-built wheels.

    python -m pip install uv
    python tools/platforms.py

Prints the table of docs/installing.md, and ends with status 1 if that page says otherwise. It takes
some minutes, and shows that the libraries exist for a system, not that the program runs there.
"""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PYTHONS = ("3.11", "3.12", "3.13", "3.14", "3.15")
#: For each system, uv's name for it and its release of macOS.
SYSTEMS = {
    "Linux on Intel or AMD, glibc 2.34": ("x86_64-manylinux_2_34", ""),
    "Linux on Intel or AMD, glibc 2.28": ("x86_64-manylinux_2_28", ""),
    "Linux on ARM, glibc 2.39": ("aarch64-manylinux_2_39", ""),
    "Linux on ARM, glibc 2.31": ("aarch64-manylinux_2_31", ""),
    "Linux with musl, such as Alpine": ("x86_64-unknown-linux-musl", ""),
    "Windows on Intel or AMD, 64 bits": ("x86_64-pc-windows-msvc", ""),
    "Windows on ARM": ("aarch64-pc-windows-msvc", ""),
    "Windows, 32 bits": ("i686-pc-windows-msvc", ""),
    **{f"macOS {n} on Apple silicon": ("aarch64-apple-darwin", f"{n}.0") for n in (12, 13, 14)},
    **{f"macOS {n} on Intel": ("x86_64-apple-darwin", f"{n}.0") for n in (12, 13, 14)},
}


def resolves(platform: str, macos: str, python: str, *extra: str) -> bool:
    command = ["uv", "pip", "compile", "pyproject.toml", "--only-binary", ":all:", *extra]
    result = subprocess.run(
        [*command, "--python-platform", platform, "--python-version", python],
        cwd=ROOT,
        env=os.environ | ({"MACOSX_DEPLOYMENT_TARGET": macos} if macos else {}),
        capture_output=True,
        text=True,
    )
    if result.returncode and "No solution found" not in result.stderr:
        sys.exit(result.stderr)
    return not result.returncode


def spelt(pythons: list[str]) -> str:
    start = PYTHONS.index(pythons[0]) if pythons else 0
    if len(pythons) > 2 and tuple(pythons) == PYTHONS[start : start + len(pythons)]:
        return f"{pythons[0]} to {pythons[-1]}"
    return ", ".join(pythons) or "none"


def main() -> int:
    page, differs = (ROOT / "docs" / "installing.md").read_text("utf-8"), False
    for system, target in SYSTEMS.items():
        reads = [python for python in PYTHONS if resolves(*target, python)]
        trains = [python for python in reads if resolves(*target, python, "--extra", "train")]
        row = f"| {system} | {spelt(reads)} | {spelt(trains)} |"
        print(row, flush=True)
        differs |= row not in page
    if differs:
        print("docs/installing.md says otherwise.", file=sys.stderr)
    return int(differs)


if __name__ == "__main__":
    sys.exit(main())

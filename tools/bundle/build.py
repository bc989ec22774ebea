"""Build the self-contained application for the system that this runs on: python3 run.py bundle.

It is tried before it is packed. The steps for Windows and macOS have not yet been run.
"""

import argparse
import importlib.metadata
import os
import platform
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from PIL import Image
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from hwr_studio import __version__
from hwr_studio.bundled import RESOURCES, SAMPLE_PAGES
from hwr_studio.formats.writers import FORMATS

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
WORK, DIST = ROOT / "build" / "bundle", ROOT / "dist"
FOLDER, MAC_APP = DIST / "hwr-studio", DIST / "HWR Studio.app"
NAME = f"hwr-studio-{__version__}-{platform.system()}-{platform.machine()}".lower()


def draw_icons() -> None:
    WORK.mkdir(parents=True, exist_ok=True)
    image = QImage(1024, 1024, QImage.Format.Format_ARGB32)
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(str(RESOURCES / "icon.svg")).render(painter)
    image.save(str(WORK / "large.png"))
    with Image.open(WORK / "large.png") as icon:
        icon.save(WORK / "icon.ico")
        icon.save(WORK / "icon.icns")
        icon.resize((256, 256), Image.Resampling.LANCZOS).save(WORK / "hwr-studio.png")


def freeze() -> None:
    places = ["--distpath", DIST, "--workpath", WORK]
    command = [sys.executable, "-m", "PyInstaller", "--noconfirm", "--log-level", "WARN", *places]
    subprocess.run([*command, HERE / "hwr-studio.spec"], check=True)


def write_licences(target: Path) -> None:
    """Ours, and the notices of every library in the environment that it was built from."""
    parts = [(ROOT / "LICENSE").read_text("utf-8")]
    for library in sorted(importlib.metadata.distributions(), key=lambda d: d.name.lower()):
        facts = library.metadata
        terms = facts.get("License-Expression") or facts.get("License") or ""
        parts.append(f"{'=' * 79}\n{library.name} {library.version}\n{terms}")
        for file in library.files or ():
            named = any(word in str(file).lower() for word in ("licen", "copying", "notice"))
            if named and file.suffix not in (".py", ".pyc"):
                parts.append(Path(file.locate()).read_text("utf-8", "replace"))
    target.write_text("\n\n".join(parts), "utf-8")


def try_out(program: Path) -> None:
    """With no Python on the PATH: read a sample, also in child processes, and write each format."""
    with tempfile.TemporaryDirectory() as name:
        kept = {key: os.environ[key] for key in ("SYSTEMROOT", "TEMP") if key in os.environ}
        bare = kept | {"PATH": name, "HWR_STUDIO_HOME": name, "HOME": name, "USERPROFILE": name}

        def run(*arguments: str | Path) -> str:
            return subprocess.check_output([program, *arguments], env=bare, cwd=name).decode()

        if "kitchen shelf" not in run("recognise", SAMPLE_PAGES / "synthetic-letter.jpg"):
            sys.exit("The application does not read the sample letter.")
        run("recognise", SAMPLE_PAGES / "form", "--jobs", "2", "--out", "forms")
        for each in FORMATS:
            cheque = SAMPLE_PAGES / "cheque" / "synthetic-cheque-1.png"
            run("recognise", cheque, "--format", each, "--out", each)


def pack_for_linux() -> Path:
    for file in (HERE / "add-to-menu.sh", WORK / "hwr-studio.png"):
        shutil.copy(file, FOLDER)
    with tarfile.open(packed := DIST / f"{NAME}.tar.gz", "w:gz", compresslevel=6) as archive:
        archive.add(FOLDER, FOLDER.name)
    return packed


def pack_for_windows() -> Path:
    """An installer if Inno Setup is there. A zip cannot make .hwr files open in it."""
    usual = Path(os.environ.get("PROGRAMFILES(X86)", ""), "Inno Setup 6")
    if compiler := shutil.which("iscc") or shutil.which("iscc", path=usual):
        subprocess.run([compiler, f"/DVersion={__version__}", HERE / "windows.iss"], check=True)
        return DIST / f"hwr-studio-{__version__}-windows-setup.exe"
    print("Inno Setup 6 was not found, so this is a zip and not an installer.")
    return Path(shutil.make_archive(str(DIST / NAME), "zip", DIST, FOLDER.name))


def pack_for_macos() -> Path:
    with tempfile.TemporaryDirectory() as name:
        subprocess.run(["ditto", MAC_APP, Path(name, MAC_APP.name)], check=True)
        shutil.copy(FOLDER / "LICENCES.txt", name)
        Path(name, "Applications").symlink_to("/Applications")
        create = ["hdiutil", "create", "-ov", "-format", "UDZO", "-volname", "HWR Studio"]
        subprocess.run([*create, "-srcfolder", name, packed := DIST / f"{NAME}.dmg"], check=True)
    return packed


def main() -> None:
    argparse.ArgumentParser("run.py bundle", description=__doc__).parse_args()
    print("Step 1 of 3: gathering the program and its libraries.", flush=True)
    draw_icons()
    freeze()
    write_licences(FOLDER / "LICENCES.txt")
    print("Step 2 of 3: trying it.", flush=True)
    try_out((MAC_APP / "Contents" / "MacOS" if sys.platform == "darwin" else FOLDER) / "hwr-studio")
    print("Step 3 of 3: packing it.", flush=True)
    pack = {"win32": pack_for_windows, "darwin": pack_for_macos}.get(sys.platform, pack_for_linux)
    print(pack())


if __name__ == "__main__":
    main()

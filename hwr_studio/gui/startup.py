"""Say what is missing before Qt finds out, since Qt's answer is to abort."""

import ctypes
import importlib.util
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from hwr_studio.errors import StudioError

_WITHOUT_WINDOW = "The commands, such as `hwr-studio recognise`, work without a window."
#: Debian's packages are named for the library and its version, but for these.
_DEBIAN_PACKAGES = {
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgthread-2.0.so.0": "libglib2.0-0",
    "libz.so.1": "zlib1g",
}


def check_qt_can_start() -> None:
    """Raise an error that names the missing display or libraries, and the remedy."""
    if not sys.platform.startswith("linux"):
        return
    platform = _platform()
    if missing := missing_libraries(platform):
        raise StudioError(_missing_libraries_message(missing))
    if platform == "xcb" and not _x_server_answers():
        raise StudioError(
            f"The display {os.environ.get('DISPLAY', '')!r} does not answer. Start HWR Studio from "
            f"a desktop, or connect with 'ssh -X'.\n{_WITHOUT_WINDOW}"
        )


def missing_libraries(platform: str) -> list[str]:
    """The system libraries that Qt needs on one of its Linux platforms, and cannot find."""
    spec = importlib.util.find_spec("PySide6")
    if spec is None or spec.origin is None:
        raise StudioError("Qt is not installed. Run: pip install PySide6-Essentials")
    qt = Path(spec.origin).parent / "Qt"
    plug_ins = (qt / "plugins" / "platforms").glob(f"libq{platform}.so")
    needed = [*(qt / "lib").glob("libQt6Widgets.so.6"), *plug_ins]
    return sorted({name for path in needed for name in _unresolved(path)})


def _missing_libraries_message(names: list[str]) -> str:
    debian = " ".join(dict.fromkeys(map(debian_package, names)))
    fedora = " ".join(f"'{name}()(64bit)'" for name in names)
    return (
        f"The window needs system libraries that are missing: {', '.join(names)}\n"
        f"  Debian, Ubuntu:  sudo apt-get install {debian}\n"
        f"  Fedora:          sudo dnf install {fedora}\n{_WITHOUT_WINDOW}"
    )


def debian_package(library: str) -> str:
    name, _, version = library.lower().replace("_", "-").partition(".so.")
    return _DEBIAN_PACKAGES.get(
        library, f"{name}-{version}" if name[-1].isdigit() else name + version
    )


def _platform() -> str:
    if chosen := os.environ.get("QT_QPA_PLATFORM"):
        return re.split("[;:]", chosen)[0]
    if os.environ.get("WAYLAND_DISPLAY"):
        return "wayland"
    if os.environ.get("DISPLAY"):
        return "xcb"
    raise StudioError(
        "There is no display to open the window on: neither DISPLAY nor WAYLAND_DISPLAY is set. "
        f"Start HWR Studio from a desktop, or connect with 'ssh -X'.\n{_WITHOUT_WINDOW}"
    )


def _unresolved(path: Path) -> list[str]:
    try:
        ctypes.CDLL(str(path), os.RTLD_LAZY)
    except OSError as error:
        # The loader names only the first one; ldd names them all.
        listing = ""
        if ldd := shutil.which("ldd"):
            listing = subprocess.run([ldd, path], capture_output=True, text=True).stdout
        return re.findall(r"(\S+) => not found", listing) or re.findall(
            r"^(\S+): cannot open", str(error)
        )
    return []


def _x_server_answers() -> bool:
    try:
        xcb = ctypes.CDLL("libxcb.so.1")
    except OSError:
        return True  # a Qt that was built without it will find its own way
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    failed = xcb.xcb_connection_has_error(connection)
    xcb.xcb_disconnect(connection)
    return not failed

"""Fetch the processor-only PyTorch into the user's data folder, when training first needs it.

pip finds and downloads the wheels, and they are unpacked here. That works alike in a virtual
environment, in one that is read-only and in the self-contained application, and changes none.
"""

import importlib.util
import json
import os
import platform
import runpy
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import time
import zipfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from hwr_studio.bundled import SELF_CONTAINED
from hwr_studio.errors import FileError, StudioError
from hwr_studio.home import home_folder
from hwr_studio.jobs.batches.child import start_child
from hwr_studio.jobs.progress import Job, share_of

RELEASE = "2.13"  # the one that the tests run with
#: On Linux the usual build brings gigabytes of CUDA. Elsewhere it is for the processor already.
_PROCESSOR_INDEX = "https://download.pytorch.org/whl/cpu"
_COMPANIONS = ("onnx>=1.17,<2",)
_TORCH_BYTES, _OTHER_BYTES, _ROOM_NEEDED = 200e6, 50e6, 1e9
#: Headers, tests and others' notices, whose paths are too long for Windows.
_UNUSED = ("torch/include/", "torch/test/", ".dist-info/licenses/third_party/")
_ABANDONED_AFTER = 24 * 3600  # seconds, for the folder of a download that was killed
_WITHOUT = "Reading works without it, and so does training the frames and strokes engines."
_NO_BUILD = (
    f"Training the neural engine needs PyTorch {RELEASE}, which is not made for this computer or "
    f"this Python. A model that is trained on another computer can be imported. {_WITHOUT}"
)


def folder() -> Path:
    return home_folder() / f"pytorch-{RELEASE}-{sys.implementation.cache_tag}"


def is_installed() -> bool:
    """Whether the environment has a PyTorch of its own, which comes before a fetched one."""
    return all(map(importlib.util.find_spec, ("torch", "onnx")))


def is_there() -> bool:
    return is_installed() or folder().is_dir()


def is_lacking_for(engine: str) -> bool:
    return engine == "neural" and not is_there()


def make_importable() -> None:
    if not is_there():
        raise StudioError(
            why_not()
            or "Training the neural engine needs PyTorch. Train in the window offers to fetch "
            "it, and so does `hwr-studio train --download`."
        )
    if not is_installed():
        sys.path.insert(0, str(folder()))
        if SELF_CONTAINED:  # which would otherwise compile all of PyTorch for every run
            sys.dont_write_bytecode = False


def why_not() -> str:
    """Empty unless it is known, with no network, that there is nothing to fetch."""
    machine = platform.machine().lower()
    if sys.platform == "darwin":
        made = machine == "arm64" and int(platform.mac_ver()[0].partition(".")[0]) >= 14
    elif sys.platform == "win32":  # on ARM, a Python for Intel runs by emulation, and will do
        made = sysconfig.get_platform() == "win-amd64"
    else:
        made = machine in ("x86_64", "aarch64")
    return "" if made or _own_wheels() else _NO_BUILD


def question() -> str:
    hosts = "download.pytorch.org and the" if sys.platform == "linux" else "the"
    return (
        "Training the neural engine needs PyTorch, a download of about 250 MB that takes 700 MB "
        f"on disk. Fetch it now from {_own_wheels() or f'{hosts} Python Package Index'}?"
    )


def fetch() -> Job[None]:
    """The folder appears whole or not at all, so a cancelled download leaves nothing."""
    home = home_folder()
    try:
        home.mkdir(parents=True, exist_ok=True)
        for left in home.glob("pytorch-part-*"):
            if time.time() - left.stat().st_mtime > _ABANDONED_AFTER:
                shutil.rmtree(left, ignore_errors=True)
        if shutil.disk_usage(home).free < _ROOM_NEEDED:
            raise FileError(home, "PyTorch needs 1 GB of free room on this disk")
        with tempfile.TemporaryDirectory("", "pytorch-part-", home, True) as name:
            yield from _fetch_through(Path(name))
    except OSError as error:
        raise FileError(home, error) from error


def _fetch_through(work: Path) -> Job[None]:
    own, wheels = _own_wheels(), work / "wheels"
    if own and not Path(own).is_dir():
        raise FileError(Path(own), "HWR_STUDIO_WHEELS names it, but it is no folder")
    source = ["--no-index", "--find-links", own] if own else []
    index = ["--index-url", _PROCESSOR_INDEX] if sys.platform == "linux" and not own else source
    first = [*index, "--no-deps", f"torch=={RELEASE}.*"]
    yield from share_of(_download(first, wheels, _TORCH_BYTES), 0, 0.6)
    rest = [*source, *map(str, wheels.glob("torch-*.whl")), *_COMPANIONS]
    yield from share_of(_download(rest, wheels, _OTHER_BYTES), 0.6, 0.8)
    # The program's own numpy is loaded already, and two must not be mixed.
    wanted = sorted(set(wheels.glob("*.whl")) - set(wheels.glob("numpy-*")))
    yield from share_of(_unpack(wanted, work / "all"), 0.8, 1)
    if not folder().is_dir():  # another window may have been quicker
        (work / "all").rename(folder())


def _own_wheels() -> str:
    """A folder that takes the place of the internet."""
    return os.environ.get("HWR_STUDIO_WHEELS", "")


def _download(arguments: Sequence[str], wheels: Path, expected: float) -> Job[None]:
    options = ["--only-binary", ":all:", "--no-cache-dir", "--no-input", "--retries", "2"]
    options += ["--disable-pip-version-check", "--progress-bar", "off", "--dest", str(wheels)]
    request: bytes | None = json.dumps([str(wheels.parent), *options, *arguments]).encode()
    before, share = _size(wheels.parent), 0.0
    with start_child(run_pip) as child:
        try:
            while True:
                with suppress(subprocess.TimeoutExpired):
                    asked, request = request, None
                    said = child.communicate(asked, timeout=0.2)[0].decode(errors="replace")
                    break
                yield (share := max(share, min((_size(wheels.parent) - before) / expected, 1)))
        finally:
            child.kill()
    if child.returncode:
        raise StudioError(_failure(said))


def run_pip() -> None:
    """The child's side. pip's temporary files go where their growth can be watched."""
    tempfile.tempdir, *arguments = json.loads(sys.stdin.buffer.read())
    sys.argv, sys.stderr = ["pip", "download", *arguments], sys.stdout
    runpy.run_module("pip", run_name="__main__")


def _failure(said: str) -> str:
    """What pip said, in the user's terms."""
    last = said.strip().rpartition("\n")[2].removeprefix("ERROR: ")
    if _own_wheels():
        return f"{_own_wheels()}: PyTorch cannot be taken from this folder: {last}"
    if any(sign in said for sign in ("Retrying", "Could not fetch URL", "timed out")):
        return f"PyTorch could not be fetched. Check the connection, and try again. {_WITHOUT}"
    if "No matching distribution found for torch" in said:
        return f"No PyTorch {RELEASE} was found for this computer and this Python. {_WITHOUT}"
    return f"PyTorch could not be fetched: {last or 'the download ended unexpectedly'}"


def _size(top: Path) -> int:
    with suppress(OSError):  # pip moves files meanwhile
        return sum(path.stat().st_size for path in top.rglob("*.whl"))
    return 0


def _unpack(wheels: Sequence[Path], target: Path) -> Job[None]:
    total, done, told = sum(wheel.stat().st_size for wheel in wheels), 0, 0.0
    for wheel in wheels:
        try:
            with zipfile.ZipFile(wheel) as archive:
                for member in archive.infolist():
                    if not any(part in member.filename for part in _UNUSED):
                        archive.extract(member, target)
                    done += member.compress_size
                    if done / total > told + 0.01:
                        yield (told := done / total)
        except zipfile.BadZipFile as error:
            raise StudioError(f"{wheel.name} arrived damaged. Try again.") from error

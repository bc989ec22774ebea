"""Start HWR Studio from this folder. It needs only Python, and installs the rest into .venv.

python3 run.py                     open the window
python3 run.py recognise SCAN ...  or any other command of hwr-studio
python3 run.py test [ARGUMENTS]    run the tests
python3 run.py bundle              build the self-contained application, in dist/
"""

from __future__ import annotations  # so that an old Python gets as far as being told

import hashlib
import importlib.util
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
_IN_PARALLEL = ["-n", "auto", "--maxprocesses", "4", "--dist", "worksteal"]
LIST_MISSING = (
    "from hwr_studio.gui.startup import debian_package, missing_libraries;"
    "print(*map(debian_package, missing_libraries('xcb')))"
)
_FAILED = (
    "The installation failed, and the messages above say why. If no matching distribution was "
    "found, check the connection, and see in docs/installing.md which systems and which releases "
    "of Python will do. Delete the folder .venv before you try another Python."
)


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def apt_install(packages: list[str]) -> None:
    """Install on Debian and Ubuntu. Elsewhere the program itself says what is missing."""
    if not packages or not shutil.which("apt-get"):
        return
    sudo = [] if os.geteuid() == 0 else ["sudo"]
    say(f"Installing system packages: {' '.join(packages)}")
    if not sudo or shutil.which("sudo"):
        for command in (["update"], ["install", "--yes", "--no-install-recommends", *packages]):
            subprocess.run([*sudo, "apt-get", "-qq", *command], stdout=sys.stderr)


def install(extra: str = "") -> None:
    """Does nothing more once it has succeeded, until pyproject.toml or the C source changes."""
    recipe = hashlib.sha256(os.fsencode(ROOT))
    for source in (ROOT / "pyproject.toml", *sorted(ROOT.glob("hwr_studio/compiled/*.c"))):
        recipe.update(source.read_bytes())
    mark = recipe.hexdigest()[:12]
    done = VENV / f"installed{extra}-{mark}"
    if done.exists() or (not extra and any(VENV.glob(f"installed*-{mark}"))):
        return
    if not importlib.util.find_spec("ensurepip"):
        apt_install(["python3-venv"])
    say(f"Step 1 of 3: making a place for the libraries, in {VENV}")
    venv.create(VENV, with_pip=True, symlinks=os.name != "nt")
    say("Step 2 of 3: fetching the libraries. This is done once, and takes a few minutes.")
    pip = [PYTHON, "-m", "pip", "install", "--disable-pip-version-check"]
    # Wheels only: compiling a library that has none would take an hour, and then fail.
    pip += ["--prefer-binary"] if extra == "[dev]" else ["--only-binary", ":all:", "--no-compile"]
    pip += [] if sys.stderr.isatty() or extra != "[dev]" else ["--quiet"]
    subprocess.run([*pip, "--editable", f".{extra}"], cwd=ROOT, stdout=sys.stderr, check=True)
    say("Step 3 of 3: checking what the window needs of the system.")
    if sys.platform.startswith("linux"):
        missing = subprocess.check_output([PYTHON, "-c", LIST_MISSING], text=True).split()
        has_fonts = any(Path("/usr/share/fonts").rglob("*.[ot]tf"))
        apt_install(missing + ([] if has_fonts else ["fonts-dejavu-core"]))
    done.touch()
    say("HWR Studio is installed.")


def perform(task: str, arguments: list[str], extra: str = "") -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("HWR Studio needs Python 3.11 or later: see docs/installing.md.")
    try:
        install({"run": extra, "bundle": "[bundle]"}.get(task, "[dev]"))
        if task == "run":
            return subprocess.call([PYTHON, "-m", "hwr_studio", *arguments])
        if task == "test":
            return subprocess.call([PYTHON, "-m", "pytest", *_IN_PARALLEL, *arguments], cwd=ROOT)
        if task == "bundle":
            return subprocess.call([PYTHON, ROOT / "tools/bundle/build.py", *arguments])
    except subprocess.CalledProcessError:
        sys.exit(_FAILED)
    except KeyboardInterrupt:
        return 130
    return 0


def main(arguments: list[str]) -> int:
    if arguments[:1] in (["test"], ["bundle"]):
        return perform(arguments[0], arguments[1:])
    if arguments[:1] in (["-h"], ["--help"]):
        print(__doc__, flush=True)
    return perform("run", arguments)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))

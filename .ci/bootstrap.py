"""What .ci/run installs, and another spelling of the commands of run.py.

python3 .ci/bootstrap.py install             the development tools, LibreOffice and Chromium
python3 .ci/bootstrap.py run [ARGUMENTS]     as python3 run.py [ARGUMENTS]
python3 .ci/bootstrap.py test [ARGUMENTS]    as python3 run.py test [ARGUMENTS]
"""

import shutil
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from run import apt_install, perform


def main() -> int:
    task, *arguments = sys.argv[1:] or [""]
    if task not in ("run", "test", "install"):
        sys.exit(__doc__)
    # Scripts that train under this spelling count on PyTorch being installed with no question.
    neural = {"neural", "--engine=neural", "--layout"} & set(arguments)
    asks = "--download" in arguments
    trains = arguments[:1] == ["train"] and neural and not asks
    status = perform(task, arguments, "[train]" if trains else "")
    if task == "install" and not status:
        if not shutil.which("soffice"):  # the tests open exports in it
            apt_install(["libreoffice-calc", "libreoffice-writer"])
        if not shutil.which("chromium"):  # and the web edition in this
            apt_install(["chromium"])
    return status


if __name__ == "__main__":
    sys.exit(main())

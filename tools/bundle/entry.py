"""Where the self-contained application starts, and each process that it starts in turn."""

import multiprocessing
import os
import sys


def main() -> int:
    for name in ("stdout", "stderr"):  # a program with no console has neither, on Windows
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: PTH123, SIM115
    multiprocessing.freeze_support()  # a worker of --jobs does its work in this call

    from hwr_studio.jobs.batches.child import CHILD_FLAG, be_child

    if sys.argv[1:2] == [CHILD_FLAG]:
        be_child(*sys.argv[2:])
        return 0
    find_certificates()
    from hwr_studio.cli.main import main

    return main()


def find_certificates() -> None:
    """OpenSSL looks where they lay on the computer that built it. Failing that, pip has some."""
    import ssl

    paths = ssl.get_default_verify_paths()
    if sys.platform != "win32" and not (paths.cafile or paths.capath):
        from pip._vendor import certifi

        os.environ["SSL_CERT_FILE"] = certifi.where()


sys.exit(main())

import os
from pathlib import Path

import pytest
from hypothesis import settings

from hwr_studio import fetching
from hwr_studio.cli.main import main
from hwr_studio.jobs.reading.reader import Reader
from tests.iiif_server import Archive

os.environ["QT_QPA_PLATFORM"] = "offscreen"
settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


def pytest_configure():
    """Each of pytest-xdist's workers keeps to one core, or its threads would wait on others."""
    if (worker := os.environ.get("PYTEST_XDIST_WORKER")) and hasattr(os, "sched_setaffinity"):
        allowed = sorted(os.sched_getaffinity(0))
        os.sched_setaffinity(0, [allowed[int(worker[2:]) % len(allowed)]])


@pytest.fixture(autouse=True)
def own_home(tmp_path, monkeypatch):
    monkeypatch.setenv("HWR_STUDIO_HOME", str(tmp_path / "home"))
    yield
    fetching.withdraw()


@pytest.fixture(scope="session")
def data():
    folder = os.environ.get("HWR_STUDIO_DATA")
    if not folder:
        pytest.skip("needs real handwriting: set HWR_STUDIO_DATA to its folder")
    return Path(folder)


@pytest.fixture(scope="session")
def recogniser():

    return Reader(None, "en", None).load()


@pytest.fixture
def server(monkeypatch):
    """An archive's server, on the loopback address."""
    monkeypatch.setenv("no_proxy", "*")
    with Archive() as archive:
        yield archive


@pytest.fixture
def run(capsys):
    def run(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as exit:
            status = exit.code
        return status, *capsys.readouterr()

    return run

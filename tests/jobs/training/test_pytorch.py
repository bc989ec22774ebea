"""PyTorch is fetched from a folder of stand-in wheels, never from the internet."""

import sys

import pytest

from hwr_studio.bundled import SAMPLE_PAGES
from hwr_studio.errors import StudioError
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.training import pytorch
from tests.wheels import wheel, without_pytorch

TRAIN = "train", SAMPLE_PAGES / "synthetic-letter.xml", "--engine", "neural", "--out"


@pytest.fixture(autouse=True)
def wheels(tmp_path, monkeypatch):
    return without_pytorch(tmp_path, monkeypatch)


def test_it_is_fetched_with_what_it_needs_and_without_what_it_does_not(wheels):
    wheel(wheels, "torch", f"{pytorch.RELEASE}.0+cpu", ["sympy", "numpy"], ["torch/include/a.h"])
    for name, version in (("sympy", "1.0"), ("numpy", "2.0"), ("onnx", "1.20")):
        wheel(wheels, name, version)
    shares = []
    finish(pytorch.fetch(), shares.append)
    assert shares == sorted(shares) and shares[0] >= 0 and shares[-1] <= 1
    assert {path.parent.name for path in pytorch.folder().rglob("*.py")} == {
        "torch",
        "sympy",
        "onnx",
    }
    assert not (pytorch.folder() / "torch" / "include").exists()
    assert list(pytorch.folder().parent.iterdir()) == [pytorch.folder()]
    pytorch.make_importable()
    assert sys.path[0] == str(pytorch.folder())


def test_a_cancelled_download_leaves_nothing():
    job = pytorch.fetch()
    next(job)
    job.close()
    assert not any(pytorch.folder().parent.iterdir()) and not pytorch.is_there()


def test_the_command_fetches_nothing_unasked_and_says_why_a_fetch_failed(run, tmp_path, wheels):
    status, _, err = run(*TRAIN, tmp_path / "m.hwrm")
    assert status == 1 and "--download would fetch" in err and not pytorch.folder().parent.exists()
    status, _, err = run(*TRAIN, tmp_path / "m.hwrm", "--download")
    assert status == 1 and f"{wheels}: PyTorch cannot be taken" in err and not pytorch.is_there()


def test_on_linux_only_torch_comes_from_the_index_of_processor_builds(monkeypatch):
    asked = []
    monkeypatch.delenv("HWR_STUDIO_WHEELS")
    monkeypatch.setattr(sys, "platform", "linux")

    def download(arguments, wheels, _):
        asked.append(" ".join(arguments))
        wheel(wheels, "torch", "2.0")
        yield 1.0

    monkeypatch.setattr(pytorch, "_download", download)
    finish(pytorch.fetch())
    assert "/whl/cpu --no-deps torch==" in asked[0] and "--index-url" not in asked[1]


def test_a_dead_connection_is_not_taken_for_a_missing_build():
    none = "ERROR: No matching distribution found for torch==2.13.*"
    with pytest.MonkeyPatch.context() as patch:
        patch.delenv("HWR_STUDIO_WHEELS")
        assert "Check the connection" in pytorch._failure(f"WARNING: Retrying (…)\n{none}")
        assert "for this computer" in pytorch._failure(none)


@pytest.mark.parametrize(
    ("system", "machine", "macos", "made"),
    [
        ("darwin", "x86_64", "15.1", False),
        ("darwin", "arm64", "13.6", False),
        ("darwin", "arm64", "14.0", True),
        ("win32", "ARM64", "", False),
        ("win32", "AMD64", "", True),
    ],
)
def test_where_there_is_no_build_none_is_offered(monkeypatch, system, machine, macos, made):
    monkeypatch.delenv("HWR_STUDIO_WHEELS")
    monkeypatch.setattr(sys, "platform", system)
    monkeypatch.setattr("platform.machine", lambda: machine)
    monkeypatch.setattr("sysconfig.get_platform", lambda: f"win-{machine.lower()}")
    monkeypatch.setattr("platform.mac_ver", lambda: (macos,))
    with pytest.raises(StudioError, match="offers to fetch" if made else "Reading works without"):
        pytorch.make_importable()

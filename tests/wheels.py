"""A computer with no PyTorch, and a folder of stand-in wheels in place of the internet."""

import os
import sys
import zipfile

from hwr_studio.jobs.training import pytorch


def without_pytorch(tmp_path, monkeypatch):
    (wheels := tmp_path / "wheels").mkdir()
    monkeypatch.setattr(pytorch, "is_installed", lambda: False)
    monkeypatch.setattr(sys, "path", sys.path.copy())
    monkeypatch.setenv("HWR_STUDIO_WHEELS", str(wheels))
    monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
    monkeypatch.delenv("PIP_FIND_LINKS", raising=False)
    return wheels


def wheel(folder, name, version, needs=(), files=()):
    facts = f"{name}-{version}.dist-info"
    requires = "".join(f"Requires-Dist: {need}\n" for need in needs)
    folder.mkdir(exist_ok=True)
    with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-any.whl", "w") as archive:
        for file in (f"{name}/__init__.py", *files):
            archive.writestr(file, "")
        archive.writestr(f"{facts}/WHEEL", "Wheel-Version: 1.0\nTag: py3-none-any\n")
        archive.writestr(
            f"{facts}/METADATA",
            f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n{requires}",
        )

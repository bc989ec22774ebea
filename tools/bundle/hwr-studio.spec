# PyInstaller's recipe for all three systems. build.py runs it, after it has drawn the icons.
# The parts for Windows and macOS have not yet been run.

import importlib.util
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules

from hwr_studio import __version__
from hwr_studio.compiled.build import library_file

ROOT = Path(SPECPATH).parents[1]
PACKAGE, WORK = ROOT / "hwr_studio", ROOT / "build" / "bundle"
WINDOWS, MACOS = sys.platform == "win32", sys.platform == "darwin"

# Commands, engines and formats are imported by name, which PyInstaller cannot follow.
own = [
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    for path in PACKAGE.rglob("*.py")
    if path.relative_to(PACKAGE).parts[0] not in ("pretrain", "__main__.py")
]
# PyTorch is fetched later, and may import any part of the standard library.
UNWANTED = {"antigravity", "ensurepip", "idlelib", "lib2to3", "readline", "test", "this"}
UNWANTED |= {"tkinter", "_tkinter", "turtle", "turtledemo", "_gdbm", "_dbm"}
standard = [
    module
    for name in sorted(sys.stdlib_module_names - UNWANTED)
    if (spec := importlib.util.find_spec(name))
    for module in (
        collect_submodules(name, lambda n: not {"test", "tests", "__main__"} & {*n.split(".")})
        if spec.submodule_search_locations
        else [name]
    )
]
# What PyTorch brings with it must not be here by halves, and the rest is never used.
LEFT_OUT = ["torch", "onnx", "google", "sympy", "mpmath", "setuptools", "pkg_resources"]
LEFT_OUT += ["transformers", "huggingface_hub", "dask", "distributed", "matplotlib", "OpenGL"]
LEFT_OUT += ["hwr_studio.pretrain", "pip", "PIL.ImageTk", *UNWANTED]

datas = [(ROOT / name, f"hwr_studio/{name}") for name in ("docs", "resources", "sample_pages")]
datas += collect_data_files("hwr_studio", excludes=["pretrain"])
datas += [(library, "hwr_studio/compiled") for library in [library_file()] if library.exists()]
datas += collect_data_files("pip", include_py_files=True)  # it works only as files on a disk

analysis = Analysis(
    [str(Path(SPECPATH, "entry.py"))],
    pathex=[str(ROOT)],
    datas=[(str(source), target) for source, target in datas],
    hiddenimports=[*own, *standard, *collect_submodules("numpy", lambda n: "test" not in n)],
    excludes=LEFT_OUT,
    # python-docx reaches its templates by way of the folders that its source lies in.
    module_collection_mode={"docx": "pyz+py"},
)
# On Linux, GTK and the C++ runtime of the computer that builds would clash with the user's own.
THE_USERS = ("libqgtk3", "libgtk-3", "libgdk", "libatk", "libatspi", "libcairo", "libpango")
THE_USERS += ("libepoxy", "libstdc++.so", "libgcc_s.so", "libgbm.so")
analysis.binaries = [b for b in analysis.binaries if not Path(b[0]).name.startswith(THE_USERS)]
archive = PYZ(analysis.pure)


def program(name, console):
    icon = str(WORK / "icon.ico") if WINDOWS else None
    return EXE(
        archive, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=icon
    )


# On Windows and macOS a program has a console or has none, so there is one of each.
programs = [program("hwr-studio", True)]
programs += [program("HWR Studio", False)] if WINDOWS or MACOS else []
folder = COLLECT(*programs, analysis.binaries, analysis.datas, name="hwr-studio")

if MACOS:
    PROJECT = "org.hwr-studio.project"
    BUNDLE(
        folder,
        name="HWR Studio.app",
        icon=str(WORK / "icon.icns"),
        bundle_identifier="org.hwr-studio.app",
        version=__version__,
        info_plist={
            "CFBundleExecutable": "HWR Studio",
            "LSBackgroundOnly": False,
            "NSHighResolutionCapable": True,
            "CFBundleDocumentTypes": [
                {
                    "CFBundleTypeRole": "Editor",
                    "LSHandlerRank": "Owner",
                    "LSItemContentTypes": [PROJECT],
                },
                {
                    "CFBundleTypeRole": "Viewer",
                    "LSHandlerRank": "Alternate",
                    "LSItemContentTypes": ["public.image", "com.adobe.pdf", "public.folder"],
                },
            ],
            "UTExportedTypeDeclarations": [
                {
                    "UTTypeIdentifier": PROJECT,
                    "UTTypeDescription": "HWR Studio project",
                    "UTTypeConformsTo": ["public.data"],
                    "UTTypeIconFile": "icon.icns",
                    "UTTypeTagSpecification": {"public.filename-extension": ["hwr"]},
                }
            ],
        },
    )

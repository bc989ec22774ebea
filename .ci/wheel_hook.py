"""Build the C library, and put it, docs/, resources/ and sample_pages/ inside a wheel's package.

An editable install gets no copies, so that it always reads those of the clone.
"""

import runpy
import sysconfig
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class BundleFolders(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        compiled = runpy.run_path(f"{self.root}/hwr_studio/compiled/build.py")
        if not (library := compiled["build"]()):
            self.app.display_warning(compiled["WITHOUT"])
        if version != "editable":
            if library:  # it uses nothing of Python's, so one wheel serves every version
                platform = sysconfig.get_platform().replace("-", "_").replace(".", "_")
                build_data.update(tag=f"py3-none-{platform}", pure_python=False)
                build_data["force_include"][str(library)] = f"hwr_studio/compiled/{library.name}"
            for folder in ("docs", "resources", "sample_pages"):
                build_data["force_include"][f"{self.root}/{folder}"] = f"hwr_studio/{folder}"

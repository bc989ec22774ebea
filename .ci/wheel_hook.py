"""Put docs/, resources/ and sample_pages/ inside the package of a wheel.

An editable install gets no copies, so that it always reads those of the clone.
"""

from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class BundleFolders(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version != "editable":
            for folder in ("docs", "resources", "sample_pages"):
                build_data["force_include"][f"{self.root}/{folder}"] = f"hwr_studio/{folder}"

"""Puts the rule catalogue and SLY's parser tables into a wheel, so that no installed copy builds them."""

import importlib
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class PackageData(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":  # A checkout has specs/ beside the package, and builds tables on first use.
            return
        sys.path.insert(0, self.root)
        from daverify.frontends.parsing import tables
        from daverify.source.languages import LANGUAGES

        self._scratch = tempfile.TemporaryDirectory()
        included = build_data["force_include"]
        included[str(Path(self.root, "specs"))] = "daverify/specs"
        for language in LANGUAGES.values():
            grammar = importlib.import_module(f"daverify.frontends.{language}.syntax.parser").GRAMMAR
            path = Path(self._scratch.name, tables.file_name(grammar))
            path.write_bytes(tables.serialise(tables.load(grammar)))
            included[str(path)] = f"daverify/frontends/parsing/{path.name}"

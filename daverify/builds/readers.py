"""What the reader of a kind of build provides. Each is imported when its first file turns up."""

import importlib
from collections.abc import Sequence
from typing import Protocol, cast

from daverify.builds.reading import Reading, Target


class BuildTool(Protocol):
    def named(self, reading: Reading, file: str) -> list[Target]:
        """What the tool builds when it is given this file."""

    def found(self, reading: Reading, files: Sequence[str]) -> list[Target]:
        """The same for the files that a search turned up. Those that are templates or data give nothing."""


def reader(kind: str) -> BuildTool:
    return cast(BuildTool, importlib.import_module(f"daverify.builds.{kind}"))

"""`prove --reproduce`."""

from pathlib import Path

from daverify.builds.model import Plan
from daverify.cli.options import UsageError
from daverify.program.run import Run


def write_programs(folder: Path, plan: Plan, run: Run) -> None:
    raise UsageError("--reproduce is not built yet")

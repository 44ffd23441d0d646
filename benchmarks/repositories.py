"""Runs `daverify prove .` at the root of each given repository, and prints a row of a table for each."""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

_HEADINGS = (
    *("Repository", "Compilations", "Methods", "With assumptions", "Rejected", "Unknown", "Unread"),
    *("Files left out", "Reading the builds"),
)
# Its clock starts before the readers are imported, and it also reads and hashes every source.
_PLANNING = """
import time
from daverify.builds.plan import Request, plan
start = time.perf_counter()
plan(Request((".",)))
print(time.perf_counter() - start)
"""


def row(repository: Path, jobs: Sequence[str]) -> list[str]:
    """Each rejected or unknown method and each unread file is told on standard error."""
    with tempfile.TemporaryDirectory() as scratch:
        command = [
            sys.executable,
            "-m",
            "daverify",
            "prove",
            ".",
            "--format",
            "json",
            "--out",
            scratch,
            *jobs,
        ]
        environment = os.environ | {"DAVERIFY_CACHE": str(Path(scratch, ".cache"))}
        start = time.perf_counter()
        done = subprocess.run(command, cwd=repository, env=environment, capture_output=True, check=False)
        seconds = time.perf_counter() - start
    if not done.stdout:
        raise SystemExit(f"{repository}: {done.stderr.decode(errors='replace')}")
    report = json.loads(done.stdout)
    planning = float(subprocess.check_output([sys.executable, "-c", _PLANNING], cwd=repository))
    methods = report["methods"]
    for method in (each for each in methods if each["verdict"] != "proved"):
        why = method.get("reason") or "; ".join(f"{d['line']}: {d['message']}" for d in method["diagnostics"])
        print(f"{repository / method['file']}:{method['line']}: {method['verdict']}: {why}", file=sys.stderr)
    for error in report["errors"]:
        print(f"{repository / error['file']}:{error['line']}: unread: {error['message']}", file=sys.stderr)
    verdicts = Counter(method["verdict"] for method in methods)
    counts = [
        len(report["compilations"]),
        len(methods),
        sum("assumptions" in method for method in methods),
        verdicts["rejected"],
        verdicts["unknown"],
        len({error["file"] for error in report["errors"]}),
        sum(entry["kind"] == "file" for entry in report["left_out"]),
    ]
    return [repository.resolve().name, *(f"{count:,}" for count in counts), f"{planning / seconds:.1%}"]


def main(arguments: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.repositories", description=__doc__)
    parser.add_argument("repositories", type=Path, nargs="+", metavar="FOLDER")
    parser.add_argument("--jobs", metavar="N")
    options = parser.parse_args(arguments)
    print(f"| {' | '.join(_HEADINGS)} |\n|{'---|' * len(_HEADINGS)}")
    for repository in options.repositories:
        if not repository.is_dir():
            parser.error(f"{repository} is no folder")
        print(
            f"| {' | '.join(row(repository, ['--jobs', options.jobs] if options.jobs else []))} |", flush=True
        )


if __name__ == "__main__":
    main()

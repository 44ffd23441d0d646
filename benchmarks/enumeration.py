"""Runs one `daverify audit --enumerate`, and prints its results and its cost beside the compiler's own.

The arguments are those of the audit, as in `--compiler ecj --enumerate 4`.
"""

import json
import sys
import tempfile
import time
from contextlib import suppress

import psutil

from benchmarks.compare import DAVERIFY
from benchmarks.measure import children_cpu_seconds

_SAMPLE_SECONDS = 0.5


def own_cpu_seconds(audit: psutil.Popen) -> float:
    """Waits for the audit. Its workers are forks, so they have its command line. No compiler has."""
    seen: dict[int, float] = {}
    while audit.poll() is None:
        with suppress(psutil.Error):
            for process in [audit, *audit.children()]:
                if process.cmdline() == audit.cmdline():
                    seen[process.pid] = sum(process.cpu_times()[:2])
        time.sleep(_SAMPLE_SECONDS)
    return sum(seen.values())


def main() -> None:
    with tempfile.TemporaryDirectory() as out, tempfile.TemporaryFile() as printed:
        command = [*DAVERIFY, "audit", "--out", out, *sys.argv[1:], "--format", "json"]
        start = time.perf_counter()
        with psutil.Popen(command, stdout=printed) as audit:
            own = own_cpu_seconds(audit)
        minutes = (time.perf_counter() - start) / 60
        printed.seek(0)
        if audit.returncode not in (0, 1) or "enumeration" not in (result := json.load(printed)):
            raise SystemExit(__doc__)
    total = children_cpu_seconds()
    bases = [finding["basis"] for finding in result["findings"]]
    print(result["compiler"]["version"])
    print(result["enumeration"]["claim"])
    print(f"findings: {bases.count('standard')} standard, {bases.count('reference')} reference")
    print(f"{minutes:.1f} min; CPU time {total / (total - own):.1f}x that of the compiler's processes")


if __name__ == "__main__":
    main()

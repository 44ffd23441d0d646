"""Proves all assemblies of a folder in one process, beside a code base that is proved from its sources.

python -m benchmarks.framework dotnet/shared/Microsoft.NETCore.App/10.0.12 Src/Newtonsoft.Json
"""

import argparse
import json
import resource
import subprocess
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

from benchmarks.compare import DAVERIFY
from benchmarks.measure import children_cpu_seconds
from benchmarks.plain_il import bodies


def proved(*arguments: str | Path) -> tuple[list[Any], float]:
    """The methods, and the CPU time for each. Certificates are written."""
    with tempfile.TemporaryDirectory() as out:
        command = [*DAVERIFY, "prove", *arguments, "--jobs=1", "--no-cache", "--format=json", f"--out={out}"]
        start = children_cpu_seconds()
        done = subprocess.run(command, capture_output=True, check=False)
        seconds = children_cpu_seconds() - start
    if done.returncode == 2:
        raise SystemExit(done.stderr.decode() + str(json.loads(done.stdout or "{}").get("errors")))
    methods = json.loads(done.stdout)["methods"]
    return methods, seconds / len(methods)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("assemblies", type=Path)
    parser.add_argument("sources", type=Path)
    parser.add_argument(
        "--keep", type=Path, metavar="FILE", help="write the methods that are not proved, as JSON"
    )
    options = parser.parse_args()
    _, peer = proved(options.sources)
    methods, each = proved("--compiled", options.assemblies)
    files = dict.fromkeys(method["file"] for method in methods)
    found = [body for file in files for body in bodies(Path(file).read_bytes()).values()]
    unzeroed = [method for method, body in zip(methods, found, strict=True) if body.unzeroed]
    for title, chosen in (("all", methods), ("with locals and no init", unzeroed)):
        counts = Counter(method["verdict"] for method in chosen)
        assuming = sum(method["verdict"] == "proved" and "assumptions" in method for method in chosen)
        print(
            f"{title}: {len(chosen)}, {dict(counts)}, {counts['proved'] / len(chosen):.2%}; {assuming} assume"
        )
    print(f"unknown for localloc: {sum('localloc' in method.get('reason', '') for method in unzeroed)}")
    rejected = [method for method in methods if method["verdict"] == "rejected"]
    others = [
        one["name"] for one in rejected if not all("SkipInit" in e["message"] for e in one["diagnostics"])
    ]
    print(
        f"rejected for a use of SkipInit: {len(rejected) - len(others)}, and otherwise:", *others, sep="\n  "
    )
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss >> 10
    print(f"CPU time for a method: {each * 1000:.2f} ms, {each / peer:.2f}x that from source; {peak} MiB")
    if options.keep:
        options.keep.write_text(json.dumps([method for method in methods if method["verdict"] != "proved"]))


if __name__ == "__main__":
    main()

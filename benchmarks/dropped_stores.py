"""Drops one store from each method of real assemblies. No method that then goes wrong may be proved.

python -m benchmarks.dropped_stores dotnet/shared/Microsoft.NETCore.App/10.0.12 --only 'System.Text.*'
"""

import argparse
import sys
import tempfile
from collections import Counter
from pathlib import Path
from random import Random

import daverify
from benchmarks.plain_il import bodies, drop_stores, throw_helpers, unassigned_read

PLAIN, WITH_VALUES = "a path reads it unassigned", "also if constants and tests for zero are followed"


def judged(assembly: Path, seed: int, references: list[Path]) -> tuple[Counter[tuple[str, str]], list[str]]:
    """The verdicts by what the search says, and the methods that are wrongly proved."""
    data, dropped = drop_stores(assembly.read_bytes(), Random(f"{seed} {assembly.name}"))
    counts, wrong = Counter[tuple[str, str]](), []
    if not dropped:
        return counts, []
    with tempfile.TemporaryDirectory() as folder:
        (changed := Path(folder, assembly.name)).write_bytes(data)
        methods = daverify.prove(changed, references=references).methods
    helpers = throw_helpers(data)
    for (row, body), method in zip(bodies(data).items(), methods, strict=True):
        if row not in dropped:
            continue
        counts["a store is dropped", method.verdict] += 1
        if unassigned_read(body, dropped[row], helpers) is None:
            continue
        counts[PLAIN, method.verdict] += 1
        # Following values can take long, and matters only for these.
        if method.verdict == "proved" and unassigned_read(body, dropped[row], helpers, True) is not None:
            counts[WITH_VALUES, method.verdict] += 1
            wrong.append(f"{assembly.name}: {method.name}, local {dropped[row]}")
    return counts, wrong


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="of assemblies without zeroed locals")
    parser.add_argument("--only", default="*", metavar="GLOB", help="the names of those to take")
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    counts, wrong = Counter[tuple[str, str]](), []
    for assembly in sorted(options.folder.glob(f"{options.only}.dll")):
        found, names = judged(assembly, options.seed, [options.folder])
        counts += found
        wrong += names
    print("| Methods | Proved | Rejected | Unknown |\n|---|---|---|---|")
    for row in ("a store is dropped", PLAIN):
        cells = [f"{counts[row, each]:,}" for each in ("proved", "rejected", "unknown")]
        print(f"| {row} | {' | '.join(cells)} |")
    print(f"| {WITH_VALUES} | {len(wrong)} | | |", *wrong, sep="\n")
    return int(bool(wrong) or not counts)


if __name__ == "__main__":
    sys.exit(main())

"""Generated programs, proved and then checked in Coq: python -m benchmarks.coq --programs 1000

Every `proved` tree must be accepted. The trees of rejected methods are counted too: Coq refuses them, unless
only a rule about dead code or another cautious rule is against them.
"""

import argparse
import sys
from collections import Counter
from typing import Any

from daverify.audit.generate.tipping import generate
from daverify.checker.check import parse
from daverify.cli.coq import coq_faults
from daverify.program.single import prove_text


class EveryFeature(frozenset[str]):
    def __contains__(self, feature: object) -> bool:
        return True


def certificates(language: str, programs: int, seed: int) -> dict[str, dict[str, Any]]:
    found = {}
    for index in range(programs):
        program = generate(language, EveryFeature(), seed, index)
        for result in prove_text(program.text, program.file_name):
            assert result.certificate
            found[f"{language}, {program.origin}, {result.name}"] = parse(result.certificate.encode())
    return found


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--programs", type=int, default=1000, help="per language")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--jobs", type=int, default=1)
    options, failed = parser.parse_args(), False
    for language in ("csharp", "java"):
        found = certificates(language, options.programs, options.seed)
        claimed = {place: one | {"verdict": "proved"} for place, one in found.items() if "tree" in one}
        faults = {fault.place: fault for fault in coq_faults(claimed, options.jobs)}
        for place, fault in faults.items():
            if found[place]["verdict"] == "proved":
                failed = True
                print(f"{place}: {fault.message}")
        counts = Counter((found[place]["verdict"], place in faults) for place in claimed)
        for verdict in ("proved", "rejected"):
            print(
                f"{language}, {verdict}: {counts[verdict, False]} accepted, {counts[verdict, True]} refused"
            )
    return failed


if __name__ == "__main__":
    sys.exit(main())

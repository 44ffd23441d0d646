"""Runs `daverify prove` with these arguments in one process, and prints the share of each stage."""

import contextlib
import importlib
import io
import sys
import time
from collections import defaultdict
from collections.abc import Callable
from typing import Any

_STAGES = {
    "parse": ["frontends.csharp.frontend:parse", "frontends.java.frontend:parse"],
    "names and lowering": [
        "frontends.csharp.frontend:declarations",
        "frontends.java.frontend:describe_file",
        "program.lowering:lowered",
    ],
    "equations": [
        "analyses.assignment.analysis:assignment_equations",
        "analyses.assignment.analysis:unassignment_equations",
    ],
    "graph": ["analyses.assignment.analysis:build_graph"],
    "Z3, greatest solution": ["analyses.assignment.analysis:greatest_solution"],
    "Z3, paths": ["analyses.assignment.analysis:answer"],
    "certificates": ["analyses.assignment.prover:proof_text", "analyses.assignment.prover:identity"],
    "writing files": ["cli.prove:_store"],
}


def _timed(function: Callable[..., Any], stage: str, spent: dict[str, float]) -> Callable[..., Any]:
    def run(*arguments: Any, **options: Any) -> Any:
        start = time.process_time()
        try:
            return function(*arguments, **options)
        finally:
            spent[stage] += time.process_time() - start

    return run


def main(arguments: list[str]) -> None:
    spent: dict[str, float] = defaultdict(float)
    for stage, places in _STAGES.items():
        for module_name, _, name in (place.partition(":") for place in places):
            module = importlib.import_module(f"daverify.{module_name}")
            setattr(module, name, _timed(getattr(module, name), stage, spent))
    spent["start-up"] = time.process_time()
    sys.argv = ["daverify", "prove", "--jobs", "1", "--no-cache", *arguments]
    with contextlib.redirect_stdout(io.StringIO()), contextlib.suppress(SystemExit):
        importlib.import_module("daverify.cli.main").run()
    total = time.process_time()
    spent["the rest"] = total - sum(spent.values())
    print(f"Stages, of {total:.2f} s of CPU time in one process:")
    for stage in ["start-up", *_STAGES, "the rest"]:
        print(f"  {stage:<24}{spent[stage] / total:>4.0%}")


if __name__ == "__main__":
    main(sys.argv[1:])

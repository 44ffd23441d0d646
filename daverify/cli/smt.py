"""Exports the queries about a file's methods as SMT-LIB 2, so that another solver can repeat them.

Each query states its expected answer as `:status`. On standard output they are separated by `(reset)`.
An error that was judged has one more query, which says whether it can happen at run time.
"""

import argparse
import re
import sys
from pathlib import Path

from daverify.analyses.assignment.smt.export import Query, queries
from daverify.analyses.assignment.smt.greatest import Equations
from daverify.analyses.assignment.smt.paths import Paths
from daverify.certificate.places import file_names
from daverify.cli.inspection import add_inspection_arguments, inspect
from daverify.report.terminal import plural, safe
from daverify.source.storage import write_own

EXAMPLES = """
daverify smt Parser.cs --method Parse | cvc5 --lang smt2
daverify smt Parser.cs --out queries
"""
_MEANINGS = {
    "possible": "some run has this error",
    "undecided": "some run has this error, if what is not modelled allows it",
    "impossible": "some run has this error, or the invariant of a loop fails",
}
_QUERY = re.compile(rb"; .*\n; \w+: .*\n\(set-info :smt-lib-version 2.6\)\n").match


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_inspection_arguments(parser)
    parser.add_argument("--out", metavar="DIR", help="write one file per query, not to standard output")


def run(options: argparse.Namespace) -> int:
    proofs = inspect(options).proofs
    scripts, skipped = {}, False
    for proof, file_name in zip(proofs, file_names(proof.result.name for proof in proofs), strict=True):
        if proof.analysis is None:
            print(safe(f"{proof.result.name} has no queries: {proof.result.reason}"), file=sys.stderr)
            skipped = True
            continue
        for part, solved in proof.analysis.parts().items():
            for query in queries(
                Equations(solved.system), solved.solution, Paths(solved.flow, solved.sets), solved.answers
            ):
                name = f"{file_name.removesuffix('.yaml')}.{part}.{query.name}.smt2"
                scripts[name] = query.script(f"{proof.result.name}, definitely {part}")
        for number, (error, answer) in enumerate((proof.answers or {}).items(), 1):
            if assertions := answer.query():
                query = Query(
                    "run_time",
                    _MEANINGS[answer.at_run_time],
                    assertions,
                    answer.at_run_time != "impossible",
                )
                subject = (
                    f"{proof.result.name}, '{error.variable}' at line {error.line}, column {error.column}"
                )
                scripts[f"{file_name.removesuffix('.yaml')}.run-time.{number}.smt2"] = query.script(subject)
    if options.out:
        Path(options.out).mkdir(parents=True, exist_ok=True)
        for name, script in scripts.items():
            write_own(Path(options.out, name), script.encode(), _QUERY)
        print(safe(f"wrote {plural(len(scripts), 'file')} to {options.out}"))
    else:
        print("(reset)\n".join(scripts.values()), end="")
    return 3 if skipped else 0

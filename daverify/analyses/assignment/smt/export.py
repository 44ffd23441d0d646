"""A method's queries as standard SMT-LIB 2 scripts, each with the answer that Z3 gave."""

import re
from typing import NamedTuple

from daverify.analyses.assignment.smt.greatest import Equations
from daverify.analyses.assignment.smt.paths import PathAnswers, Paths


class Query(NamedTuple):
    name: str
    meaning: str
    assertions: str
    satisfiable: bool

    def script(self, subject: str) -> str:
        status = "sat" if self.satisfiable else "unsat"
        standard = re.sub(r"\(define-const (\w+) ", r"(define-fun \1 () ", self.assertions)
        return (
            f"; {ascii(subject)[1:-1]}\n; {self.name}: {self.meaning}\n"
            f"(set-info :smt-lib-version 2.6)\n(set-logic QF_BV)\n(set-info :status {status})\n"
            f"{standard}\n(check-sat)\n"
        )


def queries(equations: Equations, solution: list[int], paths: Paths, answers: PathAnswers) -> list[Query]:
    values = dict(enumerate(solution))
    return [
        Query(
            "solution", "the sets solve the equations", f"{equations.text}\n{equations.holding(values)}", True
        ),
        Query(
            "larger", "some solution exceeds them", f"{equations.text}\n{equations.exceeding(values)}", False
        ),
        Query("safe", "some path lacks a variable of a set", paths.safe_query(), not answers.safe),
        Query("exact", "some paths give exactly the sets", paths.exact_query(answers.sweeps), answers.exact),
    ]

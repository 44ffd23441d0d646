"""Z3 on a budget of its resource units, which unlike seconds are the same on every machine."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from daverify.analyses.assignment.smt.solver import new_context

METHOD_UNITS = 2_000_000
QUERY_UNITS = 400_000
# For an error that cannot be `possible`. Of these real code has many, and a proof is quick or not found.
MODEST_UNITS = 200_000
# Z3 builds their circuits before it counts any units.
_PRODUCT = re.compile(r"\(bv(?:mul|.div|.rem) \w+ \w+\)")
_MOST_PRODUCTS = 40
_VALUE = re.compile(r"\((\w+)\s+(true|false|#x\w+|#b\w+)\)")


class Budget:
    """What is left for the diagnostics of one method."""

    def __init__(self) -> None:
        self.units = METHOD_UNITS
        self.ran_out = False

    @contextmanager
    def at_most(self, units: int) -> Iterator[None]:
        held_back = max(self.units - units, 0)
        self.units -= held_back
        try:
            yield
        finally:
            self.units += held_back


class Solver:
    """It has a context of its own, so that no answer depends on what the process was asked before."""

    def __init__(self, budget: Budget, logic: str, script: str, options: str = "") -> None:
        self._budget = budget
        self._spent = 0
        self._is_too_large = len(_PRODUCT.findall(script)) > _MOST_PRODUCTS
        self._context = new_context()
        self.send(f"(set-option :timeout 0){options}(set-logic {logic})\n{script}")

    def close(self) -> None:
        self._context.close()

    def send(self, script: str) -> str:
        answer = self._context.evaluate(script)
        if "(error" in answer and "resource limit" not in answer and "canceled" not in answer:
            raise Z3Error(answer[answer.index("(error") :].splitlines()[0])
        return answer

    def check(self, assumed: Iterable[str] = (), most: int = QUERY_UNITS) -> bool | None:
        """Whether it is satisfiable, or None if the budget does not tell."""
        answer = ""
        if self._budget.units > 0 and not self._is_too_large:
            literals = " ".join(assumed)
            command = f"(check-sat-assuming ({literals}))" if literals else "(check-sat)"
            limit = "(set-option :reproducible-resource-limit {})".format
            answer = self.send(limit(min(most, self._budget.units)) + command + limit(0)).strip()
            spent = int(re.sub(r"\D", "", self.send("(get-info :rlimit)")))
            self._budget.units -= spent - self._spent
            self._spent = spent
        self._budget.ran_out |= answer not in ("sat", "unsat")
        return {"sat": True, "unsat": False}.get(answer)

    @contextmanager
    def scope(self) -> Iterator[None]:
        self.send("(push 1)")
        yield
        self.send("(pop 1)")

    def values(self, names: Iterable[str]) -> dict[str, int]:
        listed = " ".join(names)
        found = _VALUE.findall(self.send(f"(get-value ({listed}))")) if listed else []
        return {
            name: int(f"0{value[1:]}", 0) if "#" in value else int(value == "true") for name, value in found
        }


class Z3Error(Exception):
    """Z3 refused a query."""

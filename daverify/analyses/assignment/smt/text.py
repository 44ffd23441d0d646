"""SMT-LIB phrases about sets of one width."""

import re
from collections.abc import Iterable, Sequence

from daverify.analyses.assignment.smt.solver import SolverError

_NUMBER = re.compile(r"#([xb])([0-9a-f]+)")

# A name, and the formula that it stands for.
Binding = tuple[str, str]


def constant(mask: int, width: int) -> str:
    # Python refuses to write very long decimal numbers.
    return f"(_ bv{mask} {width})" if width < 2_000 else f"#b{mask:0{width}b}"


class Vocabulary:
    def __init__(self, width: int) -> None:
        self.sort = f"(_ BitVec {width})"
        self.mask = (1 << width) - 1
        self._width = width
        self.everything = self.constant(self.mask)

    def constant(self, mask: int) -> str:
        return constant(mask, self._width)

    def declare(self, name: str) -> str:
        return f"(declare-const {name} {self.sort})"

    def define(self, name: str, value: str) -> str:
        # Z3 is much slower with the equivalent define-fun.
        return f"(define-const {name} {self.sort} {value})"

    def if_reached(self, guard: str, value: str) -> str:
        return f"(ite (= ((_ extract 0 0) {guard}) #b1) {self.everything} {value})"

    def all_equal(self, sets: Iterable[tuple[str, int]]) -> str:
        return f"(assert (and true {' '.join([f'(= {name} {self.constant(mask)})' for name, mask in sets])}))"

    def any_of(self, conditions: Iterable[str]) -> str:
        return f"(assert (or false {' '.join(conditions)}))"


def within(bindings: Sequence[Binding], formula: str) -> str:
    """`formula` where each name is bound in turn."""
    return (
        f"{''.join([f'(let (({name} {value}))' for name, value in bindings])}{formula}{')' * len(bindings)}"
    )


def numbers(answer: str, count: int) -> list[int]:
    found = [int(digits, 16 if base == "x" else 2) for base, digits in _NUMBER.findall(answer)]
    if len(found) != count:
        raise SolverError("Z3 did not give the sets that it was asked for")
    return found

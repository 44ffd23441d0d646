"""SMT-LIB phrases about sets of one width."""

from collections.abc import Iterable


class Vocabulary:
    def __init__(self, width: int) -> None:
        self.sort = f"(_ BitVec {width})"
        self.mask = (1 << width) - 1
        self._width = width
        self.everything = self.constant(self.mask)

    def constant(self, mask: int) -> str:
        return f"(_ bv{mask} {self._width})"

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

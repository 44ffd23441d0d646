"""Has Z3 evaluate any number of sets, of any width, in time that grows with their number alone.

Z3 takes time quadratic in the width of a bitvector, so it never gets a wide one. The formulas are cut into
*pieces* of a few each. The sets that a piece reads go in as constants, with one bit for each group of
variables that they do not tell apart. Pieces that then look alike are one problem, which Z3 solves once.

A formula may read a set that comes later. It gets that set's value from the sweep before, which at first is
the universal set. The formulas are monotone, so each sweep stays above every solution, and the first sweep
that changes nothing has reached the greatest one.
"""

from collections.abc import Iterable, Sequence

from daverify.analyses.assignment.graph.order import Sweeps
from daverify.analyses.assignment.smt.groups import Groups
from daverify.analyses.assignment.smt.memory import remembered
from daverify.analyses.assignment.smt.solver import Session
from daverify.analyses.assignment.smt.text import constant, numbers, within

_GATES_PER_PIECE = 16
_MOST_OPERANDS = 8
_MOST_INPUTS = 24
IF_REACHED = "(ite (= ((_ extract 0 0) {}) #b1) all {})"
_AND = ["all", "{}", *[f"(bvand{' {}' * count})" for count in range(2, _MOST_OPERANDS + 1)]]
OR = "(bvor {} {})"
WITHOUT = "(bvand {} (bvnot {}))"


class _Piece:
    """`formula` has the values of `gates` side by side, given `inputs` as i0, i1 and so on."""

    def __init__(self, gates: list[int], inputs: list[int], formula: str) -> None:
        self.gates = gates
        self.inputs = inputs
        self.formula = formula


class Circuit:
    """Sets, numbered from 0. A *gate* is a set with a formula, and every other set is a constant."""

    def __init__(self, width: int, count: int) -> None:
        self.everything = (1 << width) - 1
        self.values = [self.everything] * count
        # How many times a gate was evaluated.
        self.steps = 0
        self._gates: list[tuple[int, str, Sequence[int]]] = []

    def constant(self, mask: int) -> int:
        self.values.append(mask)
        return len(self.values) - 1

    def gate(self, formula: str, operands: Sequence[int], index: int | None = None) -> int:
        """Gives a formula to the set `index`, or to a new one. A sweep follows the order of these calls."""
        if index is None:
            index = len(self.values)
            self.values.append(self.everything)
        self._gates.append((index, formula, operands))
        return index

    def meet(self, operands: Sequence[int], index: int | None = None) -> int:
        while len(operands) > _MOST_OPERANDS:
            starts = range(0, len(operands), _MOST_OPERANDS)
            operands = [self.meet(operands[start : start + _MOST_OPERANDS]) for start in starts]
        return self.gate(_AND[len(operands)], operands, index)

    def settle(self, session: Session) -> int:
        """Sweeps until `values` stay as they are, and returns the number of sweeps that gave them."""
        pieces, values = list(self._pieces()), self.values
        readers: dict[int, list[int]] = {}
        for place, piece in enumerate(pieces):
            for index in piece.inputs:
                readers.setdefault(index, []).append(place)
        # A piece whose inputs are as before would give the same again, so a sweep skips it.
        due, sweeps = Sweeps(range(len(pieces)), range(len(pieces))), 1
        for place in due:
            piece = pieces[place]
            self.steps += len(piece.gates)
            for index, value in zip(piece.gates, self._evaluate(piece, session), strict=True):
                if value != values[index]:
                    values[index], sweeps = value, due.number
                    for reader in readers.get(index, ()):
                        due.add(reader)
        return sweeps

    def _pieces(self) -> Iterable[_Piece]:
        gates, position = self._gates, 0
        while position < len(gates):
            names: dict[int, str] = {}
            own: list[int] = []
            inputs: list[int] = []
            bindings = []
            for index, formula, operands in gates[position : position + _GATES_PER_PIECE]:
                for operand in operands:
                    if operand not in names:
                        names[operand] = f"i{len(inputs)}"
                        inputs.append(operand)
                value = formula.format(*[names[operand] for operand in operands])
                names[index] = name = f"g{len(own)}"
                bindings.append((name, value))
                own.append(index)
                if len(inputs) >= _MOST_INPUTS:
                    break
            position += len(own)
            yield _Piece(own, inputs, within(bindings, f"(concat #b0 {' '.join([n for n, _ in bindings])})"))

    def _evaluate(self, piece: _Piece, session: Session) -> list[int]:
        session.check_time()
        groups = Groups([self.values[index] for index in piece.inputs], self.everything)
        problem = "piece", piece.formula, groups.memberships
        if (known := remembered.get(problem)) is None:
            inputs = groups.narrowed()
            known = _solve(piece, inputs, len(groups.memberships), session), inputs
            remembered.keep(problem, known, len(piece.gates))
        return groups.widened(*known)


def _solve(piece: _Piece, inputs: list[int], width: int, session: Session) -> list[int]:
    mask = (1 << width) - 1
    given = "".join([f"(i{place} {constant(value, width)})" for place, value in enumerate(inputs)])
    [answer] = session.evaluate(f"(let ((all {constant(mask, width)}){given}){piece.formula})")
    [packed] = numbers(answer, 1)
    return [packed >> shift & mask for shift in range((len(piece.gates) - 1) * width, -1, -width)]

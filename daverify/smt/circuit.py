"""Has Z3 evaluate any number of sets, of any width, in time that grows with their number alone.

Z3 takes time quadratic in the width of a bitvector, so it never gets a wide one. The formulas are cut into
*pieces* of a few each, and the sets that a piece reads go in as constants. Variables that are in exactly the
same ones of those sets fare alike under "and" and "or", so one bit stands for all of them. Pieces that then
look alike are one problem, which Z3 solves once.

A formula may read a set that comes later. It gets that set's value from the sweep before, which at first is
the universal set. The formulas are monotone, so each sweep stays above every solution, and the first sweep
that changes nothing has reached the greatest one.
"""

from collections.abc import Iterable, Sequence

from daverify.core.method import UNREACHABLE
from daverify.graph.order import Sweeps
from daverify.smt.memory import remembered
from daverify.smt.solver import Session
from daverify.smt.text import Vocabulary, numbers, within

_GATES_PER_PIECE = 24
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
        inputs = [self.values[index] for index in piece.inputs]
        memberships, groups = _alike(inputs, self.everything)
        problem = "piece", piece.formula, memberships
        if (known := remembered.get(problem)) is None:
            known = _solve(piece, memberships, session)
            remembered.keep(problem, known, len(piece.gates))
        narrow_inputs, outputs = known
        wide = dict(zip(narrow_inputs, inputs, strict=True))
        last = value = 0
        for narrow in outputs:
            if narrow not in wide:
                changed, last = narrow ^ last, narrow
                while changed:
                    highest = changed.bit_length() - 1
                    value ^= groups[highest]
                    changed ^= 1 << highest
                wide[narrow] = value
        return [wide[narrow] for narrow in outputs]


def _alike(sets: list[int], everything: int) -> tuple[tuple[int, ...], list[int]]:
    """Groups the variables by which of the sets hold them. Bit 0, which `IF_REACHED` tests, stays apart.

    Returns for each group a mask of those sets, and a mask of its variables.
    """
    memberships, groups = [0, 0], [UNREACHABLE, everything ^ UNREACHABLE]
    for place, rest in enumerate(sets):
        group = 0
        while rest:
            if inside := groups[group] & rest:
                rest ^= inside
                if inside == groups[group]:
                    memberships[group] |= 1 << place
                else:
                    groups[group] ^= inside
                    groups.append(inside)
                    memberships.append(memberships[group] | 1 << place)
            group += 1
    return tuple(memberships), groups


def _solve(piece: _Piece, memberships: tuple[int, ...], session: Session) -> tuple[list[int], list[int]]:
    """The inputs and the gates' values, with a bit per group."""
    width, inputs = len(memberships), [0] * len(piece.inputs)
    for group, membership in enumerate(memberships):
        while membership:
            place = membership.bit_length() - 1
            inputs[place] |= 1 << group
            membership ^= 1 << place
    words = Vocabulary(width)
    given = "".join([f"(i{place} {words.constant(value)})" for place, value in enumerate(inputs)])
    [answer] = session.evaluate(f"(let ((all {words.everything}){given}){piece.formula})")
    [packed] = numbers(answer, 1)
    return inputs, [
        packed >> shift & words.mask for shift in range((len(piece.gates) - 1) * width, -1, -width)
    ]

"""The values of a run as terms of Z3, for the search in `runs`.

A number has 32 or 64 bits, and so has a reference or an address. What the method cannot know is a free
symbol, and the same question gets the same one. These terms never lead to a proof, only to a rejection.
"""

import operator
import threading
from collections.abc import Callable, Hashable
from typing import Any

import z3

from daverify.formats.assembly.opcodes import Opcode
from daverify.frontends.cil.types import OF_SUFFIX, Type

Term = Any
# A variable, or what a reference leads to, and then its fields.
Location = tuple[Hashable, ...]
Memory = dict[Location, Term]

# A floating-point number has a width of its own. Only its order counts, so all its comparisons are signed.
_FLOAT_BITS = 63
_MOST_EFFORT = 200_000
_SIGNED = {name: getattr(operator, name) for name in ("eq", "ne", "ge", "gt", "le", "lt")}
_UNSIGNED = _SIGNED | {"ge": z3.UGE, "gt": z3.UGT, "le": z3.ULE, "lt": z3.ULT}
_ARITHMETIC: dict[str, Callable[[Term, Term], Term]] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "div.un": z3.UDiv,
    "rem": z3.SRem,
    "rem.un": z3.URem,
    "and": operator.and_,
    "or": operator.or_,
    "xor": operator.xor,
    "shl": operator.lshift,
    "shr": operator.rshift,
    "shr.un": z3.LShR,
}
ARITHMETIC = frozenset(name.partition(".")[0] for name in _ARITHMETIC)
_of_thread = threading.local()


def _context() -> Any:
    """One for each thread. A new one takes long and much memory, and Z3's default one is a host program's."""
    if not hasattr(_of_thread, "context"):
        _of_thread.context = z3.Context()
    return _of_thread.context


class Terms:
    """`size` gives that of a type."""

    def __init__(self, size: Callable[[Type], int]) -> None:
        self._size = size
        self._context = _context()
        self._solver = z3.SimpleSolver(ctx=self._context)
        self._solver.set("rlimit", _MOST_EFFORT)
        self._symbols: dict[Hashable, Term] = {}
        self._locations: dict[int, Location] = {}
        # Z3 gives the number of a term that is gone to a new one.
        self._kept: list[Term] = []

    def is_possible(self, conditions: tuple[Term, ...]) -> bool:
        return bool(self._solver.check(*conditions) == z3.sat)

    def name(self, term: Term) -> int:
        self._kept.append(term := z3.simplify(term))
        return int(term.get_id())

    def number(self, value: int | float, bits: int = 32) -> Term:
        if isinstance(value, float):
            return z3.BitVecVal(int(max(-1e18, min(1e18, value * 1e6))), _FLOAT_BITS, self._context)
        return z3.BitVecVal(value, bits, self._context)

    def flag(self, condition: Term) -> Term:
        return z3.If(condition, self.number(1), self.number(0))

    def either(self, condition: Term, term: Term) -> Term:
        """The term or zero."""
        return z3.If(condition, term, self.number(0, term.size()))

    def any_of(self, conditions: list[Term]) -> Term:
        return z3.Or(*conditions, self._context)

    def symbol(self, question: Hashable, of: Type | None = None) -> Term:
        """With None for a question, it is like no other."""
        if question is None or question not in self._symbols:
            question = len(self._symbols) if question is None else question
            term = z3.BitVec(f"v{len(self._symbols)}", 64, self._context)
            self._symbols[question] = term & 1 if of and of.text == "bool" else term
        return self.cut(self._symbols[question], of) if of else self._symbols[question]

    def cut(self, term: Term, of: Type) -> Term:
        """As a variable of this type keeps it."""
        if of.text.startswith("float"):
            return _resized(term, _FLOAT_BITS)
        if (size := self._size(of)) not in (1, 2, 4):
            return _resized(term, 64)
        return _resized(_resized(term, 8 * size), 32, of.text.startswith(("u", "bool", "char")))

    def converted(self, opcode: Opcode, term: Term) -> Term:
        suffix = opcode.name.removesuffix(".un").rpartition(".")[2]
        of = OF_SUFFIX.get(suffix, OF_SUFFIX["r8"])
        if (term.size() == _FLOAT_BITS) != suffix.startswith("r"):
            return self.symbol((suffix, self.name(term)), of)
        return self.cut(term if suffix[0] == "r" else _resized(term, 64, suffix[0] == "u"), of)

    def compared(self, opcode: Opcode, left: Term, right: Term) -> Term:
        is_unsigned = ".un" in opcode.name and left.size() != _FLOAT_BITS
        return (_UNSIGNED if is_unsigned else _SIGNED)[opcode.family[1:]](*_alike(left, right))

    def computed(self, opcode: Opcode, left: Term, right: Term) -> Term:
        if left.size() == _FLOAT_BITS:
            return self.symbol((opcode.family, self.name(left), self.name(right)), OF_SUFFIX["r8"])
        if opcode.family in ("shl", "shr"):
            right = _resized(right & left.size() - 1, left.size())
        return z3.simplify(_ARITHMETIC.get(opcode.name, _ARITHMETIC[opcode.family])(*_alike(left, right)))

    # Memory

    def address(self, location: Location) -> Term:
        term = self.symbol(("address", location)) | 1
        self._locations[self.name(term)] = location
        return term

    def location(self, term: Term) -> Location:
        """What an address or a reference leads to."""
        return self._locations.get(name := self.name(term), (name,))

    def is_address(self, term: Term) -> bool:
        return self.name(term) in self._locations

    def load(self, memory: Memory, location: Location, of: Type) -> Term:
        for length in range(len(location), 0, -1):
            if (whole := memory.get(location[:length])) is not None:
                if length == len(location) or (z3.is_bv_value(whole) and whole.as_long() == 0):
                    return self.cut(whole, of)
                return self.symbol((self.name(whole), *location[length:]), of)
        return self.symbol(location, of)

    def store(self, memory: Memory, location: Location, term: Term) -> Memory:
        others = {each: value for each, value in memory.items() if each[: len(location)] != location}
        return others | {location: z3.simplify(term)}


def decided(condition: Term) -> bool | None:
    simple = z3.simplify(condition)
    return True if z3.is_true(simple) else False if z3.is_false(simple) else None


def negated(condition: Term) -> Term:
    return z3.Not(condition)


def _resized(term: Term, bits: int, is_unsigned: bool = False) -> Term:
    if term.size() >= bits:
        return term if term.size() == bits else z3.Extract(bits - 1, 0, term)
    return (z3.ZeroExt if is_unsigned else z3.SignExt)(bits - term.size(), term)


def _alike(left: Term, right: Term) -> tuple[Term, Term]:
    bits = max(left.size(), right.size())
    return _resized(left, bits), _resized(right, bits)

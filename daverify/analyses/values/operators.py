"""What the operators of the model give, as SMT-LIB defines them. Numbers are unsigned."""

import operator
from collections.abc import Callable, Sequence

from daverify.analyses.values.model.program import Apply
from daverify.ir.kinds import signed


def _quotient(left: int, right: int) -> int:
    if right == 0:
        return 1 if left < 0 else -1
    return abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1)


def _remainder(left: int, right: int) -> int:
    return left - _quotient(left, right) * right


_UNSIGNED: dict[str, Callable[..., int]] = {
    "not": operator.not_,
    "and": operator.and_,
    "or": operator.or_,
    "xor": operator.xor,
    "=": operator.eq,
    "ite": lambda test, when_true, when_false: when_true if test else when_false,
    "bvadd": operator.add,
    "bvsub": operator.sub,
    "bvmul": operator.mul,
    "bvudiv": _quotient,
    "bvurem": _remainder,
    "bvand": operator.and_,
    "bvor": operator.or_,
    "bvxor": operator.xor,
    "bvnot": operator.invert,
    "bvshl": operator.lshift,
    "bvlshr": operator.rshift,
    "bvult": operator.lt,
    "bvule": operator.le,
    "bvugt": operator.gt,
    "bvuge": operator.ge,
    "extract": int,
    "zero_extend": int,
}
_SIGNED: dict[str, Callable[..., int]] = {
    "bvsdiv": _quotient,
    "bvsrem": _remainder,
    "bvashr": operator.rshift,
    "bvslt": operator.lt,
    "bvsle": operator.le,
    "bvsgt": operator.gt,
    "bvsge": operator.ge,
    "sign_extend": int,
}


def apply(term: Apply, operands: Sequence[int]) -> int:
    if function := _UNSIGNED.get(term.operator):
        result = function(*operands)
    else:
        width = term.operands[0].width
        result = _SIGNED[term.operator](*[signed(each, width) for each in operands])
    return result % (1 << term.width) if term.width else int(result)

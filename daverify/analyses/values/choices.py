"""Values that are chosen only when a branch needs them, and then so that it goes the wanted way."""

from itertools import chain, islice, product

from daverify.analyses.values.model.program import Apply, Constant, Guess, Input, Slot, Term
from daverify.analyses.values.operators import apply
from daverify.ir.kinds import signed

_MOST_TRIES = 24
_MOST_CHANGED = 4
_MOST_OPERANDS = 12


class Open:
    """An input or a guess. `branches` are the tests that it has gone into, with their outcomes."""

    __slots__ = ("branches", "origin", "slot", "value")

    def __init__(self, origin: Input | Guess, slot: Slot, value: int) -> None:
        self.branches: list[tuple[Lazy, int]] = []
        self.origin = origin
        self.slot = slot
        self.value = value


class Derived:
    """An operation on values of which some stem from `opens`."""

    __slots__ = ("opens", "operands", "term")

    def __init__(self, term: Apply, operands: "list[Lazy]") -> None:
        self.term = term
        self.operands = operands
        self.opens = tuple({each: None for operand in operands for each in opens_of(operand)})


Lazy = int | Open | Derived


def opens_of(lazy: Lazy) -> tuple[Open, ...]:
    return () if isinstance(lazy, int) else (lazy,) if isinstance(lazy, Open) else lazy.opens


def lazily(term: Term, values: dict[Slot, Lazy]) -> Lazy:
    if isinstance(term, Slot):
        return values.get(term, 0)
    if isinstance(term, Constant):
        return term.value
    operands = [lazily(operand, values) for operand in term.operands]
    if all(type(each) is int for each in operands):
        return apply(term, operands)  # type: ignore[arg-type]
    if term.operator == "ite" and type(operands[0]) is int:
        return operands[1 if operands[0] else 2]
    if term.operator in ("and", "or") and (decisive := int(term.operator == "or")) in operands:
        return decisive
    return Derived(term, operands)


def value_of(lazy: Lazy, seen: dict[Derived, int]) -> int:
    if isinstance(lazy, Derived):
        if lazy not in seen:
            seen[lazy] = apply(lazy.term, [value_of(each, seen) for each in lazy.operands])
        return seen[lazy]
    return lazy if isinstance(lazy, int) else lazy.value


class Steering:
    """Steers the branches of one walk. `work` counts what it has evaluated, and stays near `most_work`."""

    def __init__(self, most_work: int) -> None:
        self.work = 0
        self._most_work = most_work
        self._seen: dict[Derived, int] = {}

    def outcome(self, test: Lazy, wanted: int | None) -> int:
        """It is `wanted`, if a few tries find values that leave all earlier branches alone."""
        if isinstance(test, int):
            return test
        known = len(self._seen)
        outcome = value_of(test, self._seen)
        self.work += len(self._seen) - known + len(opens_of(test))
        if wanted is not None and outcome != wanted and self._change(test, wanted):
            outcome = wanted
        for each in opens_of(test):
            each.branches.append((test, outcome))
        return outcome

    def _change(self, test: Open | Derived, wanted: int) -> bool:
        """Changes one value, or else several on which no branch has depended yet."""
        opens = sorted(opens_of(test), key=lambda each: not each.branches)[::-1][:_MOST_CHANGED]
        unused = [each for each in opens if not each.branches]
        near = _numbers_in(test) if any(each.slot.width for each in opens) else []
        for group in [*[[each] for each in opens], *[unused] * (len(unused) > 1)]:
            before, earlier = [each.value for each in group], group[0].branches
            recent = earlier[-_MOST_CHANGED:] if any(each.slot.width for each in group) else ()
            numbers = near + [each for branch, _ in recent for each in _numbers_in(branch)]
            for chosen in islice(product(*[_likely(each, numbers) for each in group]), _MOST_TRIES):
                if self.work > self._most_work:
                    break
                if list(chosen) == before:
                    continue
                for each, value in zip(group, chosen, strict=True):
                    each.value = value
                seen: dict[Derived, int] = {}
                fits = all(value_of(one, seen) == way for one, way in chain([(test, wanted)], earlier))
                self.work += 1 + len(seen)
                if fits:
                    self._seen = seen
                    return True
            for each, value in zip(group, before, strict=True):
                each.value = value
        return False


def _numbers_in(lazy: Lazy) -> list[int]:
    """The numbers near the top of it."""
    found, pending = [], [(lazy, 0)]
    for each, width in pending:
        if not isinstance(each, Derived):
            found += [signed(value_of(each, {}), width)] if width else []
        elif len(pending) < _MOST_OPERANDS:
            pending += zip(each.operands, [operand.width for operand in each.term.operands], strict=True)
    return found


def _likely(target: Open, near: list[int]) -> list[int]:
    """Small ones first. The members of an enum come before all others."""
    width, kind = target.slot.width, target.origin.kind
    if not width:
        return [0, 1]
    members = [value for _, value in kind.members] if kind else []
    is_signed = kind is not None and kind.signed and kind.sort != "enum"
    numbers = sorted(
        {0, 1, -1, *[each + step for each in near for step in (-1, 0, 1)]}, key=lambda n: (abs(n), -n)
    )
    ordered = [*members[:2], *[each for each in numbers if each in members], *numbers]
    if kind and kind.is_closed:
        ordered = [each for each in ordered if each in members] or [0]
    return list(
        dict.fromkeys(each % (1 << width) for each in ordered if is_signed or each >= 0 or each in members)
    )

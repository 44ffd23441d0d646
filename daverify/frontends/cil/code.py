"""A body's structure: its slots, where its blocks start, how its handlers nest, and which slots are live.

A *slot* is an argument or a local, numbered in that order. A set of slots is a mask.
"""

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import pairwise

from daverify.formats.assembly.bodies import Body
from daverify.formats.assembly.opcodes import JUMPS, TESTS
from daverify.frontends.cil.modules import Callee, Definition
from daverify.frontends.cil.types import NULLABLE
from daverify.ir.method import UnsupportedError
from daverify.ir.record import record

ARGUMENT_FAMILIES = frozenset(("ldarg", "ldarga", "starg"))
_SLOT_FAMILIES = ARGUMENT_FAMILIES | {"ldloc", "ldloca", "stloc"}
_ENDS = JUMPS | {"switch", "ret", "throw", "rethrow", "endfinally", "endfilter", "jmp"}
_ONWARD = TESTS | {"switch", "endfilter"}
_MISNESTED = "its exception handlers are not properly nested"


@record
class Part:
    """A try block or a handler. A filter is one part with its handler, which starts at `accepted`.

    `group` has the try block and then its handlers. `stores` are the slots that the part may store to.
    """

    kind: str
    span: range
    group: list["Part"]
    accepted: int = 0
    caught: int = 0
    parent: "Part | None" = None
    stores: int = 0

    def run_before(self) -> list["Part"]:
        """Of a handler: the parts that may run between the start of its try block and its own."""
        parts, outer = [each for each in self.group if each is not self and each.kind != "catch"], self.parent
        while outer:  # An outer filter runs before an inner `finally` block.
            parts += [each for each in outer.group if each.kind == "filter" and outer.kind == "try"]
            outer = outer.parent
        return parts


def is_nullable_query(callee: Callee) -> bool:
    """Whether it gives 0 for a `Nullable` that has no value, and changes nothing."""
    is_query = callee.name in ("get_HasValue", "GetValueOrDefault") and not callee.signature.parameters
    return is_query and callee.owner.form == NULLABLE


class Code:
    """With `resumes` it is the `MoveNext` of a state machine: it runs again after it has returned, and the
    fields of `this` are slots too.
    """

    def __init__(self, method: Definition, body: Body, resumes: bool = False) -> None:
        self.method = method
        self.module = method.module
        self.body = body
        self.resumes = resumes
        self.families = [opcode.family for opcode in body.opcodes]
        self.types = [*method.arguments()]
        self.first_local = len(self.types)
        self.types += self.module.locals(body)
        self.field_slots: dict[str, int] = {}
        # The slot of each instruction that names one.
        self.slots = {
            at: self._slot(at, family) for at, family in enumerate(self.families) if family in _SLOT_FAMILIES
        }
        if resumes:
            self._add_fields()
        self.parts = self._parts()
        self.starts = {0, *[at for part in self.parts for at in (part.span.start, part.span.stop)]}
        for at, family in enumerate(self.families):
            if family in _ENDS:
                self.starts.update(self.targets(at))
                self.starts.add(at + 1)

    def _slot(self, at: int, family: str) -> int:
        is_argument = family in ARGUMENT_FAMILIES
        slot: int = self.body.operands[at] + (0 if is_argument else self.first_local)
        if slot >= (self.first_local if is_argument else len(self.types)):
            raise self.invalid(at, "names a variable that the method lacks")
        return slot

    def _add_fields(self) -> None:
        for at, family in enumerate(self.families):
            if family in ("ldfld", "ldflda", "stfld"):
                owner, name, of = self.module.field(self.body.operands[at])
                if owner.text == self.types[0].parts[0].text:
                    if name not in self.field_slots:
                        self.field_slots[name] = len(self.types)
                        self.types.append(of)
                    self.slots[at] = self.field_slots[name]

    def label(self, at: int) -> str:
        return f"IL_{self.body.offsets[at]:04x}"

    def invalid(self, at: int, fault: str) -> UnsupportedError:
        return UnsupportedError(
            f"its IL is invalid: `{self.body.opcodes[at].name}` at {self.label(at)} {fault}"
        )

    def targets(self, at: int) -> list[int]:
        family, operand = self.families[at], self.body.operands[at]
        return operand if family == "switch" else [operand] if family in JUMPS else []

    def constraint(self, at: int) -> int | None:
        """The token of a call's prefix `constrained.`, which makes it depend on a type."""
        while (at := at - 1) >= 0 and self.body.opcodes[at].name.endswith("."):
            if self.families[at] == "constrained":
                return int(self.body.operands[at])
        return None

    def dispatches(self, at: int) -> bool:
        """Whether a call may run an override of the method that it names."""
        return self.families[at] == "callvirt" or self.constraint(at) is not None

    def follows(self, at: int) -> str:
        """The family of the next instruction, if only this one leads to it."""
        return self.families[at + 1] if at + 1 < len(self.families) and at + 1 not in self.starts else ""

    # Handlers

    def _parts(self) -> list[Part]:
        """Outer ones first."""
        groups: dict[range, list[Part]] = {}
        for kind, protected, first, handler, caught in self.body.clauses:
            if not (protected and handler) or (kind == "filter") != (first < handler.start):
                raise UnsupportedError(_MISNESTED)
            if not (group := groups.setdefault(protected, [])):
                group.append(Part("try", protected, group))
            group.append(Part(kind, range(first, handler.stop), group, handler.start, caught))
        parts = [part for group in groups.values() for part in group]
        parts.sort(key=lambda part: (part.span.start, -part.span.stop))
        around: list[Part] = []
        for part in parts:
            while around and around[-1].span.stop <= part.span.start:
                around.pop()
            part.parent = around[-1] if around else None
            around.append(part)
        for part in parts:
            is_inside = not part.parent or part.span.stop <= part.parent.span.stop
            has_one_finally = sum(each.kind == "finally" for each in part.group) < 2
            if not (is_inside and has_one_finally and part.parent is part.group[0].parent):
                raise UnsupportedError(_MISNESTED)
        return parts

    @cached_property
    def innermost(self) -> list[Part | None]:
        """For each instruction. Asking for it also fills the `stores` of the parts."""
        found: list[Part | None] = [None] * len(self.families)
        for part in self.parts:
            found[part.span.start : part.span.stop] = [part] * len(part.span)
        for at, slot in self.slots.items() if self.parts else ():
            if (inner := found[at]) and self._stores(at):
                inner.stores |= 1 << slot
        for part in reversed(self.parts):
            if part.parent:
                part.parent.stores |= part.stores
        return found

    def around(self, at: int) -> Iterator[Part]:
        """Inner ones first."""
        part = self.innermost[at]
        while part:
            yield part
            part = part.parent

    # Slots

    def zeroes_slot(self, at: int) -> bool:
        """Whether `ldloca` only serves an `initobj` of the whole local."""
        if self.families[at] != "ldloca" or self.follows(at) != "initobj":
            return False
        return self.module.type(self.body.operands[at + 1]).text == self.types[self.slots[at]].text

    def queries_slot(self, at: int) -> bool:
        """Whether `ldloca` only serves to ask a `Nullable` for its value."""
        return self.follows(at) == "call" and is_nullable_query(
            self.module.callee(self.body.operands[at + 1])
        )

    def _stores(self, at: int) -> bool:
        return self.families[at] in ("stloc", "starg", "stfld") or self.zeroes_slot(at)

    def loaded(self, places: Iterable[int]) -> int:
        return sum({1 << self.slots[at] for at in places if at in self.slots and not self._stores(at)})

    @cached_property
    def constants_stored(self) -> dict[int, dict[int, object]]:
        """For each slot and each store to it, the constant, or None for anything else."""
        found: dict[int, dict[int, object]] = {}
        for at, slot in self.slots.items():
            if self._stores(at):
                source = at - 1  # As in `ldc; dup; stloc; stfld`, which sets a state and its copy.
                if self.families[at - 2 : at] == ["dup", "stloc"] and self.starts.isdisjoint(
                    (at - 1, at - 2)
                ):
                    source = at - 3
                elif self.families[source] == "dup" and source not in self.starts:
                    source -= 1
                is_constant = self.families[source] == "ldc" and not (
                    at in self.starts or self.zeroes_slot(at)
                )
                found.setdefault(slot, {})[at] = self.body.operands[source] if is_constant else None
        return found

    @cached_property
    def states(self) -> int:
        """The slots of the type `int32` that are set to several constants."""
        stored = self.constants_stored.items()
        return sum(
            1 << slot
            for slot, found in stored
            if self.types[slot].text == "int32" and len({*found.values()}) > 1
        )

    @cached_property
    def exposed(self) -> int:
        """The slots that may change through an address."""
        return sum(
            {
                1 << slot
                for at, slot in self.slots.items()
                if self.families[at] in ("ldloca", "ldarga", "ldflda")
                and not (self.zeroes_slot(at) or self.queries_slot(at))
            }
        )

    def can_hold_address(self, slot: int) -> bool:
        """An address is followed along jumps alone, and not into a handler or out of a `finally`."""
        if self.exposed >> slot & 1:
            return False
        storing = [part for part in self.parts if self.innermost and part.stores >> slot & 1]
        seen = [part.span.start for part in self.parts if part.kind != "try"] if storing else []
        seen += [part.accepted for part in self.parts if part.kind == "filter" and storing]
        if any(part.kind == "finally" for part in storing):
            seen += [self.body.operands[at] for at, family in enumerate(self.families) if family == "leave"]
        return not any(self.live[at] >> slot & 1 for at in seen)

    @cached_property
    def live(self) -> dict[int, int]:
        """At the start of each block, the slots whose values may still be loaded."""
        blocks = list(pairwise(sorted(self.starts | {len(self.families)})))
        live, kept = dict.fromkeys(self.starts, 0), {}
        leading: dict[int, list[tuple[int, bool]]] = {}
        for start, end in blocks:
            kept[start] = -1
            for at in reversed(range(start, end)):
                if (slot := self.slots.get(at)) is not None and self._stores(at):
                    live[start], kept[start] = live[start] & ~(1 << slot), kept[start] & ~(1 << slot)
                elif slot is not None:
                    live[start] |= 1 << slot
            for target, is_thrown in self.successors(start, end):
                leading.setdefault(target, []).append((start, is_thrown))
        due = [start for start, _ in blocks]
        while due:
            for source, is_thrown in leading.get(target := due.pop(), ()):
                if added := live[target] & (-1 if is_thrown else kept[source]) & ~live[source]:
                    live[source] |= added
                    due.append(source)
        return live

    def successors(self, start: int, end: int) -> Iterator[tuple[int, bool]]:
        """Where a block may lead, and whether by an exception."""
        family = self.families[end - 1]
        yield from ((target, False) for target in self.targets(end - 1))
        if family not in _ENDS or family in _ONWARD:
            yield end, False
        elif family == "ret" and self.resumes:
            yield 0, False
        for part in self.around(start):
            yield from ((handler.span.start, True) for handler in part.group[1:] if part.kind == "try")

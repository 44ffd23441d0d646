"""What one instruction does to the stack, to the slots and to the variables.

An address is followed for as long as it stays on the stack or in a slot. Anything else that takes one lets it
*escape*, which demands that its variable is assigned. After that no use of the address can do harm, since no
variable becomes unassigned again.
"""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from daverify.frontends.cil import values
from daverify.frontends.cil.code import Code
from daverify.frontends.cil.graph import Event
from daverify.frontends.cil.modules import Callee, Field
from daverify.frontends.cil.shapes import Shape
from daverify.frontends.cil.summary import WHOLE, Knowledge, Site, Summary
from daverify.frontends.cil.types import NATIVE, NULLABLE, OF_SUFFIX, STRING_COMPARISONS, VOID, Type
from daverify.frontends.cil.values import ELEMENT, FOLLOWED, NONZERO, Address, Copy, Test, Value, Within
from daverify.frontends.cil.variables import Path, Place
from daverify.ir.doubt import Doubt

# The runtime knows these by their names, and runs no code for them.
_UNSAFE = ("System.Runtime.CompilerServices.Unsafe", "Internal.Runtime.CompilerServices.Unsafe")
_CASTS = ("As", "AsRef", "AsPointer")


class Focus(NamedTuple):
    """How closely to look. Without any, no value but an address is known.

    The `careful` roots are followed into every callee, and the others only as `out` or to a constructor.
    Constants are followed in the `slots`, through the blocks that start in `blocks`. With `learns`, so is
    what a test has shown.
    """

    careful: frozenset[int] = frozenset()
    slots: int = 0
    blocks: frozenset[int] = frozenset()
    learns: bool = False


class Fork(NamedTuple):
    """After a call: what has happened if its result is zero and if it is not. None is no such return."""

    events: tuple[tuple[Event, ...] | None, tuple[Event, ...] | None]
    result: Type = VOID


class Machine:
    """`roots` has the type of each variable to track. `step` changes `stack`, `facts` and `events`."""

    def __init__(self, code: Code, roots: Mapping[int, Type], knowledge: Knowledge, focus: Focus) -> None:
        self._code = code
        self._operands = code.body.operands
        self._roots = roots
        self._knowledge = knowledge
        self._shapes = knowledge.shapes
        self._focus = focus
        self.start([], {}, [])

    def start(self, stack: list[Value], facts: dict[int, Value], events: list[Event]) -> None:
        self.stack, self.facts, self.events = stack, facts, events
        # The fields that this block has stored to, each with its number if that is known.
        self._fields: dict[Place, int | None] = {}

    def step(self, at: int) -> Fork | None:
        return _RULES.get(self._code.families[at], Machine._other)(self, at)

    def take(self, at: int, count: int) -> list[Value]:
        if count > len(self.stack):
            raise self._code.invalid(at, "finds too few values on the stack")
        taken = self.stack[len(self.stack) - count :]
        del self.stack[len(self.stack) - count :]
        return taken

    def escape(self, at: int, value: Value, how: str = "") -> None:
        if isinstance(value, Address):
            how = how or f"goes to `{self._code.body.opcodes[at].name}`"
            self.events.append(Event(at, "escape", value.place, how))

    def _other(self, at: int) -> None:
        opcode = self._code.body.opcodes[at]
        for value in self.take(at, opcode.pops):
            self.escape(at, value)
        self.stack += [None] * opcode.pushes

    def _nothing(self, at: int) -> None:
        pass

    # Values

    def _constant(self, at: int) -> None:
        self.stack.append(0 if self._code.families[at] == "ldnull" else values.constant(self._operands[at]))

    def _string(self, at: int) -> None:
        self.stack.append(NONZERO)

    def _duplicate(self, at: int) -> None:
        self.stack += self.take(at, 1) * 2

    def _drop(self, at: int) -> None:
        self.take(at, 1)

    def _compare(self, at: int) -> None:
        self.stack.append(values.compared(self._code.body.opcodes[at], *self.take(at, 2)))

    def _compute(self, at: int) -> None:
        left, right = self.take(at, 2)
        if self._code.families[at] == "add" and isinstance(left, Address) and left.starts_buffer:
            self.escape(at, right, "is computed with")
            self.stack.append(left._replace(type=ELEMENT))
            return
        self.escape(at, left, "is computed with")
        self.escape(at, right, "is computed with")
        # A counter that stayed a constant would unroll its loop.
        is_counted = self._code.families[at] == "sub" and self._code.follows(at) not in ("switch", "ldc")
        self.stack.append(
            None if is_counted else values.computed(self._code.body.opcodes[at].name, left, right)
        )

    def _convert(self, at: int) -> None:
        is_kept = self._code.body.opcodes[at].name in ("conv.i", "conv.u")
        if not (is_kept and self.stack and isinstance(self.stack[-1], Address)):
            self._other(at)

    def _cast(self, at: int) -> None:
        [value] = self.take(at, 1)
        self.escape(at, value)
        self.stack.append(0 if value == 0 else None)

    def _box(self, at: int) -> None:
        is_empty = self.stack[-1:] == [0] and self._code.module.type(self._operands[at]).form == NULLABLE
        self._other(at)
        self.stack[-1] = 0 if is_empty else None

    # Slots

    def _load_slot(self, at: int) -> None:
        slot = self._code.slots[at]
        if slot >= self._code.first_local and slot in self._roots:
            self._read(at, Address(Place(slot), self._roots[slot]))
        self.stack.append(self._known(slot))

    def _known(self, slot: int) -> Value:
        value = self.facts.get(slot)
        if (
            self._focus.learns
            and self._focus.slots >> slot & 1
            and (value is None or isinstance(value, Within))
        ):
            of = self._code.types[slot]
            return (
                Copy(slot) if self._shapes.size(of) in FOLLOWED and not of.text.startswith("float") else value
            )
        return value

    def _store_slot(self, at: int) -> None:
        slot, [value] = self._code.slots[at], self.take(at, 1)
        is_wide = self._code.types[slot].size == NATIVE
        if isinstance(value, Address) and not (is_wide and self._code.can_hold_address(slot)):
            self.escape(at, value, "is kept in a variable that cannot be followed")
            value = None
        self._set(slot, value)
        if slot >= self._code.first_local and slot in self._roots:
            self.events.append(Event(at, "assign", Place(slot)))

    def _set(self, slot: int, value: Value) -> None:
        if isinstance(value, Copy) and not value.less and isinstance(self.facts.get(value.slot), Within):
            value = self.facts[value.slot]  # That outlasts the other slot.
        self.facts.pop(slot, None)
        if self._focus.learns:
            self.facts = without(self.facts, 1 << slot)
            self.stack = [None if _is_about(each, 1 << slot) else each for each in self.stack]
        if isinstance(value, Address):
            self.facts[slot] = value
        elif self._focus.slots >> slot & 1 and not _is_about(value, 1 << slot):
            of = self._code.types[slot]
            is_whole = (
                isinstance(value, Copy) and not value.less and self._code.types[value.slot].text == of.text
            )
            if (kept := value if is_whole else values.stored(value, of, self._shapes.size(of))) is not None:
                self.facts[slot] = kept

    def _slot_address(self, at: int) -> None:
        slot = self._code.slots[at]
        if self._focus.slots >> slot & 1 and self._code.zeroes_slot(at):
            self._set(slot, 0)
        elif isinstance(self.facts.get(slot), Address):
            self.escape(at, self.facts.pop(slot))
        is_tracked = slot >= self._code.first_local and slot in self._roots
        self.stack.append(Address(Place(slot), self._roots[slot]) if is_tracked else None)

    # Through addresses

    def _part(self, address: Address, field: Field) -> Address | None:
        """None if the code takes the place for another type."""
        place, of, _ = address
        if of.text != field.owner.text:
            return None
        if of.kind == "primitive":  # Such as `Int32.m_value`.
            return address if self._shapes.fits(of, field.type) else None
        shape = self._shapes.shape(of)
        if shape is None or (isinstance(shape, Shape) and field.name not in shape.fields):
            return None
        is_buffer = isinstance(shape, Shape) and shape.rest and len(shape.fields) == 1
        return Address(place.at((field.name,)), field.type, is_buffer)

    def _read(self, at: int, address: Address) -> None:
        """Compilers load a whole struct to take one field of it, and the rest goes unused."""
        last = at
        while self._code.follows(last) == "ldfld":
            if (
                part := self._part(address, self._code.module.field(self._operands[last := last + 1]))
            ) is None:
                break
            address = part
        self.events.append(Event(at, "read", address.place))

    def _field(self, at: int) -> None:
        family = self._code.families[at]
        target, *written = self.take(at, 2 if family == "stfld" else 1)
        for value in written:
            self.escape(at, value, "is stored in a field")
        part = None
        if isinstance(target, Address):
            part = self._part(target, self._code.module.field(self._operands[at]))
            self.escape(at, None if part else target, "is taken for that of another type")
        # Only in a state machine is a field a slot.
        slot = self._code.slots.get(at)
        is_own = isinstance(target, Address) and target.place == Place(0)
        if family == "ldflda":
            self.stack.append(part)
        elif family == "ldfld":
            if part:
                self._read(at, part)
            self.stack.append(self._known(slot) if is_own and slot is not None else None)
        else:
            if slot is not None:
                self._set(slot, written[0] if is_own and not isinstance(written[0], Address) else None)
            if part:
                self._assign(at, part.place)
                is_number = part.type.text == "int32"
                self._fields[part.place] = written[0] if isinstance(written[0], int) and is_number else None

    def _assign(self, at: int, place: Place) -> None:
        self._forget_fields(place)
        self.events.append(Event(at, "assign", place))

    def _forget_fields(self, place: Place) -> None:
        if self._fields:
            self._fields = {
                each: None if place.holds(each) else value for each, value in self._fields.items()
            }
        if not place.path:
            for slot in self._code.field_slots.values():
                self._set(slot, None)

    def _access(self, at: int) -> Type:
        opcode = self._code.body.opcodes[at]
        return self._code.module.type(self._operands[at]) if opcode.operand else OF_SUFFIX[opcode.name[6:]]

    def _accessed(self, at: int, value: Value) -> Address | None:
        """The address, if the instruction takes exactly its place."""
        if not isinstance(value, Address):
            return None
        access = self._access(at)
        if self._shapes.fits(value.type, access):
            return value
        shape = self._shapes.shape(value.type)
        missing = f", and {shape.reason}" if isinstance(shape, Doubt) else ""
        how = "is computed with" if value.type is ELEMENT else f"is used for a `{access.text}`{missing}"
        self.escape(at, value, how)
        return None

    def _load(self, at: int) -> None:
        [value] = self.take(at, 1)
        if isinstance(value, Address) and value.type is ELEMENT:
            # A store to another element is an escape. So while the first is unassigned, all are.
            self.events.append(Event(at, "read", value.place))
        if source := self._accessed(at, value):
            self._read(at, source)
        self.stack.append(None)

    def _store(self, at: int) -> None:
        target, *written = self.take(at, self._code.body.opcodes[at].pops)
        for value in written:
            if self._code.families[at] != "cpobj":
                self.escape(at, value, "is stored in memory")
            elif source := self._accessed(at, value):
                self.events.append(Event(at, "read", source.place))
        if isinstance(target, Address) and 0 < self._shapes.size(self._access(at)) < self._shapes.size(
            target.type
        ):
            return  # It assigns the first bytes of a number. Only an escape reaches the others.
        if found := self._accessed(at, target):
            self._assign(at, found.place)

    # Calls

    def _call_indirectly(self, at: int) -> None:
        signature = self._code.module.indirect(self._operands[at])
        for value in self.take(at, len(signature.parameters) + signature.has_this + 1):
            self.escape(at, value, "is given to a function pointer")
        self.stack += [None] * (signature.result.text != "void")

    def _call(self, at: int) -> Fork | None:
        code, family = self._code, self._code.families[at]
        callee = code.module.callee(self._operands[at])
        signature, first = callee.signature, int(family == "newobj")
        arguments = self.take(at, len(signature.parameters) + signature.has_this - first)
        given = [(number, each) for number, each in enumerate(arguments, first) if isinstance(each, Address)]
        if first:
            self.stack.append(None if callee.owner.kind == "primitive" else NONZERO)  # As `new IntPtr(0)`.
        elif signature.result.text != "void":
            self.stack.append(self._result(at, callee, arguments) if self._focus.blocks else None)
        if not (given or self._focus.blocks):
            return None
        if given and callee.owner.form in _UNSAFE and len(arguments) == 1:
            if callee.name == "SkipInit":
                self.events.append(Event(at, "skip", given[0][1].place))
                return None
            if callee.name in _CASTS and signature.result.kind == "address":
                self.stack[-1] = arguments[0]
                return None
        dispatches = code.dispatches(at)
        summaries = [(each.place, self._give(at, callee, number, each, dispatches)) for number, each in given]
        if self._focus.blocks and self._knowledge.never_returns(callee, dispatches, code.module):
            return Fork((None, None))
        if not summaries:
            return None
        return self._returned(at, summaries, VOID if first else callee.instantiated(signature.result))

    def _result(self, at: int, callee: Callee, arguments: list[Value]) -> Value:
        """Only of the calls by which C# tests the null that `?.` gives."""
        if 0 in arguments and str(callee) in STRING_COMPARISONS and any(map(values.truth, arguments)):
            return int(not STRING_COMPARISONS[str(callee)])
        code, before = self._code, at - 1
        is_asked = before >= 0 and code.families[before] == "ldloca" and code.queries_slot(before)
        return 0 if is_asked and self.facts.get(code.slots[before]) == 0 else None

    def _give(self, at: int, callee: Callee, number: int, address: Address, dispatches: bool) -> Summary:
        """Adds what the callee demands of one argument."""
        place, expected = address.place, callee.argument(number)
        stored = [
            (each.path[-1], value)
            for each, value in self._fields.items()
            if each.root == place.root and each.path[:-1] == place.path
        ]
        if not (place.root in self._focus.careful or self._knowledge.is_promised(callee, number)):
            summary = Summary(escape="is given to a method")
        elif not number and callee.signature.has_this and self._is_receiver(at, address):
            doubt = (
                None
                if self._shapes.size(address.type)
                else f"is given to `{callee}`, whose code depends on a type"
            )
            summary = Summary(needs=(((), doubt),))
        elif expected.kind == "address" and self._shapes.fits(address.type, expected.parts[0]):
            summary = self._knowledge.summary(
                Site(self._code.module, callee, number, dispatches, tuple(stored))
            )
            if address.type.text != expected.parts[0].text and _names_fields(summary):
                summary = Summary(escape=f"is given to `{callee}` as that of another type")
        else:
            summary = Summary(escape=f"is given to `{callee}` as a `{expected.text}`")
        if summary._replace(assumes=()) != Summary():
            self._forget_fields(place)
        if summary.body:
            self.events.append(Event(at, "enter", place, None, (), summary.body, number))
        if summary.escape:
            self.events.append(Event(at, "escape", place, summary.escape))
        self.events += [Event(at, "read", place.at(path), doubt) for path, doubt in summary.needs]
        if summary.assumes and not summary.assigns_all:
            self.events.append(Event(at, "assume", place, None, summary.assumes))
        return summary

    def _is_receiver(self, at: int, address: Address) -> bool:
        """Whether the call is `constrained.` to the very type of the place."""
        prefix = self._code.constraint(at)
        return prefix is not None and self._shapes.fits(address.type, self._code.module.type(prefix))

    def _returned(self, at: int, summaries: list[tuple[Place, Summary]], result: Type) -> Fork | None:
        def events(outcomes: tuple[int, ...]) -> tuple[Event, ...] | None:
            found: list[Event] = []
            for place, summary in summaries:
                returns = [paths for each in outcomes if (paths := summary.assigns[each]) is not None]
                if not returns:
                    return None
                found += [
                    Event(at, "assign", place.at(path), None, summary.assumes) for path in _common(returns)
                ]
            return tuple(found)

        is_followed = self._focus.blocks and self._shapes.size(result) in FOLLOWED
        if (
            is_followed
            and not result.text.startswith("float")
            and (zero := events((0,))) != (other := events((1,)))
        ):
            return Fork((zero, other), result)
        if (always := events((0, 1))) is None:
            return Fork((None, None))
        self.events += always
        return None


def without(facts: Mapping[int, Value], slots: int) -> dict[int, Value]:
    """Without all that is known of these slots."""
    return {
        slot: value for slot, value in facts.items() if not (slots >> slot & 1 or _is_about(value, slots))
    }


def _is_about(value: Value, slots: int) -> bool:
    return isinstance(value, Copy | Test) and bool(slots >> value.slot & 1)


def _names_fields(summary: Summary) -> bool:
    return any(path for path, _ in summary.needs) or any(
        paths not in (None, (), WHOLE) for paths in summary.assigns
    )


def _common(returns: list[tuple[Path, ...]]) -> list[Path]:
    """The parts that each of these returns has assigned."""
    return [
        path
        for path in dict.fromkeys(path for paths in returns for path in paths)
        if all(any(path[: len(outer)] == outer for outer in paths) for paths in returns)
    ]


_RULES: dict[str, Callable[[Machine, int], Fork | None]] = {
    family: rule
    for families, rule in (
        ("nop", Machine._nothing),
        ("ldc ldnull", Machine._constant),
        ("ldstr", Machine._string),
        ("dup", Machine._duplicate),
        ("pop", Machine._drop),
        ("ceq cgt clt", Machine._compare),
        ("add sub and or xor", Machine._compute),
        ("conv", Machine._convert),
        ("isinst castclass", Machine._cast),
        ("box", Machine._box),
        ("ldloc ldarg", Machine._load_slot),
        ("stloc starg", Machine._store_slot),
        ("ldloca ldarga", Machine._slot_address),
        ("ldfld ldflda stfld", Machine._field),
        ("ldind ldobj", Machine._load),
        ("stind stobj initobj cpobj", Machine._store),
        ("calli", Machine._call_indirectly),
        ("call callvirt newobj", Machine._call),
    )
    for family in families.split()
}

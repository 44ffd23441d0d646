"""What the solver knows of the members in the libraries' table: their flags, and for some, their results."""

from collections.abc import Callable, Sequence

from daverify.analyses.values.effects import Effect
from daverify.analyses.values.library.basics import REFUSED_SIGNS
from daverify.analyses.values.library.containers import (
    COLLECTION,
    FAMILIES,
    LINQ,
    MAP,
    N_COLLECTION,
    N_WRAPPER,
)
from daverify.analyses.values.library.dispatch import does_of, member_of
from daverify.analyses.values.library.table import Does
from daverify.analyses.values.model import heap
from daverify.analyses.values.model.blocks import RETURNS
from daverify.analyses.values.model.conversions import adapted
from daverify.analyses.values.model.memory import Subject
from daverify.analyses.values.model.program import (
    FALSE,
    TRUE,
    Block,
    Term,
    both,
    choice,
    compare,
    either,
    negation,
    number,
    same,
)
from daverify.analyses.values.model.state import Invoking, Modelling
from daverify.analyses.values.model.typed import (
    Value,
    arithmetic,
    comparison,
    constant_of,
    equality,
    is_nan,
    is_zero,
    length_of,
)
from daverify.analyses.values.turns import words
from daverify.ir import operations as op
from daverify.ir.kinds import BOOL, INT, Kind
from daverify.ir.links import CONSTRUCTOR, ELEMENT, Target

_Fact = Callable[[Modelling, Invoking, Sequence[Value]], Value | None]
# By the last part of a class's name and a member's name. A fact gets the receiver and the arguments.
_FACTS: dict[str, _Fact] = {}
_HAS, _CONTENTS = Subject("has", ELEMENT), Effect(frozenset([ELEMENT]))
_ZERO = number(0, 32)


def _fact(members: str) -> Callable[[_Fact], _Fact]:
    def register(function: _Fact) -> _Fact:
        _FACTS.update(dict.fromkeys(members.split(), function))
        return function

    return register


def is_collection(kind: Kind) -> bool:
    families = FAMILIES.get(kind.key, (kind.key,))
    return kind.key != N_WRAPPER and any(each in families for each in (COLLECTION, N_COLLECTION, MAP))


def result(state: Modelling, target: Target, invoking: Invoking) -> Value | None:
    """None if the call can run any code."""
    callee, does = target.callee, does_of(state.world, target)
    if does is Does.CALLS:
        return None
    # A string stays one, whatever type the callee knows it by.
    pairs = zip(invoking.given or invoking.arguments, invoking.arguments, strict=False)
    operands = [
        given if given.kind.sort == "sized" or is_collection(given.kind) else value for given, value in pairs
    ]
    looked_at = operands[:-1] if Does.KEEPS in does else operands
    if callee.owner == LINQ and not (operands[0].kind.sort == "sized" or is_collection(operands[0].kind)):
        return None
    if (
        callee.owner != LINQ
        and not all(map(_is_inert, looked_at))
        and not (Does.COMPUTES in does and Does.RETURNS in does)
    ):
        return None
    if not callee.is_static:
        operands.insert(0, heap.there(invoking.receiver))
    key = member_of(target)
    name = f"{key[0].rpartition('.')[2].partition('`')[0]}.{key[1]}" if key else ""
    if name in _FACTS and (known := _FACTS[name](state, invoking, operands)):
        return adapted(state, known, invoking.result)
    return _by_flags(state, invoking, does, operands, key, callee.name == CONSTRUCTOR)


def _is_inert(value: Value) -> bool:
    """Comparing or printing it runs no code of the sources."""
    return (
        value.kind.is_simple
        or value.kind.sort in ("enum", "decimal", "sized")
        or (value.term is None and value.kind.sort != "unknown")
    )


def _by_flags(
    state: Modelling,
    invoking: Invoking,
    does: Does,
    operands: Sequence[Value],
    key: object,
    is_creation: bool,
) -> Value:
    flow, at = state.flow, invoking.at
    if Does.CHANGES in does:
        state.lose(lambda: _CONTENTS, at)
    if Does.EXITS in does:
        flow.may_throw(at)
        flow.unless(FALSE, Block([]), words(at, RETURNS))
    elif Does.RETURNS not in does:
        flow.rely(at)
    elif Does.PASSES in does and not is_creation:
        flow.may_throw(at)  # A stream can be replaced.
    if is_creation and is_collection(invoking.result):
        state.memory.write(heap.SIZE, operands[:1], constant_of(INT, 0), at)
    fresh = state.unknown(invoking.result)
    if (
        fresh.kind.nullable
        and Does.READS not in does
        and Does.CHANGES not in does
        and key
        and _is_text(invoking.result)
    ):
        fresh = fresh._replace(null=FALSE)
    # The two zeros have one number, and an array can change.
    is_function = not any(each.kind.sort == "real" or each.kind.is_array for each in operands)
    if Does.READS in does or (Does.COMPUTES in does and is_function):
        subject = Subject(key, ELEMENT if Does.READS in does else None)
        return state.memory.read(subject, [each for each in operands if each.term], fresh, at)
    return fresh


def _is_text(kind: Kind) -> bool:
    return kind.key.endswith(("StringBuilder", "StringBuffer")) or kind.is_array


def _remembered(state: Modelling, name: str, operands: Sequence[Value], at: op.Span) -> Term:
    return state.memory.read(Subject(name), operands, state.unknown(BOOL), at).bits


def _throws_if(state: Modelling, test: Term, csharp: str, java: str, at: op.Span) -> None:
    name = java if state.world.is_java else csharp
    kind = state.world.kind(name) if "." in name else state.world.own(name, name) if name else None
    state.flow.throw_if(test, kind, at)


def _refuses_null(state: Modelling, value: Value, at: op.Span) -> None:
    _throws_if(state, state.is_null(value), "ArgumentNullException", "NullPointerException", at)


# Strings


@_fact("String.length")
def _length(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    return length_of(operands[0])


@_fact("String.isEmpty String.IsNullOrEmpty")
def _is_empty_text(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    return (
        Value(BOOL, either(operands[0].null, heap.is_empty(operands[0])))
        if operands[0].kind.is_string
        else None
    )


@_fact("String.isBlank String.IsNullOrWhiteSpace")
def _is_blank(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    is_empty = _is_empty_text(state, invoking, operands)
    return is_empty and Value(
        BOOL, either(is_empty.bits, _remembered(state, "blank", [heap.there(operands[0])], invoking.at))
    )


@_fact("String.equals String.Equals Objects.equals")
def _equals(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    if len(operands) != 2 or not all(each.kind.is_string for each in operands):
        return None
    return Value(BOOL, equality(operands[0], operands[1], same(operands[0].bits, operands[1].bits)))


@_fact("String.startsWith String.endsWith String.contains String.Contains")
def _has_part(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    if len(operands) != 2 or not operands[1].kind.is_string:
        return None
    _refuses_null(state, operands[1], invoking.at)
    text, part = map(heap.there, operands)
    fits = compare("bvsle", length_of(part).bits, length_of(text).bits)
    is_there = both(fits, _remembered(state, invoking.targets[0].callee.name, [text, part], invoking.at))
    return Value(BOOL, either(same(text.bits, part.bits), is_there))


@_fact("String.charAt")
def _char_at(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    text, index = operands
    is_outside = compare("bvuge", index.bits, length_of(text).bits)
    _throws_if(state, is_outside, "", "StringIndexOutOfBoundsException", invoking.at)
    return heap.element_value(state, text, index, invoking.result, invoking.at)


@_fact("String.indexOf String.lastIndexOf String.IndexOf String.LastIndexOf")
def _position(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    target = invoking.targets[0]
    found = _by_flags(state, invoking, does_of(state.world, target), operands, member_of(target), False)
    state.flow.assume(
        both(
            compare("bvsge", found.bits, number(-1, 32)),
            compare("bvsle", found.bits, length_of(operands[0]).bits),
        )
    )
    return found


@_fact(
    "String.trim String.strip String.Trim String.toLowerCase String.toUpperCase String.ToLower "
    "String.ToUpper String.substring String.Substring String.ToLowerInvariant String.ToUpperInvariant"
)
def _derived_text(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    target = invoking.targets[0]
    return heap.there(
        _by_flags(state, invoking, does_of(state.world, target), operands, member_of(target), False)
    )


# Numbers


@_fact("Math.max Math.Max Math.min Math.Min")
def _extreme(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    one, other = operands
    if one.kind.sort == "real":
        return None
    is_first = compare(
        "bvsge" if invoking.targets[0].callee.name.lower() == "max" else "bvsle", one.bits, other.bits
    )
    return Value(one.kind, choice(is_first, one.bits, other.bits))


@_fact("Math.abs Math.Abs")
def _absolute(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    """Not a number, and the least integer, are their own negation."""
    bits, zero = operands[0].bits, number(0, operands[0].bits.width)
    result = choice(compare("bvslt", bits, zero), arithmetic("-", zero, bits, True), bits)
    if operands[0].kind.sort == "integer" and not state.world.is_java:
        state.throw_if(compare("bvslt", result, zero), "overflow", invoking.at)
    return Value(operands[0].kind, result)


@_fact("Double.isNaN Float.isNaN Double.IsNaN Single.IsNaN")
def _is_nan(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    return Value(BOOL, is_nan(operands[0]))


@_fact("Integer.intValue Integer.valueOf Long.longValue Long.valueOf Boolean.booleanValue Enum.ordinal")
def _unboxed(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    return operands[0] if operands[0].kind.sort in ("integer", "boolean", "enum") else None


@_fact("Nullable.GetValueOrDefault")
def _value_or_default(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    value = invoking.receiver
    other = operands[1] if operands[1:] else constant_of(invoking.result, 0) if value.term else value
    return (
        Value(invoking.result, choice(value.null, other.term, value.term))
        if value.term and other.term
        else state.unknown(invoking.result)
    )


# Checks


@_fact("Objects.requireNonNull ArgumentNullException.ThrowIfNull")
def _not_null(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    checked = invoking.given[0]
    _refuses_null(state, checked, invoking.at)
    return checked._replace(null=FALSE)


@_fact("Objects.isNull Objects.nonNull")
def _is_null(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    is_null = state.is_null(operands[0])
    return Value(BOOL, is_null if invoking.targets[0].callee.name == "isNull" else negation(is_null))


@_fact("ArgumentException.ThrowIfNullOrEmpty ArgumentException.ThrowIfNullOrWhiteSpace")
def _not_empty(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    test = _is_empty_text if invoking.targets[0].callee.name.endswith("Empty") else _is_blank
    if is_refused := test(state, invoking, operands):
        _refuses_null(state, operands[0], invoking.at)
        _throws_if(state, is_refused.bits, "ArgumentException", "", invoking.at)
    return is_refused


@_fact(" ".join(f"ArgumentOutOfRangeException.{each}" for each in REFUSED_SIGNS))
def _signed(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    value, symbol = operands[0], REFUSED_SIGNS[invoking.targets[0].callee.name]
    if value.kind.sort != "integer":
        return None
    is_refused = comparison(symbol, value.bits, number(0, value.bits.width), value.kind.signed)
    _throws_if(state, is_refused, "ArgumentOutOfRangeException", "", invoking.at)
    return value


# Collections


def size_of(state: Modelling, held: Value, at: op.Span) -> Value:
    if held.kind.sort == "sized":
        return length_of(held)
    size = state.memory.read(heap.SIZE, [heap.there(held)], state.unknown(INT), at)
    state.flow.assume(compare("bvsge", size.bits, _ZERO))
    return size


@_fact("Collection.size Map.size ICollection.get_Count Enumerable.Count")
def _size(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    _refuses_null(state, operands[0], invoking.at)
    return size_of(state, operands[0], invoking.at)


@_fact("Collection.isEmpty Map.isEmpty Enumerable.Any")
def _is_empty(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    _refuses_null(state, operands[0], invoking.at)
    is_empty = is_zero(size_of(state, operands[0], invoking.at).bits)
    return Value(BOOL, negation(is_empty) if invoking.targets[0].callee.owner == LINQ else is_empty)


@_fact(
    "Map.containsKey Set.contains List.contains Deque.contains List.Contains HashSet.Contains "
    "Dictionary.ContainsKey Dictionary.TryGetValue"
)
def _has(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    state.flow.may_throw(invoking.at)
    is_there = state.memory.read(_HAS, operands[:2], state.unknown(BOOL), invoking.at)
    state.flow.assume(
        either(negation(is_there.bits), negation(is_zero(size_of(state, operands[0], invoking.at).bits)))
    )
    return is_there


@_fact("Map.get")
def _looked_up(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    is_there = _has(state, invoking, operands)
    found = state.memory.read(Subject("get", ELEMENT), operands, state.unknown(invoking.result), invoking.at)
    return is_there and found._replace(null=either(negation(is_there.bits), found.null))


@_fact("List.get List.get_this")
def _item(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    _throws_if(
        state,
        compare("bvuge", operands[1].bits, size_of(state, operands[0], invoking.at).bits),
        "",
        "",
        invoking.at,
    )
    return state.memory.read(Subject("item", ELEMENT), operands, state.unknown(invoking.result), invoking.at)


@_fact(
    "List.add Set.add Deque.add Deque.push Deque.addLast Deque.addFirst Map.put "
    "List.Add Queue.Enqueue Stack.Push HashSet.Add Dictionary.Add Dictionary.set_this"
)
def _add(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    state.lose(lambda: _CONTENTS, invoking.at)
    state.flow.rely(invoking.at)
    state.flow.assume(compare("bvsgt", size_of(state, operands[0], invoking.at).bits, _ZERO))
    if invoking.targets[0].overload != "int,T":
        state.memory.record(_HAS, operands[:2], Value(BOOL, TRUE))
    return state.unknown(invoking.result)


@_fact("Collection.clear Map.clear ICollection.Clear")
def _clear(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    state.lose(lambda: _CONTENTS, invoking.at)
    state.flow.rely(invoking.at)
    return state.memory.record(heap.SIZE, operands, constant_of(INT, 0))


@_fact("Optional.isPresent Optional.isEmpty")
def _is_present(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    is_there = _remembered(state, "present", operands, invoking.at)
    return Value(BOOL, is_there if invoking.targets[0].callee.name == "isPresent" else negation(is_there))


@_fact("Optional.get Optional.orElseThrow")
def _content(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    is_missing = negation(_remembered(state, "present", operands, invoking.at))
    _throws_if(state, is_missing, "", "java.util.NoSuchElementException", invoking.at)
    return state.memory.read(
        Subject("content"), operands, state.present(invoking.result), invoking.at
    )._replace(null=FALSE)


@_fact("Optional.of Optional.ofNullable Optional.empty")
def _optional(state: Modelling, invoking: Invoking, operands: Sequence[Value]) -> Value | None:
    if invoking.targets[0].callee.name == "of":
        _refuses_null(state, operands[0], invoking.at)
    made = state.present(invoking.result)
    is_there = negation(state.is_null(operands[0])) if operands else FALSE
    state.flow.assume(same(_remembered(state, "present", [heap.there(made)], invoking.at), is_there))
    return made

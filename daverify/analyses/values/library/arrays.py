"""Arrays."""

from daverify.analyses.values.library.containers import position_of
from daverify.analyses.values.library.strings import joined
from daverify.analyses.values.library.table import (
    CALLS,
    NULLS,
    PASSES,
    READS,
    SAFE,
    define,
    model,
    require,
    throws,
    within,
)
from daverify.analyses.values.running.expressions import new_array
from daverify.analyses.values.running.objects import UNKNOWN, Array, Object, Reference, Value, copied
from daverify.analyses.values.running.run import Run, known
from daverify.ir import kinds
from daverify.ir import operations as op

_ARRAYS, _NET, _REFLECT = "java.util.Arrays", "System.Array", "java.lang.reflect.Array"
_PRIMITIVES = "boolean byte char short int long float double"


def _for_each_type(member: str, other: str = "T") -> str:
    return " ".join(member.replace("*", each) for each in (*_PRIMITIVES.split(), other))


define(
    PASSES | SAFE,
    {"java.lang.Array": "clone()", _NET: "Clone()"},
    lambda run, array: Array(array.kind, list(map(copied, array.state))),
)
define(READS | SAFE, {_NET: "get_Count()"}, lambda run, array: len(array.state))
define(PASSES | SAFE, {_NET: "Empty()"}, lambda run: Array(run.made or kinds.ARRAY, []))


@model(READS, {_NET: "get_this(int)"})
def _item(run: Run, array: Array, index: int) -> Value:
    require(0 <= index < len(array.state))
    return copied(array.state[index])


@model(CALLS, {_NET: "Add(T)"})
def _add(run: Run, array: Array, item: Value) -> None:
    """Only a collection expression adds to an array."""
    require(isinstance(run.call_site, op.Call) and run.call_site.role == "Add")
    array.state.append(item)


@model(
    CALLS, {"java.lang.System": "arraycopy(Object,int,Object,int,int)", _NET: "Copy(Array,int,Array,int,int)"}
)
def _copy(run: Run, source: Array, start: int, target: Array, at: int, count: int) -> None:
    require(isinstance(source, Array) and isinstance(target, Array))
    require(
        source.kind.type == target.kind.type
        or (source.kind.arguments[0].is_reference and run.is_instance(source, target.kind))
    )
    require(run.is_java or min(start, at) >= 0)
    within(run, min(start, at, count), 1 << 31, java="ArrayIndexOutOfBoundsException")
    within(run, start + count, len(source.state) + 1, "ArgumentException", "ArrayIndexOutOfBoundsException")
    within(run, at + count, len(target.state) + 1, "ArgumentException", "ArrayIndexOutOfBoundsException")
    run.spend(count // 50)
    run.change(target)[at : at + count] = map(copied, source.state[start : start + count])


define(
    CALLS,
    {_NET: "Copy(Array,Array,int)"},
    lambda run, source, target, count: _copy(run, source, 0, target, 0, count),
)


define(
    CALLS,
    {_NET: "CopyTo(Array,int)"},
    lambda run, source, target, at: _copy(run, source, 0, target, at, len(source.state)),
)


@model(PASSES, {_ARRAYS: _for_each_type("copyOf(*[],int)")})
def _resized(run: Run, array: Array, length: int) -> Array:
    within(run, length, 1 << 31, java="NegativeArraySizeException")
    made, count = new_array(run, array.kind, length), min(length, len(array.state))
    made.state[:count] = map(copied, array.state[:count])
    return made


@model(PASSES, {_ARRAYS: _for_each_type("copyOfRange(*[],int,int)")})
def _range(run: Run, array: Array, start: int, end: int) -> Array:
    require(0 <= start <= min(end, len(array.state)))
    return _resized(run, Array(array.kind, array.state[start:]), end - start)


@model(CALLS, {_NET: "Resize(ref T[],int)"})
def _resize(run: Run, variable: Reference, length: int) -> None:
    require(array := known(variable.get()))
    variable.set(array if len(array.state) == length else _resized(run, array, length))


@model(CALLS | NULLS, {_ARRAYS: _for_each_type("fill(*[],*)", "Object")})
def _fill(run: Run, array: Array, value: Value) -> None:
    item = run.present(array).kind.arguments[0]
    require(value is None or not item.nullable or run.is_instance(value, item))
    run.change(array)[:] = [value] * len(array.state)


@model(CALLS, {_ARRAYS: "sort(byte[]) sort(char[]) sort(short[]) sort(int[]) sort(long[])"})
def _sort(run: Run, array: Array) -> None:
    run.spend(len(array.state) // 10)
    run.change(array)[:] = sorted(map(known, array.state))


@model(CALLS | NULLS, {_NET: "IndexOf(T[],T)"})
def _index_of(run: Run, array: Array, wanted: Value) -> int:
    require(array)
    run.hint("has", array, wanted, (position := position_of(run, array.state, wanted)) >= 0)
    return position


@model(PASSES, {_REFLECT: "getLength(Object)"})
def _length(run: Run, array: Value) -> int:
    if not run.hint("is", array, run.world.kind("[]", run.world.own("", "Object")), isinstance(array, Array)):
        throws(run, "", "IllegalArgumentException")
    return len(array.state)


@model(PASSES, {_REFLECT: "newInstance(Class,int)"})
def _new_instance(run: Run, item: Object, length: int) -> Array:
    kind = item.state[0]
    require(kind.sort != "unknown")
    return new_array(
        run, run.world.kind("[]", kind), within(run, length, 1 << 31, java="NegativeArraySizeException")
    )


@model(CALLS, {"System.Buffer": "BlockCopy(Array,int,Array,int,int)"})
def _block_copy(run: Run, source: Array, start: int, target: Array, at: int, count: int) -> None:
    require(isinstance(source, Array) and source.kind.arguments[0].sort in ("integer", "char"))
    size = (source.kind.arguments[0].width or 8) // 8
    require(not (start % size or at % size or count % size or source.kind.arguments[0].nullable))
    _copy(run, source, start // size, target, at // size, count // size)


@model(CALLS | NULLS, {_NET: "IndexOf(T[],T,int,int)"})
def _index_within(run: Run, array: Array, wanted: Value, start: int, count: int) -> int:
    require(array and 0 <= start <= start + count <= len(array.state))
    position = _index_of(run, Array(array.kind, array.state[start : start + count]), wanted)
    return position + start * (position >= 0)


@model(CALLS, {_ARRAYS: " ".join(f"fill({each}[],int,int,{each})" for each in _PRIMITIVES.split())})
def _fill_range(run: Run, array: Array, start: int, end: int, value: Value) -> None:
    require(0 <= start <= end <= len(array.state))
    run.change(array)[start:end] = [value] * (end - start)


@model(CALLS | NULLS, {_ARRAYS: _for_each_type("toString(*[])", "Object")})
def _described(run: Run, array: Array | None) -> Value:
    if array is None:
        return "null"
    items = joined(run, ", ", array.state)
    return items if items is UNKNOWN else f"[{items}]"

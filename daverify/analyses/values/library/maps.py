"""Sets and maps."""

from collections.abc import Callable
from functools import partial

from daverify.analyses.values.library.containers import (
    COLLECTION,
    ENTRY,
    MAP,
    N_COLLECTION,
    N_CONCURRENT,
    N_MAP,
    N_PAIR,
    N_SET,
    SET,
    Container,
    changing,
    container,
    content,
    entry,
    key_of,
    listed,
    lookup,
)
from daverify.analyses.values.library.sequences import default_item, is_empty
from daverify.analyses.values.library.table import (
    CALLS,
    CHANGES,
    KEEPS,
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
from daverify.analyses.values.running.objects import DEFAULT, Instance, Object, Reference, Value, copied
from daverify.analyses.values.running.run import Run, known
from daverify.ir import kinds
from daverify.ir.kinds import Kind

_HASHED = (
    f"java.util.HashMap java.util.LinkedHashMap java.util.HashSet java.util.LinkedHashSet {N_MAP} {N_SET}"
)
_COMPARER = "System.StringComparer"
_CONCURRENT, _SORTED = "java.util.concurrent.ConcurrentHashMap", "java.util.TreeMap java.util.TreeSet"


@model(PASSES | SAFE, {f"{_HASHED} {_CONCURRENT} {_SORTED} {N_CONCURRENT}": "<init>()"})
def new_table(run: Run, kind: Kind) -> Container:
    key = kind.key
    order = (
        "sorted"
        if key in _SORTED.split()
        else "given"
        if "Linked" in key or key in (N_MAP, N_SET)
        else "hashed"
    )
    return container(run, key, {}, kind, order=order, takes_null=key in _HASHED.split() and key != N_MAP)


@model(PASSES, {f"{_HASHED} {_CONCURRENT}": "<init>(int)"})
def _with_capacity(run: Run, kind: Kind, capacity: int) -> Container:
    require(capacity < 1 << 20)
    within(run, capacity, 1 << 20, java="IllegalArgumentException")
    return new_table(run, kind)


@model(
    CALLS, {"java.util.HashSet java.util.LinkedHashSet": "<init>(Collection)", N_SET: "<init>(IEnumerable)"}
)
def set_of(run: Run, kind: Kind, source: Value) -> Container:
    made = new_table(run, kind)
    for each in listed(run, source):
        _add(run, made, each)
    return made


@model(CALLS, {"java.util.HashMap java.util.LinkedHashMap": "<init>(Map)"})
def _copy(run: Run, kind: Kind, source: Container) -> Container:
    require(isinstance(source, Container))
    made = new_table(run, kind)
    made.order = made.order if source.order == "given" else "hashed"
    made.state |= content(source)
    return made


def _frozen(run: Run, family: str, pairs: list[tuple[Value, Value]], takes_null: bool = False) -> Container:
    made = container(run, family, {}, order="hashed", takes_null=takes_null)
    for key, value in pairs:
        if lookup(run, made, key):
            throws(run, "", "IllegalArgumentException")
        put(run, made, key, value)
    made.limit = "frozen"
    return made


define(
    PASSES,
    {SET: "of() of(T) of(T,T) of(T,T,T)"},
    lambda run, *given: _frozen(run, SET, [(each, each) for each in given]),
)
define(
    PASSES,
    {MAP: "of() of(T,T) of(T,T,T,T) of(T,T,T,T,T,T)"},
    lambda run, *given: _frozen(run, MAP, list(zip(given[::2], given[1::2], strict=True))),
)
define(
    PASSES | SAFE, {"java.util.Collections": "emptySet()"}, lambda run: _frozen(run, SET, [], takes_null=True)
)
define(
    PASSES | SAFE, {"java.util.Collections": "emptyMap()"}, lambda run: _frozen(run, MAP, [], takes_null=True)
)
define(
    CALLS | NULLS,
    {"java.util.Collections": "singleton(T)"},
    lambda run, item: _frozen(run, SET, [(item, item)], takes_null=True),
)
define(READS | SAFE, {MAP: "size()"}, lambda run, held: len(content(held)))
define(READS | SAFE, {MAP: "isEmpty()"}, is_empty)


@model(
    READS | NULLS,
    {SET: "contains(Object)", MAP: "containsKey(Object)", N_SET: "Contains(T)", N_MAP: "ContainsKey(T)"},
)
def _has(run: Run, held: Container, key: Value) -> bool:
    return lookup(run, held, key) is not None


@model(CHANGES | KEEPS, {MAP: "put(T,T)", N_MAP: "set_this(T)"})
def put(run: Run, held: Container, key: Value, value: Value) -> Value:
    require(not held.limit)
    if held.family == _CONCURRENT:
        run.present(value)
    old = content(held).get(found := key_of(run, held, key))
    changing(run, held)[found] = old[0] if old else key, value
    return old[1] if old else None


@model(CHANGES | NULLS, {SET: "add(T)", N_SET: "Add(T)"})
def _add(run: Run, held: Container, key: Value) -> bool:
    return _try_add(run, held, key, key)


@model(CHANGES | KEEPS, {N_MAP: "TryAdd(T,T)"})
def _try_add(run: Run, held: Container, key: Value, value: Value) -> bool:
    require(not held.limit and not held.view)
    if is_new := not _has(run, held, key):
        put(run, held, key, value)
    return is_new


@model(CHANGES | KEEPS, {N_MAP: "Add(T,T)"})
def _add_new(run: Run, held: Container, key: Value, value: Value) -> None:
    if not _try_add(run, held, key, value):
        throws(run, "ArgumentException")


@model(CHANGES | KEEPS, {MAP: "putIfAbsent(T,T)"})
def _put_if_absent(run: Run, held: Container, key: Value, value: Value) -> Value:
    require(not held.limit and not held.view and known(value) is not None)
    old = known(_get(run, held, key))
    return put(run, held, key, value) if old is None else old


@model(CALLS | NULLS, {MAP: "computeIfAbsent(T,Function)"})
def _compute_if_absent(run: Run, held: Container, key: Value, function: Value) -> Value:
    require(not held.limit and not held.view and function and (key is not None or held.order != "sorted"))
    changes = held.changes
    if known(value := _get(run, held, key)) is None and known(value := run.apply(function, key)) is not None:
        require(held.changes == changes)
        put(run, held, key, value)
    return value


@model(READS | NULLS, {MAP: "get(Object) getOrDefault(Object,T)"})
def _get(run: Run, held: Container, key: Value, otherwise: Value = None) -> Value:
    return found[1] if (found := lookup(run, held, key)) else otherwise


@model(READS, {N_MAP: "get_this(T)"})
def _indexed(run: Run, held: Container, key: Value) -> Value:
    found = lookup(run, held, key)
    return copied(found[1]) if found else throws(run, "System.Collections.Generic.KeyNotFoundException")


@model(READS, {N_MAP: "TryGetValue(T,out T)"})
def _try_get(run: Run, held: Container, key: Value, result: Reference) -> bool:
    found = lookup(run, held, key)
    result.set(copied(found[1]) if found else default_item(run, held))
    return found is not None


@model(CHANGES | NULLS, {f"{SET} {MAP}": "remove(Object)", f"{N_SET} {N_MAP}": "Remove(T)"})
def _remove(run: Run, held: Container, key: Value) -> Value:
    require(not held.limit and not held.view)
    if found := lookup(run, held, key):
        del changing(run, held)[key_of(run, held, key)]
        held.order = held.order if run.is_java else "hashed"  # The next item fills the gap.
    if run.is_java and "Map" in held.family:
        return found[1] if found else None
    return found is not None


def _view(part: Callable[[Object], Value]) -> Callable[[Run, Container], Container]:
    def view(run: Run, held: Container) -> Container:
        family = COLLECTION if run.is_java else N_COLLECTION
        return container(run, family, list(map(part, listed(run, held))), view=(held, held.changes))

    return view


define(PASSES, {MAP: "entrySet()"}, _view(lambda pair: pair))
define(PASSES, {MAP: "keySet()", N_MAP: "get_Keys()"}, _view(lambda pair: pair.state[0]))
define(PASSES, {MAP: "values()", N_MAP: "get_Values()"}, _view(lambda pair: pair.state[1]))
define(PASSES | SAFE | KEEPS, {N_PAIR: "<init>(T,T)"}, lambda run, kind, key, value: entry(run, key, value))


def _part(position: int, run: Run, pair: Object) -> Value:
    """An `Instance` is the struct's default value."""
    return DEFAULT if isinstance(pair, Instance) else copied(pair.state[position])


define(PASSES | SAFE, {ENTRY: "getKey()", N_PAIR: "get_Key()"}, partial(_part, 0))
define(PASSES | SAFE, {ENTRY: "getValue()", N_PAIR: "get_Value()"}, partial(_part, 1))


@model(CALLS, {N_CONCURRENT: "GetOrAdd(T,Func)"})
def _get_or_add(run: Run, held: Container, key: Value, function: Value) -> Value:
    if not _has(run, held, key):
        _try_add(run, held, key, run.apply(function, key))
    return _indexed(run, held, key)


def _comparer(run: Run, ignores_case: bool) -> Object:
    made = Object(run.made or kinds.REFERENCE, [ignores_case], _COMPARER)
    made.is_bound = True
    return made


define(
    PASSES | SAFE,
    {
        "System.StringComparer": "get_Ordinal()",
        "System.Collections.Generic.EqualityComparer`1": "get_Default()",
    },
    lambda run: _comparer(run, False),
)
define(PASSES | SAFE, {"System.StringComparer": "get_OrdinalIgnoreCase()"}, lambda run: _comparer(run, True))


@model(CALLS | NULLS, {_COMPARER: "Equals(T,T) Equals(string,string)"})
def _compares_equal(run: Run, comparer: Object, one: Value, other: Value) -> bool:
    require(not comparer.state[0] and not isinstance(one, Object))
    return run.are_equal(one, other)


@model(CALLS | NULLS, {f"{N_MAP} {N_SET}": "<init>(IEqualityComparer) <init>(int,IEqualityComparer)"})
def _with_comparer(run: Run, kind: Kind, *given: Value) -> Container:
    *capacity, comparer = given
    made = _with_capacity(run, kind, *capacity or [0])
    made.has_own_comparer = comparer is not None and comparer.family != _COMPARER
    made.ignores_case = comparer is not None and not made.has_own_comparer and comparer.state[0]
    return made

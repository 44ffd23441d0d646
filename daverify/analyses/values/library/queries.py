"""LINQ, streams and `Optional`. A query is followed only if nothing changes before its result is taken."""

from collections.abc import Callable, Iterator
from typing import cast

from daverify.analyses.values.library.containers import (
    BASE,
    COLLECTION,
    LINQ,
    LIST,
    N_LIST,
    N_SET,
    OPTIONAL,
    Container,
    container,
    items,
    key_of,
    listed,
    position_of,
)
from daverify.analyses.values.library.table import (
    CALLS,
    KEEPS,
    NULLS,
    PASSES,
    PURE,
    READS,
    SAFE,
    define,
    model,
    require,
    throws,
)
from daverify.analyses.values.running.objects import DEFAULT, Array, Instance, Object, Value, copied
from daverify.analyses.values.running.run import Run, known
from daverify.ir import kinds

_STREAM = "java.util.stream.Stream"
_NO_ITEM = "InvalidOperationException", "java.util.NoSuchElementException"
_Source = Callable[[], Iterator[Value]]


def _query(run: Run, source: _Source) -> Object:
    made = Object(run.made or kinds.REFERENCE, [source], _STREAM if run.is_java else LINQ)
    made.is_bound = True
    return made


def each_of(run: Run, source: Value, test: Value = None) -> Iterator[Value]:
    """Lazily, as the library calls the functions of a query."""
    if isinstance(source, Object) and source.family in (_STREAM, LINQ):
        require(source.state and not source.is_shared)
        every = (source.state.pop() if run.is_java else source.state[0])()
    elif type(source) is str or isinstance(source, Array):
        units = listed(run, source) if type(source) is str else cast(Array, source).state
        run.hint("==", len(units), 0, not units)
        every = iter(units)
    else:
        if isinstance(source, Instance) and not run.world.hierarchy.has_any(source.key, ("GetEnumerator",)):
            source = source.state.get(BASE)
        require(isinstance(source, Container))
        every = items(run, source)
    return every if test is None else (each for each in every if known(run.apply(test, copied(each))))


define(PASSES, {COLLECTION: "stream()"}, lambda run, held: _query(run, lambda: each_of(run, held)))
define(
    CALLS,
    {LINQ: "Where(IEnumerable,Func)", _STREAM: "filter(Predicate)"},
    lambda run, source, test: _query(run, lambda: each_of(run, source, test)),
)


@model(CALLS, {LINQ: "Select(IEnumerable,Func)", _STREAM: "map(Function)"})
def _select(run: Run, source: Value, function: Value) -> Object:
    return _query(run, lambda: (run.apply(function, copied(each)) for each in each_of(run, source)))


@model(CALLS, {LINQ: "Cast(IEnumerable)"})
def _cast(run: Run, source: Value) -> Object:
    """It may return its source, whose items then fit all the same."""
    [item] = (run.made or kinds.UNKNOWN).arguments or [kinds.UNKNOWN]

    def each_cast() -> Iterator[Value]:
        for each in each_of(run, source):
            require(each is not None and run.is_instance(each, item))
            yield each

    return _query(run, each_cast)


@model(CALLS, {LINQ: "Union(IEnumerable,IEnumerable) Distinct(IEnumerable)"})
def _distinct(run: Run, *sources: Value) -> Object:
    def each_once() -> Iterator[Value]:
        seen = container(run, N_SET, {})
        for each in (one for source in sources for one in each_of(run, source)):
            if (key := key_of(run, seen, each)) not in seen.state:
                seen.state[key] = each, each
                yield each

    return _query(run, each_once)


define(
    CALLS,
    {LINQ: "Concat(IEnumerable,IEnumerable)"},
    lambda run, *sources: _query(run, lambda: (one for each in sources for one in each_of(run, each))),
)
define(
    CALLS,
    {LINQ: "Skip(IEnumerable,int)"},
    lambda run, source, count: _query(run, lambda: iter(listed(run, source)[max(count, 0) :])),
)
define(
    PASSES,
    {_STREAM: "of(T[])", "java.util.Arrays": "stream(T[])"},
    lambda run, array: _query(run, lambda: each_of(run, array)),
)
define(PASSES | SAFE, {_STREAM: "empty()", LINQ: "Empty()"}, lambda run: _query(run, lambda: iter(())))


@model(CALLS, {_STREAM: "forEach(Consumer)"})
def _for_each(run: Run, source: Value, action: Value) -> None:
    for each in each_of(run, source):
        run.apply(action, each)


@model(READS, {LINQ: "Any(IEnumerable)"})
@model(CALLS, {LINQ: "Any(IEnumerable,Func)", _STREAM: "anyMatch(Predicate)"})
def _any(run: Run, source: Value, test: Value = None) -> bool:
    return any(True for _ in each_of(run, source, test))


@model(CALLS, {LINQ: "All(IEnumerable,Func)", _STREAM: "allMatch(Predicate)"})
def _all(run: Run, source: Value, test: Value) -> bool:
    return all(known(run.apply(test, copied(each))) for each in each_of(run, source))


define(CALLS, {_STREAM: "noneMatch(Predicate)"}, lambda *given: not _any(*given))


@model(READS, {LINQ: "Count(IEnumerable)"})
@model(CALLS, {LINQ: "Count(IEnumerable,Func)"})
def _count(run: Run, source: Value, test: Value = None) -> int:
    return sum(1 for _ in each_of(run, source, test))


@model(CALLS | NULLS, {LINQ: "Contains(IEnumerable,T)"})
def _contains(run: Run, source: Value, wanted: Value) -> bool:
    require(isinstance(source, Array) or getattr(source, "family", "") == N_LIST)
    return run.hint("has", source, wanted, position_of(run, source.state, wanted) >= 0)


@model(CALLS, {LINQ: "First(IEnumerable) First(IEnumerable,Func)"})
def _first(run: Run, source: Value, test: Value = None) -> Value:
    found = next(each_of(run, source, test), DEFAULT)
    return throws(run, *_NO_ITEM) if found is DEFAULT else copied(found)


@model(
    CALLS, {LINQ: "FirstOrDefault(IEnumerable) FirstOrDefault(IEnumerable,Func)", N_LIST: "Find(Predicate)"}
)
def _first_or_default(run: Run, source: Value, test: Value = None) -> Value:
    return copied(next(each_of(run, source, test), DEFAULT))


define(CALLS, {N_LIST: "Exists(Predicate)"}, _any)


@model(CALLS, {LINQ: "Last(IEnumerable)"})
def _last(run: Run, source: Value) -> Value:
    every = listed(run, source)
    return copied(every[-1]) if run.hint("==", len(every), 0, bool(every)) else throws(run, *_NO_ITEM)


@model(CALLS, {LINQ: "Sum(IEnumerable)"})
def _sum(run: Run, source: Value) -> int:
    require(run.made and run.made.name == "int" and not run.made.nullable)
    every = [known(each) for each in each_of(run, source)]
    require(sum(map(abs, every)) < 1 << 31)
    return int(sum(every))


def _extreme(choose: Callable[[list[int]], int]) -> Callable[[Run, Value], int]:
    def extreme(run: Run, source: Value) -> int:
        require(run.made and run.made.name == "int" and not run.made.nullable)
        every = [known(each) for each in each_of(run, source)]
        return choose(every) if every else throws(run, *_NO_ITEM)

    return extreme


define(CALLS, {LINQ: "Max(IEnumerable)"}, _extreme(max))
define(CALLS, {LINQ: "Min(IEnumerable)"}, _extreme(min))


@model(CALLS, {LINQ: "ToList(IEnumerable) ToArray(IEnumerable)"})
def _collected(run: Run, source: Value) -> Object:
    kind = run.made or kinds.UNKNOWN
    every = list(map(copied, each_of(run, source)))
    return Array(kind, every) if kind.is_array else container(run, N_LIST, every, kind)


@model(CALLS, {_STREAM: "toList()"})
def _to_list(run: Run, source: Value) -> Object:
    kind = run.made
    every, run.made = list(each_of(run, source)), kind
    return container(run, LIST, every, limit="frozen")


# Optional


@model(PASSES | SAFE | NULLS, {OPTIONAL: "empty() ofNullable(T)"})
def optional(run: Run, value: Value = None) -> Object:
    made = Object(run.world.kind(OPTIONAL), [value], OPTIONAL)
    made.is_bound = value is None  # All empty ones are one object.
    return made


@model(PASSES, {OPTIONAL: "of(T)"})
def _of(run: Run, value: Value) -> Object:
    return optional(run, value)


@model(CALLS, {_STREAM: "findFirst()"})
def _find_first(run: Run, source: Value) -> Object:
    found = next(each_of(run, source), DEFAULT)
    return optional(run, None if found is DEFAULT else run.present(found))


@model(PURE | SAFE, {OPTIONAL: "isPresent()"})
def _is_present(run: Run, held: Object) -> bool:
    return not run.hint("==", int(held.state[0] is not None), 0, held.state[0] is None)


define(PURE | SAFE, {OPTIONAL: "isEmpty()"}, lambda run, held: not _is_present(run, held))
define(
    PURE,
    {OPTIONAL: "get() orElseThrow()"},
    lambda run, held: held.state[0] if _is_present(run, held) else throws(run, *_NO_ITEM),
)
define(
    PURE | SAFE | KEEPS,
    {OPTIONAL: "orElse(T)"},
    lambda run, held, other: held.state[0] if _is_present(run, held) else other,
)
define(
    CALLS | NULLS,
    {OPTIONAL: "orElseGet(Supplier)"},
    lambda run, held, other: held.state[0] if _is_present(run, held) else run.apply(other),
)
define(
    CALLS | NULLS,
    {OPTIONAL: "ifPresent(Consumer)"},
    lambda run, held, action: _is_present(run, held) and run.apply(action, held.state[0]),
)
define(
    CALLS,
    {OPTIONAL: "map(Function)"},
    lambda run, held, function: (
        optional(run, known(run.apply(function, held.state[0]))) if _is_present(run, held) else held
    ),
)
define(
    CALLS,
    {OPTIONAL: "filter(Predicate)"},
    lambda run, held, test: (
        held if not _is_present(run, held) or known(run.apply(test, held.state[0])) else optional(run)
    ),
)

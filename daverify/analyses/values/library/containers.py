"""What the models of collections share."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from typing import Any, Literal, cast

from daverify.analyses.values.library.table import require, throws
from daverify.analyses.values.running.objects import Array, Char, Enumerated, Instance, Object, Value
from daverify.analyses.values.running.run import Run, known
from daverify.ir import kinds
from daverify.ir.kinds import Kind

_NET = "System.Collections.Generic"
LIST, DEQUE, SET, MAP = (f"java.util.{each}" for each in ("List", "Deque", "Set", "Map"))
COLLECTION, ENTRY, ITERATOR, OPTIONAL = (
    f"java.util.{each}" for each in ("Collection", "Map.Entry", "Iterator", "Optional")
)
N_LIST, N_QUEUE, N_STACK, N_SET = (f"{_NET}.{each}`1" for each in ("List", "Queue", "Stack", "HashSet"))
N_MAP, N_PAIR, N_COLLECTION, N_CURSOR = (
    f"{_NET}.{each}" for each in ("Dictionary`2", "KeyValuePair`2", "ICollection`1", "IEnumerator`1")
)
N_WRAPPER, N_CONCURRENT = (
    "System.Collections.ObjectModel.Collection`1",
    "System.Collections.Concurrent.ConcurrentDictionary`2",
)
LINQ = "System.Linq.Enumerable"
# In the state of an object whose class extends a collection.
BASE = "base"
# The family of locales and cultures. The state has the name of its constant, if that is known.
CULTURE = "culture"
_MEMBERS = {
    (N_WRAPPER, N_LIST, N_COLLECTION): N_WRAPPER,
    (N_CONCURRENT, N_MAP, N_COLLECTION): N_CONCURRENT,
    (LIST, COLLECTION): f"{LIST} java.util.ArrayList",
    (LIST, DEQUE, COLLECTION): "java.util.LinkedList",
    (DEQUE, COLLECTION): f"{DEQUE} java.util.Queue java.util.ArrayDeque",
    (SET, COLLECTION): f"{SET} java.util.HashSet java.util.LinkedHashSet java.util.TreeSet",
    (MAP,): "java.util.HashMap java.util.LinkedHashMap java.util.TreeMap "
    "java.util.concurrent.ConcurrentHashMap java.util.concurrent.ConcurrentMap",
    ("java.lang.String",): "java.lang.CharSequence",
    (N_LIST, N_COLLECTION): f"{N_LIST} {_NET}.IList`1 {_NET}.IReadOnlyList`1",
    (N_QUEUE, N_COLLECTION): N_QUEUE,
    (N_STACK, N_COLLECTION): N_STACK,
    (N_SET, N_COLLECTION): f"{N_SET} {_NET}.ISet`1",
    (N_MAP, N_COLLECTION): f"{N_MAP} {_NET}.IDictionary`2 {_NET}.IReadOnlyDictionary`2",
    (N_COLLECTION,): f"{_NET}.IReadOnlyCollection`1",
}
# For a class or an interface, those under which its members stand in the table.
FAMILIES: Mapping[str, Sequence[str]] = {
    each: listed for listed, named in _MEMBERS.items() for each in named.split()
}


class Container(Object):
    """Its state is a list, or a dictionary that has each key with its value.

    One that is `fixed` keeps its size, and one that is `frozen` its items. A `view` shows another container,
    and is followed only while that is as it was. `order` is that of its items.
    """

    changes = 0
    limit: Literal["", "fixed", "frozen"] = ""
    order: Literal["given", "sorted", "hashed"] = "given"
    takes_null, ignores_case, has_own_comparer = True, False, False
    view: "tuple[Container, int] | None" = None


def container(run: Run, family: str, state: Any, kind: Kind | None = None, **traits: object) -> Container:
    """Without a `kind` it has the type of the call's result, and a class that is not known."""
    made = Container(kind or run.made or kinds.REFERENCE, state, family)
    made.is_bound = kind is None
    vars(made).update(traits)
    run.spend(len(state) // 50)
    return made


def content(held: Container) -> Any:
    require(held.view is None or held.view[0].changes == held.view[1])
    return held.state


def changing(run: Run, held: Container, resizes: bool = True) -> Any:
    require(held.view is None)
    if held.limit == "frozen" or (held.limit and resizes):
        throws(run, "NotSupportedException", "UnsupportedOperationException")
    held.changes += resizes
    return run.change(held)


def listed(run: Run, source: Value) -> list[Value]:
    """The items of a string, an array, a query or a collection of the library's."""
    if isinstance(source, Object) and source.family == LINQ and not source.is_shared:
        return list(source.state[0]())
    if type(source) is str:
        return [Char(ord(each)) for each in source]
    if isinstance(source, Instance) and not run.world.hierarchy.has_any(source.key, ("GetEnumerator",)):
        source = source.state.get(BASE)
    require(isinstance(source, Array | Container))
    state = source.state if isinstance(source, Array) else content(source)
    run.spend(len(state) // 20)
    if isinstance(state, list):
        return state[::-1] if source.family == N_STACK else list(state)
    pairs = list(state.values())
    require(source.order != "hashed" or len(pairs) < 2)
    if source.order == "sorted":
        pairs.sort(key=lambda pair: pair[0])
    if not {MAP, N_MAP}.isdisjoint(FAMILIES.get(source.family, (source.family,))):
        return [entry(run, *pair) for pair in pairs]
    return [key for key, _ in pairs]


def entry(run: Run, key: Value, value: Value) -> Object:
    made = Object(kinds.REFERENCE, [key, value], ENTRY if run.is_java else N_PAIR)
    made.is_bound = True
    return made


def items(run: Run, source: Value) -> Iterator[Value]:
    """For a loop, which is followed only while the collection is as it was."""
    every, changes = listed(run, source), source.changes
    run.hint("==", len(every), 0, not every)
    for position, each in enumerate(every):
        is_live = isinstance(source.state, list) and source.family != N_STACK
        yield source.state[position] if is_live else each
        require(source.changes == changes and (is_live or _are_same(listed(run, source), every)))


def _are_same(one: Sequence[Value], other: Sequence[Value]) -> bool:
    parts = [
        [part for each in side for part in (each.state if _is_entry(each) else [each])]
        for side in (one, other)
    ]
    return all(a is b for a, b in zip(*parts, strict=True))


def _is_entry(value: Value) -> bool:
    return isinstance(value, Object) and value.family in (ENTRY, N_PAIR)


def key_of(run: Run, held: Container, key: Value) -> Hashable:
    """The same for keys that are equal."""
    require(not held.has_own_comparer)
    if known(key) is None and not held.takes_null:
        run.hint("==", None, None, True)
        throws(run, "ArgumentNullException", "NullPointerException")
    if held.order == "sorted":
        require(type(key) in (str, int) and all(type(other) is type(key) for other, _ in held.state.values()))
    if held.ignores_case:
        require(key is None or key.isascii())
        return str(key).lower() if key else str(key is None)
    if run.is_java and isinstance(key, Instance) and run.world.hierarchy.has_any(key.key, ("hashCode",)):
        return _own_key(run, held, key)
    return _key(run, key)


def _own_key(run: Run, held: Container, key: Instance) -> Hashable:
    """Its class says which keys are equal."""
    code = known(run.virtual(key, "GetHashCode", "hashCode"))
    for stored, (other, _) in list(held.state.items()):
        if stored[0] == code and (other is key or run.are_equal(key, other)):
            return cast(Hashable, stored)
    return code, key


def _key(run: Run, key: Value) -> Hashable:
    if isinstance(key, Instance):
        hierarchy, owner = run.world.hierarchy, run.world.classes.get(key.key)
        has_own = hierarchy.has_any(key.key, ("equals", "hashCode", "Equals", "GetHashCode"))
        is_plain = owner and not (has_own or key.is_struct or owner.is_record)
        require(key.ordinal is not None or is_plain)
    elif isinstance(key, Object) and key.family == CULTURE:
        require(run.is_java)
        return CULTURE, known(key.state[0])
    elif isinstance(key, Object):
        require(isinstance(key, Array) or key.family in ("java.lang.Class", "System.Type"))
    elif isinstance(key, float):
        require(key == key and key != 0)
    sort: Any = key.kind.type if isinstance(key, Enumerated) else type(key)
    return sort, known(key)


def lookup(run: Run, held: Container, key: Value) -> tuple[Value, Value] | None:
    found: tuple[Value, Value] | None = content(held).get(key_of(run, held, key))
    run.hint("has", held, key, found is not None)
    return found


def position_of(run: Run, every: Sequence[Value], wanted: Value) -> int:
    run.spend(len(every) // 4)
    for position, each in enumerate(every):
        # Java asks the item that is sought, and .NET the one that is there.
        if run.are_equal(*((wanted, each) if run.is_java else (each, wanted))):
            return position
    return -1

"""Lists, queues and stacks, and what all collections have."""

from daverify.analyses.values.library.containers import (
    COLLECTION,
    DEQUE,
    ITERATOR,
    LIST,
    N_COLLECTION,
    N_CURSOR,
    N_LIST,
    N_QUEUE,
    N_STACK,
    N_WRAPPER,
    Container,
    changing,
    container,
    content,
    items,
    listed,
    position_of,
)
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
from daverify.analyses.values.running.objects import DEFAULT, UNKNOWN, Array, Object, Reference, Value, copied
from daverify.analyses.values.running.run import Run
from daverify.ir import kinds
from daverify.ir.kinds import Kind

_JAVA_LISTS = "java.util.ArrayList java.util.LinkedList java.util.ArrayDeque"
_NET_LISTS = f"{N_LIST} {N_QUEUE} {N_STACK}"
_NO_ITEM = "InvalidOperationException", "java.util.NoSuchElementException"


@model(PASSES | SAFE, {f"{_JAVA_LISTS} {_NET_LISTS} {N_WRAPPER}": "<init>()"})
def _new(run: Run, kind: Kind) -> Container:
    return container(run, kind.key, [], kind, takes_null=kind.key != "java.util.ArrayDeque")


@model(PASSES, {f"java.util.ArrayList {_NET_LISTS}": "<init>(int)"})
def _with_capacity(run: Run, kind: Kind, capacity: int) -> Container:
    require(capacity < 1 << 20)
    within(run, capacity, 1 << 20, java="IllegalArgumentException")
    return _new(run, kind)


@model(CALLS, {_JAVA_LISTS: "<init>(Collection)", _NET_LISTS: "<init>(IEnumerable)"})
def filled(run: Run, kind: Kind, source: Value) -> Container:
    made = _new(run, kind)
    for each in listed(run, source):
        _add(run, made, each)
    return made


@model(PASSES | KEEPS, {"java.util.Arrays": "asList(T[])"})
def _as_list(run: Run, array: Array) -> Container:
    """It shares the array's elements."""
    require(not run.present(array).is_shared)
    return container(run, LIST, array.state, limit="fixed")


@model(PASSES, {LIST: "of() of(T) of(T,T) of(T,T,T) of(T,T,T,T) of(T,T,T,T,T)"})
def _list_of(run: Run, *given: Value) -> Container:
    return container(run, LIST, list(given), limit="frozen", takes_null=False)


@model(PASSES | KEEPS, {"java.util.Collections": "emptyList() singletonList(T)"})
def _small_list(run: Run, *given: Value) -> Container:
    return container(run, LIST, list(given), limit="frozen")


@model(PASSES, {"java.util.Collections": "unmodifiableList(List) unmodifiableSet(Set) unmodifiableMap(Map)"})
def _unmodifiable(run: Run, source: Container) -> Container:
    require(isinstance(source, Container) and not source.view and source.family != "java.util.LinkedList")
    view = source, source.changes
    return container(
        run, source.family, source.state, order=source.order, takes_null=source.takes_null, view=view
    )


# All collections

define(
    READS | SAFE, {COLLECTION: "size()", N_COLLECTION: "get_Count()"}, lambda run, held: len(content(held))
)


@model(READS | SAFE, {COLLECTION: "isEmpty()"})
def is_empty(run: Run, held: Container) -> bool:
    return run.hint("==", count := len(content(held)), 0, not count)


@model(CHANGES, {f"{COLLECTION} java.util.Map": "clear()", N_COLLECTION: "Clear()"})
def _clear(run: Run, held: Container) -> None:
    require(not held.limit)
    changing(run, held).clear()


@model(CALLS, {COLLECTION: "addAll(Collection)", N_LIST: "AddRange(IEnumerable)"})
def _add_all(run: Run, held: Container, source: Value) -> Value:
    require(not held.limit and isinstance(held.state, list))
    for each in (added := listed(run, source)):
        _add(run, held, each)
    return bool(added)


@model(CALLS, {COLLECTION: "forEach(Consumer)", N_LIST: "ForEach(Action)"})
def _for_each(run: Run, held: Container, action: Value) -> None:
    for each in items(run, held):
        run.apply(action, each)


@model(PASSES, {COLLECTION: "toArray()", _NET_LISTS: "ToArray()"})
def to_array(run: Run, held: Value) -> Array:
    kind = run.made
    require(kind and kind.is_array)
    return Array(kind or kinds.ARRAY, list(map(copied, listed(run, held))))


@model(CALLS, {COLLECTION: "toArray(T[])"})
def _into_array(run: Run, held: Container, array: Array) -> Array:
    every = listed(run, held)
    require(
        len(array.state) <= len(every)
        and all(each is None or run.is_instance(each, array.kind.arguments[0]) for each in every)
    )
    if len(array.state) < len(every):
        return Array(array.kind, every)
    run.change(array)[:] = every
    return array


# Going through one by hand


@model(PASSES, {COLLECTION: "iterator()", N_COLLECTION: "GetEnumerator()"})
def _cursor(run: Run, held: Container) -> Object:
    """Its state has the items that are left, and then the one that it stands at."""
    made = container(run, ITERATOR if run.is_java else N_CURSOR, [*listed(run, held)[::-1], None])
    made.view = held, held.changes
    is_implied = getattr(run.call_site, "role", "")
    require(is_implied or not (run.made and run.made.is_struct))  # A copy would go on by itself.
    return made


define(PASSES, {ITERATOR: "hasNext()"}, lambda run, cursor: len(content(cursor)) > 1)
define(PASSES, {N_CURSOR: "Dispose()"}, lambda run, cursor: None)


@model(PASSES, {ITERATOR: "next()", N_CURSOR: "MoveNext()"})
def _next(run: Run, cursor: Container) -> Value:
    if len(content(cursor)) == 1:
        run.change(cursor)[0] = None
        return throws(run, *_NO_ITEM) if run.is_java else False
    run.change(cursor).pop()
    cursor.changes += 1
    return cursor.state[-1] if run.is_java else True


@model(PASSES, {N_CURSOR: "get_Current()"})
def _current(run: Run, cursor: Container) -> Value:
    require(content(cursor)[-1] is not None)
    return copied(cursor.state[-1])


# Lists


@model(
    CHANGES | KEEPS,
    {
        LIST: "add(T)",
        DEQUE: "add(T) offer(T) addLast(T) offerLast(T)",
        N_LIST: "Add(T)",
        N_QUEUE: "Enqueue(T)",
        N_STACK: "Push(T)",
    },
)
def _add(run: Run, held: Container, item: Value) -> bool:
    changing(run, held).append(item if held.takes_null else run.present(item))
    return True


@model(CHANGES | KEEPS, {LIST: "add(int,T)", N_LIST: "Insert(int,T)"})
def _insert(run: Run, held: Container, index: int, item: Value) -> None:
    require(not held.limit)
    changing(run, held).insert(within(run, index, len(held.state) + 1), item)


@model(READS, {LIST: "get(int)", N_LIST: "get_this(int)"})
def _get(run: Run, held: Container, index: int) -> Value:
    require(not held.limit or 0 <= index < len(held.state))  # The class of the exception differs.
    return copied(content(held)[within(run, index, len(held.state))])


@model(CHANGES | KEEPS, {LIST: "set(int,T)", N_LIST: "set_this(int)"})
def _set(run: Run, held: Container, index: int, item: Value) -> Value:
    require(not held.limit)
    old = _get(run, held, index)
    changing(run, held, resizes=not run.is_java)[index] = item
    return old


@model(CHANGES, {LIST: "remove(int)", N_LIST: "RemoveAt(int)"})
def _remove_at(run: Run, held: Container, index: int) -> Value:
    require(not held.limit)
    position = within(run, index, len(content(held)))
    return changing(run, held).pop(position)


@model(READS | NULLS, {LIST: "indexOf(Object)", N_LIST: "IndexOf(T)"})
def _index_of(run: Run, held: Container, item: Value) -> int:
    require(item is not None or held.takes_null)
    run.hint("has", held, item, (position := position_of(run, content(held), item)) >= 0)
    return position


define(
    READS | NULLS,
    {f"{LIST} {DEQUE}": "contains(Object)", _NET_LISTS: "Contains(T)"},
    lambda *given: _index_of(*given) >= 0,
)


@model(READS | NULLS, {LIST: "lastIndexOf(Object)"})
def _last_index_of(run: Run, held: Container, item: Value) -> int:
    require(item is not None or held.takes_null)
    position = position_of(run, content(held)[::-1], item)
    return len(held.state) - 1 - position if run.hint("has", held, item, position >= 0) else -1


@model(CHANGES | NULLS, {f"{LIST} {DEQUE}": "remove(Object)", N_LIST: "Remove(T)"})
def _remove(run: Run, held: Container, item: Value) -> bool:
    require(not held.limit and not held.view)
    if (position := _index_of(run, held, item)) >= 0:
        _remove_at(run, held, position)
    return position >= 0


@model(CHANGES, {"java.util.Collections": "reverse(List)", N_LIST: "Reverse()"})
def _reverse(run: Run, held: Container) -> None:
    require(isinstance(held, Container) and not held.limit)
    changing(run, held).reverse()


@model(CHANGES, {"java.util.Collections": "sort(List)", N_LIST: "Sort()"})
def _sort(run: Run, held: Container) -> None:
    require(isinstance(held, Container) and not held.limit and all(type(each) is int for each in held.state))
    changing(run, held).sort()


# Queues and stacks


def _end(run: Run, held: Container, position: int, takes: bool, must: bool) -> Value:
    if is_empty(run, held):
        return throws(run, *_NO_ITEM) if must else None
    return changing(run, held).pop(position) if takes else copied(held.state[position])


def _define_end(members: dict[str, str], position: int, takes: bool, must: bool) -> None:
    define(CHANGES if takes else READS, members, lambda run, held: _end(run, held, position, takes, must))


_define_end({DEQUE: "peek() peekFirst()"}, 0, takes=False, must=False)
_define_end({DEQUE: "peekLast()"}, -1, takes=False, must=False)
_define_end({DEQUE: "element() getFirst()", LIST: "getFirst()", N_QUEUE: "Peek()"}, 0, takes=False, must=True)
_define_end({f"{DEQUE} {LIST}": "getLast()", N_STACK: "Peek()"}, -1, takes=False, must=True)
_define_end({DEQUE: "poll() pollFirst()"}, 0, takes=True, must=False)
_define_end({DEQUE: "pollLast()"}, -1, takes=True, must=False)
_define_end({DEQUE: "pop() remove() removeFirst()", N_QUEUE: "Dequeue()"}, 0, takes=True, must=True)
_define_end({DEQUE: "removeLast()", N_STACK: "Pop()"}, -1, takes=True, must=True)


@model(CHANGES, {N_QUEUE: "TryDequeue(out T)", N_STACK: "TryPop(out T)"})
def _try_take(run: Run, held: Container, result: Reference) -> bool:
    is_there = not is_empty(run, held)
    result.set(
        _end(run, held, -(held.family == N_STACK), True, True) if is_there else default_item(run, held)
    )
    return is_there


def default_item(run: Run, held: Container) -> Value:
    return (
        run.typed(DEFAULT, held.kind.arguments[-1]) if held.kind.arguments and not held.is_bound else UNKNOWN
    )


@model(CHANGES | KEEPS, {DEQUE: "push(T) addFirst(T)"})
def _push(run: Run, held: Container, item: Value) -> None:
    changing(run, held).insert(0, item if held.takes_null else run.present(item))

"""Finds the model for a call."""

from collections.abc import Iterator, Sequence

from daverify.analyses.values.library import (  # noqa: F401 (they fill the table)
    arithmetic,
    arrays,
    basics,
    builders,
    holders,
    maps,
    queries,
    reflection,
    sequences,
    streams,
    strings,
    tasks,
)
from daverify.analyses.values.library.containers import (
    BASE,
    FAMILIES,
    N_CURSOR,
    N_LIST,
    N_MAP,
    N_PAIR,
    N_WRAPPER,
)
from daverify.analyses.values.library.table import MODELS, TOTAL, Does, require, throws
from daverify.analyses.values.running.functions import OMITTED, Spread
from daverify.analyses.values.running.numbers import TYPE_NAMES
from daverify.analyses.values.running.objects import (
    UNKNOWN,
    Array,
    Closure,
    Enumerated,
    Instance,
    Object,
    Reference,
    StuckError,
    Value,
)
from daverify.analyses.values.running.run import Run, known
from daverify.analyses.values.world import World
from daverify.ir.kinds import Kind
from daverify.ir.links import CONSTRUCTOR, Target

# A class of the sources can extend one of these, unless it overrides what the library would then call.
_BASES = ("java.util.ArrayList", N_LIST, N_MAP, N_WRAPPER, "java.lang.ThreadLocal")
_CALLED_BACK = ("InsertItem", "SetItem", "RemoveItem", "ClearItems", "initialValue", "iterator", "toArray")
_EXTENSIBLE = ("java.lang.Object", "System.Object", "java.util.Iterator", N_CURSOR, "java.lang.CharSequence")


def member_of(target: Target) -> tuple[str, str, str] | None:
    """Its key in the table, without a receiver. A collection is taken to do as its interface says."""
    owner, name = target.callee.owner, target.callee.name
    keys = ((each, name, target.overload) for each in (owner, *FAMILIES.get(owner, ())))
    return next(filter(MODELS.__contains__, keys), None)


def does_of(world: World, target: Target) -> Does:
    """It is just `CALLS` if the call can run code of the sources."""
    callee, taken = target.callee, target.overload.split(",")
    if (
        callee.name == CONSTRUCTOR
        and callee.signature is not None
        and basics.is_quiet_base(world, callee.owner, taken == [""])
    ):
        return Does.PASSES | Does.RETURNS if set(taken) <= {"", "String", "string"} else Does.CALLS
    key = None if callee.owner in world.classes or callee.signature is None else member_of(target)
    # Any class can override these.
    is_overridden = target.is_virtual and (callee.owner in _EXTENSIBLE or callee.owner == world.throwable.key)
    does = MODELS[key].does if key and not is_overridden and callee.owner != N_WRAPPER else Does.CALLS
    return (
        does if does & (Does.COMPUTES | Does.READS | Does.CHANGES | Does.PASSES | Does.EXITS) else Does.CALLS
    )


def call_model(
    run: Run, target: Target, receiver: Value, arguments: Sequence[Value], made: Kind | None
) -> Value:
    callee, owner = target.callee, run.world.classes.get(target.callee.owner)
    run.spend()
    if owner:
        return basics.implied(run, owner, callee.name, receiver, arguments)
    if callee.name == CONSTRUCTOR and basics.is_quiet_base(run.world, callee.owner, not arguments):
        return basics.constructed(run, receiver, arguments, made)
    if (callee.owner, callee.name) == ("", "items"):
        return queries.each_of(run, receiver)
    if callee.name == CONSTRUCTOR and receiver is not None:
        require(callee.owner in _BASES and not run.world.hierarchy.has_any(receiver.key, _CALLED_BACK))
        receiver.state[BASE] = call_model(run, target, None, arguments, run.world.kind(callee.owner))
        return None
    if isinstance(receiver, Instance) and BASE in receiver.state and not callee.owner.endswith(".Object"):
        receiver = receiver.state[BASE]
    is_instance = not callee.is_static and callee.name != CONSTRUCTOR
    families = _families(run, receiver, callee.owner) if is_instance else [callee.owner]
    found = next(filter(None, (MODELS.get((each, callee.name, target.overload)) for each in families)), None)
    if found is None:
        raise StuckError(f"`{callee.owner}.{callee.name}({target.overload})` is not modelled")
    takes_reference = "out " in target.overload or "ref " in target.overload
    given = [
        None
        if each is OMITTED
        else each.get()
        if isinstance(each, Reference) and not takes_reference
        else each
        for each in arguments
    ]
    for each in given[:-1] if Does.KEEPS in found.does else given:
        if each is UNKNOWN and TOTAL in found.does and not takes_reference:
            return UNKNOWN
        if known(each) is None and Does.TAKES_NULL not in found.does:
            run.hint("==", None, None, True)
            require(int not in map(type, given) and len(given) < 4)  # Another may be checked first.
            throws(run, "ArgumentNullException", "NullPointerException")
    given = [
        Array(run.world.kind("[]", run.world.own("Object", "Object")), list(each))
        if type(each) is Spread
        else each
        for each in given
    ]
    run.made = made
    first = [receiver] if is_instance else [made] if callee.name == CONSTRUCTOR else []
    return found.function(run, *first, *given)


def _families(run: Run, value: Value, declaring: str) -> Iterator[str]:
    """The classes whose models serve it, nearest first."""
    root = "java.lang" if run.is_java else "System"
    if declaring == "System.Nullable`1":
        yield declaring
    elif isinstance(value, Instance) and value.key == N_PAIR:
        yield from () if value.is_opaque else (N_PAIR,)
        return
    elif isinstance(value, Instance):
        if value.ordinal is not None:
            yield "java.lang.Enum"
        elif value.key not in run.world.classes:
            yield value.key
        if not value.is_opaque:
            if run.world.is_subtype(value.kind, run.world.throwable):
                yield run.world.throwable.key
            if (value.key in run.world.classes or not value.is_struct) and BASE not in value.state:
                yield f"{root}.Object"
    elif isinstance(value, Array):
        yield f"{root}.Array"
    elif isinstance(value, Object) and not isinstance(value, Closure):
        yield from FAMILIES.get(value.family, (value.family,))
    elif isinstance(value, Enumerated):
        yield "System.Enum"
    elif type(value) in TYPE_NAMES:
        yield f"{root}.{TYPE_NAMES[type(value)][run.is_java]}"
    yield f"{root}.any"

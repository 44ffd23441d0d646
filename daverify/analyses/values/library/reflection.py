"""Types as values, as far as their declarations answer."""

from collections.abc import Hashable

from daverify.analyses.values.library.table import PASSES, PURE, SAFE, TOTAL, define, model, require
from daverify.analyses.values.running.objects import UNKNOWN, Closure, Object, Value
from daverify.analyses.values.running.run import Run, known
from daverify.analyses.values.world import World
from daverify.ir.kinds import Kind

CLASS, TYPE = "java.lang.Class", "System.Type"


class _Types(dict[Hashable, Object]):
    def __init__(self, world: World) -> None:
        super().__init__()


@model(PASSES | SAFE, {f"{CLASS} {TYPE}": "of(literal)"})
def type_object(run: Run, kind: Kind) -> Object:
    """There is one for each type. Its state has the kind."""
    name, types = run.world.codebase.spelling(kind, is_full=True), run.world.part(_Types)
    require(name and "dynamic" not in name)
    if name not in types:
        made = types[name] = Object(run.world.own("Type", "Class"), [kind], CLASS if run.is_java else TYPE)
        made.is_shared = True
    return types[name]


@model(PASSES | SAFE, {"java.lang.any": "getClass()", "System.any": "GetType()"})
def _class_of(run: Run, value: Value) -> Object:
    require(
        not isinstance(value, Closure)
        and not getattr(value, "is_bound", False)
        and not getattr(value, "is_opaque", False)
    )
    require(run.is_java or getattr(value, "family", "") != TYPE)
    kind = run.kind_of(value)
    return type_object(run, kind if run.is_java or kind.is_reference else kind._replace(nullable=False))


def _is_same(run: Run, one: Object | None, other: Value) -> bool:
    return run.hint("==", one, other, one is other)


define(TOTAL, {TYPE: "operator ==(operator) Equals(object)", CLASS: "equals(Object)"}, _is_same)
define(TOTAL, {TYPE: "operator !=(operator)"}, lambda *given: not _is_same(*given))
define(TOTAL, {CLASS: "isArray()", TYPE: "get_IsArray()"}, lambda run, named: named.state[0].is_array)
define(TOTAL, {CLASS: "isPrimitive()"}, lambda run, named: not named.state[0].nullable)
define(
    TOTAL,
    {CLASS: "isEnum()", TYPE: "get_IsEnum()"},
    lambda run, named: named.state[0].sort == "enum" and (run.is_java or not named.state[0].nullable),
)
define(TOTAL, {TYPE: "get_IsValueType()"}, lambda run, named: not named.state[0].is_reference)
define(
    TOTAL,
    {CLASS: "getName() getSimpleName() toString()", TYPE: "get_Name() get_FullName() ToString()"},
    lambda run, named: UNKNOWN,
)


@model(TOTAL, {CLASS: "getComponentType()", TYPE: "GetElementType()"})
def _element_type(run: Run, named: Object) -> Object | None:
    return type_object(run, named.state[0].arguments[0]) if named.state[0].is_array else None


@model(TOTAL, {CLASS: "isInstance(Object)"})
def _is_instance(run: Run, named: Object, value: Value) -> bool:
    kind = named.state[0]
    return run.hint("is", value, kind, value is not None and kind.nullable and run.is_instance(value, kind))


@model(PURE, {CLASS: "isAssignableFrom(Class)"})
@model(TOTAL, {TYPE: "IsAssignableFrom(Type)"})
def _is_assignable(run: Run, named: Object, other: Object | None) -> bool:
    if other is None or named is other:
        return other is not None
    one, two = other.state[0], named.state[0]
    require(run.is_java or all(each.is_reference or not each.nullable for each in (one, two)))
    answer = run.world.is_subtype(one, two)
    return run.hint("==", other, named, known(UNKNOWN if answer is None else answer))

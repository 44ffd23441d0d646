"""Types as values, as far as their declarations answer."""

from collections.abc import Hashable

from daverify.analyses.values.library.table import PASSES, PURE, SAFE, TOTAL, define, model, require
from daverify.analyses.values.running import numbers
from daverify.analyses.values.running.objects import UNKNOWN, Array, Closure, Object, Value
from daverify.analyses.values.running.run import Run, known
from daverify.analyses.values.world import World
from daverify.ir.codebase import Traits
from daverify.ir.kinds import ARRAY, Kind

CLASS, TYPE = "java.lang.Class", "System.Type"


class _Types(dict[Hashable, Object]):
    def __init__(self, world: World) -> None:
        super().__init__()


@model(PASSES | SAFE, {f"{CLASS} {TYPE}": "of(literal)"})
def type_object(run: Run, kind: Kind) -> Object:
    """There is one for each type. Its state has the kind."""
    name, types = run.world.codebase.spelling(kind, is_full=True), run.world.part(_Types)
    name = kind.key if _is_unbound(run, kind) else name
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


def _is_unbound(run: Run, kind: Kind) -> bool:
    """As `List<>` is."""
    return (
        not run.is_java
        and bool(kind.key and kind.arguments)
        and all(each.type is None for each in kind.arguments)
    )


def _is_same(run: Run, one: Object | None, other: Value) -> bool:
    return run.hint("==", one, other, one is other)


define(TOTAL, {TYPE: "operator ==(operator) Equals(object)", CLASS: "equals(Object)"}, _is_same)
define(TOTAL, {TYPE: "operator !=(operator)"}, lambda *given: not _is_same(*given))


def _is_null_too(run: Run, one: Value, other: Value) -> bool:
    """A run has no other objects of these classes than types."""
    require(one is None or other is None or one.family == other.family == TYPE)
    return _is_same(run, one, other)


_REFLECTED = " ".join(
    f"System.Reflection.{each}"
    for each in ("MemberInfo", "MethodBase", "MethodInfo", "ConstructorInfo", "FieldInfo", "PropertyInfo")
)
define(TOTAL, {_REFLECTED: "operator ==(operator)"}, _is_null_too)
define(TOTAL, {_REFLECTED: "operator !=(operator)"}, lambda *given: not _is_null_too(*given))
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


define(PASSES | SAFE, {TYPE: "EmptyTypes(field)"}, lambda run: Array(run.made or ARRAY, []))


@model(TOTAL, {CLASS: "getComponentType()", TYPE: "GetElementType()"})
def _element_type(run: Run, named: Object) -> Object | None:
    return type_object(run, named.state[0].arguments[0]) if named.state[0].is_array else None


@model(TOTAL, {CLASS: "isInstance(Object)", TYPE: "IsInstanceOfType(object)"})
def _is_instance(run: Run, named: Object, value: Value) -> bool:
    kind = named.state[0]
    return run.hint(
        "is",
        value,
        kind,
        value is not None and (kind.nullable or not run.is_java) and run.is_instance(value, kind),
    )


@model(PURE, {CLASS: "isAssignableFrom(Class)"})
@model(TOTAL, {TYPE: "IsAssignableFrom(Type)"})
def _is_assignable(run: Run, named: Object, other: Object | None) -> bool:
    if other is None or named is other:
        return other is not None
    one, two = other.state[0], named.state[0]
    require(not (_is_unbound(run, one) or _is_unbound(run, two)))
    require(run.is_java or all(each.is_reference or not each.nullable for each in (one, two)))
    answer = run.world.is_subtype(one, two)
    return run.hint("==", other, named, known(UNKNOWN if answer is None else answer))


def _traits(run: Run, named: Object) -> Traits:
    kind = named.state[0]
    traits = run.world.codebase.traits(kind)
    require(traits and (run.is_java or kind.is_reference or not kind.nullable))
    assert traits
    return traits


def _is_lifted(kind: Kind) -> bool:
    return kind.nullable and not kind.is_reference


@model(TOTAL, {CLASS: "isInterface()", TYPE: "get_IsInterface()"})
def _is_interface(run: Run, named: Object) -> bool:
    return named.state[0].sort == "reference" and _traits(run, named).is_interface


define(
    TOTAL,
    {TYPE: "get_IsAbstract()"},
    lambda run, named: named.state[0].sort == "reference" and _traits(run, named).is_abstract,
)
define(
    TOTAL,
    {TYPE: "get_IsSealed()"},
    lambda run, named: named.state[0].sort != "reference" or _traits(run, named).is_final,
)
define(
    TOTAL,
    {TYPE: "get_IsClass()"},
    lambda run, named: named.state[0].is_reference and not _is_interface(run, named),
)
define(
    TOTAL,
    {TYPE: "get_IsPrimitive()"},
    lambda run, named: (
        named.state[0].sort in ("boolean", "integer", "char", "real") and not named.state[0].nullable
    ),
)
define(
    TOTAL,
    {TYPE: "get_IsGenericTypeDefinition() get_ContainsGenericParameters()"},
    lambda run, named: _is_unbound(run, named.state[0]),
)
define(
    TOTAL,
    {
        TYPE: "get_IsByRef() get_IsPointer() get_IsGenericParameter()",
        CLASS: "isAnonymousClass() isLocalClass()",
    },
    lambda run, named: False,
)


@model(TOTAL, {TYPE: "get_IsGenericType()"})
def _is_generic(run: Run, named: Object) -> bool:
    kind = named.state[0]
    return _is_lifted(kind) or (bool(kind.arguments) and not kind.is_array)


@model(TOTAL, {CLASS: "getSuperclass()", TYPE: "get_BaseType()"})
def _base(run: Run, named: Object) -> Object | None:
    base = _traits(run, named).base
    return base and type_object(run, base)


@model(PASSES, {TYPE: "GetCustomAttributes(Type,bool)"})
def _attributes(run: Run, named: Object, attribute: Object, inherits: bool) -> Array:
    """No class of a library has an attribute of the sources."""
    require(attribute.state[0].key in run.world.classes and named.state[0].key not in run.world.classes)
    require(named.state[0].key and run.world.is_subtype(attribute.state[0], run.world.own("Attribute", "")))
    return Array(run.world.kind("[]", attribute.state[0]), [])


define(PASSES, {TYPE: "IsDefined(Type,bool)"}, lambda *given: bool(_attributes(*given).state))


@model(TOTAL, {CLASS: "getInterfaces()", TYPE: "GetInterfaces()"})
def _interfaces(run: Run, named: Object) -> Array:
    """Those of most classes depend on the version of the runtime."""
    require(named is type_object(run, run.world.own("Object", "Object")))
    return Array(run.made or ARRAY, [])


@model(PURE, {TYPE: "GetGenericArguments()"})
def _type_arguments(run: Run, named: Object) -> Array:
    kind, made = named.state[0], run.made or ARRAY
    require(not (kind.is_array or _is_lifted(kind) or _is_unbound(run, kind) or kind.sort == "tuple"))
    return Array(made, [type_object(run, each) for each in kind.arguments])


@model(PURE, {"System.Enum": "GetUnderlyingType(Type)"})
def _underlying_of_enum(run: Run, named: Object) -> Object:
    kind = named.state[0]
    require(kind.sort == "enum" and not kind.nullable)
    return type_object(run, run.kind_of(numbers.default_of(kind._replace(sort="integer"))))


@model(PURE, {"System.Nullable": "GetUnderlyingType(Type)"})
def _underlying(run: Run, named: Object) -> Object | None:
    return type_object(run, named.state[0]._replace(nullable=False)) if _is_lifted(named.state[0]) else None


@model(PURE, {"System.Enum": "GetNames(Type)"})
def _names(run: Run, named: Object) -> Array:
    kind = named.state[0]
    require(
        kind.sort == "enum"
        and not kind.nullable
        and len({value for _, value in kind.members}) == len(kind.members)
    )
    ordered = sorted(kind.members, key=lambda member: member[1] % (1 << kind.width))
    return Array(run.made or ARRAY, [name for name, _ in ordered])

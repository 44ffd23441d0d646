"""C#'s types as kinds of value."""

from decimal import Decimal

from daverify.frontends.csharp.binding.keys import Keys
from daverify.frontends.csharp.names.symbols import MaybeType, Type
from daverify.frontends.csharp.names.types import OBJECT, STRING, TYPELESS, stripped
from daverify.frontends.csharp.semantics.folding import member_value
from daverify.frontends.csharp.semantics.questions import Questions
from daverify.frontends.csharp.semantics.values import DECIMAL_UNIT, Constant, representation
from daverify.ir import kinds
from daverify.ir.doubt import Doubt
from daverify.ir.kinds import Kind

_PRIMITIVES = {
    kind.name: kind
    for kind in (
        kinds.BOOL,
        kinds.CHAR,
        Kind("integer", "sbyte", 8, True),
        Kind("integer", "byte", 8),
        Kind("integer", "short", 16, True),
        Kind("integer", "ushort", 16),
        kinds.INT,
        Kind("integer", "uint", 32),
        kinds.LONG,
        Kind("integer", "ulong", 64),
    )
} | {"float": kinds.FLOAT, "double": kinds.DOUBLE, "decimal": Kind("decimal", "decimal")}
_PLAIN = {"null": kinds.NULL, "array": kinds.ARRAY, "tuple": Kind("tuple")}


def kind_of(ask: Questions, declared: MaybeType) -> Kind:
    """`nint`, `dynamic` and structs are unknown: their operators are code that is not modelled."""
    if isinstance(declared, Doubt) or declared == TYPELESS:
        return kinds.UNKNOWN
    if declared.kind == "nullable":
        return kind_of(ask, declared.arguments[0])._replace(nullable=True)
    kind = _PLAIN.get(declared.kind, kinds.UNKNOWN)
    if declared.kind == "primitive":
        kind = _PRIMITIVES.get(declared.name, kinds.UNKNOWN)
    elif declared.kind == "enum" and declared.definition and representation(declared) in _PRIMITIVES:
        constants = [each for each in declared.definition.all_members() if each.kind == "constant"]
        folded = {each.name: member_value(ask, each) for each in constants}
        values = {name: each.value for name, each in folded.items() if isinstance(each, Constant)}
        members = tuple((name, value) for name, value in values.items() if isinstance(value, int))
        kind = _PRIMITIVES[representation(declared)]._replace(
            sort="enum", name=declared.name, members=members
        )
    elif declared.is_reference and declared.kind not in ("dynamic", "array"):
        kind = {STRING: kinds.STRING, OBJECT: kinds.OBJECT}.get(declared, kinds.REFERENCE)
    return kind._replace(type=declared)


def described(ask: Questions, keys: Keys, declared: MaybeType) -> Kind:
    """With its class and its type arguments."""
    if declared not in keys.kinds:
        kind, inner = kind_of(ask, declared), stripped(declared)
        if isinstance(inner, Type):
            is_keyed = inner.kind in ("class", "struct", "interface", "delegate", "enum", "primitive")
            kind = kind._replace(
                key=keys.of_class(inner) if is_keyed else "",
                arguments=tuple([described(ask, keys, each) for each in inner.arguments]),
                is_struct=inner.kind == "struct",
            )
        keys.kinds[declared] = kind
    return keys.kinds[declared]


def constant_of(folded: object) -> kinds.Constant | None:
    if not isinstance(folded, Constant):
        return None
    if folded.type.name == "decimal" and isinstance(folded.value, int):
        return kinds.Constant(Decimal(f"{folded.value}e-{len(str(DECIMAL_UNIT)) - 1}"))
    return kinds.Constant(folded.value)

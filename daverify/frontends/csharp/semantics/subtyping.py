"""The conversions that keep an object as it is: identity, reference and boxing (standard 10.2 and 10.3)."""

from daverify.frontends.csharp.names.answers import NO, YES, Answer, every, known, some
from daverify.frontends.csharp.names.members import ancestry
from daverify.frontends.csharp.names.symbols import MaybeType, Type
from daverify.frontends.csharp.names.table import SymbolTable
from daverify.frontends.csharp.names.types import DYNAMIC, LISTS, OBJECT, STRING, same
from daverify.frontends.csharp.semantics.values import representation
from daverify.ir.doubt import Doubt

# With `in` parameters, the question whether one type converts to another can lead back to itself.
_MAX_VARIANCE_DEPTH = 12
_NO_OBJECTS = ("pointer", "void", "null", "default", "typeless")
_WIDTHS = {"sbyte": 1, "byte": 1, "short": 2, "ushort": 2, "int": 4, "uint": 4, "long": 8, "ulong": 8}


def is_ref_like(kind: Type) -> bool:
    if kind.variable:
        return "allows ref struct" in kind.variable.constraints.keywords
    return kind.kind == "struct" and kind.has("ref")


def is_sealed(kind: Type) -> bool:
    return (
        kind.kind not in ("class", "interface", "parameter", "dynamic")
        or kind == STRING
        or kind.has("sealed")
    )


def is_subtype(program: SymbolTable, source: MaybeType, target: MaybeType, depth: int = 0) -> Answer:
    """Is there an identity, reference or boxing conversion?"""
    identical = same(source, target)
    if identical is YES:
        return YES
    if target in (OBJECT, DYNAMIC):
        return known(isinstance(source, Doubt) or not (source.kind in _NO_OBJECTS or is_ref_like(source)))
    if isinstance(source, Doubt):
        is_final = isinstance(target, Type) and is_sealed(target) and not target.arguments
        return identical if is_final else source.derived()
    if source.kind == "nullable":
        if isinstance(target, Type) and not target.is_reference:
            return identical
        return is_subtype(program, source.stripped, target, depth)
    if depth > _MAX_VARIANCE_DEPTH or is_ref_like(source) or source.kind in _NO_OBJECTS:
        return identical
    if isinstance(target, Doubt):
        return some((identical, _derives_from_outside(program, source, target)))
    if not target.is_reference and not target.variable:
        return identical
    return _derives(program, source, target, depth)


def _derives_from_outside(program: SymbolTable, source: Type, target: Doubt) -> Answer:
    definition = source.definition
    if definition and any(same(base, target) is YES for base, _ in definition.bases()):
        return YES
    return NO if _unseen_base(program, source, True) is None else target.derived()


def _unseen_base(program: SymbolTable, kind: Type, interfaces: bool) -> Doubt | None:
    bases = ancestry(program, kind, interfaces)
    if bases.gap is None and interfaces:
        for each in bases.types:
            if each.definition and each.definition.origin.role == "facts":
                return Doubt(each.name, f"the facts about `{each.name}` may leave out some of its interfaces")
    return bases.gap


def _derives(program: SymbolTable, source: Type, target: Type, depth: int) -> Answer:
    interfaces = target.kind == "interface"
    answers: list[Answer] = []
    for base in ancestry(program, source, interfaces).types:
        if base.kind == "array" and base.arguments:
            is_list = base.name == "1" and target.key in LISTS
            if is_list or (target.kind, target.name) == ("array", base.name):
                answers.append(_varies(program, base.arguments[0], target.arguments[0], "out", depth))
        elif base.definition and base.definition is target.definition:
            pairs = zip(base.arguments, target.arguments, base.definition.variables, strict=False)
            answers.append(every([_varies(program, a, b, each.variance, depth) for a, b, each in pairs]))
        elif base.kind == target.kind:
            answers.append(same(base, target))
    gap = None if is_sealed(target) else _unseen_base(program, source, interfaces)
    return some([*answers, NO if gap is None else gap])


def _varies(program: SymbolTable, source: MaybeType, target: MaybeType, variance: str, depth: int) -> Answer:
    """May this type argument stand for that one (standard 18.2.3.3)?"""
    identical = same(source, target)
    if identical is YES or not variance:
        return identical
    narrow, wide = (source, target) if variance == "out" else (target, source)
    if isinstance(narrow, Doubt):
        return narrow.derived() if isinstance(wide, Doubt) or wide.is_reference else identical
    if isinstance(inner := narrow.stripped, Doubt):
        return inner.derived()
    return is_subtype(program, narrow, wide, depth + 1) if narrow.is_reference else identical


def mentions_variable(kind: MaybeType) -> bool:
    return isinstance(kind, Type) and (bool(kind.variable) or any(map(mentions_variable, kind.arguments)))


def can_be_cast(program: SymbolTable, source: MaybeType, target: MaybeType) -> Answer:
    """Is there a reference, boxing or unboxing conversion, implicit or explicit?"""
    related = some((is_subtype(program, source, target), is_subtype(program, target, source)))
    if isinstance(source, Doubt) or isinstance(target, Doubt) or related is YES:
        return related
    if source.kind == target.kind == "array":
        elements = source.arguments[0], target.arguments[0]
        return _elements_can_be_cast(program, *elements) if source.name == target.name else NO
    if source.kind == target.kind == "delegate" and source.definition is target.definition:
        return _delegates_can_be_cast(program, source, target)
    for interface, other in ((source, target), (target, source)):
        if interface.kind != "interface":
            continue
        if other.kind == "array" and other.name == "1" and interface.key in LISTS:
            return _elements_can_be_cast(program, other.arguments[0], interface.arguments[0])
        if not is_sealed(other):
            return YES
        if other.is_never_null:  # Unboxing also allows for variance the other way.
            implemented = ancestry(program, other).types
            return some(
                [
                    related,
                    *(
                        is_subtype(program, interface, each)
                        for each in implemented[1:]
                        if each.kind == "interface" and each.definition is interface.definition
                    ),
                ]
            )
    return related


def _elements_can_be_cast(program: SymbolTable, first: MaybeType, second: MaybeType) -> Answer:
    if any(isinstance(each, Type) and not each.is_reference for each in (first, second)):
        return same(first, second)
    return can_be_cast(program, first, second)


def _delegates_can_be_cast(program: SymbolTable, source: Type, target: Type) -> Answer:
    def allows(first: MaybeType, second: MaybeType, variance: str) -> Answer:
        if variance == "in" and all(isinstance(t, Type) and t.is_reference for t in (first, second)):
            return YES
        return _elements_can_be_cast(program, first, second) if variance else same(first, second)

    variances = [each.variance for each in source.definition.variables] if source.definition else []
    return every(map(allows, source.arguments, target.arguments, variances))


def are_disjoint(program: SymbolTable, first: MaybeType, second: MaybeType) -> Answer:
    """Does Roslyn conclude, of a value that has the type `first`, that it does not have `second`?"""
    castable = can_be_cast(program, first, second)
    if isinstance(castable, Doubt):
        return castable
    if castable is YES or isinstance(first, Doubt) or isinstance(second, Doubt) or _run_alike(first, second):
        return NO
    if not (mentions_variable(first) or mentions_variable(second)):
        return YES
    pairs = (first, second), (second, first)
    return known(any(a.is_never_null and b.kind == "class" and b.key != "System.Enum" for a, b in pairs))


def _run_alike(first: MaybeType, second: MaybeType) -> bool:
    """The runtime lets an `int[]` be a `uint[]`. Roslyn allows for that, and for much that cannot happen."""
    while isinstance(first, Type) and isinstance(second, Type) and first.kind == second.kind == "array":
        if first.name != second.name:
            return False
        first, second = first.arguments[0], second.arguments[0]
        one, other = _special_name(first), _special_name(second)
        widths = [{4, 8} if name in ("nint", "nuint") else {_WIDTHS.get(name)} for name in (one, other)]
        if one == other or (widths[0] & widths[1]) - {None}:
            return True
    return False


def _special_name(kind: MaybeType) -> str:
    return "" if isinstance(kind, Doubt) else kind.name if kind in (STRING, OBJECT) else representation(kind)

"""Implicit conversions (standard 10.2). An answer is None where it depends on a type that is not given."""

from daverify.csharp.names.members import Found, find_members, supertypes
from daverify.csharp.names.program import Program
from daverify.csharp.names.types import DEFAULT, DYNAMIC, NULL, OBJECT, STRING, UNKNOWN, Type, same
from daverify.csharp.semantics.arithmetic import widens
from daverify.csharp.semantics.values import RANGES

# The classes that every type of a kind derives from without saying so.
_IMPLIED_BASES = {
    "System.ValueType": ("primitive", "struct", "enum", "tuple", "value parameter"),
    "System.Enum": ("enum",),
    "System.Array": ("array",),
    "System.Delegate": ("delegate",),
    "System.MulticastDelegate": ("delegate",),
}
# With `in` parameters, the question whether one type converts to another can lead back to itself.
_MAX_VARIANCE_DEPTH = 8


def operators(program: Program, kind: Type, name: str) -> list[Found]:
    """The user-defined operators of that name, inherited ones included."""
    kind = kind.stripped
    return find_members(program, kind, name, kind.definition) if kind.definition else []


def declares_operator(program: Program, kind: Type, symbol: str) -> bool:
    if symbol in ("==", "!="):
        definition = kind.stripped.definition
        if definition and "record" in definition.modifiers:
            return True
        symbol = "=="
    return bool(operators(program, kind, f"operator {symbol}"))


def is_subtype(program: Program, source: Type, target: Type, depth: int = 0) -> bool | None:
    """Is there an identity, reference or boxing conversion?"""
    if same(source, target) or target in (OBJECT, DYNAMIC):
        return True
    if source.is_missing or target.kind == "unknown" or depth > _MAX_VARIANCE_DEPTH:
        return None
    if source.is_parameter:
        return any(same(bound, target) for bound in supertypes(program, source)) or None
    if target.definition and target.definition.key in _IMPLIED_BASES:
        return source.kind in _IMPLIED_BASES[target.definition.key]
    if source.kind == target.kind == "array":
        return source.name == target.name and _varies(
            program, source.arguments[0], target.arguments[0], "out", depth
        )
    if target.kind not in ("class", "interface", "delegate", "outside"):
        return None if source.kind == target.kind and _has_gaps(source, target) else False
    return _derives(program, source, target, depth)


def _varies(program: Program, source: Type, target: Type, variance: str, depth: int) -> bool | None:
    """May this type argument stand for that one (standard 18.2.3.3)?"""
    if same(source, target):
        return True
    if variance and source.is_reference and target.is_reference:
        return is_subtype(program, *((source, target) if variance == "out" else (target, source)), depth + 1)
    return None if _has_gaps(source, target) else False


def _has_gaps(*kinds: Type) -> bool:
    return any(kind.is_missing or kind.is_parameter or _has_gaps(*kind.arguments) for kind in kinds)


def _derives(program: Program, source: Type, target: Type, depth: int) -> bool | None:
    ancestors = list(supertypes(program, source))
    if any(same(ancestor, target) for ancestor in ancestors):
        return True
    generic = target.definition
    if generic and (instances := [each for each in ancestors if each.definition is generic]):
        answers = [
            [
                _varies(program, *each, depth)
                for each in zip(one.arguments, target.arguments, generic.variances, strict=False)
            ]
            for one in instances
        ]
        return any(map(all, answers)) or (False if all(False in each for each in answers) else None)
    if (
        (generic and not generic.imported)
        or target.kind == "delegate"
        or target == STRING
        or source == OBJECT
    ):
        return False
    if any(ancestor.is_missing for ancestor in ancestors):
        return None
    # Facts list a type's base class, but not all of its interfaces.
    definitions = map(program.definition_of, ancestors)
    return (
        None if target.kind != "class" and any(not each or each.imported for each in definitions) else False
    )


def converts(program: Program, source: Type, target: Type, value: object = None) -> bool | None:
    """Does a `source`, with the constant `value` if it has one, convert implicitly to `target`?"""
    answer = _standard(program, source, target, value)
    if answer is not False:
        return answer
    if source.kind == target.kind == "nullable" and converts(program, source.stripped, target.stripped):
        return True
    for kind in (source, target):
        for found in operators(program, kind, "implicit operator"):
            operand = operand_type(found)
            if _standard(program, source, operand, value) and _standard(program, found.type, target, None):
                return True
    # The library's facts leave most conversions out, and those are all to or from structs.
    is_library_struct = (
        k.kind == "struct" and k.definition and k.definition.imported for k in (source, target)
    )
    return None if any(is_library_struct) or target.stripped.is_missing else False


def operand_type(conversion: Found) -> Type:
    parameters = conversion.member.parameters
    return parameters[0].type.substitute(conversion.bindings) if parameters else UNKNOWN


def governing_type(program: Program, kind: Type) -> Type:
    """What a switch statement tests: a type's one conversion to an integer or a string (standard 13.8.3)."""
    results = [
        found.type.lifted if kind.kind == "nullable" else found.type
        for found in operators(program, kind, "implicit operator")
        if (found.type == STRING or found.type.stripped.name in RANGES)
        and is_subtype(program, kind.stripped, operand_type(found).stripped)
    ]
    return results[0] if len(results) == 1 else kind


def _standard(program: Program, source: Type, target: Type, value: object) -> bool | None:
    if source in (DYNAMIC, DEFAULT):
        return True
    if source == NULL:
        return None if target.is_missing else not target.is_never_null
    if target.kind == "nullable":
        return _standard(program, source.stripped, target.stripped, value)
    if source.kind == target.kind == "primitive":
        return widens(source.name, target.name, value)
    if source.kind == "primitive" and target.kind == "enum":
        return value == 0 and source.name not in ("bool", "char")
    if source.kind == target.kind == "tuple" and len(source.arguments) == len(target.arguments):
        answers = [converts(program, *pair) for pair in zip(source.arguments, target.arguments, strict=True)]
        return all(answers) or None
    if source.kind == "nullable" and target.is_reference:
        source = source.stripped
    return is_subtype(program, source, target)


def are_disjoint(program: Program, first: Type, second: Type) -> bool:
    """Can no object have both types?"""
    if is_subtype(program, first, second) is not False or is_subtype(program, second, first) is not False:
        return False
    if "interface" not in (first.kind, second.kind):
        return True
    other = second if first.kind == "interface" else first
    return other.is_never_null or bool(other.definition and "sealed" in other.definition.modifiers)

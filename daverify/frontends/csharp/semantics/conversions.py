"""Conversions from one type to another (standard 10.2 to 10.5). `arguments` has those from an expression."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from daverify.frontends.csharp.names.answers import NO, YES, Answer, every, some
from daverify.frontends.csharp.names.attributes import attribute_arguments
from daverify.frontends.csharp.names.members import Found, ancestry, bindings_in
from daverify.frontends.csharp.names.symbols import MaybeType, Type, substitute
from daverify.frontends.csharp.names.table import SymbolTable
from daverify.frontends.csharp.names.types import (
    CHAR,
    DYNAMIC,
    READ_ONLY_SPAN,
    SPAN,
    STRING,
    VOID,
    lifted,
    same,
    stripped,
)
from daverify.frontends.csharp.semantics.arithmetic import widens
from daverify.frontends.csharp.semantics.subtyping import can_be_cast, is_ref_like, is_subtype
from daverify.frontends.csharp.semantics.values import RANGES
from daverify.ir.doubt import Doubt


class Conversion(NamedTuple):
    """A user-defined one has its `operator`, and the types that this takes and gives."""

    kind: str
    operator: Found | None = None
    takes: MaybeType = VOID
    gives: MaybeType = VOID


# None if there is no conversion.
Converted = Conversion | Doubt | None

IDENTITY, NUMERIC, NULLABLE, REFERENCE, BOXING, OF_SPAN, OTHER = map(
    Conversion, ("identity", "numeric", "nullable", "reference", "boxing", "span", "other")
)
_DELEGATES = ("System.Delegate", "System.MulticastDelegate")
_IMPLICIT, _EXPLICIT = ("implicit operator",), ("implicit operator", "explicit operator")


def exists(converted: Converted) -> Answer:
    return converted if isinstance(converted, Doubt) else NO if converted is None else YES


def provided(answer: Answer, conversion: Conversion) -> Converted:
    return answer if isinstance(answer, Doubt) else conversion if answer is YES else None


def standard(program: SymbolTable, source: MaybeType, target: MaybeType) -> Converted:
    """A standard implicit conversion."""
    identical = same(source, target)
    if identical is YES:
        return IDENTITY
    if isinstance(source, Doubt) or isinstance(target, Doubt):
        return provided(is_subtype(program, source, target), REFERENCE)
    if source.kind == target.kind == "primitive":
        return NUMERIC if widens(source.name, target.name) else None
    if target.kind == "nullable":
        inner = standard(program, source.stripped, target.stripped)
        return provided(exists(inner), NULLABLE)
    if source.kind == target.kind == "tuple" and len(source.arguments) == len(target.arguments):
        pairs = zip(source.arguments, target.arguments, strict=True)
        return provided(every([exists(implicit(program, *pair)) for pair in pairs]), OTHER)
    if source.kind == target.kind == "pointer":
        return OTHER if target.arguments == (VOID,) else provided(identical, IDENTITY)
    if target.key in (SPAN, READ_ONLY_SPAN):
        return provided(some((identical, to_span(program, source, target))), OF_SPAN)
    return provided(is_subtype(program, source, target), REFERENCE if source.is_reference else BOXING)


def to_span(program: SymbolTable, source: Type, target: Type) -> Answer:
    """C# 14 builds in what earlier versions leave to the operators of the span types."""
    [element] = target.arguments
    if (inline := inline_element(source)) is not None:
        return same(inline, element)
    if program.version < 14:
        return NO
    is_array = (source.kind, source.name) == ("array", "1")
    if target.key == SPAN:
        return same(source.arguments[0], element) if is_array else NO
    if source == STRING:
        return same(CHAR, element)
    if not (is_array or source.key in (SPAN, READ_ONLY_SPAN)):
        return NO
    given = source.arguments[0]
    is_value = isinstance(given, Type) and not given.is_reference
    return same(given, element) if is_value else is_subtype(program, given, element)


def inline_element(kind: Type) -> MaybeType | None:
    """The type of the elements, if this is an inline array."""
    definition = kind.definition
    if definition is None or kind.kind != "struct":
        return None
    if definition.parts[0].data.inline_length is None and not attribute_arguments(definition, "InlineArray"):
        return None
    fields = (each for each in definition.all_members() if each.kind == "field" and not each.is_static)
    return next((substitute(each.type, kind.bindings()) for each in fields), None)


def implicit(program: SymbolTable, source: MaybeType, target: MaybeType) -> Converted:
    key = "implicit", source, target
    if key not in program.memo:
        program.memo[key] = None  # A tuple's elements can lead back here through an operator.
        found = standard(program, source, target)
        if not isinstance(found, Conversion):
            user = user_defined(program, source, target, lambda kind: exists(standard(program, source, kind)))
            found = user if found is None else found
        program.memo[key] = found
    converted: Converted = program.memo[key]
    return converted


def declared_operators(program: SymbolTable, kind: MaybeType, name: str) -> Iterator[list[Found] | Doubt]:
    """The operators of that name in the type, then in each base. Simple types and delegates have none."""
    kind = stripped(kind)
    if isinstance(kind, Doubt):
        yield kind.derived()
        return
    if kind == STRING and name in _IMPLICIT and (definition := program.definition_of(kind)):
        yield [Found(member, kind, {}) for member in definition.members(name)]  # That to a span.
    if not (kind.definition or kind.variable) or kind.kind == "delegate" or kind.key in _DELEGATES:
        return
    bases = ancestry(program, kind, False)
    for owner in bases.types:
        if owner.definition and (members := owner.definition.members(name)):
            yield [Found(member, owner, bindings_in(program, owner)) for member in members]
    if bases.gap is not None:
        yield bases.gap


def operand_type(operator: Found, position: int = 0) -> MaybeType:
    parameters = operator.member.parameters
    return substitute(parameters[position].type, operator.bindings) if position < len(parameters) else VOID


def user_defined(
    program: SymbolTable,
    source: MaybeType,
    target: MaybeType,
    fits: Callable[[MaybeType], Answer],
    explicit: bool = False,
) -> Converted:
    """`fits` says if the source has a standard implicit conversion to a type (standard 10.5.4, 10.5.5)."""
    if any(isinstance(each, Type) and each.kind == "interface" for each in (source, target)):
        return None
    if source == DYNAMIC or target == DYNAMIC:
        return None

    def encompasses(narrow: MaybeType, wide: MaybeType) -> Answer:
        if any(isinstance(each, Type) and each.kind == "interface" for each in (narrow, wide)):
            return NO
        return exists(standard(program, narrow, wide))

    def applies(takes: MaybeType, gives: MaybeType) -> Answer:
        if not explicit:
            return every((encompasses(gives, target), fits(takes)))
        into = some((fits(takes), encompasses(takes, source)))
        return every((into, some((encompasses(gives, target), encompasses(target, gives)))))

    sure: list[Conversion] = []
    gap: Doubt | None = None
    for found in _conversion_operators(program, source, target, explicit):
        if isinstance(found, Doubt):
            gap = found
            continue
        for takes, gives in _forms(found, source, target, explicit):
            answer = applies(takes, gives)
            if answer is YES:
                sure.append(Conversion("user", found, takes, gives))
                break
            gap = answer if isinstance(answer, Doubt) else gap
    return _most_specific(program, sure, source, target, fits) if sure else gap


def _conversion_operators(
    program: SymbolTable, source: MaybeType, target: MaybeType, explicit: bool
) -> Iterator[Found | Doubt]:
    seen = set()
    for kind in (source, target):
        for name in _EXPLICIT if explicit else _IMPLICIT:
            for group in declared_operators(program, kind, name):
                if isinstance(group, Doubt):
                    # A base's operator converts to that base, so it is no use for an implicit conversion.
                    if kind is source or explicit or isinstance(stripped(kind), Doubt):
                        yield group
                    continue
                for found in group:
                    if (found.member, found.owner) not in seen:
                        seen.add((found.member, found.owner))
                        yield found


def _forms(
    found: Found, source: MaybeType, target: MaybeType, explicit: bool
) -> list[tuple[MaybeType, MaybeType]]:
    """An operator between value types can be lifted, and Roslyn lifts one whose result is a reference too."""
    takes, gives = operand_type(found), found.type
    is_liftable = isinstance(takes, Type) and takes.is_never_null and not is_ref_like(takes)
    takes_null = isinstance(target, Type) and (target.kind == "nullable" or target.is_reference)
    if is_liftable and takes_null and isinstance(source, Type) and source.kind == "nullable":
        both = [(lifted(takes), lifted(gives)), (takes, gives)]
        return both if explicit else both[::-1]
    return [(takes, gives)]


def _most_specific(
    program: SymbolTable,
    options: Sequence[Conversion],
    source: MaybeType,
    target: MaybeType,
    fits: Callable[[MaybeType], Answer],
) -> Conversion:
    """An ambiguous conversion still makes a method applicable, and is an error only once it is chosen."""

    def narrowness(kind: MaybeType, others: Sequence[MaybeType]) -> int:
        return sum(isinstance(standard(program, kind, other), Conversion) for other in others)

    def rank(option: Conversion) -> tuple[int, ...]:
        from_wider = fits(option.takes) is YES
        to_narrower = isinstance(standard(program, option.gives, target), Conversion)
        return (
            same(option.takes, source) is YES,
            from_wider,
            narrowness(option.takes, [each.takes for each in options]) * (1 if from_wider else -1),
            same(option.gives, target) is YES,
            to_narrower,
            narrowness(option.gives, [each.gives for each in options]) * (-1 if to_narrower else 1),
        )

    return options[0] if len(options) == 1 else max(options, key=rank)


def cast(program: SymbolTable, source: MaybeType, target: MaybeType) -> Converted:
    """The conversion of `(target)value`. One that the language has goes before a user-defined one."""
    built_in = standard(program, source, target)
    if built_in is not None:
        return built_in
    inner, wanted = stripped(source), stripped(target)
    if isinstance(inner, Doubt) or isinstance(wanted, Doubt):
        return (
            inner if isinstance(inner, Doubt) else wanted if isinstance(wanted, Doubt) else Doubt("")
        ).derived()
    simple = ("primitive", "enum", "pointer")
    if inner == DYNAMIC or same(inner, wanted) is YES or (inner.kind in simple and wanted.kind in simple):
        return NULLABLE if wanted is not target else OTHER
    if inner.kind == wanted.kind == "tuple":
        return OTHER
    related = can_be_cast(program, inner, wanted)
    if related is not NO:
        return provided(related, REFERENCE if wanted.is_reference else OTHER)
    return user_defined(program, source, target, lambda kind: exists(standard(program, source, kind)), True)


def is_governing(kind: MaybeType) -> bool:
    """May a switch statement of C# 6 test this type?"""
    inner = stripped(kind)
    if isinstance(inner, Doubt):
        return False
    is_integer = inner.kind == "primitive" and inner.name in RANGES and inner.name not in ("nint", "nuint")
    return is_integer or inner.kind == "enum" or inner.name == "bool" or inner == STRING


def governing_type(program: SymbolTable, kind: Type) -> MaybeType:
    """What a switch statement tests: a type's one conversion to an integer or a string (standard 13.8.3)."""
    results: list[MaybeType] = []
    for group in declared_operators(program, kind, "implicit operator"):
        for found in () if isinstance(group, Doubt) else group:
            gives, takes = found.type, operand_type(found)
            inner = stripped(gives)
            if (
                not is_governing(gives)
                or isinstance(inner, Doubt)
                or inner.kind == "enum"
                or inner.name == "bool"
            ):
                continue
            if isinstance(standard(program, kind, takes), Conversion):
                results.append(gives)
            elif same(kind.stripped, takes) is YES:
                results.append(lifted(gives))
    return results[0] if len(set(results)) == 1 else kind

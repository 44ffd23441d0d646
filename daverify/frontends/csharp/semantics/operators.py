"""Which operator an expression uses (standard 12.4.4 to 12.4.8): a user-defined or a predefined one."""

from collections.abc import Iterator, Sequence

from daverify.frontends.csharp.names.answers import NO, YES, every
from daverify.frontends.csharp.names.members import Found
from daverify.frontends.csharp.names.rows import STATIC_EXTENSION
from daverify.frontends.csharp.names.symbols import MaybeType, Type, substitute
from daverify.frontends.csharp.names.types import (
    BOOL,
    DEFAULT,
    DYNAMIC,
    INT,
    KEYWORDS,
    NULL,
    OBJECT,
    STRING,
    is_typeless,
    lifted,
    stripped,
)
from daverify.frontends.csharp.semantics.arguments import converts
from daverify.frontends.csharp.semantics.arithmetic import COMPARISONS, OPERAND_TYPES, SHIFTS
from daverify.frontends.csharp.semantics.conversions import declared_operators, operand_type
from daverify.frontends.csharp.semantics.generics import infer
from daverify.frontends.csharp.semantics.overloads import choose, is_settled
from daverify.frontends.csharp.semantics.questions import (
    DYNAMIC_CALL,
    Call,
    Questions,
    Resolution,
    Undecided,
    by_value,
    candidates_of,
)
from daverify.frontends.csharp.semantics.subtyping import is_ref_like
from daverify.frontends.csharp.semantics.values import NATIVE, representation
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.doubt import Doubt

EQUALITIES = ("==", "!=")
_BITWISE = ("&", "|", "^")
_NUMBERS = [KEYWORDS[name] for name in OPERAND_TYPES]
_INTEGERS = _NUMBERS[:6]
# The types of the operands, then that of the result.
_Form = tuple[MaybeType, ...]


def operation(ask: Questions, symbol: str, operands: Sequence[nodes.Expression]) -> Resolution:
    kinds = [ask.type_of(each) for each in operands]
    if DYNAMIC in kinds:
        return DYNAMIC_CALL
    arguments = by_value(*operands)
    if plain := _plain(symbol, kinds):
        return Call(None, plain[-1], arguments, plain[:-1])
    for kind in kinds:
        if isinstance(inner := stripped(kind), Doubt):
            return Undecided(inner)
    missing = Doubt(f"operator {symbol}", f"no `operator {symbol}` that is given fits the operands")
    name = "operator " + (symbol[0] if symbol in ("&&", "||") else symbol)
    own, gap = _user_defined(ask, name, symbol, kinds, arguments)
    resolution = choose(ask, own, missing)
    if not is_settled(resolution):
        if symbol in EQUALITIES and (whole := _without_operator(kinds)):
            built_in = [Call(None, BOOL, arguments, whole)]
        else:
            built_in = _applicable(ask, None, _predefined(ask, symbol, kinds), symbol, arguments)
        if not built_in and not own:
            built_in = _extensions(ask, name, symbol, arguments)
        fallback = choose(ask, built_in, missing)
        is_alone = not own or isinstance(resolution, Call)
        resolution = (
            fallback
            if is_alone
            else Undecided(
                resolution if isinstance(resolution, Doubt) else missing,
                [*candidates_of(resolution), *candidates_of(fallback)],
                True,
            )
        )
    return resolution if gap is None else Undecided(gap, candidates_of(resolution))


def _plain(symbol: str, kinds: Sequence[MaybeType]) -> _Form | None:
    """The commonest cases, which need no search."""
    kind = kinds[0]
    if kind != kinds[-1] or isinstance(kind, Doubt):
        return None
    if symbol in COMPARISONS and (kind.kind == "enum" or kind in _NUMBERS):
        return kind, kind, BOOL
    if kind == BOOL and symbol in ("!", "&&", "||", *EQUALITIES, *_BITWISE):
        return *kinds, BOOL
    if kind == INT and symbol not in ("!", "&&", "||"):
        return *kinds, BOOL if symbol in COMPARISONS else INT
    return (STRING, STRING, STRING) if kind == STRING and symbol == "+" and len(kinds) > 1 else None


def _user_defined(
    ask: Questions, name: str, symbol: str, kinds: Sequence[MaybeType], arguments: Sequence[nodes.Argument]
) -> tuple[list[Call], Doubt | None]:
    """Of each operand, the operators of the nearest type that has any that apply."""
    calls: dict[object, Call] = {}
    gap = None
    for kind in dict.fromkeys(map(stripped, kinds)):
        for group in declared_operators(ask.program, kind, name):
            if isinstance(group, Doubt):
                gap = group
                break
            fitting = [call for found in group for call in _declared(ask, found, symbol, arguments)]
            calls |= {(each.found and each.found.member, *each.targets): each for each in fitting}
            if any(each.applies is YES for each in fitting):
                break
    return list(calls.values()), gap


def _declared(ask: Questions, found: Found, symbol: str, arguments: Sequence[nodes.Argument]) -> list[Call]:
    if len(found.member.parameters) != len(arguments) or not found.member.is_static:
        return []
    form = (*[operand_type(found, index) for index in range(len(arguments))], found.type)
    return _applicable(ask, found, [form], symbol, arguments)


def _extensions(ask: Questions, name: str, symbol: str, arguments: Sequence[nodes.Argument]) -> list[Call]:
    """C# 14. Each has the extended type as a first parameter that no operand stands for."""
    for group in ask.context.extension_methods(STATIC_EXTENSION + name):
        calls = []
        for found in group:
            types = [each.type for each in found.member.parameters[1:]]
            if len(types) == len(arguments):
                bindings = infer(ask, found.member.variables, arguments, types)
                form = tuple(substitute(each, bindings or {}) for each in (*types, found.type))
                calls += _applicable(ask, found, [form], symbol, arguments) if bindings is not None else []
        if calls:
            return calls
    return []


def _applicable(
    ask: Questions,
    found: Found | None,
    forms: Iterator[_Form] | Sequence[_Form],
    symbol: str,
    arguments: Sequence[nodes.Argument],
) -> list[Call]:
    parameters = found.member.parameters[-len(arguments) :] if found else ()
    calls = []
    # A lifted operator can be the best only for an operand that is, or may convert to, a nullable value.
    kinds = [ask.type_of(each.value) for each in arguments]
    may_lift = not all(isinstance(each, Type) and each.kind in ("primitive", "enum") for each in kinds)
    for form in forms:
        for is_lifted, each in enumerate(
            (form, _lifted(form, symbol, found is None) if may_lift or found else None)
        ):
            if each is None:
                continue
            applies = every(converts(ask, a.value, kind) for a, kind in zip(arguments, each, strict=False))
            if applies is not NO:
                calls.append(
                    Call(found, each[-1], arguments, each[:-1], parameters, applies, False, bool(is_lifted))
                )
            if applies is YES:
                break  # The lifted form cannot be better.
    return calls


def _lifted(form: _Form, symbol: str, is_predefined: bool) -> _Form | None:
    if (is_predefined and symbol in ("&&", "||")) or not all(
        isinstance(each, Type) and each.is_never_null and not is_ref_like(each) for each in form
    ):
        return None
    if symbol not in COMPARISONS:
        return tuple(map(lifted, form))
    fits = form[-1] == BOOL and (symbol not in EQUALITIES or form[0] == form[1])
    return (*map(lifted, form[:-1]), BOOL) if fits else None


def _without_operator(kinds: Sequence[MaybeType]) -> Sequence[MaybeType] | None:
    """Tuples are compared element by element, and any nullable struct or type parameter with `null`."""
    inner = [each for each in map(stripped, kinds) if isinstance(each, Type)]
    if all(each.kind in ("tuple", "typeless", "null", "default") for each in inner):
        return kinds
    other = next((each for each in inner if each != NULL), NULL)
    return (
        kinds
        if NULL in kinds
        and other.kind in ("struct", "parameter")
        and not other.is_reference
        and (other.variable or other not in kinds)
        else None
    )


def _predefined(ask: Questions, symbol: str, kinds: Sequence[MaybeType]) -> Iterator[_Form]:
    inner = [each for each in map(stripped, kinds) if isinstance(each, Type)]
    if symbol in EQUALITIES and all(
        (each.is_reference and each.kind != "delegate") or each == NULL for each in inner
    ):
        yield from _equalities(inner)  # Their conversions to numbers do not count.
        return
    has_native = any(each.name in NATIVE for each in inner)
    numbers = [each for each in _NUMBERS if has_native or each.name not in NATIVE]
    integers = [each for each in numbers if each in _INTEGERS]
    enums = list(dict.fromkeys(each for each in inner if each.kind == "enum"))
    if len(kinds) == 1:
        options = {
            "!": [BOOL],
            "~": integers + enums,
            "-": [n for n in numbers if n.name[0] != "u" and n.name != "nuint"],
        }
        yield from ((each, each) for each in options.get(symbol, numbers))
    elif symbol in SHIFTS:
        yield from ((each, INT, each) for each in integers)
    elif symbol in ("&&", "||"):
        yield BOOL, BOOL, BOOL
    elif symbol in _BITWISE:
        yield from ((each, each, each) for each in (*integers, BOOL, *enums))
    elif symbol in COMPARISONS:
        pointers = [each for each in inner if each.kind == "pointer"][:1]
        yield from ((each, each, BOOL) for each in (*numbers, *enums, *pointers))
        if symbol in EQUALITIES:
            yield from _equalities(inner)
    else:
        yield from ((each, each, each) for each in numbers)
        if symbol in ("+", "-"):
            yield from _additions(symbol, inner, enums)


def _equalities(kinds: Sequence[Type]) -> Iterator[_Form]:
    are_references = all(each.is_reference or each in (NULL, DEFAULT) or each.variable for each in kinds)
    yield from ((each, each, BOOL) for each in dict.fromkeys(kinds) if each.kind == "delegate")
    if not are_references or STRING in kinds or DEFAULT in kinds:
        yield STRING, STRING, BOOL
    if are_references:
        yield OBJECT, OBJECT, BOOL
    if not are_references or DEFAULT in kinds:
        yield BOOL, BOOL, BOOL


def _additions(symbol: str, kinds: Sequence[Type], enums: Sequence[Type]) -> Iterator[_Form]:
    for enum in enums:
        number = KEYWORDS[representation(enum)]
        if symbol == "+":
            yield from ((enum, number, enum), (number, enum, enum))
        elif kinds[0] == kinds[1] or is_typeless(kinds[0]) or is_typeless(kinds[1]):
            yield enum, enum, number
        else:
            yield (enum, number, enum) if kinds[0] == enum else (enum, enum, number)
    yield from ((each, each, each) for each in dict.fromkeys(kinds) if each.kind == "delegate")
    if symbol == "+":
        yield from ((STRING, STRING, STRING), (STRING, OBJECT, STRING), (OBJECT, STRING, STRING))
    if kinds[0].kind == kinds[1].kind == "pointer":
        yield kinds[0], kinds[1], KEYWORDS["long"]
    elif pointer := next((each for each in kinds if each.kind == "pointer"), None):
        yield kinds[0], kinds[1], pointer

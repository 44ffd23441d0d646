"""Which of two applicable methods is the better one (standard 12.6.4.3 to 12.6.4.7).

A comparison gives 1 if the first is better, -1 if the second is, and 0 if neither is.
"""

from collections.abc import Iterable, Sequence

from daverify.frontends.csharp.names.answers import YES, Answer, every, known
from daverify.frontends.csharp.names.outline import bare, is_interpolation
from daverify.frontends.csharp.names.symbols import MaybeType, Parameter, Type
from daverify.frontends.csharp.names.types import (
    LISTS,
    READ_ONLY_SPAN,
    SPAN,
    VOID,
    is_typeless,
    same,
    stripped,
)
from daverify.frontends.csharp.semantics import functions
from daverify.frontends.csharp.semantics.arguments import (
    BRANCHES,
    HANDLER,
    NATURAL,
    arms_of,
    collected_type,
    collected_values,
    convert,
    inferred_result,
)
from daverify.frontends.csharp.semantics.conversions import OF_SPAN, exists, implicit
from daverify.frontends.csharp.semantics.functions import signature_of, task_result
from daverify.frontends.csharp.semantics.questions import Call, Projection, Questions
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.doubt import Doubt

Order = int | Doubt

_SIGNED = ("sbyte", "short", "int", "nint", "long")
_UNSIGNED = ("byte", "ushort", "uint", "nuint", "ulong")
_SPANS = (SPAN, READ_ONLY_SPAN)


def _prefer(first: Answer, second: Answer) -> Order:
    """The one of which something holds, if it does not hold of the other."""
    if isinstance(first, Doubt):
        return first
    return second if isinstance(second, Doubt) else (first is YES) - (second is YES)


def _overall(orders: Iterable[Order]) -> Order | None:
    """Better in some place and worse in none. None if each is better somewhere."""
    found = set(orders)
    if {1, -1} <= found:
        return None
    return next((each for each in found if isinstance(each, Doubt)), (1 in found) - (-1 in found))


def compare(ask: Questions, first: Call, second: Call) -> Order:
    if order := second.needs_natural_type - first.needs_natural_type:
        return order
    triples = [
        (argument.value, one, other)
        for argument, one, other in zip(first.arguments, first.targets, second.targets, strict=True)
        if one != other and same(one, other) is not YES and not _is_inferred_output(ask, argument)
    ]
    orders = [_conversion(ask, *each) for each in triples]
    better = _overall(orders)
    if better is None:
        better = _overall(
            [order for order, each in zip(orders, triples, strict=True) if not _gives_way(*each)]
        )
    if better is not None and better != 0:
        return better
    if first.found is None or second.found is None:
        return 0 if triples else second.is_lifted - first.is_lifted
    sizes = [len(each.arguments) for each in (first, second)]
    declared = [_used_count(each) for each in (first, second)]
    if triples:
        # Roslyn lets `params` and optional parameters decide even between different types.
        if declared[0] == declared[1]:
            return _by_passing(first, second)
        order = second.is_expanded - first.is_expanded
        return order or (declared[0] == sizes[0]) - (declared[1] == sizes[1]) or _by_passing(first, second)
    return _tie_break(ask, first, second, declared[0] == sizes[0], declared[1] == sizes[1])


def _gives_way(node: nodes.Expression, first: MaybeType, second: MaybeType) -> bool:
    """In a conflict, Roslyn ignores a lambda that the two methods would give different parameters."""
    one, other = signature_of(first), signature_of(second)
    return isinstance(bare(node), nodes.Lambda) and bool(one and other and one.parameters != other.parameters)


def _is_inferred_output(ask: Questions, argument: nodes.Argument) -> bool:
    return argument.ref_kind == "out" and is_typeless(ask.type_of(argument.value))


def _used_count(call: Call) -> int:
    """The arguments, and the optional parameters that are left out."""
    assert call.found
    parameters = call.found.member.parameters
    given = {each.name for each in call.parameters}
    left_out = [each for each in parameters[: len(parameters) - call.is_expanded] if each.name not in given]
    return len(call.arguments) + len(left_out)


def _tie_break(ask: Questions, first: Call, second: Call, first_is_full: bool, second_is_full: bool) -> Order:
    assert first.found and second.found
    one, other = first.found.first.member, second.found.first.member
    expansion = second.is_expanded - first.is_expanded
    if _used_count(first) != _used_count(second) and (order := expansion or first_is_full - second_is_full):
        return order
    if order := bool(other.variables) - bool(one.variables) or expansion:
        return order
    if first.is_expanded and len(one.parameters) != len(other.parameters):
        return 1 if len(one.parameters) > len(other.parameters) else -1
    specific = _overall(map(_more_specific, _declared_types(first), _declared_types(second)))
    if specific:
        return specific
    if order := second.is_lifted - first.is_lifted or _by_passing(first, second):
        return order
    if first.is_expanded:
        return _collection_type(ask, one.parameters[-1].type, other.parameters[-1].type)
    return 0


def _declared_types(call: Call) -> list[MaybeType]:
    assert call.found
    names = [each.name for each in call.found.member.parameters]
    first = call.found.first.member.parameters
    return [first[names.index(each.name)].type for each in call.parameters]


def _more_specific(first: MaybeType, second: MaybeType) -> int:
    if isinstance(first, Doubt) or isinstance(second, Doubt):
        return (isinstance(second, Type) and bool(second.variable)) - (
            isinstance(first, Type) and bool(first.variable)
        )
    if first.variable or second.variable:
        return bool(second.variable) - bool(first.variable)
    order = _overall(map(_more_specific, first.arguments, second.arguments))
    return order if isinstance(order, int) else 0


def _by_passing(first: Call, second: Call) -> int:
    """A parameter by value is better than `in`, and `in` than `ref readonly`."""

    def cost(parameter: Parameter) -> int:
        return ("in" in parameter.modifiers) + 2 * ("readonly" in parameter.modifiers)

    pairs = zip(first.parameters, second.parameters, strict=False)
    order = _overall([(cost(a) < cost(b)) - (cost(a) > cost(b)) for a, b in pairs])
    return order if isinstance(order, int) else 0


def _conversion(ask: Questions, node: nodes.Expression, first: MaybeType, second: MaybeType) -> Order:
    node, version = bare(node), ask.program.version
    if same(first, second) is YES:
        return 0
    kinds = [convert(ask, node, each) for each in (first, second)]
    if version >= 10 and is_interpolation(node) and ask.constant(node) is None:
        if HANDLER in kinds:
            return (kinds[0] == HANDLER) - (kinds[1] == HANDLER)
        if any(isinstance(each, Doubt) for each in kinds):
            return next(each for each in kinds if isinstance(each, Doubt))
    if order := (kinds[1] == NATURAL) - (kinds[0] == NATURAL):
        return order
    exactly = [_matches_exactly(ask, node, each) for each in (first, second)]
    exact = _prefer(*exactly)
    if exact != 0 or exactly[0] is YES:
        return exact
    if isinstance(node, nodes.Conditional) and (order := (kinds[1] == BRANCHES) - (kinds[0] == BRANCHES)):
        return order
    if isinstance(node, nodes.Collection):
        return _collection(ask, node, first, second)
    if version >= 14 and (order := (kinds[0] == OF_SPAN) - (kinds[1] == OF_SPAN)):
        return order
    return _target(ask, first, second)


def _matches_exactly(ask: Questions, node: nodes.Expression, target: MaybeType) -> Answer:
    source = ask.type_of(node)
    if not is_typeless(source):
        return same(source, target)
    if isinstance(node, nodes.Tuple) and isinstance(target, Type) and target.kind == "tuple":
        pairs = zip(node.elements, target.arguments, strict=False)
        return every([_matches_exactly(ask, bare(each.value), kind) for each, kind in pairs])
    signature = signature_of(target)
    if signature is None or signature.result == VOID or arms_of(node):
        return known(False)
    if isinstance(node, Projection):
        return same(node.result(), signature.result)
    if not isinstance(node, nodes.Lambda):
        return known(False)
    inferred = inferred_result(ask, node, signature.parameters)
    if inferred is not None and (identical := same(inferred, signature.result)) is YES:
        return identical
    result = task_result(signature.result) if "async" in node.modifiers else signature.result
    values = [each for each in functions.returned(node) if each]
    if result is None or not values:
        return known(False)
    inner = ask.supposing(node, signature.parameters)
    return every([_matches_exactly(inner, bare(each), result) for each in values])


def _target(ask: Questions, first: MaybeType, second: MaybeType) -> Order:
    program = ask.program
    if isinstance(first, Doubt):
        return first.derived()
    if isinstance(second, Doubt):
        return second.derived()
    if program.version >= 14 and first.key in _SPANS and second.key in _SPANS and first.key != second.key:
        identical = same(first.arguments[0], second.arguments[0])
        return (
            _prefer(identical, known(False))
            if first.key == READ_ONLY_SPAN
            else _prefer(known(False), identical)
        )
    forward, backward = exists(implicit(program, first, second)), exists(implicit(program, second, first))
    if (order := _prefer(forward, backward)) != 0 or forward is YES:
        return order
    awaited = [task_result(each) if each.arguments else None for each in (first, second)]
    if awaited[0] is not None and awaited[1] is not None:
        return _target(ask, awaited[0], awaited[1])
    one, other = signature_of(first), signature_of(second)
    if one and other:
        if VOID in (one.result, other.result):
            return (other.result == VOID) - (one.result == VOID)
        return _target(ask, one.result, other.result)
    names = [stripped(each).name for each in (first, second)]
    return (names[0] in _SIGNED and names[1] in _UNSIGNED) - (names[1] in _SIGNED and names[0] in _UNSIGNED)


def _collection(ask: Questions, node: nodes.Collection, first: MaybeType, second: MaybeType) -> Order:
    one, other = collected_type(ask, first), collected_type(ask, second)
    is_span = any(isinstance(each, Type) and each.key in _SPANS for each in (first, second))
    if not is_span and (order := _collection_type(ask, first, second)) != 0:
        return order
    if one is None or other is None or ask.program.version < 13 or same(one, other) is YES:
        return _collection_type(ask, first, second)
    orders = _overall([_conversion(ask, each, one, other) for each in collected_values(ask, node)])
    return 0 if orders is None else orders


def _collection_type(ask: Questions, first: MaybeType, second: MaybeType) -> Order:
    if isinstance(first, Doubt) or isinstance(second, Doubt):
        return _target(ask, first, second)
    if first.key not in _SPANS and second.key not in _SPANS:
        return _prefer(
            exists(implicit(ask.program, first, second)), exists(implicit(ask.program, second, first))
        )
    return _prefer(_is_better_span(ask, (first, second)), _is_better_span(ask, (second, first)))


def _is_better_span(ask: Questions, pair: Sequence[Type]) -> Answer:
    span, other = pair
    is_list = other.kind == "array" or other.key in LISTS
    if span.key not in _SPANS or not (is_list or (span.key, other.key) == (READ_ONLY_SPAN, SPAN)):
        return known(False)
    return exists(implicit(ask.program, span.arguments[0], other.arguments[0]))

"""Implicit conversions from an expression, which depend on more than its type (standard 10.2 to 10.8)."""

from collections.abc import Sequence

from daverify.frontends.csharp.names.answers import NO, YES, Answer, every, known, some
from daverify.frontends.csharp.names.attributes import attribute_arguments
from daverify.frontends.csharp.names.members import ancestry
from daverify.frontends.csharp.names.outline import bare, is_interpolation
from daverify.frontends.csharp.names.rows import CONSTRUCTOR
from daverify.frontends.csharp.names.symbols import MaybeType, Outside, Type
from daverify.frontends.csharp.names.types import (
    DEFAULT,
    DYNAMIC,
    LISTS,
    NULL,
    OBJECT,
    READ_ONLY_SPAN,
    SEQUENCE,
    SPAN,
    TYPELESS,
    VOID,
    is_typeless,
    same,
    stripped,
)
from daverify.frontends.csharp.semantics import functions
from daverify.frontends.csharp.semantics.arithmetic import widens
from daverify.frontends.csharp.semantics.conversions import (
    NULLABLE,
    NUMERIC,
    OTHER,
    Conversion,
    Converted,
    exists,
    provided,
    standard,
    user_defined,
)
from daverify.frontends.csharp.semantics.functions import (
    EXPRESSION_TREE,
    Signature,
    signature_of,
    task_result,
)
from daverify.frontends.csharp.semantics.questions import Call, Projection, Questions, placeholder
from daverify.frontends.csharp.semantics.subtyping import is_subtype
from daverify.frontends.csharp.semantics.values import Constant
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.doubt import Doubt

CONSTANT, HANDLER, FUNCTION, NATURAL, BRANCHES, COLLECTION = map(
    Conversion, ("constant", "handler", "function", "natural", "branches", "collection")
)
_FORMATTABLE = ("System.FormattableString", "System.IFormattable")
_TREES = ("System.Linq.Expressions.Expression", "System.Linq.Expressions.LambdaExpression")
_NEVER_CONSTANT = (nodes.Invocation, nodes.Assignment, nodes.ElementAccess)


def is_handler(kind: Type) -> bool:
    definition = kind.definition
    return bool(
        definition and (kind.has("handler") or attribute_arguments(definition, "InterpolatedStringHandler"))
    )


def arms_of(node: nodes.Expression) -> Sequence[nodes.Expression]:
    if isinstance(node, nodes.Conditional):
        return node.when_true, node.when_false
    return [arm.value for arm in node.arms] if isinstance(node, nodes.SwitchExpression) else ()


def convert(ask: Questions, node: nodes.Expression, target: MaybeType) -> Converted:
    node = bare(node)
    found = _built_in(ask, node, target)
    if isinstance(found, Conversion):
        return found

    def fits(kind: MaybeType) -> Answer:
        inner = _built_in(ask, node, kind, is_standard=True)
        return exists(inner)

    source = ask.type_of(node)
    takes_operators = source != TYPELESS or isinstance(node, nodes.Tuple) or functions.is_function(ask, node)
    if takes_operators and (user := user_defined(ask.program, source, target, fits)) is not None:
        return user if found is None else found
    arms = arms_of(node)
    if (
        found is not None
        or not arms
        or (isinstance(node, nodes.Conditional) and ask.program.version < 9 and source != TYPELESS)
    ):
        return found
    return provided(every([exists(convert(ask, arm, target)) for arm in arms]), BRANCHES)


def converts(ask: Questions, node: nodes.Expression, target: MaybeType) -> Answer:
    return exists(convert(ask, node, target))


def _built_in(
    ask: Questions, node: nodes.Expression, target: MaybeType, is_standard: bool = False
) -> Converted:
    """With `is_standard`, only what may come before a user-defined conversion."""
    source, inner = ask.type_of(node), stripped(target)
    if isinstance(node, nodes.Tuple) and isinstance(inner, Type) and inner.kind == "tuple":
        if len(inner.arguments) != len(node.elements):
            return None
        pairs = zip(node.elements, inner.arguments, strict=True)
        whole = standard(ask.program, source, target)
        return (
            whole
            if isinstance(whole, Conversion)
            else provided(every([converts(ask, e.value, t) for e, t in pairs]), OTHER)
        )
    if is_typeless(source):
        return _typeless(ask, node, source, target)
    if source == DYNAMIC and not is_standard and not (isinstance(target, Type) and target.kind == "pointer"):
        return standard(ask.program, source, target) if target in (OBJECT, DYNAMIC) else OTHER
    found = standard(ask.program, source, target)
    if isinstance(found, Conversion) or isinstance(source, Doubt):
        return found
    if source.kind == "primitive" and not isinstance(node, _NEVER_CONSTANT):
        return _constant(ask, node, source, target, is_standard) if found is None else found
    if isinstance(target, Type) and not is_standard and source.name == "string" and is_interpolation(node):
        if target.key in _FORMATTABLE and isinstance(node, nodes.InterpolatedString):
            return OTHER
        if is_handler(target):
            return HANDLER
    if (
        isinstance(node, nodes.ArrayCreation)
        and node.stack
        and isinstance(target, Type)
        and target.kind == "pointer"
    ):
        return OTHER
    return found


def _constant(
    ask: Questions, node: nodes.Expression, source: Type, target: MaybeType, is_standard: bool
) -> Converted:
    """An integer converts to any type that holds it, and zero to any enum."""
    inner = stripped(target)
    if isinstance(inner, Doubt):
        return inner.derived()
    to_enum = inner.kind == "enum" and source.name not in ("bool", "char") and not is_standard
    if not (to_enum or (inner.kind == "primitive" and widens(source.name, inner.name, 0))):
        return None
    folded = ask.constant(node)
    if not isinstance(folded, Constant):
        return folded
    fits = folded.value == 0 if to_enum else widens(source.name, inner.name, folded.value)
    if inner is not target:
        return None if not fits else OTHER if to_enum else NULLABLE
    return (CONSTANT if to_enum else NUMERIC) if fits else None


def _typeless(ask: Questions, node: nodes.Expression, source: MaybeType, target: MaybeType) -> Converted:
    if source == DEFAULT or isinstance(node, nodes.ThrowExpression | nodes.ObjectCreation):
        return OTHER
    if isinstance(target, Doubt):
        return target.derived()
    if source == NULL:
        return OTHER if target.is_reference or target.kind in ("nullable", "pointer") else None
    if isinstance(node, nodes.Collection):
        return provided(_collection(ask, node, target), COLLECTION)
    if isinstance(node, nodes.Unary):  # `&Method`
        return OTHER if target.kind == "pointer" else None
    if not functions.is_function(ask, node):
        return None
    if isinstance(inner := target.stripped, Doubt):
        return inner.derived()
    signature = signature_of(target)
    if signature is None:
        return _by_natural_type(ask, node, target)
    if isinstance(node, Projection):
        fits = known(node.arity == len(signature.parameters) and signature.result != VOID)
        return provided(
            fits if fits is NO else converts(ask, placeholder(node.result()), signature.result), FUNCTION
        )
    if isinstance(node, nodes.Lambda):
        return provided(_lambda(ask, node, signature), FUNCTION)
    return None if target.key == EXPRESSION_TREE else provided(_method_group(ask, node, signature), FUNCTION)


def _by_natural_type(ask: Questions, node: nodes.Expression, target: Type) -> Converted:
    if target.key == EXPRESSION_TREE and isinstance(delegate := target.arguments[0], Doubt):
        return delegate.derived()
    base = ask.program.core_type("System.MulticastDelegate")
    is_tree = target.key in _TREES and isinstance(node, nodes.Lambda)
    if not is_tree and is_subtype(ask.program, base, target) is not YES:
        return None
    return None if natural_type(ask, node) is None else NATURAL


def natural_type(ask: Questions, node: nodes.Expression) -> MaybeType | None:
    """C# 10: the delegate type of a lambda whose parameters have types, or of a single method."""
    if ask.program.version < 10:
        return None
    if not isinstance(node, nodes.Lambda):
        signature = functions.group_signature(ask, node)
        return None if signature is None else functions.delegate_for(ask, signature)
    parameters = functions.written_parameters(ask, node)
    result = None if parameters is None else inferred_result(ask, node, parameters)
    if parameters is None or result is None:
        return None
    passing = [functions.passing_of(each.modifiers) for each in node.parameters]
    return functions.delegate_for(ask, Signature(parameters, passing, result))


def inferred_result(ask: Questions, node: nodes.Lambda, parameters: Sequence[MaybeType]) -> MaybeType | None:
    """Standard 12.6.3.13."""
    if node.result:
        return ask.resolve(node.result)
    values = [each for each in functions.returned(node) if each]
    result = common_type(ask.supposing(node, parameters), values) if values else VOID
    if result is None or "async" not in node.modifiers:
        return result
    return ask.program.system_type("Threading.Tasks.Task", *([] if result == VOID else [result]))


def common_type(ask: Questions, values: Sequence[nodes.Expression]) -> MaybeType | None:
    """The best common type (standard 12.6.3.15): the one among theirs that the others convert to."""
    kinds = [kind for kind in dict.fromkeys([ask.type_of(each) for each in values]) if not is_typeless(kind)]
    if not kinds:
        naturals = [
            natural_type(ask, bare(each)) for each in values if functions.is_function(ask, bare(each))
        ]
        kinds = [kind for kind in dict.fromkeys(naturals) if kind is not None]
    if len(kinds) < 2 or DYNAMIC in kinds:
        return DYNAMIC if DYNAMIC in kinds else next(iter(kinds), None)
    answers = {wide: every([converts(ask, placeholder(kind), wide) for kind in kinds]) for wide in kinds}
    gaps = [each.derived() for each in (*kinds, *answers.values()) if isinstance(each, Doubt)]
    best = [kind for kind, answer in answers.items() if answer is YES]
    if gaps and not (best and all(isinstance(each, Type | Outside) for each in kinds)):
        return gaps[0]
    return best[0] if best and all(same(best[0], other) is YES for other in best) else None


def _lambda(ask: Questions, node: nodes.Lambda, signature: Signature) -> Answer:
    passing = [functions.passing_of(each.modifiers) for each in node.parameters]
    if (
        "out" in signature.passing
        if functions.takes_any_parameters(ask, node)
        else passing != [*signature.passing]
    ):
        return NO
    written = functions.written_parameters(ask, node)
    answers = [*map(same, written or (), signature.parameters)]
    if node.result:
        answers.append(same(ask.resolve(node.result), signature.result))
    if NO in answers:
        return NO
    result = task_result(signature.result) if "async" in node.modifiers else signature.result
    if result is None:
        return NO
    inner = ask.supposing(node, signature.parameters)
    return every([*answers, _body_fits(inner, node, result)])


def _body_fits(ask: Questions, node: nodes.Lambda, result: MaybeType) -> Answer:
    values = functions.returned(node)
    if isinstance(node.body, nodes.Expression):
        if result == VOID:
            return known(functions.can_be_statement(node.body))
    elif result == VOID:
        return known(not any(values))
    elif not values:
        return known(not ask.can_end(node))
    return every([NO if each is None else _returns(ask, each, result) for each in values])


def _returns(ask: Questions, value: nodes.Expression, result: MaybeType) -> Answer:
    kind = ask.type_of(value)
    if kind == VOID:
        return NO
    # A result that was inferred from this very value fits it, even if it is not known.
    return YES if isinstance(kind, Doubt) and kind == result else converts(ask, value, result)


def _method_group(ask: Questions, node: nodes.Expression, signature: Signature) -> Answer:
    resolution = ask.method_group(node, signature.arguments())
    if not isinstance(resolution, Call):
        return resolution.derived() if resolution.candidates or not resolution.is_closed else NO
    if resolution.is_expanded or (
        resolution.found and len(resolution.found.member.parameters) != len(resolution.targets)
    ):
        return NO
    if VOID in (resolution.result, signature.result):
        return same(resolution.result, signature.result)
    result = resolution.result
    is_value = isinstance(result, Type) and not result.is_reference
    return same(result, signature.result) if is_value else is_subtype(ask.program, result, signature.result)


def has_builder(kind: Type) -> bool:
    return kind.has("builder") or bool(
        kind.definition and attribute_arguments(kind.definition, "CollectionBuilder")
    )


def collected_type(ask: Questions, kind: MaybeType) -> MaybeType | None:
    """The type of the elements, if a collection expression or `params` can make a `kind`."""
    kind = stripped(kind)
    if isinstance(kind, Doubt):
        return kind.derived()
    if (kind.kind, kind.name) == ("array", "1") or kind.key in (SPAN, READ_ONLY_SPAN, *LISTS):
        return kind.arguments[0]
    bases = ancestry(ask.program, kind)
    if not has_builder(kind):
        if kind.kind not in ("class", "struct", "parameter") or kind.has("abstract"):
            return None
        if not any(each.key == "System.Collections.IEnumerable" for each in bases.types):
            return bases.gap
        constructors = ask.context.members(kind, CONSTRUCTOR).members if kind.kind == "class" else ()
        needs = (
            [p for p in each.member.parameters if not p.data.optional and "params" not in p.modifiers]
            for each in constructors
        )
        if constructors and all(needs):
            return None
    for found in ask.context.members(kind, "GetEnumerator").members[:1]:
        for current in ask.context.members(found.type, "Current").members:
            return current.type
    return next((each.arguments[0] for each in bases.types if each.key == SEQUENCE), OBJECT)


def collected_values(ask: Questions, node: nodes.Collection) -> list[nodes.Expression]:
    """The elements. The type of a spread is that of its own elements."""
    return [
        placeholder(ask.type_of(each)) if isinstance(each, nodes.Spread) else each for each in node.elements
    ]


def _collection(ask: Questions, node: nodes.Collection, target: Type) -> Answer:
    element = collected_type(ask, target)
    if element is None:
        return NO
    inner = target.stripped
    if node.elements and isinstance(inner, Type) and inner.kind in ("class", "struct") and inner.definition:
        is_built = inner.key in (SPAN, READ_ONLY_SPAN) or has_builder(inner)
        adders = ask.context.members(inner, "Add")
        if not (is_built or adders.members or ask.context.extension_methods("Add")):
            return some([NO if adders.gap is None else adders.gap])
    return every([converts(ask, each, element) for each in collected_values(ask, node)])

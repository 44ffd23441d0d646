"""`is` (standard 9.4.4.34), and what it shares with the two kinds of switch."""

from collections.abc import Sequence

from daverify.core import tree
from daverify.csharp.lowering import caveats
from daverify.csharp.lowering.body import OUTCOMES, VALUES, Body, is_split, operation, unsplit
from daverify.csharp.lowering.conditions import constant_input, truth
from daverify.csharp.lowering.nulls import as_access, chain_ran, negated_if
from daverify.csharp.lowering.variables import assign, declaration, track
from daverify.csharp.semantics.coverage import is_satisfiable
from daverify.csharp.semantics.patterns import Binding, Matcher
from daverify.csharp.semantics.values import Constant, Opaque
from daverify.csharp.syntax import nodes
from daverify.csharp.syntax.names import as_type


def bind(body: Body, bindings: Sequence[Binding]) -> tuple[list[tree.Node], list[tree.Node]]:
    """The declarations of a pattern's variables, and the assignments that a match makes."""
    declarations: list[tree.Node | None] = []
    assignments = []
    for name, kind, definite in bindings:
        place = track(body, name.text, kind, assigned=False)
        declarations.append(declaration(name, place))
        assignments.append(assign(body, name, place) if definite else None)
    return list(filter(None, declarations)), list(filter(None, assignments))


def note_missing_constant(body: Body, matcher: Matcher) -> None:
    if matcher.missing_constant:
        body.caveats.treat_as_variable(Opaque(matcher.missing_constant, certain=True))


def missing_type(body: Body, node: nodes.Expression) -> str:
    kind = body.binder.type_of(node).stripped
    if kind.kind == "outside":
        return f"the type `{kind.name}` is not given"
    return f"a type in {body.quote(node)} or its patterns is not given"


@VALUES.rule(nodes.Is)
@OUTCOMES.rule(nodes.Is)
def _is(body: Body, node: nodes.Is) -> tree.Node | None:
    negated, pattern = False, node.pattern
    while isinstance(pattern, nodes.NotPattern | nodes.ParenthesizedPattern):
        negated ^= isinstance(pattern, nodes.NotPattern)
        pattern = pattern.operand if isinstance(pattern, nodes.NotPattern) else pattern.inner
    test = _operand_test(body, node, pattern)
    matcher = Matcher(body.binder, body.binder.type_of(node.operand))
    if _is_type_test(matcher, node.pattern):
        return test
    formula = matcher.formula(pattern)
    if constant := constant_input(body, node.operand):
        formula = matcher.given(formula, constant)
    mark = len(body.effects)
    declarations, assignments = bind(body, matcher.bindings)
    always = matcher.covers([formula])
    if not always:
        note_missing_constant(body, matcher)
    if always is None:
        _note_missing_type(body, node, pattern, body.affected_since(mark))
    start, end = node.start, node.end
    if always:
        test = tree.Then(
            start, end, operation(node, test, *declarations, *assignments), body.constant(node, True)
        )
    elif not is_satisfiable(body.program, formula):
        test = tree.Then(start, end, operation(node, test, *declarations), body.constant(node, False))
    elif declarations:
        return _binding_test(node, negated, test, declarations, assignments)
    return negated_if(node, negated, test) if test and is_split(test) else test


def _binding_test(
    node: nodes.Is,
    negated: bool,
    test: tree.Node | None,
    declarations: Sequence[tree.Node],
    assignments: Sequence[tree.Node],
) -> tree.Node:
    """The test spans the whole `is`, so that a witness can say whether that was true."""
    start, end = node.start, node.end
    if test and is_split(test):
        test = negated_if(node, negated, tree.Then(start, end, operation(node, *declarations), test))
    else:
        test = operation(node, test, *declarations)
    matched = tree.Then(start, end, operation(node, *assignments), tree.Constant(start, end, not negated))
    return (tree.Or if negated else tree.And)(start, end, test, matched)


def _is_type_test(matcher: Matcher, pattern: nodes.Pattern) -> bool:
    """`e is T` is the old operator. Roslyn does not ask whether it is always true."""
    if isinstance(pattern, nodes.TypePattern):
        return pattern.designation is None
    named = as_type(pattern.value) if isinstance(pattern, nodes.ConstantPattern) else None
    if named and not matcher.binder.context.resolve(named).is_missing:
        return True  # Here alone a type goes before a constant of the same name.
    return matcher.pattern_type(pattern) is not None


def _note_missing_type(body: Body, node: nodes.Is, pattern: nodes.Pattern, bound: int) -> None:
    reason = f"{missing_type(body, node.operand)}: the pattern may always match"
    if isinstance(pattern, nodes.BinaryPattern | nodes.RelationalPattern):
        body.caveats.doubt(reason)
    else:
        # A type or property pattern is there to test something, unless it is used to name a value.
        body.caveats.doubt(reason, bound)
        body.caveats.assume(caveats.REFUTABLE, body.quote(node))


def _operand_test(body: Body, node: nodes.Is, pattern: nodes.Pattern) -> tree.Node | None:
    """The operand, as a condition that is true if `pattern` matches, as far as the operand can tell."""
    if access := as_access(body, node.operand):
        ran = chain_ran(body, access)
        return negated_if(node, _matches_null(body, pattern), ran) if ran and is_split(ran) else ran
    operand = body.outcome(node.operand)
    if operand and is_split(operand) and (value := _tested_truth(body, pattern)) is not None:
        return negated_if(node, not value, operand)
    return unsplit(node, operand)


def _matches_null(body: Body, pattern: nodes.Pattern) -> bool:
    match pattern:
        case nodes.ConstantPattern():
            folded = body.binder.constant(pattern.value)
            return isinstance(folded, Constant) and folded.value is None
        case nodes.ParenthesizedPattern():
            return _matches_null(body, pattern.inner)
        case nodes.NotPattern():
            return not _matches_null(body, pattern.operand)
        case nodes.BinaryPattern():
            sides = _matches_null(body, pattern.left), _matches_null(body, pattern.right)
            return any(sides) if pattern.operator == "or" else all(sides)
    return isinstance(pattern, nodes.DiscardPattern) or (
        isinstance(pattern, nodes.VarPattern) and isinstance(pattern.designation, nodes.Identifier)
    )


def _tested_truth(body: Body, pattern: nodes.Pattern) -> bool | None:
    """The one `bool` that the pattern matches, if it is plainly so."""
    match pattern:
        case nodes.ConstantPattern():
            return truth(body, pattern.value)
        case nodes.ParenthesizedPattern():
            return _tested_truth(body, pattern.inner)
        case nodes.NotPattern():
            inner = _tested_truth(body, pattern.operand)
            return None if inner is None else not inner
        case nodes.BinaryPattern():
            left, right = _tested_truth(body, pattern.left), _tested_truth(body, pattern.right)
            if pattern.operator == "or":
                return left if left == right else None
            return right if left is None else left
    return None

"""`is` (standard 9.4.4.34), and what it shares with the two kinds of switch."""

from collections.abc import Sequence

from daverify.frontends.csharp.lowering import caveats
from daverify.frontends.csharp.lowering.body import OUTCOMES, VALUES, Body, is_split, operation, unsplit
from daverify.frontends.csharp.lowering.conditions import constant_input, is_unhidden, truth
from daverify.frontends.csharp.lowering.nulls import as_access, negated_if, not_null
from daverify.frontends.csharp.lowering.variables import assign, declaration, track
from daverify.frontends.csharp.names.answers import NO, YES
from daverify.frontends.csharp.names.symbols import Type
from daverify.frontends.csharp.semantics.coverage import is_satisfiable
from daverify.frontends.csharp.semantics.patterns import Matcher, input_type, pattern_type
from daverify.frontends.csharp.semantics.values import Constant
from daverify.frontends.csharp.syntax import nodes
from daverify.frontends.csharp.syntax.names import as_type
from daverify.ir import operations as op
from daverify.ir import tree
from daverify.ir.doubt import Doubt


def bind(body: Body, pattern: op.Operation) -> tuple[list[tree.Node], list[tree.Node]]:
    """The declarations of a pattern's variables, and the assignments that a match makes.

    Under `not` or `or`, a match does not assign a variable.
    """
    declarations: list[tree.Node | None] = []
    assignments = []
    pending = [(pattern, True)]
    while pending:
        part, is_definite = pending.pop()
        if isinstance(part, op.Declared) and (place := track(body, part)):
            declarations.append(declaration(part.at, place))
            assignments.append(assign(body, part.at, place) if is_definite else None)
        is_either = isinstance(part, op.JoinedPattern) and part.operator == "or"
        is_definite &= not (is_either or isinstance(part, op.NotPattern))
        pending += [(each, is_definite) for each in op.children(part)][::-1]
    return list(filter(None, declarations)), list(filter(None, assignments))


@VALUES.rule(op.Is)
@OUTCOMES.rule(op.Is)
def _is(body: Body, match: op.Is, node: nodes.Is) -> tree.Node | None:
    negated, pattern = False, node.pattern
    while isinstance(pattern, nodes.NotPattern | nodes.ParenthesizedPattern):
        negated ^= isinstance(pattern, nodes.NotPattern)
        pattern = pattern.operand if isinstance(pattern, nodes.NotPattern) else pattern.inner
    if not body.is_exact:
        return unsplit(node, body.value(match.operand))
    test = _operand_test(body, match, pattern)
    if _is_type_test(body, node.pattern):
        return test
    mark = len(body.effects)
    tested = match.pattern
    while isinstance(tested, op.NotPattern):
        tested = tested.operand
    declarations, assignments = bind(body, tested)
    outcome = _fixed_outcome(body, node, pattern, body.affected_since(mark))
    if outcome is not None and test and is_split(test):
        # What the operand says of the other outcome is dropped with it.
        test = tree.Conditional(
            node.start,
            node.end,
            negated_if(node, not outcome, test),
            operation(node),
            tree.Throw(node.start, node.end),
        )
        test = operation(node, test)
    if outcome is not None:
        done = operation(node, test, *declarations, *assignments * outcome)
        test = tree.Then(node.start, node.end, done, body.constant(node, outcome))
    elif declarations:
        return _binding_test(node, negated, test, declarations, assignments)
    return negated_if(node, negated, test) if test and is_split(test) else test


def _fixed_outcome(body: Body, node: nodes.Is, pattern: nodes.Pattern, bound: int) -> bool | None:
    """Whether the pattern always or never matches. `bound` are its variables."""
    constant = constant_input(body, node.operand)
    if (
        constant is None
        and isinstance(pattern, nodes.ConstantPattern)
        and isinstance(pattern.value, nodes.Literal)
    ):
        return None
    matcher = Matcher(body.ask, input_type(body.ask, node))
    formula = matcher.formula(pattern)
    formula = matcher.given(formula, constant) if constant else formula
    always = matcher.covers([formula])
    if always is YES:
        return True if is_unhidden(body, pattern) else None
    if matcher.missing_constant is not None:
        body.caveats.doubt(f"the value of the constant `{matcher.missing_constant.name}` is not given")
    if isinstance(always, Doubt):
        body.caveats.note(caveats.REFUTABLE, body.quote(node), always)
        if matcher.may_well_cover([formula]):
            # A type or property pattern is there to test something, unless it is used to name a value.
            is_range = isinstance(pattern, nodes.BinaryPattern | nodes.RelationalPattern)
            reason = f"{always.reason}: the pattern may always match"
            body.caveats.doubt(reason, caveats.ANY_VARIABLE if is_range else bound)
    return False if is_satisfiable(body.program, formula) is NO else None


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


def _is_type_test(body: Body, pattern: nodes.Pattern) -> bool:
    """`e is T` is the old operator. Roslyn does not ask whether it is always true."""
    if isinstance(pattern, nodes.TypePattern):
        return pattern.designation is None
    named = as_type(pattern.value) if isinstance(pattern, nodes.ConstantPattern) else None
    if named and isinstance(body.ask.resolve(named), Type):
        return True  # Here alone a type goes before a constant of the same name.
    return pattern_type(body.ask, pattern) is not None


def _operand_test(body: Body, match: op.Is, pattern: nodes.Pattern) -> tree.Node | None:
    """The operand, as a condition that is true if `pattern` matches, as far as the operand can tell."""
    node, mark = match.at, len(body.effects)
    if as_access(match.operand):
        ran = not_null(body, match.operand)
        is_known = ran and is_split(ran) and len(body.effects) > mark and _has_no_unseen_null(body, pattern)
        return negated_if(node, _matches_null(body, pattern), ran) if ran and is_known else unsplit(node, ran)
    operand = body.outcome(match.operand)
    if operand and is_split(operand) and (value := _tested_truth(body, pattern)) is not None:
        return negated_if(node, not value, operand)
    return unsplit(node, operand)


def _has_no_unseen_null(body: Body, pattern: nodes.Pattern) -> bool:
    if isinstance(pattern, nodes.ConstantPattern):
        folded = body.ask.constant(pattern.value)
        return not isinstance(folded, Doubt) or body.caveats.assume(
            caveats.NOT_NULL, body.quote(pattern), folded
        )
    is_outer = isinstance(pattern, nodes.BinaryPattern | nodes.NotPattern | nodes.ParenthesizedPattern)
    parts = [each for each in nodes.children(pattern) if isinstance(each, nodes.Pattern)] if is_outer else []
    return all(_has_no_unseen_null(body, each) for each in parts)


def _matches_null(body: Body, pattern: nodes.Pattern) -> bool:
    match pattern:
        case nodes.ConstantPattern():
            folded = body.ask.constant(pattern.value)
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

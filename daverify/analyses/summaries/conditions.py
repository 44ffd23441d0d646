"""Conditions and patterns, and the tests of a field for its default value."""

from collections.abc import Callable

from daverify.analyses.summaries import steps
from daverify.analyses.summaries.builder import Builder, Test, rule
from daverify.analyses.summaries.invoking import invoke, perhaps
from daverify.analyses.summaries.places import location
from daverify.analyses.summaries.steps import DATA, SOME, Operand, Variable
from daverify.ir import operations as op
from daverify.ir.kinds import Constant
from daverify.ir.links import Invocation
from daverify.ir.tree import Label

_NULL = Constant(None)
_IS_NULL = ("{} is not null", "{} is null")


def compare(
    builder: Builder,
    of: op.Operation,
    operator: str,
    left: Operand,
    right: Operand,
    is_negation: bool = False,
) -> Operand:
    builder.emit(step := steps.Compare(builder.place(of), builder.temporary(), operator, left, right))
    if operator in ("==", "!=") and isinstance(left, Constant):
        left, right = right, left
    test = builder.tests.get(left) if isinstance(left, Variable) else None
    if test and is_negation:
        builder.tests[step.to] = test._replace(outcome=not test.outcome)
    elif test and test.sort == "flag" and test.outcome:
        is_default = isinstance(right, Constant) and right.value in (None, 0)
        if operator == "is" or (is_default and operator in ("==", "!=")):
            is_flag = test.load.field.default == "false"
            builder.tests[step.to] = Test(test.load, operator != "==", "flag" if is_flag else "default")
        elif isinstance(right, Constant) and operator in (("<", ">") if is_default else ("==",)):
            builder.tests[step.to] = Test(test.load, True, "other")
    return step.to


def branch(
    builder: Builder,
    of: op.Operation,
    value: Operand,
    label: Label,
    when: bool,
    wording: tuple[str, str] | None = None,
) -> None:
    test = builder.tests.get(value) if isinstance(value, Variable) else None
    if test:
        test.load.test = "other" if builder.is_check else test.sort
    shows = test and (test.load, test.outcome)
    step = steps.Jump(builder.place(of), label, value, when, shows, is_check=builder.is_check)
    step.enters_loop = label in builder.loop_exits
    step.wording = wording or step.wording
    builder.emit(step)


def jump(builder: Builder, test: op.Operation, label: Label, when: bool) -> None:
    """To the label if the test is `when`."""
    while isinstance(test := op.bare(test), op.Convert) and not builder.link(test):
        test = test.operand
    if isinstance(test, op.Unary) and test.operator == "!" and not builder.link(test):
        jump(builder, test.operand, label, not when)
    elif isinstance(test, op.Logical) and not builder.link(test):
        decides, skip = test.operator == "||", Label()
        jump(builder, test.left, label if decides == when else skip, decides)
        jump(builder, test.right, label, when)
        builder.mark(skip)
    else:
        branch(builder, test, builder.value(test), label, when)


def throws_at_once(arm: op.Operation | None) -> bool:
    while isinstance(arm, op.Block | op.Convert | op.Grouped):
        arm = next(iter(arm.statements), None) if isinstance(arm, op.Block) else arm.operand
    return isinstance(arm, op.Throw)


def choose(
    builder: Builder, skip: Callable[[Label], None], first: op.Operation, second: op.Operation | None
) -> Operand:
    """`skip` jumps to the second arm."""
    result, other, end = builder.temporary(), Label(), Label()
    outer, builder.is_check = builder.is_check, throws_at_once(first) or throws_at_once(second)
    skip(other)
    builder.is_check = False
    builder.move(result, builder.value(first))
    builder.go(end)
    builder.mark(other)
    builder.move(result, builder.value(second) if second else _NULL)
    builder.mark(end)
    builder.is_check = outer
    return result


@rule(op.If)
def _if(builder: Builder, choice: op.If) -> None:
    choose(builder, lambda other: jump(builder, choice.test, other, False), choice.then, choice.otherwise)


@rule(op.Conditional)
def _conditional(builder: Builder, choice: op.Conditional) -> Operand:
    return choose(
        builder, lambda other: jump(builder, choice.test, other, False), choice.when_true, choice.when_false
    )


@rule(op.Logical)
def _logical(builder: Builder, logical: op.Logical) -> Operand:
    result, end = builder.move(builder.temporary(), Constant(0)), Label()
    if not (link := builder.link(logical)):
        jump(builder, logical, end, False)
        builder.move(result, Constant(1))
    else:
        left = builder.move(result, builder.value(logical.left))
        builder.emit(steps.Jump(builder.place(logical), end, DATA))
        operands = [left, builder.value(logical.right)]
        if isinstance(link, Invocation):
            invoke(builder, builder.place(logical), link.targets, None, operands)
        perhaps(builder, logical, operands)
        builder.move(result, SOME)
    builder.mark(end)
    return result


def _if_null(builder: Builder, tested: op.Operation, value: Operand) -> Callable[[Label], None]:
    builder.given[tested] = value
    return lambda other: branch(
        builder, tested, compare(builder, tested, "==", value, _NULL), other, True, _IS_NULL
    )


@rule(op.Coalesce)
def _coalesce(builder: Builder, choice: op.Coalesce) -> Operand:
    return choose(
        builder, _if_null(builder, choice.left, builder.value(choice.left)), choice.present, choice.right
    )


@rule(op.ConditionalAccess)
def _conditional_access(builder: Builder, chain: op.ConditionalAccess) -> Operand:
    return choose(builder, _if_null(builder, chain.target, builder.value(chain.target)), chain.access, None)


@rule(op.AssignIfNull)
def _assign_if_null(builder: Builder, store: op.AssignIfNull) -> Operand:
    place, end = location(builder, store.target), Label()
    result = builder.move(builder.temporary(), old := place.get())
    branch(builder, store.target, compare(builder, store, "==", old, _NULL), end, False, _IS_NULL)
    place.put(builder.move(result, builder.value(store.value)), "plain")
    builder.mark(end)
    return result


@rule(op.Is)
def _is(builder: Builder, test: op.Is) -> Operand:
    return matches(builder, test.pattern, builder.value(test.operand))


def matches(builder: Builder, pattern: op.Operation, subject: Operand) -> Operand:
    if declared := getattr(pattern, "declared", None):
        builder.move(builder.declare(declared), subject)
    match pattern:
        case op.AnyPattern():
            return Constant(1)
        case op.ValuePattern() if isinstance(known := builder.link(pattern), Constant):
            return compare(builder, pattern, pattern.operator, subject, known)
        case op.NotPattern():
            return compare(
                builder, pattern, "==", matches(builder, pattern.operand, subject), Constant(0), True
            )
        case op.JoinedPattern():
            matches(builder, pattern.left, subject)
            matches(builder, pattern.right, subject)
            return DATA
        case op.PartsPattern():
            perhaps(builder, pattern, [subject])
            for part in pattern.parts:
                matches(builder, part, SOME)
    return DATA if isinstance(pattern, op.ValuePattern) else compare(builder, pattern, "is", subject, DATA)

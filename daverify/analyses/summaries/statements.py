"""Statements, as marks and jumps."""

from collections.abc import Callable, Sequence

from daverify.analyses.summaries import steps
from daverify.analyses.summaries.builder import Builder, rule
from daverify.analyses.summaries.conditions import branch, compare, jump, matches
from daverify.analyses.summaries.expressions import fill
from daverify.analyses.summaries.invoking import nested_function
from daverify.analyses.summaries.places import location
from daverify.analyses.summaries.steps import DATA, SOME, Operand
from daverify.ir import operations as op
from daverify.ir.links import ELEMENT
from daverify.ir.tree import Label


@rule(op.Block, op.Initialisers)
def _block(builder: Builder, block: op.Block | op.Initialisers) -> None:
    _declare_functions(builder, block.statements)
    _in_turn(builder, block.statements)


def _declare_functions(builder: Builder, statements: Sequence[op.Operation]) -> None:
    for each in statements:
        while isinstance(each, op.Labelled):
            each = each.body
        if isinstance(each, op.LocalFunction):
            name = f"the local function {each.symbol.name}"
            builder.local_functions[each.symbol] = nested_function(
                builder, builder.part._replace(at=each.symbol.node), name
            )


def _in_turn(builder: Builder, statements: Sequence[op.Operation]) -> None:
    for position, each in enumerate(statements, 1):
        builder.value(each)
        if releases := builder.releases:
            builder.releases, rest = [], statements[position:]
            _releasing(builder, lambda: _in_turn(builder, rest), releases)  # noqa: B023 (it runs at once)
            return


def _releasing(builder: Builder, run: Callable[[], object], releases: Sequence[op.Call]) -> None:
    with builder.apart() as body:
        run()
    with builder.apart() as finalizer:
        for release in reversed(releases):
            builder.value(release)
    builder.emit(steps.Try(builder.part, body, [], finalizer))


@rule(op.Empty)
def _empty(builder: Builder, statement: op.Empty) -> None:
    pass


@rule(op.Evaluate)
def _evaluate(builder: Builder, statement: op.Evaluate) -> None:
    builder.value(statement.expression)


@rule(op.Initialiser)
def _initialiser(builder: Builder, block: op.Initialiser) -> None:
    builder.value(block.body)


@rule(op.Declaration)
def _declaration(builder: Builder, declaration: op.Declaration) -> None:
    for each in declaration.declarators:
        place = location(builder, each.declared)
        if each.value:
            place.put(builder.value(each.value), "plain")
    builder.releases += [each.release for each in declaration.declarators if each.release]


@rule(op.Acquire)
def _acquire(builder: Builder, resource: op.Acquire) -> None:
    builder.value(resource.value)
    builder.releases += [resource.release] if resource.release else []


@rule(op.LocalFunction)
def _local_function(builder: Builder, declared: op.LocalFunction) -> None:
    if declared.function:
        fill(builder, builder.local_functions[declared.symbol], declared.function)


@rule(op.Assert)
def _assert(builder: Builder, assertion: op.Assert) -> None:
    builder.emit(steps.Jump(builder.place(assertion), end := Label(), DATA, is_check=True))
    outer, builder.is_check = builder.is_check, True
    jump(builder, assertion.test, end, True)
    builder.is_check = outer
    _throw(builder, op.Throw(assertion.at, assertion.detail))
    builder.mark(end)


@rule(op.Try)
def _try(builder: Builder, attempt: op.Try) -> None:
    with builder.apart() as body:
        builder.value(attempt.body)
    catches, finalizer = [], None
    for catch in attempt.catches:
        with builder.apart() as handler:
            builder.emit(steps.Mark(builder.place(catch), Label()))
            if catch.declared:
                builder.move(builder.declare(catch.declared), SOME)
            if catch.filter:
                jump(builder, catch.filter, taken := Label(), True)
                builder.emit(steps.Throw(builder.place(catch)))
                builder.mark(taken)
            builder.value(catch.body)
        catches.append(handler)
    if attempt.finalizer:
        with builder.apart() as finalizer:
            builder.value(attempt.finalizer)
    builder.emit(steps.Try(builder.place(attempt), body, catches, finalizer))


# Jumps


@rule(op.Throw)
def _throw(builder: Builder, throw: op.Throw) -> None:
    if throw.value:
        builder.emit(steps.Escape(builder.place(throw), builder.value(throw.value), only_inspects=True))
    builder.emit(steps.Throw(builder.place(throw)))


@rule(op.Return, op.YieldReturn)
def _return(builder: Builder, statement: op.Return | op.YieldReturn) -> None:
    if statement.value:
        builder.result(builder.value(statement.value))
    if isinstance(statement, op.Return):
        builder.go(builder.end)


@rule(op.Labelled)
def _labelled(builder: Builder, statement: op.Labelled) -> None:
    builder.function.has_loop = True
    builder.mark(statement.label)
    builder.value(statement.body)


@rule(op.Breakable)
def _breakable(builder: Builder, statement: op.Breakable) -> None:
    builder.value(statement.body)
    builder.mark(statement.label)


@rule(op.Jump)
def _jump(builder: Builder, statement: op.Jump) -> None:
    builder.go(statement.label)


@rule(op.GotoCase)
def _goto_case(builder: Builder, statement: op.GotoCase) -> None:
    builder.function.has_loop = True
    for label in builder.sections:
        builder.emit(steps.Jump(builder.place(statement), label, DATA))
    builder.emit(steps.Throw(builder.place(statement)))


@rule(op.Yield)
def _yield(builder: Builder, statement: op.Yield) -> None:
    builder.move(builder.results.get(statement.label) or builder.temporary(), builder.value(statement.value))
    builder.go(statement.label)


# Loops and switches


def _repeat(builder: Builder, loop: op.Loop | op.Foreach, top: Label) -> None:
    builder.function.has_loop = True
    builder.emit(steps.Jump(builder.place(loop), top, exit=loop.leave))
    builder.mark(loop.leave)


@rule(op.Loop)
def _loop(builder: Builder, loop: op.Loop) -> None:
    builder.loop_exits.add(loop.leave)
    builder.mark(top := Label())
    if loop.test and loop.test_first:
        jump(builder, loop.test, loop.leave, False)
    builder.value(loop.body)
    builder.mark(loop.again)
    if loop.step:
        builder.value(loop.step)
    if loop.test and not loop.test_first:
        jump(builder, loop.test, loop.leave, False)
    _repeat(builder, loop, top)


@rule(op.Foreach)
def _foreach(builder: Builder, loop: op.Foreach) -> None:
    builder.loop_exits.add(loop.leave)
    collection = builder.value(loop.collection)
    has_items = compare(builder, loop.collection, "has items", collection, DATA)
    is_array = builder.link(loop.start) is None

    def rounds() -> None:
        builder.mark(top := Label())
        if is_array:
            builder.given[loop.store.value.operand] = builder.load(builder.place(loop), ELEMENT, collection)
        else:
            builder.value(loop.advance)
        branch(builder, loop.collection, has_items, loop.leave, False, ("{} has no items", "{} has an item"))
        builder.value(loop.store)
        builder.value(loop.body)
        builder.mark(loop.again)
        _repeat(builder, loop, top)

    if not is_array:
        builder.value(loop.start)
    if loop.release and not is_array:
        _releasing(builder, rounds, [loop.release])
    else:
        rounds()


@rule(op.Switch)
def _switch(builder: Builder, switch: op.Switch) -> None:
    subject, labels = builder.value(switch.value), [Label() for _ in switch.sections]
    outer, builder.sections, otherwise = builder.sections, labels, None
    for section, label in zip(switch.sections, labels, strict=True):
        _declare_functions(builder, section.statements)
        for case in section.cases:
            otherwise = label if case.is_default else otherwise
            _case(builder, case, subject, label)
    if otherwise or not switch.must_match:
        builder.go(otherwise or switch.leave)
    builder.emit(steps.Throw(builder.place(switch)))
    for section, label in zip(switch.sections, labels, strict=True):
        builder.mark(label)
        _in_turn(builder, section.statements)
        if not section.falls_through:
            builder.go(switch.leave)
    builder.mark(switch.leave)
    builder.sections = outer


def _case(builder: Builder, case: op.Case, subject: Operand, label: Label) -> None:
    matched, other = Label() if case.guard else label, Label()
    for pattern in case.patterns:
        branch(
            builder,
            op.Empty(case.head),
            matches(builder, pattern, subject),
            matched,
            True,
            ("{} does not match", "{} matches"),
        )
    if case.guard:
        builder.go(other)
        builder.mark(matched)
        jump(builder, case.guard, label, True)
        builder.mark(other)


@rule(op.SwitchExpression)
def _switch_expression(builder: Builder, choice: op.SwitchExpression) -> Operand:
    result = builder.results[choice.label] = builder.temporary()
    builder.value(choice.switch)
    builder.mark(choice.label)
    return result

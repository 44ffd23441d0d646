"""Statements, and the switch expression."""

from collections.abc import Callable, Sequence
from functools import partial

from daverify.analyses.values import turns
from daverify.analyses.values.model import heap, library
from daverify.analyses.values.model.blocks import Handler, Target
from daverify.analyses.values.model.calls import call
from daverify.analyses.values.model.conversions import adapted
from daverify.analyses.values.model.expressions import condition, outcomes
from daverify.analyses.values.model.patterns import matches
from daverify.analyses.values.model.places import assign, location
from daverify.analyses.values.model.program import (
    FALSE,
    Block,
    NotModelledError,
    Slot,
    Term,
    choice,
    compare,
    either,
    negation,
    number,
)
from daverify.analyses.values.model.state import Exit, Modelling, rule
from daverify.analyses.values.model.typed import Value, arithmetic, cell_for, is_zero, length_of
from daverify.analyses.values.turns import words
from daverify.ir import operations as op
from daverify.ir.kinds import BOOLEAN, INT


@rule(op.Empty, op.LocalFunction)
def _nothing(state: Modelling, statement: op.Operation) -> None:
    pass


@rule(op.Evaluate)
def _evaluate(state: Modelling, statement: op.Evaluate) -> None:
    state.value(statement.expression)


@rule(op.Initialiser)
def _initialiser(state: Modelling, statement: op.Initialiser) -> None:
    state.run(statement.body)


@rule(op.Block, op.Initialisers)
def _block(state: Modelling, block: op.Block | op.Initialisers) -> None:
    if isinstance(block, op.Block):
        state.renew(block.at)
    _add_labels(state, block.statements)
    _in_order(state, block.statements)


def _embedded(state: Modelling, statement: op.Operation | None) -> None:
    if statement:
        state.run(statement if isinstance(statement, op.Block) else op.Block(statement.at, [statement]))


def _add_labels(state: Modelling, statements: Sequence[op.Operation]) -> None:
    for statement in statements:
        while isinstance(statement, op.Labelled):
            state.targets[statement.label] = state.flow.target()
            statement = statement.body


def _in_order(state: Modelling, statements: Sequence[op.Operation]) -> None:
    """What follows a resource is in a `try` whose `finally` releases it."""
    for position, statement in enumerate(statements):
        while isinstance(statement, op.Labelled):
            state.flow.begin(state.targets[statement.label].block)
            statement = statement.body
        if isinstance(statement, op.Declaration) and any(each.release for each in statement.declarators):
            _in_order(state, [*statement.declarators, *statements[position + 1 :]])
            return
        state.run(statement)
        if isinstance(statement, op.Declarator | op.Acquire) and statement.release:
            rest = statements[position + 1 :]
            if state.survey.has_goto and isinstance(statement, op.Declarator) and len(statements) > 2:
                raise NotModelledError("a `using` declaration in a method with `goto` is not modelled")
            _releasing(state, partial(_in_order, state, rest), statement.release)
            return


def _releasing(state: Modelling, body: Callable[[], None], release: op.Call) -> None:
    def finalizer() -> None:
        call(state, release)

    state.flow.try_finally(body, finalizer)


@rule(op.Declaration)
def _declaration(state: Modelling, statement: op.Declaration) -> None:
    for declarator in statement.declarators:
        _declarator(state, declarator)


@rule(op.Declarator)
def _declarator(state: Modelling, declarator: op.Declarator) -> None:
    if state.survey.has_goto:
        state.declare(declarator.declared, is_new=False)
    if declarator.value:
        location(state, declarator.declared).put(state.value(declarator.value), declarator.at)


@rule(op.Acquire)
def _acquire(state: Modelling, statement: op.Acquire) -> None:
    state.value(statement.value)


@rule(op.If)
def _if(state: Modelling, statement: op.If) -> None:
    flow, after = state.flow, Block([])
    for flow.block, branch in zip(
        outcomes(state, statement.test), (statement.then, statement.otherwise), strict=True
    ):
        _embedded(state, branch)
        flow.go(after)
    flow.block = after


@rule(op.Assert)
def _assert(state: Modelling, statement: op.Assert) -> None:
    flow, holds, fails = state.flow, Block([]), Block([])
    told = words(statement.at, "assertions are on at `{}`", "assertions are off at `{}`")
    flow.unless(flow.guess(), holds, told)
    condition(state, statement.test, holds, fails)
    flow.block = fails
    if statement.detail:
        state.value(statement.detail)
    flow.throw(state.world.exception("assertion"))
    flow.block = holds


# Jumps


@rule(op.Breakable)
def _breakable(state: Modelling, statement: op.Breakable) -> None:
    after = state.targets[statement.label] = state.flow.target()
    state.run(statement.body)
    state.flow.begin(after.block)


@rule(op.Jump, op.GotoCase)
def _jump(state: Modelling, jump: op.Jump | op.GotoCase) -> None:
    label = jump.label if isinstance(jump, op.Jump) else state.binder.case_of(state.switches[-1], jump)
    if label is None or label not in state.targets:
        raise NotModelledError("the target of a jump is not known")
    state.flow.tell(jump.at, turns.TAKEN)
    state.flow.jump(state.targets[label])


@rule(op.Return, op.Yield)
def _leave(state: Modelling, statement: op.Return | op.Yield) -> None:
    target, result = state.results[statement.label] if isinstance(statement, op.Yield) else state.exit
    if statement.value:
        state.save(result, adapted(state, state.value(statement.value), result.kind))
    leaving = Target(Block([]), target.depth)
    state.flow.jump(leaving)
    state.flow.block = leaving.block
    if isinstance(statement, op.Return):
        state.flags.demand_at_exit(statement.at.start)
    state.flow.go(target.block)


@rule(op.YieldReturn)
def _yield_return(state: Modelling, statement: op.YieldReturn) -> None:
    flow, told = state.flow, words(statement.at, "the caller stops at `{}`")
    state.value(statement.value)
    state.call(statement.at, "the caller goes on after `{}`")
    with flow.when(flow.guess(aside=True), told):
        flow.jump(Target(Block([]), state.exit.target.depth))


# Loops


def _rounds(
    state: Modelling,
    loop: op.Loop | op.Foreach,
    test: Callable[[Block, Block], None],
    each_round: Callable[[], None],
    step: Callable[[], None] = lambda: None,
) -> None:
    flow, head, first = state.flow, Block([]), Block([])
    after, again = state.targets[loop.leave], state.targets[loop.again] = flow.target(), flow.target()
    outer = state.memory.loop_start
    state.memory.loop_start = state.memory.now() if outer is None else outer
    flow.go(first if isinstance(loop, op.Loop) and not loop.test_first else head)
    flow.block = head
    test(first, after.block)
    flow.block = first
    each_round()
    flow.begin(again.block)
    step()
    flow.go(head)
    flow.block, state.memory.loop_start = after.block, outer


@rule(op.Loop)
def _loop(state: Modelling, loop: op.Loop) -> None:
    def test(more: Block, done: Block) -> None:
        if loop.test is None:
            state.flow.go(more)
            return
        state.renew(loop.test.at)
        when_true, when_false = outcomes(state, loop.test)
        when_true.targets, when_false.targets = (more,), (done,)

    _rounds(state, loop, test, partial(_embedded, state, loop.body), partial(_embedded, state, loop.step))


@rule(op.Foreach)
def _foreach(state: Modelling, loop: op.Foreach) -> None:
    flow, at, collection = state.flow, loop.collection.at, state.value(loop.collection)
    told, index, item = words(at, *turns.ITEMS), Slot(32), loop.store.value.operand

    def next_element(more: Block, done: Block) -> None:
        flow.branch(compare("bvslt", index, length_of(collection).bits), more, done, told)

    def element() -> Value:
        value = heap.element_value(state, collection, Value(INT, flow.copy(index)), state.kind(item), at)
        flow.store(index, arithmetic("+", index, number(1, 32), True))
        return value

    def next_in_collection(more: Block, done: Block) -> None:
        """Only the first round is known, since the body may change the collection."""
        flow.may_throw(at)
        has_item = choice(is_zero(index), negation(is_zero(size.bits)), flow.guess())
        flow.store(has_more := Slot(BOOLEAN), has_item)
        flow.store(index, number(1, 32))
        flow.branch(has_more, more, done, told)

    def next_item(more: Block, done: Block) -> None:
        call(state, loop.advance)
        flow.branch(flow.guess(), more, done, told)

    def each_round() -> None:
        state.renew(loop.store.at)
        assign(state, loop.store)
        _embedded(state, loop.body)

    is_sized, is_listed = collection.kind.sort == "sized", library.is_collection(collection.kind)
    if is_sized or is_listed:
        state.dereference(collection, at)
        flow.store(index, number(0, 32))
        size = library.size_of(state, collection, at)
        state.items[item] = element if is_sized else lambda: state.unknown(state.kind(item))
        _rounds(state, loop, next_element if is_sized else next_in_collection, each_round)
        return
    state.value(loop.start)
    rounds = partial(_rounds, state, loop, next_item, each_round)
    if loop.release:
        _releasing(state, rounds, loop.release)
    else:
        rounds()


# Switches


@rule(op.Switch)
def _switch(state: Modelling, switch: op.Switch) -> None:
    flow, selected = state.flow, state.value(switch.value)
    state.renew(switch.at, switch.value.at.end)
    after = state.targets[switch.leave] = flow.target()
    entries, default = [flow.target() for _ in switch.sections], None
    for entry, section in zip(entries, switch.sections, strict=True):
        for case in section.cases:
            state.targets[case] = entry
            default = entry if case.is_default else default
            if case.patterns:
                _try_case(state, selected, case, entry.block)
    flow.tell(op.bare(switch.value.operand).at, turns.UNMATCHED)
    if default is None and switch.must_match:
        flow.throw()
    flow.go((default or after).block)
    state.switches.append(switch)
    _add_labels(state, [each for section in switch.sections for each in section.statements])
    for entry, section in zip(entries, switch.sections, strict=True):
        flow.begin(entry.block)
        _in_order(state, section.statements)
        if not section.falls_through:
            flow.go(after.block)
    state.switches.pop()
    flow.begin(after.block)


def _try_case(state: Modelling, selected: Value, case: op.Case, taken: Block) -> None:
    following = Block([])
    term: Term = FALSE
    for pattern in case.patterns:
        term = either(term, matches(state, selected, pattern))
    state.flow.unless(term, following, words(case.head, turns.MATCHES))
    if case.guard:
        condition(state, case.guard, taken, following)
    else:
        state.flow.go(taken)
    state.flow.block = following


@rule(op.SwitchExpression)
def _switch_expression(state: Modelling, expression: op.SwitchExpression) -> Value:
    label = expression.label
    first = next(
        (each for each in op.walk(expression) if isinstance(each, op.Yield) and each.label is label), None
    )
    kind = state.kind(first.value if first else expression)
    target, result = state.results[label] = Exit(state.flow.target(), cell_for(kind))
    # What follows it may still need its value.
    horizon, state.horizon = state.horizon, None
    _switch(state, expression.switch)
    state.horizon, state.flow.block = horizon, target.block
    return state.load(result)


# Exceptions


@rule(op.Try)
def _try(state: Modelling, attempt: op.Try) -> None:
    flow = state.flow

    def body() -> None:
        before = flow.finalizers_written
        state.run(attempt.body)
        if flow.finalizers_written > before and any(clause.filter for clause in attempt.catches):
            raise NotModelledError("a filter that runs before an inner `finally` block is not modelled")

    def guarded() -> None:
        flow.try_catch(body, [_handler(state, clause) for clause in attempt.catches])

    def finalizer() -> None:
        assert attempt.finalizer
        flow.tell(attempt.finalizer.at, turns.FINALLY)
        state.run(attempt.finalizer)

    if attempt.finalizer:
        flow.finalizers_written += 1
        flow.try_finally(guarded, finalizer)
    else:
        guarded()


def _handler(state: Modelling, clause: op.Catch) -> Handler:
    def enter(taken: Block, following: Block) -> None:
        state.renew(clause.at)
        if clause.declared:
            place = location(state, clause.declared)
            place.put(state.present(place.kind), clause.declared.at)
        if clause.filter:
            condition(state, clause.filter, taken, following)
        else:
            state.flow.go(taken)

    catches = partial(state.world.catches, state.binder.caught(clause))
    return Handler(turns.head_of(clause), catches, enter, partial(state.run, clause.body))

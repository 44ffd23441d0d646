"""Conditions, and the expressions that choose between arms."""

from collections.abc import Callable

from daverify.analyses.values.model.conversions import adapted
from daverify.analyses.values.model.operators import built_in
from daverify.analyses.values.model.places import enclosing, location
from daverify.analyses.values.model.program import (
    FALSE,
    TRUE,
    Block,
    Constant,
    NotModelledError,
    Slot,
    Tell,
    negation,
)
from daverify.analyses.values.model.state import Modelling, rule
from daverify.analyses.values.model.typed import Value, cell_for, default_of, null_of
from daverify.analyses.values.turns import PRESENCE, TRUTH, words
from daverify.ir import operations as op
from daverify.ir.kinds import BOOL, BOOLEAN, NULL, UNKNOWN, Kind
from daverify.ir.links import Enclosing


@rule(op.Literal)
def _literal(state: Modelling, literal: op.Literal) -> Value:
    return default_of(state.kind(literal)) if literal.is_default else state.present(state.kind(literal))


@rule(op.This)
def _this(state: Modelling, this: op.This) -> Value:
    kind, link = state.kind(this), state.link(this)
    is_object = kind.sort == "reference" and isinstance(link, Enclosing)
    return (
        adapted(state, enclosing(state, link, this.at), kind)
        if is_object and isinstance(link, Enclosing)
        else state.present(kind)
    )


@rule(op.Grouped)
def _grouped(state: Modelling, value: op.Grouped) -> Value:
    return state.value(value.operand)


@rule(op.Reuse)
def _reuse(state: Modelling, value: op.Reuse) -> Value:
    source = value.source
    cell = state.cell(source) if isinstance(source, op.Declared) else None
    return state.load(cell) if cell else state.given.get(source, Value(UNKNOWN))


@rule(op.Tuple)
def _tuple(state: Modelling, value: op.Tuple) -> Value:
    return Value(Kind("tuple"), parts=tuple([state.value(each) for each in value.elements]))


@rule(op.Steps)
def _steps(state: Modelling, value: op.Steps) -> Value:
    for step in value.steps:
        state.value(step)
    return Value(UNKNOWN)


@rule(op.Throw)
def _throw(state: Modelling, throw: op.Throw) -> Value:
    thrown = throw.value and state.value(throw.value)
    made = throw.value and op.bare(throw.value)
    made = (
        made.subject
        if isinstance(made, op.Initialise)
        and not any(isinstance(each, op.InnerClass) for each in made.steps.steps)
        else made
    )
    state.flow.throw(thrown.kind if thrown and isinstance(made, op.Call) and made.role == "new" else None)
    return Value(UNKNOWN)


@rule(op.Damaged, op.Declared)
def _not_modelled(state: Modelling, value: op.Operation) -> Value:
    raise NotModelledError("the method does not compile")


# Conditions


def outcomes(state: Modelling, test: op.Operation) -> tuple[Block, Block]:
    """Evaluates a condition, and returns the blocks that follow if it is true and if it is false."""
    is_told = state.flow.caller is None
    ways = (
        Block([Tell(words(test.at, ""), True)] * is_told),
        Block([Tell(words(test.at, ""), False)] * is_told),
    )
    condition(state, test, *ways)
    return ways


def condition(state: Modelling, test: op.Operation, when_true: Block, when_false: Block) -> None:
    inner = _unwrapped(state, test)
    if isinstance(inner, op.Logical) and _is_boolean(state, inner):
        middle = Block([])
        condition(
            state, inner.left, *((middle, when_false) if inner.operator == "&&" else (when_true, middle))
        )
        state.flow.block = middle
        condition(state, inner.right, when_true, when_false)
    elif isinstance(inner, op.Unary) and _is_compound(state, inner):
        condition(state, inner.operand, when_false, when_true)
    else:
        term = adapted(state, state.value(test), BOOL).bits
        written = op.bare(getattr(test, "operand", test))
        told = (
            None
            if isinstance(term, Constant) and state.binder.constant(written)
            else words(written.at, *TRUTH)
        )
        state.flow.branch(term, when_true, when_false, told)


def _unwrapped(state: Modelling, test: op.Operation) -> op.Operation:
    """Without a conversion that leaves a boolean as it is."""
    inner = op.bare(test.operand) if isinstance(test, op.Convert) else test
    return inner if isinstance(inner, op.Logical | op.Unary) and _is_boolean(state, inner) else test


def _is_boolean(state: Modelling, operator: op.Logical | op.Unary) -> bool:
    kind = state.binder.kind(operator)
    return built_in(state, operator) is not None and kind.sort == "boolean" and not kind.nullable


def _is_compound(state: Modelling, test: op.Operation) -> bool:
    """A path tells `!found` as it is written, and `!(a && b)` by its parts."""
    if isinstance(test, op.Unary):
        return _is_compound(state, _unwrapped(state, test.operand))
    return isinstance(test, op.Logical)


@rule(op.Logical)
def _logical(state: Modelling, logical: op.Logical) -> Value:
    flow, done = state.flow, Block([])
    if _is_boolean(state, logical):
        result = Slot(BOOLEAN)
        for flow.block, outcome in zip(outcomes(state, logical), (TRUE, FALSE), strict=True):
            flow.store(result, outcome)
            flow.go(done)
        flow.block = done
        return Value(BOOL, result)
    # With operators of the user's, the result need not follow from the operands.
    left, more = state.value(logical.left), Block([])
    if left.kind.sort != "boolean":
        state.call(logical.left.at)
    test = adapted(state, left, BOOL).bits
    flow.branch(
        test, *((more, done) if logical.operator == "&&" else (done, more)), words(logical.left.at, *TRUTH)
    )
    flow.block = more
    state.value(logical.right)
    flow.begin(done)
    return state.called(logical)


# Arms


def _joined(state: Modelling, kind: Kind, *arms: tuple[Block, Callable[[], Value]]) -> Value:
    cell, after = cell_for(kind), Block([])
    for state.flow.block, evaluate in arms:
        state.save(cell, adapted(state, evaluate(), kind))
        state.flow.go(after)
    state.flow.block = after
    return state.load(cell)


@rule(op.Conditional)
def _conditional(state: Modelling, choice: op.Conditional) -> Value:
    true, false = outcomes(state, choice.test)
    first, second = (lambda: state.value(choice.when_true)), (lambda: state.value(choice.when_false))
    return _joined(state, state.kind(choice.when_true), (true, first), (false, second))


def _null_test(state: Modelling, tested: op.Operation, value: Value) -> tuple[Block, Block]:
    """The blocks that follow if it is not null, where it can be reused, and if it is."""
    ways, told = (Block([]), Block([])), words(tested.at, *PRESENCE)
    state.flow.branch(negation(state.is_null(value)), *ways, told)
    is_lifted = not value.kind.is_reference and (
        value.kind.sort not in ("unknown", "null") or value.kind.is_struct
    )
    state.given[tested] = Value(
        value.kind._replace(nullable=False) if is_lifted else value.kind, value.term, origin=value.origin
    )
    return ways


@rule(op.Coalesce)
def _coalesce(state: Modelling, choice: op.Coalesce) -> Value:
    there, null = _null_test(state, choice.left, state.value(choice.left))
    first, second = (lambda: state.value(choice.present)), (lambda: state.value(choice.right))
    return _joined(state, state.kind(choice), (there, first), (null, second))


@rule(op.AssignIfNull)
def _assign_if_null(state: Modelling, store: op.AssignIfNull) -> Value:
    place = location(state, store.target)
    there, null = _null_test(state, store.target, place.get())

    def stored() -> Value:
        place.put(value := state.value(store.value), store.at)
        return value

    return _joined(state, state.kind(store), (there, lambda: state.given[store.target]), (null, stored))


@rule(op.ConditionalAccess)
def _conditional_access(state: Modelling, chain: op.ConditionalAccess) -> Value:
    there, null = _null_test(state, chain.target, state.value(chain.target))
    accessed, stopped = (lambda: state.value(chain.access)), (lambda: null_of(NULL))
    return _joined(state, state.kind(chain), (there, accessed), (null, stopped))

"""Statements, and the switch expression."""

from collections.abc import Callable, Iterator, Sequence

from daverify.analyses.values import turns
from daverify.analyses.values.running import calls, places  # noqa: F401 (they add their rules)
from daverify.analyses.values.running.compiler import RETURN, Compiler, Frame, Step, nothing, rule, stuck
from daverify.analyses.values.running.expressions import branch, condition
from daverify.analyses.values.running.objects import (
    UNASSIGNED,
    Cell,
    Instance,
    StuckError,
    ThrownError,
    Value,
)
from daverify.analyses.values.running.patterns import matcher
from daverify.analyses.values.running.run import known
from daverify.ir import operations as op
from daverify.ir.links import Callee, Target

_ITEMS = Target(Callee("", "items"), is_virtual=True)


@rule(op.Empty, op.LocalFunction)
def _nothing(compiler: Compiler, statement: op.Operation) -> Step:
    return nothing


@rule(op.Evaluate)
def _evaluate(compiler: Compiler, statement: op.Evaluate) -> Step:
    expression = compiler(statement.expression)

    def step(frame: Frame) -> None:
        expression(frame)

    return step


@rule(op.Initialiser, op.Labelled)
def _body(compiler: Compiler, statement: op.Initialiser | op.Labelled) -> Step:
    return compiler(statement.body)


@rule(op.Block, op.Initialisers)
def _block(compiler: Compiler, block: op.Block | op.Initialisers) -> Step:
    run_from = _sequence(compiler, block.statements)
    return lambda frame: run_from(frame, 0)


def _sequence(compiler: Compiler, statements: Sequence[op.Operation]) -> Callable[[Frame, int], Value]:
    """Runs them from a position on. What follows a resource is in a `try` whose `finally` releases it."""
    flat: list[op.Operation] = []
    for each in statements:
        is_resource = isinstance(each, op.Declaration) and any(one.release for one in each.declarators)
        flat += each.declarators if isinstance(each, op.Declaration) and is_resource else [each]
    steps = [compiler.located(each.at, compiler.later(each)) for each in flat]
    releases = [_release(compiler, each) for each in flat]
    labels = {label: position for position, each in enumerate(flat) for label in _labels(each)}

    def run_from(frame: Frame, position: int, first: int = 0) -> Value:
        run = frame.run
        while position < len(steps):
            run.spend()
            outcome, release = steps[position](frame), releases[position]
            position += 1
            if release:
                outcome = _finally(frame, lambda frame, at=position: run_from(frame, at, at), release)  # type: ignore[misc]
                position = len(steps)
            if outcome is not None:
                if labels.get(outcome, -1) < first:
                    return outcome
                position = labels[outcome]
        return None

    return run_from


def _labels(statement: op.Operation) -> Iterator[object]:
    while isinstance(statement, op.Labelled):
        yield statement.label
        statement = statement.body


def _release(compiler: Compiler, statement: op.Operation) -> Step | None:
    if not isinstance(statement, op.Declarator | op.Acquire) or statement.release is None:
        return None
    release, target = compiler.later(statement.release), statement.release.target
    assert isinstance(target, op.Reuse)

    def step(frame: Frame) -> None:
        if known(frame.given.get(target.source)) is not None:
            try:
                release(frame)
            except ThrownError:
                if compiler.is_java:
                    raise StuckError("a suppressed exception is not modelled") from None
                raise

    return step


def _finally(frame: Frame, body: Step, finalizer: Step) -> Value:
    try:
        outcome = body(frame)
    except ThrownError as error:
        error.has_passed_finally = True
        if (instead := finalizer(frame)) is not None:
            return instead
        raise
    result = frame.result
    if (instead := finalizer(frame)) is not None:
        return instead
    frame.result = result
    return outcome


@rule(op.Declaration)
def _declaration(compiler: Compiler, statement: op.Declaration) -> Step:
    return _evaluate(compiler, op.Evaluate(statement.at, op.Steps(statement.at, statement.declarators)))


@rule(op.Declarator)
def _declarator(compiler: Compiler, declarator: op.Declarator) -> Step:
    place = places.location(compiler, declarator.declared)
    value = compiler(declarator.value) if declarator.value else None

    def step(frame: Frame) -> None:
        variable = place(frame)
        if value:
            variable.set(first := value(frame))
            if declarator.release:
                frame.given[declarator.declared] = first

    return step


@rule(op.Acquire)
def _acquire(compiler: Compiler, statement: op.Acquire) -> Step:
    value = compiler(statement.value)

    def step(frame: Frame) -> None:
        frame.given[statement.value] = value(frame)

    return step


@rule(op.If)
def _if(compiler: Compiler, choice: op.If) -> Step:
    test, then, otherwise = (
        condition(compiler, choice.test),
        compiler.later(choice.then),
        compiler.later(choice.otherwise),
    )
    return lambda frame: then(frame) if test(frame) else otherwise(frame)


@rule(op.Assert)
def _assert(compiler: Compiler, statement: op.Assert) -> Step:
    """The run has to succeed whether assertions are on or off."""
    test = compiler.later(statement.test, lambda each: branch(compiler, each))

    def step(frame: Frame) -> None:
        if frame.run.choose() and not test(frame):
            raise StuckError("an assertion fails")

    return step


# Jumps


@rule(op.Breakable)
def _breakable(compiler: Compiler, statement: op.Breakable) -> Step:
    body = compiler(statement.body)
    return lambda frame: None if (outcome := body(frame)) is statement.label else outcome


@rule(op.Jump, op.GotoCase)
def _jump(compiler: Compiler, jump: op.Jump | op.GotoCase) -> Step:
    label = (
        jump.label
        if isinstance(jump, op.Jump)
        else compiler.binder.case_of(compiler.survey().switches[jump], jump)
    )
    tell = compiler.teller(jump.at, turns.TAKEN)

    def step(frame: Frame) -> Value:
        tell(frame)
        return label

    return step if label else stuck("the target of a jump is not known")


@rule(op.Return, op.Yield)
def _leave(compiler: Compiler, statement: op.Return | op.Yield) -> Step:
    value = compiler(statement.value) if statement.value else nothing

    def step(frame: Frame) -> Value:
        if isinstance(statement, op.Yield):
            frame.given[statement.label] = value(frame)
            return statement.label
        frame.result, frame.leaving = value(frame), statement.at.start
        return RETURN

    return step


@rule(op.YieldReturn)
def _yield_return(compiler: Compiler, statement: op.YieldReturn) -> Step:
    """Only the iterator that is asked about runs, and its caller takes all its items."""
    return _evaluate(compiler, op.Evaluate(statement.at, statement.value))


# Loops


@rule(op.Loop)
def _loop(compiler: Compiler, loop: op.Loop) -> Step:
    test = (
        compiler.later(loop.test, lambda each: condition(compiler, each)) if loop.test else lambda frame: True
    )
    body, advance = compiler.later(loop.body), compiler.later(loop.step)

    def step(frame: Frame) -> Value:
        goes_on = not loop.test_first or test(frame)
        while goes_on:
            frame.run.spend()
            if (outcome := body(frame)) is not None and outcome is not loop.again:
                return None if outcome is loop.leave else outcome
            advance(frame)
            goes_on = test(frame)
        return None

    return step


@rule(op.Foreach)
def _foreach(compiler: Compiler, loop: op.Foreach) -> Step:
    collection, body = compiler(loop.collection), compiler.later(loop.body)
    tell, item = compiler.teller(loop.collection.at, *turns.ITEMS), loop.store.value.operand
    given = op.Reuse(item.at, item)
    store = compiler.later(
        loop.store, lambda each: places.assign(compiler, each, lambda frame: frame.given[given])
    )
    start, advance, current, release = map(compiler.later, (loop.start, loop.advance, item, loop.release))

    def own_items(frame: Frame) -> Iterator[Value]:
        frame.given[loop.start] = start(frame)
        while known(advance(frame)):
            yield current(frame)

    def rounds(frame: Frame, items: Iterator[Value]) -> Value:
        for frame.given[given] in items:
            frame.run.spend()
            tell(frame, True)
            store(frame)
            if (outcome := body(frame)) is not None and outcome is not loop.again:
                return None if outcome is loop.leave else outcome
        tell(frame, False)
        return None

    def dispose(frame: Frame) -> None:
        if loop.start in frame.given:
            release(frame)

    def step(frame: Frame) -> Value:
        run = frame.run
        value = frame.given[loop.collection] = run.present(collection(frame), loop)
        if isinstance(value, Instance):
            frame.given.pop(loop.start, None)
            return _finally(frame, lambda frame: rounds(frame, own_items(frame)), dispose)
        run.call_site = loop
        return rounds(frame, run.call(_ITEMS, value, ()))

    return step


# Switches


@rule(op.Switch)
def _switch(compiler: Compiler, switch: op.Switch) -> Step:
    value, kind, sections = compiler(switch.value), compiler.binder.kind(switch.value), switch.sections
    cases = {case: position for position, section in enumerate(sections) for case in section.cases}
    tests = [(_case(compiler, case, kind), position) for case, position in cases.items() if case.patterns]
    default = next((position for case, position in cases.items() if case.is_default), None)
    bodies = [_sequence(compiler, each.statements) for each in sections]
    labels = {
        label: (position, at)
        for position, section in enumerate(sections)
        for at, each in enumerate(section.statements)
        for label in _labels(each)
    } | {case: (position, 0) for case, position in cases.items()}
    declarations = [
        each for section in sections for each in section.statements if isinstance(each, op.Declaration)
    ]
    symbols = [one.declared.symbol for each in declarations for one in each.declarators]
    tell = compiler.teller(op.bare(switch.value.operand).at, turns.UNMATCHED)

    def step(frame: Frame) -> Value:
        selected, first = known(value(frame)), 0
        frame.cells |= {each: Cell(UNASSIGNED, 0) for each in symbols}
        if (position := next((at for test, at in tests if test(frame, selected)), None)) is None:
            tell(frame)
            if (position := default) is None:
                return frame.run.fail("unmatched") if switch.must_match else None
        while position < len(bodies):
            outcome = bodies[position](frame, first)
            if outcome in labels:
                position, first = labels[outcome]
            elif outcome is None and sections[position].falls_through:
                position, first = position + 1, 0
            else:
                return None if outcome is switch.leave else outcome
        return None

    return step


def _case(compiler: Compiler, case: op.Case, kind: Value) -> Callable[[Frame, Value], bool]:
    patterns, tell = (
        [matcher(compiler, each, kind) for each in case.patterns],
        compiler.teller(case.head, turns.MATCHES),
    )
    guard = (
        compiler.later(case.guard, lambda each: branch(compiler, each)) if case.guard else lambda frame: True
    )

    def test(frame: Frame, selected: Value) -> bool:
        tell(frame, matches := any(each(frame, selected) for each in patterns))
        return matches and bool(guard(frame))

    return test


@rule(op.SwitchExpression)
def _switch_expression(compiler: Compiler, choice: op.SwitchExpression) -> Step:
    switch = compiler(choice.switch)

    def step(frame: Frame) -> Value:
        if switch(frame) is not choice.label:
            raise StuckError("a switch gives no value")
        return frame.given[choice.label]

    return step


# Exceptions


@rule(op.Try)
def _try(compiler: Compiler, attempt: op.Try) -> Step:
    body, handlers = compiler(attempt.body), [_handler(compiler, each) for each in attempt.catches]

    def guarded(frame: Frame) -> Value:
        try:
            return body(frame)
        except ThrownError as error:
            handler = next(filter(None, (each(frame, error) for each in handlers)), None)
            if handler is None:
                raise
            caught = error.exception
        outer, frame.caught, frame.leaving = frame.caught, caught, None
        try:
            return handler(frame)
        finally:
            frame.caught = outer

    if attempt.finalizer is None:
        return guarded
    last, tell = compiler.later(attempt.finalizer), compiler.teller(attempt.finalizer.at, turns.FINALLY)

    def finalizer(frame: Frame) -> Value:
        tell(frame)
        return last(frame)

    return lambda frame: _finally(frame, guarded, finalizer)


def _handler(compiler: Compiler, clause: op.Catch) -> Callable[[Frame, ThrownError], Step | None]:
    """It gives the clause's body, if that is to run."""
    body = compiler.later(clause.body)
    passes = compiler.later(clause.filter, lambda each: branch(compiler, each))
    tell = compiler.teller(turns.head_of(clause), turns.CAUGHT)

    def enter(frame: Frame, error: ThrownError) -> Step | None:
        catches = compiler.world.catches(compiler.binder.caught(clause), error.exception.kind)
        # A filter runs before the `finally` blocks inside its `try`.
        if catches is None or (catches and clause.filter and error.has_passed_finally):
            raise StuckError("it is not known whether a clause catches the exception")
        if not catches:
            return None
        tell(frame)
        frame.cells[clause.declared and clause.declared.symbol] = Cell(error.exception)
        try:
            return body if clause.filter is None or passes(frame) else None
        except ThrownError:
            return None

    return enter

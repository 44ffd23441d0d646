"""Statements (JLS 16.2), but for the switch."""

from daverify.frontends.java.lowering.frame import STATEMENT_RULES, Frame, preceded
from daverify.frontends.java.lowering.variables import declare_assigned, declare_element
from daverify.frontends.java.operations.builder import rule
from daverify.ir import operations as op
from daverify.ir import tree
from daverify.ir.tree import Node


@rule(op.Block, table=STATEMENT_RULES)
def _block(frame: Frame, block: op.Block) -> Node:
    return tree.Block(block.at.start, block.at.end, [frame.statement(each) for each in block.statements])


@rule(op.Empty, table=STATEMENT_RULES)
def _empty(frame: Frame, empty: op.Empty) -> Node:
    return tree.Block(empty.at.start, empty.at.end)


@rule(op.Evaluate, table=STATEMENT_RULES)
def _evaluate(frame: Frame, statement: op.Evaluate) -> Node:
    return tree.Evaluate(statement.at.start, statement.at.end, frame.value(statement.expression))


@rule(op.Acquire, table=STATEMENT_RULES)
def _acquire(frame: Frame, statement: op.Acquire) -> Node:
    """JLS 16.2.14 and 16.2.15."""
    return frame.value(statement.value)


@rule(op.If, table=STATEMENT_RULES)
def _if(frame: Frame, choice: op.If) -> Node:
    """JLS 16.2.7."""
    test, then = frame.condition(choice.test), frame.statement(choice.then)
    for doubt in frame.reading.assumptions.get(choice, ()):
        frame.draft.assumptions[doubt.reason] = None
    return tree.If(
        choice.at.start,
        choice.at.end,
        test,
        then,
        frame.statement(choice.otherwise) if choice.otherwise else None,
    )


@rule(op.Assert, table=STATEMENT_RULES)
def _assert(frame: Frame, statement: op.Assert) -> Node:
    """JLS 16.2.8: it may be disabled, so it assigns nothing for sure, but it may assign."""
    at, tested, test = statement.at, statement.test.at, frame.condition(statement.test)
    failure = tree.Throw(tested.end, at.end, frame.optional_value(statement.detail))
    check = tree.If(tested.start, at.end, test, tree.Block(at.end, at.end), failure)
    return tree.If(at.start, at.end, tree.Operation(at.start, at.start + len("assert"), asks="runs"), check)


# Jumps


def jump(frame: Frame, operation: op.Operation, node: tree.Jump) -> Node:
    """javac takes even a dead jump through the `finally` blocks on its way, which may assign a final."""
    if error := frame.reading.errors.get(operation):
        frame.draft.refuse(error, node.start)
    if frame.pending_finalizers and frame.draft.has_finals:
        return tree.Block(node.start, node.end, [_revival(node.start, node.end), node])
    return node


def _revival(start: int, end: int) -> Node:
    return tree.Declare(start, end, 0, renews=True)


@rule(op.Jump, table=STATEMENT_RULES)
def _break_or_continue(frame: Frame, statement: op.Jump) -> Node:
    kind = tree.Break if statement.word == "break" else tree.Continue
    return jump(frame, statement, kind(statement.at.start, statement.at.end, statement.label))


@rule(op.Return, table=STATEMENT_RULES)
def _return(frame: Frame, statement: op.Return) -> Node:
    start, end, value = statement.at.start, statement.at.end, frame.optional_value(statement.value)
    return tree.Return(start, end, value, frame.exit_checks(start, end) if frame.exit_checks else ())


@rule(op.Throw, table=STATEMENT_RULES)
def _throw(frame: Frame, statement: op.Throw) -> Node:
    return tree.Throw(statement.at.start, statement.at.end, frame.optional_value(statement.value))


@rule(op.Breakable, table=STATEMENT_RULES)
def _labelled(frame: Frame, statement: op.Breakable) -> Node:
    """JLS 16.2.5."""
    return tree.Breakable(
        statement.at.start, statement.at.end, statement.label, frame.statement(statement.body)
    )


# Loops


@rule(op.Loop, table=STATEMENT_RULES)
def _loop(frame: Frame, loop: op.Loop) -> Node:
    """JLS 16.2.10 to 16.2.12."""
    start, first = loop.at.start, None if loop.test_first else frame.statement(loop.body)
    test = frame.condition(loop.test) if loop.test else tree.Constant(start, start + len("for"), True)
    body = first or frame.statement(loop.body)
    step = frame.statement(loop.step) if loop.step else None
    return tree.Loop(start, loop.at.end, test, body, loop.leave, loop.again, step, loop.test_first)


@rule(op.Foreach, table=STATEMENT_RULES)
def _for_each(frame: Frame, loop: op.Foreach) -> Node:
    start, end, first = loop.at.start, loop.at.end, frame.value(loop.collection)
    body = tree.Block(
        loop.store.at.start, end, [declare_element(frame, loop.store), frame.statement(loop.body)]
    )
    has_next = tree.Operation(first.start, first.end)
    return tree.Block(
        start, end, [first, tree.Loop(start, end, has_next, body, loop.leave, loop.again, each=True)]
    )


# try


@rule(op.Try, table=STATEMENT_RULES)
def _try(frame: Frame, attempt: op.Try) -> Node:
    """JLS 16.2.15."""
    frame.pending_finalizers += bool(attempt.finalizer)
    lowered, catches = frame.statement(attempt.body), []
    for catch in attempt.catches:
        body = preceded(
            declare_assigned(frame, [catch.declared] if catch.declared else []), frame.statement(catch.body)
        )
        catches.append(tree.Catch(catch.at.start, catch.at.end, None, body))
    if catches:
        lowered = tree.TryCatch(attempt.at.start, catches[-1].end, lowered, catches)
    if attempt.finalizer:
        frame.pending_finalizers -= 1
        lowered = tree.TryFinally(
            attempt.at.start, attempt.at.end, lowered, _finalizer(frame, attempt.finalizer)
        )
    return lowered


def _finalizer(frame: Frame, finalizer: op.Block) -> Node:
    """What the `try` block assigns outlasts a `finally` block whose end only a constant makes dead."""
    block = frame.statement(finalizer)
    assert isinstance(block, tree.Block)
    if frame.draft.has_finals and frame.can_complete([finalizer]):
        block.statements = [*block.statements, _revival(block.end - 1, block.end)]
    return block

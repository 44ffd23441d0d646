"""Statements (JLS 16.2), with the reachability (14.22) that the scope of pattern variables needs (6.3.2)."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from daverify.frontends.java.lowering.frame import NO_BINDINGS, STATEMENT_RULES, Frame, Local, Target, lowers
from daverify.frontends.java.lowering.variables import declare_element, declare_parameter, local_variables
from daverify.frontends.java.syntax import nodes as n
from daverify.ir import tree
from daverify.ir.doubt import Doubt, assume
from daverify.ir.tree import Node


@lowers(STATEMENT_RULES, n.Block)
def _block(frame: Frame, node: n.Block) -> Node:
    mark = frame.enter()
    statements = [frame.statement(statement) for statement in node.statements]
    frame.leave(mark, node.end)
    return tree.Block(node.start, node.end, statements)


def _substatement(frame: Frame, node: n.Statement, bound: Sequence[Local] = ()) -> Node:
    mark = frame.enter(bound)
    lowered = frame.statement(node)
    frame.leave(mark, node.end)
    return lowered


@lowers(STATEMENT_RULES, n.Empty)
def _empty(frame: Frame, node: n.Empty) -> Node:
    return tree.Block(node.start, node.end)


@lowers(STATEMENT_RULES, n.ExpressionStatement)
def _expression_statement(frame: Frame, node: n.ExpressionStatement) -> Node:
    return tree.Evaluate(node.start, node.end, frame.value(node.expression))


@lowers(STATEMENT_RULES, n.If)
def _if(frame: Frame, node: n.If) -> Node:
    """JLS 16.2.7."""
    test = frame.condition(node.test)
    when_true, when_false = frame.bindings
    turns = frame.draft.turns
    then = _substatement(frame, node.then, when_true)
    then_completes, frame.alive = frame.alive, True
    otherwise = _substatement(frame, node.otherwise, when_false) if node.otherwise else None
    if then_completes != frame.alive:
        frame.enter(when_true if then_completes else when_false)
    if frame.draft.doubts and frame.draft.turns > turns:
        _list_doubts_of_scope(frame, [*when_true, *when_false])
    frame.alive |= then_completes
    return tree.If(node.start, node.end, test, then, otherwise)


def _list_doubts_of_scope(frame: Frame, bound: list[Local]) -> None:
    """Whether a branch completes decides if these hide a field. Then neither answer is the cautious one."""
    doubts: list[Doubt] = []
    if any(assume(frame.scope.outer.find_variable(each.name), doubts) for each in bound):
        frame.draft.assumptions |= frame.draft.doubts


@lowers(STATEMENT_RULES, n.Assert)
def _assert(frame: Frame, node: n.Assert) -> Node:
    """JLS 16.2.8: it may be disabled, so it assigns nothing for sure, but it may assign."""
    failure = tree.Throw(node.test.end, node.end)
    check = tree.If(
        node.test.start, node.end, frame.condition(node.test), tree.Block(node.end, node.end), failure
    )
    failure.value = frame.optional_value(node.detail)
    enabled = tree.Operation(node.start, node.start + len("assert"), asks="runs")
    return tree.If(node.start, node.end, enabled, check)


@lowers(STATEMENT_RULES, n.Synchronized)
def _synchronized(frame: Frame, node: n.Synchronized) -> Node:
    """JLS 16.2.14."""
    return tree.Block(node.start, node.end, [frame.value(node.lock), frame.statement(node.body)])


# Jumps


@contextmanager
def jump_target(targets: dict[str, Target], names: Sequence[str]) -> Iterator[Target]:
    target = Target(tree.Label(names[-1]))
    outer = {name: targets[name] for name in names if name in targets}
    targets |= dict.fromkeys(names, target)
    yield target
    for name in names:
        targets.pop(name, None)
    targets |= outer


def jump_to(frame: Frame, target: Target) -> tree.Label:
    target.jumps += 1
    target.named = True
    frame.jumps.append(target)
    frame.alive = False
    return target.label


def jump(frame: Frame, node: tree.Jump) -> Node:
    """javac takes even a dead jump through the `finally` blocks on its way, which may assign a final."""
    if frame.pending_finalizers and frame.draft.has_finals:
        return tree.Block(node.start, node.end, [_revival(node.start, node.end), node])
    return node


def _revival(start: int, end: int) -> Node:
    return tree.Declare(start, end, 0, renews=True)


@lowers(STATEMENT_RULES, n.Break, n.Continue)
def _break_or_continue(frame: Frame, node: n.Break | n.Continue) -> Node:
    breaks = isinstance(node, n.Break)
    target = (frame.break_targets if breaks else frame.continue_targets).get(node.label or "")
    if target is None:
        if node.label:
            where = f"a {'statement' if breaks else 'loop'} labelled '{node.label}'"
        else:
            where = "a loop or a switch statement" if breaks else "a loop"
        frame.draft.refuse(f"'{'break' if breaks else 'continue'}' is not inside {where}", node.start)
        target = Target(tree.Label())
    return jump(
        frame, (tree.Break if breaks else tree.Continue)(node.start, node.end, jump_to(frame, target))
    )


@lowers(STATEMENT_RULES, n.Return)
def _return(frame: Frame, node: n.Return) -> Node:
    value = frame.optional_value(node.value)
    frame.alive = False
    return tree.Return(
        node.start, node.end, value, frame.exit_checks(node.start, node.end) if frame.exit_checks else ()
    )


@lowers(STATEMENT_RULES, n.Throw)
def _throw(frame: Frame, node: n.Throw) -> Node:
    value = frame.optional_value(node.value)
    frame.alive = False
    return tree.Throw(node.start, node.end, value)


@lowers(STATEMENT_RULES, n.Labelled)
def _labelled(frame: Frame, node: n.Labelled, outer: Sequence[str] = ()) -> Node:
    """JLS 16.2.5."""
    labels = (*outer, node.label)
    mark = frame.enter()
    with jump_target(frame.break_targets, [node.label]) as target:
        if isinstance(node.body, n.Labelled):
            body = _labelled(frame, node.body, labels)
        elif isinstance(node.body, n.While | n.Do | n.For | n.ForEach):
            body = _loop(frame, node.body, labels)
        else:
            body = frame.statement(node.body)
    frame.alive |= target.jumps > 0
    if target.named:
        frame.leave(mark, node.end)
    return tree.Breakable(node.start, node.end, target.label, body)


# Loops


@lowers(STATEMENT_RULES, n.While, n.Do, n.For, n.ForEach)
def _loop(frame: Frame, node: n.While | n.Do | n.For | n.ForEach, labels: Sequence[str] = ()) -> Node:
    """JLS 16.2.10 to 16.2.12."""
    mark = frame.enter()
    before = [frame.statement(each) for each in node.initialisers] if isinstance(node, n.For) else []
    if isinstance(node, n.ForEach):
        before.append(frame.value(node.collection))
    with (
        jump_target(frame.break_targets, [""]) as after,
        jump_target(frame.continue_targets, ["", *labels]) as again,
    ):
        loop = _round(frame, node, after, again)
    frame.leave(mark, node.end)
    if not after.named:  # JLS 6.3.2.3
        frame.enter(frame.bindings.when_false)
    endless = isinstance(loop.test, tree.Constant) and loop.test.value
    reaches_test = loop.test_first or frame.alive or again.jumps > 0
    frame.alive = after.jumps > 0 or (reaches_test and not endless)
    return tree.Block(node.start, node.end, [*before, loop]) if before else loop


def _round(frame: Frame, node: n.While | n.Do | n.For | n.ForEach, after: Target, again: Target) -> tree.Loop:
    """Leaves the bindings of the loop's condition in `frame`."""
    start, end, labels = node.start, node.end, (after.label, again.label)
    if isinstance(node, n.Do):
        body = _substatement(frame, node.body)
        return tree.Loop(start, end, frame.condition(node.test), body, *labels, test_first=False)
    if isinstance(node, n.ForEach):
        parts = [declare_element(frame, node.variable, end), _substatement(frame, node.body)]
        frame.bindings = NO_BINDINGS
        has_next = tree.Operation(node.collection.start, node.collection.end)
        return tree.Loop(
            start, end, has_next, tree.Block(node.variable.start, end, parts), *labels, each=True
        )
    frame.bindings = NO_BINDINGS
    test = frame.condition(node.test) if node.test else tree.Constant(start, start + len("for"), True)
    bindings = frame.bindings
    frame.enter(bindings.when_true)
    loop = tree.Loop(start, end, test, _substatement(frame, node.body), *labels)
    if isinstance(node, n.For) and (updates := node.updates):
        loop.step = tree.Block(updates[0].start, updates[-1].end, [frame.statement(each) for each in updates])
    frame.bindings = bindings
    return loop


# try


@lowers(STATEMENT_RULES, n.Try)
def _try(frame: Frame, node: n.Try) -> Node:
    """JLS 16.2.15. The resources count as the start of the `try` block."""
    first_jump = len(frame.jumps)
    frame.pending_finalizers += bool(node.finalizer)
    mark = frame.enter()
    resources = [
        local_variables(frame, each, resource=True)
        if isinstance(each, n.LocalVariables)
        else frame.value(each)
        for each in node.resources
    ]
    lowered = frame.statement(node.body)
    frame.leave(mark, node.body.end)
    if resources:
        lowered = tree.Block(node.start, node.body.end, [*resources, lowered])
    completes = frame.alive
    catches = []
    for catch in node.catches:
        declare_parameter(frame, catch.parameter)
        catches.append(tree.Catch(catch.start, catch.end, None, frame.statement(catch.body)))
        frame.leave(mark, catch.end)
        completes |= frame.alive
    if catches:
        lowered = tree.TryCatch(node.start, catches[-1].end, lowered, catches)
    if node.finalizer:
        last_jump = len(frame.jumps)
        frame.pending_finalizers -= 1
        lowered = tree.TryFinally(node.start, node.end, lowered, _finalizer(frame, node.finalizer))
        if not frame.alive:
            completes = False
            for cancelled in frame.jumps[first_jump:last_jump]:
                cancelled.jumps -= 1
            del frame.jumps[first_jump:last_jump]
    frame.alive = completes
    return lowered


def _finalizer(frame: Frame, node: n.Block) -> Node:
    """What the `try` block assigns outlasts a `finally` block whose end only a constant makes dead."""
    block = frame.statement(node)
    assert isinstance(block, tree.Block)
    if frame.alive and frame.draft.has_finals:
        block.statements = [*block.statements, _revival(node.end - 1, node.end)]
    return block

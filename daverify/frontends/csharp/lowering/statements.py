"""Statements (standard 9.4.4.2 to 9.4.4.20), but for switches and local functions."""

from daverify.frontends.csharp.lowering.assignments import stores, targets_of
from daverify.frontends.csharp.lowering.body import STATEMENTS, Body, present, sequence
from daverify.frontends.csharp.lowering.conditions import condition
from daverify.frontends.csharp.lowering.variables import assign, declaration, track
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import operations as op
from daverify.ir import tree

_JUMPS: dict[str, type[tree.Jump]] = {"break": tree.Break, "continue": tree.Continue, "goto": tree.Goto}


@STATEMENTS.rule(op.Block)
def _block(body: Body, block: op.Block, at: op.Span) -> tree.Node:
    return tree.Block(at.start, at.end, [body.statement(each) for each in block.statements])


def evaluate(at: op.Span, expression: tree.Node | None) -> tree.Evaluate:
    return tree.Evaluate(at.start, at.end, present(at, expression))


@STATEMENTS.rule(op.Empty)
def _empty(body: Body, empty: op.Empty, at: op.Span) -> tree.Node:
    return tree.Block(at.start, at.end)


@STATEMENTS.rule(op.Evaluate)
def _expression(body: Body, statement: op.Evaluate, at: op.Span) -> tree.Node:
    return evaluate(at, body.value(statement.expression))


@STATEMENTS.rule(op.Acquire, op.YieldReturn)
def _value(body: Body, statement: op.Acquire | op.YieldReturn, at: op.Span) -> tree.Node:
    return evaluate(at, body.value(statement.value))


@STATEMENTS.rule(op.Convert)
def _result(body: Body, result: op.Convert, at: op.Span) -> tree.Node:
    return evaluate(at, body.value(result.operand))


@STATEMENTS.rule(op.Declaration)
def _declaration(body: Body, statement: op.Declaration, node: nodes.LocalDeclaration) -> tree.Node:
    parts: list[tree.Node | None] = []
    for declarator in statement.declarators:
        declared = declarator.declared
        place = track(body, declared, is_ref=isinstance(node.type, nodes.RefType))
        parts.append(declaration(declared.at, place))
        if place and declarator.value:
            body.unfinished.add(declared.symbol)
            value = body.value(declarator.value.operand)
            body.unfinished.remove(declared.symbol)
            parts.append(assign(body, declarator.at, place, value))
    return evaluate(node, sequence(node, parts))


@STATEMENTS.rule(op.If)
def _if(body: Body, choice: op.If, at: op.Span) -> tree.Node:
    test, then = condition(body, choice.test), body.statement(choice.then)
    return tree.If(
        at.start, at.end, test, then, body.statement(choice.otherwise) if choice.otherwise else None
    )


@STATEMENTS.rule(op.Loop)
def _loop(body: Body, loop: op.Loop, at: op.Span) -> tree.Node:
    first = None if loop.test_first else body.statement(loop.body)
    test = condition(body, loop.test) if loop.test else tree.Constant(at.start, at.start + len("for"), True)
    step = body.statement(loop.step) if loop.step else None
    inner = first or body.statement(loop.body)
    return tree.Loop(at.start, at.end, test, inner, loop.leave, loop.again, step, loop.test_first)


@STATEMENTS.rule(op.Foreach)
def _foreach(body: Body, loop: op.Foreach, at: op.Span) -> tree.Node:
    collection, variable = loop.collection.at, loop.store.at
    first = evaluate(collection, body.value(loop.collection))
    bind = evaluate(variable, sequence(variable, stores(body, targets_of(body, loop.store.target))))
    inner = body.statement(loop.body)
    has_next = tree.Operation(collection.start, collection.end)
    turn = tree.Block(inner.start, inner.end, [bind, inner])
    rounds = tree.Loop(at.start, at.end, has_next, turn, loop.leave, loop.again, each=True)
    return tree.Block(at.start, at.end, [first, rounds])


@STATEMENTS.rule(op.Labelled)
def _labelled(body: Body, statement: op.Labelled, at: op.Span) -> tree.Node:
    return tree.Labelled(at.start, at.end, statement.label, body.statement(statement.body))


@STATEMENTS.rule(op.Jump)
def _jump(body: Body, jump: op.Jump, at: op.Span) -> tree.Node:
    return _JUMPS[jump.word](at.start, at.end, jump.label)


@STATEMENTS.rule(op.GotoCase)
def _goto_case(body: Body, jump: op.GotoCase, at: op.Span) -> tree.Node:
    return tree.Goto(at.start, at.end, body.switches[-1](jump))


def exit_checks(body: Body, at: op.Span) -> list[tree.Read]:
    """Each `out` parameter is assigned at each exit (standard 9.4.4.13). The paper leaves this out."""
    outputs = () if body.paper else body.outputs
    return [tree.Read(at.start, at.end, each.mask, each.name, each.code) for each in outputs]


@STATEMENTS.rule(op.Return)
def _return(body: Body, statement: op.Return, at: op.Span) -> tree.Node:
    value = body.value(statement.value.operand) if statement.value else None
    return tree.Return(at.start, at.end, value, exit_checks(body, at))


@STATEMENTS.rule(op.Throw)
def _throw(body: Body, statement: op.Throw, at: op.Span) -> tree.Node:
    return tree.Throw(at.start, at.end, body.value(statement.value) if statement.value else None)


@STATEMENTS.rule(op.Try)
def _try(body: Body, attempt: op.Try, at: op.Span) -> tree.Node:
    lowered = body.statement(attempt.body)
    if attempt.catches:
        catches = [_catch(body, catch) for catch in attempt.catches]
        lowered = tree.TryCatch(at.start, catches[-1].end, lowered, catches)
    if attempt.finalizer:
        return tree.TryFinally(at.start, at.end, lowered, body.statement(attempt.finalizer))
    return lowered


def _catch(body: Body, catch: op.Catch) -> tree.Catch:
    test = None
    if catch.declared and (place := track(body, catch.declared)):
        name = catch.declared.at
        test = sequence(name, (declaration(name, place), assign(body, name, place)))
    if catch.filter:
        passes = condition(body, catch.filter)
        test = tree.Then(test.start, passes.end, test, passes) if test else passes
    elif test:
        test = tree.Then(test.start, test.end, test, tree.Constant(test.start, test.end, True))
    return tree.Catch(catch.at.start, catch.at.end, test, body.statement(catch.body))

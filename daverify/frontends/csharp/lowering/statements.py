"""Statements (standard 9.4.4.2 to 9.4.4.20), but for switches and local functions."""

from collections.abc import Sequence

from daverify.frontends.csharp.lowering.assignments import stores, targets_of
from daverify.frontends.csharp.lowering.body import STATEMENTS, Body, present, sequence
from daverify.frontends.csharp.lowering.conditions import condition
from daverify.frontends.csharp.lowering.variables import assign, declaration, track
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import tree
from daverify.ir.method import UnsupportedError


def announce(body: Body, statements: Sequence[nodes.Statement]) -> list[str]:
    """Labels and local functions can be used anywhere in their block. Returns the names of the labels."""
    seen: dict[tuple[type, str], None] = {}

    def unique(statement: nodes.Statement, name: nodes.Identifier) -> str:
        if (type(statement), name.text) in seen:
            raise UnsupportedError(f"`{name.text}` is declared twice")
        seen[type(statement), name.text] = None
        return name.text

    for statement in statements:
        while type(statement) is nodes.Labelled:
            name = unique(statement, statement.label)
            body.frame.labels.setdefault(name, []).append(tree.Label(name))
            statement = statement.body
        if type(statement) is nodes.LocalFunction and statement.body:
            body.functions[body.outline.declared[statement.name]] = tree.Label(
                unique(statement, statement.name)
            )
    return [name for kind, name in seen if kind is nodes.Labelled]


def withdraw(body: Body, labels: Sequence[str]) -> None:
    for name in labels:
        body.frame.labels[name].pop()


@STATEMENTS.rule(nodes.Block)
def block(body: Body, node: nodes.Block) -> tree.Node:
    labels = announce(body, node.statements) if body.outline.has_entries else ()
    statements = [body.statement(statement) for statement in node.statements]
    withdraw(body, labels)
    return tree.Block(node.start, node.end, statements)


def evaluate(at: nodes.Syntax, expression: tree.Node | None) -> tree.Evaluate:
    return tree.Evaluate(at.start, at.end, present(at, expression))


@STATEMENTS.rule(nodes.Empty)
def _empty(body: Body, node: nodes.Empty) -> tree.Node:
    return tree.Block(node.start, node.end)


@STATEMENTS.rule(nodes.ExpressionStatement)
def _expression(body: Body, node: nodes.ExpressionStatement) -> tree.Node:
    return evaluate(node, body.value(node.expression))


@STATEMENTS.rule(nodes.LocalDeclaration)
def _declaration(body: Body, node: nodes.LocalDeclaration) -> tree.Node:
    parts: list[tree.Node | None] = []
    for declarator in () if "const" in node.modifiers else node.declarators:
        place = track(body, declarator.name, is_ref=isinstance(node.type, nodes.RefType))
        parts.append(declaration(declarator.name, place))
        if place and declarator.value:
            local = body.outline.declared[declarator.name]
            body.unfinished.add(local)
            value = body.value(declarator.value)
            body.unfinished.remove(local)
            parts.append(assign(body, declarator, place, value))
    return evaluate(node, sequence(node, parts))


@STATEMENTS.rule(nodes.If)
def _if(body: Body, node: nodes.If) -> tree.Node:
    test, then = condition(body, node.test), body.statement(node.then)
    return tree.If(
        node.start, node.end, test, then, body.statement(node.otherwise) if node.otherwise else None
    )


def _loop_body(body: Body, node: nodes.Statement) -> tuple[tree.Node, tree.Label, tree.Label]:
    frame = body.frame
    frame.breaks.append(tree.Label())
    frame.continues.append(tree.Label())
    return body.statement(node), frame.breaks.pop(), frame.continues.pop()


@STATEMENTS.rule(nodes.While)
def _while(body: Body, node: nodes.While) -> tree.Node:
    return tree.Loop(node.start, node.end, condition(body, node.test), *_loop_body(body, node.body))


@STATEMENTS.rule(nodes.Do)
def _do(body: Body, node: nodes.Do) -> tree.Node:
    inner = _loop_body(body, node.body)
    return tree.Loop(node.start, node.end, condition(body, node.test), *inner, test_first=False)


def _expression_list(body: Body, expressions: Sequence[nodes.Expression]) -> tree.Node | None:
    if not expressions:
        return None
    span = nodes.Syntax(expressions[0].start, expressions[-1].end)
    return evaluate(span, sequence(span, [body.value(each) for each in expressions]))


@STATEMENTS.rule(nodes.For)
def _for(body: Body, node: nodes.For) -> tree.Node:
    first = (
        body.statement(node.declaration) if node.declaration else _expression_list(body, node.initializers)
    )
    test = (
        condition(body, node.test) if node.test else tree.Constant(node.start, node.start + len("for"), True)
    )
    step = _expression_list(body, node.steps)
    loop = tree.Loop(node.start, node.end, test, *_loop_body(body, node.body), step)
    return tree.Block(node.start, node.end, [first, loop]) if first else loop


@STATEMENTS.rule(nodes.Foreach)
def _foreach(body: Body, node: nodes.Foreach) -> tree.Node:
    collection, variable = node.collection, node.variable
    first = evaluate(collection, body.value(collection))
    targets = targets_of(body, variable)
    bind = evaluate(variable, sequence(variable, stores(body, targets)))
    inner, leave, repeat = _loop_body(body, node.body)
    has_next = tree.Operation(collection.start, collection.end)
    turn = tree.Block(inner.start, inner.end, [bind, inner])
    loop = tree.Loop(node.start, node.end, has_next, turn, leave, repeat, each=True)
    return tree.Block(node.start, node.end, [first, loop])


def _label(body: Body, name: str) -> tree.Label:
    if labels := body.frame.labels.get(name):
        return labels[-1]
    raise UnsupportedError(f"there is no label `{name}` in scope")


@STATEMENTS.rule(nodes.Labelled)
def _labelled(body: Body, node: nodes.Labelled) -> tree.Node:
    return tree.Labelled(node.start, node.end, _label(body, node.label.text), body.statement(node.body))


@STATEMENTS.rule(nodes.Goto)
def _goto(body: Body, node: nodes.Goto) -> tree.Node:
    return tree.Goto(node.start, node.end, _label(body, node.label))


@STATEMENTS.rule(nodes.GotoCase)
def _goto_case(body: Body, node: nodes.GotoCase) -> tree.Node:
    if not body.frame.switches:
        raise UnsupportedError(f"{body.quote(node)} is outside a switch")
    return tree.Goto(node.start, node.end, body.frame.switches[-1](node))


@STATEMENTS.rule(nodes.Break, nodes.Continue)
def _loop_jump(body: Body, node: nodes.Break | nodes.Continue) -> tree.Node:
    is_break = isinstance(node, nodes.Break)
    labels = body.frame.breaks if is_break else body.frame.continues
    if not labels:
        raise UnsupportedError(f"{body.quote(node)} is outside a loop")
    return (tree.Break if is_break else tree.Continue)(node.start, node.end, labels[-1])


def exit_checks(body: Body, at: nodes.Syntax) -> list[tree.Read]:
    """Each `out` parameter is assigned at each exit (standard 9.4.4.13). The paper leaves this out."""
    outputs = () if body.paper else body.frame.outputs
    return [tree.Read(at.start, at.end, each.mask, each.name, each.code) for each in outputs]


@STATEMENTS.rule(nodes.Return)
def _return(body: Body, node: nodes.Return) -> tree.Node:
    value = body.value(node.value) if node.value else None
    return tree.Return(node.start, node.end, value, exit_checks(body, node))


@STATEMENTS.rule(nodes.YieldBreak)
def _yield_break(body: Body, node: nodes.YieldBreak) -> tree.Node:
    body.frame.is_iterator = True
    return tree.Return(node.start, node.end)


@STATEMENTS.rule(nodes.YieldReturn)
def _yield_return(body: Body, node: nodes.YieldReturn) -> tree.Node:
    body.frame.is_iterator = True
    return evaluate(node, body.value(node.value))


@STATEMENTS.rule(nodes.Throw)
def _throw(body: Body, node: nodes.Throw) -> tree.Node:
    return tree.Throw(node.start, node.end, body.value(node.value) if node.value else None)


@STATEMENTS.rule(nodes.Try)
def _try(body: Body, node: nodes.Try) -> tree.Node:
    lowered = block(body, node.body)
    if node.catches:
        catches = [_catch(body, catch) for catch in node.catches]
        lowered = tree.TryCatch(node.start, catches[-1].end, lowered, catches)
    if node.finalizer:
        return tree.TryFinally(node.start, node.end, lowered, block(body, node.finalizer))
    return lowered


def _catch(body: Body, node: nodes.Catch) -> tree.Catch:
    test = None
    if node.name and (place := track(body, node.name)):
        test = sequence(node.name, (declaration(node.name, place), assign(body, node.name, place)))
    if node.filter:
        passes = condition(body, node.filter)
        test = tree.Then(test.start, passes.end, test, passes) if test else passes
    elif test:
        test = tree.Then(test.start, test.end, test, tree.Constant(test.start, test.end, True))
    return tree.Catch(node.start, node.end, test, block(body, node.body))


@STATEMENTS.rule(nodes.ContextBlock)
def _context_block(body: Body, node: nodes.ContextBlock) -> tree.Node:
    lowered = block(body, node.body)
    lowered.start = node.start
    return lowered


@STATEMENTS.rule(nodes.Lock)
def _lock(body: Body, node: nodes.Lock) -> tree.Node:
    first = evaluate(node.value, body.value(node.value))
    return tree.Block(node.start, node.end, [first, body.statement(node.body)])


@STATEMENTS.rule(nodes.Using, nodes.Fixed)
def _resource(body: Body, node: nodes.Using | nodes.Fixed) -> tree.Node:
    head = node.resource if isinstance(node, nodes.Using) else node.declaration
    if isinstance(head, nodes.LocalDeclaration):
        first = _declaration(body, head)
    else:
        first = evaluate(head, body.value(head))
    return tree.Block(node.start, node.end, [first, body.statement(node.body)])

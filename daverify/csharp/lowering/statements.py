"""Statements (standard 9.4.4.2 to 9.4.4.20), but for switches and local functions."""

from collections.abc import Sequence

from daverify.core import tree
from daverify.core.method import UnsupportedError
from daverify.csharp.lowering.assignments import stores, targets_of
from daverify.csharp.lowering.body import STATEMENTS, Body, present, sequence
from daverify.csharp.lowering.calls import discarded
from daverify.csharp.lowering.conditions import condition
from daverify.csharp.lowering.initialisers import note_initialiser
from daverify.csharp.lowering.places import UNASSIGNED_AT_EXIT
from daverify.csharp.lowering.variables import assign, declaration, track
from daverify.csharp.names.declarations import method_data
from daverify.csharp.names.symbols import Member
from daverify.csharp.names.types import UNKNOWN
from daverify.csharp.semantics.folding import declared_constant
from daverify.csharp.semantics.inference import iterated_type
from daverify.csharp.syntax import nodes


def announce(body: Body, statements: Sequence[nodes.Statement]) -> None:
    """Labels and local functions can be used anywhere in their block, also before they are declared."""
    seen: set[tuple[type, str]] = set()

    def unique(statement: nodes.Statement, name: nodes.Identifier) -> str:
        if (type(statement), name.text) in seen:
            raise UnsupportedError(f"`{name.text}` is declared twice")
        seen.add((type(statement), name.text))
        return name.text

    for statement in statements:
        while type(statement) is nodes.Labelled:
            name = unique(statement, statement.label)
            body.frame.labels.setdefault(name, []).append((body.scope, tree.Label(name)))
            statement = statement.body
        if type(statement) is nodes.LocalFunction:
            local = body.declare(unique(statement, statement.name), UNKNOWN)
            local.function = Member(local.name, method_data(statement), body.binder.context)
            local.label = tree.Label(local.name) if statement.body else None


@STATEMENTS.rule(nodes.Block)
def block(body: Body, node: nodes.Block) -> tree.Node:
    outer, body.scope = body.scope, node
    announce(body, node.statements)
    statements = [body.statement(statement) for statement in node.statements]
    body.scope = outer
    return tree.Block(node.start, node.end, statements)


def _embedded(body: Body, node: nodes.Statement) -> tree.Node:
    """The variables that an embedded statement's expressions declare do not outlive it."""
    outer, body.scope = body.scope, node
    lowered = body.statement(node)
    body.scope = outer
    return lowered


def evaluate(at: nodes.Syntax, expression: tree.Node | None) -> tree.Evaluate:
    return tree.Evaluate(at.start, at.end, present(at, expression))


@STATEMENTS.rule(nodes.Empty)
def _empty(body: Body, node: nodes.Empty) -> tree.Node:
    return tree.Block(node.start, node.end)


@STATEMENTS.rule(nodes.ExpressionStatement)
def _expression(body: Body, node: nodes.ExpressionStatement) -> tree.Node:
    return evaluate(node, discarded(body, node.expression))


@STATEMENTS.rule(nodes.LocalDeclaration)
def _declaration(body: Body, node: nodes.LocalDeclaration, is_removable: bool = True) -> tree.Node:
    binder = body.binder
    written = None if binder.is_var(node.type) else binder.context.resolve(node.type)
    is_ref = isinstance(node.type, nodes.RefType)
    parts: list[tree.Node | None] = []
    for declarator in node.declarators:
        name, value = declarator.name.text, declarator.value
        if "const" in node.modifiers and value:
            kind = written or UNKNOWN
            body.declare(name, kind).constant = declared_constant(binder, value, kind)
            continue
        if written:
            place = track(body, name, written, assigned=value is not None, is_ref=is_ref)
            lowered = body.converted(value, written.itself) if value else None
        else:
            lowered = body.value(value) if value else None
            inferred = binder.type_of(value) if value else UNKNOWN
            place = track(body, name, inferred, assigned=value is not None, is_ref=is_ref)
        parts += (
            declaration(declarator.name, place),
            assign(body, declarator, place, lowered) if value else None,
        )
        if written and place.mask and is_removable and not (is_ref or node.modifiers):
            note_initialiser(body, declarator, written)
    return evaluate(node, sequence(node, parts))


@STATEMENTS.rule(nodes.If)
def _if(body: Body, node: nodes.If) -> tree.Node:
    test, then = condition(body, node.test), _embedded(body, node.then)
    return tree.If(
        node.start, node.end, test, then, _embedded(body, node.otherwise) if node.otherwise else None
    )


def _loop_body(body: Body, node: nodes.Statement) -> tuple[tree.Node, tree.Label, tree.Label]:
    frame = body.frame
    frame.breaks.append(tree.Label())
    frame.continues.append(tree.Label())
    return _embedded(body, node), frame.breaks.pop(), frame.continues.pop()


@STATEMENTS.rule(nodes.While)
def _while(body: Body, node: nodes.While) -> tree.Node:
    outer, body.scope = body.scope, node
    loop = tree.Loop(node.start, node.end, condition(body, node.test), *_loop_body(body, node.body))
    body.scope = outer
    return loop


@STATEMENTS.rule(nodes.Do)
def _do(body: Body, node: nodes.Do) -> tree.Node:
    outer, body.scope = body.scope, node
    inner = _loop_body(body, node.body)
    loop = tree.Loop(node.start, node.end, condition(body, node.test), *inner, test_first=False)
    body.scope = outer
    return loop


def _expression_list(body: Body, expressions: Sequence[nodes.Expression]) -> tree.Node | None:
    if not expressions:
        return None
    span = nodes.Syntax(expressions[0].start, expressions[-1].end)
    return evaluate(span, sequence(span, [discarded(body, each) for each in expressions]))


@STATEMENTS.rule(nodes.For)
def _for(body: Body, node: nodes.For) -> tree.Node:
    outer, body.scope = body.scope, node
    first = (
        body.statement(node.declaration) if node.declaration else _expression_list(body, node.initializers)
    )
    test = (
        condition(body, node.test) if node.test else tree.Constant(node.start, node.start + len("for"), True)
    )
    if node.steps:
        body.scope = nodes.Syntax(node.steps[0].start, node.steps[-1].end)
    step = _expression_list(body, node.steps)
    loop = tree.Loop(node.start, node.end, test, *_loop_body(body, node.body), step)
    body.scope = outer
    return tree.Block(node.start, node.end, [first, loop]) if first else loop


@STATEMENTS.rule(nodes.Foreach)
def _foreach(body: Body, node: nodes.Foreach) -> tree.Node:
    outer, body.scope = body.scope, node
    collection, variable = node.collection, node.variable
    first = evaluate(collection, body.value(collection))
    body.scope = nodes.Syntax(collection.end, node.end)
    targets = targets_of(
        body, variable, lambda: iterated_type(body.binder, body.binder.type_of(collection)), assigned=True
    )
    bind = evaluate(variable, sequence(variable, stores(body, targets)))
    inner, leave, repeat = _loop_body(body, node.body)
    body.scope = outer
    has_next = tree.Operation(collection.start, collection.end)
    turn = tree.Block(inner.start, inner.end, [bind, inner])
    loop = tree.Loop(node.start, node.end, has_next, turn, leave, repeat, each=True)
    return tree.Block(node.start, node.end, [first, loop])


def _label(body: Body, at: nodes.Syntax, name: str) -> tree.Label:
    for scope, label in reversed(body.frame.labels.get(name, ())):
        if scope.start <= at.start < scope.end:
            return label
    raise UnsupportedError(f"there is no label `{name}` in scope")


@STATEMENTS.rule(nodes.Labelled)
def _labelled(body: Body, node: nodes.Labelled) -> tree.Node:
    return tree.Labelled(node.start, node.end, _label(body, node, node.label.text), body.statement(node.body))


@STATEMENTS.rule(nodes.Goto)
def _goto(body: Body, node: nodes.Goto) -> tree.Node:
    return tree.Goto(node.start, node.end, _label(body, node, node.label))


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
    return [tree.Read(at.start, at.end, each.mask, each.name, UNASSIGNED_AT_EXIT) for each in outputs]


@STATEMENTS.rule(nodes.Return)
def _return(body: Body, node: nodes.Return) -> tree.Node:
    value = body.converted(node.value, body.frame.result) if node.value else None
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
        lowered = tree.TryFinally(node.start, node.end, lowered, block(body, node.finalizer))
    return lowered


def _catch(body: Body, node: nodes.Catch) -> tree.Catch:
    outer, body.scope = body.scope, node
    test = None
    if node.name and node.type:
        place = track(body, node.name.text, body.binder.context.resolve(node.type), assigned=True)
        test = sequence(node.name, (declaration(node.name, place), assign(body, node.name, place)))
    if node.filter:
        passes = condition(body, node.filter)
        test = tree.Then(test.start, passes.end, test, passes) if test else passes
    elif test:
        test = tree.Then(test.start, test.end, test, tree.Constant(test.start, test.end, True))
    lowered = tree.Catch(node.start, node.end, test, block(body, node.body))
    body.scope = outer
    return lowered


@STATEMENTS.rule(nodes.ContextBlock)
def _context_block(body: Body, node: nodes.ContextBlock) -> tree.Node:
    lowered = block(body, node.body)
    lowered.start = node.start
    return lowered


@STATEMENTS.rule(nodes.Lock)
def _lock(body: Body, node: nodes.Lock) -> tree.Node:
    first = evaluate(node.value, body.value(node.value))
    return tree.Block(node.start, node.end, [first, _embedded(body, node.body)])


@STATEMENTS.rule(nodes.Using, nodes.Fixed)
def _resource(body: Body, node: nodes.Using | nodes.Fixed) -> tree.Node:
    outer, body.scope = body.scope, node
    head = node.resource if isinstance(node, nodes.Using) else node.declaration
    if isinstance(head, nodes.LocalDeclaration):
        first = _declaration(body, head, is_removable=False)
    else:
        first = evaluate(head, body.value(head))
    lowered = tree.Block(node.start, node.end, [first, _embedded(body, node.body)])
    body.scope = outer
    return lowered

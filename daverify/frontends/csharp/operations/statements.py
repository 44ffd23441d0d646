"""Statements (standard 13), but for the switch."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from daverify.frontends.csharp.operations.builder import RULES, Builder
from daverify.frontends.csharp.operations.expressions import target
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import operations as op
from daverify.ir.method import UnsupportedError
from daverify.ir.tree import Label


@contextmanager
def labels_in_scope(builder: Builder, statements: Sequence[nodes.Statement]) -> Iterator[None]:
    """A label can be used anywhere in its block."""
    labels, functions = list[str](), list[str]()
    for statement in statements:
        while type(statement) is nodes.Labelled:
            labels.append(statement.label.text)
            statement = statement.body
        if type(statement) is nodes.LocalFunction and statement.body:
            functions.append(statement.name.text)
    for names in (labels, functions):
        if len(set(names)) < len(names):
            raise UnsupportedError(
                f"`{next(each for each in names if names.count(each) > 1)}` is declared twice"
            )
    for name in labels:
        builder.jumps.labels.setdefault(name, []).append(Label(name))
    yield
    for name in labels:
        builder.jumps.labels[name].pop()


@RULES.rule(nodes.Block)
def _block(builder: Builder, node: nodes.Block) -> op.Block:
    if not builder.outline.has_entries:
        return op.Block(node, [builder.build(each) for each in node.statements])
    with labels_in_scope(builder, node.statements):
        return op.Block(node, [builder.build(each) for each in node.statements])


@RULES.rule(nodes.ContextBlock)
def _context_block(builder: Builder, node: nodes.ContextBlock) -> op.Operation:
    outer = builder.is_checked
    builder.is_checked = outer if node.keyword == "unsafe" else node.keyword == "checked"
    statements = _block(builder, node.body).statements
    builder.is_checked = outer
    return op.Block(node, statements)


@RULES.rule(nodes.Empty)
def _empty(builder: Builder, node: nodes.Empty) -> op.Operation:
    return op.Empty(node)


@RULES.rule(nodes.ExpressionStatement)
def _expression(builder: Builder, node: nodes.ExpressionStatement) -> op.Operation:
    return op.Evaluate(node, builder.build(node.expression))


@RULES.rule(nodes.LocalDeclaration)
def _declaration(builder: Builder, node: nodes.LocalDeclaration, release: str = "") -> op.Operation:
    release = release or ("using" in node.modifiers and _disposal("await" in node.modifiers)) or ""
    declarators = []
    for each in () if "const" in node.modifiers else node.declarators:
        declared = builder.declared(each.name)
        value = builder.converted(each.value) if each.value else None
        declarators.append(
            op.Declarator(each, declared, value, _implied(declared, release) if release else None)
        )
    return op.Declaration(node, declarators)


@RULES.rule(nodes.LocalFunction)
def _local_function(builder: Builder, node: nodes.LocalFunction) -> op.Operation:
    function = builder.function(node, node.parameters, [node.body], node.modifiers) if node.body else None
    return op.LocalFunction(node, builder.outline.declared[node.name], function)


@RULES.rule(nodes.If)
def _if(builder: Builder, node: nodes.If) -> op.Operation:
    test, then = builder.test(node.test), builder.build(node.then)
    return op.If(node, test, then, builder.build(node.otherwise) if node.otherwise else None)


# Resources


def _implied(receiver: op.Operation, method: str) -> op.Call:
    return op.Call(receiver.at, op.Reuse(receiver.at, receiver), (), method)


def _disposal(awaits: bool) -> str:
    return "DisposeAsync" if awaits else "Dispose"


@RULES.rule(nodes.Using)
def _using(builder: Builder, node: nodes.Using) -> op.Operation:
    head, release = node.resource, _disposal(node.awaits)
    if isinstance(head, nodes.LocalDeclaration):
        first = _declaration(builder, head, release)
    else:
        first = op.Acquire(head, resource := builder.build(head), _implied(resource, release))
    return op.Block(node, [first, builder.build(node.body)])


@RULES.rule(nodes.Lock)
def _lock(builder: Builder, node: nodes.Lock) -> op.Operation:
    locked = builder.build(node.value)
    first = op.Acquire(node.value, op.Call(node.value, locked, (), "lock"), _implied(locked, "unlock"))
    return op.Block(node, [first, builder.build(node.body)])


@RULES.rule(nodes.Fixed)
def _fixed(builder: Builder, node: nodes.Fixed) -> op.Operation:
    return op.Block(node, [_declaration(builder, node.declaration), builder.build(node.body)])


# Loops


def _loop_body(builder: Builder, node: nodes.Statement) -> tuple[op.Operation, Label, Label]:
    jumps = builder.jumps
    jumps.breaks.append(Label())
    jumps.continues.append(Label())
    return builder.build(node), jumps.breaks.pop(), jumps.continues.pop()


@RULES.rule(nodes.While, nodes.Do)
def _while(builder: Builder, node: nodes.While | nodes.Do) -> op.Operation:
    body, leave, again = _loop_body(builder, node.body)
    return op.Loop(node, builder.test(node.test), body, None, leave, again, type(node) is nodes.While)


def _expression_list(builder: Builder, expressions: Sequence[nodes.Expression]) -> op.Operation | None:
    if not expressions:
        return None
    span = nodes.Syntax(expressions[0].start, expressions[-1].end)
    return op.Evaluate(span, op.Steps(span, [builder.build(each) for each in expressions]))


@RULES.rule(nodes.For)
def _for(builder: Builder, node: nodes.For) -> op.Operation:
    first = (
        builder.build(node.declaration) if node.declaration else _expression_list(builder, node.initializers)
    )
    body, leave, again = _loop_body(builder, node.body)
    test = builder.test(node.test) if node.test else None
    loop = op.Loop(node, test, body, _expression_list(builder, node.steps), leave, again)
    return op.Block(node, [first, loop]) if first else loop


@RULES.rule(nodes.Foreach)
def _foreach(builder: Builder, node: nodes.Foreach) -> op.Operation:
    collection, variable = builder.build(node.collection), node.variable
    start = _implied(collection, "GetAsyncEnumerator" if node.awaits else "GetEnumerator")
    advance = _implied(start, "MoveNextAsync" if node.awaits else "MoveNext")
    item = op.Convert(variable, _implied(start, "Current"), "item", builder.is_checked)
    store = op.Assign(variable, target(builder, variable), item)
    body, leave, again = _loop_body(builder, node.body)
    return op.Foreach(
        node, collection, start, advance, store, body, _implied(start, _disposal(node.awaits)), leave, again
    )


# Jumps


def _label(builder: Builder, name: str) -> Label:
    if labels := builder.jumps.labels.get(name):
        return labels[-1]
    raise UnsupportedError(f"there is no label `{name}` in scope")


@RULES.rule(nodes.Labelled)
def _labelled(builder: Builder, node: nodes.Labelled) -> op.Operation:
    return op.Labelled(node, _label(builder, node.label.text), builder.build(node.body))


@RULES.rule(nodes.Goto)
def _goto(builder: Builder, node: nodes.Goto) -> op.Operation:
    return op.Jump(node, "goto", _label(builder, node.label))


@RULES.rule(nodes.GotoCase)
def _goto_case(builder: Builder, node: nodes.GotoCase) -> op.Operation:
    if not builder.jumps.switches:
        raise UnsupportedError(f"{builder.quote(node)} is outside a switch")
    return op.GotoCase(node)


@RULES.rule(nodes.Break, nodes.Continue)
def _loop_jump(builder: Builder, node: nodes.Break | nodes.Continue) -> op.Operation:
    is_break = isinstance(node, nodes.Break)
    labels = builder.jumps.breaks if is_break else builder.jumps.continues
    if not labels:
        raise UnsupportedError(f"{builder.quote(node)} is outside a loop")
    return op.Jump(node, "break" if is_break else "continue", labels[-1])


@RULES.rule(nodes.Return)
def _return(builder: Builder, node: nodes.Return) -> op.Operation:
    return op.Return(node, builder.converted(node.value) if node.value else None)


@RULES.rule(nodes.YieldBreak, nodes.YieldReturn)
def _yield(builder: Builder, node: nodes.YieldBreak | nodes.YieldReturn) -> op.Operation:
    builder.jumps.is_iterator = True
    if isinstance(node, nodes.YieldBreak):
        return op.Return(node, None)
    return op.YieldReturn(node, builder.converted(node.value))


@RULES.rule(nodes.Try)
def _try(builder: Builder, node: nodes.Try) -> op.Operation:
    body = _block(builder, node.body)
    catches = [
        op.Catch(
            each,
            builder.declared(each.name) if each.name else None,
            builder.test(each.filter) if each.filter else None,
            _block(builder, each.body),
        )
        for each in node.catches
    ]
    return op.Try(node, body, catches, _block(builder, node.finalizer) if node.finalizer else None)

"""Statements (JLS 14) and switch expressions, with the scope of pattern variables after them (6.3.2)."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from daverify.frontends.java.constants.formula import initial_formula
from daverify.frontends.java.names.locals import LocalVariable
from daverify.frontends.java.operations.builder import Builder, JumpScope, rule
from daverify.frontends.java.operations.expressions import variables_of
from daverify.frontends.java.syntax import nodes as n
from daverify.ir import operations as op
from daverify.ir.doubt import assume
from daverify.ir.tree import Label

_Loop = n.While | n.Do | n.For | n.ForEach


@rule(n.Block)
def block(builder: Builder, node: n.Block) -> op.Block:
    mark = builder.enter()
    builder.note_scope(node)
    statements = [builder.statement(statement) for statement in node.statements]
    builder.leave(mark, node.end)
    return op.Block(node, statements)


def _substatement(builder: Builder, node: n.Statement, bound: Sequence[LocalVariable] = ()) -> op.Operation:
    mark = builder.enter(bound)
    built = builder.statement(node)
    builder.leave(mark, node.end)
    return built


@rule(n.Empty)
def _empty(builder: Builder, node: n.Empty) -> op.Operation:
    return op.Empty(node)


@rule(n.ExpressionStatement)
def _expression(builder: Builder, node: n.ExpressionStatement) -> op.Operation:
    return op.Evaluate(node, builder.build(node.expression))


@rule(n.LocalVariables)
def _declaration(builder: Builder, node: n.LocalVariables, is_resource: bool = False) -> op.Operation:
    """A variable is in scope in its own initialiser."""
    written, lombok = node.type, builder.file.describer.lombok
    is_val = type(written) is n.ClassType and written.name.endswith("val") and lombok.is_val(written)
    is_inferred = is_val or (
        type(written) is n.ClassType and written.name == "var" and builder.file.version >= 10
    )
    declarators = []
    for each in node.declarators:
        variable = LocalVariable(each, node.end)
        variable.is_primitive = type(written) is n.PrimitiveType and not each.dimensions
        variable.is_final = is_resource or is_val or n.has_modifier(node.modifiers, "final")
        variable.is_inferred = is_inferred
        builder.enter([variable])
        declared, value = op.Declared(each, variable), builder.scoped(each.value) if each.value else None
        if value and variable.is_final:
            variable.fixed_by = each
            if formula := initial_formula(written, each, is_inferred):
                variable.constant = builder.scope.evaluate(formula)
        declarators.append(
            op.Declarator(each, declared, value, _implied(declared, "close") if is_resource else None)
        )
    return op.Declaration(node, declarators)


def _implied(receiver: op.Operation, method: str) -> op.Call:
    return op.Call(receiver.at, op.Reuse(receiver.at, receiver), (), method)


@rule(n.If)
def _if(builder: Builder, node: n.If) -> op.Operation:
    test = builder.test(node.test)
    when_true, when_false = builder.introduced(test)
    then = _substatement(builder, node.then, when_true)
    built = op.If(
        node, test, then, _substatement(builder, node.otherwise, when_false) if node.otherwise else None
    )
    if not (when_true or when_false):
        return built
    answers = builder.ordinarily
    goes_on = answers.can_complete([then])
    if goes_on != answers.can_complete([built.otherwise] if built.otherwise else []):
        builder.enter(when_true if goes_on else when_false)
    # Whether a branch completes decides if these hide a field. Then neither answer is the cautious one.
    outer = builder.scope.outer
    if answers.doubts and any(
        assume(outer.find_variable(each.name), []) for each in (*when_true, *when_false)
    ):
        builder.file.assumptions[built] = answers.doubts.copy()
    return built


@rule(n.Assert)
def _assert(builder: Builder, node: n.Assert) -> op.Operation:
    return op.Assert(node, builder.test(node.test), builder.converted(node.detail) if node.detail else None)


@rule(n.Synchronized)
def _synchronized(builder: Builder, node: n.Synchronized) -> op.Operation:
    return op.Block(
        node, [op.Acquire(node.lock, builder.receiver(node.lock), None), block(builder, node.body)]
    )


@rule(n.Try)
def _try(builder: Builder, node: n.Try) -> op.Operation:
    """The resources count as the start of the `try` block."""
    mark, resources = builder.enter(), list[op.Operation]()
    for each in node.resources:
        builder.note_scope(each)
        if isinstance(each, n.LocalVariables):
            resources.append(_declaration(builder, each, is_resource=True))
        else:
            resources.append(op.Acquire(each, resource := builder.build(each), _implied(resource, "close")))
    body = block(builder, node.body)
    builder.leave(mark, node.body.end)
    if resources:
        body = op.Block(n.Syntax(node.start, node.body.end), [*resources, body])
    catches = []
    for catch in node.catches:
        catches.append(op.Catch(catch, builder.parameter(catch.parameter), None, block(builder, catch.body)))
        builder.leave(mark, catch.end)
    return op.Try(node, body, catches, block(builder, node.finalizer) if node.finalizer else None)


# Jumps


@contextmanager
def _jump_target(targets: dict[str, Label], names: Sequence[str]) -> Iterator[Label]:
    label, outer = Label(names[-1]), {name: targets[name] for name in names if name in targets}
    targets |= dict.fromkeys(names, label)
    yield label
    for name in names:
        targets.pop(name, None)
    targets |= outer


@rule(n.Break, n.Continue)
def _break_or_continue(builder: Builder, node: n.Break | n.Continue) -> op.Operation:
    breaks = isinstance(node, n.Break)
    label = (builder.jumps.breaks if breaks else builder.jumps.continues).get(node.label or "")
    jump = op.Jump(node, "break" if breaks else "continue", label or Label())
    builder.named.add(jump.label)
    if label is None:
        if node.label:
            where = f"a {'statement' if breaks else 'loop'} labelled '{node.label}'"
        else:
            where = "a loop or a switch statement" if breaks else "a loop"
        builder.file.errors[jump] = f"'{jump.word}' is not inside {where}"
    return jump


@rule(n.Yield)
def _yield(builder: Builder, node: n.Yield | n.ExpressionStatement) -> op.Operation:
    value = builder.scoped(node.value if isinstance(node, n.Yield) else node.expression)
    jump = op.Yield(node, value, builder.jumps.result or Label())
    if builder.jumps.result is None:
        builder.file.errors[jump] = "'yield' is not inside a switch expression"
    return jump


@rule(n.Return)
def _return(builder: Builder, node: n.Return) -> op.Operation:
    return op.Return(node, builder.converted(node.value) if node.value else None)


@rule(n.Throw)
def _throw(builder: Builder, node: n.Throw) -> op.Operation:
    return op.Throw(node, builder.build(node.value))


@rule(n.Labelled)
def _labelled(builder: Builder, node: n.Labelled, outer: Sequence[str] = ()) -> op.Operation:
    labels, mark = (*outer, node.label), builder.enter()
    with _jump_target(builder.jumps.breaks, [node.label]) as label:
        if isinstance(node.body, n.Labelled):
            body = _labelled(builder, node.body, labels)
        elif isinstance(node.body, _Loop):
            body = _loop(builder, node.body, labels)
        else:
            body = builder.statement(node.body)
    if label in builder.named:
        builder.leave(mark, node.end)
    return op.Breakable(node, label, body)


# Loops


@rule(n.While, n.Do, n.For, n.ForEach)
def _loop(builder: Builder, node: _Loop, labels: Sequence[str] = ()) -> op.Operation:
    mark = builder.enter()
    before = [builder.statement(each) for each in node.initialisers] if isinstance(node, n.For) else []
    with (
        _jump_target(builder.jumps.breaks, [""]) as leave,
        _jump_target(builder.jumps.continues, ["", *labels]) as again,
    ):
        loop = (
            _for_each(builder, node, leave, again)
            if isinstance(node, n.ForEach)
            else _rounds(builder, node, leave, again)
        )
    builder.leave(mark, node.end)
    if isinstance(loop, op.Loop) and loop.test and leave not in builder.named:  # JLS 6.3.2.3
        builder.enter(builder.introduced(loop.test).when_false)
    return op.Block(node, [*before, loop]) if before else loop


def _rounds(builder: Builder, node: n.While | n.Do | n.For, leave: Label, again: Label) -> op.Operation:
    if isinstance(node, n.Do):
        body = _substatement(builder, node.body)
        return op.Loop(node, builder.test(node.test), body, None, leave, again, test_first=False)
    test = builder.test(node.test) if node.test else None
    builder.enter(builder.introduced(test).when_true if test else ())
    loop = op.Loop(node, test, _substatement(builder, node.body), None, leave, again)
    if isinstance(node, n.For) and (updates := node.updates):
        loop.step = op.Block(
            n.Syntax(updates[0].start, updates[-1].end), [builder.statement(each) for each in updates]
        )
    return loop


def _for_each(builder: Builder, node: n.ForEach, leave: Label, again: Label) -> op.Operation:
    collection = builder.build(node.collection)
    start = _implied(collection, "iterator")
    item = op.Convert(node.variable, _implied(start, "next"), "item")
    store = op.Assign(node.variable, builder.parameter(node.variable), item)
    body = _substatement(builder, node.body)
    return op.Foreach(node, collection, start, _implied(start, "hasNext"), store, body, None, leave, again)


# Switches


@rule(n.Switch)
def _switch_statement(builder: Builder, node: n.Switch) -> op.Operation:
    with _jump_target(builder.jumps.breaks, [""]) as leave:
        return _switch(builder, node, leave)


@rule(n.SwitchExpression)
def _switch_expression(builder: Builder, node: n.SwitchExpression) -> op.Operation:
    outer, builder.jumps = builder.jumps, JumpScope({}, {}, result := Label())
    switch = _switch(builder, node, Label())
    builder.jumps = outer
    return op.SwitchExpression(node, switch, result)


def _switch(builder: Builder, node: n.Switch | n.SwitchExpression, leave: Label) -> op.Switch:
    value, whole = op.Convert(node.selector, builder.build(node.selector), "subject"), builder.enter()
    is_expression = isinstance(node, n.SwitchExpression)
    sections, cases = [], []
    for case in node.cases:
        group = builder.enter()
        cases.append(_case(builder, case))
        if case.statements or case is node.cases[-1]:
            statements = [
                _yield(builder, each)
                if is_expression and case.rule and isinstance(each, n.ExpressionStatement)
                else builder.statement(each)
                for each in case.statements
            ]
            sections.append(
                op.Section(n.Syntax(cases[0].at.start, case.end), cases, statements, not case.rule)
            )
            cases = []
        # Pattern variables and local classes end with their group; locals last to the end of the switch.
        builder.enter(
            [each for each in builder.scope.leave(group, case.end) if isinstance(each.node, n.Declarator)]
        )
    builder.leave(whole, node.end)
    labels = [label for case in node.cases for label in case.labels]
    is_enhanced = any(
        isinstance(each, n.Pattern) or (type(each) is n.Literal and each.kind == "null") for each in labels
    )
    return op.Switch(node, value, sections, leave, is_expression or is_enhanced)


def _case(builder: Builder, case: n.SwitchCase) -> op.Case:
    """Also brings the variables of its patterns and its guard into scope."""
    builder.note_scope(case)
    patterns = []
    for label in case.labels:
        built = builder.build(label)
        if isinstance(label, n.Pattern):
            builder.enter(variables_of(built))
        elif (
            isinstance(built, op.Local)
            and isinstance(built.symbol, LocalVariable)
            and built.symbol.constant is None
        ):
            built = op.Member(label, None)  # It can only be an enum's constant.
        patterns.append(built if isinstance(label, n.Pattern) else op.ValuePattern(label, "==", built))
    guard = builder.test(case.guard) if case.guard else None
    builder.enter(builder.introduced(guard).when_true if guard else ())
    return op.Case(case, n.Syntax(case.start, case.head_end), patterns, guard, case.default)

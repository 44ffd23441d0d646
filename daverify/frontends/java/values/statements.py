"""Statements (JLS 14)."""

from collections.abc import Sequence
from functools import partial

from daverify.frontends.java.syntax import nodes as n
from daverify.frontends.java.values import calls, expressions
from daverify.frontends.java.values.body import JavaBody, bare
from daverify.frontends.java.values.kinds import NULL_POINTER, catches, is_reference
from daverify.ir.values import FALSE, Block, NotModelledError, Term, both, compare, negation
from daverify.ir.values_body import Arm, Value, constant_of, resized
from daverify.ir.values_flow import Handler, Target, words

_LOOPS = n.While, n.Do, n.For, n.ForEach


def statement(body: JavaBody, node: n.Statement, labels: Sequence[str] = ()) -> None:
    flow, routine = body.flow, body.routine
    if body.skips(node, isinstance(node, _LOOPS), isinstance(node, n.Return | n.Throw)):
        return
    match node:
        case n.Block():
            for each in node.statements:
                body.statement(each)
        case n.Empty():
            pass
        case n.LocalVariables():
            _declaration(body, node)
        case n.LocalClass():
            calls.inner_class(body, node.declaration)
        case n.ExpressionStatement(expression=n.Call() as call):
            calls.call(body, call, is_discarded=True)
        case n.ExpressionStatement():
            body.value(node.expression)
        case n.If():
            otherwise = node.otherwise or n.Empty(node.end, node.end)
            body.choose(node.test, partial(body.statement, node.then), partial(body.statement, otherwise))
        case n.While() | n.Do() | n.For():
            _loop(body, node, labels)
        case n.ForEach():
            _for_each(body, node, labels)
        case n.Switch():
            body.switch(node)
        case n.Labelled():
            after, outer = flow.target(), routine.breaks
            routine.breaks = {**outer, node.label: after}
            statement(body, node.body, [*labels, node.label])
            routine.breaks = outer
            flow.begin(after.block)
        case n.Break() | n.Continue():
            targets = routine.breaks if isinstance(node, n.Break) else routine.continues
            if (node.label or "") not in targets:
                raise NotModelledError("the target of a jump is not known")
            flow.tell(node, "`{}` is taken")
            flow.jump(targets[node.label or ""])
        case n.Yield():
            _yield(body, node.value)
        case n.Return():
            _return(body, node)
        case n.Throw():
            thrown = body.value(node.value)
            flow.throw(str(thrown.kind.type or "") if isinstance(bare(node.value), n.New) else "")
        case n.Assert():
            _assert(body, node)
        case n.Synchronized():
            expressions.dereference(body, body.value(node.lock), node.lock)
            body.statement(node.body)
        case n.Try():
            _try(body, node)
        case _:
            raise NotModelledError(f"{type(node).__name__} is not modelled")


def _declaration(body: JavaBody, node: n.LocalVariables) -> None:
    for declarator in node.declarators:
        kind = body.declared_kind(declarator, node.type)
        body.renew(declarator, None if kind.sort == "unknown" else kind)
        if declarator.value is None:
            body.cell(declarator, kind)
            continue
        stored = body.value(declarator.value)
        is_inferred = kind.sort == "unknown" and not any(
            isinstance(each, n.Conditional | n.SwitchExpression) for each in n.walk(declarator.value)
        )
        cell = body.cell(declarator, stored.kind if is_inferred else kind)
        body.put(declarator, body.convert(stored, cell.kind if cell else kind, declarator.value), declarator)


def _return(body: JavaBody, node: n.Return) -> None:
    if node.value:
        returned = body.value(node.value)
        if returned.kind.sort == "unknown" or (returned.kind.nullable and not is_reference(returned.kind)):
            body.flow.call(node.value, wording="`{}` gives a value")
    leaving = Target(Block([]), body.routine.leave.depth)
    body.flow.jump(leaving)
    body.flow.block = leaving.block
    body.demand_fields(node.start)
    body.flow.go(body.routine.leave.block)


def _yield(body: JavaBody, node: n.Expression) -> None:
    yielded, leaving = body.value(node), Target(Block([]), body.routine.depth)
    body.flow.jump(leaving)
    body.routine.arms.append(Arm(leaving.block, yielded, node))


def _assert(body: JavaBody, node: n.Assert) -> None:
    flow, holds, fails = body.flow, Block([]), Block([])
    told = words(node, "assertions are on at `{}`", "assertions are off at `{}`")
    flow.unless(flow.guess(told), holds, told)
    body.condition(node.test, holds, fails)
    flow.block = fails
    if node.detail and not body.value(node.detail).is_simple:
        flow.call(node.detail)
    flow.throw("java.lang.AssertionError")
    flow.block = holds


def _loop(body: JavaBody, node: n.While | n.Do | n.For, labels: Sequence[str]) -> None:
    for each in node.initialisers if isinstance(node, n.For) else ():
        body.statement(each)
    test = partial(body.loop_test, node.test) if node.test else lambda more, _: body.flow.go(more)
    step = n.Block(node.start, node.end, node.updates if isinstance(node, n.For) else ())
    each_round = partial(body.statement, node.body)
    body.loop(
        body.routine, labels, test, each_round, partial(body.statement, step), not isinstance(node, n.Do)
    )


def _for_each(body: JavaBody, node: n.ForEach, labels: Sequence[str]) -> None:
    collection = body.value(node.collection)
    is_boxed = not str(collection.kind.type)[:1].islower() or "." in str(collection.kind.type)

    def each_round() -> None:
        if is_boxed and isinstance(node.variable.types[0], n.PrimitiveType):
            body.flow.call(node.variable, wording="each item fits `{}`")
        calls.bind(body, node.variable)
        body.statement(node.body)

    body.loop(body.routine, labels, body.items(collection, node.collection, NULL_POINTER), each_round)


def switch(body: JavaBody, node: n.Switch | n.SwitchExpression) -> None:
    flow, routine = body.flow, body.routine
    is_expression = isinstance(node, n.SwitchExpression)
    selected = body.value(node.selector)
    labels = [label for case in node.cases for label in case.labels]
    takes_null = any(isinstance(label, n.Literal) and label.kind == "null" for label in labels)
    if not takes_null:
        expressions.dereference(body, selected, node.selector)
        selected = selected._replace(null=FALSE)
    for case in node.cases:
        for each in case.statements:
            for declarator in each.declarators if isinstance(each, n.LocalVariables) else ():
                kind = body.declared_kind(declarator, each.type)  # type: ignore[attr-defined]
                body.renew(declarator, None if kind.sort == "unknown" else kind)
    after, entries = flow.target(), [Block([]) for _ in node.cases]
    for case, entry in zip(node.cases, entries, strict=True):
        for label in case.labels:
            following = Block([])
            flow.unless(_is_selected(body, selected, label), following, words(label, "`{}` matches"))
            if case.guard:
                body.condition(case.guard, entry, following)
            else:
                flow.go(entry)
            flow.block = following
    flow.tell(bare(node.selector), "no case matches `{}`")
    default = next((entry for case, entry in zip(node.cases, entries, strict=True) if case.default), None)
    if default is None and (
        is_expression or takes_null or any(isinstance(each, n.Pattern) for each in labels)
    ):
        flow.throw()
    flow.go(default or after.block)
    outer = routine.breaks
    routine.breaks = outer if is_expression else {**outer, "": after}
    for case, entry in zip(node.cases, entries, strict=True):
        flow.begin(entry)
        for each in case.statements:
            if is_expression and case.rule and isinstance(each, n.ExpressionStatement):
                _yield(body, each.expression)
            else:
                body.statement(each)
        if case.rule:
            flow.go(after.block)
    flow.begin(after.block)
    routine.breaks = outer


def _is_selected(body: JavaBody, selected: Value, label: n.Expression | n.Pattern) -> Term:
    if isinstance(label, n.Pattern):
        return expressions.matches(body, selected, label, label)
    is_null = isinstance(label, n.Literal) and label.kind == "null"
    if is_null and selected.kind.sort != "unknown":
        return selected.null
    if selected.kind.sort == "enum":
        ordinal = dict(selected.kind.members).get(calls.dotted(label).rpartition(".")[2])
        known = None if ordinal is None else constant_of(selected.kind, ordinal)
    else:
        known = (
            expressions.constant(body, label)
            if selected.is_integral or selected.kind.name == "string"
            else None
        )
    if known is None or known.term is None:
        return both(negation(selected.null), body.flow.guess(words(label, "`{}` matches")))
    return both(negation(selected.null), compare("=", selected.bits, resized(known, selected.bits.width)))


def _try(body: JavaBody, node: n.Try) -> None:
    flow = body.flow

    def attempt(resources: Sequence[n.LocalVariables | n.Expression]) -> None:
        if not resources:
            body.statement(node.body)
            return
        if isinstance(resources[0], n.LocalVariables):
            _declaration(body, resources[0])
        else:
            body.value(resources[0])
        flow.disposing(resources[0], partial(attempt, resources[1:]))

    def guarded() -> None:
        flow.try_catch(partial(attempt, node.resources), [_handler(body, clause) for clause in node.catches])

    if finalizer := node.finalizer:
        flow.try_finally(guarded, partial(body.finalizer, finalizer, partial(body.statement, finalizer)))
    else:
        guarded()


def _handler(body: JavaBody, clause: n.Catch) -> Handler:
    caught = [body.learnt.type_of(each) for each in clause.parameter.types]

    def any_catches(thrown: str) -> bool | None:
        answers = {catches(each, thrown) for each in caught}
        return True if True in answers else None if None in answers else False

    def enter(taken: Block, _: Block) -> None:
        calls.bind(body, clause.parameter, is_there=True)
        body.flow.go(taken)

    head = n.Syntax(clause.start, clause.body.start)
    return Handler(head, any_catches, enter, partial(body.statement, clause.body))

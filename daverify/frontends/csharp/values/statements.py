"""Statements (standard 13)."""

from collections.abc import Sequence
from functools import partial

from daverify.frontends.csharp.syntax import nodes
from daverify.frontends.csharp.values import calls, expressions
from daverify.frontends.csharp.values.body import CSharpBody
from daverify.frontends.csharp.values.exceptions import catches, name_of
from daverify.frontends.csharp.values.patterns import try_case
from daverify.frontends.csharp.values.places import NULL_REFERENCE, Place, declared_place
from daverify.frontends.csharp.values.survey import bare
from daverify.ir.values import Block, NotModelledError
from daverify.ir.values_body import UNKNOWN, Value
from daverify.ir.values_flow import Handler, Target, words

_TAKEN = "`{}` is taken"
_LOOPS = nodes.While, nodes.Do, nodes.For, nodes.Foreach


def statement(body: CSharpBody, node: nodes.Statement) -> None:
    flow, routine = body.flow, body.routine
    if body.skips(node, isinstance(node, _LOOPS), isinstance(node, nodes.Return | nodes.Throw)):
        return
    match node:
        case nodes.Block():
            body.renew(node.start, node.end)
            outer = _add_labels(body, node.statements)
            _in_order(body, node.statements)
            routine.labels = outer
        case nodes.Empty() | nodes.LocalFunction():
            pass
        case nodes.ExpressionStatement():
            discard(body, node.expression)
        case nodes.LocalDeclaration():
            _declaration(body, node)
        case nodes.Labelled():
            flow.begin(routine.labels[node.label.text].block)
            body.statement(node.body)
        case nodes.If():
            body.choose(
                node.test, partial(_embedded, body, node.then), partial(_embedded, body, node.otherwise)
            )
        case nodes.While() | nodes.Do() | nodes.For():
            _loop(body, node)
        case nodes.Foreach():
            _foreach(body, node)
        case nodes.Switch():
            _switch(body, node)
        case nodes.Break() | nodes.Continue() | nodes.Goto() | nodes.GotoCase():
            flow.tell(node, _TAKEN)
            flow.jump(_target(body, node))
        case nodes.Return() | nodes.YieldBreak():
            _return(body, node)
        case nodes.Throw():
            expressions.throw(body, node.value)
        case nodes.YieldReturn():
            body.value(node.value)
            told = words(node, "the caller stops at `{}`")
            with flow.when(flow.guess(told, aside=True), told):
                flow.jump(Target(Block([]), routine.leave.depth))
            flow.call(node, wording="the caller goes on after `{}`")
        case nodes.Try():
            _try(body, node)
        case nodes.ContextBlock():
            body.statement(node.body)
        case nodes.Lock():
            body.value(node.value)
            flow.call(node.value, wording="`{}` can be locked")
            flow.disposing(node.value, partial(_embedded, body, node.body), "`{}` can be unlocked")
        case nodes.Using():
            _using(body, node)
        case nodes.Fixed():
            _declaration(body, node.declaration)
            _embedded(body, node.body)
        case _:
            raise NotModelledError(f"{type(node).__name__} is not modelled")


def discard(body: CSharpBody, node: nodes.Expression) -> None:
    if isinstance(inner := bare(node), nodes.Invocation):
        calls.invocation(body, inner, is_discarded=True)
    else:
        body.value(node)


def _embedded(body: CSharpBody, node: nodes.Statement | None) -> None:
    if node:
        body.statement(node if isinstance(node, nodes.Block) else nodes.Block(node.start, node.end, [node]))


def _add_labels(body: CSharpBody, statements: Sequence[nodes.Statement]) -> dict[str, Target]:
    """Returns the labels that were in scope before."""
    outer = body.routine.labels
    for node in statements:
        while isinstance(node, nodes.Labelled):
            body.routine.labels = {**body.routine.labels, node.label.text: body.flow.target()}
            node = node.body
    return outer


def _in_order(body: CSharpBody, statements: Sequence[nodes.Statement]) -> None:
    for position, node in enumerate(statements):
        body.statement(node)
        while isinstance(node, nodes.Labelled):
            node = node.body
        if isinstance(node, nodes.LocalDeclaration) and "using" in node.modifiers:
            if body.survey.has_goto:
                raise NotModelledError("a `using` declaration in a method with `goto` is not modelled")
            body.flow.disposing(
                node.declarators[-1].name, partial(_in_order, body, statements[position + 1 :])
            )
            return


def _declaration(body: CSharpBody, node: nodes.LocalDeclaration) -> None:
    for declarator in node.declarators:
        if body.survey.has_goto:
            body.declare(declarator.name, is_new=False)
        if declarator.value:
            place = declared_place(body, declarator.name)
            place.put(expressions.converted(body, declarator.value, place.kind), declarator)


def _target(body: CSharpBody, node: nodes.Statement) -> Target:
    routine = body.routine
    if isinstance(node, nodes.GotoCase):
        found = routine.cases and routine.cases(node)
    elif isinstance(node, nodes.Goto):
        found = routine.labels.get(node.label)
    else:
        found = (routine.breaks if isinstance(node, nodes.Break) else routine.continues).get("")
    if not found:
        raise NotModelledError("the target of a jump is not known")
    return found


def _return(body: CSharpBody, node: nodes.Return | nodes.YieldBreak) -> None:
    routine = body.routine
    if isinstance(node, nodes.Return) and node.value:
        body.save(routine.result, body.convert(body.value(node.value), routine.result.kind, node.value))
    leaving = Target(Block([]), routine.leave.depth)
    body.flow.jump(leaving)
    body.flow.block = leaving.block
    body.demand_at_exit(node.start)
    body.flow.go(routine.leave.block)


def _loop(body: CSharpBody, node: nodes.While | nodes.Do | nodes.For) -> None:
    steps = node.steps if isinstance(node, nodes.For) else ()
    if isinstance(node, nodes.For) and node.declaration:
        _declaration(body, node.declaration)
    for each in node.initializers if isinstance(node, nodes.For) else ():
        discard(body, each)

    def test(more: Block, done: Block) -> None:
        if node.test:
            body.renew(node.test.start, node.test.end)
            body.loop_test(node.test, more, done)
        else:
            body.flow.go(more)

    def step() -> None:
        for each in steps:
            body.renew(each.start, each.end)
            discard(body, each)

    body.loop(
        body.routine, (), test, partial(_embedded, body, node.body), step, not isinstance(node, nodes.Do)
    )


def _foreach(body: CSharpBody, node: nodes.Foreach) -> None:
    collection = body.value(node.collection)

    def each_round() -> None:
        places = expressions.places_of(body, node.variable)
        # The element is cast to a type that is written out.
        if isinstance(places, Place) and not _takes_elements(body, collection, places):
            body.flow.call(node.variable, wording="each item fits `{}`")
        expressions.deconstruct(body, places, None, node.collection)
        _embedded(body, node.body)

    def loop() -> None:
        body.loop(body.routine, (), body.items(collection, node.collection, NULL_REFERENCE), each_round)

    if collection.kind.sort == "sized":
        loop()
    else:
        body.flow.disposing(node.collection, loop, "going through `{}` does not throw")


def _takes_elements(body: CSharpBody, collection: Value, variable: Place) -> bool:
    if collection.kind.sort != "sized":
        return True  # Going through it is a call already.
    if collection.kind.name == "string":
        return variable.kind.sort == "char"
    return body.same(body.element_kind(collection.kind), variable.kind)


def _switch(body: CSharpBody, node: nodes.Switch) -> None:
    flow, routine = body.flow, body.routine
    selected = _governing(body, node)
    body.renew(node.value.end, node.end)
    after, entries = flow.target(), [flow.target() for _ in node.sections]
    by_label = {
        label: entry for entry, each in zip(entries, node.sections, strict=True) for label in each.labels
    }
    for label, entry in by_label.items():
        if label.pattern:
            following = Block([])
            try_case(body, selected, label.pattern, label.guard, following, words(label, "`{}` matches"))
            flow.go(entry.block)
            flow.block = following
    flow.tell(node.value, "no case matches `{}`")
    flow.go(next((entry for label, entry in by_label.items() if not label.pattern), after).block)
    outer = routine.breaks, routine.cases
    routine.breaks = {"": after}
    routine.cases = lambda jump: by_label.get(body.learnt.goto_target(node, jump))  # type: ignore[arg-type]
    labels = _add_labels(body, [each for section in node.sections for each in section.statements])
    for entry, section in zip(entries, node.sections, strict=True):
        flow.begin(entry.block)
        _in_order(body, section.statements)
    flow.begin(after.block)
    (routine.breaks, routine.cases), routine.labels = outer, labels


def _governing(body: CSharpBody, node: nodes.Switch) -> Value:
    """A class or a struct may have a conversion to a type that can be switched on (standard 13.8.3)."""
    selected = body.value(node.value)
    if selected.kind.sort not in ("reference", "unknown") or selected.kind.name == "object":
        return selected
    return body.called(UNKNOWN, node.value)


def _using(body: CSharpBody, node: nodes.Using) -> None:
    if isinstance(node.resource, nodes.LocalDeclaration):
        _declaration(body, node.resource)
    else:
        body.value(node.resource)
    body.flow.disposing(node.resource, partial(_embedded, body, node.body))


def _try(body: CSharpBody, node: nodes.Try) -> None:
    flow = body.flow

    def attempt() -> None:
        before = flow.finalizers_written
        body.statement(node.body)
        if flow.finalizers_written > before and any(clause.filter for clause in node.catches):
            raise NotModelledError("a filter that runs before an inner `finally` block is not modelled")

    def guarded() -> None:
        flow.try_catch(attempt, [_handler(body, clause) for clause in node.catches])

    if finalizer := node.finalizer:
        flow.finalizers_written += 1
        flow.try_finally(guarded, partial(body.finalizer, finalizer, partial(body.statement, finalizer)))
    else:
        guarded()


def _handler(body: CSharpBody, clause: nodes.Catch) -> Handler:
    def enter(taken: Block, following: Block) -> None:
        body.renew(clause.start, clause.end)
        if clause.name:
            place = declared_place(body, clause.name)
            place.put(body.fresh_object(place.kind, clause.name), clause.name)
        if clause.filter:
            body.condition(clause.filter, taken, following)
        else:
            body.flow.go(taken)

    caught = name_of(body.kind(clause.type).type) if clause.type else "System.Exception"
    head = nodes.Empty(clause.start, clause.body.start)
    return Handler(head, partial(catches, caught), enter, partial(body.statement, clause.body))

"""Code that need not run: a call that the compiler leaves out, and the holes that a handler skips."""

from daverify.frontends.csharp.names.answers import NO, YES, Answer, every, known
from daverify.frontends.csharp.names.attributes import is_generated, usages
from daverify.frontends.csharp.names.outline import parts_of
from daverify.frontends.csharp.names.rows import CONSTRUCTOR
from daverify.frontends.csharp.names.symbols import Member, Type
from daverify.frontends.csharp.names.types import BOOL, INT, STRING, same
from daverify.frontends.csharp.semantics import calls
from daverify.frontends.csharp.semantics.folding import argument_value
from daverify.frontends.csharp.semantics.overloads import is_settled
from daverify.frontends.csharp.semantics.questions import (
    Call,
    Questions,
    Resolution,
    by_value,
    candidates_of,
    placeholder,
    result_of,
)
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.doubt import Doubt
from daverify.ir.lookups import SYMBOLS


def is_omitted(ask: Questions, call: Call, symbols: frozenset[str]) -> Answer:
    """A partial method without a body (standard 15.6.9), or a conditional one (22.5.3.2)."""
    if call.found is None:
        return NO
    method: Member = call.found.first.member
    if method.is_unimplemented and (generated := is_generated(method.attributes, method.resolver)) is not YES:
        return YES if generated is NO else generated
    names = [argument_value(ask, each) for each in usages(method.attributes, method.resolver, "Conditional")]
    for name in names:
        ask.program.lookups.note(SYMBOLS, str(name))
    unread = Doubt(method.name, f"the symbol that `{method.name}` depends on is not given")
    answers = [known(each not in symbols) if isinstance(each, str) else unread for each in names]
    return every(answers) if answers else NO


def can_skip_all(ask: Questions, node: nodes.Expression, handler: Type) -> Answer:
    """Does the handler's constructor take an `out bool` after all else? One that does is preferred."""
    constructors = [each.member.parameters for each in ask.context.members(handler, CONSTRUCTOR).members]
    gates = {any("out" in one.modifiers for one in each) for each in constructors if len(each) >= 2}
    if True not in gates or (
        len(gates) == 1 and all("out" in each[-1].modifiers for each in constructors if each)
    ):
        return known(True in gates)
    given = _handler_arguments(ask, node)
    if isinstance(given, Doubt):
        return given
    arguments = [*by_value(placeholder(INT), placeholder(INT)), *given]
    arguments.append(nodes.Argument(-1, -1, None, "out", placeholder(BOOL)))
    group = ask.context.members(handler, CONSTRUCTOR)
    resolution = calls.in_group(ask, group, arguments, Doubt(handler.name))
    if isinstance(resolution, Doubt) and resolution.candidates and not is_settled(resolution):
        return resolution.derived()
    return known(is_settled(resolution))


def _handler_arguments(ask: Questions, node: nodes.Syntax) -> list[nodes.Argument] | Doubt:
    """What `InterpolatedStringHandlerArgument` passes on to the constructor."""
    while isinstance(
        parent := ask.parent(node), nodes.Parenthesized | nodes.Checked | nodes.Postfix | nodes.Cast
    ):
        node = parent
    holder = ask.parent(parent) if isinstance(parent, nodes.Argument) else None
    if holder is None or isinstance(holder, nodes.Tuple):
        return []
    resolution = ask.resolution(holder)
    if len(candidates_of(resolution)) != 1:
        return ask.unbound(holder) if isinstance(resolution, Call) else resolution.derived()
    [call] = candidates_of(resolution)
    own = next((p for a, p in zip(call.arguments, call.parameters, strict=False) if a is parent), None)
    if own is None or call.found is None:
        return []
    method, names = call.found.member, list[object](own.data.handler_arguments)
    for usage in usages(own.data.attributes, method.resolver, "InterpolatedStringHandlerArgument"):
        names = [argument_value(ask, usage, index) for index in range(len(usage.arguments))]
    passed = {
        p.name: (a.ref_kind, t) for a, p, t in zip(call.arguments, call.parameters, call.targets, strict=True)
    }
    passed = {each.name: ("", each.type) for each in method.parameters} | passed
    target = getattr(holder, "target", None)
    if call.found.owner:
        receiver = (
            target.target
            if isinstance(target, nodes.MemberAccess) and isinstance(holder, nodes.Invocation)
            else None
        )
        passed[""] = "", ask.type_of(receiver) if receiver else call.found.owner
    if not all(isinstance(each, str) and each in passed for each in names):
        return ask.unbound(holder)
    pairs = [passed[str(each)] for each in names]
    return [nodes.Argument(-1, -1, None, way, placeholder(kind)) for way, kind in pairs]


def can_stop(ask: Questions, node: nodes.Expression, handler: Type) -> Answer:
    """Do its `Append` methods return a `bool`? All that one string uses must agree."""
    methods = [
        each
        for name in ("AppendLiteral", "AppendFormatted")
        for each in ask.context.members(handler, name).members
    ]
    results = {each.type == BOOL for each in methods}
    if len(results) < 2:
        return known(True in results)
    answer: Answer = NO
    for part in parts_of(node):
        answer = same(result_of(appended(ask, handler, part)), BOOL)
        if not isinstance(answer, Doubt):
            break
    return answer


def appended(ask: Questions, handler: Type, part: nodes.Interpolation | None) -> Resolution:
    """The handler's method for a hole, or with none, for a piece of text."""
    arguments = by_value(part.value if part else placeholder(STRING))
    if part and part.alignment:
        arguments.append(nodes.Argument(-1, -1, "alignment", "", part.alignment))
    if part and part.format is not None:
        arguments.append(nodes.Argument(-1, -1, "format", "", placeholder(STRING)))
    name = "AppendFormatted" if part else "AppendLiteral"
    return calls.on_value(ask, placeholder(handler), name, arguments)

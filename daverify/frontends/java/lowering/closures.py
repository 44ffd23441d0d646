"""Lambdas, anonymous classes and local classes, where they stand in a body."""

from daverify.frontends.java.lowering.captures import closure, escaping, forgive_dead_stores
from daverify.frontends.java.lowering.classes import anonymous_class, lower_class
from daverify.frontends.java.lowering.frame import STATEMENT_RULES, VALUE_RULES, Frame, lowers
from daverify.frontends.java.lowering.variables import declare_parameter
from daverify.frontends.java.names.locals import Moment
from daverify.frontends.java.names.scopes import Class
from daverify.frontends.java.names.type_text import raw_text, type_text
from daverify.frontends.java.syntax import nodes as n
from daverify.ir import tree
from daverify.ir.doubt import Doubt
from daverify.ir.tree import Node


@lowers(VALUE_RULES, n.Lambda)
def _lambda(frame: Frame, node: n.Lambda, nodes: list[Node]) -> None:
    """JLS 16.1.10: no variable is definitely unassigned before the body, and nothing flows back from it."""
    inner = Frame(frame.draft, frame.scope, frame)
    inner.assigned_by = node
    effects = frame.draft.effects
    mark = inner.enter()
    for parameter in node.parameters:
        declare_parameter(inner, parameter)
    body = inner.statement(node.body) if isinstance(node.body, n.Block) else inner.value(node.body)
    inner.leave(mark, node.end)
    if inner.earlier_stores:
        forgive_dead_stores(inner, body)
    if frame.draft.effects > effects:
        nodes.append(closure(frame, node.start, node.end, escaping(inner, body), body))


@lowers(VALUE_RULES, n.New)
def _new(frame: Frame, node: n.New, nodes: list[Node]) -> None:
    """JLS 16.6: the body of an anonymous class comes after the arguments."""
    for operand in (node.outer, *node.arguments):
        if operand:
            frame.collect(operand, nodes)
    if node.body is None:
        return
    superclass = None
    if node.outer:  # The name is that of a member of its class.
        output = frame.draft.output
        output.qualified_creations.append(node)
        superclass = output.answers.superclasses.get(node, Doubt(raw_text(node.type)))
    if captures := anonymous_class(frame, node.body, type_text(node.type), superclass):
        nodes.append(closure(frame, node.body.start, node.end, captures, None))


@lowers(STATEMENT_RULES, n.LocalClass)
def _local_class(frame: Frame, node: n.LocalClass) -> Node:
    """JLS 16.2.3: what it captures is demanded at the declaration, wherever it is instantiated."""
    name, around = node.declaration.name, Moment(frame.scope)
    declared = Class(
        f"{frame.scope.owner.name}${name}", frame.draft.output.describer.named(node.declaration), around
    )
    frame.scope.enter(declared, name)
    around.entered = frame.scope.entered  # It is in its own scope.
    captures = lower_class(frame.draft.output, declared, node.declaration, frame)
    return (
        closure(frame, node.start, node.end, captures, None) if captures else tree.Block(node.start, node.end)
    )

"""Lambdas, anonymous classes and local classes, where they stand in a body."""

from daverify.frontends.java.lowering.captures import closure, escaping, forgive_dead_stores
from daverify.frontends.java.lowering.classes import lower_class
from daverify.frontends.java.lowering.frame import STATEMENT_RULES, VALUE_RULES, Frame, preceded
from daverify.frontends.java.lowering.variables import declare_assigned
from daverify.frontends.java.operations.builder import rule
from daverify.ir import operations as op
from daverify.ir import tree
from daverify.ir.tree import Node


@rule(op.Function, table=VALUE_RULES)
def _lambda(frame: Frame, function: op.Function, nodes: list[Node]) -> None:
    """JLS 16.1.10: no variable is definitely unassigned before the body, and nothing flows back from it."""
    inner, [code], at = Frame(frame.draft, frame.owner, frame), function.parts, function.at
    inner.assigned_by = at
    effects = frame.draft.effects
    first = declare_assigned(inner, function.parameters)
    body = preceded(first, inner.statement(code) if isinstance(code, op.Block) else inner.value(code))
    if inner.earlier_stores:
        forgive_dead_stores(inner, body)
    if frame.draft.effects > effects:
        nodes.append(closure(frame, at.start, at.end, escaping(inner, body), body))


@rule(op.InnerClass, table=VALUE_RULES)
def _inner_class(frame: Frame, inner: op.InnerClass, nodes: list[Node]) -> None:
    """JLS 16.2.3 and 16.6: what it captures is demanded where it stands, wherever it is instantiated."""
    code, output, at = frame.reading.classes[inner.at], frame.draft.output, inner.at
    if captures := lower_class(output, code, frame):
        nodes.append(closure(frame, at.start, at.end, captures, None))
    if output.as_final and frame.draft.has_finals:
        # javac takes an initialiser's store to a local for one at this place, though nothing flows back.
        for statement in (*code.statics, *code.instance):
            if any(
                isinstance(each, op.Assign | op.Update) and _stores_outside(each, at)
                for each in op.walk(statement)
            ):
                within = Frame(frame.draft, code.owner, frame)
                within.assigned_by = frame.assigned_by
                body = within.statement(
                    statement.body if isinstance(statement, op.Initialiser) else statement
                )
                nodes.append(closure(frame, at.start, at.end, [], body))


def _stores_outside(store: op.Assign | op.Update, at: op.Span) -> bool:
    target = op.bare(store.target)
    return isinstance(target, op.Local) and not op.is_within(target.symbol.node, at)


@rule(op.InnerClass, table=STATEMENT_RULES)
def _local_class(frame: Frame, inner: op.InnerClass) -> Node:
    return frame.optional_value(inner) or tree.Block(inner.at.start, inner.at.end)

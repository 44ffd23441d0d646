"""Declaring, reading and assigning variables."""

from collections.abc import Sequence

from daverify.frontends.java.constants.formula import formula_of
from daverify.frontends.java.constants.values import Value
from daverify.frontends.java.doubt import Unseen
from daverify.frontends.java.lowering.draft import NOT_INITIALISED
from daverify.frontends.java.lowering.frame import (
    STATEMENT_RULES,
    VALUE_RULES,
    Capture,
    Frame,
    Local,
    syntax,
    variable_of,
)
from daverify.frontends.java.names.locals import LocalVariable, Moment
from daverify.frontends.java.names.scopes import Field, NestedScope, Scope, Variable
from daverify.frontends.java.operations.builder import rule
from daverify.frontends.java.syntax import nodes as n
from daverify.ir import method, tree
from daverify.ir import operations as op
from daverify.ir.doubt import Doubt, Likely, assume
from daverify.ir.tree import Node

# Declarations


def _track(frame: Frame, declared: op.Declared, final: bool = False) -> method.Variable:
    variable, draft = variable_of(declared), frame.draft
    local = frame.locals[variable] = Local(variable, frame)
    local.tracked = draft.track(
        variable.name, declared.at.start, variable.end, final or variable in draft.output.as_final
    )
    draft.effects += 1
    return local.tracked


def _given(at: op.Span, tracked: method.Variable) -> list[Node]:
    return [
        tree.Declare(at.start, at.end, tracked.bit),
        tree.Assign(at.start, at.end, tracked.bit, tracked.name),
    ]


def declare_assigned(frame: Frame, variables: Sequence[op.Declared]) -> list[Node]:
    """Parameters and the variables of patterns. One is tracked only to see if it is effectively final."""
    nodes = []
    for declared in variables:
        variable = variable_of(declared)
        frame.locals[variable] = Local(variable, frame)
        if variable in frame.draft.output.as_final:
            nodes += _given(declared.at, _track(frame, declared))
    return nodes


def declare_element(frame: Frame, store: op.Assign) -> Node:
    """The variable of an enhanced `for`: each round declares and assigns it (JLS 14.14.2)."""
    declared, start, end = store.target, store.at.start, store.at.end
    assert isinstance(declared, op.Declared)
    return tree.Evaluate(start, end, tree.Operation(start, end, _given(declared.at, _track(frame, declared))))


@rule(op.Declaration, table=STATEMENT_RULES)
def _declaration(frame: Frame, statement: op.Declaration) -> Node:
    """JLS 16.2.4."""
    nodes: list[Node] = []
    for declarator in statement.declarators:
        variable, value, node = variable_of(declarator.declared), declarator.value, declarator.at
        assert isinstance(node, n.Declarator)
        bit = _track(frame, declarator.declared, variable.is_final and value is None).bit
        nodes.append(tree.Declare(node.start, node.head_end, bit))
        if value is None:
            continue
        nodes.append(tree.Assign(node.start, node.end, bit, node.name, frame.optional_value(value.operand)))
        if not (variable.is_final or variable.is_inferred or node.name == "_") and _is_inert(
            frame, value, variable
        ):
            frame.draft.initialisers.append(
                method.Initialiser(node.head_end, node.end, node.start, node.name)
            )
    start, end = statement.at.start, statement.at.end
    return tree.Evaluate(start, end, tree.Operation(start, end, nodes))


def _is_inert(frame: Frame, value: op.Convert, target: LocalVariable) -> bool:
    """Whether evaluating `value` and converting it for `target` surely has no effect and cannot throw."""
    source = op.bare(value.operand)
    if type(source.at) is n.Literal or type(source) is op.This:
        return True
    if type(source) is op.Local and frame.locals[source.symbol].frame.draft is frame.draft:
        return variable_of(source).is_primitive or not target.is_primitive  # Unboxing can throw.
    formula = formula_of(syntax(source))
    return formula is not None and isinstance(frame.reading.moments[value.at].evaluate(formula), Value)


# Reads and stores


def _tracking(frame: Frame, variable: Variable | None) -> tuple[Frame, method.Variable] | None:
    """The frame that tracks a variable for code in `frame`, and as what."""
    if isinstance(variable, LocalVariable):
        local = frame.locals[variable]
        local.uses += 1
        return (local.frame, local.tracked) if local.tracked else None
    if isinstance(variable, Field):
        owner: Frame | None = frame
        while owner:
            # By name, since a field that is inherited through another file is a copy.
            if variable.name in owner.fields and variable.owner.full_name == owner.owner.full_name:
                return owner, owner.fields[variable.name]
            owner = None if owner.boundary else owner.parent
    return None


def _field_of_this(frame: Frame, node: n.Select) -> Field | None:
    """JLS 16: `this.f` is a use of `f`, and no other qualified name is."""
    found = frame.owner.field(node.name) if n.is_plain_this(node.target) else None
    return None if isinstance(found, Likely) else found  # Only an inherited one is in doubt, and is assigned.


def _named(frame: Frame, named: op.Operation, name: str) -> tuple[Variable | None, str | None]:
    """The variable that a name is taken for, and the class outside that may have a field of that name."""
    if type(named) is op.Local and frame.locals[named.symbol].frame.draft is frame.draft:
        return variable_of(named), None
    found = frame.owner.find_variable(name)
    if not isinstance(found, Likely):
        return found, None
    doubts: list[Doubt] = []
    variable = assume(found, doubts)
    outside = next((each.name for each in doubts if isinstance(each, Unseen) and each.kind == "field"), None)
    if outside is None and _hides_tracked(frame, name):  # It is in doubt only which class a supertype is.
        listed = frame.draft.doubts if _tracking(frame, variable) else frame.draft.assumptions
        listed |= {doubt.reason: None for doubt in doubts}
        around = frame
        while around.parent:  # A captured variable decides the verdict of a method around.
            around = around.parent
            around.draft.rest_on(frame.draft)
    return variable, outside


def _hides_tracked(frame: Frame, name: str) -> bool:
    """Whether a variable of that name is tracked in this frame or in one around it."""
    around: Frame | None = frame
    while around and name not in around.fields:
        around = around.parent
    scope: Scope = frame.owner
    while isinstance(scope, NestedScope):
        hidden = scope.local(name) if isinstance(scope, Moment) else None
        if isinstance(hidden, LocalVariable) and frame.locals[hidden].tracked:
            return True
        scope = scope.outer
    return around is not None


def _read(
    frame: Frame, variable: Variable, start: int, end: int, outside: str | None, nodes: list[Node]
) -> None:
    tracking = _tracking(frame, variable)
    if tracking is None:
        return
    owner, tracked = tracking
    doubt = outside and f"`{tracked.name}` may be a field of {outside}, which is not in the sources"
    read = tree.Read(start, end, tracked.bit, tracked.name, NOT_INITIALISED, doubt)
    frame.draft.effects += 1
    if owner is frame or (
        type(variable) is LocalVariable and _follows_own_store(frame, frame.locals[variable])
    ):
        nodes.append(read)
    else:
        nodes.append(tree.Operation(start, end))
        frame.captures.append(Capture(read, owner, nodes[-1], isinstance(variable, Field)))


def _follows_own_store(frame: Frame, local: Local) -> bool:
    """Whether a lambda reads an outer local after assigning it, so that the read stays where it is."""
    around = frame if local.stored_in else None
    while around and around is not local.stored_in:
        around = around.parent
    if around and frame.draft is not local.frame.draft and not getattr(local.variable.node, "value", None):
        frame.draft.unknown = f"it assigns `{local.variable.name}` of the code around it, which Java forbids"
    return around is not None and frame.draft is local.frame.draft


@rule(op.Local, table=VALUE_RULES)
def _local(frame: Frame, named: op.Local, nodes: list[Node]) -> None:
    variable, outside = _named(frame, named, named.symbol.name)
    if variable:
        _read(frame, variable, named.at.start, named.at.end, outside, nodes)


@rule(op.Member, table=VALUE_RULES)
def _member(frame: Frame, member: op.Member, nodes: list[Node]) -> None:
    node = member.at
    if frame.sees_fields and type(node) is n.Select and (field := _field_of_this(frame, node)):
        _read(frame, field, node.dot, node.end, None, nodes)
    elif member.receiver:
        frame.collect(member.receiver, nodes)
    elif (frame.sees_locals or frame.sees_fields) and type(node) is n.Name:
        variable, outside = _named(frame, member, node.name)
        if variable:
            _read(frame, variable, node.start, node.end, outside, nodes)


@rule(op.Assign, op.Update, table=VALUE_RULES)
def _assignment(frame: Frame, store: op.Assign | op.Update, nodes: list[Node]) -> None:
    """JLS 16.1.8 and 16.1.9: only a plain assignment to a name or to `this.f` does not read its target."""
    node, target = store.at, op.bare(store.target)
    outside: str | None = None
    variable: Variable | None = None
    position = target.at.start
    if type(target.at) is n.Name:
        variable, outside = _named(frame, target, target.at.name)
    elif type(target.at) is n.Select:
        variable, position = _field_of_this(frame, target.at), target.at.dot

    operands: list[Node] = []
    if isinstance(store, op.Update) or variable is None:
        frame.collect(target, operands)
    if right := store.operand if isinstance(store, op.Update) else store.value.operand:
        frame.collect(right, operands)
    # Past an outside class, the name must be a field of that class, or the store would be forbidden.
    tracked = _stored(frame, variable, node, operands) if variable and not outside else None
    if tracked is None:
        nodes += operands
        return
    value = operands[0] if len(operands) == 1 else tree.Operation(node.start, node.end, operands)
    frame.draft.effects += 1
    frame.draft.turns += 1
    nodes.append(tree.Assign(position, node.end, tracked.bit, tracked.name, value if operands else None))


def _stored(frame: Frame, variable: Variable, store: op.Span, operands: list[Node]) -> method.Variable | None:
    """What `store` assigns, if that is tracked. A final that cannot be unassigned gains an earlier store."""
    draft = frame.draft
    owner, tracked = _tracking(frame, variable) or (frame, None)
    if draft.output.schirmer:
        return tracked
    earlier = frame.assigned_by if owner is not frame else None
    local = frame.locals[variable] if isinstance(variable, LocalVariable) else None
    if local and local.variable.fixed_by and local.frame.draft is draft:
        earlier = local.variable.fixed_by
        tracked = tracked or draft.track(variable.name, store.start, store.end, final=True)
        tracked.final = True  # Only now, since most such variables never need definite unassignment.
    elif tracked is None or (owner.is_compact and isinstance(variable, Field)):
        if isinstance(variable, Field) and variable.final:
            draft.unknown = f"it assigns the final field `{variable.name}` where Java forbids that"
        return None
    elif owner is not frame and local and not tracked.final and not local.variable.fixed_by:
        local.stored_in = frame  # Java forbids it, but not for the sake of definite assignment.
        return tracked if owner.draft is draft else None
    elif owner.draft is not draft:
        draft.unknown = f"it assigns `{variable.name}` of the code around it, which Java forbids"
        return None
    elif (
        frame.guard
        and tracked.final
        and tracked.scope_start < frame.guard.start
        and not draft.output.as_final
    ):
        draft.unknown = f"it assigns the final `{variable.name}` in a guard, which Java forbids"
        return None
    if earlier:
        # Even in dead code, nothing makes the variable unassigned here.
        operands.append(assigned := tree.Operation(earlier.start, earlier.end, _given(earlier, tracked)))
        if isinstance(variable, Field) or (local and local.variable in draft.output.as_final):
            frame.earlier_stores.append(assigned)
    return tracked

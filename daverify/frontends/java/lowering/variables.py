"""Declaring, reading and assigning variables."""

from daverify.frontends.java.constants.formula import formula_of, initial_formula
from daverify.frontends.java.constants.values import Value
from daverify.frontends.java.doubt import Unseen
from daverify.frontends.java.lowering.draft import NOT_INITIALISED
from daverify.frontends.java.lowering.frame import STATEMENT_RULES, VALUE_RULES, Capture, Frame, Local, lowers
from daverify.frontends.java.names.scopes import Field, Variable
from daverify.frontends.java.syntax import nodes as n
from daverify.frontends.java.syntax.nodes import unparenthesised
from daverify.ir import method, tree
from daverify.ir.doubt import Doubt, Likely, assume
from daverify.ir.tree import Node

# Declarations


def declare_parameter(frame: Frame, parameter: n.Parameter) -> Local:
    local, types = Local(parameter.declarator, frame), parameter.types
    if types and type(types[0]) is n.PrimitiveType:
        local.is_primitive = not parameter.declarator.dimensions and not parameter.variadic
    if len(types) > 1 or (parameter.modifiers and "final" in parameter.modifiers.words):
        local.fixed_by = parameter
    frame.scope.enter(local, local.name)
    return local


def declare_element(frame: Frame, parameter: n.Parameter, end: int) -> Node:
    """The variable of an enhanced `for`: each round declares and assigns it (JLS 14.14.2)."""
    local, name = declare_parameter(frame, parameter), parameter.declarator
    local.tracked = frame.draft.track(local.name, name.start, end, final=False)
    frame.draft.effects += 1
    bit = local.tracked.bit
    nodes = [tree.Declare(name.start, name.end, bit), tree.Assign(name.start, name.end, bit, local.name)]
    return tree.Evaluate(
        parameter.start, parameter.end, tree.Operation(parameter.start, parameter.end, nodes)
    )


@lowers(STATEMENT_RULES, n.LocalVariables)
def local_variables(frame: Frame, node: n.LocalVariables, resource: bool = False) -> Node:
    """JLS 16.2.4. A variable is in scope in its own initialiser."""
    draft, declared = frame.draft, node.type
    is_val = (
        type(declared) is n.ClassType
        and declared.name.endswith("val")
        and draft.output.lombok.is_val(declared)
    )
    inferred = is_val or (type(declared) is n.ClassType and declared.name == "var")
    final = resource or is_val or n.has_modifier(node.modifiers, "final")
    draft.effects += 1
    nodes: list[Node] = []
    for declarator in node.declarators:
        name, start, value = declarator.name, declarator.start, declarator.value
        local = Local(declarator, frame)
        local.is_primitive = type(declared) is n.PrimitiveType and not declarator.dimensions
        local.tracked = draft.track(name, start, node.end, final and value is None)
        frame.scope.enter(local, name)
        nodes.append(tree.Declare(start, declarator.head_end, local.tracked.bit))
        if value is None:
            continue
        local.fixed_by = declarator if final else None
        nodes.append(tree.Assign(start, declarator.end, local.tracked.bit, name, frame.optional_value(value)))
        if final and (formula := initial_formula(declared, declarator, inferred)):
            local.constant = frame.scope.evaluate(formula)
        elif not final and not inferred and name != "_" and _is_inert(frame, value, local):
            draft.initialisers.append(method.Initialiser(declarator.head_end, declarator.end, start, name))
    frame.alive = True
    return tree.Evaluate(node.start, node.end, tree.Operation(node.start, node.end, nodes))


def _is_inert(frame: Frame, value: n.Expression, target: Local) -> bool:
    """Whether evaluating `value` and converting it for `target` surely has no effect and cannot throw."""
    value = unparenthesised(value)
    if type(value) is n.Literal or type(value) is n.This:
        return True
    if type(value) is n.Name and isinstance(source := frame.scope.variables.get(value.name), Local):
        return source.is_primitive or not target.is_primitive  # Unboxing can throw.
    formula = formula_of(value)
    return formula is not None and isinstance(frame.scope.evaluate(formula), Value)


# Reads and stores


def _tracking(frame: Frame, variable: Variable | None) -> tuple[Frame, method.Variable] | None:
    """The frame that tracks a variable for code in `frame`, and as what."""
    if isinstance(variable, Local):
        variable.uses += 1
        return (variable.frame, variable.tracked) if variable.tracked else None
    if isinstance(variable, Field):
        owner: Frame | None = frame
        while owner:
            # By name, since a field that is inherited through another file is a copy.
            if variable.name in owner.fields and variable.owner.full_name == owner.scope.owner.full_name:
                return owner, owner.fields[variable.name]
            owner = None if owner.boundary else owner.parent
    return None


def _field_of_this(frame: Frame, node: n.Select) -> Field | None:
    """JLS 16: `this.f` is a use of `f`, and no other qualified name is."""
    found = frame.scope.owner.field(node.name) if n.is_plain_this(node.target) else None
    return None if isinstance(found, Likely) else found  # Only an inherited one is in doubt, and is assigned.


def _named(frame: Frame, name: str) -> tuple[Variable | None, str | None]:
    """The variable that a name is taken for, and the class outside that may have a field of that name."""
    found = frame.scope.find_variable(name)
    if not isinstance(found, Likely):
        return found, None
    doubts: list[Doubt] = []
    variable = assume(found, doubts)
    outside = next((each.name for each in doubts if isinstance(each, Unseen) and each.kind == "field"), None)
    if outside is None and frame.hides_tracked(name):  # It is in doubt only which class a supertype is.
        listed = frame.draft.doubts if _tracking(frame, variable) else frame.draft.assumptions
        listed |= {doubt.reason: None for doubt in doubts}
        around = frame
        while around.parent:  # A captured variable decides the verdict of a method around.
            around = around.parent
            around.draft.rest_on(frame.draft)
    return variable, outside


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
        type(variable) is Local and variable.stored_in and _follows_own_store(frame, variable)
    ):
        nodes.append(read)
    else:
        nodes.append(tree.Operation(start, end))
        frame.captures.append(Capture(read, owner, nodes[-1]))


def _follows_own_store(frame: Frame, local: Local) -> bool:
    """Whether a lambda reads an outer local after assigning it, so that the read stays where it is."""
    around: Frame | None = frame
    while around and around is not local.stored_in:
        around = around.parent
    if around and frame.draft is not local.frame.draft and not getattr(local.declaration, "value", None):
        frame.draft.unknown = f"it assigns `{local.name}` of the code around it, which Java forbids"
    return around is not None and frame.draft is local.frame.draft


@lowers(VALUE_RULES, n.Name)
def _name(frame: Frame, node: n.Name, nodes: list[Node]) -> None:
    if local := frame.scope.variables.get(node.name):
        if type(local) is Local and local.tracked:
            _read(frame, local, node.start, node.end, None, nodes)
    elif frame.sees_locals or frame.sees_fields:
        variable, outside = _named(frame, node.name)
        if variable:
            _read(frame, variable, node.start, node.end, outside, nodes)


@lowers(VALUE_RULES, n.Select)
def _select(frame: Frame, node: n.Select, nodes: list[Node]) -> None:
    if frame.sees_fields and (field := _field_of_this(frame, node)):
        _read(frame, field, node.dot, node.end, None, nodes)
    else:
        frame.collect(node.target, nodes)


@lowers(VALUE_RULES, n.Assignment, n.Increment)
def _assignment(frame: Frame, node: n.Assignment | n.Increment, nodes: list[Node]) -> None:
    """JLS 16.1.8 and 16.1.9: only a plain assignment to a name or to `this.f` does not read its target."""
    target = unparenthesised(node.target if isinstance(node, n.Assignment) else node.operand)
    outside: str | None = None
    variable: Variable | None = None
    position = target.start
    if type(target) is n.Name:
        variable, outside = _named(frame, target.name)
    elif type(target) is n.Select:
        variable, position = _field_of_this(frame, target), target.dot

    operands: list[Node] = []
    if node.operator != "=" or variable is None:
        frame.collect(target, operands)
    if isinstance(node, n.Assignment):
        frame.collect(node.value, operands)
    # Past an outside class, the name must be a field of that class, or the store would be forbidden.
    tracked = _stored(frame, variable, node, operands) if variable and not outside else None
    if tracked is None:
        nodes += operands
        return
    value = operands[0] if len(operands) == 1 else tree.Operation(node.start, node.end, operands)
    frame.draft.effects += 1
    frame.draft.turns += 1
    nodes.append(tree.Assign(position, node.end, tracked.bit, tracked.name, value if operands else None))


def _stored(
    frame: Frame, variable: Variable, store: n.Expression, operands: list[Node]
) -> method.Variable | None:
    """What `store` assigns, if that is tracked. A final that cannot be unassigned gains an earlier store."""
    draft = frame.draft
    owner, tracked = _tracking(frame, variable) or (frame, None)
    if draft.output.schirmer:
        return tracked
    earlier = frame.assigned_by if owner is not frame else None
    if isinstance(variable, Local) and variable.fixed_by and variable.frame.draft is draft:
        earlier = variable.fixed_by
        tracked = tracked or draft.track(variable.name, store.start, store.end, final=True)
        tracked.final = True  # Only now, since most such variables never need definite unassignment.
    elif tracked is None or (owner.is_compact and isinstance(variable, Field)):
        if isinstance(variable, Field) and variable.final:
            draft.unknown = f"it assigns the final field `{variable.name}` where Java forbids that"
        return None
    elif owner is not frame and isinstance(variable, Local) and not tracked.final and not variable.fixed_by:
        variable.stored_in = frame  # Java forbids it, but not for the sake of definite assignment.
        return tracked if owner.draft is draft else None
    elif owner.draft is not draft:
        draft.unknown = f"it assigns `{variable.name}` of the code around it, which Java forbids"
        return None
    elif frame.guard and tracked.final and tracked.scope_start < frame.guard.start:
        draft.unknown = f"it assigns the final `{variable.name}` in a guard, which Java forbids"
        return None
    if earlier:
        # Even in dead code, nothing makes the variable unassigned here.
        start, end, bit = earlier.start, earlier.end, tracked.bit
        nodes = [tree.Declare(start, end, bit), tree.Assign(start, end, bit, tracked.name)]
        operands.append(assigned := tree.Operation(start, end, nodes))
        if isinstance(variable, Field):
            frame.earlier_stores.append(assigned)
    return tracked

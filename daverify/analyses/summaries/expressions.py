"""Calls, operators, creations and lambdas."""

from daverify.analyses.summaries import steps
from daverify.analyses.summaries.builder import Builder, rule
from daverify.analyses.summaries.conditions import compare
from daverify.analyses.summaries.invoking import invoke, method_group, nested_function, perhaps, run
from daverify.analyses.summaries.places import How, Location, location
from daverify.analyses.summaries.steps import DATA, SOME, Function, Operand
from daverify.ir import operations as op
from daverify.ir.kinds import Constant
from daverify.ir.links import ELEMENT, PLAIN, ClassName, Group, Invocation
from daverify.ir.tree import Label

_COMPARISONS = ("==", "!=", "<", "<=", ">", ">=")


@rule(op.Literal)
def _literal(builder: Builder, literal: op.Literal) -> Operand:
    link = builder.link(literal)
    return link if isinstance(link, Constant | ClassName) else builder.move(builder.temporary(literal), SOME)


@rule(op.Grouped)
def _grouped(builder: Builder, grouped: op.Grouped) -> Operand:
    return builder.value(grouped.operand)


@rule(op.Reuse)
def _reuse(builder: Builder, reuse: op.Reuse) -> Operand:
    source = reuse.source
    return builder.given[source] if source in builder.given else builder.value(source)


@rule(op.Damaged)
def _damaged(builder: Builder, damaged: op.Damaged) -> Operand:
    builder.emit(steps.Unread(builder.place(damaged), f"its body has a syntax error: {damaged.message}"))
    return SOME


# Operators


def _operated(builder: Builder, operation: op.Operation, operands: list[Operand]) -> Operand | None:
    """None if it is built in."""
    link = builder.link(operation)
    if not isinstance(link, Invocation):
        perhaps(builder, operation, operands)
        return None
    is_static = link.targets[0].callee.is_static
    receiver, arguments = (None, operands) if is_static else (operands[0], operands[1:])
    return invoke(builder, builder.place(operation), link.targets, receiver, arguments, operation)


@rule(op.Convert, op.Argument, op.Cast)
def _converted(builder: Builder, conversion: op.Convert | op.Cast) -> Operand:
    value = builder.value(conversion.operand)
    result = _operated(builder, conversion, [value])
    is_narrowed = isinstance(conversion, op.Cast) and isinstance(value, steps.Variable)
    return result or (builder.move(builder.temporary(conversion), value) if is_narrowed else value)


@rule(op.Unary)
def _unary(builder: Builder, unary: op.Unary) -> Operand:
    if isinstance(known := builder.link(unary), Constant):
        return known
    operand = builder.value(unary.operand)
    if result := _operated(builder, unary, [operand]):
        return result
    if unary.operator == "!":
        return compare(builder, unary, "==", operand, Constant(0), is_negation=True)
    return builder.move(builder.temporary(unary), SOME) if unary.operator == "*" else DATA


@rule(op.Binary)
def _binary(builder: Builder, binary: op.Binary) -> Operand:
    left, right, operator = builder.value(binary.left), builder.value(binary.right), binary.operator
    result = _operated(builder, binary, [left, right])
    if operator in _COMPARISONS and (not result or Constant(None) in (left, right)):
        return compare(builder, binary, operator, left, right)
    if result or operator not in ("+", "-"):
        return result or DATA
    if isinstance(left, Constant) and isinstance(right, Constant):
        is_text = isinstance(left.value, str) and isinstance(right.value, str)
        return Constant(f"{left.value}{right.value}") if is_text else DATA
    if builder.links.type(binary) == PLAIN:
        return DATA
    combined = builder.move(builder.temporary(), left)  # Of two delegates.
    return builder.move(combined, right) if operator == "+" else combined


# Calls


@rule(op.Call)
def _call(builder: Builder, call: op.Call) -> Operand:
    if call in builder.given:  # An array's item in a loop.
        return builder.given[call]
    link, at = builder.link(call), builder.place(call)
    if isinstance(link, Group):
        return method_group(builder, call, link)
    if not isinstance(link, Invocation):
        return _built_in(builder, call)
    if link.is_omitted:
        return DATA
    if link.is_omitted is None:
        builder.emit(steps.Jump(at, skipped := Label(), DATA))
    outputs: list[tuple[Location, How]] = []
    receiver = builder.receiver(link.receiver)
    result = run(
        builder,
        at,
        link,
        receiver,
        lambda: [_argument(builder, each, outputs) for each in call.arguments],
        call,
    )
    for place, how in outputs:
        place.put(SOME, how)
    if link.is_omitted is None:
        builder.mark(skipped)
    return result


def _argument(builder: Builder, argument: op.Argument, outputs: list[tuple[Location, How]]) -> Operand:
    if argument.passing not in ("ref", "out"):
        return builder.value(argument)
    place = location(builder, argument.operand)
    outputs.append((place, "initial" if argument.passing == "out" else "perhaps"))
    return DATA if argument.passing == "out" else place.get()


def _built_in(builder: Builder, call: op.Call) -> Operand:
    at = builder.place(call)
    operands = [builder.value(each) for each in (call.target, *call.arguments) if each]
    if perhaps(builder, call, operands[call.role == "spread" :]):
        result = builder.move(builder.temporary(call), SOME)
        if call.role == "await":
            builder.emit(steps.Suspend(at))
        elif call.role == "spread":
            builder.emit(steps.Store(at, ELEMENT, operands[0], builder.load(at, ELEMENT, operands[1])))
        return result
    if call.role in ("anonymous", "collection"):
        return builder.holder(at, operands)
    for value in operands[1:] if call.role == "Add" else ():
        builder.emit(steps.Store(at, ELEMENT, operands[0], value))
    return operands[0] if call.role == "new" and operands else DATA  # That makes a delegate.


@rule(op.Interpolation)
def _interpolation(builder: Builder, text: op.Interpolation) -> None:
    perhaps(builder, text, [])
    for part in text.parts:
        builder.value(part)


# Objects


@rule(op.Tuple, op.NewArray)
def _holder(builder: Builder, made: op.Tuple | op.NewArray) -> Operand:
    if isinstance(made, op.Tuple):
        return builder.holder(builder.place(made), [builder.value(each) for each in made.elements])
    for size in made.sizes:
        builder.value(size)
    values = _elements(builder, made.elements) if made.elements else []
    if not values and builder.shared.hierarchy.is_struct(key := builder.links.type(made)):
        values = [steps.Some(key)]
    return builder.holder(builder.place(made), [each for each in values if not isinstance(each, Constant)])


def _elements(builder: Builder, row: op.Operation) -> list[Operand]:
    if isinstance(row, op.Steps):
        return [value for each in row.steps for value in _elements(builder, each)]
    return [builder.value(row)]


@rule(op.Steps)
def _steps(builder: Builder, each_in_turn: op.Steps) -> None:
    for step in each_in_turn.steps:
        builder.value(step)


@rule(op.Initialise)
def _initialise(builder: Builder, filling: op.Initialise) -> Operand:
    subject = builder.value(filling.subject)
    builder.value(filling.steps)
    return subject


@rule(op.InnerClass)
def _inner_class(builder: Builder, inner: op.InnerClass) -> None:
    """Its methods have summaries of their own, and find what they capture in the same variables."""
    builder.copied = None
    for named in op.walk(inner):
        if isinstance(named, op.Local) and not op.is_within(named.symbol.node, inner.at):
            variable = location(builder, named).get()
            if isinstance(variable, steps.Variable):
                variable.is_captured = True
                builder.top.captured.append(variable)
    if isinstance(declared := builder.link(inner), ClassName):
        builder.shared.captured[declared.key] = builder.top.captured


@rule(op.Function)
def _lambda(builder: Builder, written: op.Function) -> Operand:
    function = nested_function(builder, builder.place(written), "the lambda")
    fill(builder, function, written)
    builder.emit(made := steps.Enclose(function.place, builder.temporary(), function))
    return made.to


def fill(builder: Builder, function: Function, written: op.Function) -> None:
    function.is_iterator, function.is_deferred = written.is_iterator, written.is_deferred
    with builder.inside(function):
        function.parameters = list(map(builder.declare, written.parameters))
        for part in written.parts:
            value = builder.value(part)
            if isinstance(part, op.Convert):
                builder.result(value)

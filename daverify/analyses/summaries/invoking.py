"""From a call's targets and operands to its steps."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext

from daverify.analyses.summaries import steps
from daverify.analyses.summaries.builder import Builder
from daverify.analyses.summaries.steps import DATA, SOME, Function, Operand
from daverify.ir import operations as op
from daverify.ir.classes import Place
from daverify.ir.links import CONSTRUCTOR, Group, Invocation, Perhaps, Target, enclosing_instance
from daverify.ir.tree import Label


def invoke(
    builder: Builder,
    at: Place,
    targets: Sequence[Target],
    receiver: Operand | None,
    arguments: Sequence[Operand],
    of: op.Operation | None = None,
    last: Operand | None = None,
) -> Operand:
    """One of the targets runs. `of` has the type of the result, and `last` is a setter's value."""
    result, end = builder.temporary(of), Label()
    for target in targets:
        with _alternative(builder, at, end) if targets[1:] else nullcontext():
            given = _arranged(builder, at, target, receiver, arguments) + ([last] if last else [])
            _call(
                builder,
                steps.Invoke(
                    at, result, target, receiver or SOME, given, "one of" if targets[1:] else "sure"
                ),
            )
    if targets[1:]:
        builder.emit(steps.Throw(at))
        builder.mark(end)
    return result if targets else DATA


@contextmanager
def _alternative(builder: Builder, at: Place, end: Label) -> Iterator[None]:
    builder.emit(steps.Jump(at, other := Label(), DATA, is_check=True))
    yield
    builder.go(end)
    builder.mark(other)


def _call(builder: Builder, step: steps.Invoke) -> None:
    target, hierarchy = step.target, builder.shared.hierarchy
    if target.within:
        step.target = target._replace(
            callee=hierarchy.dispatch(target.within, target.callee)[0], is_virtual=False
        )
    callee = step.target.callee
    owner = hierarchy.classes.get(callee.owner)
    if owner and (callee.is_static or callee.name == CONSTRUCTOR or owner.is_struct):
        builder.start(step.place, callee.owner)
    if callee.is_static and not target.is_functional:
        step.receiver = None
    builder.emit(step)


def _arranged(
    builder: Builder, at: Place, target: Target, receiver: Operand | None, arguments: Sequence[Operand]
) -> list[Operand]:
    given = [receiver or SOME, *arguments] if target.is_extension else list(arguments)
    if target.positions is None and target.spread is None:
        return given
    pairs = list(zip(target.positions or range(len(given)), given, strict=False))
    spread = target.spread
    fixed = {position: value for position, value in pairs if spread is None or position < spread}
    if spread is not None:
        fixed[spread] = builder.holder(at, [value for position, value in pairs if position >= spread])
    return [fixed.get(position, DATA) for position in range(max(fixed, default=-1) + 1)]


def run(
    builder: Builder,
    at: Place,
    link: Invocation,
    receiver: Operand | None,
    arguments: Callable[[], Sequence[Operand]],
    of: op.Operation | None = None,
) -> Operand:
    """JLS 15.9.4: a class is initialised before the arguments of its constructor are evaluated."""
    if link.makes:
        builder.start(at, link.makes)
        builder.emit(made := steps.Allocate(at, builder.temporary(), link.makes))
        receiver = made.to
    for inner, outer in link.enclosing:
        builder.emit(steps.Store(at, enclosing_instance(inner), receiver, builder.receiver(outer) or DATA))
    result = invoke(builder, at, link.targets, receiver, arguments(), None if link.makes else of)
    if not (link.makes and receiver):
        return result
    is_written = all(each.callee.signature is not None for each in link.targets)
    is_own = link.makes in builder.shared.hierarchy.classes
    return receiver if is_written or not is_own else builder.move(builder.temporary(of), SOME)


def perhaps(builder: Builder, operation: op.Operation, operands: Sequence[Operand]) -> bool:
    link, at = builder.link(operation), builder.place(operation)
    if not isinstance(link, Perhaps):
        return False
    for target in link.targets:
        has_receiver = not target.callee.is_static
        receiver, arguments = (operands or [SOME])[0], operands[has_receiver:]
        if not has_receiver:
            builder.start(at, target.callee.owner)
        step = steps.Invoke(
            at, builder.temporary(), target, receiver if has_receiver else None, arguments, "perhaps"
        )
        builder.emit(step)
        builder.emit(steps.Escape(at, step.to, only_inspects=link.also != "hands over"))
    for operand in operands if link.also else ():
        builder.emit(steps.Escape(at, operand, only_inspects=link.also == "inspects"))
    return True


def nested_function(builder: Builder, at: Place, name: str) -> Function:
    function = Function(name, builder.top.owner, at, captured=builder.top.captured)
    builder.shared.lambdas[at.source.path, at.at.start, at.at.end] = function
    return function


def method_group(builder: Builder, operation: op.Operation, link: Group) -> Operand:
    """A function that passes its arguments on."""
    at, bound = builder.place(operation), builder.receiver(link.invocation.receiver)
    kept = builder.move(builder.temporary(), bound) if bound else None
    function = nested_function(builder, at, "the method reference")
    function.is_implied = True
    with builder.inside(function):
        function.parameters = given = [builder.temporary() for _ in range(link.arity)]
        invocation, receiver = link.invocation, builder.use(kept) if kept else None
        if link.is_unbound:
            statics = [each for each in invocation.targets if each.callee.is_static]
            builder.result(invoke(builder, at, statics, None, given))
            invocation = Invocation([each for each in invocation.targets if each not in statics])
            receiver, given = given[0], given[1:]
        builder.result(run(builder, at, invocation, receiver, lambda: given))
    builder.emit(made := steps.Enclose(at, builder.temporary(), function))
    return made.to

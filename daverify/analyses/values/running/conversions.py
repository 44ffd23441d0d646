"""Conversions and casts."""

from collections.abc import Callable

from daverify.analyses.values.running import numbers
from daverify.analyses.values.running.compiler import Compiler, Frame, Step, rule
from daverify.analyses.values.running.objects import UNKNOWN, StuckError, Value, copied
from daverify.analyses.values.running.run import Run, known
from daverify.ir import operations as op
from daverify.ir.binder import IDENTITY, Binding
from daverify.ir.kinds import Kind
from daverify.ir.links import Invocation, Target

_Change = Callable[[Run, Value], Value]


@rule(op.Convert, op.Cast)
def conversion(compiler: Compiler, converting: op.Convert | op.Cast, given: Step | None = None) -> Step:
    literal = converting.operand
    if isinstance(literal, op.Literal) and literal.is_default and compiler.binding(converting) == IDENTITY:
        kind = compiler.kind(converting)  # A bare `default` has no type of its own.
        return lambda frame: numbers.default_of(kind)
    operand = given or compiler(converting.operand)
    if (change := changer(compiler, converting)) is None:
        return operand

    def step(frame: Frame) -> Value:
        return change(frame.run, operand(frame))

    return compiler.located(converting.at, step) if isinstance(converting, op.Cast) else step


def changer(compiler: Compiler, converting: op.Convert | op.Cast) -> _Change | None:
    """None if the value stays as it is."""
    binding, source = compiler.binding(converting), compiler.binder.kind(converting.operand)
    may_be_struct = not compiler.is_java and source.sort in ("unknown", "tuple")
    if binding is None:
        return _unmodelled
    if binding.sort == "identity":
        return (lambda run, value: copied(value)) if may_be_struct else None
    is_tested = binding.can_throw or (isinstance(converting, op.Cast) and converting.is_tentative)
    kind = compiler.kind(converting) if is_tested else compiler.binder.kind(converting)
    if binding.sort == "call":
        if binding.name in ("System.Object.ToString", "java.lang.Object.toString"):
            return lambda run, value: run.text(value)
        link = compiler.link(converting)
        return _by_operator(link.targets[0], kind) if isinstance(link, Invocation) else _unmodelled
    if isinstance(converting, op.Cast) and converting.is_tentative:
        return lambda run, value: copied(value) if passes(run, value, kind, converting) else None
    is_made_text = compiler.is_java and kind.is_string and source.is_simple
    if is_made_text or (source == kind and not (binding.dereferences or binding.can_throw)):
        return None
    change = _built_in(binding, source, kind, converting)
    is_unwrapped = binding.dereferences or not (kind.nullable or kind.sort in ("unknown", "tuple"))

    def checked(run: Run, value: Value) -> Value:
        if value is UNKNOWN:
            return (
                known(value) if binding.can_throw or binding.dereferences or converting.is_checked else value
            )
        if value is not None:
            return change(run, value)
        if is_unwrapped or (kind.is_struct and not kind.nullable):
            run.hint("==", None, None, True, converting)
            run.fail("null" if source.is_reference else "no value")
        return None if kind.nullable or not binding.can_throw else _unmodelled(run, value)

    return checked


def _unmodelled(run: Run, value: Value) -> Value:
    raise StuckError("a conversion is not modelled")


def passes(run: Run, value: Value, kind: Kind, site: object) -> bool:
    """Whether it is an instance."""
    return run.hint("is", value, kind, known(value) is not None and run.is_instance(value, kind), site)


def _built_in(binding: Binding, source: Kind, kind: Kind, converting: op.Convert | op.Cast) -> _Change:
    def as_number(run: Run, value: Value) -> Value:
        if (converting.is_checked or source.sort == "decimal") and not numbers.fits(value, kind):
            run.fail("overflow")
        return numbers.converted(value, kind, run.is_java)

    def as_instance(run: Run, value: Value) -> Value:
        wanted = kind
        if run.is_java and not kind.nullable:
            wanted = run.kind_of(numbers.default_of(kind))
        if passes(run, value, wanted, converting):
            return copied(value)
        # An enum and its underlying type can be unboxed as each other.
        return (
            _unmodelled(run, value)
            if "enum" in (kind.sort, run.kind_of(value).sort) and not run.is_java
            else run.fail("cast")
        )

    if numbers.is_number(source) and numbers.is_number(kind):
        return as_number
    if source.sort == kind.sort == "boolean":
        return lambda run, value: value
    if kind.sort in ("unknown", "tuple") and source.type != kind.type and not source.is_reference:
        return (
            _unmodelled
            if binding.can_throw or kind.is_struct or numbers.is_number(source)
            else lambda run, value: copied(value)
        )
    if binding.can_throw:
        return as_instance
    if kind.is_struct and source.is_reference:  # Such as a string to a span.
        return _unmodelled
    return lambda run, value: copied(value)


def _by_operator(operator: Target, kind: Kind) -> _Change:
    def change(run: Run, value: Value) -> Value:
        routine = run.world.hierarchy.routine(operator.callee)
        if (signature := routine.signature() if routine else None) is None:
            return _unmodelled(run, value)
        taken = signature.parameters[0].kind
        if value is None and not taken.nullable:
            return None if kind.nullable else _unmodelled(run, value)
        return adapted(run, run.call(operator, None, [adapted(run, value, taken)]), kind)

    return change


def adapted(run: Run, value: Value, kind: Kind) -> Value:
    """The standard conversion before or after an operator."""
    if value is None or value is UNKNOWN or not numbers.is_number(kind):
        return copied(value)
    return (
        numbers.converted(value, kind, run.is_java) if numbers.fits(value, kind) else _unmodelled(run, value)
    )

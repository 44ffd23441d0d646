"""Calls, creations, lambdas and local functions."""

from collections.abc import Sequence

from daverify.analyses.values.running import numbers
from daverify.analyses.values.running.compiler import Compiler, Frame, Step, nothing, rule, stuck
from daverify.analyses.values.running.expressions import enclosing
from daverify.analyses.values.running.functions import OMITTED, Spread, call_function
from daverify.analyses.values.running.objects import (
    UNKNOWN,
    Array,
    Closure,
    StuckError,
    ThrownError,
    Value,
    copied,
)
from daverify.analyses.values.running.run import Run
from daverify.analyses.values.turns import LOCAL_CALL, THROWS
from daverify.ir import operations as op
from daverify.ir.kinds import Kind
from daverify.ir.links import (
    Callee,
    Enclosing,
    Group,
    Invocation,
    Receiver,
    Target,
    enclosing_instance,
)


def receiver_of(compiler: Compiler, receiver: Receiver) -> Step:
    if receiver is None:
        return nothing
    return enclosing(compiler, receiver) if isinstance(receiver, Enclosing) else compiler(receiver)


def arranged(target: Target, receiver: Value, arguments: Sequence[Value]) -> Sequence[Value]:
    """In the order of the parameters."""
    given = [receiver, *arguments] if target.is_extension else arguments
    if target.positions is None and target.spread is None:
        return given
    pairs, spread = list(zip(target.positions or range(len(given)), given, strict=False)), target.spread
    fixed = {position: value for position, value in pairs if spread is None or position < spread}
    if spread is not None:
        fixed[spread] = Spread(value for position, value in pairs if position >= spread)
    return [fixed.get(position, OMITTED) for position in range(max(fixed, default=-1) + 1)]


@rule(op.Call)
def _call(compiler: Compiler, call: op.Call) -> Step:
    step, tell = _unlocated(compiler, call), compiler.teller(call.at, THROWS)

    def telling(frame: Frame) -> Value:
        try:
            return step(frame)
        except ThrownError as error:
            if not error.is_told:
                error.is_told = True
                tell(frame)
            raise

    return compiler.located(call.at, telling) if compiler.demands else step


def _unlocated(compiler: Compiler, call: op.Call) -> Step:
    target, role = call.target, call.role
    if isinstance(target, op.Local) and not role and target.symbol in compiler.survey().functions:
        return _local_call(compiler, call, compiler.functions[target.symbol])
    if role in ("lock", "unlock", "prologue"):
        locked = compiler(target) if target and role == "lock" else None
        return (lambda frame: frame.run.present(locked(frame), call)) if locked else nothing
    link, kind = compiler.link(call), compiler.kind(call)
    if isinstance(link, Group):
        return method_value(compiler, call, link)
    if isinstance(link, Invocation) and link.is_omitted is not False:
        return nothing if link.is_omitted else stuck("it is not known whether the call is left out")
    arguments = [compiler(each) for each in call.arguments]
    if role in ("await", "with") and target:
        awaited, implied = compiler(target), Target(Callee("", role), is_virtual=True)
        return lambda frame: frame.run.call(implied, awaited(frame), (), kind)
    if role == "Add" and target and link is None:
        link = Invocation([Target(Callee("", role), True, overload=",".join("T" * len(arguments)))], target)
    if link is None and role in ("new", "collection"):
        return _without_constructor(kind, arguments, role)
    if not isinstance(link, Invocation) or len(link.targets) > 1:
        return stuck("it is not known what it calls", *_sure_parts(compiler, call, link, arguments))
    if link.makes:
        return _creation(compiler, call, link, arguments)
    if role in ("this", "super"):
        return _chained(compiler, call, link, arguments)
    return _invocation(compiler, call, link, arguments, kind)


def _sure_parts(compiler: Compiler, call: op.Call, link: object, arguments: list[Step]) -> list[Step]:
    """What is evaluated whichever method it is."""
    if call.role:
        return []
    if isinstance(link, Invocation):
        return [receiver_of(compiler, link.receiver), *arguments]
    if not (compiler.is_java and isinstance(call.target, op.Member)):  # In C# the call may be left out.
        return []
    receiver = call.target.receiver
    is_class = receiver is None or (_has_only_names(receiver) and compiler.binding(receiver) is None)
    return [nothing if is_class else receiver_of(compiler, receiver), *arguments]


def _invocation(
    compiler: Compiler, call: op.Call, link: Invocation, arguments: list[Step], kind: Kind
) -> Step:
    if not link.targets:
        return nothing
    target = compiler.called(call, link.targets[0])
    is_name = isinstance(link.receiver, op.Member) and compiler.binding(link.receiver) is None
    # A name that is not given is taken for a class, as long as only the arguments are evaluated.
    is_idle = (
        target.callee.is_static and isinstance(link.receiver, Enclosing) and not target.is_extension
    ) or (is_name and target.callee.signature is None and _has_only_names(link.receiver))
    receiver = nothing if is_idle else receiver_of(compiler, link.receiver)

    def step(frame: Frame) -> Value:
        run, this = frame.run, receiver(frame)
        given = arranged(target, this, [each(frame) for each in arguments])
        run.call_site = call
        return run.typed(run.call(target, this, given, kind), kind)

    return step


def _has_only_names(place: Receiver) -> bool:
    return place is None or (isinstance(place, op.Member) and _has_only_names(place.receiver))


def _without_constructor(kind: Kind, arguments: list[Step], role: str) -> Step:
    if role == "collection" and kind.is_array:
        return lambda frame: Array(kind, [])
    if len(arguments) == 1 and kind.is_reference:  # A delegate.
        return arguments[0]
    is_plain = role == "new" and not arguments and kind.sort != "unknown"
    return (
        (lambda frame: numbers.default_of(kind._replace(nullable=False)))
        if is_plain
        else stuck("it is not modelled")
    )


def _creation(compiler: Compiler, call: op.Call, link: Invocation, arguments: list[Step]) -> Step:
    kind, [target] = compiler.kind(call), link.targets
    outers = [(enclosing_instance(key), receiver_of(compiler, each)) for key, each in link.enclosing]
    owner = compiler.world.classes.get(link.makes)
    is_local = owner is not None and any(each.home for each in compiler.world.hierarchy.lineage(link.makes))

    def step(frame: Frame) -> Value:
        run, made = frame.run, None
        around = {field: each(frame) for field, each in outers}
        if owner:
            made = run.allocate(link.makes, kind)
            made.state |= around
            made.cells = dict(frame.cells) if is_local else None
        given = arranged(target, None, [each(frame) for each in arguments])
        run.call_site = call
        result = run.call(target, made, given, kind)
        return made or result

    return step


def _chained(compiler: Compiler, call: op.Call, link: Invocation, arguments: list[Step]) -> Step:
    outers = [(enclosing_instance(key), receiver_of(compiler, each)) for key, each in link.enclosing]
    finals = compiler.mask(call) if call.role == "this" else 0

    def step(frame: Frame) -> None:
        frame.this.state |= {field: each(frame) for field, each in outers}
        given = [each(frame) for each in arguments]
        for target in link.targets:
            frame.run.call(target, frame.this, arranged(target, None, given))
        frame.run.assigned_fields |= finals

    return step


# Functions as values


@rule(op.Function)
def _lambda(compiler: Compiler, function: op.Function) -> Step:
    return _closure(compiler, function, compiler.kind(function))


def function_value(compiler: Compiler, named: op.Local) -> Step:
    function = compiler.functions[named.symbol]
    return _closure(compiler, function, compiler.kind(named)) if function else stuck("it has no body")


def _closure(compiler: Compiler, function: op.Function, kind: Kind) -> Step:
    def step(frame: Frame) -> Closure:
        cells, this = dict(frame.cells), frame.this

        def call(run: Run, arguments: Sequence[Value]) -> Value:
            return call_function(
                compiler, function, function.parameters, Frame(run, this, dict(cells)), arguments
            )

        return Closure(kind, call, [this, *cells.values()])

    return step


def _local_call(compiler: Compiler, call: op.Call, function: op.Function | None) -> Step:
    arguments, tell = [compiler(each) for each in call.arguments], compiler.teller(call.at, LOCAL_CALL)
    binding = compiler.binding(call)
    is_plain = (
        function
        and len(arguments) == len(function.parameters)
        and not any(each.is_named for each in call.arguments)
    )
    if not (function and is_plain and binding and binding.is_omitted is False):
        return stuck("this call of a local function is not modelled")

    def step(frame: Frame) -> Value:
        given, calls = [each(frame) for each in arguments], frame.run.local_calls
        tell(frame)
        calls.append(call.at)
        try:
            return call_function(
                compiler,
                function,
                function.parameters,
                Frame(frame.run, frame.this, dict(frame.cells)),
                given,
            )
        finally:
            calls.pop()

    return step


def method_value(compiler: Compiler, operation: op.Operation, group: Group) -> Step:
    link, kind = group.invocation, compiler.kind(operation)
    if len(link.targets) != 1 or link.enclosing or (target := link.targets[0]).callee.signature is None:
        return stuck("it is not known which method it is")
    target = compiler.called(operation, target)
    is_bound = not ((target.callee.is_static and not target.is_extension) or group.is_unbound or link.makes)
    receiver = receiver_of(compiler, link.receiver if is_bound else None)

    def step(frame: Frame) -> Closure:
        this = copied(receiver(frame))
        if is_bound and not target.is_extension:
            frame.run.present(this, operation)

        def call(run: Run, arguments: Sequence[Value]) -> Value:
            first, rest = (arguments[0], arguments[1:]) if group.is_unbound else (this, arguments)
            if link.makes:
                raise StuckError("a reference to a constructor is not modelled")
            # The conversions of its arguments are not spelt out.
            if any(each is None or each is UNKNOWN or isinstance(each, int | float) for each in rest):
                raise StuckError("this call of a method reference is not modelled")
            return run.call(target, first, arranged(target, first, rest))

        return Closure(kind, call, [this])

    return step


@rule(op.InnerClass)
def _inner_class(compiler: Compiler, inner: op.InnerClass) -> Step:
    return nothing

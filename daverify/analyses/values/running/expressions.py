"""Operators, conditions, and the expressions that make values."""

from collections.abc import Callable

from daverify.analyses.values.running import numbers
from daverify.analyses.values.running.compiler import Compiler, Frame, Step, rule, stuck
from daverify.analyses.values.running.objects import (
    UNKNOWN,
    Array,
    Closure,
    Instance,
    Object,
    StuckError,
    ThrownError,
    Value,
    units,
)
from daverify.analyses.values.running.run import LARGEST, Run, known
from daverify.analyses.values.turns import PRESENCE, TRUTH
from daverify.ir import operations as op
from daverify.ir.binder import Binding
from daverify.ir.kinds import Kind
from daverify.ir.links import Callee, Enclosing, Invocation, Target, enclosing_instance

Test = Callable[[Frame], bool]
_Operator = Callable[[Run, Value, Value], Value]


@rule(op.Literal)
def _literal(compiler: Compiler, literal: op.Literal) -> Step:
    kind = compiler.kind(literal)
    if literal.is_default:
        return lambda frame: numbers.default_of(kind)
    named = compiler.binder.named_type(literal)
    if named is None or named.type is None:
        return lambda frame: UNKNOWN
    named = compiler.exact(named)
    reflect = Target(Callee(kind.key, "of", is_static=True), overload="literal")
    return lambda frame: frame.run.call(reflect, None, [named], kind)


@rule(op.This)
def _this(compiler: Compiler, this: op.This) -> Step:
    link = compiler.link(this)
    return enclosing(compiler, link) if isinstance(link, Enclosing) else stuck("`this` is not known")


def enclosing(compiler: Compiler, link: Enclosing) -> Step:
    def step(frame: Frame) -> Value:
        value = frame.this
        for key in link.hops:
            value = known(value).state.get(enclosing_instance(key), UNKNOWN)
        return value

    return step if link.hops else lambda frame: frame.this


@rule(op.Grouped)
def _grouped(compiler: Compiler, grouped: op.Grouped) -> Step:
    return compiler(grouped.operand)


@rule(op.Reuse)
def _reuse(compiler: Compiler, reuse: op.Reuse) -> Step:
    return lambda frame: frame.given[reuse.source]


@rule(op.Steps)
def _steps(compiler: Compiler, steps: op.Steps) -> Step:
    each_step = [compiler.later(each) for each in steps.steps]

    def step(frame: Frame) -> None:
        for each in each_step:
            each(frame)

    return step


@rule(op.Initialise)
def _initialise(compiler: Compiler, filling: op.Initialise) -> Step:
    subject, steps = compiler(filling.subject), compiler(filling.steps)

    def step(frame: Frame) -> Value:
        made = frame.given[filling.subject] = subject(frame)
        steps(frame)
        return made

    return step


@rule(op.Damaged, op.Reference, op.Declared)
def _not_modelled(compiler: Compiler, operation: op.Operation) -> Step:
    return stuck("it is not modelled")


@rule(op.Throw)
def _throw(compiler: Compiler, throw: op.Throw) -> Step:
    value = compiler(throw.value) if throw.value else lambda frame: frame.caught

    def step(frame: Frame) -> None:
        error = ThrownError(frame.run.present(value(frame), throw))
        error.is_told = compiler.demands is not None
        raise error

    return step


@rule(op.NewArray)
def _array(compiler: Compiler, array: op.NewArray) -> Step:
    kind, sizes = compiler.kind(array), [compiler(each) for each in array.sizes]
    rows = array.elements.steps if array.elements else ()
    if (
        not (kind.is_array and kind.arguments)
        or (len(sizes) > 1 and not compiler.is_java)
        or any(type(each) is op.Steps for each in rows)
    ):
        return stuck("such an array is not modelled", *sizes)
    elements = [compiler(each) for each in rows]

    def step(frame: Frame) -> Value:
        run = frame.run
        if array.elements:
            run.spend(len(elements) // 8)
            return Array(kind, [each(frame) for each in elements])
        lengths = [known(each(frame)) for each in sizes]
        if run.hint("<", least := min(lengths), 0, least < 0, array):
            run.fail("size")
        return new_array(run, kind, *lengths)

    return step


def new_array(run: Run, kind: Kind, size: int, *inner: int) -> Array:
    run.spend(1 + size // 200 if size <= LARGEST else run.fuel + 1)
    item = kind.arguments[0]
    if inner:
        return Array(kind, [new_array(run, item, *inner) for _ in range(size)])
    if item.is_struct and not item.nullable:
        return Array(kind, [Instance(item) for _ in range(size)])
    return Array(kind, [numbers.default_of(item)] * size)


@rule(op.Interpolation)
def _interpolation(compiler: Compiler, text: op.Interpolation) -> Step:
    if constant := compiler.binder.constant(text):
        return compiler.constant(constant, compiler.binder.kind(text))
    binding = compiler.binding(text)
    if binding is None or binding.sort != "built-in":
        return stuck("a handler of an interpolated string is not modelled")
    holes = [compiler(each) for part in text.parts for each in part.arguments]
    if any((found := compiler.binding(part)) is None or found.can_throw for part in text.parts):
        return stuck("a format is not modelled", *holes)

    pieces = compiler.binder.pieces(text)

    def step(frame: Frame) -> Value:
        values = [each(frame) for each in holes]
        made = UNKNOWN if pieces is None else units(pieces[0])
        for value, piece in zip(values, pieces[1:] if pieces else (), strict=False):
            made = _concatenation(frame.run, _concatenation(frame.run, made, value), units(piece))
        return made

    return step


# Conditions


def condition(compiler: Compiler, test: op.Convert) -> Test:
    """Of a statement. A path has its outcome, beside those of its parts."""
    inner, tell = branch(compiler, test), compiler.teller(test.at, "")
    if compiler.demands is None:
        return inner

    def whole(frame: Frame) -> bool:
        tell(frame, outcome := inner(frame))
        return outcome

    return whole


def branch(compiler: Compiler, test: op.Convert) -> Test:
    """A path tells `!found` as it is written, and `!(a && b)` by its parts."""
    inner = op.bare(test.operand)
    if isinstance(inner, op.Logical) and _is_boolean(compiler, inner):
        left, right = (
            branch(compiler, inner.left),
            compiler.later(inner.right, lambda each: branch(compiler, each)),
        )
        if inner.operator == "&&":
            return lambda frame: left(frame) and right(frame)
        return lambda frame: left(frame) or right(frame)
    if (
        isinstance(inner, op.Unary)
        and isinstance(op.bare(inner.operand.operand), op.Logical)
        and _is_boolean(compiler, inner)
    ):
        negated = branch(compiler, inner.operand)
        return lambda frame: not negated(frame)
    value, tell = compiler.located(inner.at, compiler(test)), compiler.teller(inner.at, *TRUTH)
    if compiler.binder.constant(inner):
        return value
    while isinstance(inner, op.Unary):
        inner = op.bare(inner.operand.operand)
    # Comparisons and calls give better hints of their own.
    is_flag, is_negated = not isinstance(inner, op.Binary | op.Is), inner is not op.bare(test.operand)

    def decide(frame: Frame) -> bool:
        outcome: bool = value(frame)
        if is_open := outcome is UNKNOWN:  # type: ignore[comparison-overlap]
            outcome = frame.run.choose()
        elif is_flag:
            frame.run.hint("flag", outcome != is_negated, None, outcome, test)
        tell(frame, outcome, is_open)
        return outcome

    return decide


def _is_boolean(compiler: Compiler, operator: op.Logical | op.Unary) -> bool:
    binding, kind = compiler.binding(operator), compiler.binder.kind(operator)
    return binding is not None and binding.sort == "built-in" and kind.sort == "boolean" and not kind.nullable


@rule(op.Logical)
def _logical(compiler: Compiler, logical: op.Logical) -> Step:
    if not _is_boolean(compiler, logical):
        return stuck("an operator is not modelled", compiler(logical.left.operand))
    return condition(compiler, op.Convert(logical.at, logical, "test"))


@rule(op.Conditional)
def _conditional(compiler: Compiler, choice: op.Conditional) -> Step:
    test = condition(compiler, choice.test)
    first, second = compiler.later(choice.when_true), compiler.later(choice.when_false)
    return lambda frame: first(frame) if test(frame) else second(frame)


def _unless_null(compiler: Compiler, tested: op.Operation, then: op.Operation, otherwise: Step) -> Step:
    value, onward, tell = compiler(tested), compiler.later(then), compiler.teller(tested.at, *PRESENCE)

    def step(frame: Frame) -> Value:
        found = frame.given[tested] = known(value(frame))
        tell(frame, not frame.run.hint("==", found, None, found is None, tested))
        return otherwise(frame) if found is None else onward(frame)

    return step


@rule(op.Coalesce)
def _coalesce(compiler: Compiler, choice: op.Coalesce) -> Step:
    return _unless_null(compiler, choice.left, choice.present, compiler.later(choice.right))


@rule(op.ConditionalAccess)
def _conditional_access(compiler: Compiler, chain: op.ConditionalAccess) -> Step:
    return _unless_null(compiler, chain.target, chain.access, lambda frame: None)


# Operators


@rule(op.Binary)
def _binary(compiler: Compiler, binary: op.Binary) -> Step:
    left, right = compiler(binary.left), compiler(binary.right)
    binding, kind = compiler.binding(binary), compiler.binder.kind(binary.left)
    if binding and binding.sort == "call":
        return _overloaded(compiler, binary, binding, left, right)
    operator = binding and _operator(
        compiler, binary, binary.operator, kind, compiler.binder.kind(binary.right)
    )
    if operator is None:
        return stuck("an operator is not modelled", left, right)
    return lambda frame: operator(frame.run, left(frame), right(frame))


@rule(op.Unary)
def _unary(compiler: Compiler, unary: op.Unary) -> Step:
    operand, binding, symbol = compiler(unary.operand), compiler.binding(unary), unary.operator
    kind = compiler.binder.kind(unary.operand)
    if binding and binding.sort == "call":
        return _overloaded(compiler, unary, binding, operand)
    if binding is None or binding.can_throw or not (numbers.is_number(kind) or symbol == "!"):
        return stuck("an operator is not modelled", operand)
    if symbol in ("!", "+"):
        return operand if symbol == "+" else lambda frame: _negation(operand(frame))
    # A product keeps the sign of a zero.
    stands_for = {"-": ("*", -1), "~": ("^", -1), "++": ("+", 1), "--": ("-", 1)}[symbol]
    operator, other = _arithmetic(unary, stands_for[0], kind), stands_for[1]
    return lambda frame: operator(frame.run, operand(frame), other)


def _negation(value: Value) -> Value:
    return value if value is None or value is UNKNOWN else not value


def _overloaded(
    compiler: Compiler, operator: op.Unary | op.Binary, binding: Binding, *operands: Step
) -> Step:
    link, kind = compiler.link(operator), compiler.kind(operator)
    owner, _, name = binding.name.rpartition(".")
    target = Target(Callee(owner, name, is_static=True), overload="operator")
    if isinstance(link, Invocation):
        target = compiler.called(operator, link.targets[0])
    elif not binding.is_library:
        return stuck("an operator is not modelled", *operands)
    kinds = [compiler.binder.kind(each) for each in op.children(operator)]
    is_lifted = any(each.nullable and not each.is_reference for each in kinds)

    def step(frame: Frame) -> Value:
        values = [each(frame) for each in operands]
        if not is_lifted or all(known(each) is not None for each in values):
            frame.run.call_site = operator
            return frame.run.call(target, None, values, kind)
        if operator.operator in ("==", "!="):
            return (values[0] is values[1]) == (operator.operator == "==")
        return False if operator.operator in numbers.COMPARISONS else None

    return step


def _operator(
    compiler: Compiler, binary: op.Binary, symbol: str, left: Kind, right: Kind
) -> _Operator | None:
    if symbol in numbers.COMPARISONS:
        by_value = not (left.is_reference or left.is_closed) or (
            not compiler.is_java and left.is_string and right.is_string
        )
        return _comparison(binary, symbol, by_value and left.sort not in ("unknown", "null", "tuple"))
    kind = compiler.binder.kind(binary)
    if kind.is_string:
        return _concatenation
    if kind.sort == "boolean":
        return lambda run, one, other: _boolean(symbol, one, other)
    return _arithmetic(binary, symbol, kind) if numbers.is_number(kind) else None


def _concatenation(run: Run, left: Value, right: Value) -> Value:
    """The operands that are not simple are text already."""
    texts: list[Value] = [each if each is UNKNOWN else run.text(each) for each in (left, right)]
    if UNKNOWN in texts:
        return UNKNOWN
    run.spend(len(text := texts[0] + texts[1]) // 200)
    return text


def _boolean(symbol: str, left: Value, right: Value) -> Value:
    decisive = {"&": False, "|": True}.get(symbol)
    if decisive is not None and (left is decisive or right is decisive):
        return decisive
    if left is UNKNOWN or right is UNKNOWN:
        return UNKNOWN
    return None if left is None or right is None else left != right if symbol == "^" else not decisive


def _comparison(site: op.Binary, symbol: str, by_value: bool) -> _Operator:
    compare = numbers.COMPARISONS[symbol]

    def operator(run: Run, left: Value, right: Value) -> Value:
        if left is UNKNOWN or right is UNKNOWN:
            return UNKNOWN
        if left is None or right is None:
            outcome = symbol in ("==", "!=") and compare(left is None, right is None)
        elif by_value:
            outcome = compare(left, right)
        elif (same := are_same(run, left, right)) is UNKNOWN:
            return UNKNOWN
        else:
            outcome = same == (symbol == "==")
        return run.hint(symbol, left, right, outcome, site)

    return operator


def are_same(run: Run, one: Value, other: Value) -> Value:
    """Whether they are one object. Of equal strings and boxes that is mostly not known."""
    if isinstance(one, Object) and isinstance(other, Object):
        is_known = not (one.is_struct or isinstance(one, Closure) or one.is_bound)
        return one is other if is_known or (one is other and not one.is_struct) else UNKNOWN
    if type(one) is not type(other) or (one != other and one == one):
        return False
    return UNKNOWN


def _arithmetic(site: op.Unary | op.Binary, symbol: str, kind: Kind) -> _Operator:
    is_integer = kind.sort not in ("real", "decimal")
    if is_integer:
        exact, wrap, (least, most) = numbers.exact(symbol, kind), numbers.wrapper(kind), numbers.bounds(kind)
    is_checked = site.is_checked and symbol in ("+", "-", "*")
    can_fail = kind.sort != "real" and (is_checked or symbol in ("/", "%") or kind.sort == "decimal")

    def operator(run: Run, left: Value, right: Value) -> Value:
        if left is None or right is None:
            return None
        if left is UNKNOWN or right is UNKNOWN:
            is_safe = not can_fail or (is_integer and not is_checked and right not in (UNKNOWN, 0, -1))
            return UNKNOWN if is_safe else known(UNKNOWN)
        try:
            if kind.sort == "real":
                result = numbers.real(symbol, left, right)
                return result if kind.name == "double" else numbers.single(result)
            if not is_integer:
                return numbers.in_decimal(symbol, left, right)
            if can_fail and not is_checked:
                run.hint("==", right, 0, right == 0, site)
                if right == -1 and left == least and not run.is_java:
                    raise StuckError("the standard leaves this division open")
            whole = exact(left, right)
        except ZeroDivisionError:
            run.fail("division")
        return run.fail("overflow") if is_checked and not least <= whole <= most else wrap(whole)

    return operator

"""Operations: a body's steps in the order of evaluation, the same for every language.

A step that the source only implies has an operation of its own. So `foreach (long n in list) sum += n;` is

    Foreach(list, Call GetEnumerator, Call MoveNext, Assign(n, Convert(Call Current)), Call Dispose,
            Evaluate(Update(sum, Convert(Binary("+", Convert(Reuse sum), Convert(n))))))

Operations hold what syntax and scopes decide. Types, constants and callees are questions to the body's
`binder.Binder`, so nobody pays for an answer that no analysis needs. Fields stand in the order in which they
are evaluated. `at` is the place in the source. Only the front end knows more of it than its span.
"""

from collections.abc import Iterator, Sequence
from typing import Literal as OneOf
from typing import Protocol

from daverify.ir.record import record
from daverify.ir.tree import Label


class Span(Protocol):
    @property
    def start(self) -> int: ...

    @property
    def end(self) -> int: ...


class Symbol(Protocol):
    """A local, a parameter or a local function, declared at `node`. It is compared by identity."""

    @property
    def name(self) -> str: ...

    @property
    def node(self) -> Span: ...


@record
class Operation:
    at: Span


# Expressions


@record
class Literal(Operation):
    """A value that takes no step to find. `is_default` makes it the default value of its type."""

    is_default: bool = False


@record
class This(Operation):
    pass


@record
class Local(Operation):
    symbol: Symbol


@record
class Declared(Operation):
    """A new variable, as the target of a store. A discard has no symbol."""

    symbol: Symbol | None


@record
class Member(Operation):
    """Any other name: a field, a property, a method, a type or a package."""

    receiver: Operation | None


@record
class Reuse(Operation):
    """The value that `source` has already given. It is not evaluated again."""

    source: Operation


@record
class Grouped(Operation):
    """Parentheses, or another wrapper that changes no value."""

    operand: Operation


@record
class Convert(Operation):
    """What a value's place implies: no conversion, a widening, unboxing, `ToString`, or an operator.

    A `test` makes a condition, a `subject` is what a switch tests, and a `receiver` must not be null.
    The others are casts: of an `item` to a loop's variable, and of an `Update`'s result `back`.
    """

    operand: Operation
    how: OneOf["value", "test", "subject", "receiver", "item", "back"] = "value"
    is_checked: bool = False


@record
class Argument(Convert):
    """`passing` is as written: "", "ref", "out" or "in". The binder knows what really happens."""

    passing: str = ""
    is_named: bool = False


@record
class Cast(Operation):
    """One that `is_tentative` gives null instead of failing."""

    operand: Operation
    is_checked: bool = False
    is_tentative: bool = False


@record
class Element(Operation):
    receiver: Operation
    arguments: Sequence[Argument]


@record
class Call(Operation):
    """`target` is the receiver, or a `Member` or `Local` that names what is called.

    `role` is empty in a call that is written out. Otherwise it is the method that the language calls by
    itself, such as `Dispose`, or in lower case the construct: `new`, `this`, `super`, `await` and so on.
    """

    target: Operation | None
    arguments: Sequence[Argument] = ()
    role: str = ""


@record
class Unary(Operation):
    operator: str
    operand: Convert
    is_checked: bool = False


@record
class Binary(Operation):
    operator: str
    left: Convert
    right: Convert
    is_checked: bool = False


@record
class Logical(Operation):
    """`&&` or `||`."""

    operator: str
    left: Convert
    right: Convert


@record
class Conditional(Operation):
    test: Convert
    when_true: Convert
    when_false: Convert


@record
class Coalesce(Operation):
    """`present` converts `left` if that is not null. Otherwise `right` gives the value."""

    left: Operation
    present: Convert
    right: Convert


@record
class ConditionalAccess(Operation):
    """`access` runs only if `target` is not null, and reuses it."""

    target: Operation
    access: Operation


@record
class Assign(Operation):
    """A `Tuple` as the target takes the value apart."""

    target: Operation
    value: Convert


@record
class Update(Operation):
    """`+=`, `++` and the like: `result` reuses the target's value, and is stored into it."""

    target: Operation
    result: Convert
    is_postfix: bool = False

    @property
    def operand(self) -> Operation | None:
        """What stands right of the operator."""
        operator = self.result.operand
        return operator.right.operand if isinstance(operator, Binary) else None


@record
class AssignIfNull(Operation):
    target: Operation
    value: Convert


@record
class Reference(Operation):
    """Takes a variable by reference, or takes its address."""

    operand: Operation
    is_address: bool = False


@record
class Tuple(Operation):
    elements: Sequence[Operation]


@record
class Steps(Operation):
    """Evaluates each in turn, and has no value."""

    steps: Sequence[Operation]


@record
class NewArray(Operation):
    """A row of the `elements` is `Steps` again."""

    sizes: Sequence[Convert]
    elements: Steps | None


@record
class Initialise(Operation):
    """`steps` reuse the `subject` to fill it."""

    subject: Operation
    steps: Steps


@record
class Interpolation(Operation):
    """Each of `parts` appends a piece of text or a hole. A handler may skip them."""

    parts: Sequence[Call]


@record
class Throw(Operation):
    """A statement or an expression."""

    value: Operation | None


@record
class Function(Operation):
    """A method or a lambda. A part that is a `Convert` gives the result.

    The caller of one that `is_deferred`, an iterator or an async function, may go on before it ends.
    """

    parameters: Sequence[Declared]
    parts: Sequence[Operation]
    is_iterator: bool = False
    is_deferred: bool = False


@record
class InnerClass(Operation):
    """A class inside a body, as a statement or after its `new`. Its `code` is that of other methods."""

    code: Sequence[Operation]


@record
class Damaged(Operation):
    """Text that was skipped because of a syntax error."""

    message: str


# Patterns


@record
class AnyPattern(Operation):
    declared: Declared | None = None


@record
class TypePattern(Operation):
    declared: Declared | None = None


@record
class ValuePattern(Operation):
    """Compares with a constant, unless the binder finds that `value` names a type."""

    operator: str
    value: Operation


@record
class NotPattern(Operation):
    operand: Operation


@record
class JoinedPattern(Operation):
    operator: OneOf["and", "or"]
    left: Operation
    right: Operation


@record
class PartsPattern(Operation):
    """Matches the properties, elements or components of a value that is not null.

    It `is_positional` if it does nothing but take the value apart.
    """

    parts: Sequence[Operation]
    declared: Declared | None = None
    is_typed: bool = False
    is_positional: bool = False


@record
class Is(Operation):
    operand: Operation
    pattern: Operation


# Statements


@record
class Block(Operation):
    statements: Sequence[Operation]


@record
class Empty(Operation):
    pass


@record
class Evaluate(Operation):
    expression: Operation


@record
class Declarator(Operation):
    """`release` runs on each way out of the block around it."""

    declared: Declared
    value: Convert | None
    release: Call | None = None


@record
class Declaration(Operation):
    declarators: Sequence[Declarator]


@record
class Acquire(Operation):
    """A resource without a name, or a lock. `release` runs on each way out of the block around it."""

    value: Operation
    release: Call | None


@record
class If(Operation):
    test: Convert
    then: Operation
    otherwise: Operation | None


@record
class Loop(Operation):
    """`while` and `for`, and with `test_first` off, `do`. A jump to `again` goes to `step`."""

    test: Convert | None
    body: Operation
    step: Operation | None
    leave: Label
    again: Label
    test_first: bool = True


@record
class Foreach(Operation):
    """Each round asks `advance`, and then runs `store` and `body`. An array needs none of the calls."""

    collection: Operation
    start: Call
    advance: Call
    store: Assign
    body: Operation
    release: Call | None
    leave: Label
    again: Label


@record
class Case(Operation):
    """It is taken if one of the `patterns` matches. `head` is its text, up to what it leads to."""

    head: Span
    patterns: Sequence[Operation]
    guard: Convert | None
    is_default: bool = False


@record
class Section(Operation):
    """Its end leads to the next one if it `falls_through`, and otherwise out of the switch."""

    cases: Sequence[Case]
    statements: Sequence[Operation]
    falls_through: bool = False


@record
class Switch(Operation):
    """If it `must_match`, a value that no case takes throws."""

    value: Convert
    sections: Sequence[Section]
    leave: Label
    must_match: bool = False


@record
class SwitchExpression(Operation):
    """Its value is that of a `Yield` to `label`."""

    switch: Switch
    label: Label


@record
class Labelled(Operation):
    """A `goto` to `label` runs the body."""

    label: Label
    body: Operation


@record
class Breakable(Operation):
    """A `break` to `label` leaves the body."""

    label: Label
    body: Operation


@record
class Jump(Operation):
    word: OneOf["break", "continue", "goto"]
    label: Label


@record
class GotoCase(Operation):
    """Only the binder can tell to which case of the switch around it."""


@record
class Yield(Operation):
    value: Convert
    label: Label


@record
class Return(Operation):
    value: Convert | None


@record
class YieldReturn(Operation):
    value: Convert


@record
class Assert(Operation):
    test: Convert
    detail: Convert | None


@record
class Catch(Operation):
    declared: Declared | None
    filter: Convert | None
    body: Block


@record
class Try(Operation):
    body: Block
    catches: Sequence[Catch]
    finalizer: Block | None


@record
class LocalFunction(Operation):
    """Control passes over it. One that is `extern` has no function."""

    symbol: Symbol
    function: Function | None


@record
class Initialiser(Operation):
    """A block that initialises a class or an object."""

    body: Block


@record
class Initialisers(Operation):
    """Where a constructor runs the instance initialisers, which are a method of their own."""

    statements: Sequence[Operation]


def children(operation: Operation) -> Iterator[Operation]:
    fields: tuple[str, ...] = operation.__match_args__
    for name in () if type(operation) is Reuse else fields[1:]:
        value = getattr(operation, name)
        if isinstance(value, Operation):
            yield value
        elif isinstance(value, list | tuple):
            yield from value


def walk(root: Operation) -> Iterator[Operation]:
    """Every operation of a tree, parents first."""
    stack = [root]
    while stack:
        operation = stack.pop()
        yield operation
        stack += reversed(list(children(operation)))


def passing(operation: Operation) -> str:
    """How it is passed, if it is an argument."""
    return operation.passing if isinstance(operation, Argument) else ""


def parents_in(root: Operation) -> dict[Operation, Operation]:
    return {child: parent for parent in walk(root) for child in children(parent)}


def bare(operation: Operation) -> Operation:
    while type(operation) is Grouped:
        operation = operation.operand
    return operation


def is_within(inner: Span, outer: Span) -> bool:
    return outer.start <= inner.start and inner.end <= outer.end

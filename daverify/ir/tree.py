"""The core tree: Fruja's expressions and statements, plus what modern C# and Java cannot be lowered to.

Every node has a *before* and an *after* point. Any node can stand as a condition, and then also has a *true*
and a *false* point; these equal *after* unless the class says otherwise. `start` and `end` are offsets into
the source text. A node object stands in a tree once.

A set of variables is an int mask of `Variable.bit`s. A struct has one variable per leaf field.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, Literal

from daverify.ir.record import record


@record
class Node:
    start: int
    end: int


@record
class Label:
    """The target of jumps, compared by identity."""

    name: str = ""


# Expressions


@record
class Constant(Node):
    """`true` or `false`, written or folded: the other outcome is unreachable."""

    value: bool


@record
class Operation(Node):
    """Evaluates its operands left to right; as a condition it can go either way.

    With no operands it is a literal, a field, or any expression that touches no variable.
    `asks` is only for telling a path: what "true" means where the source has no boolean.
    """

    operands: Sequence[Node] = ()
    asks: Literal["", "not null", "runs", "matches"] = ""


@record
class Read(Node):
    """Demands that all of `needs` are assigned; if not, the error is `code` about `name`.

    With `doubt`, the demand rests on something outside the sources, and failing it makes the method
    unknown with that reason instead of rejected.
    """

    needs: int
    name: str
    code: str
    doubt: str | None = None


@record
class Assign(Node):
    """Evaluates `value`, then assigns `targets`, written `name`. An `out` argument has no value.

    A target that is a `Variable.final` must be definitely unassigned at that moment.
    """

    targets: int
    name: str
    value: Node | None = None


@record
class Not(Node):
    operand: Node


@record
class And(Node):
    left: Node
    right: Node


@record
class Or(Node):
    left: Node
    right: Node


@record
class Conditional(Node):
    """`?:`. Its true and false points join those of its arms."""

    test: Node
    when_true: Node
    when_false: Node


@record
class Then(Node):
    """Evaluates `first`, then `result`, whose true and false points it takes."""

    first: Node
    result: Node


@record
class Yielding(Node):
    """A switch expression: `body` leaves only by `Yield`s to `label`, whose outcomes it joins."""

    label: Label
    body: Node


# Statements


@record
class Block(Node):
    statements: Sequence[Node] = ()


@record
class Evaluate(Node):
    """An expression statement, or a declaration statement around its `Declare`s and `Assign`s."""

    expression: Node


@record
class Declare(Node):
    """Where `variables` come into scope, unassigned. It precedes every other node that names them.

    With `renews` it is not the declaration: it only makes finals definitely unassigned, and like any
    `Declare` has Java check the code after it even if that is dead.
    """

    variables: int
    renews: bool = False


@record
class If(Node):
    test: Node
    then: Node
    otherwise: Node | None = None


@record
class Loop(Node):
    """`while`, `for`, `foreach`, and `do` (with `test_first` off). `Continue` goes to `step`.

    The `test` of a `foreach` is an `Operation` that spans the collection, and `each` is set.
    """

    test: Node
    body: Node
    break_label: Label
    continue_label: Label
    step: Node | None = None
    test_first: bool = True
    each: bool = False


@record
class Case(Node):
    """One label of a switch section, reached from the switch's value.

    `test` binds the pattern's variables and evaluates the guard; only its true point leads on. A case that
    can never match has the test `Constant(False)`. `goto case` jumps to `label`, which is past the test.
    """

    test: Node | None = None
    label: Label | None = None


@record
class Section(Node):
    """Entered from any of its cases, and from the end of the section before it."""

    cases: Sequence[Case]
    body: Node


@record
class Switch(Node):
    """Unless `exhaustive` (which a default makes it), the value also leads straight to the end."""

    value: Node
    sections: Sequence[Section]
    exhaustive: bool
    break_label: Label


@record
class Labelled(Node):
    """`L: body`, the target of `Goto`."""

    label: Label
    body: Node


@record
class Breakable(Node):
    """A statement that a `Break` to `label` leaves."""

    label: Label
    body: Node


@record
class Jump(Node):
    """Goes to `label`, through each `finally` on the way."""

    label: Label


@record
class Goto(Jump):
    pass


@record
class Break(Jump):
    """An `implied` one, as at the end of an arrow case, is not in the source, so a path does not tell it."""

    implied: bool = False


@record
class Continue(Jump):
    pass


@record
class Yield(Jump):
    value: Node


@record
class Return(Node):
    """Leaves the nearest `Routine`. `checks` are demanded after each `finally` on the way has run."""

    value: Node | None = None
    checks: Sequence[Read] = ()


@record
class Throw(Node):
    """A statement or an expression."""

    value: Node | None = None


@record
class Catch(Node):
    """Entered with what is assigned before the `try`. `test` binds the exception and runs the filter."""

    test: Node | None
    body: Node


@record
class TryCatch(Node):
    body: Node
    catches: Sequence[Catch]


@record
class TryFinally(Node):
    body: Node
    finalizer: Node


# Bodies


@record
class Routine(Node):
    """The body of a method, a lambda or a local function. `checks` are demanded when it runs off its end.

    `own` holds the variables declared inside a C# lambda or local function, nested ones included. They
    start unassigned even where no path leads in, and a call never assigns the caller's copies. Java
    leaves it empty, since its `Declare`s have that effect.

    `outputs` must be assigned whenever it ends normally: `out` parameters, and the fields that a constructor
    or an initialiser is responsible for. They are declared under every rule set, and are never worked out
    from the `checks`: Coq demands them by itself, and so finds a check that is missing.
    """

    body: Node
    checks: Sequence[Read] = ()
    own: int = 0
    outputs: int = 0


@record
class Closure(Node):
    """A lambda, a query clause, an inner class's body: starts from here, and nothing flows back."""

    routine: Routine


@record
class LocalFunction(Node):
    """Declares what `Call`s to `label` run, whether they come before or after it. Control passes over it."""

    label: Label
    routine: Routine


@record
class Call(Node):
    """Runs a local function, once the arguments are evaluated.

    Converting it to a delegate (`returns` off) demands what it reads and assigns nothing.
    """

    label: Label
    returns: bool = True


@record
class Suspend(Node):
    """An `await`, or the start of an iterator: a local function's caller may go on from here."""


def children(node: Node) -> Iterator[Node]:
    for name in node.__match_args__:
        value = getattr(node, name)
        if isinstance(value, Node):
            yield value
        elif isinstance(value, list | tuple):
            yield from value


def walk(root: Node) -> Iterator[Node]:
    """Every node of a tree, parents first."""
    stack = [root]
    while stack:
        node = stack.pop()
        yield node
        stack += reversed(list(children(node)))


def rebuilt(node: Node, change: Callable[[Node], Node]) -> Node:
    """A copy of one node, with each of its children changed."""
    parts: list[Any] = []
    for name in node.__match_args__:
        part = getattr(node, name)
        if isinstance(part, list | tuple):
            part = [change(each) for each in part]
        parts.append(change(part) if isinstance(part, Node) else part)
    return type(node)(*parts)


def exit_checks(nodes: Iterable[Node]) -> set[Read]:
    return {check for node in nodes if isinstance(node, Return | Routine) for check in node.checks}
